"""A notice board: `rule515 certify` pins up progress and instructions, and the client answers."""

import asyncio
from contextlib import suppress
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, Any

from fastapi import APIRouter, HTTPException, Query
from pydantic import Field

from rule515.engine.model.vocabulary import Status
from rule515.gateway.tools.story import Json
from rule515.gateway.web.control.bodies import Body, Size, api_router

if TYPE_CHECKING:
    from rule515.gateway.app.runtime import Runtime

WaitMs = Annotated[int, Query(ge=0, le=60_000)]


class Answer(Body):
    """The client's own view of an order. No `status`: it does not know the order."""

    id: int
    status: Status | None = None
    filled: Size = 0
    leaves: Size = 0
    average_price: Annotated[Decimal, Field(gt=-(10**9), lt=10**9)] = Decimal(0)


class Board:
    def __init__(self) -> None:
        self.progress: Json = {}
        self.instruction: Json = {"id": 0, "action": "wait", "text": "Nothing is asked yet."}
        self.answer: Json | None = None
        self._news = asyncio.Event()

    def announce(self) -> None:
        self._news.set()
        self._news = asyncio.Event()

    async def wait(self, ms: int) -> None:
        with suppress(TimeoutError):
            await asyncio.wait_for(self._news.wait(), ms / 1000)


def router(sandbox: "Runtime") -> APIRouter:
    api, board = api_router("certification"), Board()

    @api.get("/certification")
    async def progress() -> Json:
        return {"cases": [], **board.progress, "instruction": board.instruction}

    @api.put("/certification")
    async def set_progress(body: dict[str, Any]) -> Json:
        board.progress = body
        return {}

    @api.get("/certification/instruction")
    async def instruction(after: int = 0, wait_ms: WaitMs = 0) -> Json:
        """What the client should do. It waits up to `wait_ms` for one with an id above `after`."""
        if board.instruction["id"] <= after:
            await board.wait(wait_ms)
        return board.instruction

    @api.put("/certification/instruction")
    async def instruct(body: dict[str, Any]) -> Json:
        board.instruction, board.answer = body | {"id": board.instruction["id"] + 1}, None
        board.announce()
        return board.instruction

    @api.post("/certification/answer")
    async def give_answer(body: Answer) -> Json:
        if body.id != board.instruction["id"]:
            raise HTTPException(409, f"id: the instruction is now {board.instruction['id']}")
        board.answer = body.model_dump(mode="json")
        board.announce()
        return {}

    @api.get("/certification/answer")
    async def answer(wait_ms: WaitMs = 0) -> Json:
        if board.answer is None:
            await board.wait(wait_ms)
        return {"answer": board.answer}

    return api
