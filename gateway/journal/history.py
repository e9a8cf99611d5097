"""Read a journal, whether its sandbox is running or not."""

from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Final, Self

from msgspec import Raw

from rule515.engine.model.events import Report, Top
from rule515.gateway.common.errors import UsageError
from rule515.gateway.journal import recovery
from rule515.gateway.journal.blocks import BlockFile
from rule515.gateway.journal.index import Index, Span, touched
from rule515.gateway.journal.records import (
    Applied,
    Record,
    Sent,
    decode_applied,
    decode_record,
    encode,
)

_MOST_RECORDS: Final = 2000
_MOST_TOPS: Final = 300


class History:
    """Each method opens the file for itself, so any thread may call it beside the writer."""

    def __init__(self, directory: Path, index: Index) -> None:
        self._directory = directory
        self._index = index

    @classmethod
    def open(cls, directory: Path) -> Self:
        """Take no lock and change nothing."""
        try:
            return cls(directory, recovery.recover(directory).index)
        except (FileNotFoundError, NotADirectoryError):
            raise UsageError(f"{directory} is not a data directory: it has no journal") from None
        except OSError as error:
            raise UsageError(f"cannot read {directory}: {error.strerror}") from None

    def __iter__(self) -> Iterator[Applied]:
        return _applied(self.records())

    def records(self, offset: int = 0) -> Iterator[Record]:
        with self._file() as file:
            for _, _, record in recovery.records(file, offset or file.start):
                yield record

    def about(self, order_id: int) -> list[Applied]:
        """The commands whose events name this order, oldest first."""
        chain = (record for _, record in self._chain("orders", order_id))
        return [each for each in _applied(chain) if order_id in touched([each])[0]]

    def about_trade(self, trade_id: int) -> list[Report]:
        """A trade's fills, and any bust or correction of them, oldest first."""
        chain = (record for _, record in self._chain("trades", trade_id))
        return [
            report
            for report in _reports(_applied(chain))
            if report.fill and report.fill.trade_id == trade_id
        ]

    def tops(self, order_id: int, series: str, until_ns: int | None) -> list[Top]:
        """A series' market from the order's arrival on, as far as a short read reaches."""
        found: list[Top] = []
        for offset, first in self._chain("orders", order_id):
            start = next(i for i, raw in enumerate(first.applied) if _names(raw, order_id))
            records = islice(self.records(offset), _MOST_RECORDS)
            raws = islice((raw for record in records for raw in record.applied), start, None)
            needle = encode(series)
            for raw in islice((raw for raw in raws if needle in bytes(raw)), _MOST_TOPS):
                tops = [
                    e for e in decode_applied(raw).events if type(e) is Top and e.series == series
                ]
                if tops and until_ns is not None and tops[0].time_ns > until_ns:
                    break
                found += tops
            break
        return found

    def order_ids(self, cl_ord_id: str) -> list[int]:
        """The orders that ever had this ClOrdID, oldest first. It reads the whole journal."""
        needle = encode(cl_ord_id.encode(errors="replace").decode())
        found: set[int] = set()
        with self._file() as file:
            for _, _, payload in file.scan(file.start):
                if needle in payload:
                    found.update(
                        report.order_id
                        for report in _reports(_applied([decode_record(payload)]))
                        if cl_ord_id in (report.terms.cl_ord_id, report.cl_ord_id)
                    )
        return sorted(found - {0})

    def sent(self, session: str, span: Span) -> list[Sent]:
        found: list[Sent] = []
        with self._file() as file:
            for _, end, record in recovery.records(file, span.start):
                found += (sent for sent in record.sent if sent.session == session)
                if end >= span.end:
                    break
        return found

    def _chain(self, kind: str, wanted: int) -> Iterator[tuple[int, Record]]:
        """Follow the links back, and then read forward, to hold one record at a time."""
        offsets = []
        offset = getattr(self._index, kind).head(wanted)
        with self._file() as file:
            while offset:
                offsets.append(offset)
                links = getattr(decode_record(file.read(offset)), kind)
                offset = links.previous[links.ids.index(wanted)]
            for offset in reversed(offsets):
                yield offset, decode_record(file.read(offset))

    def _file(self) -> BlockFile:
        return BlockFile(self._directory / recovery.NAME)


def _applied(records: Iterable[Record]) -> Iterator[Applied]:
    return (decode_applied(raw) for record in records for raw in record.applied)


def _reports(batch: Iterable[Applied]) -> Iterator[Report]:
    return (event for applied in batch for event in applied.events if type(event) is Report)


def _names(raw: Raw, order_id: int) -> bool:
    return order_id in touched([decode_applied(raw)])[0]
