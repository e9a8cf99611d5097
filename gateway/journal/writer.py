"""The running sandbox's journal: one record, and one write, for each batch."""

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Self

from msgspec import Raw

from rule515.engine import saved
from rule515.engine.exchange import Exchange
from rule515.gateway.common.errors import UsageError
from rule515.gateway.journal import directory, recovery
from rule515.gateway.journal.blocks import Packer
from rule515.gateway.journal.history import History
from rule515.gateway.journal.index import touched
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
from rule515.gateway.journal.snapshot import Snapshots
from rule515.gateway.settings import Settings


class Journal:
    def __init__(self, settings: Settings, recovered: recovery.Recovered, fd: int) -> None:
        self.index = recovered.index
        self._settings = settings
        self._path = settings.data_dir / recovery.NAME
        self._fd = fd
        self._fsync = settings.journal.fsync == "always"
        self._pack = Packer().pack
        self._snapshots = Snapshots(settings.data_dir, fd)
        self._commands_to_snapshot = settings.journal.snapshot_every - recovered.commands

    @classmethod
    @contextmanager
    def open(cls, settings: Settings) -> Iterator[tuple[Self, Exchange]]:
        """Take the data directory and bring back its exchange. A refusal changes nothing."""
        home, path = settings.data_dir, settings.data_dir / recovery.NAME
        with ExitStack() as stack:
            try:
                stack.enter_context(directory.owned(home))
                if settings.fresh:
                    directory.set_aside(home)
                directory.create_journal(home)
                recovered = recovery.recover(home)
                exchange = _rebuild(recovered, settings)
                directory.cut_torn_tail(path, recovered.index.end)
                file = stack.enter_context(path.open("ab", buffering=0))
                journal = cls(settings, recovered, file.fileno())
                if journal._fsync:
                    directory.sync(home)
            except OSError as error:
                raise UsageError(
                    f"cannot use the data directory {home}: {error.strerror}"
                ) from None
            stack.callback(journal._snapshots.close)
            del recovered
            yield journal, exchange

    @property
    def size(self) -> int:
        return self.index.end

    def history(self) -> History:
        return History(self._settings.data_dir, self.index)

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
        return _rebuild(recovery.recover(self._settings.data_dir), self._settings)

    def note_start(self, time_ns: int) -> None:
        started = Started(self._settings.classes, self._settings.limits.engine)
        self._write(Record(time_ns, [], NIL, [], [], Links([], []), Links([], []), started))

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

    def snapshot_if_due(self, exchange: Exchange) -> None:
        """Call it only while the exchange holds nothing that is not journaled."""
        if self._commands_to_snapshot <= 0 and not self._snapshots.busy:
            self._commands_to_snapshot = self._settings.journal.snapshot_every
            self._snapshots.begin(exchange, self.index)

    def _write(self, record: Record) -> None:
        block = self._pack(encode(record))
        try:
            written = os.write(self._fd, block)
            while written < len(block):
                written += os.write(self._fd, block[written:])
            if self._fsync:
                os.fsync(self._fd)
        except OSError as error:
            with suppress(OSError):
                os.ftruncate(self._fd, self.index.end)
            raise UsageError(
                f"cannot write {self._path}: {error.strerror}. Nothing that was acknowledged is "
                "lost: make room on the disk and start again"
            ) from None
        self.index.note(record, self.index.end + len(block))


def _rebuild(recovered: recovery.Recovered, settings: Settings) -> Exchange:
    exchange = recovery.rebuild(recovered.outcomes, settings.classes, settings.limits.engine)
    exchange.ledger.now_ns = recovered.index.time_ns  # dates its tops until the next command
    return exchange
