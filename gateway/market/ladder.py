"""Where each Market Maker and away market stands around a series' theoretical value."""

import math
from functools import lru_cache
from random import Random
from typing import Final

from rule515.engine.model.commands import Market
from rule515.engine.model.prices import MAX_PRICE, Increments

AWAY_MARKETS: Final = ("MKT1", "MKT2", "MKT3")
MARKET_MAKERS: Final = 3

# Each with how many MPVs it stands behind the best price, and its least and greatest size in tens.
# The best price is one Market Maker's alone, so that an order which uses it up pauses, and 100
# contracts are always within the default price protection.
_MAKER_RUNGS: Final = ((0, 2, 5), (1, 8, 12), (2, 10, 20))
_AWAY_RUNGS: Final = ((1, 2, 5), (2, 3, 8), (3, 5, 10))
_EDGE: Final = 0.01  # of the value, on each side
_LEAST_EDGE_CENTS: Final = 0.75
_MOST_EDGE_CENTS: Final = 25


def best_prices(low: float, high: float, increments: Increments) -> tuple[int, int]:
    """A bid below the value `low`, or 0, and an offer above the value `high`."""
    bid = min(max(math.floor(low - _edge(low)), 0), MAX_PRICE)
    return increments.round(bid, -1), increments.round(math.ceil(high + _edge(high)), 1)


@lru_cache(maxsize=4096)
def rungs(
    series: str, seed: int, bid: int, ask: int, increments: Increments, *, away: bool
) -> tuple[Market, ...]:
    """The quotes of the Market Makers, or of the away markets, best first."""
    draw = Random(f"{seed} {series} {away}").randint
    markets = []
    for mpvs, least, most in _AWAY_RUNGS if away else _MAKER_RUNGS:
        sides = [
            (price, 10 * draw(least, most))
            for price in (increments.step(bid, -mpvs), increments.step(ask, mpvs))
        ]
        shown = [side if 0 < side[0] <= MAX_PRICE else (0, 0) for side in sides]
        markets.append(Market(*shown[0], *shown[1]))
    return tuple(markets)


def _edge(value: float) -> float:
    return min(max(_EDGE * value, _LEAST_EDGE_CENTS), _MOST_EDGE_CENTS)
