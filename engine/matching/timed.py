"""What the pause, the route timer, the exposure timer and the auctions have in common."""

from typing import ClassVar

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.order import Order
from rule515.engine.book.series import Series
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross, NewOrder
from rule515.engine.model.events import EventEnded, EventStarted
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import NS_PER_MS, EventKind


class TimedProcess:
    """A series has at most one. Order handling knows it only through these methods."""

    kind: ClassVar[EventKind]
    rule: ClassVar[str]
    is_auction: ClassVar[bool] = False

    def __init__(self, series: Series, broadcast: EventStarted, time_priority: int) -> None:
        self.series = series
        self.broadcast = broadcast
        self.id, self.side, self.price = broadcast.event_id, broadcast.side, broadcast.price
        self.time_priority = time_priority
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

    def conclude(self, ledger: Ledger, ender: Order | None, is_due: bool) -> None:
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
    ledger: Ledger,
    kind: type[TimedProcess],
    order: Order,
    price: int,
    duration_ms: int,
    reason: Reason,
    *,
    matched: int = 0,
    routable: int = 0,
    imbalance: int = 0,
    must_fill: int = 0,
) -> TimedProcess:
    series = order.series
    ledger.last.event += 1
    what = (
        series.name,
        ledger.last.event,
        kind.kind,
        order.side,
        order.local_leaves,
        price,
        duration_ms,
    )
    figures = (matched, routable, imbalance, must_fill)
    broadcast = EventStarted(ledger.now_ns, *what, *figures, order.id, reason)
    event = series.event = kind(series, broadcast, ledger.next_time_priority())
    event.orders[order.id] = order
    ledger.set_timer(event.due_ns, event.time_priority, series)
    ledger.touch(series)
    ledger.events.append(broadcast)
    return event


def join(ledger: Ledger, event: TimedProcess, order: Order) -> None:
    """The order waits for a timer that is already running."""
    if order.id not in event.orders:
        event.orders[order.id] = order
        ledger.touch(event.series)
        ledger.note(order, codes.JOINED.under(event.rule, event.id))


def stop(ledger: Ledger, event: TimedProcess, reason: Reason) -> None:
    series, order_id = event.series, event.broadcast.order_id
    series.event = None
    series.needs_review = True
    ledger.touch(series)
    ledger.events.append(
        EventEnded(ledger.now_ns, series.name, event.id, event.kind, order_id, reason)
    )


def expire_responses(ledger: Ledger, event: TimedProcess) -> None:
    for response in event.responses:
        if response.leaves:
            ledger.cancel(response, codes.RESPONSE_EXPIRED(response.leaves, event.id))


def close(ledger: Ledger, event: TimedProcess, reason: Reason) -> None:
    """End it with nothing more done."""
    stop(ledger, event, reason)
    expire_responses(ledger, event)
