"""Stay awake for a client that sends its next request as soon as it has read the answer.

Waking a process takes about as long as an order does. So if this client's last request came within
a moment of the answer before it, the loop polls for that moment and does not sleep. A slower client
causes no polling. On a busy machine polling can take the core that the client needs, so each time
that it is in vain, it is left off for longer.
"""

import asyncio
from time import perf_counter_ns
from typing import Final

MOMENT_NS: Final = 250_000
LONGEST_REST: Final = 1024  # answers


class Lockstep:
    def __init__(self) -> None:
        self._loop = asyncio.get_running_loop()
        self._until_ns = 0
        self._is_polling = False
        self._rest = 0  # the last one, halved by each poll that was of use
        self._resting = 0

    def note_answer(self, asked_ns: int, answered_ns: int) -> None:
        was_quick, self._until_ns = asked_ns < self._until_ns, answered_ns + MOMENT_NS
        if self._resting:
            self._resting -= 1
        elif self._is_polling:
            self._rest //= 2
        elif was_quick:
            self._is_polling = True
            self._poll()

    def _poll(self) -> None:
        if perf_counter_ns() < self._until_ns:
            self._loop.call_soon(self._poll)
        else:
            self._is_polling = False
            self._resting = self._rest = min(2 * self._rest + 1, LONGEST_REST)
