"""Keep Python's garbage collector from stalling the timers.

A pass over every open order takes longer than a pause lasts. So the collector looks only at new
objects by itself, and at the rest when nobody is trading, or else every ten minutes.
"""

import asyncio
import gc
from collections.abc import Callable
from typing import Final

_NEVER: Final = 2**31 - 1
_CHECK_S: Final = 2.0
_CHECKS_UNTIL_FORCED: Final = 300
_WORTH_A_PASS: Final = 50  # passes over new objects


def tune_collector(activity: Callable[[], object]) -> None:
    """`activity` gives a value that changes whenever the exchange does something."""
    loop = asyncio.get_running_loop()

    def check(before: object, checks: int) -> None:
        is_idle = activity() == before
        if gc.get_count()[1] >= _WORTH_A_PASS and (is_idle or checks >= _CHECKS_UNTIL_FORCED):
            gc.collect()
            checks = 0
        loop.call_later(_CHECK_S, check, activity(), checks + 1)

    gc.freeze()  # what start-up made
    gc.set_threshold(1000, _NEVER, _NEVER)
    gc.enable()
    check(None, 0)
