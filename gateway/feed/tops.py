"""The tops that the broker is owed. Only the latest of a series is sent, and numbered as it leaves.

A top that has just changed goes first. Those that are only repeated, which may be a whole chain,
follow a few at a time, and are read from the exchange as they leave.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import Final

from rule515.engine import views
from rule515.engine.model.commands import Market
from rule515.engine.model.events import Top
from rule515.engine.model.symbols import symbol_of
from rule515.engine.model.vocabulary import TradingState
from rule515.gateway.feed.link import TopMessage
from rule515.gateway.sequencer.task import EngineTask

REPEATS_IN_A_PARCEL: Final = 200

_EMPTY: Final = (Market(), Market(), Market(), True, True, TradingState.OPEN)


class Tops:
    def __init__(self, task: EngineTask) -> None:
        self._task = task
        self._seqs: dict[str, int] = {}
        self._changed: dict[str, Top] = {}
        self._repeats: dict[str, None] = {}
        self._touched: dict[str, None] = {}  # since the last reset, which must put them back
        self._chain: Mapping[str, object] = {}
        self._chain_by_class: dict[str, list[str]] | None = None

    def __bool__(self) -> bool:
        return bool(self._changed or self._repeats)

    def on_top(self, top: Top) -> None:
        self._changed[top.series] = top
        self._touched[top.series] = None

    def on_state(self, symbol: str) -> None:
        """The exchange gives no event for a series of the chain that was never used."""
        if self._chain_by_class is None:
            self._chain_by_class = defaultdict(list)
            for name in self._chain:
                self._chain_by_class[symbol_of(name)].append(name)
        names = dict.fromkeys(self._chain_by_class.get(symbol, ()) if symbol else self._chain)
        self._repeats |= names
        self._touched |= names

    def on_reset(self) -> None:
        self._touched |= self._repeats  # this way round, as the touched may be a whole chain
        self._repeats, self._touched, self._changed = self._touched, {}, {}
        self._follow_chain()

    def on_connected(self, retained: Iterable[str]) -> None:
        """Send every top again. Of `retained`, those that have no market now are sent as empty."""
        self._follow_chain()
        self._touched |= dict.fromkeys(views.series_names(self._task.exchange))
        self._repeats |= self._touched
        for name in retained:
            self._seqs.setdefault(name, 0)
            self._repeats[name] = None

    def repeat(self, names: Iterable[str]) -> None:
        self._repeats |= dict.fromkeys(names)

    def take(self, most: int) -> list[TopMessage]:
        return [*self._take_changed(most), *self._take_repeats()]

    def _take_changed(self, most: int) -> Iterator[TopMessage]:
        for name in list(islice(self._changed, most)):
            self._repeats.pop(name, None)
            yield self._numbered(self._changed.pop(name), is_listed=True)

    def _take_repeats(self) -> Iterator[TopMessage]:
        exchange, now_ns = self._task.exchange, self._task.now_ns()
        for name in list(islice(self._repeats, REPEATS_IN_A_PARCEL)):
            del self._repeats[name]
            if name in self._changed:
                continue
            top = views.top(exchange, name) if views.is_listed(exchange, name) else None
            if top and top != Top(top.time_ns, name, *_EMPTY):
                yield self._numbered(top, is_listed=True)
            elif name in self._seqs or (top and name not in self._chain):
                empty = Top(now_ns, name, *_EMPTY)
                yield self._numbered(empty, is_listed=bool(top) and name in self._touched)

    def _numbered(self, top: Top, *, is_listed: bool) -> TopMessage:
        self._seqs[top.series] = seq = self._seqs.get(top.series, 0) + 1
        return TopMessage(top.series, seq, top, is_listed)

    def _follow_chain(self) -> None:
        if (chain := self._task.exchange.chain) is not self._chain:
            self.repeat(self._chain)
            self.repeat(chain)
            self._chain, self._chain_by_class = chain, None
