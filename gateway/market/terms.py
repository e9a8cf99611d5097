"""The words and checks that the control API, CSV files and scenarios share."""

from collections.abc import Collection
from itertools import islice

from rule515.engine.model.commands import Market
from rule515.engine.model.vocabulary import TradingState
from rule515.gateway.common.errors import quoted
from rule515.gateway.settings.values import BadSetting

MAX_NAME = 64
_CLASSES_NAMED = 20
STATES = {
    "pre-open": TradingState.PRE_OPEN,
    "open": TradingState.OPEN,
    "halt": TradingState.HALTED,
    "close": TradingState.CLOSED,
}
STATE_VERBS = {state: verb for verb, state in STATES.items()}


def participant(name: str) -> str:
    """The name of an away market or a Market Maker."""
    if not (name.strip() and len(name) <= MAX_NAME and name.isprintable()):
        raise ValueError(f"{quoted(name)} is not 1 to {MAX_NAME} printable characters")
    return name


def require_class(symbol: str, known: Collection[str], key: str = "series") -> None:
    if symbol not in known:
        some = ", ".join(islice(known, _CLASSES_NAMED))
        cure = "Add it to the settings, or start with --preset open"
        raise BadSetting(key, f"there is no class {quoted(symbol)}; there are {some}. {cure}")


def market_of(
    bid: int | None, bid_size: int | None, ask: int | None, ask_size: int | None
) -> Market:
    """A side that is left out, or whose size is 0, is empty. Raises BadSetting."""
    return Market(*_side("bid", bid, bid_size), *_side("ask", ask, ask_size))


def _side(name: str, price: int | None, size: int | None) -> tuple[int, int]:
    if size and not price:
        raise BadSetting(name, f"must be above zero, since {name}_size is {size}")
    if price and size is None:
        raise BadSetting(f"{name}_size", f"is needed with {name}")
    return (price, size) if price and size else (0, 0)
