"""The running sandbox's journal: one record, and one write, for each batch."""

import asyncio
import os
import secrets
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import asdict
from typing import Final, Self

import structlog
from msgspec import Raw

from rule515.engine import saved
from rule515.engine.exchange import Exchange
from rule515.engine.model.settings import RiskLimits
from rule515.gateway.common.errors import UsageError
from rule515.gateway.journal import directory, parts, snapshot
from rule515.gateway.journal.blocks import HEAD_BYTES, VERSION, Packer
from rule515.gateway.journal.forked import ForkedWriter
from rule515.gateway.journal.history import History
from rule515.gateway.journal.index import touched
from rule515.gateway.journal.parts import Label, Part, Parts
from rule515.gateway.journal.records import (
    NIL,
    Applied,
    Links,
    Record,
    Sent,
    SessionState,
    Started,
    encode,
)
from rule515.gateway.journal.recovery import Recovery, rebuild
from rule515.gateway.journal.retention import Retention
from rule515.gateway.journal.snapshot import LastRecord, Snapshot
from rule515.gateway.settings import Settings

_LEAST_PARTS: Final = 4  # under a limit, so that pruning leaves most of it filled

log = structlog.get_logger()


class Journal:
    def __init__(self, settings: Settings, recovery: Recovery, latest: Part) -> None:
        options, self._home = settings.journal, settings.data_dir
        self.index = recovery.index
        self._run = _run_of(settings)
        self._path = self._home / parts.NAME
        self._label = latest.label
        self._first_offset = latest.base + latest.start  # of the part that is being written
        self._last_block = (0, b"")
        self._fsync = options.fsync == "always"
        self._pack = Packer().pack
        self._snapshots = ForkedWriter(self._home / snapshot.NAME, _on_snapshot, niceness=10)
        self._snapshot_every = options.snapshot_every
        self._commands_to_snapshot = options.snapshot_every - recovery.commands
        self._roll_bytes, most_old_bytes = options.roll_bytes, None
        if options.keep_bytes:
            self._roll_bytes = min(options.roll_bytes, options.keep_bytes // _LEAST_PARTS)
            most_old_bytes = options.keep_bytes - self._roll_bytes
        self._roll_at = latest.base + self._roll_bytes
        self._retention = Retention(self._home, self.index, latest.base, most_old_bytes, self._run)
        self._fd = os.open(self._path, os.O_WRONLY | os.O_APPEND)

    @classmethod
    @contextmanager
    def open(cls, settings: Settings) -> Iterator[tuple[Self, Exchange]]:
        """Take the data directory and bring back its exchange. A refusal changes nothing."""
        home = settings.data_dir
        with ExitStack() as stack:
            try:
                stack.enter_context(directory.owned(home))
                if settings.fresh:
                    directory.set_aside(home)
                directory.create_journal(home, Label(secrets.token_hex(8)))
                with Parts(home) as stored:
                    stored.check_nothing_is_later()
                    recovery = Recovery.from_snapshot(stored)
                    held = [_rebuild(recovery, _run_of(settings))]
                if recovery.has_stranger:
                    directory.set_snapshot_aside(home)
                directory.cut_torn_tail(stored.latest.path, recovery.index.end - stored.latest.base)
                journal = cls(settings, recovery, stored.latest)
                stack.callback(journal._close)
                if stored.latest.version < VERSION:
                    journal._begin_part(secrets.token_hex(8))
                    log.info(f"the journal goes on in format version {VERSION}, in a new part")
                if journal._fsync:
                    directory.sync(home)
            except OSError as error:
                raise UsageError(
                    f"cannot use the data directory {home}: {error.strerror}"
                ) from None
            del recovery
            yield journal, held.pop()  # a reference here would keep it for the whole run

    @property
    def size(self) -> int:
        """The bytes of all its parts and of the checkpoint."""
        return self.index.end - self._retention.bases[0] + self._retention.checkpoint_bytes

    @property
    def parts(self) -> int:
        return len(self._retention.bases)

    def history(self) -> History:
        return History(self._home, self.index)

    def sent_frames(self, session: str, first: int, last: int) -> Iterator[bytes]:
        """The stored frames from `first` to `last`, and perhaps more on either side.

        Each step reads about 64 KB, and may find nothing.
        """
        numbers = self.index.numbers.get(session)
        while numbers and first <= last and (span := numbers.span(first)):
            yield b"".join(sent.frames for sent in self.history().sent(session, span))
            first = span.stop

    def last_good_exchange(self) -> Exchange:
        """The exchange as of the last record."""
        with Parts(self._home) as stored:
            return _rebuild(Recovery.from_snapshot(stored), self._run)

    def note_start(self, time_ns: int, exchange: Exchange) -> None:
        changes = Raw(encode(saved.changes(exchange)))  # all of it, if the settings have changed
        self._write(Record(time_ns, [], changes, [], [], Links([], []), Links([], []), self._run))
        self._retention.prune_if_due()

    def append(
        self,
        time_ns: int,
        exchange: Exchange,
        batch: list[Applied],
        encoded: list[Raw],
        sent: list[Sent],
        session_states: list[SessionState],
        kept: dict[str, bytes | None],
    ) -> None:
        orders, trades = touched(batch)
        changes = Raw(encode(saved.changes(exchange))) if batch else NIL
        links = self.index.orders.links(orders), self.index.trades.links(trades)
        self._write(Record(time_ns, encoded, changes, sent, session_states, *links, None, kept))
        self._commands_to_snapshot -= len(batch) or 1

    def keep_up(self, exchange: Exchange) -> None:
        """Roll or take a snapshot, if due. The exchange must hold nothing unjournaled."""
        if self.index.end >= self._roll_at:
            self.roll_or_warn()
        if self._commands_to_snapshot <= 0 and not self._snapshots.busy:
            self._commands_to_snapshot = self._snapshot_every
            offset, block = self._last_block
            after = LastRecord(self._label.journal_id, offset, block[:HEAD_BYTES])
            self._snapshots.begin(lambda file: Snapshot.of(exchange, self.index, after).write(file))

    def roll(self) -> None:
        """Go on in a new part, unless this one is empty. If that fails, this one goes on."""
        self._roll_at = self.index.end + self._roll_bytes
        if self.index.end == self._first_offset:
            return
        try:
            self._begin_part(self._label.journal_id)
        except OSError as error:
            raise UsageError(f"cannot roll the journal in {self._home}: {error.strerror}") from None
        self._retention.prune_if_due()

    def roll_or_warn(self) -> None:
        try:
            self.roll()
        except UsageError as error:
            log.warning(str(error))

    def _begin_part(self, journal_id: str) -> None:
        label = Label(journal_id, self.index.end)
        fd = directory.replace_latest(self._home, self._label.base, label, self._fsync)
        asyncio.get_running_loop().run_in_executor(None, _sync_and_close, self._fd)
        self._fd, self._label = fd, label
        self.index.end = self._first_offset = label.base + len(parts.heading(label))
        self._roll_at = label.base + self._roll_bytes
        self._retention.bases.append(label.base)

    def _write(self, record: Record) -> None:
        block, offset = self._pack(encode(record)), self.index.end
        try:
            written = os.write(self._fd, block)
            while written < len(block):
                written += os.write(self._fd, block[written:])
            if self._fsync:
                os.fsync(self._fd)
        except OSError as error:
            with suppress(OSError):
                os.ftruncate(self._fd, offset - self._label.base)
            raise UsageError(
                f"cannot write {self._path}: {error.strerror}. Nothing that was acknowledged is "
                "lost: make room on the disk and start again"
            ) from None
        self._last_block = offset, block
        self.index.note(record, offset, offset + len(block))

    def _close(self) -> None:
        os.close(self._fd)
        with suppress(OSError):  # neither file is needed for the next start
            self._snapshots.close()
            self._retention.close()


def _run_of(settings: Settings) -> Started:
    risk = tuple(RiskLimits(**asdict(member)) for member in settings.risk)
    return Started(settings.classes, settings.limits.engine, risk)


def _rebuild(recovery: Recovery, run: Started) -> Exchange:
    exchange = rebuild(recovery.outcomes(), run)
    exchange.reports.now_ns = recovery.index.time_ns  # dates its tops until the next command
    return exchange


def _on_snapshot(failure: str | None) -> None:
    if failure:
        log.warning("no snapshot was written; nothing is lost, a restart is slower", cause=failure)


def _sync_and_close(fd: int) -> None:
    """After a power cut, only the latest part should be short."""
    with suppress(OSError):
        os.fsync(fd)
    os.close(fd)
