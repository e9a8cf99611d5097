"""Send the background flow at a rate, counted in the exchange's time."""

import asyncio
import time
from collections.abc import Iterable

from rule515.engine import views
from rule515.engine.model.commands import Cancel, Command
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import NS_PER_MS
from rule515.gateway.common.errors import UsageError
from rule515.gateway.market.flow import Flow
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.settings import BackgroundSettings

MAX_ORDERS_PER_ADVANCE = 100_000

_STEP_MS = 10
_MAX_ORDERS_PER_STEP = 250  # past this it falls behind, and so never holds up FIX for long


class Background:
    """On the real clock it runs by itself. On the manual clock it moves only with `advance`."""

    def __init__(self, task: EngineTask, classes: tuple[ClassSettings, ...]) -> None:
        self.settings = BackgroundSettings()
        self.flow: Flow | None = None
        self._task = task
        self._classes = classes
        self._sent_until_ns = 0
        self._timer: asyncio.TimerHandle | None = None

    def run(self, settings: BackgroundSettings) -> None:
        """Cancel the earlier flow's orders, and begin again from the seed. Rate 0 only stops."""
        self.stop()
        self.settings = settings
        if settings.rate:
            # ClOrdIDs must differ from those of an earlier run today.
            self.flow = Flow(self._classes, settings.seed, f"{time.time_ns() // 1000:x}")
            self._sent_until_ns = self._task.now_ns()
            self._apply(self.flow.opening())
            self._ring()

    def stop(self) -> None:
        if self._timer:
            self._timer.cancel()
        if self.flow:
            self._apply(self.flow.closing())
        self.flow = self._timer = None

    async def advance(self, ms: int) -> None:
        """Advance the manual clock, sending each order at its time."""
        if self.flow and self._task.manual:
            if ms * self.settings.rate > MAX_ORDERS_PER_ADVANCE * 1000:
                raise UsageError(
                    f"ms: at {self.settings.rate} background orders a second, one call may"
                    f" advance {MAX_ORDERS_PER_ADVANCE * 1000 // self.settings.rate} ms at most"
                )
            step_ms = max(_STEP_MS, 1000 // self.settings.rate)
            while ms > step_ms:
                await self._task.advance(step_ms)
                self._send_due()
                await asyncio.sleep(0)
                ms -= step_ms
        await self._task.advance(ms)
        self._send_due()

    def _ring(self) -> None:
        self._timer = asyncio.get_running_loop().call_later(_STEP_MS / 1000, self._ring)
        if not self._task.manual:
            self._send_due()

    def _send_due(self) -> None:
        if self.flow is None:
            return
        interval_ns = 1000 * NS_PER_MS // self.settings.rate
        due = (self._task.now_ns() - self._sent_until_ns) // interval_ns
        self._sent_until_ns += due * interval_ns
        for _ in range(min(due, _MAX_ORDERS_PER_STEP)):
            self._take(self.flow.step())
        self._task.commit()

    def _apply(self, commands: Iterable[Command]) -> None:
        self._take(commands)
        self._task.commit()

    def _take(self, commands: Iterable[Command]) -> None:
        self._task.take([c for c in commands if not isinstance(c, Cancel) or self._is_open(c)])

    def _is_open(self, cancel: Cancel) -> bool:
        exchange = self._task.exchange
        order_id = views.find_order(exchange, cancel.mpid, cancel.orig_cl_ord_id)
        order = views.order_view(exchange, order_id) if order_id else None
        return order is not None and order.leaves > 0
