"""Rule 515(b): an order takes what rests at the best price."""

from typing import Final

from rule515.engine.book import fills
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.levels import Level
from rule515.engine.book.series import Order
from rule515.engine.matching import timed
from rule515.engine.matching.allocation import Share, allocate
from rule515.engine.model import codes
from rule515.engine.model.prices import beyond
from rule515.engine.model.vocabulary import NS_PER_MS, Condition, Origin

EXPOSURE_MS: Final = 1000
_REGULAR: Final = Condition.REGULAR


def level_in_reach(order: Order) -> Level[Order] | None:
    level = order.series.books[-order.side].best
    return level if level and not beyond(order.side, level.price, order.reach) else None


def take(ledger: Ledger, order: Order, level: Level[Order]) -> None:
    series, event = order.series, order.series.event
    if event and (first := event.goes_first()) and first.book_price == level.price:
        serve_first(ledger, order, first, level)
    if order.local_leaves:
        shares = allocate(level, order.local_leaves, series.option_class.price_time, order)
        take_shares(ledger, order, level, shares)
    if event and event.is_spent():
        timed.close(ledger, series, event.spent())


def serve_first(ledger: Ledger, order: Order, paused: Order, level: Level[Order]) -> None:
    """Rule 515(c)(3)(i)(B) and (C): the paused order comes before all that joined it."""
    size = min(order.local_leaves, paused.local_leaves)
    take_shares(ledger, order, level, [(paused, size, codes.PAUSED_ORDER_FIRST(size))])


def take_shares(ledger: Ledger, order: Order, level: Level[Order], shares: list[Share]) -> None:
    condition = Condition.ISO if order.terms.iso else _REGULAR
    price, on_offer = level.price, level.size
    for maker, size, reason in shares:
        if maker.member is order.member and not (maker.is_customer and order.is_customer):
            _check_exposure(ledger, order, maker)
        took = codes.TOOK(size, price, on_offer)
        fills.trade(
            ledger,
            order,
            maker,
            price=price,
            size=size,
            condition=condition,
            why_taker=took,
            why_maker=reason,
        )


def _check_exposure(ledger: Ledger, taker: Order, maker: Order) -> None:
    """Rule 520(b): a member meets its own agency order as principal. It is noted, not stopped."""
    agency, principal = (maker, taker) if maker.is_public_customer else (taker, maker)
    if agency.is_public_customer and principal.terms.origin is Origin.FIRM:
        since_ns = ledger.now_ns if maker.exposed_ns is None else maker.exposed_ns
        if (exposed_ms := (ledger.now_ns - since_ns) // NS_PER_MS) < EXPOSURE_MS:
            ledger.reports.note(
                taker, codes.NOT_EXPOSED(maker.terms.cl_ord_id, exposed_ms, EXPOSURE_MS)
            )
