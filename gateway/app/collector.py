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
_CHECK_S: Final = 0.05
_SLOW_PASS_S: Final = 0.0005
_NEAR_S: Final = 0.005  # a pass that close to a timer could make it late
# Passes are made between batches, when most of a batch's objects are gone. Python's own, in the
# middle of one, would look at them all, so it is only the last resort.
_WORTH_A_PASS: Final = 1000  # new objects
_MOST_NEW: Final = 30_000
# Python counts new objects less freed ones, so while a book is emptied any number can go unseen.
_PASS_EVERY_S: Final = 0.2
_FULL_PASS_EVERY_S: Final = 600.0


class Collector:
    def __init__(self, has_clients: Callable[[], bool], ns_to_timer: Callable[[], int]) -> None:
        self._has_clients = has_clients
        self._ns_to_timer = ns_to_timer
        self._full_pass_at = math.inf  # until something is frozen
        self._pass_at = 0.0
        self._is_busy = False

    def start(self) -> None:
        gc.freeze()  # what start-up made
        gc.set_threshold(_MOST_NEW, _NEVER, _NEVER)
        gc.enable()
        self._check()

    def _check(self) -> None:
        new_objects, own_passes, _ = gc.get_count()
        is_overdue = time.monotonic() > self._pass_at + _CHECK_S  # a sweep is always near a timer
        can_wait = new_objects < _MOST_NEW // 2 and not (own_passes or is_overdue)
        if can_wait and self._ns_to_timer() < _NEAR_S * 1e9:
            asyncio.get_running_loop().call_later(_NEAR_S, self._check)
            return
        asyncio.get_running_loop().call_later(_CHECK_S, self._check)
        if time.monotonic() > self._full_pass_at and not self._has_clients():
            self._full_pass_at = math.inf
            gc.unfreeze()
            gc.collect()
            gc.freeze()
        if new_objects >= _WORTH_A_PASS or own_passes or time.monotonic() > self._pass_at:
            self._pass_at = time.monotonic() + _PASS_EVERY_S
            began = time.thread_time()
            gc.collect(0 if self._is_busy else 2)  # a full pass also empties Python's free lists
            self._is_busy = time.thread_time() - began > _SLOW_PASS_S
            if self._is_busy:
                gc.freeze()
                self._full_pass_at = min(self._full_pass_at, time.monotonic() + _FULL_PASS_EVERY_S)
