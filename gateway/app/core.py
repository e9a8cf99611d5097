"""The journal, the engine and the FIX sessions, recovered and running."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import NamedTuple

from rule515.gateway.fix.session.acceptor import FixAcceptor
from rule515.gateway.journal import Journal
from rule515.gateway.sequencer.clock import Clock
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.settings import Settings


class Core(NamedTuple):
    task: EngineTask
    fix: FixAcceptor
    journal: Journal


@asynccontextmanager
async def open_core(settings: Settings) -> AsyncIterator[Core]:
    """Leave once `task.failed` is set: the cause is then raised as a UsageError."""
    with Journal.open(settings) as (journal, exchange):
        task = EngineTask(
            journal, exchange, Clock(settings.clock == "manual", journal.index.time_ns)
        )
        del exchange
        fix = FixAcceptor(settings, task, journal)
        task.attach(fix)  # type: ignore[arg-type,unused-ignore]
        try:
            task.start()
            await fix.start()
            yield Core(task, fix, journal)
        finally:
            await fix.stop()
            task.stop()
    if task.failure:
        raise task.failure
