"""Counts of what the exchange has done since it started, for /metrics."""

from collections import defaultdict

from engine.events import EventStarted, Report, Trade
from gateway.task import Applied


class Tally:
    """A listener. Plain dictionaries, since a Prometheus counter takes a lock for each step."""

    def __init__(self) -> None:
        self.commands: dict[type, int] = defaultdict(int)
        self.reports: dict[str, int] = defaultdict(int)
        self.timed_events: dict[str, int] = defaultdict(int)
        self.trades = 0
        self.contracts = 0

    def __call__(self, batch: list[Applied]) -> None:
        commands, reports = self.commands, self.reports
        for _, command, events in batch:
            commands[type(command)] += 1
            for event in events:
                if type(event) is Report:
                    reports[event.kind] += 1
                elif type(event) is Trade:
                    self.trades += 1
                    self.contracts += event.size
                elif type(event) is EventStarted:
                    self.timed_events[event.kind] += 1
