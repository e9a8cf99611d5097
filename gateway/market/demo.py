"""The demo market: a few quoted series, refilled when used up, so that a first order trades."""

from typing import Final

from rule515.engine import views
from rule515.engine.model.commands import AwayQuotes, CancelQuotes, Command, Market, Quote
from rule515.engine.model.events import Top
from rule515.engine.model.prices import INCREMENTS
from rule515.engine.model.symbols import parse_series
from rule515.gateway.sequencer.edge import Edge
from rule515.gateway.sequencer.task import Applied, EngineTask
from rule515.gateway.settings import Settings

FIRST_SERIES: Final = "XYZ300118C00050000"
QUOTE_ID: Final = "demo"

_KEPT: Final = "demo"  # the series that are still ours
_BEST: Final = {
    FIRST_SERIES: (100, 110),
    "XYZ300118P00050000": (140, 150),
    "SPY300118C00500000": (1240, 1250),
    "ABC300118C00020000": (200, 220),
    "SPIKE300118C00020000": (180, 190),
}
# Each with how many MPVs it stands behind the best price, and its size.
_MARKET_MAKERS: Final = (("PLMM", 0, 10), ("LMM1", 2, 20), ("LMM2", 5, 50))
_AWAY_MARKETS: Final = (("MKT1", 4, 10), ("MKT2", 6, 20))


class DemoMarket(Edge):
    """It gives a series up, until the next reset, once anyone else quotes in it."""

    def __init__(self, settings: Settings, task: EngineTask) -> None:
        self._task = task
        self._is_on = settings.market == "demo"
        self._ours: set[str] = set()
        self._sent_away: dict[str, AwayQuotes] = {}
        if self._is_on:
            task.attach(self)
            task.listen(self._on_batch)

    def start(self) -> None:
        """Take the series that were ours before a restart, or else those that nobody quotes."""
        if not self._is_on:
            self.forget()
            return
        kept = self._task.kept(_KEPT, list[str])
        self._ours = set(filter(self._is_free, _BEST) if kept is None else kept)
        with self._task.batch():
            if kept is None:
                self._task.keep(_KEPT, sorted(self._ours))
            for name in _BEST:
                if name in self._ours:
                    self._task.take(self._missing(name))

    def forget(self) -> None:
        self._ours.clear()
        if self._task.kept(_KEPT, list[str]) is not None:
            self._task.keep(_KEPT, None)

    def report(self, batch: list[Applied]) -> None:
        """So that giving up is journaled together with the quote that caused it."""
        for applied in batch:
            command = applied.command
            if type(command) is AwayQuotes:
                is_ours = command is self._sent_away.get(command.series)
            elif type(command) is Quote or type(command) is CancelQuotes:
                is_ours = command.quote_id == QUOTE_ID
            else:
                continue
            if not is_ours and command.series in self._ours:
                self._ours.remove(command.series)
                self._task.keep(_KEPT, sorted(self._ours))

    def _on_batch(self, batch: list[Applied]) -> None:
        moved = {e.series for applied in batch for e in applied.events if type(e) is Top}
        for name in sorted(moved & self._ours):
            for command in self._missing(name):
                self._task.submit(command)

    def _is_free(self, name: str) -> bool:
        now = views.quoting(self._task.exchange, name)
        return now is None or (now.quote_ids == {QUOTE_ID} if now.quotes else not now.away)

    def _missing(self, name: str) -> list[Command]:
        option_class = views.class_view(self._task.exchange, parse_series(name).symbol)
        now = views.quoting(self._task.exchange, name)
        if not option_class or option_class.state != "open":
            return []
        if now and (now.has_event or _is_whole(now)):
            return []
        increments = INCREMENTS[option_class.settings.increments]
        step = increments.step
        bid, ask = increments.round(_BEST[name][0], -1), increments.round(_BEST[name][1], 1)
        # Stand clear of the book, whose orders would else take refill after refill.
        if book := views.series_view(self._task.exchange, name, levels=1, orders=0):
            ask = max([ask, *(step(level.price, 1) for level in book.bids)])
            bid = min([bid, *(step(level.price, -1) for level in book.asks)])

        def market(mpvs: int, size: int) -> Market:
            low = step(bid, -mpvs)
            return Market(low, size if low else 0, step(ask, mpvs), size)

        away = AwayQuotes(name, tuple((at, market(*place)) for at, *place in _AWAY_MARKETS))
        self._sent_away[name] = away
        quotes = [Quote("", at, QUOTE_ID, name, market(*place)) for at, *place in _MARKET_MAKERS]
        return [away, *quotes]


def _is_whole(now: views.Quoting) -> bool:
    away = now.away.values()
    has_away = any(each.bid_size for each in away) and any(each.ask_size for each in away)
    return has_away and all(all(now.quotes.get(at, Market())) for at, *_ in _MARKET_MAKERS)
