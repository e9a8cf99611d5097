"""The page, and what it polls. The sandbox holds nothing for a tab."""

import asyncio
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Final

from fastapi import APIRouter, HTTPException, Query, Response

from rule515.engine import views
from rule515.gateway.fix.dictionary import FIELDS, MESSAGES
from rule515.gateway.tools.story import Json
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.console import activity, chain, tickets
from rule515.gateway.web.control.bodies import Body, SeriesName, api_router
from rule515.gateway.web.control.exchange import clock_json
from rule515.gateway.web.control.series import series_json
from rule515.gateway.web.pacing import json_response

if TYPE_CHECKING:
    from rule515.gateway.tools.scenarios.script import Scenario
    from rule515.gateway.web.console.stepper import Stepper

MOST_LISTED: Final = 500  # of the classes and of the series that the page offers to choose from
_STATIC: Final = Path(__file__).parent / "static"
_TYPES: Final = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_HEADERS: Final = {
    "Content-Security-Policy": "default-src 'self'; frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


class Choice(Body):
    name: str


@cache
def _files() -> dict[str, Path]:
    return {p.relative_to(_STATIC).as_posix(): p for p in _STATIC.rglob("*") if p.suffix in _TYPES}


@cache
def _scenarios() -> list[Json]:
    from rule515.gateway.tools.scenarios.library import shipped

    # Each begins with its title, and reading them whole would hold up the exchange.
    return [
        {"name": entry.name, "title": entry.text().partition("\n")[0].removeprefix("title ")}
        for entry in shipped()
    ]


def _load_scenario(name: str) -> "Scenario":
    """For a thread, as the first call imports the whole scenario language."""
    from rule515.gateway.tools.scenarios.library import shipped

    import_module("rule515.gateway.web.console.stepper")
    for entry in shipped():
        if entry.name == name:
            return entry.load()
    raise HTTPException(404, "name: there is no such shipped scenario")


class _FirstSeries:
    """Copying a whole chain's names at each poll would be slow, and the first few seldom change."""

    def __init__(self) -> None:
        self._names: list[str] = []
        self._resets = -1

    def of(self, exchange: views.Exchange) -> list[str]:
        counts = views.counts(exchange)
        if counts.resets != self._resets or len(self._names) != min(counts.series, MOST_LISTED):
            self._names, self._resets = views.series_names(exchange)[:MOST_LISTED], counts.resets
        return self._names


def _market_view(sandbox: Backend, series: str, only_series: bool) -> Json:
    exchange, wanted = sandbox.task.exchange, series if only_series else ""
    own_orders = views.open_orders(exchange, tickets.SESSION, activity.ROWS)
    return {
        "market": series_json(sandbox, series) if views.top(exchange, series) else None,
        "ticks": list(activity.ticks(sandbox, series)),
        "orders": activity.latest_orders(sandbox, wanted),
        "trades": activity.latest_trades(sandbox, wanted),
        "own_orders": [*map(activity.order_row, own_orders)],
    }


def router(sandbox: Backend) -> APIRouter:
    routes, api, task = APIRouter(include_in_schema=False), api_router("console"), sandbox.task
    stepper: Stepper | None = None
    first_series = _FirstSeries()

    @routes.get("/")
    @routes.get("/static/{name:path}")
    async def page(name: str = "index.html") -> Response:
        if (path := _files().get(name)) is None:
            raise HTTPException(404)
        return Response(path.read_bytes(), media_type=_TYPES[path.suffix], headers=_HEADERS)

    @api.get("/console", response_model=Json)
    async def overview(series: SeriesName | None = None, only_series: bool = False) -> Response:
        await sandbox.market.looked_at([series] if series else [])
        listed = first_series.of(task.exchange)
        await asyncio.sleep(0)
        exchange, background = task.exchange, sandbox.market.background
        frame = {
            "clock": clock_json(sandbox),
            "background_rate": background.settings.rate if background.flow else 0,
            "first_order_id": views.counts(exchange).order_before_reset + 1,
            "listed": listed,
            "classes": views.class_symbols(exchange)[:MOST_LISTED],
            "scenario": stepper.json() if stepper and stepper.is_current else None,
        }
        return json_response(frame | (_market_view(sandbox, series, only_series) if series else {}))

    @api.get("/console/orders", response_model=list[Json])
    async def search_orders(
        search: Annotated[str, Query(max_length=200)] = "",
        status: activity.StatusFilter = "",
        series: SeriesName | None = None,
    ) -> Response:
        await sandbox.settled()
        wanted = activity.Search(search.lower().split(), status, series or "")
        return json_response(await activity.find_orders(sandbox, wanted))

    @api.post("/console/scenario")
    async def begin_scenario(choice: Choice) -> Json:
        """Reset the exchange, stop the clock, and stand before the first step."""
        nonlocal stepper
        scenario = await asyncio.to_thread(_load_scenario, choice.name)
        from rule515.gateway.web.console.stepper import Stepper

        task.hold_clock(True)
        await sandbox.reset(market=False)
        stepper = Stepper(task, choice.name, scenario)
        return stepper.json()

    @api.post("/console/scenario/step")
    async def step_scenario() -> Json:
        if not (stepper and stepper.is_current and task.manual):
            raise HTTPException(409, "scenario: load one first; it needs the clock stopped")
        await sandbox.settled()
        stepper.step()
        return stepper.json()

    @api.get("/console/tags")
    async def tags() -> Json:
        """Each tag's name, and the names of its values."""
        found: Json = {
            tag: {
                "name": field.name,
                "values": {k: v.name.lower() for k, v in field.values.items()},
            }
            for tag, field in FIELDS.items()
        }
        found["35"]["values"] = {code: message.name for code, message in MESSAGES.items()}
        return found

    @api.get("/console/scenarios")
    async def scenarios() -> list[Json]:
        return await asyncio.to_thread(_scenarios)

    for each in (api, tickets.router(sandbox), chain.router(sandbox)):
        routes.include_router(each)
    return routes
