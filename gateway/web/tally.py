"""What the exchange has done since it started: counts for /metrics, the latest for the console."""

from collections import defaultdict, deque
from collections.abc import Iterator
from typing import Final

from rule515.engine.model.events import Event, EventStarted, Report, Trade, WasReset
from rule515.gateway.sequencer.task import Applied

KEPT_EVENTS: Final = 3000


class Tally:
    """A listener. Plain dictionaries, since a Prometheus counter takes a lock for each step."""

    def __init__(self) -> None:
        self.commands: dict[type, int] = defaultdict(int)
        self.reports: dict[str, int] = defaultdict(int)
        self.timed_events: dict[str, int] = defaultdict(int)
        self.trades = 0
        self.contracts = 0
        self._latest: deque[Report | Trade] = deque(maxlen=KEPT_EVENTS)

    def __call__(self, batch: list[Applied]) -> None:
        commands, reports, keep = self.commands, self.reports, self._latest.append
        for _, command, events in batch:
            commands[type(command)] += 1
            for event in events:
                if type(event) is Report:
                    reports[event.kind] += 1
                    keep(event)
                elif type(event) is Trade:
                    self.trades += 1
                    self.contracts += event.size
                    keep(event)
                elif type(event) is EventStarted:
                    self.timed_events[event.kind] += 1
                elif type(event) is WasReset:
                    self._latest.clear()

    def newest_first(self) -> Iterator[Event]:
        return reversed(self._latest)
