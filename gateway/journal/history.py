"""Read a journal, whether its sandbox is running or not."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Final, Self, TypeVar

from msgspec import Raw

from rule515.engine.model.events import Report, Top
from rule515.gateway.common.errors import UsageError
from rule515.gateway.journal.checkpoint import Kind
from rule515.gateway.journal.index import Index, Span, touched
from rule515.gateway.journal.parts import Parts
from rule515.gateway.journal.records import (
    Applied,
    Record,
    Sent,
    decode_applied,
    decode_record,
    encode,
)
from rule515.gateway.journal.recovery import Recovery
from rule515.gateway.journal.snapshot import Snapshot

_MOST_RECORDS: Final = 2000
_MOST_TOPS: Final = 300

T = TypeVar("T")


class History:
    """Each method opens the files for itself, so any thread may call it beside the writer."""

    def __init__(self, directory: Path, index: Index) -> None:
        self._directory = directory
        self._index = index

    @classmethod
    def open(cls, directory: Path) -> Self:
        """Take no lock and change nothing."""

        def add_up(parts: Parts) -> Index:
            recovery = Recovery.from_snapshot(parts)
            for _ in recovery.outcomes():
                pass
            return recovery.index

        try:
            return cls(directory, _read(directory, add_up))
        except (FileNotFoundError, NotADirectoryError):
            raise UsageError(f"{directory} is not a data directory: it has no journal") from None
        except OSError as error:
            raise UsageError(f"cannot read {directory}: {error.strerror}") from None

    def __iter__(self) -> Iterator[Applied]:
        return _applied(self.records())

    def start(self) -> Snapshot | None:
        """The state before the first of `records`, or None if nothing has been pruned."""
        with Parts(self._directory) as parts:
            return parts.checkpoint.state() if parts.checkpoint else None

    def records(self) -> Iterator[Record]:
        """All that have not been pruned."""
        with Parts(self._directory) as parts:
            try:
                for _, _, record in parts.records(parts.cut):
                    yield record
            except FileNotFoundError as error:
                raise UsageError(f"{error.filename} was pruned before it was read") from None

    def is_pruned(self, order_id: int) -> bool:
        """Whether the order's story, or the start of it, was deleted with an old part."""
        with Parts(self._directory) as parts:
            checkpoint = parts.checkpoint
            if checkpoint is None or not 0 < order_id <= checkpoint.contents.last_order_id:
                return False
            return not checkpoint.offsets("orders", order_id)

    def about(self, order_id: int) -> list[Applied]:
        """The commands whose events name this order, oldest first.

        Of a long command, such as a sweep, events that do not name it may be left out.
        """
        chain = self._chain("orders", order_id)
        return [each for each in chain if order_id in touched([each])[0]]

    def about_trade(self, trade_id: int) -> list[Report]:
        """A trade's fills, and any bust or correction of them, oldest first."""
        reports = _reports(self._chain("trades", trade_id))
        return [report for report in reports if report.fill and report.fill.trade_id == trade_id]

    def tops(self, order_id: int, series: str, until_ns: int | None) -> list[Top]:
        """A series' market from the order's arrival on, as far as a short read reaches."""

        head = self._index.orders.head(order_id)

        def read(parts: Parts) -> list[Top]:
            found: list[Top] = []
            needle = encode(series)
            raws = (raw for raw in _from_arrival(parts, order_id, head) if needle in bytes(raw))
            for raw in islice(raws, _MOST_TOPS):
                events = decode_applied(raw, needle, "Top").events
                tops = [e for e in events if type(e) is Top and e.series == series]
                if tops and until_ns is not None and tops[0].time_ns > until_ns:
                    break
                found += tops
            return found

        return _read(self._directory, read)

    def order_ids(self, cl_ord_id: str) -> list[int]:
        """The orders that ever had this ClOrdID, oldest first. It reads the whole journal."""
        needle = encode(cl_ord_id.encode(errors="replace").decode())

        def read(parts: Parts) -> set[int]:
            records = (decode_record(block) for _, _, block in parts.scan(0) if needle in block)
            return {
                report.order_id
                for report in _reports(_applied(records, needle))
                if cl_ord_id in (report.terms.cl_ord_id, report.cl_ord_id)
            }

        return sorted(_read(self._directory, read) - {0})

    def sent(self, session: str, span: Span) -> list[Sent]:
        found: list[Sent] = []
        with Parts(self._directory) as parts:
            for start, _, record in parts.records(span.start):
                if start >= span.end and start > span.start:
                    break
                for sent in record.sent:
                    if sent.session == session:
                        if found and sent.first_out < found[-1].next_out:
                            found.clear()  # of the numbering before
                        found.append(sent)
        return found

    def _chain(self, kind: Kind, wanted: int) -> list[Applied]:
        head = getattr(self._index, kind).head(wanted)  # first, so that the files hold it

        def read(parts: Parts) -> list[Applied]:
            records = map(parts.record, _offsets(parts, kind, wanted, head))
            return [*_applied(records, encode(wanted))]

        return _read(self._directory, read)


def _offsets(parts: Parts, kind: Kind, wanted: int, offset: int) -> list[int]:
    """Of the records that name an order or a trade, oldest first. `offset` is the last."""
    offsets = []
    while offset > parts.cut:
        offsets.append(offset)
        links = getattr(parts.record(offset), kind)
        offset = links.previous[links.ids.index(wanted)]
    carried = parts.checkpoint.offsets(kind, wanted) if parts.checkpoint else []
    return carried + offsets[::-1]


def _from_arrival(parts: Parts, order_id: int, head: int) -> Iterator[Raw]:
    has_arrived = False
    for offset in _offsets(parts, "orders", order_id, head)[:1]:
        most = _MOST_RECORDS if offset > parts.cut else 1  # what followed it is pruned
        for _, _, record in islice(parts.records(offset), most):
            for raw in record.applied:
                has_arrived = has_arrived or _names(raw, order_id)
                if has_arrived:
                    yield raw


def _read(directory: Path, read: Callable[[Parts], T]) -> T:
    """The writer may prune a part while it is being read, and then the reading starts again."""
    for _ in range(3):
        try:
            with Parts(directory) as parts:
                return read(parts)
        except FileNotFoundError:
            continue
    with Parts(directory) as parts:
        return read(parts)


def _applied(records: Iterable[Record], needle: bytes = b"") -> Iterator[Applied]:
    raws = (raw for record in records for raw in record.applied)
    return (decode_applied(raw, needle) for raw in raws if not needle or needle in bytes(raw))


def _reports(batch: Iterable[Applied]) -> Iterator[Report]:
    return (event for applied in batch for event in applied.events if type(event) is Report)


def _names(raw: Raw, order_id: int) -> bool:
    needle = encode(order_id)
    return needle in bytes(raw) and order_id in touched([decode_applied(raw, needle)])[0]
