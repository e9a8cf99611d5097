"""What a class is priced from, and how that came about."""

from typing import Final, Literal, NamedTuple

from rule515.engine.model.prices import MAX_PRICE, dollars
from rule515.gateway.settings.values import BadSetting

LEAST_VOLATILITY: Final = 0.01
MOST_VOLATILITY: Final = 5.0

# `default`: a guess, made to answer a look. `order`: placed by the first order. `set`: by the user.
Source = Literal["default", "order", "set"]


class Underlying(NamedTuple):
    price: int  # in cents
    volatility: float
    source: Source


def check_underlying(price: int | None, volatility: float | None, price_key: str = "price") -> None:
    if price is not None and not 0 < price <= MAX_PRICE:
        raise BadSetting(price_key, f"must be from 0.01 to {dollars(MAX_PRICE)}")
    if volatility is not None and not LEAST_VOLATILITY <= volatility <= MOST_VOLATILITY:
        allowed = f"{LEAST_VOLATILITY} to {MOST_VOLATILITY:g}"
        raise BadSetting("volatility", f"must be from {allowed}; 30% is written 0.30")
