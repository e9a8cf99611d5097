"""The option chain as the console shows it: one expiry of a class, a page of strikes at a time."""

import asyncio
from bisect import bisect_left
from decimal import Decimal
from typing import Annotated, Final

from fastapi import APIRouter, Path, Query, Response

from rule515.engine import views
from rule515.gateway.feed import payloads
from rule515.gateway.tools.story import Json, price_text
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.control.bodies import api_router
from rule515.gateway.web.control.classes import class_json, underlying_json
from rule515.gateway.web.pacing import json_response, paced

STRIKES_A_PAGE: Final = 60
_NAMES_AT_ONCE: Final = 2000
_RIGHTS: Final = {"call": "C", "put": "P"}


async def _by_expiry(sandbox: Backend, symbol: str) -> dict[str, list[str]]:
    """The class's series under their YYMMDD. Names are cut up: parsing them all would be slow."""
    names = views.series_names(sandbox.task.exchange)
    await asyncio.sleep(0)
    found: dict[str, list[str]] = {}
    async for start in paced(range(0, len(names), _NAMES_AT_ONCE)):
        for name in names[start : start + _NAMES_AT_ONCE]:
            if name[:-15] == symbol:
                found.setdefault(name[-15:-9], []).append(name)
    return found


def _iso(day: str) -> str:
    return f"20{day[:2]}-{day[2:4]}-{day[4:]}"


def _option(sandbox: Backend, name: str) -> Json | None:
    exchange = sandbox.task.exchange
    view = views.series_view(exchange, name, levels=0) if views.is_listed(exchange, name) else None
    if view is None:
        return None
    return {
        "series": name,
        "nbbo": payloads.quote(view.top.nbbo),
        "last": price_text(sandbox.tally.last_prices.get(name)),
        "event": view.event.kind if view.event else None,
    }


def router(sandbox: Backend) -> APIRouter:
    api = api_router("console")

    @api.get("/console/chain/{symbol}", response_model=Json)
    async def chain(
        symbol: Annotated[str, Path(pattern="^[A-Z0-9]{1,6}$")],
        expiry: str = "",
        start: Annotated[int | None, Query(ge=0)] = None,
    ) -> Response:
        """With no `start`, the page of strikes is the one around the underlying price."""
        series = await _by_expiry(sandbox, symbol)
        if not series:
            await sandbox.market.looked_at_class(symbol)
            series = await _by_expiry(sandbox, symbol)
        underlying = sandbox.market.underlying(symbol)
        days = {_iso(day): day for day in sorted(series)}
        expiry = expiry if expiry in days else next(iter(days), "")
        day = days.get(expiry, "")
        strikes = sorted({name[-8:] for name in series.get(day, ())})
        if start is None:
            money = f"{10 * underlying.price:08d}" if underlying else None
            middle = bisect_left(strikes, money) if money else len(strikes) // 2
            start = middle - STRIKES_A_PAGE // 2
        start = max(min(start, len(strikes) - STRIKES_A_PAGE), 0)
        page = {
            strike: {right: f"{symbol}{day}{letter}{strike}" for right, letter in _RIGHTS.items()}
            for strike in strikes[start : start + STRIKES_A_PAGE]
        }
        shown = (name for names in page.values() for name in names.values())
        await sandbox.market.looked_at(
            name for name in shown if views.is_listed(sandbox.task.exchange, name)
        )
        underlying = sandbox.market.underlying(symbol)  # the look may have placed it
        rows = [
            {"strike": f"{Decimal(strike) / 1000:f}"}
            | {right: _option(sandbox, name) for right, name in names.items()}
            async for strike, names in paced(page.items())
        ]
        option_class = views.class_view(sandbox.task.exchange, symbol)
        return json_response(
            {
                "option_class": class_json(option_class) if option_class else None,
                "underlying": underlying_json(underlying) if underlying else None,
                "expiries": list(days),
                "expiry": expiry,
                "start": start,
                "strike_count": len(strikes),
                "strikes": rows,
            }
        )

    return api
