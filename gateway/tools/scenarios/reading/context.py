"""What earlier lines have declared, and the phrases whose meaning depends on it."""

from enum import StrEnum
from typing import Final, TypeVar

from rule515.engine.model.commands import Leg, Market, NewOrder
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import BUY, OPPOSITE, SELL, Origin, Side, TimeInForce
from rule515.gateway.common.errors import quoted
from rule515.gateway.tools.scenarios.lens import Lens
from rule515.gateway.tools.scenarios.reading.words import LineError, Words, hint
from rule515.gateway.tools.scenarios.script import DEFAULT_SERIES, DEFAULT_SESSION, TopIs, venue

Member = TypeVar("Member", bound=StrEnum)


def keyword(value: str) -> str:
    return value.replace("_", "-")


def keywords(members: type[Member]) -> dict[str, Member]:
    return {keyword(member): member for member in members}


SIDES: Final = {"buy": BUY, "sell": SELL}
TIMES_IN_FORCE: Final = keywords(TimeInForce)
ORIGINS: Final = {"customer": Origin.PRIORITY_CUSTOMER, **keywords(Origin)}


class Context:
    def __init__(self, lens: Lens, client_session: str) -> None:
        self.lens = lens
        self.client_session = client_session
        self.session = DEFAULT_SESSION  # of the line being read
        self.series = DEFAULT_SERIES
        self.aliases: dict[str, str] = {}
        self.strategies: dict[str, tuple[Leg, ...]] = {}
        self.orders: dict[str, NewOrder] = {}
        self.quoters: set[str] = set()
        self.away_markets: set[str] = set()
        self.prices: set[int] = set()  # as written, but for net prices
        self._requests = 0

    @property
    def symbol(self) -> str:
        return self.series[: -len("300621C00050000")]

    def request_id(self, purpose: str) -> str:
        self._requests += 1
        return f"{purpose}.{self._requests}"

    def declare(self, name: str, terms: NewOrder) -> None:
        if name in self.orders or name in self.quoters:
            raise LineError(
                f"the name {quoted(name)} is taken; to reuse a ClOrdID, add `id {name}`"
            )
        self.orders[name] = terms

    def order(self, words: Words) -> tuple[str, NewOrder]:
        name = words.text("the name of an order")
        if name not in self.orders:
            raise LineError(f"no earlier order is named {quoted(name)}{hint(name, self.orders)}")
        return name, self.orders[name]

    def party(self, words: Words) -> str:
        name = words.text("the name of an order or a Market Maker")
        if name not in self.orders and name not in self.quoters:
            if name in self.away_markets:
                raise LineError(
                    f"{quoted(name)} is an away market; write `via {name}` for its fill"
                )
            advice = hint(name, [*self.orders, *self.quoters])
            raise LineError(f"no earlier order or quote is named {quoted(name)}{advice}")
        return name

    def weight(self, name: str) -> int | None:
        """For a complex order, the weight of its net price."""
        return net_weight(self.orders[name].legs) if name in self.orders else None

    def side(self, words: Words) -> Side:
        side = words.choose("buy or sell", SIDES)
        return OPPOSITE[side] if self.lens.flips else side

    def price(self, words: Words, weight: int | None = None) -> int:
        return self.seen(words.cents(), weight)

    def seen(self, cents: int, weight: int | None = None) -> int:
        """A price as written, through the lens."""
        if weight is not None:
            return self.lens.price(cents, weight)
        if cents <= 0:
            return cents
        self.prices.add(cents)
        return self.lens.price(cents)

    def read_series(self, words: Words) -> str:
        """A declared name, an OCC symbol, or in quotation marks any text at all."""
        if words.is_quoted():
            return words.text("a series")
        name = words.text("a series")
        if name in self.aliases:
            return self.aliases[name]
        try:
            return parse_series(name.upper()).name
        except ValueError as error:
            raise LineError(f"{quoted(name)} is not a series: {error}") from None

    def in_series(self, words: Words) -> str:
        return self.read_series(words) if words.skip("in") else self.series

    def in_venue(self, words: Words) -> tuple[str, int | None]:
        """A series or a strategy, and for a strategy the weight of its net price."""
        if not words.skip("in"):
            return self.series, None
        if legs := words.maybe(self.strategies):
            return venue("", legs), net_weight(legs)
        return self.read_series(words), None

    def market(self, words: Words) -> Market:
        return self.top(words, "").market

    def top(self, words: Words, which: str) -> TopIs:
        """`1.00 (10) x 1.20 (10)`. A dash is an empty side, and an MBBO side may be `non-firm`."""
        bid = self._half(words, which == "mbbo")
        words.need("x")
        ask = self._half(words, which == "mbbo")
        if self.lens.flips:
            bid, ask = ask, bid
        return TopIs(which, self.series, Market(*bid[:2], *ask[:2]), bid[2], ask[2])

    def _half(self, words: Words, may_be_soft: bool) -> tuple[int, int, bool]:
        price = size = 0
        if not words.skip("-"):
            price = self.price(words)
            if not words.is_whole():
                raise words.wanted("a size", "; write a market as 1.00 (10) x 1.20 (10)")
            size = words.whole("a size")
        return price, size, not (may_be_soft and words.skip("non-firm"))


def net_weight(legs: tuple[Leg, ...]) -> int | None:
    return sum(leg.side * leg.ratio for leg in legs) if legs else None
