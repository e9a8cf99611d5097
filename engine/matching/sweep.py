"""Rule 515(b): an order takes what rests at the best price."""

from typing import Final

from rule515.engine.book import fills
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.levels import Level
from rule515.engine.book.series import Order
from rule515.engine.matching import timed
from rule515.engine.matching.allocation import allocate
from rule515.engine.model import codes
from rule515.engine.model.prices import beyond
from rule515.engine.model.vocabulary import NS_PER_MS, Condition, Origin

EXPOSURE_MS: Final = 1000
_REGULAR: Final = Condition.REGULAR


def level_in_reach(order: Order) -> Level[Order] | None:
    level = order.series.books[-order.side].best
    return level if level and not beyond(order.side, level.price, order.reach) else None


def take(ledger: Ledger, order: Order, level: Level[Order]) -> None:
    series, price = order.series, level.price
    condition = Condition.ISO if order.terms.iso else _REGULAR
    on_offer = level.size
    for maker, size, reason in allocate(level, order.local_leaves, order.home.price_time, order):
        if maker.terms.mpid == order.terms.mpid:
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
    if series.event and series.event.is_spent():
        timed.close(ledger, series, series.event.spent())


def _check_exposure(ledger: Ledger, taker: Order, maker: Order) -> None:
    """Rule 520(b): a member meets its own agency order as principal. It is noted, not stopped."""
    agency, principal = (maker, taker) if maker.is_public_customer else (taker, maker)
    if agency.is_public_customer and principal.terms.origin is Origin.FIRM:
        since_ns = ledger.now_ns if maker.exposed_ns is None else maker.exposed_ns
        if (exposed_ms := (ledger.now_ns - since_ns) // NS_PER_MS) < EXPOSURE_MS:
            ledger.reports.note(
                taker, codes.NOT_EXPOSED(maker.terms.cl_ord_id, exposed_ms, EXPOSURE_MS)
            )
