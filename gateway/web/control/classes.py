"""Routes for option classes: their settings, their state, their underlying and their chain."""

from datetime import date
from typing import Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Response
from pydantic import Field

from rule515.engine import views
from rule515.engine.model.commands import Configure, ExpireSeries, SetState
from rule515.engine.model.prices import dollars
from rule515.gateway.common.errors import quoted
from rule515.gateway.market.terms import STATES
from rule515.gateway.market.underlying import Underlying
from rule515.gateway.settings.members import changed_class
from rule515.gateway.tools.story import Json
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.control.bodies import Body, Items, Price, Volatility, api_router
from rule515.gateway.web.control.refusals import raise_if_refused
from rule515.gateway.web.pacing import encoded, json_response

Action = Literal["pre-open", "open", "halt", "close"]


class Expiry(Body):
    last_day: Annotated[date, Field(ge=date(2000, 1, 1), le=date(2099, 12, 31))]
    symbol: Annotated[str, Field(alias="class")] = ""


class UnderlyingBody(Body):
    """What is left out stays as it is."""

    price: Price | None = None
    volatility: Volatility | None = None


class ChainBody(Body):
    """Each is a list, or text with commas. A strike may be a range, as in `150-220/5`."""

    expiries: Items
    strikes: Items


def underlying_json(underlying: Underlying) -> Json:
    whole, _, part = f"{underlying.volatility:.6f}".rstrip("0").partition(".")
    volatility = f"{whole}.{part:0<2}"
    return {
        "price": dollars(underlying.price),
        "volatility": volatility,
        "source": underlying.source,
    }


def class_json(option_class: views.ClassView) -> Json:
    return option_class.settings._asdict() | {"state": option_class.state}


def known_class(sandbox: Backend, symbol: str, field: str = "class") -> views.ClassView:
    """With `market = "any"` a class that is not known yet is listed."""
    if views.class_view(sandbox.task.exchange, symbol) is None:
        sandbox.market.list_class(symbol)
    exchange = sandbox.task.exchange
    if found := views.class_view(exchange, symbol):
        return found
    known = ", ".join(views.class_symbols(exchange)[:20])
    name = symbol if symbol.isalnum() and len(symbol) <= 6 else quoted(symbol)
    raise HTTPException(
        404,
        f"{field}: there is no class {name}; there are {known}."
        " Add it with PATCH /api/classes/{class}, or start with --preset open",
    )


def router(sandbox: Backend) -> APIRouter:
    api, task = api_router("classes"), sandbox.task

    @api.get("/classes", response_model=list[Json])
    async def classes() -> Response:
        listed = list(views.classes(await sandbox.settled()))
        return json_response(await encoded(listed, class_json))

    @api.get("/classes/{symbol}")
    async def one_class(symbol: str) -> Json:
        await sandbox.settled()
        return class_json(known_class(sandbox, symbol))

    @api.patch("/classes/{symbol}")
    async def configure(symbol: str, changes: dict[str, Any]) -> Json:
        """Add a class or change its settings, until the next reset."""
        known = views.class_view(await sandbox.settled(), symbol)
        base = known.settings if known else sandbox.market.class_settings(symbol)
        settings = changed_class(base, changes)
        raise_if_refused("class", await task.call(Configure(settings)))
        return class_json(known_class(sandbox, symbol))

    @api.get("/classes/{symbol}/underlying")
    async def underlying(symbol: str) -> Json:
        await sandbox.settled()
        known_class(sandbox, symbol)
        if found := sandbox.market.underlying(symbol):
            return underlying_json(found)
        raise HTTPException(404, f"class: {symbol} has no underlying price yet; PUT one")

    @api.put("/classes/{symbol}/underlying")
    async def set_underlying(symbol: str, body: UnderlyingBody) -> Json:
        """With `market = "any"` the class's quotes have moved when it answers."""
        await sandbox.settled()
        known_class(sandbox, symbol)
        moved = await sandbox.market.set_underlying(symbol, body.price, body.volatility)
        return underlying_json(moved)

    @api.post("/classes/{symbol}/chain", response_model=Json)
    async def list_chain(symbol: str, body: ChainBody) -> Response:
        """List a call and a put for each expiry and strike, until the next reset."""
        names = await sandbox.market.list_chain(symbol, body.expiries, body.strikes)
        return json_response({"listed": len(names), "series": names})

    @api.post("/classes/{symbol}/{action}")
    async def set_state(symbol: str, action: Action) -> Json:
        known_class(sandbox, symbol)
        await task.call(SetState(symbol, STATES[action]))
        return class_json(known_class(sandbox, symbol))

    @api.post("/exchange/{action}")
    async def set_every_state(action: Action) -> Json:
        """Every class, and those that are listed later."""
        await task.call(SetState("", STATES[action]))
        return {}

    @api.post("/expire")
    async def expire(body: Expiry) -> Json:
        """End all trading in the series that expire on or before `last_day`."""
        if body.symbol:
            known_class(sandbox, body.symbol)
        command = ExpireSeries(body.last_day.isoformat(), body.symbol)
        raise_if_refused("last_day", await task.call(command))
        return {}

    return api
