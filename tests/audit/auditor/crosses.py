"""Rule 515(h)(1) and (2): a Customer Cross or a QCC trades whole if, and only if, it may."""

from rule515.engine.model import events as e
from rule515.engine.model.commands import NewCross
from rule515.engine.model.vocabulary import BUY, SELL, CrossKind, Origin, ReportKind

from .check import Check, Finding
from .grid import beyond

AT_ONCE = (CrossKind.CUSTOMER, CrossKind.QCC)
ON_PRICE = ("OUTSIDE_NBBO", "OUTSIDE_BOOK", "CUSTOMER_AT_PRICE", "NOT_INSIDE_COMPLEX_MARKET")


def customer_rests_at(series, price):
    return any(
        o.book == price and o.is_priority_customer and o.here for o in series.orders.values()
    )


def inside_nbbo(series, price):
    return not any(beyond(side, price, series.nbbo(-side)) for side in (BUY, SELL))


def obstacle_in_price(series, cross):
    """For these it is accepted and cancelled."""
    price = cross.agency.price
    if customer_rests_at(series, price):
        return "a Priority Customer at its price"
    passes_the_book = any(beyond(side, price, series.booked(-side)) for side in (BUY, SELL))
    if passes_the_book and cross.kind is CrossKind.CUSTOMER:
        return "a better price on the book"
    return "" if inside_nbbo(series, price) else "the NBBO"


def obstacle_to_entry(series, cross):
    """For these it is rejected."""
    if series.event:
        return f"a {series.event.kind} event"
    if any(order.is_managed and not order.is_market_maker for order in series.orders.values()):
        return "managed interest"
    if cross.kind is CrossKind.QCC:
        return "its size" if cross.agency.size < 1000 else ""
    origins = {cross.agency.origin, cross.contra.origin}
    return "" if origins == {Origin.PRIORITY_CUSTOMER} else "who it is for"


class Crosses(Check):
    def on_report(self, report):
        cross = self.ledger.command
        if type(cross) is not NewCross or cross.kind not in AT_ONCE or report.terms != cross.agency:
            return
        if report.kind is ReportKind.REJECTED and report.reason.code in ON_PRICE:
            raise Finding("cross", f"a {cross.kind} is rejected for its price, and not cancelled")
        if report.kind is ReportKind.REJECTED or cross.agency.legs:
            return
        series = self.ledger.series(cross.agency.series)
        if what := obstacle_to_entry(series, cross):
            raise Finding("cross", f"a {cross.kind} is accepted in spite of {what}")
        what = obstacle_in_price(series, cross)
        if report.kind is ReportKind.CANCELLED and not what:
            raise Finding("cross", f"a {cross.kind} is cancelled, and could have traded")
        if report.kind is ReportKind.FILL and what:
            raise Finding("cross", f"a {cross.kind} trades in spite of {what}")
        if (fill := report.fill) and (fill.price, fill.size) != (
            cross.agency.price,
            cross.agency.size,
        ):
            raise Finding("cross", f"{report.fill} is not the cross that was sent")

    def on_settled(self):
        events = self.ledger.events
        if type(self.ledger.command) is not NewCross:
            return
        rejects = [r for r in events if type(r) is e.Report and r.kind is ReportKind.REJECTED]
        reports = [event for event in events if type(event) is not e.RiskNotice]
        if rejects and not len(rejects) == len(reports) == 2:
            raise Finding("cross", "a rejected cross did more than reject its two orders")
