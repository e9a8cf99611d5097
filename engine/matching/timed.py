"""Starting and stopping the timed process of a series."""

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order, Series
from rule515.engine.book.timed import TimedProcess
from rule515.engine.matching.figures import Figures
from rule515.engine.model import codes
from rule515.engine.model.events import EventEnded, EventStarted
from rule515.engine.model.reasons import Reason


class SeriesProcess(TimedProcess[Order]):
    def __init__(
        self, ledger: Ledger, series: Series, broadcast: EventStarted, time_priority: int
    ) -> None:
        super().__init__(broadcast, time_priority)
        self.ledger = ledger
        self.series = series


def start(
    ledger: Ledger,
    kind: type[SeriesProcess],
    order: Order,
    *,
    price: int,
    duration_ms: int,
    reason: Reason,
    figures: Figures,
) -> SeriesProcess:
    series = order.series
    broadcast = EventStarted(
        time_ns=ledger.now_ns,
        series=series.name,
        event_id=ledger.ids.next_event(),
        kind=kind.kind,
        side=order.side,
        size=order.local_leaves,
        price=price,
        duration_ms=duration_ms,
        matched=figures.matched,
        routable=figures.routable,
        imbalance=figures.imbalance,
        must_fill=figures.must_fill,
        order_id=order.id,
        reason=reason,
    )
    event = series.event = kind(ledger, series, broadcast, ledger.ids.next_time_priority())
    event.orders[order.id] = order
    ledger.timers.set(event.due_ns, event.time_priority, event)
    ledger.changed.mark_series(series)
    ledger.reports.emit(broadcast)
    return event


def join(ledger: Ledger, event: TimedProcess[Order], order: Order) -> None:
    """The order waits for a timer that is already running."""
    if order.id not in event.orders:
        event.orders[order.id] = order
        ledger.changed.mark_series(order.series)
        ledger.reports.note(order, codes.JOINED.under(event.rule, event.id))


def stop(ledger: Ledger, series: Series, reason: Reason) -> TimedProcess[Order]:
    """Returns the process that was running."""
    event, series.event = series.event, None
    assert event
    series.needs_review = True
    ledger.timers.cancel(event.time_priority)
    ledger.changed.mark_series(series)
    order_id = event.broadcast.order_id
    ledger.reports.emit(
        EventEnded(ledger.now_ns, series.name, event.id, event.kind, order_id, reason)
    )
    return event


def offer_responses(ledger: Ledger, event: TimedProcess[Order]) -> None:
    """What is left of them rests hidden, for as long as the command lasts."""
    for response in event.responses:
        if response.local_leaves:
            ledger.rest(response, response.reach, 0, codes.RESPONSE_OFFERED(response.reach))


def expire_responses(ledger: Ledger, event: TimedProcess[Order]) -> None:
    for response in event.responses:
        if response.leaves:
            ledger.cancel(response, codes.RESPONSE_EXPIRED(response.leaves, event.id))


def close(ledger: Ledger, series: Series, reason: Reason) -> None:
    """End it with nothing more done."""
    expire_responses(ledger, stop(ledger, series, reason))
