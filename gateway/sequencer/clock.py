"""The exchange's time. It never runs backwards, not even across a restart."""

import time
from datetime import timedelta
from typing import Final

import structlog

from rule515.engine.model.vocabulary import NS_PER_MS

LAST_TIME_NS: Final = 7_258_118_400 * 10**9  # the year 2200, well inside 64 bits
_NOTICEABLE_MS: Final = 2000

log = structlog.get_logger()


class Clock:
    """Follows the wall clock, or when `manual`, stands still until it is advanced."""

    def __init__(self, manual: bool, last_ns: int = 0) -> None:
        self.manual = manual
        self._last_ns = last_ns or time.time_ns() // 10**9 * 10**9
        self._ahead_ns = 0

    @property
    def ahead_ms(self) -> int:
        """How far the real clock runs ahead of the wall clock. The manual one does not run."""
        return 0 if self.manual else max(self.now_ns() - time.time_ns(), 0) // NS_PER_MS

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
        self.warn_if_ahead()

    def warn_if_ahead(self) -> None:
        if (ahead_ms := self.ahead_ms) >= _NOTICEABLE_MS:
            log.warning(
                "the exchange's clock, and so TransactTime (60), is "
                f"{timedelta(seconds=round(ahead_ms / 1000))} ahead of this machine's, as it was "
                "advanced and never runs backwards. A reset does not change that: to get back, "
                "start with --fresh or another --data-dir"
            )
