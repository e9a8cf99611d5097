"""Work that covers any number of orders or series, done in steps of a bounded size.

A command does the first step at once, which for all but a large market is the whole job. Each Tick
then does one more, so other clients are served in between. A sweep leaves alone the orders that
came after its command. It visits its keys in rising order, so a few numbers say how far it has
come, and it goes on from there after a restart. It also catches up, out of turn, in any series that
is about to be used: see `requests/catching_up.py`.
"""

from bisect import bisect_right
from collections.abc import Collection, Iterable
from typing import Any, ClassVar, Final, Generic, TypeVar

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.listing import Listing
from rule515.engine.book.series import Order, Series

# A step's work, counted in keys that are merely looked at. An event costs far more than that.
STEP: Final = 4000
EVENT_COST: Final = 15

RequestT = TypeVar("RequestT")


class Sweep(Generic[RequestT]):
    kind: ClassVar[str]  # it is stored

    def __init__(self, ledger: Ledger, listing: Listing, request: RequestT) -> None:
        self.ledger = ledger
        self.listing = listing
        self.request = request
        self.last_order_id = ledger.ids.order
        self.series_count = len(listing.numbered)
        self.done_through = -1
        self.caught_up: set[int] = set()  # the numbers of the series that it took out of turn
        self.count = 0  # of those that it has acted on
        self.total = 0  # of those that it will act on, where it must say
        self._keys: list[int] | None = None
        self._position = 0

    @property
    def lane(self) -> str:
        """Sweeps in one lane run one after the other. Empty: it need not wait for any."""
        return ""

    @property
    def waits_for_all(self) -> bool:
        """Whether it must follow every earlier sweep, whatever its lane."""
        return False

    def keys(self) -> Collection[int]:
        raise NotImplementedError

    def is_there(self, key: int) -> bool:
        """False for a key that `keys` would not have given, or would no longer give."""
        raise NotImplementedError

    def visit(self, key: int) -> int:
        """Returns how many events it will cause besides those that it has given."""
        raise NotImplementedError

    def is_behind_in(self, series: Series) -> bool:
        return series.number < self.series_count and series.number not in self.caught_up

    def catch_up(self, series: Series, orders: Iterable[Order]) -> None:
        """Do now what it would do in the series, whose orders these are."""
        raise NotImplementedError

    def finish(self) -> None:
        """After the last key."""

    def add_key(self, key: int) -> None:
        """While it runs, one that is higher than all the others."""
        assert self._keys is not None
        self._keys.append(key)

    def step(self, allowance: int) -> int | None:
        """Returns what is left of the allowance, or None if the sweep is not finished."""
        if self._keys is None:
            self._keys = sorted(self.keys())
            self._position = bisect_right(self._keys, self.done_through)
        keys, events = self._keys, self.ledger.reports.events
        while self._position < len(keys):
            if self.is_there(key := keys[self._position]):
                if allowance <= 0:
                    return None
                before, self.done_through = len(events), key
                allowance -= 1 + EVENT_COST * (self.visit(key) + len(events) - before)
            self._position += 1
        self.finish()
        return allowance


class OrderSweep(Sweep[RequestT]):
    """Its keys are the ids of open orders."""

    def is_there(self, key: int) -> bool:
        order = self.ledger.order_index.open.get(key) if key <= self.last_order_id else None
        return order is not None and order.series.number not in self.caught_up

    def catch_up(self, series: Series, orders: Iterable[Order]) -> None:
        keys = self.keys()
        for key in sorted({order.id for order in orders}):
            if key > self.done_through and key in keys and self.is_there(key):
                self.visit(key)
        self.caught_up.add(series.number)

    def visit(self, key: int) -> int:
        self.handle(self.ledger.order_index.open[key])
        return 0

    def handle(self, order: Order) -> None:
        raise NotImplementedError


class Sweeps:
    def __init__(self) -> None:
        self.pending: list[Sweep[Any]] = []

    def start(self, sweeps: Iterable[Sweep[Any]]) -> None:
        allowance, busy = STEP, {sweep.lane for sweep in self.pending} - {""}
        for sweep in sweeps:
            waits = sweep.lane in busy or (sweep.waits_for_all and bool(self.pending))
            left = sweep.step(allowance) if allowance > 0 and not waits else None
            if left is None:
                self.pending.append(sweep)
                allowance = allowance if waits else 0
            else:
                allowance = left

    def go_on(self) -> None:
        allowance: int | None = STEP
        while self.pending and allowance and allowance > 0:
            if (allowance := self.pending[0].step(allowance)) is not None:
                del self.pending[0]
