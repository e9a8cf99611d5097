"""Send the background flow at a rate, counted in the exchange's time."""

import asyncio
import time
from collections.abc import Iterable, Iterator
from typing import Final, NamedTuple

from rule515.engine import views
from rule515.engine.model.commands import Cancel, Command
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import NS_PER_MS
from rule515.gateway.common.errors import UsageError
from rule515.gateway.market.any_market import AnyMarket
from rule515.gateway.market.flow import Flow, OwnSeriesFlow, Progress, cancel
from rule515.gateway.market.watched_flow import WatchedFlow
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.settings import BackgroundSettings

MAX_ORDERS_PER_ADVANCE: Final = 100_000

_KEPT: Final = "background"
_STEP_MS: Final = 10
_LONGEST_STEP_S: Final = 0.02  # past this it falls behind, and so never holds up FIX for long


class _Kept(NamedTuple):
    """Journals store this by position: add a field only at the end, with a default."""

    running: BackgroundSettings
    configured: BackgroundSettings  # what the settings said, so that a change in them is seen
    is_any_market: bool
    progress: Progress | None


class Background:
    """On the real clock it runs by itself. On the manual clock it moves only with `advance`."""

    def __init__(
        self,
        task: EngineTask,
        classes: tuple[ClassSettings, ...],
        any_market: AnyMarket | None = None,
    ) -> None:
        self.settings = BackgroundSettings()
        self.flow: Flow | None = None
        self._configured = BackgroundSettings()
        self._classes = classes
        self._task = task
        self._any_market = any_market
        self._sent_until_ns = 0
        self._timer: asyncio.TimerHandle | None = None
        if any_market:
            any_market.makers.before_move = self._before_move

    def start(self, configured: BackgroundSettings) -> None:
        """Go on from before a restart, with the same orders, unless the settings have changed."""
        self._configured = configured
        kept = self._task.kept(_KEPT, _Kept)
        if kept and kept.progress:
            self.flow = self._new_flow(kept.running.seed, kept.progress)
        if kept and kept[1:3] == (self._configured, self._any_market is not None):
            self.settings = kept.running
            self._begin()
        else:
            self.run(self._configured)

    def run(self, settings: BackgroundSettings) -> None:
        """Cancel the earlier flow's orders, and begin again from the seed. Rate 0 only stops."""
        self.suspend()
        with self._task.batch():
            if self.flow:
                self._send(map(cancel, self.flow.latest_ids()))
            self.settings, self.flow = settings, None
            if settings.rate:
                # ClOrdIDs must differ from those of an earlier run today.
                self.flow = self._new_flow(settings.seed, Progress(f"{time.time_ns() // 1000:x}"))
                self._send(self.flow.opening())
            self._keep()
        self._begin()

    def stop(self) -> None:
        """Stop, and have the next start follow the settings."""
        with self._task.batch():
            self.run(BackgroundSettings())
            self._task.keep(_KEPT, None)

    def suspend(self) -> None:
        """Its orders stay."""
        if self._timer:
            self._timer.cancel()
        self._timer = None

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
                await self._advance_once(step_ms)
                await asyncio.sleep(0)
                ms -= step_ms
        await self._advance_once(ms)

    async def _advance_once(self, ms: int) -> None:
        await self._task.advance(ms)
        self._send_due()
        if self._any_market:
            self._any_market.revalue_subscribed()
            await self._any_market.settle()

    def _new_flow(self, seed: int, progress: Progress) -> Flow:
        if self._any_market:
            return WatchedFlow(self._task, self._any_market, seed, progress)
        return OwnSeriesFlow(self._classes, seed, progress)

    def _begin(self) -> None:
        if self.flow:
            self._sent_until_ns = self._task.now_ns()
            self._ring()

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
        # Time that a certification skips is not made up for.
        due = min(due, 1 + 2 * _STEP_MS * NS_PER_MS // interval_ns) if self._task.manual else due
        ends = time.monotonic() + _LONGEST_STEP_S
        with self._task.batch():
            for _ in range(due):
                self._send(self.flow.step())
                if not self._task.manual and time.monotonic() > ends:
                    break
            if due:
                self._keep()

    def _keep(self) -> None:
        progress = self.flow.progress if self.flow else None
        kept = _Kept(self.settings, self._configured, self._any_market is not None, progress)
        if progress or self._configured.rate:
            self._task.keep(_KEPT, kept)
        elif self._task.kept(_KEPT, _Kept):
            self._task.keep(_KEPT, None)

    def _send(self, commands: Iterable[Command]) -> None:
        needed = (each for each in commands if type(each) is not Cancel or self._is_open(each))
        if self._any_market:
            self._any_market.send(needed)
        else:
            self._task.take(list(needed))

    def _before_move(self, symbol: str) -> Iterator[Command]:
        if isinstance(self.flow, WatchedFlow):
            yield from self.flow.cancels_in(symbol)

    def _is_open(self, request: Cancel) -> bool:
        exchange = self._task.exchange
        order_id = views.find_order(exchange, request.mpid, request.orig_cl_ord_id)
        order = views.order_view(exchange, order_id) if order_id else None
        return order is not None and order.leaves > 0
