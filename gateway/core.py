"""The journal, the engine and the FIX sessions, recovered and running."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import NamedTuple

from gateway.clock import Clock
from gateway.fix.gateway import FixGateway
from gateway.journal import Journal
from gateway.settings import Settings
from gateway.task import EngineTask


class Core(NamedTuple):
    task: EngineTask
    fix: FixGateway
    journal: Journal


@asynccontextmanager
async def open_core(settings: Settings) -> AsyncIterator[Core]:
    """Leave once `task.failed` is set: the cause is then raised as a UsageError."""
    with Journal.open(settings) as (journal, exchange):
        task = EngineTask(
            journal, exchange, Clock(settings.clock == "manual", journal.index.time_ns)
        )
        del exchange
        fix = FixGateway(settings, task, journal)
        try:
            task.start()
            await fix.start()
            yield Core(task, fix, journal)
        finally:
            await fix.stop()
            task.stop()
    if task.failure:
        raise task.failure
