"""A series or a strategy runs one timed event at a time, for its period, and each one ends."""

from rule515.engine.model.commands import Leg
from rule515.engine.model.vocabulary import NS_PER_MS, EventKind

from .check import Check, Finding

PERIODS = {
    EventKind.REFRESH: "pause_ms",
    EventKind.ROUTE: "route_timer_ms",
    EventKind.EXPOSURE: "exposure_ms",
    EventKind.PRIME: "response_period_ms",
    EventKind.SOLICITATION: "response_period_ms",
    EventKind.CPRIME: "response_period_ms",
    EventKind.COMPLEX_AUCTION: "complex_auction_ms",
}


def deadline(event):
    return event.time_ns + event.duration_ms * NS_PER_MS


class Timers(Check):
    last_event_id = 0

    def on_event_started(self, event):
        series, running = self.ledger.series(event.series), self.ledger.event_for(event)
        if running or not series.is_open or event.event_id <= self.last_event_id:
            raise Finding("timer", f"{event} starts beside {running}")
        self.last_event_id = event.event_id
        if event.duration_ms != getattr(series.settings, PERIODS[event.kind]):
            raise Finding("timer", f"a {event.kind} event is to run {event.duration_ms} ms")
        order = self.ledger.orders[event.order_id]
        legs = tuple(Leg(*leg[:3]) for leg in order.terms.legs)
        described = order.side, order.terms.series, legs
        if (event.side, event.series, event.legs) != described or order.ended:
            raise Finding("timer", f"{event} does not describe {order}")

    def on_event_ended(self, event):
        running = self.ledger.event_for(event)
        if running is None or (running.event_id, running.kind) != (event.event_id, event.kind):
            raise Finding("timer", f"{event} ends, and {running} was running")

    def on_settled(self):
        ledger = self.ledger
        for event in (*ledger.running.values(), *ledger.strategy_events.values()):
            if deadline(event) <= ledger.now_ns or not ledger.series(event.series).is_open:
                raise Finding("timer", f"{event.kind} event {event.event_id} has not ended")
