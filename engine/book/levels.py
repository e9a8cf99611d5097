"""One side of a book. No change to it, and no allocation from it, walks the orders at a price."""

from bisect import bisect_left
from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from itertools import islice
from typing import Any, Final, Generic, Protocol, TypeVar

from rule515.engine.book.option_class import OptionClass
from rule515.engine.model.commands import Market
from rule515.engine.model.vocabulary import Side

_TIME_PRIORITY_BITS: Final = 48
_TIME_PRIORITY: Final = (1 << _TIME_PRIORITY_BITS) - 1
_ANY_RANK: Final = -(2**63)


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
            if len(self.orders) == 1:
                self._ranks.clear()  # a lone order needs none
            elif not 0 < len(self._ranks) <= 2 * len(self.orders) + 8:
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


# Most parts of a book are never needed, so each is made late. Until then it is one of these two.
_NOBODY: Final[Tier[Any]] = Tier(False)
_NO_ORDERS: Final[dict[int, Any]] = {}


class Level(Generic[OrderT]):
    """All that is booked at one price. In a price-time class it is all in `by_time`."""

    __slots__ = ("by_size", "by_time", "customers", "price", "quotes", "shown", "size")

    def __init__(self, price: int) -> None:
        self.price = price
        self.size = 0
        self.shown = 0  # the contracts displayed here, wherever they are booked
        self.customers = 0  # the contracts of Priority Customers
        self.by_time: Tier[OrderT] = _NOBODY
        self.by_size: Tier[OrderT] = _NOBODY
        self.quotes: dict[int, OrderT] = _NO_ORDERS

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
        "_all_shown", "_levels", "_ranks", "_top_rank", "best", "managed", "option_class", "shown",
        "shown_size", "side",
    )  # fmt: skip

    def __init__(self, side: Side, option_class: OptionClass) -> None:
        self.side = side
        self.option_class = option_class
        self.best: Level[OrderT] | None = None  # hidden prices included
        self.shown: int | None = None  # the best displayed price
        self.shown_size = 0
        self.managed: dict[int, OrderT] = _NO_ORDERS
        self._levels: list[Level[OrderT]] = []  # where something is booked or displayed, best last
        self._ranks: list[int] = []  # side times the price of each
        self._all_shown = 0  # contracts. A Strategy Book displays none
        self._top_rank = _ANY_RANK  # a change below it leaves `best` and `shown` as they are

    @property
    def price_time(self) -> bool:
        return self.option_class.price_time

    def at(self, price: int) -> Level[OrderT] | None:
        place = bisect_left(self._ranks, self.side * price)
        level = self._levels[place] if place < len(self._levels) else None
        return level if level and level.price == price and level.size else None

    def levels(self) -> Iterator[Level[OrderT]]:
        """Best first. Leave the book alone while reading them."""
        return (level for level in reversed(self._levels) if level.size)

    def displayed(self, most: int) -> tuple[tuple[int, int], ...]:
        """The best few displayed prices, each with its size."""
        shown = ((level.price, level.shown) for level in reversed(self._levels) if level.shown)
        return tuple(islice(shown, most))

    def place(self, order: OrderT, book_price: int | None, display_price: int) -> None:
        if order.counted:
            self.resize(order, 0)
        order.book_price, order.display_price = book_price, display_price
        if book_price is not None:
            self.resize(order, order.local_leaves)

    def manage(self, order: OrderT, is_managed: bool) -> None:
        order.is_managed = is_managed
        if is_managed:
            if self.managed is _NO_ORDERS:
                self.managed = {}
            self.managed[order.id] = order
        else:
            self.managed.pop(order.id, None)

    def resize(self, order: OrderT, size: int) -> None:
        price, display, before = order.book_price, order.display_price, order.counted
        assert price is not None
        order.counted, change = size, size - before
        if display and display != price:
            self._count(display, 0, change)
        level = self._count(price, change, change if display and display == price else 0)
        if not level.size:  # it stays if orders that are booked elsewhere are displayed here
            level.by_time = level.by_size = _NOBODY
            level.customers, level.quotes = 0, _NO_ORDERS
            return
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
            if level.quotes is _NO_ORDERS:
                level.quotes = {}
            level.quotes[order.time_priority] = order
        elif order.quote:
            del level.quotes[order.time_priority]

    def abandon(self) -> None:
        """Let go of every order, so that none is kept alive by a circle of references."""
        self.best = None
        self._levels.clear()
        self._ranks.clear()
        self.managed.clear()

    def _count(self, price: int, booked: int, shown: int) -> Level[OrderT]:
        """So many more contracts are booked, and displayed, at a price."""
        levels, ranks, rank = self._levels, self._ranks, self.side * price
        place = bisect_left(ranks, rank)
        if place < len(ranks) and ranks[place] == rank:
            level = levels[place]
        else:
            level = Level(price)
            levels.insert(place, level)
            ranks.insert(place, rank)
        level.size += booked
        level.shown += shown
        self._all_shown += shown
        if not (level.size or level.shown):
            del levels[place], ranks[place]
        if rank < self._top_rank:
            return level
        if levels and (top := levels[-1]).size and top.shown:
            self.best, self.shown, self.shown_size = top, top.price, top.shown
            self._top_rank = ranks[-1]
        else:
            self._find_top()
        return level

    def _find_top(self) -> None:
        """Where the best booked price is not the best displayed one."""
        self.best = self.shown = None
        self.shown_size, self._top_rank = 0, _ANY_RANK
        if self._levels:
            self.best = next(self.levels(), None)
        if self._all_shown:
            ((self.shown, self.shown_size),) = self.displayed(1)
