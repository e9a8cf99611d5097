"""Frees what is no longer needed a little at a time.

To drop a large book at once would hold the exchange up. And a book and its orders refer to each
other, so without help only a full pass of the garbage collector would free them.
"""

from collections import deque
from collections.abc import Iterator
from typing import Any

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.listing import Listing


class Scrap:
    def __init__(self) -> None:
        self.jobs: deque[Iterator[object]] = deque()  # each frees something at each step

    def free(self, steps: int) -> None:
        while self.jobs and steps > 0:
            steps -= 1
            if next(self.jobs[0], self) is self:
                self.jobs.popleft()


def emptying(entries: dict[Any, Any] | set[Any]) -> Iterator[object]:
    drop_one = entries.pop if isinstance(entries, set) else entries.popitem
    while entries:
        for _ in range(min(len(entries), 4)):
            drop_one()
        yield None
    entries.clear()  # its table, which can be large too


def dismantling(ledger: Ledger, listing: Listing) -> Iterator[object]:
    """The index of open orders goes last, so that it frees them one by one."""
    ledger.after_fill.clear()
    ledger.timers.owners.clear()
    order_index = ledger.order_index
    while listing.numbered:
        series = listing.series.pop(listing.numbered.pop().name)
        series.option_class.series_numbers.pop()
        series.event = None
        series.quotes.clear()
        series.bids.abandon()
        series.asks.abandon()
        yield None
    for option_class in listing.classes.values():
        yield from emptying(option_class.order_ids)
    for member in order_index.members.values():
        yield from emptying(member.order_ids)
        yield from emptying(member.quoted_series)
        yield from emptying(member.open_cl_ord_ids)
        yield from emptying(member.finished_cl_ord_ids)
    for orders in order_index.by_session.values():
        yield from emptying(orders)
    yield from emptying(ledger.changed.orders)
    yield from emptying(order_index.finished)
    yield from emptying(order_index.open)
