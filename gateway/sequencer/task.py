"""The one owner of the engine: apply a batch, journal it, and only then let its events out.

It all runs on the event loop without yielding, so whatever else runs there sees an exchange that
holds exactly what the journal does.
"""

import asyncio
from collections.abc import Awaitable, Callable, Iterable
from contextlib import AbstractContextManager
from typing import TypeVar

import msgspec
import structlog
from msgspec import Raw

from rule515.engine.exchange import Exchange
from rule515.engine.model.commands import Command, Tick
from rule515.engine.model.events import Event
from rule515.engine.model.vocabulary import NS_PER_MS
from rule515.gateway.common.errors import UsageError, printable
from rule515.gateway.journal import Applied, Journal
from rule515.gateway.journal.records import Sent, SessionState, encode, encode_applied
from rule515.gateway.sequencer.alarm import Alarm
from rule515.gateway.sequencer.clock import LAST_TIME_NS, Clock
from rule515.gateway.sequencer.edge import Edge

__all__ = ["Applied", "CommandFailed", "EngineTask"]

Listener = Callable[[list[Applied]], None]
T = TypeVar("T")


log = structlog.get_logger()


class CommandFailed(UsageError):
    """A command could not be applied or journaled. It has left no trace."""


class _Batch:
    """Commits when the outermost `with` ends."""

    __slots__ = ("_commit", "depth")

    def __init__(self, commit: Callable[[], None]) -> None:
        self._commit = commit
        self.depth = 0

    def __enter__(self) -> None:
        self.depth += 1

    def __exit__(self, *_: object) -> None:
        self.depth -= 1
        if not self.depth:
            self._commit()


