"""Requests about orders already accepted: cancel, replace, mass cancel, status and busts."""

from engine import checks, codes, handling, strategies, timed
from engine.commands import (
    Amend,
    Cancel,
    Disconnected,
    ForceCancel,
    MassCancel,
    NewOrder,
    ReleaseHeld,
    Replace,
    StatusRequest,
)
from engine.events import CancelRejected, Fill, MassCancelled
from engine.floor import Floor
from engine.listing import Listing
from engine.order import Order
from engine.protection import protect
from engine.reasons import Reason
from engine.roster import NO_ORDER
from engine.vocabulary import LASTING, ReportKind, Status, TimeInForce


class Changes:
    def __init__(self, floor: Floor, listing: Listing) -> None:
        self.floor = floor
        self.listing = listing

    def request(self, request: Cancel | Replace) -> None:
        floor = self.floor
        order = floor.roster.find(request.mpid, request.orig_cl_ord_id)
        if isinstance(order, Status):
            reason = request.refusal or codes.TOO_LATE(order.replace("_", " "))
            floor.events.append(CancelRejected(floor.now_ns, NO_ORDER, request, order, reason))
            return
        if order is None or order.terms.session != request.session:
            reason = request.refusal or codes.UNKNOWN_ORDER(request.mpid, request.orig_cl_ord_id)
            unknown = CancelRejected(floor.now_ns, NO_ORDER, request, Status.REJECTED, reason)
            floor.events.append(unknown)
            return
        if objection := request.refusal or self._objection(order, request):
            floor.reject_request(order, request, objection)
            return

        floor.roster.use(request.mpid, request.cl_ord_id, order.id)
        floor.unsettled[order.series] = None
        if isinstance(request, Cancel):
            order.pending_cancel, kind = request, ReportKind.PENDING_CANCEL
        else:
            order.pending_replace, kind = request, ReportKind.PENDING_REPLACE
        if request.hold or order.here < order.leaves:
            routed = codes.AWAITS_ROUTED(order.leaves - order.here)
            floor.report(order, kind, codes.HELD() if request.hold else routed, None, request)
        self.carry_out(order)

    def carry_out(self, order: Order) -> None:
        """Whatever is pending on an order, unless it still has to wait."""
        request = order.pending
        if order.ending:
            self.floor.cancel(order, order.ending[1], order.ending[0])
        elif request is None or request.hold:
            return
        elif isinstance(request, Cancel):
            self.floor.cancel(order, codes.CANCEL_REQUESTED(order.here))
        elif order.here == order.leaves:
            order.pending_replace = None
            if objection := _bad_replacement(order, request):  # the market may have moved
                self.floor.reject_request(order, request, objection)
            else:
                self._replace(order, request)

    def release(self, command: ReleaseHeld) -> None:
        for order in self._of_session(command.session):
            if order.pending_cancel:
                order.pending_cancel = order.pending_cancel._replace(hold=False)
            elif order.pending_replace:
                order.pending_replace = order.pending_replace._replace(hold=False)
            else:
                continue
            self.floor.unsaved_orders[order.id] = order
            self.floor.unsettled[order.series] = None
            self.carry_out(order)

    def mass_cancel(self, request: MassCancel) -> None:
        floor, mpid = self.floor, request.mpid or request.session
        refusal = None
        if request.symbol and request.symbol not in self.listing.classes:
            refusal = codes.UNKNOWN_CLASS(request.symbol)
        elif floor.roster.is_used(mpid, request.cl_ord_id):
            refusal = codes.DUPLICATE_ID(mpid, request.cl_ord_id)
        orders = [
            order
            for order in ([] if refusal else self._of_session(request.session))
            if not (order.quote or order.ending or _is_in_auction(order))
            and request.mpid in ("", order.terms.mpid)
            and request.symbol in ("", order.series.settings.symbol)
            and request.time_in_force in (None, order.terms.time_in_force)
        ]
        if orders:
            floor.roster.use(mpid, request.cl_ord_id, NO_ORDER)
        for order in orders:
            floor.cancel(order, codes.MASS_CANCEL(order.here, request.cl_ord_id))
        floor.events.append(MassCancelled(floor.now_ns, request, len(orders), refusal))

    def disconnected(self, command: Disconnected) -> None:
        for order in self._of_session(command.session):
            asked = command.everything or order.terms.cancel_on_disconnect
            is_spared = order.terms.time_in_force is TimeInForce.GTC or _is_in_auction(order)
            if asked and not is_spared:
                self.floor.cancel(order, codes.DISCONNECTED(order.here, command.session))

    def status(self, request: StatusRequest) -> None:
        floor, (session, mpid, cl_ord_id, side, series, echo) = self.floor, request
        order = floor.roster.find(mpid, cl_ord_id)
        if isinstance(order, Order) and order.terms.session == session:
            floor.report(order, ReportKind.STATUS, codes.STATUS())
            return
        terms = NewOrder(session, mpid, cl_ord_id, series, side, 0, echo=echo)
        if isinstance(order, Status):
            floor.report_on_terms(ReportKind.STATUS, NO_ORDER, terms, order, codes.FORGOTTEN())
        else:
            reason = codes.UNKNOWN_ORDER(mpid, cl_ord_id)
            floor.report_on_terms(ReportKind.STATUS, NO_ORDER, terms, Status.REJECTED, reason)

    def force_cancel(self, command: ForceCancel) -> None:
        floor = self.floor
        order = floor.roster.open.get(command.order_id)
        if order is None or _is_in_auction(order):
            reason = codes.IN_AUCTION() if order else codes.NO_SUCH_ORDER(command.order_id, "open")
            floor.refuse(reason)
        else:
            floor.cancel(order, codes.FORCED_CANCEL(order.here))

    def amend(self, command: Amend) -> None:
        floor, (order_id, exec_id, trade_id, size, old_price, new_price) = self.floor, command
        order = floor.roster.get(order_id)
        if order is None or not 0 < size <= order.filled:
            reason = codes.NO_SUCH_ORDER(order_id, "recent and filled")
            floor.refuse(reason)
            return
        order.notional += size * ((new_price or 0) - old_price)
        if new_price is None:
            order.filled -= size
            if order.ended is Status.FILLED:
                order.ended = Status.CANCELLED
            kind, reason = ReportKind.BUSTED, codes.BUSTED(size, old_price)
        else:
            kind, reason = ReportKind.CORRECTED, codes.CORRECTED(size, old_price, new_price)
        fill = Fill(trade_id, old_price if new_price is None else new_price, size)
        floor.report(order, kind, reason, fill, ref_exec_id=exec_id)

    def _of_session(self, session: str) -> list[Order]:
        orders = self.floor.roster.by_session.get(session, {})
        return [orders[order_id] for order_id in sorted(orders)]

    def _objection(self, order: Order, request: Cancel | Replace) -> Reason | None:
        terms = order.terms
        if self.floor.roster.is_used(request.mpid, request.cl_ord_id):
            return codes.DUPLICATE_ID(request.mpid, request.cl_ord_id)
        if order.ended:
            return codes.TOO_LATE(order.ended.replace("_", " "))
        if order.pending or order.ending:
            return codes.ALREADY_PENDING(order.status.replace("_", " "))
        if request.orig_cl_ord_id != terms.cl_ord_id:
            return codes.STALE_ID(request.orig_cl_ord_id, terms.cl_ord_id)
        if _is_in_auction(order):
            return codes.IN_AUCTION()
        if request.side not in (None, terms.side):
            return codes.MISMATCH("side", terms.side.name.lower())
        if request.series not in ("", terms.series):
            return codes.MISMATCH("series", terms.series)
        return _bad_replacement(order, request) if isinstance(request, Replace) else None

    def _replace(self, order: Order, request: Replace) -> None:
        floor, series, old = self.floor, order.series, order.terms
        # FIX 4.2, Appendix D: a size below what is done is raised to it.
        size = max(request.size, old.size - order.leaves)
        terms = _new_terms(old, request)._replace(size=size)
        order.terms = terms
        order.leaves += size - old.size
        floor.resize(order, order.leaves)
        if not order.leaves:
            floor.finish(order, Status.FILLED)
        if not order.leaves or _keeps_priority(old, terms):
            floor.report(order, ReportKind.REPLACED, codes.REDUCED(size), None, request)
            return

        floor.lift(order)
        order.turn, order.limit = floor.next_turn(), terms.price
        floor.report(order, ReportKind.REPLACED, codes.REPLACED(size, terms.price), None, request)
        if terms.legs:
            strategy = self.listing.strategy(terms.legs)
            assert not isinstance(strategy, Reason)
            strategy.adopt(order)
            strategies.receive(floor, strategy, order)
            self.listing.keep(strategy)
            return
        if (event := series.event) and event.orders.pop(order.id, None):
            floor.touch(series)
            if event.is_spent():
                timed.close(floor, event, event.spent())
        floor.note(order, protect(order))
        handling.receive(floor, order)


def _is_in_auction(order: Order) -> bool:
    event = order.series.event
    return event is not None and event.is_auction and event.holds(order)


def _new_terms(old: NewOrder, request: Replace) -> NewOrder:
    return old._replace(
        cl_ord_id=request.cl_ord_id,
        size=request.size,
        price=request.price,
        time_in_force=request.time_in_force or old.time_in_force,
        echo=request.echo or old.echo,
    )


def _keeps_priority(old: NewOrder, new: NewOrder) -> bool:
    return (new.price, new.time_in_force) == (old.price, old.time_in_force) and new.size <= old.size


def _bad_replacement(order: Order, request: Replace) -> Reason | None:
    old = order.terms
    new = _new_terms(old, request)
    if request.origin not in (None, old.origin):
        return codes.MISMATCH("origin", old.origin.replace("_", " "))
    if order.is_response:
        return codes.UNSUPPORTED("a response can be cancelled, but not replaced")
    if new.time_in_force not in (old.time_in_force, *LASTING):
        return codes.UNSUPPORTED("a replace can change the time in force only to Day or GTC")
    if _keeps_priority(old, new):
        return checks.bad_size(new.size)
    return checks.bad_order(new, order.series)
