"""The parts that requests are made of. A price is a decimal string or an exact JSON number."""

import json
from collections.abc import Callable, Coroutine
from decimal import Decimal
from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.routing import APIRoute
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, WithJsonSchema

from rule515.engine.model.commands import Market
from rule515.engine.model.prices import MAX_SIZE
from rule515.engine.model.symbols import parse_series
from rule515.gateway.common.money import cents, scaled
from rule515.gateway.market.terms import market_of, participant


def _decimal_text(value: object) -> str:
    if isinstance(value, Decimal):
        # Written out, 1e999999999 would fill the memory.
        return format(value, "f") if abs(value.adjusted()) < 30 else str(value)
    if isinstance(value, str | int) and not isinstance(value, bool):
        return str(value)
    raise ValueError("must be a decimal number")


def whole(least: int, most: int) -> BeforeValidator:
    def read(value: object) -> int:
        number = scaled(_decimal_text(value), 0)
        if not least <= number <= most:
            raise ValueError(f"{number} is not from {least} to {most:,}")
        return number

    return BeforeValidator(read)


Price = Annotated[
    int,
    BeforeValidator(lambda value: cents(_decimal_text(value))),
    WithJsonSchema({"type": ["string", "number"], "examples": ["1.20"]}),
]
Size = Annotated[int, whole(0, MAX_SIZE)]
Participant = Annotated[str, AfterValidator(participant)]
SeriesName = Annotated[str, AfterValidator(lambda text: parse_series(text).name)]


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid")


class QuoteBody(Body):
    """A side left out is empty."""

    bid: Price | None = None
    bid_size: Size | None = None
    ask: Price | None = None
    ask_size: Size | None = None

    def market(self) -> Market:
        return market_of(self.bid, self.bid_size, self.ask, self.ask_size)


class _ExactRequest(Request):
    async def json(self) -> Any:
        try:
            return json.loads(await self.body(), parse_float=Decimal, parse_constant=str)
        except (ValueError, ArithmeticError, RecursionError) as error:
            raise HTTPException(400, f"body: is not JSON: {error}") from None


class _ExactRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_exactly(request: Request) -> Response:
            return await handle(_ExactRequest(request.scope, request.receive))

        return handle_exactly


def api_router(tag: str) -> APIRouter:
    """Routes under /api whose JSON numbers never pass through a float."""
    return APIRouter(prefix="/api", tags=[tag], route_class=_ExactRoute)
