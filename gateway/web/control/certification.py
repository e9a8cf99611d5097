"""Routes for certification: for an adapter, for the console, and for the run itself."""

import asyncio
import time
from decimal import Decimal
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Query, Response
from pydantic import Field, StringConstraints

from rule515.engine.model.commands import Configure
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import NS_PER_MS, Status
from rule515.gateway.common.errors import quoted
from rule515.gateway.tools.story import Json
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.control.bodies import Body, api_router, whole
from rule515.gateway.web.control.certification_board import MOST_COMMANDS, Board
from rule515.gateway.web.control.refusals import raise_if_refused

if TYPE_CHECKING:
    from rule515.gateway.web.control.certification_runs import ConsoleRuns

WaitMs = Annotated[int, Query(ge=0, le=60_000)]
Figure = Annotated[int, whole(-(10**12), 10**12)]  # an absurd one is a wrong view, not a bad call
Words = Annotated[str, StringConstraints(strip_whitespace=True, max_length=300)]


class Answer(Body):
    """The client's own view of an order. No `status`: it does not know the order.

    With a `waiver`, which says why, the fields that are left out are not checked.
    """

    id: int
    status: Status | None = None
    filled: Figure = 0
    leaves: Figure = 0
    average_price: Annotated[Decimal, Field(gt=-(10**9), lt=10**9, decimal_places=40)] = Decimal(0)
    waiver: Annotated[Words, StringConstraints(min_length=1)] | None = None


class Start(Body):
    session: Annotated[Words, StringConstraints(min_length=1)]
    series: Annotated[list[Words], Field(min_length=1, max_length=20)]
    features: list[Words] = Field([], max_length=100)
    cases: list[Words] = Field([], max_length=100)
    strict: bool = True
    tester: Words = ""


class Command(Body):
    kind: Literal["skip", "retry", "stop"]
    case: Words = ""  # by default the one in hand
    reason: Words = ""


class Clearing(Body):
    default_class: Annotated[str, Field(pattern="^[A-Z0-9]{0,6}$")] = ""


def router(sandbox: Backend) -> APIRouter:
    api, board = api_router("certification"), Board()

    @cache
    def runs() -> "ConsoleRuns":
        """Made on first use: its imports would slow every start."""
        from rule515.gateway.web.control.certification_runs import ConsoleRuns

        return ConsoleRuns(sandbox)

    _adapter_routes(api, board)
    _run_routes(api, board, sandbox)

    def refuse_if_running() -> None:
        if board.is_running or runs().is_busy:
            raise HTTPException(409, "a certification run is under way; stop it first")

    @api.get("/certification")
    async def progress() -> Json:
        """The run in hand, or else the latest that was started from the console."""
        saved = runs().progress()
        shown = board.progress or saved
        return {
            "cases": [],
            **shown,
            "running": board.is_running,
            "is_busy": runs().is_busy,
            "is_saved": bool(saved) and shown.get("began") == saved["began"],
            "problem": runs().problem,
            "instruction": board.instruction,
            "activity": board.activity,
            "offers": board.offers,
        }

    @api.get("/certification/features")
    async def features() -> list[Json]:
        """Each feature of the built-in plan, with the cases that need it."""
        return runs().features()

    @api.post("/certification/start")
    async def start(body: Start) -> Json:
        """Run the built-in plan for a system that is driven by hand. The sandbox is reset."""
        refuse_if_running()
        runs().start(**body.model_dump())
        return {}

    @api.post("/certification/resume")
    async def resume() -> Json:
        refuse_if_running()
        runs().resume()
        return {}

    @api.post("/certification/command")
    async def command(body: Command) -> Json:
        """A `retry` also resumes a run that has ended."""
        shown = board.progress or runs().progress()
        cases = (each for each in shown.get("cases", ()) if each["verdict"] != "not selected")
        if body.case and body.case not in (each["name"] for each in cases):
            raise HTTPException(404, f"case: this run has no {quoted(body.case)}")
        if board.is_running:
            if len(board.commands) == MOST_COMMANDS:
                raise HTTPException(429, f"kind: {MOST_COMMANDS} commands are already waiting")
            board.commands.append(body.model_dump())
        elif body.kind == "retry" and body.case:
            refuse_if_running()
            runs().resume(body.case)
        else:
            raise HTTPException(409, f"kind: no run is under way, so there is none to {body.kind}")
        return {}

    @api.get("/certification/report")
    async def report(format: Literal["html", "junit"] = "html") -> Response:
        """Of the latest run that was started from the console, as far as it has come."""
        content = await asyncio.to_thread(runs().report, format)
        return Response(content, media_type="text/html" if format == "html" else "application/xml")

    return api


def _adapter_routes(api: APIRouter, board: Board) -> None:
    @api.get("/certification/instruction")
    async def instruction(after: int = 0, wait_ms: WaitMs = 0, offers: Words = "") -> Json:
        """What the client should do. It waits up to `wait_ms` for one with an id above `after`."""
        board.offers = offers.lower().replace(",", " ").split()
        if board.instruction["id"] <= after:
            await board.wait(wait_ms)
        return board.instruction

    @api.post("/certification/answer")
    async def give_answer(body: Answer) -> Json:
        if body.id != board.instruction["id"]:
            raise HTTPException(409, f"id: the instruction is now {board.instruction['id']}")
        board.set_answer(body.model_dump(mode="json", exclude_unset=body.waiver is not None))
        return {}


def _run_routes(api: APIRouter, board: Board, sandbox: Backend) -> None:
    task = sandbox.task

    def keep_up_with_the_wall_clock() -> None:
        """So that TransactTime follows SendingTime, but for a timer that waits for the client."""
        behind_ms = (time.time_ns() - task.now_ns()) // NS_PER_MS
        if task.manual and behind_ms > 0 and task.exchange.next_deadline() is None:
            task.skip(behind_ms * NS_PER_MS)

    @api.put("/certification")
    async def set_progress(body: dict[str, Any]) -> Json:
        board.set_progress(body)
        return {}

    @api.put("/certification/instruction")
    async def instruct(body: dict[str, Any]) -> Json:
        board.instruct(body)
        return board.instruction

    @api.get("/certification/answer")
    async def answer(wait_ms: WaitMs = 0) -> Json:
        if board.answer is None:
            await board.wait(wait_ms)
        return {"answer": board.answer}

    @api.put("/certification/activity")
    async def set_activity(body: dict[str, Any]) -> Json:
        """What has arrived in the case so far. The answer has the tester's next command."""
        board.set_activity(body)
        if body.get("clock_may_move"):
            await sandbox.settled()
            keep_up_with_the_wall_clock()
        return {"command": board.commands.popleft() if board.commands else None}

    @api.post("/certification/reset")
    async def reset(body: Clearing) -> Json:
        """An empty market on a held clock, with the default settings in `default_class`."""
        await sandbox.reset(market=False)
        task.hold_clock(True)
        keep_up_with_the_wall_clock()
        if body.default_class:
            settings = ClassSettings(body.default_class)
            raise_if_refused("default_class", await task.call(Configure(settings)))
        return {}
