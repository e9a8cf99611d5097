"""Prices are whole cents. Minimum Price Variations (MPVs) follow Rule 510."""

from functools import lru_cache
from typing import Final, NamedTuple

MAX_PRICE: Final = 9_999_999
MAX_SIZE: Final = 999_999
WIDER_FROM: Final = 300
_AVERAGE_PLACES: Final = 8


class Increments(NamedTuple):
    """The MPV below $3.00, and from $3.00."""

    below: int
    above: int

    def at(self, price: int) -> int:
        return self.below if price < WIDER_FROM else self.above

    def allows(self, price: int) -> bool:
        return price % (self.below if price < WIDER_FROM else self.above) == 0

    def round(self, price: int, direction: int) -> int:
        """The nearest allowed price, going up (+1) or down (-1)."""
        return price + direction * (-direction * price % self.at(price))

    def step(self, price: int, mpvs: int) -> int:
        """Move up (or down, if negative) one MPV at a time, stopping at zero."""
        below, above = self
        if mpvs == 0:
            return price
        price = self.round(price, -1 if mpvs > 0 else 1)
        narrow = WIDER_FROM // below
        rung = price // below if price < WIDER_FROM else narrow + (price - WIDER_FROM) // above
        rung = max(rung + mpvs, 0)
        return rung * below if rung < narrow else WIDER_FROM + (rung - narrow) * above


INCREMENTS: Final = {
    "penny": Increments(1, 5),
    "all-penny": Increments(1, 1),
    "standard": Increments(5, 10),
}


@lru_cache(maxsize=4096)
def dollars(cents: int) -> str:
    whole, part = divmod(abs(cents), 100)
    return f"{'-' if cents < 0 else ''}{whole}.{part:02d}"


def average_price(notional: int, size: int) -> str:
    """In dollars, rounded half up."""
    if size == 0:
        return "0"
    if notional % size == 0:
        return dollars(notional // size)
    scaled = (2 * abs(notional) * 10 ** (_AVERAGE_PLACES - 2) + size) // (2 * size)
    whole, part = divmod(scaled, 10**_AVERAGE_PLACES)
    decimals = f"{part:0{_AVERAGE_PLACES}d}".rstrip("0").ljust(2, "0")
    return f"{'-' if notional < 0 else ''}{whole}.{decimals}"


def beyond(side: int, price: int, bound: int | None) -> bool:
    """Whether `price` is higher than a buyer's bound, or lower than a seller's. None: no bound."""
    return bound is not None and side * (price - bound) > 0


def tighter(side: int, one: int | None, other: int | None) -> int | None:
    return other if one is None or beyond(side, one, other) else one


def midpoint(one: int, toward: int) -> int:
    """Half a cent goes to the second price."""
    return (one + toward + (toward > one)) // 2
