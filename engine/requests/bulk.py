"""Requests about many orders at once. Each is a sweep."""

from collections.abc import Collection, Iterable

from rule515.engine.book.series import Order, Series
from rule515.engine.book.sweeps import OrderSweep, Sweep
from rule515.engine.model import codes
from rule515.engine.model.commands import CancelQuotes, Disconnected, Kill, MassCancel, MassStatus
from rule515.engine.model.events import (
    MassCancelled,
    MassStatusDone,
    QuoteRejected,
    QuotesCancelled,
)
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import ReportKind, TimeInForce
from rule515.engine.requests.state import Handler


class Bulk(Handler):
    def mass_cancel(self, request: MassCancel) -> None:
        ledger, mpid = self.ledger, request.mpid or request.session
        refusal = self._unknown_class(request.symbol)
        if not refusal and ledger.order_index.is_used(mpid, request.cl_ord_id):
            refusal = codes.DUPLICATE_ID(mpid, request.cl_ord_id)
        if refusal:
            ledger.reports.emit(MassCancelled(ledger.now_ns, request, 0, refusal))
        else:
            self.sweeps.start([CancelMatching(ledger, self.listing, request)])

    def mass_status(self, request: MassStatus) -> None:
        ledger = self.ledger
        if refusal := self._unknown_class(request.symbol):
            ledger.reports.emit(MassStatusDone(ledger.now_ns, request, 0, refusal))
        else:
            self.sweeps.start([ReportMatching(ledger, self.listing, request)])

    def disconnected(self, command: Disconnected) -> None:
        self.sweeps.start([CancelOnDisconnect(self.ledger, self.listing, command)])

    def cancel_quotes(self, request: CancelQuotes) -> None:
        ledger = self.ledger
        scope = (
            self.listing.find(request.series)
            if request.series
            else self._unknown_class(request.symbol)
        )
        if isinstance(scope, Reason):
            ledger.reports.emit(QuoteRejected(ledger.now_ns, request, scope))
        else:
            self.sweeps.start([RemoveQuotes(ledger, self.listing, request)])

    def _unknown_class(self, symbol: str) -> Reason | None:
        return (
            codes.UNKNOWN_CLASS(symbol) if symbol and symbol not in self.listing.classes else None
        )


def _matches(request: MassCancel | MassStatus, order: Order) -> bool:
    terms = order.terms
    return (
        not order.quote
        and request.mpid in ("", terms.mpid)
        and request.series in ("", terms.series)
        and request.side in (None, terms.side)
        and (not request.symbol or request.symbol == order.series.settings.symbol)
    )


class CancelMatching(OrderSweep[MassCancel]):
    kind = "mass_cancel"

    def keys(self) -> Collection[int]:
        return self.ledger.order_index.by_session.get(self.request.session, ())

    def handle(self, order: Order) -> None:
        request = self.request
        if (
            _matches(request, order)
            and request.time_in_force in (None, order.terms.time_in_force)
            and not (order.ending or order.is_in_auction)
        ):
            if not self.count:
                mpid = request.mpid or request.session
                self.ledger.order_index.use_for_no_order(mpid, request.cl_ord_id)
            self.count += 1
            self.ledger.cancel(order, codes.MASS_CANCEL(order.local_leaves, request.cl_ord_id))

    def finish(self) -> None:
        self.ledger.reports.emit(MassCancelled(self.ledger.now_ns, self.request, self.count))


class ReportMatching(Sweep[MassStatus]):
    """It goes round twice: to count the orders, and to report them.

    In the second round a key is the order's id plus the last id that was given out.
    An order that finishes in between is still reported, so that the total holds.
    """

    kind = "mass_status"

    def keys(self) -> Collection[int]:
        orders = self.ledger.order_index.by_session.get(self.request.session, {})
        if self.done_through < 0 and self.ledger.ids.order == self.last_order_id:
            return orders
        last = self.last_order_id  # it is going on after a restart
        counted = (o for o in orders.values() if o.id <= min(self.done_through, last))
        second_round = [last + o.id for o in counted if _matches(self.request, o)]
        return [key for key in orders if key <= last] + second_round

    def is_behind_in(self, series: Series) -> bool:
        return False  # it changes nothing

    def is_there(self, key: int) -> bool:
        order_index = self.ledger.order_index
        if key <= self.last_order_id:
            return key in order_index.open
        return order_index.get(key - self.last_order_id) is not None

    def visit(self, key: int) -> int:
        if key <= self.last_order_id:
            if _matches(self.request, self.ledger.order_index.open[key]):
                self.total += 1
                self.add_key(self.last_order_id + key)
            return 0
        order = self.ledger.order_index.get(key - self.last_order_id)
        assert order
        self.count += 1
        reason = codes.MASS_STATUS(self.request.request_id, self.count, self.total)
        self.ledger.reports.on_order(order, ReportKind.STATUS, reason)
        return 0

    def finish(self) -> None:
        self.ledger.reports.emit(MassStatusDone(self.ledger.now_ns, self.request, self.count))


class CancelOnDisconnect(OrderSweep[Disconnected]):
    kind = "disconnected"

    def keys(self) -> Collection[int]:
        return self.ledger.order_index.by_session.get(self.request.session, ())

    def handle(self, order: Order) -> None:
        asked = self.request.everything or order.terms.cancel_on_disconnect
        if asked and order.terms.time_in_force is not TimeInForce.GTC and not order.is_in_auction:
            self.ledger.cancel(order, codes.DISCONNECTED(order.local_leaves, self.request.session))


class RemoveQuotes(Sweep[CancelQuotes]):
    """Its keys are the numbers of series."""

    kind = "cancel_quotes"

    def keys(self) -> Collection[int]:
        if self.request.series:
            return [self.listing.series[self.request.series].number]
        return self.ledger.order_index.members[self.request.market_maker].quoted_series

    def is_there(self, key: int) -> bool:
        sides = self.listing.numbered[key].quotes.get(self.request.market_maker)
        return sides is not None and sides[0].id <= self.last_order_id

    def catch_up(self, series: Series, orders: Iterable[Order]) -> None:
        if series.number in self.keys() and self.is_there(series.number):
            self.visit(series.number)
        self.caught_up.add(series.number)

    def visit(self, key: int) -> int:
        request, series = self.request, self.listing.numbered[key]
        if not request.series and request.symbol not in ("", series.settings.symbol):
            return 0
        self.count += 1
        self.ledger.remove_quote(series, request.market_maker, codes.QUOTE_CANCELLED())
        return 1

    def finish(self) -> None:
        self.ledger.reports.emit(QuotesCancelled(self.ledger.now_ns, self.request, self.count))


class CancelEverything(OrderSweep[Kill]):
    """Rule 519C. Both orders of an auction are committed, and so stay to its end."""

    kind = "kill"

    def keys(self) -> Collection[int]:
        return self.ledger.order_index.members[self.request.mpid].order_ids

    def handle(self, order: Order) -> None:
        if not order.is_in_auction:
            self.ledger.cancel(order, codes.KILL_SWITCH(order.local_leaves, self.request.mpid))


class CancelDayOrders(CancelEverything):
    """Rule 519A."""

    kind = "risk_cancel"

    def handle(self, order: Order) -> None:
        is_day_order = order.terms.time_in_force is TimeInForce.DAY and not order.quote
        if is_day_order and not order.is_in_auction:
            self.ledger.cancel(order, codes.RISK_CANCEL(order.local_leaves, self.request.mpid))
