"""Rule 515(h)(1) and (2): a Customer Cross or a QCC trades whole if, and only if, it may."""

from rule515.engine.model import events as e
from rule515.engine.model.commands import NewCross
from rule515.engine.model.vocabulary import BUY, SELL, Condition, CrossKind, Origin, ReportKind

from .check import Check, Finding
from .grid import beyond


def customer_rests_at(series, price):
    return any(
        o.book == price and o.is_priority_customer and o.here for o in series.orders.values()
    )


def inside_nbbo(series, price):
    return not any(beyond(side, price, series.nbbo(-side)) for side in (BUY, SELL))


def obstacle(series, cross):
    price = cross.agency.price
    if series.event:
        return f"a {series.event.kind} event"
    if any(order.is_managed and not order.is_market_maker for order in series.orders.values()):
        return "managed interest"
    if customer_rests_at(series, price):
        return "a Priority Customer at its price"
    if not inside_nbbo(series, price):
        return "the NBBO"
    if cross.kind is CrossKind.QCC:
        return "its size" if cross.agency.size < 1000 else ""
    origins = {cross.agency.origin, cross.contra.origin}
    return "" if origins == {Origin.PRIORITY_CUSTOMER} else "who it is for"


class Crosses(Check):
    def on_trade(self, trade):
        if trade.condition not in (Condition.CUSTOMER_CROSS, Condition.QCC):
            return
        cross = self.ledger.command
        if (trade.price, trade.size) != (cross.agency.price, cross.agency.size):
            raise Finding("cross", f"{trade} is not the cross that was sent")
        if what := obstacle(self.ledger.series(trade.series), cross):
            raise Finding("cross", f"a {cross.kind} trades in spite of {what}")

    def on_settled(self):
        events = self.ledger.events
        if type(self.ledger.command) is not NewCross:
            return
        rejects = [r for r in events if type(r) is e.Report and r.kind is ReportKind.REJECTED]
        if rejects and not len(rejects) == len(events) == 2:
            raise Finding("cross", "a rejected cross did more than reject its two orders")
