"""Reading a file's prices and sides another way: mirrored, or in nickel increments."""

from collections.abc import Collection
from fractions import Fraction
from typing import Final, NamedTuple, TypeVar

from rule515.engine.model.prices import WIDER_FROM

Price = TypeVar("Price", int, Fraction)

MIRROR: Final = "mirror"
NICKEL: Final = "nickel"
VARIANTS: Final = (MIRROR, NICKEL)


class Lens(NamedTuple):
    """Each price becomes `scale * price + offset`. A negative scale also swaps buy and sell."""

    scale: int = 1
    offset: int = 0

    @property
    def flips(self) -> bool:
        return self.scale < 0

    @property
    def widens(self) -> bool:
        return abs(self.scale) > 1

    def price(self, cents: Price, weight: int = 1) -> Price:
        """A net price holds `weight` leg prices: the ratios bought less the ratios sold."""
        return self.scale * cents + weight * self.offset


def mirror(prices: Collection[int]) -> Lens:
    """Turn the file's range of prices over. A whole number of dimes keeps each on its increment."""
    ends = min(prices, default=0) + max(prices, default=0)
    return Lens(-1, ends + -ends % 10)


def nickel(prices: Collection[int]) -> Lens | None:
    """Make each cent a nickel, just below where increments widen. None if that leaves no room."""
    lens = Lens(5, WIDER_FROM - 10 - 5 * max(prices, default=0))
    return lens if all(lens.price(price) > 0 for price in prices) else None
