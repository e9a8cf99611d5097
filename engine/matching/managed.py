"""Rule 515(c)(1)(ii) and (d)(2): where an order rests, so that it never locks an away market."""

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order
from rule515.engine.model import codes


def manage(ledger: Ledger, order: Order, away: int) -> None:
    """Booked at the price that locks the away market, and displayed one MPV from it."""
    display = order.series.option_class.increments.step(away, -order.side)
    if order.is_market_maker:
        reason = codes.MANAGED.under("515(d)(2)", away, display or None)
    elif order.is_routable:
        reason = codes.AWAITS_ROUTING(away, display or None)
    else:
        reason = codes.MANAGED(away, display or None)
    ledger.rest(order, away, display, reason, managed=True)


def book_at_limit(ledger: Ledger, order: Order, limit: int) -> None:
    increments = order.series.option_class.increments
    if increments.allows(limit):
        ledger.rest(order, limit, limit, codes.BOOKED(order.local_leaves, limit))
    else:
        display = increments.round(limit, -order.side)
        ledger.rest(order, limit, display, codes.PENNY_ORDER(limit, display or None))


def await_opening(ledger: Ledger, order: Order) -> None:
    limit, increments = order.limit, order.series.option_class.increments
    display = 0 if limit is None else increments.round(limit, -order.side)
    ledger.rest(order, limit, display, codes.AWAITS_OPENING(), managed=True)
