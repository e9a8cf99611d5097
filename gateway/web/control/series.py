"""Routes for one series: its market, its away markets and its Market Makers' quotes."""

from typing import Annotated, Final

from fastapi import APIRouter, Query, Response

from rule515.engine import views
from rule515.engine.model.commands import (
    AwayBehavior,
    AwayQuotes,
    CancelQuotes,
    Command,
    Market,
    Quote,
)
from rule515.engine.model.prices import INCREMENTS, Increments, dollars
from rule515.engine.model.settings import LONGEST_DELAY_MS
from rule515.engine.model.symbols import symbol_of
from rule515.gateway.feed import payloads
from rule515.gateway.settings.values import BadSetting
from rule515.gateway.tools.story import Json, price_text
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.control.bodies import (
    Body,
    Participant,
    QuoteBody,
    SeriesName,
    Size,
    api_router,
    whole,
)
from rule515.gateway.web.control.books import depth_json, event_json
from rule515.gateway.web.control.classes import known_class
from rule515.gateway.web.control.refusals import raise_if_refused
from rule515.gateway.web.pacing import json_response

LEVELS: Final = 50


class Behavior(Body):
    delay_ms: Annotated[int, whole(0, LONGEST_DELAY_MS)] = 0
    fill_at_most: Size | None = None


def _increments(sandbox: Backend, series: str) -> Increments:
    return INCREMENTS[known_class(sandbox, symbol_of(series), "series").settings.increments]


def series_json(sandbox: Backend, name: str) -> Json:
    exchange, increments = sandbox.task.exchange, _increments(sandbox, name)
    view = views.series_view(exchange, name, LEVELS)
    assert view
    bids, asks = (
        [{"price": dollars(price), "size": size} for price, size in side]
        for side in views.displayed_depth(exchange, name, LEVELS)
    )
    return {
        "series": name,
        **payloads.top(view.top),
        "increments": {name: dollars(cents) for name, cents in increments._asdict().items()},
        "theoretical": price_text(sandbox.market.theoretical(name)),
        "event": event_json(view.event, sandbox.task.now_ns()),
        "away": {market: payloads.quote(quote) for market, quote in view.away.items()},
        "depth": depth_json(view),
        "displayed": {"bids": bids, "asks": asks},
    }


def router(sandbox: Backend) -> APIRouter:
    api, task = api_router("series"), sandbox.task

    async def carry_out(series: str, command: Command) -> Json:
        known_class(sandbox, symbol_of(series), "series")
        raise_if_refused("body", await task.call(command))
        await sandbox.settled()
        return series_json(sandbox, series)

    def checked(series: str, body: QuoteBody, prefix: str = "") -> Market:
        """So that the error names the field, which the exchange's own refusal cannot."""
        market, increments = body.market(), _increments(sandbox, series)
        for field, price in (("bid", market.bid), ("ask", market.ask)):
            if not increments.allows(price):
                increment = dollars(increments.at(price))
                raise BadSetting(
                    prefix + field, f"{dollars(price)} is not a multiple of {increment}"
                )
        return market

    @api.get("/series", response_model=list[str])
    async def listed(symbol: Annotated[str | None, Query(alias="class")] = None) -> Response:
        return json_response(views.series_names(await sandbox.settled(), symbol))

    @api.get("/series/{series}")
    async def market(series: SeriesName) -> Json:
        await sandbox.settled()
        await sandbox.market.looked_at([series])
        return series_json(sandbox, series)

    @api.put("/series/{series}/away")
    async def move_away_markets(series: SeriesName, body: dict[Participant, QuoteBody]) -> Json:
        """Several away markets move as one step."""
        markets = tuple((name, checked(series, quote, f"{name}.")) for name, quote in body.items())
        return await carry_out(series, AwayQuotes(series, markets))

    @api.put("/series/{series}/away/{market}")
    async def move_away_market(series: SeriesName, market: Participant, body: QuoteBody) -> Json:
        return await carry_out(series, AwayQuotes(series, ((market, checked(series, body)),)))

    @api.put("/series/{series}/away/{market}/behavior")
    async def set_behavior(series: SeriesName, market: Participant, body: Behavior) -> Json:
        """Make it slow, fill in part, or with `fill_at_most` 0 refuse."""
        return await carry_out(
            series, AwayBehavior(series, market, body.delay_ms, body.fill_at_most)
        )

    @api.put("/series/{series}/quotes/{market_maker}")
    async def quote(series: SeriesName, market_maker: Participant, body: QuoteBody) -> Json:
        return await carry_out(
            series, Quote("", market_maker, "api", series, checked(series, body))
        )

    @api.delete("/series/{series}/quotes/{market_maker}")
    async def cancel_quote(series: SeriesName, market_maker: Participant) -> Json:
        return await carry_out(series, CancelQuotes("", market_maker, "api", series))

    return api
