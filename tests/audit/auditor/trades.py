"""Each print is a buyer's fill and a seller's, within both limits, and no fill lacks a print."""

from rule515.engine.model.vocabulary import BUY, SELL, Condition, ReportKind, TimeInForce

from .check import Check, Finding
from .grid import beyond

COMPLEX = (  # between two complex orders
    Condition.COMPLEX,
    Condition.COMPLEX_CUSTOMER_CROSS,
    Condition.COMPLEX_QCC,
    Condition.COMPLEX_AUCTION,
    Condition.CPRIME,
)
CONTINUOUS = (Condition.REGULAR, Condition.ISO)


def parties(ledger, trade):
    return ledger.orders[trade.buy_order_id], ledger.orders[trade.sell_order_id]


def maker_and_taker(ledger, trade):
    """The maker rested at the trade's price. If both did, it is the one that was there first."""
    return sorted(parties(ledger, trade), key=lambda o: (o.book != trade.price, o.turn))


class Trades(Check):
    def __init__(self, ledger):
        super().__init__(ledger)
        self.last_trade_id = 0
        self.owed = []  # the fills that prints have promised

    def on_trade(self, trade):
        if trade.trade_id <= self.last_trade_id or trade.size < 1 or trade.price < 1:
            raise Finding("print", f"{trade} follows trade {self.last_trade_id}")
        self.last_trade_id = trade.trade_id
        for side, order in zip((BUY, SELL), parties(self.ledger, trade), strict=True):
            self.owed.append((order.id, side, trade.series, trade.price, trade.size))
            if not order.terms.legs and trade.size > order.here:
                raise Finding("conservation", f"{order} has {order.here} here, and trades more")

    def on_report(self, report):
        if report.kind is not ReportKind.FILL:
            return
        order, fill = self.ledger.orders[report.order_id], report.fill
        limit, cross = order.limit, order.cross
        if cross and cross.auto_match and order.terms == cross.contra:
            limit = cross.auto_match_limit
        if not fill.leg and beyond(order.side, fill.price, limit):
            raise Finding("limit price", f"{order} at {order.limit} is filled at {fill.price}")
        if order.terms.time_in_force is TimeInForce.FOK and order.fills:
            first = order.fills[0].fill.price
            if not fill.leg and fill.price != first:
                raise Finding("fill or kill", f"{order} is filled at {first} and {fill.price}")
        if fill.away_market or (order.terms.legs and not fill.leg):
            return
        traded = fill.leg or order.terms
        owed = (order.id, traded.side, traded.series, fill.price, fill.size)
        if owed not in self.owed:
            raise Finding("conservation", f"{order} has a fill with no print: {fill}")
        self.owed.remove(owed)

    def on_settled(self):
        if self.owed:
            raise Finding("conservation", f"a print with no fill: {self.owed}")
