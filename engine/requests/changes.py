"""Requests about orders already accepted: cancel, replace, status and busts."""

from rule515.engine.book.order_index import NO_ORDER
from rule515.engine.book.series import Order, Series
from rule515.engine.complex import matching as complex_matching
from rule515.engine.matching import handling, routing, timed
from rule515.engine.matching.protection import protect
from rule515.engine.model import codes
from rule515.engine.model.commands import (
    Amend,
    Cancel,
    ForceCancel,
    NewOrder,
    ReleaseHeld,
    Replace,
    StatusRequest,
    series_named,
)
from rule515.engine.model.events import CancelRejected, Fill
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import LASTING, ReportKind, Status, TimeInForce
from rule515.engine.requests.state import Handler, State
from rule515.engine.risk import checks


class Changes(Handler):
    def __init__(self, state: State) -> None:
        super().__init__(state)
        self.held = state.held

    def request(self, request: Cancel | Replace) -> None:
        ledger = self.ledger
        order = ledger.order_index.find(request.mpid, request.orig_cl_ord_id)
        if isinstance(order, Status):
            reason = request.refusal or codes.TOO_LATE(order.replace("_", " "))
            ledger.reports.emit(CancelRejected(ledger.now_ns, NO_ORDER, request, order, reason))
            return
        if order is None or order.terms.session != request.session:
            reason = request.refusal or codes.UNKNOWN_ORDER(request.mpid, request.orig_cl_ord_id)
            unknown = CancelRejected(ledger.now_ns, NO_ORDER, request, Status.REJECTED, reason)
            ledger.reports.emit(unknown)
            return
        if objection := request.refusal or self._objection(order, request):
            ledger.reports.reject_request(order, request, objection)
            return

        ledger.order_index.use(order, request.cl_ord_id)
        ledger.changed.mark_order(order)
        if isinstance(request, Cancel):
            order.pending_cancel, kind = request, ReportKind.PENDING_CANCEL
        else:
            order.pending_replace, kind = request, ReportKind.PENDING_REPLACE
        if request.hold:
            self.held.setdefault(request.session, set()).add(order.id)
        if request.hold or order.local_leaves < order.leaves:
            routed = codes.AWAITS_ROUTED(order.leaves - order.local_leaves)
            ledger.reports.on_order(
                order, kind, codes.HELD() if request.hold else routed, request=request
            )
        self.carry_out(order)

    def carry_out(self, order: Order) -> None:
        """Whatever is pending on an order, unless it still has to wait."""
        request = order.pending
        if order.ending:
            self.ledger.cancel(order, order.ending[1], order.ending[0])
        elif request is None or request.hold:
            return
        elif isinstance(request, Cancel):
            self.ledger.cancel(order, codes.CANCEL_REQUESTED(order.local_leaves))
        elif order.local_leaves == order.leaves:
            order.pending_replace = None
            if objection := self._bad_replacement(order, request):  # the market may have moved
                self.ledger.reports.reject_request(order, request, objection)
            else:
                self._replace(order, request)

    def hear_back(self, series: Series, key: int) -> None:
        """A slow away market answers, which may free a request that was waiting for it."""
        ledger, route = self.ledger, series.away.routes.pop(key)
        order = ledger.order_index.open[route.order_id]
        ledger.changed.mark_series(series)
        routing.hear_back(ledger, order, route)
        if order.leaves:
            self.carry_out(order)
        if order.local_leaves and not (order.ending or order.counted):
            handling.receive(ledger, order)  # or else what came back has joined the resting part

    def release(self, command: ReleaseHeld) -> None:
        held = self.held.pop(command.session, ())
        for order in filter(None, map(self.ledger.order_index.open.get, sorted(held))):
            if order.pending_cancel:
                order.pending_cancel = order.pending_cancel._replace(hold=False)
            elif order.pending_replace:
                order.pending_replace = order.pending_replace._replace(hold=False)
            else:
                continue
            self.ledger.changed.mark_order(order)
            self.carry_out(order)

    def status(self, request: StatusRequest) -> None:
        ledger, session, mpid = self.ledger, request.session, request.mpid
        cl_ord_id = request.cl_ord_id
        order = ledger.order_index.find(mpid, cl_ord_id)
        if isinstance(order, Order) and order.terms.session == session:
            ledger.reports.on_order(order, ReportKind.STATUS, codes.STATUS())
            return
        terms = NewOrder(
            session, mpid, cl_ord_id, request.series, request.side, 0, echo=request.echo
        )
        if isinstance(order, Status):
            ledger.reports.on_terms(ReportKind.STATUS, NO_ORDER, terms, order, codes.FORGOTTEN())
        else:
            reason = codes.UNKNOWN_ORDER(mpid, cl_ord_id)
            ledger.reports.on_terms(ReportKind.STATUS, NO_ORDER, terms, Status.REJECTED, reason)

    def force_cancel(self, command: ForceCancel) -> None:
        ledger = self.ledger
        order = ledger.order_index.open.get(command.order_id)
        if order is None or order.is_in_auction:
            reason = codes.IN_AUCTION() if order else codes.NO_SUCH_ORDER(command.order_id, "open")
            ledger.reports.refuse(reason)
        else:
            ledger.cancel(order, codes.FORCED_CANCEL(order.local_leaves))

    def amend(self, command: Amend) -> None:
        ledger, order_id = self.ledger, command.order_id
        size, old_price, new_price = command.size, command.old_price, command.new_price
        order = ledger.order_index.get(order_id)
        if order is None or not 0 < size <= order.filled:
            reason = codes.NO_SUCH_ORDER(order_id, "recent and filled")
            ledger.reports.refuse(reason)
            return
        ledger.changed.mark_order(order)
        order.notional += size * ((new_price or 0) - old_price)
        if new_price is None:
            left = order.filled - size  # each leg keeps its average price
            order.leg_notionals = tuple(each * left // order.filled for each in order.leg_notionals)
            order.filled = left
            if order.leaves:
                order.terms = order.terms._replace(size=order.filled + order.leaves)
            elif order.ended is Status.FILLED:
                order.ended = Status.CANCELLED
            kind, reason = ReportKind.BUSTED, codes.BUSTED(size, old_price)
        else:
            kind, reason = ReportKind.CORRECTED, codes.CORRECTED(size, old_price, new_price)
        fill = Fill(command.trade_id, old_price if new_price is None else new_price, size)
        ledger.reports.on_order(order, kind, reason, fill=fill, ref_exec_id=command.exec_id)

    def _objection(self, order: Order, request: Cancel | Replace) -> Reason | None:
        terms = order.terms
        if self.ledger.order_index.is_used(request.mpid, request.cl_ord_id):
            return codes.DUPLICATE_ID(request.mpid, request.cl_ord_id)
        if order.ended:
            return codes.TOO_LATE(order.ended.replace("_", " "))
        if order.pending or order.ending:
            return codes.ALREADY_PENDING(order.status.replace("_", " "))
        if request.orig_cl_ord_id != terms.cl_ord_id:
            return codes.STALE_ID(request.orig_cl_ord_id, terms.cl_ord_id)
        if order.is_in_auction or (order.strategy_event and isinstance(request, Replace)):
            return codes.IN_AUCTION()
        if request.side not in (None, terms.side):
            return codes.MISMATCH("side", terms.side.name.lower())
        if request.series and request.series not in series_named(terms):
            return codes.MISMATCH("series", terms.series)
        return self._bad_replacement(order, request) if isinstance(request, Replace) else None

    def _bad_replacement(self, order: Order, request: Replace) -> Reason | None:
        new = order.terms._replace(size=request.size)
        return _bad_terms(order, request) or self.risk.objection(new, replaces=order)

    def _replace(self, order: Order, request: Replace) -> None:
        ledger, series, old = self.ledger, order.series, order.terms
        # FIX 4.2, Appendix D: a size below what is done is raised to it.
        size = max(request.size, old.size - order.leaves)
        terms = _new_terms(old, request)._replace(size=size)
        ledger.restate(order, terms)
        if not order.leaves or _keeps_priority(old, terms):
            self._confirm(order, request, codes.REDUCED(size))
            return

        ledger.lift(order)
        order.time_priority, order.limit = ledger.ids.next_time_priority(), terms.price
        self._confirm(order, request, codes.REPLACED(size, terms.price))
        if terms.legs:
            strategy = self.strategies.find(terms.legs)
            assert not isinstance(strategy, Reason)
            strategy.adopt(order)
            complex_matching.receive(ledger, strategy, order)
            self.strategies.keep(strategy)
            return
        if (event := series.event) and event.orders.pop(order.id, None):
            ledger.changed.mark_series(series)
            if event.is_spent():
                timed.close(ledger, series, event.spent())
        ledger.reports.note(order, protect(order))
        handling.receive(ledger, order)

    def _confirm(self, order: Order, request: Replace, reason: Reason) -> None:
        reports = self.ledger.reports
        reports.on_order(order, ReportKind.REPLACED, reason, request=request)
        self.risk.count_order(order)
        if request.ignored:
            reports.note(order, codes.IGNORED_TAG(request.ignored))


def _new_terms(old: NewOrder, request: Replace) -> NewOrder:
    return old._replace(
        cl_ord_id=request.cl_ord_id,
        size=request.size,
        price=request.price,
        time_in_force=request.time_in_force or old.time_in_force,
        echo=_merged(old.echo, request.echo) if request.keeps_echo else request.echo or old.echo,
        ignored=request.ignored,
    )


def _merged(old: str, new: str) -> str:
    if not old:
        return new
    names = {entry.partition("=")[0] for entry in new.split("\x01")}
    kept = (entry for entry in old.split("\x01") if entry and entry.partition("=")[0] not in names)
    return "".join(entry + "\x01" for entry in kept) + new


def _keeps_priority(old: NewOrder, new: NewOrder) -> bool:
    return (new.price, new.time_in_force) == (old.price, old.time_in_force) and new.size <= old.size


def _bad_terms(order: Order, request: Replace) -> Reason | None:
    old = order.terms
    new = _new_terms(old, request)
    if request.origin not in (None, old.origin):
        return codes.MISMATCH("origin", old.origin.replace("_", " "))
    if request.legs and sorted(leg[:3] for leg in request.legs) != sorted(
        leg[:3] for leg in old.legs
    ):
        legs = (f"{leg.side.name.lower()} {leg.ratio} {leg.series}" for leg in old.legs)
        return codes.MISMATCH("strategy", ", ".join(legs) or "none")
    if order.is_response:
        return codes.UNSUPPORTED("a response can be cancelled, but not replaced")
    if new.time_in_force not in (old.time_in_force, *LASTING, TimeInForce.OPG):
        return codes.UNSUPPORTED("a replace can change the time in force only to Day, GTC or OPG")
    if _keeps_priority(old, new):
        return checks.bad_size(new.size)
    return checks.bad_order(new, order.series)
