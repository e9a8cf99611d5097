"""What the exchange has done since it started: counts for /metrics, the latest for the console."""

from collections import defaultdict, deque
from collections.abc import Iterator
from typing import Final

from msgspec import Struct

from rule515.engine.model.events import EventStarted, Report, Top, Trade, WasReset
from rule515.gateway.common.recent import WORTH_PACKING, Recent
from rule515.gateway.sequencer.task import Applied

KEPT_EVENTS: Final = 3000  # reports, and as many trades, and as many ticks
KEPT_TICKS: Final = 500  # of each charted series
CHARTED_SERIES: Final = 16


class NbboTick(Struct, array_like=True, tag=0, gc=False):
    series: str
    time_ns: int
    bid: int
    ask: int


class TradeTick(Struct, array_like=True, tag=1, gc=False):
    series: str
    time_ns: int
    price: int
    size: int


Tick = NbboTick | TradeTick


class Ticks:
    """The latest trades of one series, and the changes in its NBBO's prices, oldest first."""

    def __init__(self) -> None:
        self.latest: deque[Tick] = deque(maxlen=KEPT_TICKS)
        self._prices: tuple[int, int] | None = None

    def add(self, tick: Tick) -> None:
        if type(tick) is NbboTick:
            prices = tick.bid, tick.ask
            if prices == self._prices:
                return
            self._prices = prices
        self.latest.append(tick)


class Tally:
    """A listener. Plain dictionaries, since a Prometheus counter takes a lock for each step."""

    def __init__(self) -> None:
        self.commands: dict[type, int] = defaultdict(int)
        self.reports: dict[str, int] = defaultdict(int)
        self.timed_events: dict[str, int] = defaultdict(int)
        self.trades = 0
        self.contracts = 0
        self.last_prices: dict[str, int] = {}
        self._reports: Recent[Report] = Recent(Report, KEPT_EVENTS)
        self._trades: Recent[Trade] = Recent(Trade, KEPT_EVENTS)
        self._ticks: Recent[Tick] = Recent(Tick, KEPT_EVENTS)
        self._charted: dict[str, Ticks] = {}

    def __call__(self, batch: list[Applied]) -> None:
        last_reports: dict[int, Report] = {}  # the console shows no others
        ticks = self._ticks.fresh
        first_new = len(ticks)
        for applied in batch:
            self.commands[type(applied.command)] += 1
            for event in applied.events:
                if type(event) is Report:
                    self.reports[event.kind] += 1
                    last_reports.pop(event.order_id, None)
                    last_reports[event.order_id] = event
                elif type(event) is Top:
                    nbbo = event.nbbo
                    ticks.append(NbboTick(event.series, event.time_ns, nbbo.bid, nbbo.ask))
                elif type(event) is Trade:
                    self.trades += 1
                    self.contracts += event.size
                    self.last_prices[event.series] = event.price
                    self._trades.fresh.append(event)
                    ticks.append(TradeTick(event.series, event.time_ns, event.price, event.size))
                elif type(event) is EventStarted:
                    self.timed_events[event.kind] += 1
                elif type(event) is WasReset:
                    self._forget()
                    last_reports, first_new = {}, 0
        self._reports.fresh += last_reports.values()
        if self._charted:
            for tick in ticks[first_new:]:
                if tick.series in self._charted:
                    self._charted[tick.series].add(tick)
        if len(self._reports.fresh) + len(ticks) >= WORTH_PACKING:
            for recent in (self._reports, self._trades, self._ticks):
                recent.pack()

    def latest_reports(self) -> Iterator[Report]:
        """Newest first. Of an order's reports in one batch, only the last."""
        return self._reports.newest_first()

    def latest_trades(self) -> Iterator[Trade]:
        return self._trades.newest_first()

    def chart(self, series: str) -> Ticks:
        """From now on other series cannot crowd this one out, while it is among the last asked."""
        ticks = self._charted.pop(series, None)
        if ticks is None:
            ticks = Ticks()
            for tick in reversed([*self._ticks.newest_first()]):
                if tick.series == series:
                    ticks.add(tick)
        self._charted[series] = ticks
        if len(self._charted) > CHARTED_SERIES:
            del self._charted[next(iter(self._charted))]
        return ticks

    def _forget(self) -> None:
        for kept in (self._reports, self._trades, self._ticks, self._charted, self.last_prices):
            kept.clear()
