"""Theoretical values, in cents: Black and Scholes, with no interest, no dividend and no skew.

Values from one valuation offer no arbitrage, so neither do bids below and offers above them.
"""

import math
from collections.abc import Callable, Sequence
from datetime import date
from typing import Final, NamedTuple

from rule515.engine.model.prices import MAX_PRICE
from rule515.engine.model.symbols import Contract

DEFAULT_VOLATILITY: Final = 0.30

_LAST_DAY: Final = 0.25  # of a day, so that a series keeps some time value to the end
_USUAL_VOLATILITIES: Final = (DEFAULT_VOLATILITY, 0.20, 0.45, 0.15, 0.60, 0.10)
_SEARCH_STEPS: Final = tuple(0.005 * 1.25**power for power in range(36))  # in log price

Position = Sequence[tuple[Contract, int]]  # each contract with how many are bought, or sold if < 0


class Valuation(NamedTuple):
    price: int  # of the underlying, in cents
    volatility: float
    day: date

    def value(self, contract: Contract) -> float:
        strike = contract.strike_mills / 10
        years = (max((contract.expiry - self.day).days, 0) + _LAST_DAY) / 365
        deviation = self.volatility * math.sqrt(years)
        d1 = math.log(self.price / strike) / deviation + deviation / 2
        call = self.price * _normal(d1) - strike * _normal(d1 - deviation)
        return max(call if contract.is_call else call - self.price + strike, 0)

    def net_value(self, position: Position) -> float:
        return sum(weight * self.value(contract) for contract, weight in position)


def at_the_money(position: Position, day: date) -> Valuation:
    strikes = sorted(contract.strike_mills for contract, _ in position)
    middle = (strikes[len(strikes) // 2] + strikes[(len(strikes) - 1) // 2]) / 20
    return Valuation(allowed_price(middle), DEFAULT_VOLATILITY, day)


def implied_by(position: Position, price: int, day: date) -> Valuation:
    """The valuation nearest the money that gives this price, or else the one at the money."""
    middle = at_the_money(position, day)
    for near, far in zip((0.0, *_SEARCH_STEPS), _SEARCH_STEPS, strict=False):
        for volatility in _USUAL_VOLATILITIES:

            def excess(underlying: int, volatility: float = volatility) -> float:
                return Valuation(underlying, volatility, day).net_value(position) - price

            for way in (1, -1):
                ends = [allowed_price(middle.price * math.exp(way * x)) for x in (near, far)]
                if excess(ends[0]) * excess(ends[1]) <= 0:
                    return Valuation(_root(excess, min(ends), max(ends)), volatility, day)
    return middle


def allowed_price(cents: float) -> int:
    return min(max(round(cents), 1), MAX_PRICE)


def _root(function: Callable[[int], float], low: int, high: int) -> int:
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if function(low) * function(middle) <= 0 else (middle, high)
    return min(low, high, key=lambda each: abs(function(each)))


def _normal(x: float) -> float:
    return math.erfc(-x / math.sqrt(2)) / 2
