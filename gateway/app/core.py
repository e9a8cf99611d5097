"""The journal, the engine and the FIX sessions, recovered and running."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from datetime import datetime
from typing import NamedTuple

from rule515.gateway.common.errors import UsageError, quoted
from rule515.gateway.fix.session.acceptor import FixAcceptor
from rule515.gateway.journal import Journal
from rule515.gateway.sequencer.clock import LAST_TIME_NS, Clock
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.settings import Settings


class Core(NamedTuple):
    task: EngineTask
    fix: FixAcceptor
    journal: Journal


@asynccontextmanager
async def open_core(settings: Settings) -> AsyncIterator[Core]:
    """Leave once `task.failed` is set: the cause is then raised as a UsageError."""
    start_ns = clock_start_ns(settings)
    with Journal.open(settings) as (journal, exchange):
        clock = Clock(settings.clock == "manual", journal.index.time_ns or start_ns)
        task = EngineTask(journal, exchange, clock)
        del exchange
        fix = FixAcceptor(settings, task, journal)
        task.attach(fix)
        try:
            task.start()
            await fix.start()
            yield Core(task, fix, journal)
        finally:
            await fix.stop()
            task.stop()
    if task.failure:
        raise task.failure


def clock_start_ns(settings: Settings) -> int:
    """Where the manual clock starts on a new data directory. 0: at the present."""
    if not settings.clock_start:
        return 0
    if settings.clock != "manual":
        raise UsageError("clock_start: only the manual clock can be set; add --clock manual")
    with suppress(ValueError):
        start = datetime.fromisoformat(settings.clock_start)
        if start.tzinfo and start.year >= 2000 and start.timestamp() * 10**9 < LAST_TIME_NS:
            return round(start.timestamp() * 1000) * 10**6
    raise UsageError(
        f"clock_start: {quoted(settings.clock_start)} is not a time from 2000 to 2199 with its "
        "offset, such as 2030-01-14T09:30-05:00"
    )
