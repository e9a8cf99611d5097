"""A complex order trades with its legs' own books just when it may, and each leg under Rule 514."""

from rule515.engine.model.vocabulary import BUY, SELL, Condition

from .allocation import allocate
from .check import Check, Finding
from .grid import beyond
from .strategies import customer_in_the_legs, implied_cost, most_paid, resting, reverse, shape
from .trades import parties


def may_leg(ledger, order):
    legs, settings = order.terms.legs, ledger.series_of(order).settings
    one_side = len({leg.side for leg in legs}) == 1
    one_right = len({leg.series[-9] for leg in legs}) == 1
    is_offered = settings.legging and len(legs) <= settings.legging_max_legs
    return is_offered and not (one_side and (len(legs) > 2 or one_right)) and not order.cross


def units_on_offer(ledger, order):
    """How much of it the legs' best prices could fill now."""
    bought = shape(order.terms)
    cost = implied_cost(ledger, bought)
    if cost is None or beyond(BUY, cost, most_paid(order)) or not may_leg(ledger, order):
        return 0
    units = order.here
    for name, ratio in bought:
        series, side = ledger.series(name), BUY if ratio > 0 else SELL
        price = series.booked(-side)
        if series.event or not series.is_open or beyond(side, price, series.abbo(-side)):
            return 0
        units = min(units, sum(series.at(-side, price).values()) // abs(ratio))
    return units


class Legging(Check):
    def __init__(self, ledger):
        super().__init__(ledger)
        self.order, self.due = None, {}  # the order that is legging, and each maker's share

    def on_trade(self, trade):
        if trade.condition is not Condition.LEGGED:
            return
        maker, order = sorted(parties(self.ledger, trade), key=lambda each: len(each.terms.legs))
        if not self.due:
            self.begin(order)
        if (
            order is not self.order
            or trade.size > self.due.get(maker, 0)
            or trade.price != maker.book
        ):
            raise Finding("legging", f"{maker} gets {trade.size} at {trade.price} from {order}")
        self.due[maker] -= trade.size
        if not self.due[maker]:
            del self.due[maker]

    def begin(self, order):
        self.order, units = order, units_on_offer(self.ledger, order)
        if not units:
            raise Finding("legging", f"{order} legs, and may not")
        self.in_its_turn(order)
        for name, ratio in shape(order.terms):
            series, side = self.ledger.series(name), SELL if ratio > 0 else BUY
            shares = allocate(
                series, order, series.at(side, series.booked(side)), units * abs(ratio)
            )
            self.due |= {maker: size for maker, size in shares.items() if size}

    def in_its_turn(self, order):
        ledger, bought = self.ledger, shape(order.terms)
        if order.book is not None:
            first = max(resting(ledger, bought), key=lambda o: (most_paid(o), -o.turn))
            if first is not order:
                raise Finding("legging", f"{order} legs before {first}")
        # With ratios, or with no room between the legs' markets, two orders may have no leg prices.
        cost, bid = implied_cost(ledger, bought), implied_cost(ledger, reverse(bought))
        if any(abs(ratio) > 1 for _, ratio in bought) or bid is None or -bid >= cost - 1:
            return
        worst = cost - customer_in_the_legs(ledger, bought)
        for other in resting(ledger, reverse(bought)):
            if -most_paid(other) <= worst:
                raise Finding("legging", f"{order} legs at {cost}, past {other}")

    def on_settled(self):
        if self.due:
            raise Finding("legging", f"{self.order} leaves {next(iter(self.due))} short")
        for order in self.ledger.complex_orders.values():
            if order.book is not None and units_on_offer(self.ledger, order):
                raise Finding("legging", f"{order} rests, and could leg")
