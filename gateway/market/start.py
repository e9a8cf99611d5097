"""What the CSV files named in the settings add to a sandbox."""

from dataclasses import replace
from typing import NamedTuple

from rule515.engine.model.commands import AwayQuotes, ListSeries
from rule515.gateway.common.textfile import read_text
from rule515.gateway.market.csv_files import read_away, read_series, read_sessions
from rule515.gateway.market.spreadsheet import MAX_CSV_BYTES
from rule515.gateway.settings import Settings


class StartingMarket(NamedTuple):
    """Set up at start and after each reset."""

    series: list[ListSeries]
    away: list[AwayQuotes]


def starting_market(settings: Settings) -> StartingMarket:
    classes = {option_class.symbol: option_class for option_class in settings.classes}
    series, away = settings.csv.series, settings.csv.away
    return StartingMarket(
        read_series(read_text(series, MAX_CSV_BYTES), str(series), classes) if series else [],
        read_away(read_text(away, MAX_CSV_BYTES), str(away), classes) if away else [],
    )


def with_csv_sessions(settings: Settings) -> Settings:
    path = settings.csv.sessions
    if path is None:
        return settings
    sessions = {session.name: session for session in settings.fix.sessions}
    for session in read_sessions(read_text(path), str(path), sessions):
        sessions[session.name] = session
    return replace(settings, fix=replace(settings.fix, sessions=tuple(sessions.values())))
