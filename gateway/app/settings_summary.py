"""The settings in force, as JSON with no secret."""

import json
from dataclasses import asdict
from typing import Any

from rule515.engine.model.prices import dollars
from rule515.gateway.app.calendar import Calendar
from rule515.gateway.app.core import clock_start_ns
from rule515.gateway.market.start import starting_market, with_csv_sessions
from rule515.gateway.settings.model import Settings


def summary(settings: Settings) -> str:
    clock_start_ns(settings)
    if settings.schedule.enabled:
        Calendar(settings.schedule)
    market = starting_market(settings)
    shown = asdict(with_csv_sessions(settings), dict_factory=_without_secrets)
    shown["classes"] = [option_class._asdict() for option_class in settings.classes]
    shown["all_classes"] = settings.all_classes._asdict()
    shown["csv"] = {
        "series": [listing.series for listing in market.series],
        "away": [
            f"{move.series} {name} {dollars(bid)} ({bid_size}) x {dollars(ask)} ({ask_size})"
            for move in market.away
            for name, (bid, bid_size, ask, ask_size) in move.markets
        ],
    }
    return json.dumps(shown, indent=2, default=str)


def _without_secrets(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    shown = dict(pairs)
    for key in shown.keys() & {"password", "token"}:
        shown[key] = "***" if shown[key] else ""
    if "@" in shown.get("url", ""):
        shown["url"] = f"{shown['url'].partition('://')[0]}://***@{shown['url'].rpartition('@')[2]}"
    return shown
