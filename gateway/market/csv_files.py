"""Series, FIX sessions and away quotes from CSV. A file is read whole before any of it is used."""

import re
from collections.abc import Callable, Mapping
from datetime import date
from functools import cached_property, partial
from typing import Any

from rule515.engine.model.commands import AwayQuotes, ListSeries, Market
from rule515.engine.model.prices import INCREMENTS, dollars
from rule515.engine.model.settings import ClassSettings, problems
from rule515.engine.model.symbols import Contract, parse_series
from rule515.gateway.common.errors import quoted
from rule515.gateway.common.money import cents, contracts
from rule515.gateway.market.chains import strike_mills
from rule515.gateway.market.dates import expiry, is_month_first
from rule515.gateway.market.spreadsheet import Columns, Row, read_rows
from rule515.gateway.market.terms import market_of, participant, require_class
from rule515.gateway.settings import SessionSettings
from rule515.gateway.settings.members import changed_session
from rule515.gateway.settings.values import BadSetting, annotations

Classes = Mapping[str, ClassSettings]

_STRIKE_DIGITS = re.compile(r"(?!0{8})[0-9]{8}")
_QUOTE_COLUMNS = ("bid", "bid_size", "ask", "ask_size")
_SERIES = Columns(
    ("series", "class", "expiry", "right", "strike"),
    {"symbol": "class", "expiration": "expiry", "type": "right", "putcall": "right"},
)
_AWAY = Columns(
    (*_SERIES.names, "market", *_QUOTE_COLUMNS),
    {**_SERIES.other_names, "exchange": "market", "offer": "ask", "offersize": "ask_size"},
)
_SESSIONS = Columns(
    tuple(annotations(SessionSettings)),
    {"session": "name", "sendercompid": "name"},
)


def read_series(
    text: str, source: str, classes: Classes, other_class: ClassSettings | None = None
) -> list[ListSeries]:
    """With `other_class`, a class that is not in `classes` is taken to have those settings."""
    reader = _Reader(text, source, _SERIES, classes, other_class)
    found = read_rows(text, source, _SERIES, reader.series)
    return [ListSeries(name) for name, _ in dict.fromkeys(found)]


def read_away(
    text: str, source: str, classes: Classes, other_class: ClassSettings | None = None
) -> list[AwayQuotes]:
    """The markets of one series move as one step."""
    reader = _Reader(text, source, _AWAY, classes, other_class)
    quotes: dict[str, dict[str, Market]] = {}

    def add(row: Row) -> None:
        series, increments = reader.series(row)
        name = row.read("market", participant)
        market = reader.market(row, increments)
        if quotes.setdefault(series, {}).setdefault(name, market) != market:
            raise BadSetting("market", f"{quoted(name)} has another quote in {series} above")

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


class _Reader:
    """A chain repeats its expiries, strikes and prices, so each is parsed only once."""

    def __init__(
        self,
        text: str,
        source: str,
        columns: Columns,
        classes: Classes,
        other_class: ClassSettings | None,
    ) -> None:
        self._all_rows = partial(read_rows, text, source, columns)
        self._classes = classes
        self._other_class = other_class
        self._stems: dict[tuple[str | None, ...], tuple[str, str]] = {}
        self._numbers: dict[tuple[str, ...], int] = {}

    def series(self, row: Row) -> tuple[str, str]:
        """Its name, and its class's increments."""
        get = row.cells.get
        name = get("series", "")
        key = (name[:-8], get("class"), get("expiry"), get("right"))
        if known := self._stems.get(key):
            stem, increments = known
            digits = f"{self._strike(row):08d}" if not name or get("strike") else name[-8:]
            if name[-8:] in ("", digits) and _STRIKE_DIGITS.fullmatch(digits):
                return stem + digits, increments
        contract = self._contract(row)
        option_class = self._classes.get(contract.symbol) or self._other_class
        assert option_class
        self._stems[key] = contract.name[:-8], option_class.increments
        return contract.name, option_class.increments

    def market(self, row: Row, increments: str) -> Market:
        numbers: list[int | None] = []
        for column in _QUOTE_COLUMNS:
            text = row.cells.get(column)
            number = None if text is None else self._numbers.get((column, text, increments))
            if text is not None and number is None:
                parse = _size if column.endswith("size") else partial(_price, increments)
                number = self._numbers[column, text, increments] = row.number(column, parse)
            numbers.append(number)
        return market_of(*numbers)

    def _strike(self, row: Row) -> int:
        key = ("strike", row.cells.get("strike", ""))
        if key not in self._numbers:
            self._numbers[key] = row.number("strike", strike_mills)
        return self._numbers[key]

    def _contract(self, row: Row) -> Contract:
        """From the series' name, or from its four parts. Where a row has both, they must agree."""
        has_name = "series" in row.cells
        named = row.read("series", lambda text: parse_series(text.upper())) if has_name else None
        parts: dict[str, Callable[[str], Any]] = {
            "class": partial(row.read, parse=str.upper),
            "expiry": partial(row.read, parse=self._expiry),
            "right": partial(row.read, parse=_is_call),
            "strike": partial(row.number, parse=strike_mills),
        }
        if named is None and not parts.keys() & row.cells.keys():
            raise BadSetting("series", "is empty; give it, or class, expiry, right and strike")
        contract = named or Contract._make(read(column) for column, read in parts.items())
        for (column, read), value in zip(parts.items(), contract, strict=True):
            if named and column in row.cells and read(column) != value:
                raise BadSetting(column, f"{quoted(row.cells[column])} is not that of {named.name}")
        if not self._other_class or problems(self._other_class._replace(symbol=contract.symbol)):
            require_class(contract.symbol, self._classes, "series" if named else "class")
        return contract

    def _expiry(self, text: str) -> date:
        try:
            return expiry(text)
        except ValueError:
            return expiry(text, self._is_month_first)

    @cached_property
    def _is_month_first(self) -> bool | None:
        return is_month_first(self._all_rows(lambda row: row.cells.get("expiry", "")))


def _price(increments: str, text: str) -> int:
    amount, allowed = cents(text), INCREMENTS[increments]
    if not allowed.allows(amount):
        raise ValueError(f"{text} is not a multiple of {dollars(allowed.at(amount))}")
    return amount


def _size(text: str) -> int:
    return contracts(text, least=0)


def _is_call(text: str) -> bool:
    if text.lower() not in ("c", "call", "p", "put"):
        raise ValueError(f"{quoted(text)} is not call or put")
    return text.lower().startswith("c")
