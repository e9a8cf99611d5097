"""Add up a data directory. Outcomes are applied as they were stored; no rule is run again."""

import gc
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Final

import msgspec
from msgspec import Raw

from rule515.engine import saved
from rule515.engine.exchange import Exchange
from rule515.engine.model.settings import ClassSettings, Limits
from rule515.gateway.common.errors import UsageError
from rule515.gateway.journal import snapshot
from rule515.gateway.journal.blocks import BlockFile, Damaged
from rule515.gateway.journal.index import Index
from rule515.gateway.journal.records import NIL, Record, decode_record

NAME: Final = "journal"

# What a snapshot covers is not needed to start. This much of it is checked all the same; damage
# further on shows when it is read.
_CHECKED_BYTES: Final = 128 * 2**20


@dataclass
class Recovered:
    index: Index
    outcomes: list[Raw]  # a snapshot of the engine, if any, and then each batch's changes
    commands: int  # since the snapshot


def recover(directory: Path) -> Recovered:
    latest = snapshot.read(directory)
    with BlockFile(directory / NAME) as file:
        index = Index.load(latest.index) if latest else Index(file.start)
        outcomes = [latest.state] if latest else []
        if index.end > file.size:
            raise UsageError(
                f"{file.path} ends at byte {file.size}, before the snapshot taken at byte "
                f"{index.end}: restore a copy, or set both aside with --fresh"
            )
        for _, end, _ in file.scan(file.start, unpack=False):
            if end >= min(index.end, _CHECKED_BYTES):
                break
        commands = 0
        for _, end, record in records(file, index.end):
            index.note(record, end)
            commands += len(record.applied)
            if record.changes != NIL:
                outcomes.append(record.changes.copy())
    return Recovered(index, outcomes, commands)


def records(file: BlockFile, offset: int) -> Iterator[tuple[int, int, Record]]:
    """The start, end and content of each record from `offset` on."""
    for start, end, payload in file.scan(offset):
        try:
            record = decode_record(payload)
        except msgspec.DecodeError:
            raise Damaged(file.path, start) from None
        yield start, end, record


def rebuild(outcomes: list[Raw], classes: Iterable[ClassSettings], limits: Limits) -> Exchange:
    collecting = gc.isenabled()
    gc.disable()  # it would walk the growing books again and again, and find nothing
    try:
        decode = msgspec.msgpack.Decoder(saved.Saved).decode
        return saved.restore(classes, limits, map(decode, outcomes))
    except msgspec.DecodeError as error:
        raise UsageError(
            f"the journal holds state that this release cannot read ({error}): upgrade rule515, "
            "or set it aside with --fresh"
        ) from None
    finally:
        if collecting:
            gc.enable()
