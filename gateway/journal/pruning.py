"""Work out the checkpoint that lets the parts before a cut be deleted.

It reads only files, and takes as long as they are large, so it runs in a forked copy. It carries
over each record about an order that was open at the cut, and the messages that a session may
still ask for.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, Final

from rule515.engine import views
from rule515.gateway.journal import checkpoint
from rule515.gateway.journal.index import Chains, Index, touched
from rule515.gateway.journal.parts import Parts
from rule515.gateway.journal.records import NIL, Links, Record, Started, decode_applied
from rule515.gateway.journal.recovery import Recovery, rebuild
from rule515.gateway.journal.snapshot import Snapshot

# FIX has no receipt, so what was sent last may have been lost in the buffers of the connection.
MESSAGES_IN_DOUBT: Final = 20_000
MOST_MESSAGES_OWED: Final = 1_000_000


def write_checkpoint(file: BinaryIO, directory: Path, cut: int, settings: Started) -> None:
    with Parts(directory) as parts:
        recovery = Recovery.from_cut(parts)
        exchange, index = rebuild(recovery.outcomes(cut), settings), recovery.index
        open_ids = {order.order_id for order in views.open_orders(exchange, None, sys.maxsize)}
        index.orders = Chains(index.orders.last_id() + 1)
        index.trades = Chains(index.trades.last_id() + 1)
        carried = _carried(parts, cut, open_ids, owed_from(index))
        checkpoint.write(file, parts.latest.label.journal_id, Snapshot.of(exchange, index), carried)


def owed_from(index: Index) -> dict[str, int]:
    """For each session, the offset from which its messages are kept."""
    offsets = {}
    for name, numbers in index.numbers.items():
        missed_from = numbers.next_out if numbers.missed_from is None else numbers.missed_from
        first = max(missed_from - MESSAGES_IN_DOUBT, numbers.next_out - MOST_MESSAGES_OWED)
        numbers.forget_before(first)
        if span := numbers.span(first):
            offsets[name] = span.start
    return offsets


def _carried(
    parts: Parts, cut: int, open_ids: set[int], kept_from: dict[str, int]
) -> Iterator[tuple[int, Record]]:
    for offset, _, record in parts.records(0):
        if offset >= cut:
            return
        sent = [s for s in record.sent if s.frames and offset >= kept_from.get(s.session, cut)]
        ids = [each for each in record.orders.ids if each in open_ids]
        applied, trades = (record.applied, record.trades.ids) if ids else ([], [])
        if ids and len(ids) < len(record.orders.ids):
            named = [(raw, *touched([decode_applied(raw)])) for raw in record.applied]
            named = [each for each in named if not each[1].isdisjoint(ids)]
            applied = [raw for raw, _, _ in named]
            trades = [*{trade for _, _, its_trades in named for trade in its_trades}]
        if applied or sent:
            links = Links(ids, []), Links(trades, [])
            yield offset, Record(record.time_ns, applied, NIL, sent, [], *links)
