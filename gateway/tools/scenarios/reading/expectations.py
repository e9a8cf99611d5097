"""Lines that begin with `expect`."""

from collections.abc import Callable
from functools import partial
from typing import Final

import rule515.engine.model.codes  # noqa: F401  Importing the table fills CODES.
from rule515.engine.model.reasons import CODES
from rule515.engine.model.vocabulary import Condition, EventKind, RiskState, Status, TradingState
from rule515.gateway.common.errors import quoted
from rule515.gateway.tools.scenarios.reading.context import Context, keyword, keywords
from rule515.gateway.tools.scenarios.reading.words import LineError, Words, hint
from rule515.gateway.tools.scenarios.script import (
    FIGURES,
    EventIs,
    Expectation,
    OrderIs,
    Outcome,
    Resting,
    StateIs,
    TopIs,
)

_FIGURES: Final = {keyword(figure): figure for figure in FIGURES}
_EVENTS: Final = {word: str(kind) for word, kind in keywords(EventKind).items()}
_CONDITIONS: Final = keywords(Condition)
_STATUSES: Final = keywords(Status) | {"canceled": Status.CANCELLED}


def _size_at_price(words: Words, context: Context, weight: int | None = None) -> tuple[int, int]:
    size = words.whole("a size")
    words.need("@")
    return size, context.price(words, weight)


def _code(words: Words) -> str:
    """A quoted code is not looked up: it may be another release's."""
    if not words or words.is_quoted():
        return words.text("a code") if words else ""
    code = words.text("a code").upper()
    if code not in CODES and (status := _STATUSES.get(keyword(code.lower()))):
        raise LineError(
            f"{status.name} is a status, as in `expect order O1 {keyword(status)}`. A code says"
            " why, as CANCEL_REQUESTED does, and may be left out"
        )
    if code not in CODES:
        raise LineError(f"there is no reason code {quoted(code)}{hint(code, CODES)}")
    return code


def _execution(kind: str, words: Words, context: Context) -> Outcome:
    name = context.party(words)
    outcome = Outcome(kind, name, *_size_at_price(words, context, context.weight(name)))
    if kind == "fill" and words.skip("with"):
        return outcome._replace(other=context.party(words))
    if kind == "fill" and words.skip("via"):
        return outcome._replace(away=words.text("an away market"))
    return outcome


def _leg(words: Words, context: Context) -> Outcome:
    name, _ = context.order(words)
    side = context.side(words)
    size, price = _size_at_price(words, context)
    words.need("in")
    return Outcome("leg", name, size, price, side, context.read_series(words))


def _report(kind: str, words: Words, context: Context) -> Outcome:
    name = context.party(words)
    size = words.whole("a size") if kind in ("cancel", "expiry") and words.is_number() else None
    return Outcome(kind, name, size, code=_code(words))


def _refusal(words: Words, _: Context) -> Outcome:
    return Outcome("refusal", code=_code(words))


def _trade(words: Words, context: Context) -> Outcome:
    size, price = _size_at_price(words, context)
    condition = words.maybe(_CONDITIONS) or ""
    return Outcome("trade", "", size, price, series=context.in_series(words), code=condition)


def _broadcast(words: Words, context: Context) -> Outcome:
    kind = words.choose("the kind of broadcast", _EVENTS)
    side = context.side(words)
    size = words.whole("a size")
    words.need("@")
    written = words.cents()
    figures = [("duration_ms", words.duration_ms())] if words.skip("for") else []
    while figure := words.maybe(_FIGURES):
        figures.append((figure, words.whole("a size")))
    series, weight = context.in_venue(words)
    price = context.seen(written, weight)
    return Outcome("broadcast", "", size, price, side, series, code=kind, figures=tuple(figures))


def _risk(words: Words, _: Context) -> Outcome:
    mpid = words.text("an MPID")
    return Outcome("risk", mpid, code=words.choose("what it is told", keywords(RiskState)))


def _top(which: str, words: Words, context: Context) -> TopIs:
    return context.top(words, which)._replace(series=context.in_series(words))


def _event(words: Words, context: Context) -> EventIs:
    kind = words.choose("the kind of event", {"none": "none", **_EVENTS})
    return EventIs(context.in_venue(words)[0], kind)


def _state(words: Words, context: Context) -> StateIs:
    state = words.choose("a trading state", keywords(TradingState))
    return StateIs(context.in_series(words), state)


def _order(words: Words, context: Context) -> OrderIs:
    name, _ = context.order(words)
    expected = OrderIs(name, words.choose("a status", _STATUSES))
    while figure := words.maybe({word: word for word in ("cum", "leaves", "average")}):
        if figure == "cum":
            expected = expected._replace(filled=words.whole("a size"))
        elif figure == "leaves":
            expected = expected._replace(leaves=words.whole("a size"))
        else:
            weight = context.weight(name)
            average = context.lens.price(words.exact_cents(), 1 if weight is None else weight)
            expected = expected._replace(average=average)
    return expected


def _resting(words: Words, context: Context) -> Resting:
    name, _ = context.order(words)
    size, price = _size_at_price(words, context, context.weight(name))
    if words.skip("hidden"):
        return Resting(name, size, price, 0)
    return Resting(name, size, price, context.price(words) if words.skip("shown") else price)


_REPORTS: Final = (
    *("cancel", "expiry", "reject", "cancel-reject"),
    *("ack", "replace", "pending-cancel", "pending-replace", "status"),
)
_READERS: Final[dict[str, Callable[[Words, Context], Expectation]]] = {
    **{kind: partial(_execution, kind) for kind in ("fill", "bust", "correction")},
    **{kind: partial(_report, kind) for kind in _REPORTS},
    **{which: partial(_top, which) for which in ("mbbo", "abbo", "nbbo")},
    "leg": _leg,
    "refusal": _refusal,
    "trade": _trade,
    "broadcast": _broadcast,
    "risk": _risk,
    "event": _event,
    "state": _state,
    "order": _order,
    "resting": _resting,
}


def expectation(words: Words, context: Context) -> Expectation:
    return words.choose("something to expect", _READERS)(words, context)
