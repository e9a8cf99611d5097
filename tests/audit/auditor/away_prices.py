"""Rule 515(a): no trade is worse for either side than an away market, unless a rule allows it."""

from rule515.engine.model.vocabulary import Condition

from .check import Check, Finding
from .grid import beyond
from .trades import COMPLEX, parties


def left_behind(series, order):
    """It rests at its own price, and an away market has since moved through that price."""
    return order.book == order.limit and beyond(order.side, order.book, series.abbo(-order.side))


class AwayPrices(Check):
    def on_trade(self, trade):
        # Rule 1401(b) excepts stopped orders and complex trades. Their own checks bound them.
        if trade.condition is Condition.PRIME or trade.condition in COMPLEX:
            return
        series, both = self.ledger.series(trade.series), parties(self.ledger, trade)
        if any(order.terms.iso for order in both):  # Rule 515(g)
            return
        through = [o for o in both if beyond(o.side, trade.price, series.abbo(-o.side))]
        for order in through:
            # The ban is tested for the incoming interest; Rule 529(b)(1)(i) presumes this.
            rests_there = order.book == trade.price and left_behind(series, order)
            if not rests_there or len(through) == 2:
                away = series.abbo(-order.side)
                raise Finding("trade-through", f"{order} trades at {trade.price}; away is {away}")
