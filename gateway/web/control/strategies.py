"""The route of the Strategy Book."""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from rule515.engine import views
from rule515.gateway.tools.story import Json, legs_json, price_text
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.control.bodies import api_router
from rule515.gateway.web.control.books import depth_json, event_json
from rule515.gateway.web.pacing import encoded, json_response


def router(sandbox: Backend) -> APIRouter:
    api = api_router("strategies")

    def strategy_json(strategy: views.StrategyView) -> Json:
        return {
            "legs": legs_json(strategy.legs),
            "implied": {
                "bid": price_text(strategy.implied_bid),
                "ask": price_text(strategy.implied_ask),
            },
            "event": event_json(strategy.event, sandbox.task.now_ns()),
            "depth": depth_json(strategy),
        }

    @api.get("/strategies", response_model=list[Json])
    async def strategies(
        symbol: Annotated[str | None, Query(alias="class")] = None,
        limit: Annotated[int, Query(ge=1, le=200)] = 100,
    ) -> Response:
        """Those with a resting order or an auction, latest first."""
        found = views.strategies(await sandbox.settled(), symbol, limit)
        return json_response(await encoded(found, strategy_json))

    return api
