"""The starting market, from the CSV files. The engine lists a series of it on first use.

So a start or a reset costs nothing for a series that nobody touches. The journal holds the whole
chain once, and again only when it changes.
"""

from collections.abc import Mapping
from typing import Final

import msgspec

from rule515.engine import views
from rule515.engine.model.commands import Chain, Market
from rule515.engine.model.prices import INCREMENTS
from rule515.engine.model.symbols import parse_series
from rule515.gateway.common.errors import UsageError
from rule515.gateway.journal.records import encode
from rule515.gateway.market.start import starting_market
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.settings import Settings

_KEY: Final = "chain"
_HIDDEN: Final = "chain/hidden"  # until the next reset
_NONE: Final[Chain] = {}

_Stored = dict[str, tuple[tuple[str, Market], ...]]


class StartingChain:
    def __init__(self, settings: Settings) -> None:
        """Raises UsageError for a bad file."""
        market, limits = starting_market(settings), settings.limits
        chain: _Stored = dict.fromkeys((each.series for each in market.series), ())
        chain.update((each.series, each.markets) for each in market.away)
        if len(chain) > limits.series:
            raise UsageError(f"csv: it has more than {limits.series} series (limits.series)")
        if max(map(len, chain.values()), default=0) > limits.away_markets:
            raise UsageError(
                f"csv: a series has more than {limits.away_markets} away markets "
                "(limits.away_markets)"
            )
        self._of_files = chain
        self._is_stored = True

    def recover(self, task: EngineTask) -> None:
        """The market stays as it was. Changed files add to it now, and replace it at a reset."""
        chain, stored = self._of_files, task.kept(_KEY, msgspec.Raw)
        if bytes(stored or encode({})) != encode(chain):
            if stored:
                before = msgspec.msgpack.decode(stored, type=_Stored)
                merged = {name: quotes or chain.get(name, ()) for name, quotes in before.items()}
                chain = _fitting(chain | merged, task)
                self._is_stored = False
            if not stored or bytes(stored) != encode(chain):
                task.keep(_KEY, chain)
        task.exchange.chain = _NONE if task.kept(_HIDDEN, bool) else chain

    def reset(self, task: EngineTask, is_wanted: bool) -> None:
        """Call it in the batch of the Reset, and before it."""
        if not self._is_stored:
            task.keep(_KEY, self._of_files)
            self._is_stored = True
        task.keep(_HIDDEN, None if is_wanted else True)
        task.exchange.chain = self._of_files if is_wanted else _NONE


def changes_chain(changes: Mapping[str, bytes | None], kept: Mapping[str, bytes | None]) -> bool:
    return any(key in changes and changes[key] != kept.get(key) for key in (_KEY, _HIDDEN))


def stored_chain(kept: Mapping[str, bytes | None]) -> Chain:
    """The one in force, by what a journal has kept."""
    stored = kept.get(_KEY)
    return msgspec.msgpack.decode(stored, type=_Stored) if stored and not kept.get(_HIDDEN) else {}


def _fitting(chain: _Stored, task: EngineTask) -> _Stored:
    """Without what changed settings no longer allow."""
    classes = {view.settings.symbol: view.settings for view in views.classes(task.exchange)}

    def fits(name: str, quotes: tuple[tuple[str, Market], ...]) -> bool:
        settings = classes.get(parse_series(name).symbol)
        prices = (price for _, market in quotes for price in (market.bid, market.ask) if price)
        return settings is not None and all(map(INCREMENTS[settings.increments].allows, prices))

    return {name: quotes for name, quotes in chain.items() if fits(name, quotes)}
