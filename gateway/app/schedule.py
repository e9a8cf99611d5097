"""The trading day: pre-open, open, close, expiry, and the turn of the day overnight.

The journal keeps the last step that was carried out. Whatever has fallen due since then is done
in one way, whether a second has passed or the sandbox was off for a week: of the missed steps
only the last close and those after it are carried out, so that nothing trades on a day that the
sandbox missed.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Final

import structlog

from rule515.engine import views
from rule515.engine.model.commands import Command, ExpireSeries, SetState
from rule515.engine.model.vocabulary import TradingState
from rule515.gateway.app.calendar import STEPS, Calendar, Moment
from rule515.gateway.sequencer.task import CommandFailed, EngineTask

_DONE: Final = "schedule/done"  # the time and the place in STEPS of the last step
_SUSPENDED: Final = "schedule/suspended"
_EVERY_CLASS: Final = ""
_STATES: Final = {"pre_open": TradingState.PRE_OPEN, "open": TradingState.OPEN}
_MOST_STOPS: Final = 200  # in one advance of the manual clock; it passes over the later ones
_COMMANDS_IN_A_TURN: Final = 50
_LONGEST_SLEEP_S: Final = 0.5  # the clock may be switched, or the machine may have slept

log = structlog.get_logger()


class Schedule:
    def __init__(self, calendar: Calendar, task: EngineTask, end_day: Callable[[], None]) -> None:
        self._calendar = calendar
        self._task = task
        self._end_day = end_day
        self._next_ns = 0
        self._working = asyncio.Lock()
        task.on_advance = self._advance

    async def start(self) -> None:
        if self._task.kept(_DONE, tuple[int, int]) is None and not self._is_suspended:
            self.after_reset(follow=True)
        await self._catch_up()
        self._running = asyncio.create_task(self._run())

    def stop(self) -> None:
        self._running.cancel()

    def after_reset(self, follow: bool) -> None:
        """Put the classes in their present state, or without `follow` leave them open for now."""
        task, self._next_ns = self._task, 0
        with task.batch():
            task.keep(_SUSPENDED, None if follow else True)
            task.keep(_DONE, None)
            for moment in self._present() if follow else ():
                task.take(self._commands(moment))
                task.keep(_DONE, _place(moment))

    def status(self) -> dict[str, Any]:
        calendar, now_ns = self._calendar, self._task.now_ns()
        last, coming = next(calendar.until(now_ns)), next(calendar.after(now_ns))
        state = _STATES.get(last.step, TradingState.CLOSED)
        return {
            "state": "suspended" if self._is_suspended else state,
            "local_time": calendar.local(now_ns).isoformat(),
            "next": coming.step,
            "next_time": calendar.local(coming.time_ns).isoformat(),
            "next_in_ms": -((now_ns - coming.time_ns) // 10**6),
        }

    @property
    def _is_suspended(self) -> bool:
        return bool(self._task.kept(_SUSPENDED, bool))

    async def _run(self) -> None:
        with suppress(CommandFailed):  # the task has said why
            while True:
                wait_s = (self._next_ns - self._task.now_ns()) / 1e9
                await asyncio.sleep(
                    _LONGEST_SLEEP_S if self._task.manual else min(wait_s, _LONGEST_SLEEP_S)
                )
                await self._catch_up()

    async def _advance(self, until_ns: int) -> None:
        task = self._task
        for _ in range(_MOST_STOPS):
            await self._catch_up()
            if self._next_ns > until_ns:
                return
            await asyncio.sleep(0)
            task.skip(max(self._next_ns - task.now_ns(), 0))
        task.skip(max(until_ns - task.now_ns(), 0))
        await self._catch_up()

    async def _catch_up(self) -> None:
        async with self._working:
            now_ns = self._task.now_ns()
            if now_ns < self._next_ns:
                return
            for moment in self._present():
                if self._is_owed(moment):
                    await self._carry_out(moment)
            self._next_ns = next(self._calendar.after(now_ns)).time_ns

    def _present(self) -> list[Moment]:
        """The steps that make the present state: the last night, its close, and what followed."""
        moments: list[Moment] = []
        for moment in self._calendar.until(self._task.now_ns()):
            moments.insert(0, moment)
            if moment.step == "late_close" and len(moments) > 1:
                break
        # In the evening the day is over, so it is not opened again.
        return [*moments[:2], moments[-1]] if moments[-1].step == "late_close" else moments

    def _is_owed(self, moment: Moment) -> bool:
        done = self._task.kept(_DONE, tuple[int, int])
        return done is not None and done < _place(moment)

    async def _carry_out(self, moment: Moment) -> None:
        task, commands = self._task, self._commands(moment)
        while commands and self._is_owed(moment):  # a reset may come in between
            with task.batch():
                task.take(commands[:_COMMANDS_IN_A_TURN])
            del commands[:_COMMANDS_IN_A_TURN]
            await task.finish_sweeps()
            if commands:
                await asyncio.sleep(0)
        if self._is_owed(moment):
            with task.batch():  # so that the numbers start again exactly once
                task.keep(_DONE, _place(moment))
                if moment.step == "overnight":
                    self._end_day()
            log.info("trading day", step=moment.step, day=str(moment.day))

    def _commands(self, moment: Moment) -> list[Command]:
        if moment.step == "overnight":
            return []
        if state := _STATES.get(moment.step):
            return [SetState(_EVERY_CLASS, state)]
        classes = [view.settings for view in views.classes(self._task.exchange)]
        symbols = [each.symbol for each in classes if not each.late_close]
        if moment.step == "late_close" or len(symbols) == len(classes):
            symbols = [_EVERY_CLASS]
        last_day = str(self._calendar.last_expiry(moment.day))
        return [
            command
            for symbol in symbols
            for command in (SetState(symbol, TradingState.CLOSED), ExpireSeries(last_day, symbol))
        ]


def leave_schedule(task: EngineTask) -> None:
    """An earlier run followed the trading day and this one does not, so nothing would reopen."""
    if task.kept_keys("schedule/"):
        with task.batch():
            task.keep(_DONE, None)
            task.keep(_SUSPENDED, None)
            task.take([SetState(_EVERY_CLASS, TradingState.OPEN)])


def _place(moment: Moment) -> tuple[int, int]:
    """Two steps may be set to the same time."""
    return moment.time_ns, STEPS.index(moment.step)
