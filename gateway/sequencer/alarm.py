"""Wake the engine task when the exchange's next timer falls due."""

import asyncio
from collections.abc import Callable
from typing import Final

from rule515.gateway.sequencer.clock import Clock

_GRAIN_S: Final = 0.001
_NEVER_NS: Final = 2**63


class Alarm:
    """It may ring early. On the manual clock it rings only for a time that has come."""

    def __init__(self, clock: Clock, on_ring: Callable[[], None]) -> None:
        self._clock = clock
        self._on_ring = on_ring
        self._timer: asyncio.TimerHandle | None = None
        self._due_ns: int | None = None

    def ns_until(self, due_ns: int | None) -> int:
        """Below zero if it is overdue. Waiting brings the manual clock no nearer."""
        left_ns = _NEVER_NS if due_ns is None else due_ns - self._clock.now_ns()
        return _NEVER_NS if self._clock.manual and left_ns > 0 else left_ns

    def ring_by(self, due_ns: int) -> None:
        if self._due_ns is not None and self._due_ns <= due_ns:
            return
        wait_s = (due_ns - self._clock.now_ns()) / 1e9
        if self._clock.manual and wait_s > 0:
            return
        self.cancel()
        self._due_ns = due_ns
        # The loop's timers count whole milliseconds, so wake early and poll through the last one.
        self._timer = asyncio.get_running_loop().call_later(max(wait_s - _GRAIN_S, 0), self._ring)

    def cancel(self) -> None:
        if self._timer:
            self._timer.cancel()
        self._timer = self._due_ns = None

    def _ring(self) -> None:
        self._timer = self._due_ns = None
        self._on_ring()
