"""Rule 515(e), (f) and (g): IOC orders, FOK orders and ISOs, which never rest and never route."""

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order
from rule515.engine.matching.sweep import level_in_reach, take
from rule515.engine.model import codes
from rule515.engine.model.prices import beyond
from rule515.engine.model.reasons import Reason


def execute(ledger: Ledger, order: Order) -> None:
    if order.is_fill_or_kill:
        level = level_in_reach(order)
        if level is None or level.size < order.local_leaves:
            ledger.cancel(order, codes.FILL_OR_KILL(order.local_leaves, level.size if level else 0))
            return
    while order.local_leaves and (level := level_in_reach(order)):
        take(ledger, order, level)
    if order.local_leaves:
        ledger.cancel(order, _why_it_stopped(order))


def _why_it_stopped(order: Order) -> Reason:
    if order.terms.iso:
        return codes.ISO_REMAINDER(order.local_leaves, order.limit)
    series, side = order.series, order.side
    price, away = series.booked(-side), series.away.best[-side]
    if price is not None and order.locks_or_crosses(price):
        if beyond(side, price, away):
            return codes.IOC_AWAY_IS_BETTER(order.local_leaves, away, price)
        return codes.PRICE_PROTECTION.under("515(e)", order.local_leaves, order.protection)
    return codes.IOC_REMAINDER(order.local_leaves)
