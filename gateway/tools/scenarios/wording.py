"""Values as a scenario file spells them, for mismatches and for the writer."""

import json
import re
from fractions import Fraction
from typing import Final

from rule515.engine.model.commands import Market
from rule515.engine.model.prices import dollars
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import NS_PER_MS, Side
from rule515.gateway.tools.scenarios.reading.context import keyword
from rule515.gateway.tools.scenarios.script import (
    DEFAULT_SERIES,
    EventIs,
    Expectation,
    OrderIs,
    Outcome,
    Resting,
    StateIs,
    TopIs,
)

_BARE: Final = re.compile(r"\w[\w.:/~+-]*", re.ASCII)
# Bare, these would be taken for keywords where a name may stand.
_RESERVED: Final = frozenset({"in", "unknown", "class", "unchecked", "everywhere"})


def name(text: str) -> str:
    return text if _BARE.fullmatch(text) and text.lower() not in _RESERVED else json.dumps(text)


def side(value: Side) -> str:
    return value.name.lower()


def series(text: str) -> str:
    try:
        return text if parse_series(text).name == text else json.dumps(text)
    except ValueError:
        return json.dumps(text)


def in_series(text: str, current: str) -> str:
    return "" if text == current else f"in {series(text)}"


def duration(ns: int) -> str:
    ms, rest = divmod(ns, NS_PER_MS)
    return f"{ms}.{rest:06d}".rstrip("0").rstrip(".") + "ms"


def market(prices: Market, bid_firm: bool = True, ask_firm: bool = True) -> str:
    halves = ((*prices[:2], bid_firm), (*prices[2:], ask_firm))
    return " x ".join(
        join(f"{dollars(price)} ({size})" if price or size else "-", "" if firm else "non-firm")
        for price, size, firm in halves
    )


def join(*words: object) -> str:
    return " ".join(str(word) for word in words if word not in ("", None))


def option(word: str, text: str, unless: str = "") -> str:
    return "" if text == unless else f"{word} {name(text)}"


def expectation(expected: Expectation, current: str = DEFAULT_SERIES) -> str:
    """What follows the word `expect`."""
    match expected:
        case Outcome():
            return _outcome(expected, current)
        case TopIs(which, where, prices, bid_firm, ask_firm):
            return join(which, market(prices, bid_firm, ask_firm), in_series(where, current))
        case EventIs(where, kind):
            return join("event", keyword(kind), in_series(where, current))
        case StateIs(where, state):
            return join("state", keyword(state), in_series(where, current))
        case OrderIs(order, status, filled, leaves, average):
            figures = {"cum": filled, "leaves": leaves, "average": _average(average)}
            given = (f"{word} {figure}" for word, figure in figures.items() if figure is not None)
            return join("order", name(order), keyword(status or "has had no report"), *given)
        case Resting(order, size, book_price, display_price):
            if book_price is None:
                return f"{name(order)} is not on the book"
            shown = f"shown {dollars(display_price)}" if display_price else "hidden"
            at = f"{size} @ {dollars(book_price)}"
            return join("resting", name(order), at, "" if display_price == book_price else shown)


def _average(cents: Fraction | None) -> str | None:
    if cents is None:
        return None
    whole, rest = divmod(round(abs(cents) * 10_000), 10_000)
    return ("-" if cents < 0 else "") + dollars(whole) + f"{rest:04d}".rstrip("0")


def _outcome(outcome: Outcome, current: str) -> str:
    kind = outcome.kind
    figures = (
        f"for {number}ms" if figure == "duration_ms" else f"{keyword(figure)} {number}"
        for figure, number in outcome.figures
    )
    return join(
        kind,
        keyword(outcome.code) if kind == "broadcast" else outcome.name and name(outcome.name),
        outcome.side and side(outcome.side),
        outcome.size,
        None if outcome.price is None else f"@ {dollars(outcome.price)}",
        option("with", outcome.other),
        option("via", outcome.away),
        "" if kind == "broadcast" else keyword(outcome.code) if kind == "trade" else outcome.code,
        *figures,
        outcome.series and in_series(outcome.series, "" if kind == "leg" else current),
    )
