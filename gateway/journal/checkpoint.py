"""The file that stands for the parts that were pruned.

After its title come the records that were carried over, the state at the cut, and the contents.
Its last eight bytes say where the contents start.
"""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import BinaryIO, Final, Literal, Self

from msgspec import Struct

from rule515.gateway.journal.blocks import HEAD_BYTES, BlockFile, Damaged, Packer, title
from rule515.gateway.journal.records import Record, encode
from rule515.gateway.journal.snapshot import Snapshot

NAME: Final = "checkpoint"
_TRAILER_BYTES: Final = 8

Kind = Literal["orders", "trades"]


class Contents(Struct, array_like=True):
    journal_id: str
    cut: int  # the offset at which the first part that is kept begins
    last_order_id: int
    last_trade_id: int
    state_at: int
    tables_at: int


class Tables(Struct, array_like=True):
    """Each is two columns of 64-bit numbers, sorted by the first."""

    places: tuple[bytes, bytes]  # a record's offset in the journal, and in this file
    orders: tuple[bytes, bytes]  # an id, and the offset of a record that names it
    trades: tuple[bytes, bytes]


class Checkpoint(BlockFile):
    _last_read: tuple[Contents, Tables] | None = None  # megabytes, and wanted by every reader

    def __init__(self, path: Path) -> None:
        super().__init__(path, NAME)
        try:
            at = int.from_bytes(self.bytes_at(self.size - _TRAILER_BYTES, _TRAILER_BYTES), "little")
            self.contents, _ = self.load(at, Contents)
        except BaseException:
            self.close()
            raise
        self.journal_id, self.cut = self.contents.journal_id, self.contents.cut

    @classmethod
    def open(cls, directory: Path) -> Self | None:
        try:
            return cls(directory / NAME)
        except FileNotFoundError:
            return None

    def state(self) -> Snapshot:
        return self.load(self.contents.state_at, Snapshot)[0]

    def offsets(self, kind: Kind, wanted: int) -> list[int]:
        """Of the carried records that name this order or trade, oldest first."""
        last = self.contents.last_order_id if kind == "orders" else self.contents.last_trade_id
        if wanted > last:
            return []
        ids, offsets = self._columns(kind)
        return [*offsets[bisect_left(ids, wanted) : bisect_right(ids, wanted)]]

    def carried(self, offset: int) -> Iterator[tuple[int, int, bytes]]:
        """Like `scan`, but by offsets in the journal."""
        offsets, places = self._columns("places")
        for row in range(bisect_left(offsets, offset), len(offsets)):
            block = next(self.scan(places[row]), None)
            if block is None:
                raise Damaged(self.path, places[row])
            yield offsets[row], offsets[row] + HEAD_BYTES, block[2]

    def _columns(self, table: str) -> tuple[memoryview, memoryview]:
        known = Checkpoint._last_read
        if known is None or known[0] != self.contents:
            known = self.contents, self.load(self.contents.tables_at, Tables)[0]
            Checkpoint._last_read = known
        first, second = getattr(known[1], table)
        return memoryview(first).cast("Q"), memoryview(second).cast("Q")


def write(
    file: BinaryIO, journal_id: str, state: Snapshot, carried: Iterable[tuple[int, Record]]
) -> None:
    """`state` has an index whose chains begin after the last ids."""
    pack = Packer().pack

    def put(content: object) -> int:
        at = file.tell()
        file.write(pack(encode(content)))
        return at

    file.write(title(NAME))
    places: list[tuple[int, int]] = []
    orders: list[tuple[int, int]] = []
    trades: list[tuple[int, int]] = []
    for offset, record in carried:
        places.append((offset, put(record)))
        orders += ((each, offset) for each in record.orders.ids)
        trades += ((each, offset) for each in record.trades.ids)
    tables = Tables(_table(places), _table(orders), _table(trades))
    index = state.index
    last_ids = index.orders.first - 1, index.trades.first - 1
    contents = Contents(journal_id, index.end, *last_ids, put(state), put(tables))
    file.write(put(contents).to_bytes(_TRAILER_BYTES, "little"))


def _table(rows: list[tuple[int, int]]) -> tuple[bytes, bytes]:
    rows.sort()
    first, second = (array("Q", (row[column] for row in rows)).tobytes() for column in (0, 1))
    return first, second
