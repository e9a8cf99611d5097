"""What the pause, the route timer, the exposure timer and the auctions have in common."""

from typing import ClassVar

from engine import codes
from engine.commands import NewCross, NewOrder
from engine.events import EventEnded, EventStarted
from engine.floor import Floor
from engine.order import Order
from engine.reasons import Reason
from engine.series import Series
from engine.vocabulary import NS_PER_MS, EventKind


class TimedEvent:
    """A series has at most one. Order handling knows it only through these methods."""

    kind: ClassVar[EventKind]
    rule: ClassVar[str]
    is_auction: ClassVar[bool] = False

    def __init__(self, series: Series, broadcast: EventStarted, turn: int) -> None:
        self.series = series
        self.broadcast = broadcast
        self.id, self.side, self.price = broadcast.event_id, broadcast.side, broadcast.price
        self.turn = turn
        self.due_ns = broadcast.time_ns + broadcast.duration_ms * NS_PER_MS
        self.orders: dict[int, Order] = {}  # the initiating order, and any that joined it
        self.responses: list[Order] = []
        self.cross: NewCross | None = None
        self.opposite_at_start: int | None = None

    @property
    def non_firm_side(self) -> int:
        return 0

    def holds(self, order: Order) -> bool:
        """Whether the order must stay as it is until the end."""
        return False

    def waits(self, order: Order) -> bool:
        """Whether one of `orders` still has a stake in it."""
        return order.counted > 0

    def welcomes(self, order: Order) -> bool:
        """Whether an order on its side, which has just come to rest, joins it."""
        return False

    def ended_by(self, order: Order) -> Reason | None:
        """Why an order or quote that is not a response ends it early, if it does."""
        return None

    def upset(self) -> Reason | None:
        """Why the market as it now stands ends it early, if it does."""
        return None

    def conclude(self, floor: Floor, ender: Order | None, is_due: bool) -> None:
        """Its last act. Its orders are then reevaluated."""

    def objection(self, response: NewOrder) -> Reason | None:
        if response.side is self.side:
            return codes.RESPONSE_SIDE.under(self.rule, self.id, self.side.name.lower())
        return None

    def first(self) -> Order | None:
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

    def id_if_party(self, *parties: Order) -> int | None:
        takes_part = any(order.is_response or self._has(order) for order in parties)
        return self.id if takes_part else None

    def _has(self, order: Order) -> bool:
        return order.id in self.orders and self.waits(order)


def start(
    floor: Floor,
    kind: type[TimedEvent],
    order: Order,
    price: int,
    duration_ms: int,
    reason: Reason,
    *,
    matched: int = 0,
    routable: int = 0,
    imbalance: int = 0,
    must_fill: int = 0,
) -> TimedEvent:
    series = order.series
    floor.last.event += 1
    what = (series.name, floor.last.event, kind.kind, order.side, order.here, price, duration_ms)
    figures = (matched, routable, imbalance, must_fill)
    broadcast = EventStarted(floor.now_ns, *what, *figures, order.id, reason)
    event = series.event = kind(series, broadcast, floor.next_turn())
    event.orders[order.id] = order
    floor.set_timer(event.due_ns, event.turn, series)
    floor.touch(series)
    floor.events.append(broadcast)
    return event


def join(floor: Floor, event: TimedEvent, order: Order) -> None:
    """The order waits for a timer that is already running."""
    if order.id not in event.orders:
        event.orders[order.id] = order
        floor.touch(event.series)
        floor.note(order, codes.JOINED.under(event.rule, event.id))


def stop(floor: Floor, event: TimedEvent, reason: Reason) -> None:
    series, order_id = event.series, event.broadcast.order_id
    series.event = None
    series.needs_review = True
    floor.touch(series)
    floor.events.append(
        EventEnded(floor.now_ns, series.name, event.id, event.kind, order_id, reason)
    )


def expire_responses(floor: Floor, event: TimedEvent) -> None:
    for response in event.responses:
        if response.leaves:
            floor.cancel(response, codes.RESPONSE_EXPIRED(response.leaves, event.id))


def close(floor: Floor, event: TimedEvent, reason: Reason) -> None:
    """End it with nothing more done."""
    stop(floor, event, reason)
    expire_responses(floor, event)
