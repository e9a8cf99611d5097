"""Rule 515(a): no order trades at a price worse than the ABBO.

The exceptions:

- An ISO, whose sender has swept the away markets, and the order that it meets: Rule 515(g).
- A stopped Agency Order, and those who had offered to trade with it: Rule 1401(b)(9).
- Complex orders that trade with each other.
- A resting order that an away market has since crossed, at its own price.
"""

from rule515.engine.model.vocabulary import Condition

from .check import Check, Finding
from .grid import beyond
from .trades import COMPLEX, parties


def left_behind(series, order):
    """It rests at its own price, and an away market has since moved through that price."""
    return order.book == order.limit and beyond(order.side, order.book, series.abbo(-order.side))


class AwayPrices(Check):
    def on_trade(self, trade):
        if trade.condition in COMPLEX:
            return
        series, both = self.ledger.series(trade.series), parties(self.ledger, trade)
        if trade.condition is Condition.PRIME and any(order.cross for order in both):
            both = [o for o in both if o.book is None and not (o.cross or o.is_response)]
        if any(order.terms.iso for order in both):
            return
        through = [o for o in both if beyond(o.side, trade.price, series.abbo(-o.side))]
        for order in through:
            rests_there = order.book == trade.price and left_behind(series, order)
            if not rests_there or len(through) == 2:
                away = series.abbo(-order.side)
                raise Finding("trade-through", f"{order} trades at {trade.price}; away is {away}")
