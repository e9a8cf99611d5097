"""What the exchange has done since it started: counts for /metrics, the latest for the console."""

from collections import defaultdict, deque
from collections.abc import Iterator
from typing import Final

from rule515.engine.model.events import EventStarted, Report, Top, Trade, WasReset
from rule515.gateway.sequencer.task import Applied

KEPT_EVENTS: Final = 3000
KEPT_TICKS: Final = 500  # of each charted series
CHARTED_SERIES: Final = 16


class Ticks:
    """The latest trades of one series, and the changes in its NBBO's prices, oldest first."""

    def __init__(self) -> None:
        self.latest: deque[Top | Trade] = deque(maxlen=KEPT_TICKS)
        self._prices: tuple[int, int] | None = None

    def add(self, event: Top | Trade) -> None:
        if type(event) is Top:
            prices = event.nbbo.bid, event.nbbo.ask
            if prices == self._prices:
                return
            self._prices = prices
        self.latest.append(event)


class Tally:
    """A listener. Plain dictionaries, since a Prometheus counter takes a lock for each step."""

    def __init__(self) -> None:
        self.commands: dict[type, int] = defaultdict(int)
        self.reports: dict[str, int] = defaultdict(int)
        self.timed_events: dict[str, int] = defaultdict(int)
        self.trades = 0
        self.contracts = 0
        self.last_prices: dict[str, int] = {}
        self._latest: deque[Report | Trade] = deque(maxlen=KEPT_EVENTS)
        self._market_events: deque[Top | Trade] = deque(maxlen=KEPT_EVENTS)
        self._charted: dict[str, Ticks] = {}

    def __call__(self, batch: list[Applied]) -> None:
        commands, reports, keep = self.commands, self.reports, self._latest.append
        for applied in batch:
            commands[type(applied.command)] += 1
            for event in applied.events:
                if type(event) is Report:
                    reports[event.kind] += 1
                    keep(event)
                elif type(event) is Top:
                    self._market_events.append(event)
                    if self._charted:
                        self._chart(event)
                elif type(event) is Trade:
                    self.trades += 1
                    self.contracts += event.size
                    self.last_prices[event.series] = event.price
                    keep(event)
                    self._market_events.append(event)
                    if self._charted:
                        self._chart(event)
                elif type(event) is EventStarted:
                    self.timed_events[event.kind] += 1
                elif type(event) is WasReset:
                    for kept in (self._latest, self._market_events, self._charted):
                        kept.clear()
                    self.last_prices.clear()

    def newest_first(self) -> Iterator[Report | Trade]:
        return reversed(self._latest)

    def chart(self, series: str) -> Ticks:
        """From now on other series cannot crowd this one out, while it is among the last asked."""
        ticks = self._charted.pop(series, None)
        if ticks is None:
            ticks = Ticks()
            for event in self._market_events:
                if event.series == series:
                    ticks.add(event)
        self._charted[series] = ticks
        if len(self._charted) > CHARTED_SERIES:
            del self._charted[next(iter(self._charted))]
        return ticks

    def _chart(self, event: Top | Trade) -> None:
        if event.series in self._charted:
            self._charted[event.series].add(event)
