"""Routes for one series: its market, its away markets and its Market Makers' quotes."""

from itertools import islice
from typing import Annotated

from fastapi import APIRouter, HTTPException

from rule515.engine import views
from rule515.engine.book.series import OptionClass
from rule515.engine.exchange import Exchange
from rule515.engine.model.commands import (
    AwayBehavior,
    AwayQuotes,
    CancelQuotes,
    Command,
    Market,
    Quote,
)
from rule515.engine.model.prices import dollars
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import NS_PER_MS
from rule515.engine.requests.quotes import LONGEST_DELAY_MS
from rule515.gateway.feed import payloads
from rule515.gateway.settings.values import BadSetting
from rule515.gateway.tools.story import Json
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
from rule515.gateway.web.control.refusals import raise_if_refused


class Behavior(Body):
    delay_ms: Annotated[int, whole(0, LONGEST_DELAY_MS)] = 0
    fill_at_most: Size | None = None


def _class_of(exchange: Exchange, name: str) -> OptionClass:
    symbol = parse_series(name).symbol
    if symbol not in exchange.classes:
        known = ", ".join(islice(exchange.classes, 20))
        raise HTTPException(404, f"series: there is no class {symbol}; there are {known}")
    return exchange.classes[symbol]


def series_json(sandbox: Backend, name: str) -> Json:
    exchange = sandbox.task.exchange
    event, increments = None, _class_of(exchange, name).increments
    view = views.series_view(exchange, name)
    assert view
    if view.event:
        ends_ns = view.event.time_ns + view.event.duration_ms * NS_PER_MS
        left_ms = max(ends_ns - sandbox.task.now_ns(), 0) // NS_PER_MS
        event = payloads.liquidity(view.event) | {"remaining_ms": left_ms}
    return {
        "series": name,
        **payloads.top(view.top),
        "increments": {name: dollars(cents) for name, cents in increments._asdict().items()},
        "event": event,
        "away": {market: payloads.quote(quote) for market, quote in view.away.items()},
        "depth": {"bids": [*map(_level, view.bids)], "asks": [*map(_level, view.asks)]},
    }


def _level(level: views.LevelView) -> Json:
    return {
        "price": dollars(level.price),
        "size": level.size,
        "customer_size": level.customer_size,
        "order_count": level.order_count,
        "orders": [
            {
                "order_id": str(order.order_id),
                "mpid": order.terms.mpid,
                "cl_ord_id": order.terms.cl_ord_id,
                "size": order.leaves - order.routed,
                "display_price": dollars(order.display_price) if order.display_price else None,
                "is_quote": order.is_quote,
            }
            for order in level.orders
        ],
    }


def router(sandbox: Backend) -> APIRouter:
    api, task = api_router("series"), sandbox.task

    async def carry_out(series: str, command: Command) -> Json:
        _class_of(task.exchange, series)
        raise_if_refused("body", await task.call(command))
        await sandbox.settled()
        return series_json(sandbox, series)

    def checked(series: str, body: QuoteBody, prefix: str = "") -> Market:
        """So that the error names the field, which the exchange's own refusal cannot."""
        market = body.market()
        option_class = task.exchange.classes.get(parse_series(series).symbol)
        for field, price in (("bid", market.bid), ("ask", market.ask)):
            if option_class and not option_class.increments.allows(price):
                increment = dollars(option_class.increments.at(price))
                raise BadSetting(
                    prefix + field, f"{dollars(price)} is not a multiple of {increment}"
                )
        return market

    @api.get("/series")
    async def listed() -> list[str]:
        return list((await sandbox.settled()).series)

    @api.get("/series/{series}")
    async def market(series: SeriesName) -> Json:
        await sandbox.settled()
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
