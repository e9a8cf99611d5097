"""Stay awake for a client that sends its next request as soon as it has read the answer.

Waking a process takes about as long as an order does. So if this client's last request came within
a moment of the answer before it, the loop polls for that moment and does not sleep. A slower client
causes no polling.
"""

import asyncio
import os
from time import perf_counter_ns
from typing import Final

MOMENT_NS: Final = 250_000


class Lockstep:
    def __init__(self) -> None:
        self._loop = asyncio.get_running_loop()
        self._until_ns = 0
        self._is_polling = False

    def note_answer(self, asked_ns: int, answered_ns: int) -> None:
        was_quick, self._until_ns = asked_ns < self._until_ns, answered_ns + MOMENT_NS
        if was_quick and not self._is_polling:
            self._poll()

    def _poll(self) -> None:
        self._is_polling = perf_counter_ns() < self._until_ns
        if self._is_polling:
            os.sched_yield()  # the client may be waiting for this very core
            self._loop.call_soon(self._poll)
