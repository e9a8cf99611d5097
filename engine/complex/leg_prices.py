"""Cent prices for the legs of a strategy that add up to its net price."""

from collections.abc import Callable
from typing import NamedTuple

from rule515.engine.model.prices import MAX_PRICE


class LegRange(NamedTuple):
    weight: int  # the ratio; negative for a leg that is sold
    low: int
    high: int
    is_barred: Callable[[int], bool] | None = None


def leg_prices(legs: list[LegRange], net: int) -> list[int] | None:
    """As near the middle of each range as the net price allows."""
    if any(leg.low > leg.high for leg in legs):
        return None
    prices = [leg.low if leg.high == MAX_PRICE else (leg.low + leg.high) // 2 for leg in legs]
    gap = net - sum(leg.weight * price for leg, price in zip(legs, prices, strict=True))

    # Spread the gap evenly over the legs that have room, and then let each take what it can.
    for sharers in (*range(len(legs), 0, -1), 1):
        share = abs(gap) // sharers
        for place, (weight, low, high, _) in enumerate(legs):
            move = min(share, abs(gap)) // abs(weight) * (1 if gap * weight > 0 else -1)
            price = min(max(prices[place] + move, low), high)
            gap -= weight * (price - prices[place])
            prices[place] = price

    # Ratios may leave a few cents over, and a price may be barred: search close by.
    furthest = max(abs(leg.weight) for leg in legs) + 2
    best: dict[int, tuple[int, list[int]]] = {gap: (0, [])}  # by what is still missing
    for (weight, low, high, is_barred), start in zip(legs, prices, strict=True):
        near = range(max(start - furthest, low), min(start + furthest, high) + 1)
        allowed = [price for price in near if not (is_barred and is_barred(price))]
        earlier, best = best, {}
        for missing, (moved, chosen) in earlier.items():
            for price in allowed:
                left, cost = missing - weight * (price - start), moved + abs(price - start)
                if left not in best or cost < best[left][0]:
                    best[left] = cost, [*chosen, price]
    return best[0][1] if 0 in best else None
