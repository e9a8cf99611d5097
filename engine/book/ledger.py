"""The bookkeeping that every rule shares: ids, reports, fills and places on the book."""

from heapq import heappush
from typing import Final

from rule515.engine.book.order import Order
from rule515.engine.book.order_index import OrderIndex
from rule515.engine.book.series import Series
from rule515.engine.model import codes
from rule515.engine.model.commands import Cancel, NewOrder, Replace
from rule515.engine.model.events import (
    Booked,
    CancelRejected,
    Event,
    Fill,
    Noted,
    QuoteRemoved,
    Refused,
    Report,
    Trade,
)
from rule515.engine.model.reasons import Reason, make
from rule515.engine.model.settings import Limits
from rule515.engine.model.vocabulary import Condition, ReportKind, Status

_NEW: Final = ReportKind.NEW
_FILL: Final = ReportKind.FILL
_FILLED: Final = Status.FILLED


class Counters:
    """The last of each id. They never start again, not even on a reset."""

    __slots__ = (
        "event",
        "execution",
        "order",
        "order_before_reset",
        "resets",
        "time_priority",
        "trade",
    )

    def __init__(self) -> None:
        self.order = self.execution = self.trade = self.event = self.time_priority = 0
        self.order_before_reset = self.resets = 0


class Ledger:
    def __init__(self, limits: Limits, last: Counters) -> None:
        self.last = last
        self.now_ns = 0
        self.events: list[Event] = []
        self.order_index = OrderIndex(limits.finished_orders)
        self.timers: list[tuple[int, int, Series]] = []  # a heap by deadline and turn
        self.unsettled: dict[Series, None] = {}
        self.unsaved_orders: dict[int, Order] = {}
        self.unsaved_series: dict[Series, None] = {}

    def next_time_priority(self) -> int:
        self.last.time_priority += 1
        return self.last.time_priority

    def next_trade_id(self) -> int:
        self.last.trade += 1
        return self.last.trade

    def set_timer(self, due_ns: int, time_priority: int, series: Series) -> None:
        heappush(self.timers, (due_ns, time_priority, series))

    def touch(self, series: Series) -> None:
        """Something in a series other than an order has changed."""
        self.unsettled[series] = self.unsaved_series[series] = None

    def admit(self, terms: NewOrder, series: Series) -> Order:
        last = self.last
        last.order += 1
        last.time_priority += 1
        order = self.unsaved_orders[last.order] = Order(
            last.order, terms, series, last.time_priority
        )
        self.order_index.add(order)
        self.unsettled[series] = None
        return order

    def acknowledge(self, order: Order, reason: Reason) -> None:
        self.order_index.use(order.terms.mpid, order.terms.cl_ord_id, order.id)
        self.report(order, _NEW, reason)

    def reject(self, terms: NewOrder, reason: Reason) -> None:
        self.last.order += 1
        self.report_on_terms(ReportKind.REJECTED, self.last.order, terms, Status.REJECTED, reason)

    def refuse(self, reason: Reason) -> None:
        """A control that cannot be carried out."""
        self.events.append(Refused(self.now_ns, reason))

    def reject_request(self, order: Order, request: Cancel | Replace, reason: Reason) -> None:
        self.events.append(CancelRejected(self.now_ns, order.id, request, order.status, reason))

    def report_on_terms(
        self, kind: ReportKind, order_id: int, terms: NewOrder, status: Status, reason: Reason
    ) -> None:
        self.last.execution += 1
        self.events.append(
            Report(self.now_ns, kind, self.last.execution, order_id, terms, status, 0, 0, 0, reason)
        )

    def report(
        self,
        order: Order,
        kind: ReportKind,
        reason: Reason,
        fill: Fill | None = None,
        request: Cancel | Replace | None = None,
        ref_exec_id: int = 0,
    ) -> None:
        exec_id = self.last.execution = self.last.execution + 1
        self.unsaved_orders[order.id] = order
        status, ids = order.status, ("", "")
        if request:
            ids = request.cl_ord_id, request.orig_cl_ord_id
            if kind is ReportKind.REPLACED and status is Status.NEW:
                status = Status.REPLACED
        head = (self.now_ns, kind, exec_id, order.id, order.terms, status, order.filled)
        tail = (order.leaves, order.notional, reason, fill, ids[0], ids[1], ref_exec_id)
        self.events.append(make(Report, head + tail))

    def note(self, order: Order, reason: Reason) -> None:
        self.unsaved_orders[order.id] = order
        self.events.append(Noted(self.now_ns, order.id, reason))

    def trade(
        self,
        taker: Order,
        maker: Order,
        price: int,
        size: int,
        condition: Condition,
        why_taker: Reason,
        why_maker: Reason,
        event_id: int | None = None,
    ) -> None:
        series, trade_id = taker.series, self.next_trade_id()
        if event_id is None and series.event:
            event_id = series.event.id_if_party(taker, maker)
        buyer, seller = (taker, maker) if taker.side > 0 else (maker, taker)
        what = (self.now_ns, series.name, trade_id, price, size, condition, buyer.id, seller.id)
        self.events.append(make(Trade, what))
        fill = make(Fill, (trade_id, price, size, "", event_id, None))
        self.fill(taker, fill, why_taker)
        self.fill(maker, fill, why_maker)

    def fill(self, order: Order, fill: Fill, reason: Reason) -> None:
        size = fill.size
        order.filled += size
        order.notional += size * fill.price
        order.leaves -= size
        if not order.leaves:
            self.finish(order, _FILLED)
        elif not fill.away_market:
            self.resize(order, order.local_leaves - size)
        self.report(order, _FILL, reason, fill)
        if order.ended and order.pending:
            self._too_late(order)

    def resize(self, order: Order, local_leaves: int) -> None:
        order.local_leaves = local_leaves
        if not local_leaves:
            self.lift(order)
        elif order.counted:
            order.home.resize(order, local_leaves)
        self.unsaved_orders[order.id] = order

    def rest(
        self, order: Order, price: int | None, display: int, reason: Reason, managed: bool = False
    ) -> None:
        """With no price, it waits off the book."""
        self.unsaved_orders[order.id] = order
        if managed != order.is_managed:
            order.home.manage(order, managed)
        if price != order.book_price or display != order.display_price:
            order.home.place(order, price, display)
            order.exposed_ns = None if managed else self.now_ns
            told = order.terms.price if order.terms.legs else price
            self.events.append(make(Booked, (self.now_ns, order.id, told, display, reason)))

    def lift(self, order: Order) -> None:
        """Off the book, with no event of its own."""
        order.home.place(order, None, 0)
        if order.is_managed:
            order.home.manage(order, False)

    def cancel(self, order: Order, reason: Reason, kind: ReportKind = ReportKind.CANCELLED) -> None:
        """Contracts at an away market cannot be cancelled, so the end may have to wait for them."""
        self.unsettled[order.series] = None
        if order.local_leaves < order.leaves:
            is_news = order.status is not Status.PENDING_CANCEL
            order.ending = order.ending or (kind, reason)
            self.rest(order, None, 0, codes.AWAITS_ROUTED(order.leaves - order.local_leaves))
            if is_news:
                self.report(order, ReportKind.PENDING_CANCEL, reason)
            return
        self.finish(order, Status(kind))
        if order.quote:
            self.events.append(QuoteRemoved(self.now_ns, order.id, reason))
            return
        request = order.pending_cancel if kind is ReportKind.CANCELLED else None
        self.report(order, kind, reason, None, request)
        if request:
            order.pending_cancel = None
        elif order.pending:
            self._too_late(order)

    def finish(self, order: Order, status: Status) -> None:
        if order.counted or order.is_managed:
            self.lift(order)
        order.ended, order.ending, order.leaves, order.local_leaves = status, None, 0, 0
        self.unsaved_orders[order.id] = order
        self.order_index.retire(order)
        if order.quote:
            quotes, market_maker = order.series.quotes, order.terms.mpid
            quotes[market_maker].remove(order)
            if not quotes[market_maker]:
                del quotes[market_maker]

    def _too_late(self, order: Order) -> None:
        request, order.pending_cancel, order.pending_replace = order.pending, None, None
        assert request
        self.reject_request(order, request, codes.TOO_LATE(order.status.replace("_", " ")))
