"""What the chains and the CSV files in the settings add to a sandbox."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypeVar

from rule515.engine.model.commands import AwayQuotes, ListSeries
from rule515.engine.model.symbols import symbol_of
from rule515.gateway.common.errors import UsageError
from rule515.gateway.common.money import cents, scaled
from rule515.gateway.common.textfile import read_text
from rule515.gateway.market.chains import chain
from rule515.gateway.market.csv_files import read_away, read_series, read_sessions
from rule515.gateway.market.spreadsheet import MAX_CSV_BYTES
from rule515.gateway.market.underlying import check_underlying
from rule515.gateway.settings import Settings
from rule515.gateway.settings.model import ChainSettings
from rule515.gateway.settings.values import BadSetting

T = TypeVar("T")


class StartingMarket(NamedTuple):
    """Set up at start and after each reset."""

    series: list[ListSeries]
    away: list[AwayQuotes]


def starting_market(settings: Settings) -> StartingMarket:
    classes = {option_class.symbol: option_class for option_class in settings.classes}
    series, away = settings.csv.series, settings.csv.away
    other = settings.all_classes if settings.market == "any" else None
    listed = read_series(_csv_text(series), str(series), classes, other) if series else []
    quoted = read_away(_csv_text(away), str(away), classes, other) if away else []
    for each in settings.chains:
        if each.expiries or each.strikes:
            with _under(each):
                listed += map(ListSeries, chain(each.symbol, each.expiries, each.strikes))
    starting_underlyings(settings)  # a bad value stops the start, and `serve --check`
    return StartingMarket(list(dict.fromkeys(listed)), quoted)


def starting_underlyings(settings: Settings) -> dict[str, tuple[int, float | None]]:
    """The price and the volatility of each class whose chain gives a price."""
    found = {}
    for each in settings.chains:
        with _under(each):
            price = _number("underlying", each.underlying, cents)
            volatility = _number("volatility", each.volatility, lambda text: scaled(text, 6) / 1e6)
            check_underlying(price, volatility, "underlying")
            if volatility and not price:
                raise BadSetting("volatility", "needs underlying as well")
        if price:
            found[each.symbol] = price, volatility
    return found


def with_csv_sessions(settings: Settings) -> Settings:
    """Under `market = "any"`, also with the classes that only the other CSV files name."""
    if settings.market == "any" and (settings.csv.series or settings.csv.away):
        series, away = starting_market(settings)
        named = {symbol_of(each.series) for each in series} | {
            symbol_of(each.series) for each in away
        }
        new = sorted(named - {each.symbol for each in settings.classes})
        added = (settings.all_classes._replace(symbol=symbol) for symbol in new)
        settings = replace(settings, classes=(*settings.classes, *added))
    path = settings.csv.sessions
    if path is None:
        return settings
    sessions = {session.name: session for session in settings.fix.sessions}
    for session in read_sessions(read_text(path, legacy=True), str(path), sessions):
        sessions[session.name] = session
    return replace(settings, fix=replace(settings.fix, sessions=tuple(sessions.values())))


def _csv_text(path: Path) -> str:
    return read_text(path, MAX_CSV_BYTES, legacy=True)


def _number(key: str, text: str, parse: Callable[[str], T]) -> T | None:
    try:
        return parse(text) if text else None
    except ValueError as error:
        raise BadSetting(key, str(error)) from None


@contextmanager
def _under(settings: ChainSettings) -> Iterator[None]:
    try:
        yield
    except BadSetting as error:
        raise UsageError(f"chains.{settings.symbol}.{error}") from None
