"""The parts that requests are made of. A price is a decimal string or an exact JSON number."""

import asyncio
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

MOST_FIELDS = 1000
MOST_ITEMS = 10_000
_SHORT_BYTES = 16_384


def _decimal_text(value: object) -> str:
    if isinstance(value, Decimal):
        # Written out, 1e999999999 would fill the memory.
        return format(value, "f") if abs(value.adjusted()) < 30 else str(value)
    if isinstance(value, str | int) and not isinstance(value, bool):
        return str(value)
    raise ValueError("must be a decimal number")


def _items(value: object) -> str | list[str]:
    if isinstance(value, str):
        return value
    if not isinstance(value, list) or len(value) > MOST_ITEMS:
        raise ValueError(f"must be a list of up to {MOST_ITEMS:,} items, or text with commas")
    return [*map(_decimal_text, value)]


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
NetPrice = Annotated[int, BeforeValidator(lambda value: cents(_decimal_text(value), signed=True))]
Volatility = Annotated[
    float, BeforeValidator(lambda value: scaled(_decimal_text(value), 18) / 10**18)
]
Items = Annotated[str | list[str], BeforeValidator(_items)]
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


def _parsed(body: bytes) -> Any:
    # A thread lets go of the interpreter only in Python code, which the lambda is.
    return json.loads(body, parse_float=lambda text: Decimal(text), parse_constant=str)


class _ExactRequest(Request):
    async def json(self) -> Any:
        body = await self.body()
        try:
            is_short = len(body) < _SHORT_BYTES
            value = _parsed(body) if is_short else await asyncio.to_thread(_parsed, body)
        except (ValueError, ArithmeticError, RecursionError) as error:
            raise HTTPException(400, f"body: is not JSON: {error}") from None
        if isinstance(value, dict) and len(value) > MOST_FIELDS:
            raise HTTPException(422, f"body: has more than {MOST_FIELDS:,} fields")
        return value


class _ExactRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_exactly(request: Request) -> Response:
            return await handle(_ExactRequest(request.scope, request.receive))

        return handle_exactly


def api_router(tag: str) -> APIRouter:
    """Routes under /api whose JSON numbers never pass through a float."""
    return APIRouter(prefix="/api", tags=[tag], route_class=_ExactRoute)
