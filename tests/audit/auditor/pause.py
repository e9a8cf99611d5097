"""Rule 515(c)(3): a pause starts just when an order uses up a quote alone at the NBBO."""

from typing import NamedTuple

from rule515.engine.model.vocabulary import EventKind

from .check import Check, Finding
from .grid import beyond
from .records import Order
from .trades import CONTINUOUS, maker_and_taker


class Sweep(NamedTuple):
    """An order taking all that rests at one price."""

    taker: Order
    price: int
    pauses: bool


def calls_for_a_pause(series, taker, price):
    side = taker.side
    level = [order for order in series.resting(-side) if order.book == price]
    away = series.abbo(-side)
    return (
        taker.is_lasting
        and not taker.is_market_maker
        and (taker.limit is None or beyond(side, taker.limit, price))
        and taker.here > sum(order.here for order in level)
        and any(order.quote and order.display == series.mbbo(-side) for order in level)
        and (away is None or beyond(side, away, price))
        and series.nbbo_overlap() <= 0
        and not taker.crossed_on_receipt
        and series.event is None
    )


class Pause(Check):
    sweep = None

    def on_trade(self, trade):
        if trade.condition not in CONTINUOUS:
            return
        _, taker = maker_and_taker(self.ledger, trade)
        if self.sweep is None or self.sweep[:2] != (taker, trade.price):
            self.none_is_owed()
            series = self.ledger.series(trade.series)
            self.sweep = Sweep(taker, trade.price, calls_for_a_pause(series, taker, trade.price))

    def on_event_started(self, event):
        if event.kind is not EventKind.REFRESH:
            return
        order = self.ledger.orders[event.order_id]
        if self.sweep != (order, event.price, True) or event.size != order.here:
            raise Finding("pause", f"{order} has not earned {event}")
        self.sweep = None

    def on_settled(self):
        self.none_is_owed()

    def none_is_owed(self):
        sweep, self.sweep = self.sweep, None
        if sweep and sweep.pauses:
            raise Finding("pause", f"{sweep.taker} uses up a quote at {sweep.price} with no pause")
