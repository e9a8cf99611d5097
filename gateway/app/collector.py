"""Keep Python's garbage collector from holding up the clients and the timers.

A pass over 200,000 open orders takes a second. So passes are made often, over what is not frozen,
and as soon as one is slow its survivors are frozen. Frozen objects are still freed by their
reference counts, and after a reset the engine breaks its own cycles. The few frozen cycles that
die otherwise wait for a pass over everything, which is made only while no FIX client is connected.
"""

import asyncio
import gc
import math
import time
from collections.abc import Callable
from typing import Final

_NEVER: Final = 2**31 - 1
_CHECK_S: Final = 0.1
_SLOW_PASS_S: Final = 0.002
_FULL_PASS_EVERY_S: Final = 600.0


class Collector:
    def __init__(self, has_clients: Callable[[], bool], timer_is_near: Callable[[], bool]) -> None:
        self._has_clients = has_clients
        self._timer_is_near = timer_is_near
        self._full_pass_at = math.inf  # until something is frozen
        self._put_off = False

    def start(self) -> None:
        gc.freeze()  # what start-up made
        gc.set_threshold(1000, _NEVER, _NEVER)
        gc.enable()
        self._check()

    def _check(self) -> None:
        asyncio.get_running_loop().call_later(_CHECK_S, self._check)
        if time.monotonic() > self._full_pass_at and not self._has_clients():
            self._full_pass_at = math.inf
            gc.unfreeze()
            gc.collect()
            gc.freeze()
        self._put_off = not self._put_off and self._timer_is_near()
        if gc.get_count()[1] and not self._put_off:
            began = time.thread_time()
            gc.collect()
            if time.thread_time() - began > _SLOW_PASS_S:
                gc.freeze()
                self._full_pass_at = min(self._full_pass_at, time.monotonic() + _FULL_PASS_EVERY_S)
