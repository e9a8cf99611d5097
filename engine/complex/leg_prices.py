"""Cent prices for the legs of a strategy that add up to its net price."""

from collections.abc import Callable
from typing import Final, NamedTuple

from rule515.engine.model.prices import MAX_PRICE, beyond

LARGEST_RATIO: Final = 12


class LegRange(NamedTuple):
    weight: int  # the ratio; negative for a leg that is sold
    low: int
    high: int
    is_barred: Callable[[int], bool] | None = None


class LegMarket(NamedTuple):
    """The prices at which complex orders may trade with each other. Snapshots store it."""

    legs: tuple[tuple[int, int, int], ...]  # each one's weight, and its lowest and highest price
    low: int | None  # of the net price
    high: int | None

    def prices(self, net: int) -> list[int] | None:
        return leg_prices([LegRange(*leg) for leg in self.legs], net)

    def nearest(self, side: int, offered: int, limit: int | None) -> tuple[int, list[int]] | None:
        """The best net price, and its legs, for an order with that limit against that offer."""
        best, worst = (self.low, self.high) if side > 0 else (self.high, self.low)
        first = offered if best is None or beyond(side, offered, best) else best
        # With ratios, the legs cannot make every net price, so take the nearest that they can.
        for net in range(first, first + side * 2 * LARGEST_RATIO, side):
            if beyond(side, net, limit) or beyond(side, net, worst):
                break
            if prices := self.prices(net):
                return net, prices
        return None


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
