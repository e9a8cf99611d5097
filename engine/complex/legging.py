"""Legging: a complex order trades with the best price on each leg's own book, all legs or none."""

from typing import NamedTuple

from rule515.engine.book import fills
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.levels import Level
from rule515.engine.book.series import Order
from rule515.engine.complex import fills as complex_fills
from rule515.engine.complex.strategies import Strategy, turn
from rule515.engine.matching.allocation import allocate
from rule515.engine.model import codes
from rule515.engine.model.events import Fill
from rule515.engine.model.prices import beyond
from rule515.engine.model.symbols import right_of
from rule515.engine.model.vocabulary import Condition


class LegOffer(NamedTuple):
    net: int
    units: int
    levels: list[Level[Order]]


def offer(strategy: Strategy, side: int, limit: int | None) -> LegOffer | None:
    """What the legs' books can give an order on that side now, if anything."""
    settings = strategy.option_class.settings
    if not settings.legging or len(strategy.legs) > settings.legging_max_legs:
        return None
    net = strategy.implied(-side)
    if net is None or beyond(side, net, limit) or _is_one_way(strategy):
        return None
    levels, units = [], []
    for series, weight in strategy.legs:
        its_side = side if weight > 0 else -side
        level = series.books[-its_side].best
        # A leg that awaits a review has stale prices. Its strategies are looked at after it.
        if level is None or series.event or series.needs_review or not series.is_open:
            return None
        if series.has_expired or beyond(its_side, level.price, series.away.best[-its_side]):
            return None
        levels.append(level)
        units.append(level.size // abs(weight))
    return LegOffer(net, min(units), levels) if min(units) else None


def execute(ledger: Ledger, strategy: Strategy, order: Order, legs: LegOffer) -> None:
    size, trade_id = min(order.local_leaves, legs.units), ledger.ids.next_trade()
    price_time = strategy.option_class.price_time
    prints, makers = [], []
    for (series, weight), level in zip(strategy.legs, legs.levels, strict=True):
        ratio = abs(weight)
        for maker, part, reason in allocate(level, size * ratio, price_time, order, ratio):
            buyer, seller = (maker, order) if maker.side > 0 else (order, maker)
            prints.append(
                fills.print_trade(
                    ledger,
                    series.name,
                    buyer,
                    seller,
                    price=level.price,
                    size=part,
                    condition=Condition.LEGGED,
                )
            )
            makers.append((maker, reason))
    reason = codes.LEGGED(size, turn(order.terms, legs.net))
    complex_fills.fill(ledger, order, prints, reason, trade_id=trade_id, size=size)
    for each, (maker, reason) in zip(prints, makers, strict=True):
        fills.fill(ledger, maker, Fill(each.trade_id, each.price, each.size), reason)


def _is_one_way(strategy: Strategy) -> bool:
    """All legs on one side, unless they are one call and one put."""
    if any(weight < 0 for _, weight in strategy.shape):
        return False
    return sorted(right_of(name) for name, _ in strategy.shape) != ["C", "P"]
