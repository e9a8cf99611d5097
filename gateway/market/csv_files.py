"""Series, FIX sessions and away quotes from CSV. A file is read whole before any of it is used."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import date
from functools import partial
from typing import Any

from rule515.engine.model.commands import AwayQuotes, ListSeries, Market
from rule515.engine.model.prices import INCREMENTS, dollars
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.symbols import Contract, parse_series
from rule515.gateway.common.errors import quoted
from rule515.gateway.common.money import cents, contracts, scaled
from rule515.gateway.market.spreadsheet import Columns, Row, read_rows
from rule515.gateway.market.terms import market_of, participant, require_class
from rule515.gateway.settings import SessionSettings
from rule515.gateway.settings.members import changed_session
from rule515.gateway.settings.values import BadSetting

Classes = Mapping[str, ClassSettings]

_SERIES = Columns(
    ("series", "class", "expiry", "right", "strike"),
    {"symbol": "class", "expiration": "expiry", "type": "right", "putcall": "right"},
)
_AWAY = Columns(
    (*_SERIES.names, "market", "bid", "bid_size", "ask", "ask_size"),
    {**_SERIES.other_names, "exchange": "market", "offer": "ask", "offersize": "ask_size"},
)
_SESSIONS = Columns(
    ("name", "dialect", "password", "drop_copy", "copies"),
    {"session": "name", "sendercompid": "name"},
)


def read_series(text: str, source: str, classes: Classes) -> list[ListSeries]:
    found = read_rows(text, source, _SERIES, partial(_contract, classes=classes))
    return [ListSeries(contract.name) for contract in dict.fromkeys(found)]


def read_away(text: str, source: str, classes: Classes) -> list[AwayQuotes]:
    """The markets of one series move as one step."""
    quotes: dict[str, dict[str, Market]] = {}

    def add(row: Row) -> None:
        contract = _contract(row, classes)
        name = row.read("market", participant)
        market = _market(row, classes[contract.symbol])
        if quotes.setdefault(contract.name, {}).setdefault(name, market) != market:
            raise BadSetting("market", f"{quoted(name)} has another quote in {contract.name} above")

    read_rows(text, source, _AWAY, add)
    return [AwayQuotes(series, tuple(markets.items())) for series, markets in quotes.items()]


def read_sessions(
    text: str, source: str, known: Mapping[str, SessionSettings]
) -> list[SessionSettings]:
    """A row for a known session changes only what it fills in."""
    sessions: dict[str, SessionSettings] = {}

    def add(row: Row) -> None:
        name = row.read("name", str)
        session = changed_session(known.get(name, SessionSettings(name)), row.cells, as_text=True)
        if sessions.setdefault(name, session) != session:
            raise BadSetting("name", f"{name} has other settings above")

    read_rows(text, source, _SESSIONS, add)
    return list(sessions.values())


def _contract(row: Row, classes: Classes) -> Contract:
    """From the series' name, or from its four parts. Where a row has both, they must agree."""
    named = row.read("series", lambda s: parse_series(s.upper())) if "series" in row.cells else None
    parts: dict[str, Callable[[str], Any]] = {
        "class": partial(row.read, parse=str.upper),
        "expiry": partial(row.read, parse=_expiry),
        "right": partial(row.read, parse=_is_call),
        "strike": partial(row.number, parse=_strike_mills),
    }
    if named is None and not parts.keys() & row.cells.keys():
        raise BadSetting("series", "is empty; give it, or class, expiry, right and strike")
    contract = named or Contract._make(read(column) for column, read in parts.items())
    for (column, read), value in zip(parts.items(), contract, strict=True):
        if named and column in row.cells and read(column) != value:
            raise BadSetting(column, f"{quoted(row.cells[column])} is not that of {named.name}")
    require_class(contract.symbol, classes, "series" if named else "class")
    return contract


def _market(row: Row, option_class: ClassSettings) -> Market:
    def price(text: str) -> int:
        amount = cents(text)
        increments = INCREMENTS[option_class.increments]
        if not increments.allows(amount):
            raise ValueError(f"{text} is not a multiple of {dollars(increments.at(amount))}")
        return amount

    size = partial(contracts, least=0)
    columns: dict[str, Callable[[str], int]] = {
        "bid": price,
        "bid_size": size,
        "ask": price,
        "ask_size": size,
    }
    return market_of(*(row.number(c, columns[c]) if c in row.cells else None for c in columns))


def _is_call(text: str) -> bool:
    if text.lower() not in ("c", "call", "p", "put"):
        raise ValueError(f"{quoted(text)} is not call or put")
    return text.lower().startswith("c")


def _strike_mills(text: str) -> int:
    mills = scaled(text, 3)
    if not 0 < mills < 10**8:
        raise ValueError(f"{quoted(text)} is not from 0.001 to 99999.999")
    return mills


def _expiry(text: str) -> date:
    day_only = re.sub(r"[ T]0?0:00(:00)?Z?$", "", text)
    readings: list[tuple[str, ...]] = []
    if found := re.fullmatch(r"(20\d\d)(\d\d)(\d\d)", day_only) or re.fullmatch(
        r"(20\d\d)[-/.](\d\d?)[-/.](\d\d?)", day_only
    ):
        readings = [found.groups()]
    elif found := re.fullmatch(r"(\d\d?)[-/.](\d\d?)[-/.](20\d\d)", day_only):
        readings = [found.group(3, 1, 2), found.group(3, 2, 1)]
    dates = set()
    for reading in readings:
        with suppress(ValueError):
            dates.add(date(*map(int, reading)))
    if len(dates) != 1:
        fault = "could be day first or month first" if dates else "is not a date from 2000 to 2099"
        raise ValueError(f"{quoted(text)} {fault}; write it as YYYY-MM-DD")
    return dates.pop()