class EngineTask:
    def __init__(self, journal: Journal, exchange: Exchange, clock: Clock) -> None:
        self.exchange = exchange  # replaced after a failed command, so keep no reference to it
        self.now_ns = clock.now_ns
        self.failed = asyncio.Event()
        self.failure: UsageError | None = None
        # The trading day's way to stop the manual clock at its own times, on the way to this one.
        self.on_advance: Callable[[int], Awaitable[None]] | None = None
        self._journal = journal
        self._clock = clock
        self._loop = asyncio.get_running_loop()
        self._edges: tuple[Edge, ...] = ()
        self._open_batch = _Batch(self.commit)
        self._unsaved_kept: dict[str, bytes | None] = {}
        self._listeners: tuple[Listener, ...] = ()
        self._prepare: Callable[[Command], Iterable[Command]] | None = None
        self._queue: list[Command] = []
        self._batch: list[Applied] = []
        self._encoded: list[Raw] = []
        self._commit_due = False
        self._stopped = False
        self._alarm = Alarm(clock, self._ring)
        self._advancing = asyncio.Lock()

    @property
    def manual(self) -> bool:
        return self._clock.manual

    @property
    def ns_to_timer(self) -> int:
        return self._alarm.ns_until(self.exchange.next_deadline())

    @property
    def ahead_ms(self) -> int:
        return self._clock.ahead_ms

    def attach(self, edge: Edge) -> None:
        self._edges += (edge,)

    def prepare(self, hook: Callable[[Command], Iterable[Command]]) -> None:
        """Before each command, apply those that `hook` yields for it, one by one."""
        self._prepare = hook

    def batch(self) -> AbstractContextManager[None]:
        """All that is done inside is journaled as one record. It nests; never await inside."""
        return self._open_batch

    def keep(self, key: str, value: object) -> None:
        """Journal a part's own state with the batch in progress. None deletes it."""
        self._unsaved_kept[key] = None if value is None else encode(value)
        if not self._open_batch.depth:
            self.commit_soon()

    def kept(self, key: str, kind: type[T]) -> T | None:
        """What was last kept under this key, in this run or an earlier one."""
        stored = self._unsaved_kept.get(key, self._journal.index.kept.get(key))
        return None if stored is None else msgspec.msgpack.decode(stored, type=kind)

    def kept_keys(self, prefix: str) -> list[str]:
        everything = self._journal.index.kept | self._unsaved_kept
        return [key for key, value in everything.items() if value and key.startswith(prefix)]

    def listen(self, listener: Listener) -> Callable[[], None]:
        """Hear of each batch once it is journaled. Returns the way to stop listening."""

        def stop() -> None:
            self._listeners = tuple(each for each in self._listeners if each is not listener)

        self._listeners += (listener,)
        return stop

    def submit(self, command: Command) -> None:
        """Have a command applied in this turn of the loop or the next."""
        self._queue.append(command)
        self.commit_soon()

    async def call(self, command: Command) -> list[Event]:
        """Apply a command after all earlier input. On return its reports are with the sessions.

        Of a long command, only the events of its first step are returned.
        """
        await self._catch_up()
        events = self.apply_now(command)
        await self.finish_sweeps()
        return events

    async def finish_sweeps(self) -> None:
        """A long command goes on by a step in each turn of the loop, so that clients are served."""
        while self.exchange.is_sweeping:
            await asyncio.sleep(0)
            self._refuse_if_stopped()

    async def advance(self, ms: int) -> None:
        async with self._advancing:
            await self._catch_up()
            if not self.manual:
                raise UsageError("the clock is real: only --clock manual can be advanced")
            until_ns = self.now_ns() + ms * NS_PER_MS
            if ms < 0 or until_ns > LAST_TIME_NS:
                raise UsageError(
                    "ms: the clock goes only forward, and no further than the year 2200"
                )
            if self.on_advance:
                await self.on_advance(until_ns)
            self.skip(max(until_ns - self.now_ns(), 0))
            self.apply_now(Tick(), always_journal=True)
            await self.finish_sweeps()

    def skip(self, ns: int) -> None:
        """Move the manual clock. Timers that fall due fire with the next command."""
        self._clock.advance(ns)

    def hold_clock(self, manual: bool) -> None:
        """Switch between the real clock and the manual one."""
        self._clock.hold(manual)
        self._alarm.cancel()
        self._arm()

    def apply_now(self, command: Command, always_journal: bool = False) -> list[Event]:
        self._refuse_if_stopped()
        if type(command) is Tick and not (always_journal or self._is_due()):
            return []  # a reader's barrier should not grow the journal
        reported = len(self._batch)
        with self._open_batch:
            try:
                applied = self._apply_prepared(command, self.now_ns())
            finally:
                self._report(self._batch[reported:])
        self._refuse_if_stopped()
        return applied.events

    def take(self, commands: list[Command]) -> None:
        """Apply commands after any that wait. Call it inside `with task.batch()`."""
        if self._queue:
            commands, self._queue = self._queue + commands, []
        now_ns = self.now_ns()
        apply = self._apply_prepared if self._prepare else self._apply
        reported = len(self._batch)
        for command in commands:
            if self._stopped:
                return
            try:
                apply(command, now_ns)
            except CommandFailed as failure:
                self._report(self._batch[reported:])
                reported = len(self._batch)
                for edge in self._edges:
                    edge.reject_failed(command, str(failure))
        self._report(self._batch[reported:])

    def end_due_timers(self) -> None:
        """Inside a batch, so that a timer that fell due during it need not wait for the next."""
        if self._is_due() and not self.exchange.is_sweeping:
            self.take([Tick()])

    def commit(self) -> None:
        if self._queue:
            self.take([])
        if self._stopped:
            return
        sent: list[Sent] = []
        states: list[SessionState] = []
        for edge in self._edges:
            its_sent, its_states = edge.unsaved()
            sent += its_sent
            states += its_states
        if not (self._batch or sent or states or self._unsaved_kept):
            return
        kept, self._unsaved_kept = self._unsaved_kept, {}
        batch, encoded, self._batch, self._encoded = self._batch, self._encoded, [], []
        try:
            self._journal.append(self.now_ns(), self.exchange, batch, encoded, sent, states, kept)
        except Exception as error:
            self._fail(error)
            return
        for edge in self._edges:
            edge.release()
        self._journal.keep_up(self.exchange)
        if batch:
            self._arm()
            for listener in self._listeners:
                try:
                    listener(batch)
                except Exception:
                    log.exception("a listener failed; trading goes on")

    def commit_soon(self) -> None:
        if not self._commit_due:
            self._commit_due = True
            self._loop.call_soon(self._commit_submitted)

    def start(self) -> None:
        self._journal.note_start(self.now_ns(), self.exchange)
        self._clock.warn_if_ahead()
        self._arm()

    def stop(self) -> None:
        self.commit()
        self._stopped = True
        self._alarm.cancel()

    async def _catch_up(self) -> None:
        for edge in self._edges:
            await edge.catch_up()
        self.commit()

    def _report(self, batch: list[Applied]) -> None:
        for edge in self._edges:
            edge.report(batch)

    def _commit_submitted(self) -> None:
        self._commit_due = False
        self.commit()

    def _apply_prepared(self, command: Command, now_ns: int) -> Applied:
        for first in self._prepare(command) if self._prepare else ():
            self._apply(first, now_ns)
        return self._apply(command, now_ns)

    def _apply(self, command: Command, now_ns: int) -> Applied:
        try:
            applied = Applied(now_ns, command, self.exchange.apply(command, now_ns))
            self._encoded.append(encode_applied(applied))
        except Exception as error:
            raise self._undo(command, now_ns, error) from error
        self._batch.append(applied)
        return applied

    def _undo(self, command: Command, now_ns: int, error: Exception) -> CommandFailed:
        """Put back the exchange as it was before a command that may be half applied."""
        try:
            encode(command)
        except (OverflowError, UnicodeError):
            cause = "it holds a number beyond 64 bits or text that is not Unicode"
        else:
            cause = f"an error in the exchange, {printable(repr(error))}"
            log.error("a command failed and was undone", command=repr(command), exc_info=error)
        try:
            chain, self.exchange = self.exchange.chain, self._journal.last_good_exchange()
            self.exchange.chain = chain
            for earlier in self._batch:
                if self.exchange.apply(earlier.command, earlier.time_ns) != earlier.events:
                    raise RuntimeError("the batch did not repeat itself")
            if type(command) is Tick:
                raise error  # a timer that fails would fail every later command too
        except Exception as fatal:
            self._fail(fatal)
        return CommandFailed(f"{type(command).__name__} was not carried out: {cause}")

    def _fail(self, error: Exception) -> None:
        """Stop for good, and let nothing out that the journal does not hold."""
        if not isinstance(error, UsageError):
            log.error("the exchange cannot go on", exc_info=error)
            error = UsageError(
                f"stopped after an internal error, {error!r}. The journal holds all that was "
                "acknowledged; if this happens again at once, start with --fresh"
            )
        self.failure = error
        self._stopped = True
        self._alarm.cancel()
        self.failed.set()

    def _refuse_if_stopped(self) -> None:
        if self._stopped:
            raise CommandFailed(str(self.failure or "the sandbox is stopping"))

    def _arm(self) -> None:
        deadline = self.exchange.next_deadline()
        if deadline is not None and not self._stopped:
            self._alarm.ring_by(deadline)

    def _is_due(self) -> bool:
        deadline = self.exchange.next_deadline()
        return deadline is not None and deadline <= self.now_ns()

    def _ring(self) -> None:
        if self._is_due():
            self.take([Tick()])
            self.commit()
        self._arm()
