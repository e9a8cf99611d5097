"""What pauses, route timers, exposure timers and auctions have in common.

A series runs at most one of them at a time, and so does a strategy.
"""

from typing import ClassVar, Generic

from rule515.engine.book.levels import OrderT
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross, NewOrder
from rule515.engine.model.events import EventStarted
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import NS_PER_MS, EventKind


class TimedProcess(Generic[OrderT]):
    """A series has at most one. OrderT handling knows it only through these methods."""

    kind: ClassVar[EventKind]
    rule: ClassVar[str]
    is_auction: ClassVar[bool] = False

    def __init__(self, broadcast: EventStarted, time_priority: int) -> None:
        self.broadcast = broadcast
        self.id, self.side, self.price = broadcast.event_id, broadcast.side, broadcast.price
        self.time_priority = time_priority
        self.due_ns = broadcast.time_ns + broadcast.duration_ms * NS_PER_MS
        self.orders: dict[int, OrderT] = {}  # the initiating order, and any that joined it
        self.responses: list[OrderT] = []
        self.cross: NewCross | None = None
        self.opposite_at_start: int | None = None

    @property
    def non_firm_side(self) -> int:
        return 0

    def holds(self, order: OrderT) -> bool:
        """Whether the order must stay as it is until the end."""
        return False

    def waits(self, order: OrderT) -> bool:
        """Whether one of `orders` still has a stake in it."""
        return order.counted > 0

    def goes_first(self) -> OrderT | None:
        """An order that opposite interest must fill before any other at its price."""
        return None

    def welcomes(self, order: OrderT) -> bool:
        """Whether an order on its side, which has just come to rest, joins it."""
        return False

    def ended_by(self, order: OrderT) -> Reason | None:
        """Why an order or quote that is not a response ends it early, if it does."""
        return None

    def upset(self) -> Reason | None:
        """Why the market as it now stands ends it early, if it does."""
        return None

    def conclude(self, ender: OrderT | None, is_due: bool) -> None:
        """Its last act. Its orders are then reevaluated."""

    def objection(self, response: NewOrder) -> Reason | None:
        if response.side is self.side:
            return codes.RESPONSE_SIDE.under(self.rule, self.id, self.side.name.lower())
        return None

    def first(self) -> OrderT | None:
        orders = self.orders
        while orders:
            order = next(iter(orders.values()))
            if self.waits(order):
                return order
            del orders[order.id]
        return None

    def is_spent(self) -> bool:
        return self.first() is None

    def spent(self) -> Reason:
        return codes.INTEREST_GONE.under(self.rule)

    def expired(self) -> Reason:
        return codes.TIME_UP.under(self.rule, self.broadcast.duration_ms)

    def id_if_party(self, *parties: OrderT) -> int | None:
        takes_part = any(order.is_response or self._has(order) for order in parties)
        return self.id if takes_part else None

    def _has(self, order: OrderT) -> bool:
        return order.id in self.orders and self.waits(order)
