"""The whole state at one point of the journal, so that a restart need read only what follows."""

from pathlib import Path
from typing import BinaryIO, Final, Self

from msgspec import Raw, Struct

from rule515.engine import saved
from rule515.engine.exchange import Exchange
from rule515.gateway.journal.blocks import BlockFile, Packer, title
from rule515.gateway.journal.index import Index, StoredIndex
from rule515.gateway.journal.records import encode

NAME: Final = "snapshot"


class LastRecord(Struct, array_like=True):
    """How a snapshot names its journal."""

    journal_id: str
    offset: int
    head: bytes  # of its block, with the length and the CRC


class Snapshot(Struct, array_like=True):
    index: StoredIndex
    state: Raw  # engine.saved.Saved
    after: LastRecord | None = None

    @classmethod
    def of(cls, exchange: Exchange, index: Index, after: LastRecord | None = None) -> Self:
        return cls(index.stored(), Raw(encode(saved.everything(exchange))), after)

    def write(self, file: BinaryIO) -> None:
        file.write(title(NAME) + Packer().pack(encode(self)))


def read(directory: Path) -> Snapshot | None:
    """One of format version 1 does not name its journal, and so is passed over."""
    try:
        with BlockFile(directory / NAME, NAME) as file:
            return file.load(file.start, Snapshot)[0] if file.version > 1 else None
    except FileNotFoundError:
        return None
