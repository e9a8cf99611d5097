"""Rule 515(a): no order trades at a price worse than the ABBO.

The exceptions:

- An ISO, whose sender has swept the away markets, and the order that it meets: Rule 515(g).
- A stopped Agency Order, and those who had offered to trade with it: Rule 1401(b)(9).
- Complex orders that trade with each other.
- A resting order that an away market has since crossed, at its own price.
"""

from rule515.engine.model.vocabulary import BUY, SELL, Condition

from .check import Check, Finding
from .grid import beyond
from .trades import COMPLEX, parties


class AwayPrices(Check):
    def on_trade(self, trade):
        if trade.condition in COMPLEX:
            return
        series, both = self.ledger.series(trade.series), parties(self.ledger, trade)
        if trade.condition is Condition.PRIME and any(order.cross for order in both):
            both = [o for o in both if o.book is None and not (o.cross or o.is_response)]
        if any(order.terms.iso for order in both):
            return
        sides = {o: BUY if o.id == trade.buy_order_id else SELL for o in both}
        through = [o for o, side in sides.items() if beyond(side, trade.price, series.abbo(-side))]
        for order in through:
            rests_there = not order.terms.legs and order.book == order.limit == trade.price
            if not rests_there or len(through) == 2:
                away = series.abbo(-sides[order])
                raise Finding("trade-through", f"{order} trades at {trade.price}; away is {away}")
