"""The exchange's time. It never runs backwards, not even across a restart."""

import time


class Clock:
    """Follows the wall clock, or when `manual`, stands still until it is advanced."""

    def __init__(self, manual: bool, last_ns: int = 0) -> None:
        self.manual = manual
        self._last_ns = last_ns or time.time_ns() // 10**9 * 10**9
        self._ahead_ns = 0

    def now_ns(self) -> int:
        if not self.manual:
            now_ns = time.time_ns() + self._ahead_ns
            if now_ns > self._last_ns:
                self._last_ns = now_ns
            else:
                # Waiting for the wall clock to catch up would stop every timer until it had.
                self._ahead_ns += self._last_ns - now_ns
        return self._last_ns

    def advance(self, ns: int) -> None:
        self._last_ns += ns

    def hold(self, manual: bool) -> None:
        self.now_ns()
        self.manual = manual
        self._ahead_ns = 0
