"""Long work in short turns.

Routes run on the loop that serves FIX, so a route that goes through many things gives the loop
back every millisecond or two. The exchange may move between turns: go through a copy.
"""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterable
from time import perf_counter
from typing import Final, TypeVar

from msgspec import Raw, json
from starlette.responses import Response

TURN_S: Final = 0.002

T = TypeVar("T")


async def paced(items: Iterable[T]) -> AsyncIterator[T]:
    """The time that the caller spends on each item counts toward the turn."""
    ends = perf_counter() + TURN_S
    for item in items:
        yield item
        if perf_counter() > ends:
            await asyncio.sleep(0)
            ends = perf_counter() + TURN_S


async def encoded(items: Iterable[T], as_json: Callable[[T], object]) -> list[Raw]:
    """A long list, ready to be a part of `json_response`'s value."""
    return [Raw(json.encode(as_json(item))) async for item in paced(items)]


def json_response(value: object) -> Response:
    """FastAPI would check and copy each part of a value that a route returns, all in one turn."""
    return Response(json.encode(value), media_type="application/json")
