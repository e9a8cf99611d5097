"""Rule 515(b): an order takes what rests at the best price."""

from typing import Final

from engine import codes, timed
from engine.allocation import allocate
from engine.book import Level
from engine.floor import Floor
from engine.order import Order
from engine.prices import beyond
from engine.vocabulary import NS_PER_MS, Condition, Origin

EXPOSURE_MS: Final = 1000
_REGULAR: Final = Condition.REGULAR


def level_in_reach(order: Order) -> Level | None:
    level = order.series.books[-order.side].best
    return level if level and not beyond(order.side, level.price, order.reach) else None


def take(floor: Floor, order: Order, level: Level) -> None:
    series, price = order.series, level.price
    condition = Condition.ISO if order.terms.iso else _REGULAR
    on_offer = level.size
    for maker, size, reason in allocate(level, order.here, order.home.price_time, order):
        if maker.terms.mpid == order.terms.mpid:
            _check_exposure(floor, order, maker)
        floor.trade(order, maker, price, size, condition, codes.TOOK(size, price, on_offer), reason)
    if series.event and series.event.is_spent():
        timed.close(floor, series.event, series.event.spent())


def _check_exposure(floor: Floor, taker: Order, maker: Order) -> None:
    """Rule 520(b): a member meets its own agency order as principal. It is noted, not stopped."""
    agency, principal = (maker, taker) if maker.is_public_customer else (taker, maker)
    if agency.is_public_customer and principal.terms.origin is Origin.FIRM:
        since_ns = floor.now_ns if maker.exposed_ns is None else maker.exposed_ns
        if (exposed_ms := (floor.now_ns - since_ns) // NS_PER_MS) < EXPOSURE_MS:
            floor.note(taker, codes.NOT_EXPOSED(maker.terms.cl_ord_id, exposed_ms, EXPOSURE_MS))
