"""Rule 515(h)(3) and (4) and the Strategy Book: legs add up, and stay inside the simple markets."""

from rule515.engine.model.vocabulary import BUY, SELL, Condition, ReportKind

from .check import Check, Finding
from .crosses import customer_rests_at, inside_nbbo
from .grid import beyond
from .trades import COMPLEX

CROSSES = (Condition.COMPLEX_CUSTOMER_CROSS, Condition.COMPLEX_QCC)


def shape(terms):
    """What the order buys (above zero) and sells, for one unit."""
    return frozenset((leg.series, leg.ratio * leg.side * terms.side) for leg in terms.legs)


def reverse(bought):
    return frozenset((name, -n) for name, n in bought)


def most_paid(order):
    """The net price that it will pay for what it buys. None: any."""
    return None if order.limit is None else order.side * order.limit


def resting(ledger, bought):
    """The orders on the Strategy Book that buy this."""
    on_book = (order for order in ledger.complex_orders.values() if order.book is not None)
    return [order for order in on_book if shape(order.terms) == bought]


def customer_in_the_legs(ledger, bought):
    """Whether a Priority Customer is part of the icMBBO that a buyer of these legs meets."""
    for name, n in bought:
        series, side = ledger.series(name), SELL if n > 0 else BUY
        if any(order.is_priority_customer for order in series.at(side, series.booked(side))):
            return True
    return False


def implied_cost(ledger, bought):
    """The icMBBO: what these legs would cost in the simple books. None if one has no price."""
    prices = [(n, ledger.series(name).booked(SELL if n > 0 else BUY)) for name, n in bought]
    return None if any(p is None for _, p in prices) else sum(n * p for n, p in prices)


class Strategies(Check):
    def __init__(self, ledger):
        super().__init__(ledger)
        self.fills = []  # each strategy fill, with the fills of its legs
        self.condition = None  # of the last print

    def on_trade(self, trade):
        self.condition = trade.condition
        if trade.condition not in COMPLEX:
            return
        series = self.ledger.series(trade.series)
        if series.event and trade.condition in CROSSES:
            raise Finding("complex", f"a cross trades in a {series.event.kind} event of a leg")
        barred = customer_rests_at(series, trade.price) or not inside_nbbo(series, trade.price)
        if barred and trade.condition is Condition.COMPLEX_QCC:
            raise Finding("complex", f"a leg of a QCC may not trade at {trade.price}")

    def on_report(self, report):
        if report.kind is not ReportKind.FILL or not report.terms.legs:
            return
        order, fill = self.ledger.orders[report.order_id], report.fill
        if fill.leg:
            next(legs for o, _, legs in reversed(self.fills) if o is order).append(fill)
            return
        self.fills.append((order, fill, []))
        if self.condition in (Condition.COMPLEX_QCC, Condition.LEGGED):
            return
        paid, bought = order.side * fill.price, shape(order.terms)
        if self.condition is not Condition.CPRIME:  # a stopped order trades whatever has happened
            self.within_the_icmbbo(order, paid)
        if self.condition is Condition.COMPLEX_CUSTOMER_CROSS:
            for other in resting(self.ledger, reverse(bought)):
                if -most_paid(other) <= paid:
                    raise Finding("price priority", f"{order} pays {paid} past {other}")
        # An auction ranks alike all that it cannot give a better price. Its own check covers it.
        is_maker = order.book is not None and self.condition is Condition.COMPLEX
        for other in resting(self.ledger, bought) if is_maker else ():
            if most_paid(other) > most_paid(order):
                raise Finding("price priority", f"{order} trades before {other}")

    def within_the_icmbbo(self, order, paid):
        """With legging or in an auction, it may match an icMBBO that has no Priority Customer."""
        bought, settings = shape(order.terms), self.ledger.series_of(order).settings
        may_match = settings.legging or self.condition is Condition.COMPLEX_AUCTION
        may_match = may_match and not (order.cross or customer_in_the_legs(self.ledger, bought))
        implied = implied_cost(self.ledger, bought)
        if beyond(BUY, paid + (not may_match), implied):
            raise Finding("complex", f"{order} pays {paid}; the legs' books ask {implied}")

    def on_settled(self):
        while self.fills:
            order, fill, legs = self.fills.pop()
            traded = {(name, n * fill.size) for name, n in shape(order.terms)}
            sizes = {leg.leg.series: 0 for leg in legs}
            for leg in legs:
                sizes[leg.leg.series] += leg.leg.side * leg.size
            net = sum(leg.leg.side * leg.size * leg.price for leg in legs)
            if set(sizes.items()) != traded or net != order.side * fill.price * fill.size:
                raise Finding("complex", f"the legs of {order} do not make {fill}: {legs}")
