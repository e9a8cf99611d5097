"""The simulated away markets of one series."""

from collections.abc import Iterable
from typing import Final, NamedTuple

from rule515.engine.model.commands import AwayBehavior, Market
from rule515.engine.model.records import constructor
from rule515.engine.model.vocabulary import by_side

_market: Final = constructor(Market)


class Route(NamedTuple):
    """Contracts at a slow away market. How many it fills is settled when they are sent."""

    due_ns: int
    order_id: int
    market: str
    price: int
    size: int
    fills: int


def best_of(markets: Iterable[Market]) -> Market:
    bid = bid_size = ask = ask_size = 0
    for its_bid, its_bid_size, its_ask, its_ask_size in markets:
        if its_bid_size and its_bid >= bid:
            bid, bid_size = its_bid, its_bid_size + (bid_size if its_bid == bid else 0)
        if its_ask_size and (its_ask <= ask or not ask):
            ask, ask_size = its_ask, its_ask_size + (ask_size if its_ask == ask else 0)
    return _market(bid, bid_size, ask, ask_size)


class AwayMarkets:
    __slots__ = ("abbo", "behaviors", "best", "quotes", "routes")

    def __init__(self) -> None:
        self.quotes: dict[str, Market] = {}
        self.behaviors: dict[str, AwayBehavior] = {}
        self.routes: dict[int, Route] = {}  # by the key of each one's timer
        self.abbo = Market()
        self.best: tuple[int | None, ...] = by_side(None, None)

    @property
    def is_crossed(self) -> bool:
        return self.abbo.bid > self.abbo.ask > 0

    def show(self, markets: Iterable[tuple[str, Market]]) -> None:
        for name, market in markets:
            if market.bid_size or market.ask_size:
                self.quotes[name] = best_of([market])
            else:
                self.quotes.pop(name, None)
        self.abbo = best_of(self.quotes.values())
        self.best = by_side(self.abbo.bid or None, self.abbo.ask or None)

    def at_best(self, side: int) -> list[tuple[str, int]]:
        """Each market at the ABBO, with its size."""
        halves = ((name, *market.half(side)) for name, market in self.quotes.items())
        return [(name, size) for name, price, size in halves if price == self.best[side]]

    def hit(self, name: str, side: int, size: int) -> tuple[int, int]:
        """Send it an order. Returns the contracts that it fills and its delay in milliseconds.

        A market that fills less than it is sent has no more at that price, so its quote goes.
        """
        behavior, market = self.behaviors.get(name), self.quotes[name]
        fills = size
        if behavior and behavior.fill_at_most is not None:
            fills = min(size, behavior.fill_at_most)
        left = market.half(side)[1] - size if fills == size else 0
        shrunk = market._replace(bid_size=left) if side > 0 else market._replace(ask_size=left)
        self.show([(name, shrunk)])
        return fills, behavior.delay_ms if behavior else 0
