"""Routes for the sandbox as a whole: health, reset, the clock, the background flow and files."""

import asyncio
import os
from collections.abc import Sequence
from dataclasses import asdict
from typing import Annotated, Literal

from fastapi import APIRouter, HTTPException, Request

from rule515.engine import views
from rule515.engine.model.commands import Command
from rule515.gateway.common.textfile import decode_text
from rule515.gateway.feed.payloads import timestamp
from rule515.gateway.market.csv_files import read_away, read_series, read_sessions
from rule515.gateway.settings import BackgroundSettings
from rule515.gateway.settings.model import MAX_BACKGROUND_RATE
from rule515.gateway.tools.story import Json
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.control.bodies import Body, api_router, whole
from rule515.gateway.web.control.refusals import raise_if_refused
from rule515.gateway.web.pacing import paced


class Advance(Body):
    ms: Annotated[int, whole(0, 10**12)]


class ClockMode(Body):
    mode: Literal["real", "manual"]


class BackgroundBody(Body):
    rate: Annotated[int, whole(0, MAX_BACKGROUND_RATE)]
    seed: Annotated[int, whole(0, 2**53)] = 1


def clock_json(sandbox: Backend) -> Json:
    task = sandbox.task
    return {
        "mode": "manual" if task.manual else "real",
        "time": timestamp(task.now_ns()),
        "ahead_ms": task.ahead_ms,
        "schedule": sandbox.schedule.status() if sandbox.schedule else None,
    }


def router(sandbox: Backend) -> APIRouter:
    api, task = api_router("exchange"), sandbox.task

    @api.get("/health")
    async def health() -> Json:
        """Answers 200 while orders are taken, whatever the state of the feed."""
        counts = views.counts(await sandbox.settled())
        return {
            "status": "ok",
            "pid": os.getpid(),
            "clock": clock_json(sandbox),
            "endpoints": asdict(sandbox.endpoints),
            "strict": sandbox.settings.strict,
            "market": sandbox.settings.market,
            "open_orders": counts.open_orders,
            "series": counts.series,
            "journal_bytes": sandbox.journal.size,
            "feed": sandbox.feed.health() if sandbox.feed else None,
        }

    @api.post("/reset")
    async def reset() -> Json:
        """Forget books, orders, ClOrdIDs, away quotes and faults. FIX sessions stay up."""
        await sandbox.reset()
        return {}

    @api.post("/journal/roll")
    async def roll_journal() -> Json:
        """Go on in a new part of the journal. Old parts are kept up to journal.keep_bytes."""
        await sandbox.roll_journal()
        return {"parts": sandbox.journal.parts, "journal_bytes": sandbox.journal.size}

    @api.get("/clock")
    async def clock() -> Json:
        return clock_json(sandbox)

    @api.put("/clock")
    async def set_clock(body: ClockMode) -> Json:
        await sandbox.settled()
        task.hold_clock(body.mode == "manual")
        return clock_json(sandbox)

    @api.post("/clock/advance")
    async def advance(body: Advance) -> Json:
        """Fire the timers that fall due, in order, and those that they start."""
        if not task.manual:
            raise HTTPException(409, "ms: the clock is real; start with --clock manual")
        await sandbox.market.background.advance(body.ms)
        return clock_json(sandbox)

    @api.put("/background")
    async def background(body: BackgroundBody) -> Json:
        """Run a seeded market at `rate` orders a second. 0 stops it."""
        await sandbox.settled()
        sandbox.market.background.run(BackgroundSettings(body.rate, body.seed))
        flow = sandbox.market.background.flow
        return {"rate": body.rate, "seed": body.seed, "series": flow.series if flow else []}

    @api.post("/csv/{kind}")
    async def load_csv(kind: Literal["series", "away", "sessions"], request: Request) -> Json:
        """The body is the file as it was saved. It is read whole before any of it is used."""
        text = decode_text(await request.body(), "body", legacy=True)
        exchange = await sandbox.settled()
        if kind == "sessions":
            known = {name: session.settings for name, session in sandbox.fix.sessions.items()}
            sessions = await asyncio.to_thread(read_sessions, text, "body", known)
            async for settings in paced(sessions):
                sandbox.fix.add_session(settings)
            return {"loaded": len(sessions)}
        classes = {each.settings.symbol: each.settings for each in views.classes(exchange)}
        market = sandbox.market
        any_class = market.class_settings("ANY") if market.mode == "any" else None

        def read() -> Sequence[Command]:
            return (read_away if kind == "away" else read_series)(text, "body", classes, any_class)

        commands = await asyncio.to_thread(read)
        async for command in paced(commands):
            raise_if_refused("body", task.apply_now(command))
        return {"loaded": len(commands)}

    return api
