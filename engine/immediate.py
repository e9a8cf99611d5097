"""Rule 515(e), (f) and (g): IOC orders, FOK orders and ISOs, which never rest and never route."""

from engine import codes
from engine.floor import Floor
from engine.order import Order
from engine.prices import beyond
from engine.reasons import Reason
from engine.sweep import level_in_reach, take
from engine.vocabulary import TimeInForce


def execute(floor: Floor, order: Order) -> None:
    if order.terms.time_in_force is TimeInForce.FOK:
        level = level_in_reach(order)
        if level is None or level.size < order.here:
            floor.cancel(order, codes.FILL_OR_KILL(order.here, level.size if level else 0))
            return
    while order.here and (level := level_in_reach(order)):
        take(floor, order, level)
    if order.here:
        floor.cancel(order, _why_it_stopped(order))


def _why_it_stopped(order: Order) -> Reason:
    if order.terms.iso:
        return codes.ISO_REMAINDER(order.here, order.limit)
    series, side = order.series, order.side
    price, away = series.booked(-side), series.away.best[-side]
    if price is not None and order.locks_or_crosses(price):
        if beyond(side, price, away):
            return codes.IOC_AWAY_IS_BETTER(order.here, away, price)
        return codes.PRICE_PROTECTION.under("515(e)", order.here, order.protection)
    return codes.IOC_REMAINDER(order.here)
