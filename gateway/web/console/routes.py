"""The page, and what it polls. The sandbox holds nothing for a tab."""

import secrets
from functools import cache
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Final, Literal

from fastapi import APIRouter, HTTPException, Response
from pydantic import Field

from rule515.engine import views
from rule515.engine.model.commands import Cancel, NewOrder
from rule515.engine.model.events import Report, Trade
from rule515.engine.model.vocabulary import BUY, SELL, Origin, TimeInForce
from rule515.gateway.feed import payloads
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import FIELDS, MESSAGES
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.settings import SessionSettings
from rule515.gateway.tools.story import Json, terms_json, totals_json
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.control.bodies import Body, Price, SeriesName, Size, api_router, whole
from rule515.gateway.web.control.exchange import clock_json
from rule515.gateway.web.control.series import series_json
from rule515.gateway.web.control.sessions import decoded

if TYPE_CHECKING:
    from rule515.gateway.web.console.stepper import Stepper

SESSION: Final = "CONSOLE"
ROWS: Final = 100
MOST_SERIES: Final = 500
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


class Ticket(Body):
    series: SeriesName
    side: Literal["buy", "sell"]
    size: Size
    price: Price | None = None
    time_in_force: TimeInForce = TimeInForce.DAY
    origin: Origin = Origin.PRIORITY_CUSTOMER
    protection_mpvs: Annotated[int, whole(-1, 999)] | None = None
    do_not_route: bool = False
    iso: bool = False
    cl_ord_id: Annotated[str, Field(max_length=100)] = ""
    preview: bool = False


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


def _activity(sandbox: Backend, series: str) -> Json:
    orders: dict[int, Report] = {}
    trades: list[Trade] = []
    for event in sandbox.tally.newest_first():
        if type(event) is Trade and len(trades) < ROWS and series in ("", event.series):
            trades.append(event)
        elif type(event) is Report and len(orders) < ROWS and series in ("", event.terms.series):
            orders.setdefault(event.order_id, event)
    orders.pop(0, None)
    return {
        "orders": [
            terms_json(order_id, report.terms)
            | totals_json(report.status, report.filled, report.leaves, report.notional)
            | {"time": payloads.timestamp(report.time_ns), "text": payloads.report(report)["text"]}
            for order_id, report in sorted(orders.items(), reverse=True)
        ],
        "trades": [
            payloads.trade(trade)
            | {"series": trade.series, "time": payloads.timestamp(trade.time_ns)}
            | {"order_id": str(max(trade.buy_order_id, trade.sell_order_id))}
            for trade in trades
        ],
    }


def _send(sandbox: Backend, command: NewOrder | Cancel, preview: bool = False) -> Json:
    """It takes the way of a client's message, less the socket."""
    fix = sandbox.fix
    msg_type, fields = request(command)
    header = [(49, SESSION), (56, sandbox.settings.fix.comp_id), (34, 1), (52, wire.now())]
    frame = wire.frame(msg_type, wire.join(header + fields))
    if not preview:
        session = fix.sessions.get(SESSION) or fix.add_session(SessionSettings(SESSION))
        fix.traffic.add(SESSION, True, frame)
        if isinstance(answer := session.decoder.decode(frame), Outgoing):
            fix.send_now(session, answer)
        else:
            events = [event for each in answer for event in sandbox.task.apply_now(each)]
            reports = (e for e in events if type(e) is Report and e.terms.session == SESSION)
            if report := next(reports, None):
                return {"fix": frame, "fields": decoded(frame), "report": payloads.report(report)}
    return {"fix": frame, "fields": decoded(frame), "report": None}


def router(sandbox: Backend) -> APIRouter:
    routes, api, task = APIRouter(include_in_schema=False), api_router("console"), sandbox.task
    stepper: Stepper | None = None

    @routes.get("/")
    @routes.get("/static/{name:path}")
    async def page(name: str = "index.html") -> Response:
        if (path := _files().get(name)) is None:
            raise HTTPException(404)
        return Response(path.read_bytes(), media_type=_TYPES[path.suffix], headers=_HEADERS)

    @api.get("/console")
    async def overview(series: SeriesName | None = None, only_series: bool = False) -> Json:
        exchange = task.exchange
        is_known = series and views.series_view(exchange, series, levels=0)
        return {
            "clock": clock_json(sandbox),
            "background_rate": sandbox.background.settings.rate if sandbox.background.flow else 0,
            "first_order_id": exchange.last.order_before_reset + 1,
            "listed": list(islice(exchange.series, MOST_SERIES)),
            "market": series_json(sandbox, series) if series and is_known else None,
            "scenario": stepper.json() if stepper and stepper.is_current else None,
            **(_activity(sandbox, series if only_series else "") if series else {}),
        }

    @api.post("/console/orders")
    async def send_order(ticket: Ticket) -> Json:
        exchange = await sandbox.settled()
        terms: Json = ticket.model_dump(exclude={"preview"}) | {
            "side": BUY if ticket.side == "buy" else SELL,
            "cl_ord_id": ticket.cl_ord_id or ("(new)" if ticket.preview else secrets.token_hex(4)),
        }
        view = views.series_view(exchange, ticket.series, levels=0)
        if ticket.time_in_force is TimeInForce.AOC:
            terms["event_id"] = view.event.event_id if view and view.event else 0
        return _send(sandbox, NewOrder(SESSION, SESSION, **terms), ticket.preview)

    @api.post("/console/scenario")
    async def begin_scenario(choice: Choice) -> Json:
        """Reset the exchange, stop the clock, and stand before the first step."""
        from rule515.gateway.tools.scenarios.library import shipped
        from rule515.gateway.web.console.stepper import Stepper

        nonlocal stepper
        entry = next((each for each in shipped() if each.name == choice.name), None)
        if entry is None:
            raise HTTPException(404, "name: there is no such shipped scenario")
        task.hold_clock(True)
        await sandbox.reset(market=False)
        stepper = Stepper(task, entry.name, entry.load())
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
        return _scenarios()

    routes.include_router(api)
    return routes
