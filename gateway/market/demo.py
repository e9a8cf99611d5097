"""The demo market: a few quoted series, refilled when used up, so that a first order trades."""

from typing import Final

from rule515.engine.book.series import Series
from rule515.engine.model.commands import AwayQuotes, CancelQuotes, Command, Market, Quote, Reset
from rule515.engine.model.events import Top
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import BUY, SELL
from rule515.gateway.sequencer.task import Applied, EngineTask
from rule515.gateway.settings import Settings

FIRST_SERIES: Final = "XYZ300118C00050000"
QUOTE_ID: Final = "demo"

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


class DemoMarket:
    """It gives a series up, until the next reset, once anyone else quotes in it."""

    def __init__(self, settings: Settings, task: EngineTask) -> None:
        self._task = task
        self._is_on = settings.market == "demo"
        self._ours: set[str] = set()
        self._sent_away: dict[str, AwayQuotes] = {}
        if self._is_on:
            task.listen(self._on_batch)

    def refill(self) -> None:
        exchange = self._task.exchange
        self._ours.clear()
        for name in _BEST if self._is_on else ():
            series = exchange.series.get(name)
            quotes = [sides[0] for sides in series.quotes.values()] if series else []
            is_ours = all(quote.terms.cl_ord_id == QUOTE_ID for quote in quotes)
            if is_ours and (quotes or not (series and series.away.quotes)):
                self._ours.add(name)
                self._task.take(self._missing(name))
        self._task.commit()

    def _on_batch(self, batch: list[Applied]) -> None:
        moved: set[str] = set()
        for _, command, events in batch:
            if type(command) is Reset:
                self._ours.clear()
            elif (isinstance(command, Quote | CancelQuotes) and command.quote_id != QUOTE_ID) or (
                type(command) is AwayQuotes and command is not self._sent_away.get(command.series)
            ):
                self._ours.discard(command.series)
            moved.update(event.series for event in events if type(event) is Top)
        for name in sorted(moved & self._ours):
            for command in self._missing(name):
                self._task.submit(command)

    def _missing(self, name: str) -> list[Command]:
        exchange = self._task.exchange
        option_class = exchange.classes[parse_series(name).symbol]
        series = exchange.series.get(name)
        if option_class.state != "open" or (series and (series.event or _is_whole(series))):
            return []
        step, round_to = option_class.increments.step, option_class.increments.round
        bid, ask = round_to(_BEST[name][0], -1), round_to(_BEST[name][1], 1)
        # Stand clear of resting orders, which would else take refill after refill.
        if series and (booked := series.booked(BUY)):
            ask = max(ask, step(booked, 1))
        if series and (booked := series.booked(SELL)):
            bid = min(bid, step(booked, -1))

        def market(mpvs: int, size: int) -> Market:
            low = step(bid, -mpvs)
            return Market(low, size if low else 0, step(ask, mpvs), size)

        away = AwayQuotes(name, tuple((at, market(*place)) for at, *place in _AWAY_MARKETS))
        self._sent_away[name] = away
        quotes = [Quote("", at, QUOTE_ID, name, market(*place)) for at, *place in _MARKET_MAKERS]
        return [away, *quotes]


def _is_whole(series: Series) -> bool:
    has_away = all(series.away.best.values())
    return has_away and all(len(series.quotes.get(at, ())) == 2 for at, *_ in _MARKET_MAKERS)
