"""The bookkeeping that every rule shares.

A rule decides, and the ledger carries it out: it admits an order, moves it on the book and ends
it, and marks what changed. Its parts give out ids, keep the timers and write the reports. Trades
are in `fills`.
"""

from collections.abc import Callable
from typing import Final

from rule515.engine.book.changed import Changed
from rule515.engine.book.ids import Ids
from rule515.engine.book.order_index import OrderIndex
from rule515.engine.book.reports import Reports
from rule515.engine.book.series import Order, Series
from rule515.engine.book.timed import TimedProcess
from rule515.engine.book.timers import Timers
from rule515.engine.model import codes
from rule515.engine.model.commands import Market, NewOrder
from rule515.engine.model.events import Booked, QuoteRemoved
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import Limits
from rule515.engine.model.vocabulary import ReportKind, Status

_NEW: Final = ReportKind.NEW
_ENDS: Final = {kind: Status(kind) for kind in (ReportKind.CANCELLED, ReportKind.DONE_FOR_DAY)}


class Ledger:
    def __init__(self, limits: Limits, ids: Ids, reports: Reports) -> None:
        self.ids = ids
        self.reports = reports
        self.changed = Changed()
        self.order_index = OrderIndex(self.changed, limits.finished_orders)
        # A series owns the timers of its contracts that are at away markets.
        self.timers: Timers[TimedProcess[Order] | Series] = Timers()
        # Each is told the order and the size. It may count, but must leave the book alone.
        self.after_fill: list[Callable[[Order, int], None]] = []

    @property
    def now_ns(self) -> int:
        return self.reports.now_ns

    def admit(self, terms: NewOrder, series: Series, quote: Market | None = None) -> Order:
        ids, member = self.ids, self.order_index.members[terms.mpid]
        ids.order += 1
        ids.time_priority += 1
        order = Order(ids.order, terms, series, member, ids.time_priority)
        order.time_ns, order.quote = self.reports.now_ns, quote
        self.order_index.add(order)
        self.changed.mark_order(order)
        return order

    def acknowledge(self, order: Order, reason: Reason) -> None:
        self.order_index.use(order, order.terms.cl_ord_id)
        self.reports.on_order(order, _NEW, reason)
        if order.terms.ignored:
            self.reports.note(order, codes.IGNORED_TAG(order.terms.ignored))

    def restate(self, order: Order, terms: NewOrder) -> None:
        """New terms, for an order with nothing at an away market."""
        change = terms.size - order.terms.size
        order.terms = terms
        order.leaves += change
        order.member.open_contracts += change
        self.resize(order, order.leaves)
        if not order.leaves:
            self.finish(order, Status.FILLED)

    def resize(self, order: Order, local_leaves: int) -> None:
        order.local_leaves = local_leaves
        if not local_leaves:
            self.lift(order)
        elif order.counted:
            order.home.resize(order, local_leaves)
        self.changed.mark_order(order)

    def rest(
        self, order: Order, price: int | None, display: int, reason: Reason, managed: bool = False
    ) -> None:
        """With no price, it waits off the book."""
        self.changed.mark_order(order)
        if managed != order.is_managed:
            order.home.manage(order, managed)
        if price != order.book_price or display != order.display_price:
            order.home.place(order, price, display)
            order.exposed_ns = None if managed else self.reports.now_ns
            told = order.terms.price if order.terms.legs else price
            self.reports.events.append(Booked(self.reports.now_ns, order.id, told, display, reason))

    def lift(self, order: Order) -> None:
        """Off the book, with no event of its own."""
        order.home.place(order, None, 0)
        if order.is_managed:
            order.home.manage(order, False)

    def cancel(self, order: Order, reason: Reason, kind: ReportKind = ReportKind.CANCELLED) -> None:
        """Contracts at an away market cannot be cancelled, so the end may have to wait for them."""
        self.changed.mark_order(order)
        if order.local_leaves < order.leaves:
            is_news = order.status is not Status.PENDING_CANCEL
            order.ending = order.ending or (kind, reason)
            self.rest(order, None, 0, codes.AWAITS_ROUTED(order.leaves - order.local_leaves))
            if is_news:
                self.reports.on_order(order, ReportKind.PENDING_CANCEL, reason)
            return
        self.finish(order, _ENDS[kind])
        if order.quote:
            self.reports.events.append(QuoteRemoved(self.reports.now_ns, order.id, reason))
            return
        request = order.pending_cancel if kind is ReportKind.CANCELLED else None
        self.reports.on_order(order, kind, reason, request=request)
        if request:
            order.pending_cancel = None
        elif order.pending:
            self.reject_pending(order)

    def remove_quote(self, series: Series, market_maker: str, reason: Reason) -> None:
        for side in list(series.quotes.get(market_maker, ())):
            self.cancel(side, reason)

    def finish(self, order: Order, status: Status) -> None:
        if order.counted or order.is_managed:
            self.lift(order)
        self.order_index.remove(order)
        order.ended, order.ending, order.leaves, order.local_leaves = status, None, 0, 0
        self.changed.mark_order(order)
        self.order_index.keep_finished(order)

    def reject_pending(self, order: Order) -> None:
        request, order.pending_cancel, order.pending_replace = order.pending, None, None
        assert request
        self.reports.reject_request(order, request, codes.TOO_LATE(order.status.replace("_", " ")))
