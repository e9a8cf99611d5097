"""One side of a book. No change to it, and no allocation from it, walks the orders at a price."""

from bisect import bisect_left, insort
from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from itertools import islice
from typing import Any, Final, Generic, Protocol, TypeVar

from rule515.engine.book.option_class import OptionClass
from rule515.engine.model.commands import Market
from rule515.engine.model.vocabulary import Side

_TIME_PRIORITY_BITS: Final = 48
_TIME_PRIORITY: Final = (1 << _TIME_PRIORITY_BITS) - 1


class Bookable(Protocol):
    """What a book must know of an order."""

    id: int
    time_priority: int
    local_leaves: int
    counted: int
    book_price: int | None
    display_price: int
    is_customer: bool
    is_managed: bool
    quote: Market | None

    @property
    def is_response(self) -> bool: ...


OrderT = TypeVar("OrderT", bound=Bookable)


class Tier(Generic[OrderT]):
    """Orders ranked by time, or by size and then time. Stale ranks are dropped when met."""

    __slots__ = ("_by_size", "_ranks", "orders", "size")

    def __init__(self, by_size: bool) -> None:
        self._by_size = by_size
        self._ranks: list[int] = []
        self.orders: dict[int, OrderT] = {}  # by time priority
        self.size = 0

    def change(self, order: OrderT, before: int) -> None:
        self.size += order.counted - before
        if not order.counted:
            del self.orders[order.time_priority]
        elif self._by_size or not before:
            self.orders[order.time_priority] = order
            if len(self._ranks) > 2 * len(self.orders) + 8:
                self._ranks = [self._rank(each) for each in self.orders.values()]
                heapify(self._ranks)
            else:
                heappush(self._ranks, self._rank(order))

    def leading(self, contracts: int) -> list[OrderT]:
        """In rank, all who could get any of that many contracts."""
        ranks, orders = self._ranks, self.orders
        if len(orders) == 1:
            return [*orders.values()]
        found: dict[int, OrderT] = {}
        while ranks and contracts > 0:
            rank = heappop(ranks)
            order = orders.get(rank & _TIME_PRIORITY)
            if order and rank == self._rank(order) and rank not in found:
                found[rank] = order
                contracts -= 1 if self._by_size else order.counted
        for rank in found:
            heappush(ranks, rank)
        return [*found.values()]

    def _rank(self, order: OrderT) -> int:
        return (
            order.time_priority - (order.counted << _TIME_PRIORITY_BITS)
            if self._by_size
            else order.time_priority
        )


_NOBODY: Final[Tier[Any]] = Tier(False)  # most levels need one tier or none, so it is made late


class Level(Generic[OrderT]):
    """All that is booked at one price. In a price-time class it is all in `by_time`."""

    __slots__ = ("by_size", "by_time", "customers", "price", "quotes", "size")

    def __init__(self, price: int) -> None:
        self.price = price
        self.size = 0
        self.customers = 0  # the contracts of Priority Customers
        self.by_time: Tier[OrderT] = _NOBODY
        self.by_size: Tier[OrderT] = _NOBODY
        self.quotes: dict[int, OrderT] = {}

    @property
    def has_order(self) -> bool:
        """Whether there is more here than quotes."""
        return self.size > sum(quote.counted for quote in self.quotes.values())

    def orders(self) -> list[OrderT]:
        everyone = self.by_time.orders | self.by_size.orders | self.quotes
        return [everyone[time_priority] for time_priority in sorted(everyone)]

    def earliest(self) -> OrderT:
        everyone = self.by_time.orders | self.by_size.orders | self.quotes
        return everyone[min(everyone)]

    def first(self) -> OrderT:
        """Whom Rule 514 would serve first."""
        quotes = [self.quotes[time_priority] for time_priority in sorted(self.quotes)]
        return (self.by_time.leading(1) or quotes or self.by_size.leading(1))[0]


class BookSide(Generic[OrderT]):
    __slots__ = (
        "_levels", "_ranks", "_shown", "_shown_ranks", "best", "managed", "option_class", "shown",
        "shown_size", "side",
    )  # fmt: skip

    def __init__(self, side: Side, option_class: OptionClass) -> None:
        self.side = side
        self.option_class = option_class
        self.best: Level[OrderT] | None = None  # hidden prices included
        self.shown: int | None = None  # the best displayed price
        self.shown_size = 0
        self.managed: dict[int, OrderT] = {}
        self._levels: dict[int, Level[OrderT]] = {}
        self._ranks: list[int] = []  # side times price, so the best is last
        self._shown: dict[int, int] = {}
        self._shown_ranks: list[int] = []

    @property
    def price_time(self) -> bool:
        return self.option_class.price_time

    def at(self, price: int) -> Level[OrderT] | None:
        return self._levels.get(price)

    def levels(self) -> Iterator[Level[OrderT]]:
        """Best first."""
        return (self._levels[self.side * rank] for rank in reversed(self._ranks))

    def displayed(self, most: int) -> tuple[tuple[int, int], ...]:
        """The best few displayed prices, each with its size."""
        prices = (self.side * rank for rank in islice(reversed(self._shown_ranks), most))
        return tuple((price, self._shown[price]) for price in prices)

    def place(self, order: OrderT, book_price: int | None, display_price: int) -> None:
        if order.counted:
            self.resize(order, 0)
        order.book_price, order.display_price = book_price, display_price
        if book_price is not None:
            self.resize(order, order.local_leaves)

    def manage(self, order: OrderT, is_managed: bool) -> None:
        order.is_managed = is_managed
        if is_managed:
            self.managed[order.id] = order
        else:
            self.managed.pop(order.id, None)

    def resize(self, order: OrderT, size: int) -> None:
        price, before = order.book_price, order.counted
        assert price is not None
        order.counted, change = size, size - before
        level = self._levels.get(price)
        if level is None:
            level = self._levels[price] = Level(price)
            insort(self._ranks, self.side * price)
            self.best = self._levels[self.side * self._ranks[-1]]
        level.size += change
        if order.is_customer:
            level.customers += change
        if order.is_customer or self.option_class.price_time:
            if level.by_time is _NOBODY:
                level.by_time = Tier(False)
            level.by_time.change(order, before)
        elif not order.quote:
            if level.by_size is _NOBODY:
                level.by_size = Tier(True)
            level.by_size.change(order, before)
        if order.quote and size:
            level.quotes[order.time_priority] = order
        elif order.quote:
            del level.quotes[order.time_priority]
        if not level.size:
            ranks = self._ranks
            del self._levels[price], ranks[bisect_left(ranks, self.side * price)]
            self.best = self._levels[self.side * ranks[-1]] if ranks else None
        if order.display_price:
            self._show(order.display_price, change)

    def abandon(self) -> None:
        """Let go of every order, so that none is kept alive by a circle of references."""
        self.best = None
        self._levels.clear()
        self.managed.clear()

    def _show(self, price: int, change: int) -> None:
        ranks, before = self._shown_ranks, self._shown.get(price, 0)
        if size := before + change:
            self._shown[price] = size
            if not before:
                insort(ranks, self.side * price)
                self.shown = self.side * ranks[-1]
        else:
            del self._shown[price], ranks[bisect_left(ranks, self.side * price)]
            self.shown = self.side * ranks[-1] if ranks else None
        self.shown_size = self._shown[self.shown] if self.shown else 0
