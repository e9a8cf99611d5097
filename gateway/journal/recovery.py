"""Add up a data directory. Outcomes are applied as they were stored; no rule is run again."""

import gc
from collections.abc import Iterable, Iterator
from typing import Final

import msgspec
from msgspec import Raw

from rule515.engine import saved
from rule515.engine.exchange import Exchange
from rule515.gateway.common.errors import UsageError
from rule515.gateway.journal import snapshot
from rule515.gateway.journal.index import Index
from rule515.gateway.journal.parts import Parts
from rule515.gateway.journal.records import NIL, Started
from rule515.gateway.journal.snapshot import Snapshot

# What a snapshot covers is not needed to start. This much of it is checked all the same; damage
# further on shows when it is read.
_CHECKED_BYTES: Final = 128 * 2**20


class Recovery:
    """`index` and `commands` are complete once `outcomes` has been read to its end."""

    def __init__(self, parts: Parts, start: Snapshot | None) -> None:
        self._parts = parts
        self._state = start.state if start else None
        self.index = Index.load(start.index) if start else Index(0)
        self.commands = 0  # since the start
        self.has_stranger = False  # a snapshot of another journal, or of a later state

    @classmethod
    def from_cut(cls, parts: Parts) -> "Recovery":
        return cls(parts, parts.checkpoint.state() if parts.checkpoint else None)

    @classmethod
    def from_snapshot(cls, parts: Parts) -> "Recovery":
        """Or from the cut, if no snapshot fits."""
        parts.check()
        latest = snapshot.read(parts.directory)
        after = latest.after if latest else None
        is_ours = after is not None and after.journal_id == parts.latest.label.journal_id
        if latest and after and is_ours and parts.has_block(after.offset, after.head):
            for _, end, _ in parts.scan(parts.cut, unpack=False):
                if end >= min(latest.index.end, parts.cut + _CHECKED_BYTES):
                    break
            return cls(parts, latest)
        recovery = cls.from_cut(parts)
        recovery.has_stranger = after is not None and not (is_ours and after.offset < parts.cut)
        return recovery

    def outcomes(self, stop: int | None = None) -> Iterator[Raw]:
        """The engine's state at the start, if any, and then each batch's changes."""
        index, latest = self.index, self._parts.latest
        if self._state is not None:
            yield self._state
        for start, end, record in self._parts.records(index.end):
            if stop is not None and start >= stop:
                break
            index.note(record, start, end)
            self.commands += len(record.applied)
            if record.changes != NIL:
                yield record.changes
        index.end = max(index.end, latest.base + latest.start) if stop is None else stop


def rebuild(outcomes: Iterable[Raw], settings: Started) -> Exchange:
    collecting = gc.isenabled()
    gc.disable()  # it would walk the growing books again and again, and find nothing
    try:
        decode = msgspec.msgpack.Decoder(saved.Saved).decode
        return saved.restore(
            settings.classes, settings.limits, map(decode, outcomes), settings.risk
        )
    except msgspec.DecodeError as error:
        raise UsageError(
            f"the journal holds state that this release cannot read ({error}): upgrade rule515, "
            "or set it aside with --fresh"
        ) from None
    finally:
        if collecting:
            gc.enable()
