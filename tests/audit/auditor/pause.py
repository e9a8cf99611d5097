"""Rule 515(c)(3): a pause starts just when an order uses up a quote alone at the NBBO.

An order that has ended an auction goes on to the leftover responses with no pause.
"""

from rule515.engine.model.vocabulary import EventKind

from .allocation import leftovers_for
from .check import Check, Finding
from .grid import beyond, tightest
from .trades import CONTINUOUS, maker_and_taker


def pause_price(series, taker, price):
    """The exhausted MBBO, which is a managed quote's displayed price. None: no pause is due."""
    side = taker.side
    level, shown, away = series.at(-side, price), series.mbbo(-side), series.abbo(-side)
    is_due = (
        taker.is_lasting
        and not taker.is_market_maker
        and any(order.quote and order.display == shown for order in level)
        and (taker.limit is None or beyond(side, taker.limit, shown))
        and taker.here > sum(level.values())
        and (away is None or beyond(side, away, shown))
        and series.nbbo_overlap() <= 0
        and not taker.crossed_on_receipt
        and series.event is None
        and not any(beyond(side, at, price) for at in leftovers_for(series, taker).values())
    )
    return tightest(side, shown, taker.protection) if is_due else None


class Pause(Check):
    def on_command(self, _command):
        self.owed = {}  # the price at which each order must pause, unless it is filled first
        self.level = None  # the taker and the price of the last trade

    def on_trade(self, trade):
        if trade.condition not in CONTINUOUS:
            return
        _, taker = maker_and_taker(self.ledger, trade)
        if taker in self.owed and beyond(taker.side, trade.price, self.owed[taker]):
            self.on_settled()
        if self.level != (taker, trade.price) and taker not in self.owed:
            self.level = taker, trade.price
            if price := pause_price(self.ledger.series(trade.series), taker, trade.price):
                self.owed[taker] = price

    def on_report(self, report):
        order = self.owed and report.fill and self.ledger.orders[report.order_id]
        if order and report.fill.size == order.here:
            self.owed.pop(order, None)

    def on_event_started(self, event):
        if event.kind is EventKind.REFRESH:
            order = self.ledger.orders[event.order_id]
            if self.owed.pop(order, None) != event.price or event.size != order.here:
                raise Finding("pause", f"{order} has not earned {event}")

    def on_settled(self):
        for order, price in self.owed.items():
            raise Finding("pause", f"{order} uses up a quote at {price} with no pause")
