"""Rule 515(c)(1) and (2): no order passes its protection limit, or is cancelled short of it."""

from rule515.engine.model.commands import NewCross, SetState
from rule515.engine.model.vocabulary import SELL, ReportKind

from .check import Check, Finding
from .grid import beyond, reaches, walk


def protection_limit(series, terms):
    """Worked out afresh from the market that the order finds."""
    side, settings, mpvs = terms.side, series.settings, terms.protection_mpvs
    reference = series.nbbo(-side)
    if series.nbbo_overlap() > 0:
        reference = series.mbbo(-side) or reference
    exempt = (
        terms.iso or terms.legs or terms.time_in_force == "aoc" or terms.origin == "market_maker"
    )
    if exempt or reference is None or not series.is_open:
        return None
    if settings.proprietary:
        nbbo = series.nbbo(-side)
        size = series.mbbo_size(-side) * (series.mbbo(-side) == nbbo)
        size += series.abbo_size(-side) * (series.abbo(-side) == nbbo)
        if terms.size <= size or not (terms.price is None or beyond(side, terms.price, reference)):
            return None
        mpvs = settings.exposure_step_mpvs
    elif mpvs == -1 and settings.protection_can_be_off:
        return None
    mpvs = {None: settings.default_protection_mpvs, -1: settings.max_protection_mpvs}.get(
        mpvs, mpvs
    )
    return walk(settings.increments, reference, side * mpvs)


def is_cancelled_at_a_halt(series, order):
    """Interpretation .04, which gives a market sell the lowest price as its limit."""
    if order.limit is None and order.side == SELL and order.protection is not None:
        return order.protection > walk(series.settings.increments, 0, 1)
    return order.is_priced_past_protection


class Protection(Check):
    received = None  # an order just received, and what its protection must be

    def receive(self, order_id, terms):
        series = self.ledger.series(terms.series)
        limit = None if type(self.ledger.command) is NewCross else protection_limit(series, terms)
        self.received = order_id, limit, series.nbbo_overlap() > 0

    def on_any(self, event):
        """It runs first, and so sees the order that the event before this one brought in."""
        if self.received:
            order = self.ledger.orders[self.received[0]]
            _, order.protection, order.crossed_on_receipt = self.received
            self.received = None

    def on_noted(self, event):
        order = self.ledger.orders[event.order_id]
        code, facts = event.reason.code, event.reason.facts
        series = self.ledger.series_of(order)
        if code in ("ACCEPTED", "PROTECTED"):  # a replace that lost its priority
            self.receive(order.id, order.terms._replace(size=order.here))
        elif code == "PROTECTION_STEPPED":
            stepped, _, base = facts
            mpvs = order.side * series.settings.exposure_step_mpvs
            follows = not beyond(order.side, order.protection, base)
            if not (follows and stepped == walk(series.settings.increments, base, mpvs)):
                raise Finding("protection", f"{order} steps from {order.protection} to {stepped}")
            order.protection = stepped

    def on_settled(self):
        self.on_any(None)
        for order in self.ledger.open.values() if type(self.ledger.command) is SetState else ():
            if not self.ledger.series_of(order).is_open and not order.pending:
                if is_cancelled_at_a_halt(self.ledger.series_of(order), order):
                    raise Finding("protection", f"{order} outlives a halt (Interpretation .04)")
                order.protection = None

    def within(self, order, price, verb):
        if beyond(order.side, price, order.protection):
            raise Finding("protection", f"{order}, protected at {order.protection}, {verb} {price}")

    def on_booked(self, event):
        if event.book_price is not None:
            self.within(self.ledger.orders[event.order_id], event.book_price, "is booked at")

    def on_routed(self, event):
        self.within(self.ledger.orders[event.order_id], event.price, "is routed at")

    def on_report(self, report):
        order = self.ledger.orders.get(report.order_id)
        if report.kind is ReportKind.NEW:
            self.receive(report.order_id, report.terms)
        elif report.kind is ReportKind.FILL and not report.fill.away_market:
            self.within(order, report.fill.price, "is filled at")
        elif report.kind is ReportKind.CANCELLED and report.reason.code == "PRICE_PROTECTION":
            self.cancelled(order, report.reason)

    def cancelled(self, order, reason):
        series, side, limit = self.ledger.series_of(order), order.side, order.protection
        if limit is None or limit not in reason.facts or not order.is_priced_past_protection:
            raise Finding("protection", f"{order}, protected at {limit}, is cancelled: {reason}")
        for price in (series.booked(-side), series.abbo(-side)):
            if reaches(side, limit, price):
                raise Finding("protection", f"{order} is cancelled at {limit} with {price} to take")
