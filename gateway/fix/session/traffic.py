"""The latest FIX messages and refused connections, for the console and for certification."""

import re
import time
from collections import deque
from collections.abc import Iterator
from itertools import islice, repeat
from operator import itemgetter
from typing import Final, NamedTuple

import structlog

KEPT_MESSAGES: Final = 5000
KEPT_REFUSALS: Final = 100
LONGEST_KEPT: Final = 8192
MOST_LOGGED_PER_S: Final = 20  # refusals, and as many Rejects

# Many clients put a password in RawData (96). One character there means cancel on disconnect.
_PASSWORD: Final = re.compile(r"(\x01(?:554|925|1402|1404|96(?==[^\x01]{2}))=)[^\x01]*")

_kept_part: Final = itemgetter(slice(LONGEST_KEPT))

log = structlog.get_logger()


class Refusal(NamedTuple):
    time_ns: int
    peer: str
    session: str
    cause: str


class Traffic:
    def __init__(self) -> None:
        self.total = 0
        self.refused = 0
        self.refusals: deque[Refusal] = deque(maxlen=KEPT_REFUSALS)
        self._messages: deque[tuple[str, bool, str]] = deque(maxlen=KEPT_MESSAGES)
        self._refusals_logged: deque[float] = deque(maxlen=MOST_LOGGED_PER_S)
        self._rejects_logged: deque[float] = deque(maxlen=MOST_LOGGED_PER_S)

    def add_received(self, session: str, frame: str) -> None:
        self.total += 1
        self._messages.append((session, True, _kept_part(frame)))

    def add_sent(self, session: str, frames: list[str]) -> None:
        self.total += len(frames)
        self._messages += zip(repeat(session), repeat(False), map(_kept_part, frames))

    def refuse(self, peer: str, session: str, cause: str) -> None:
        self.refused += 1
        self.refusals.append(Refusal(time.time_ns(), peer, session, cause))
        if _may_log(self._refusals_logged):
            log.warning("logon refused", session=session, peer=peer, cause=cause)

    def log_reject(self, session: str, cause: str) -> None:
        if _may_log(self._rejects_logged):
            log.info("session reject", session=session, cause=cause)

    def latest(self, session: str, after: int) -> Iterator[tuple[int, str, bool, str]]:
        """Newest first: the number, the session, whether it came in, and the frame."""
        newer = islice(reversed(self._messages), max(self.total - after, 0))
        for age, (name, is_inbound, frame) in enumerate(newer):
            if session in ("", name):
                yield self.total - age, name, is_inbound, _PASSWORD.sub(r"\1***", frame)


def _may_log(latest_times: deque[float]) -> bool:
    now = time.monotonic()
    if len(latest_times) == MOST_LOGGED_PER_S and now - latest_times[0] < 1:
        return False
    latest_times.append(now)
    return True
