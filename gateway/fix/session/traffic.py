"""The latest FIX messages and refused connections, for the console and for certification."""

import re
import time
from collections import deque
from collections.abc import Iterator
from typing import Final, NamedTuple

import structlog

from rule515.gateway.common.recent import WORTH_PACKING, Recent

KEPT_MESSAGES: Final = 5000
KEPT_REFUSALS: Final = 100
LONGEST_KEPT: Final = 8192
MOST_LOGGED_PER_S: Final = 20  # refusals, and as many Rejects

# Many clients put a password in RawData (96). One character there means cancel on disconnect.
_PASSWORD: Final = re.compile(r"(\x01(?:554|925|1402|1404|96(?==[^\x01]{2}))=)[^\x01]*")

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
        self._frames: Recent[str] = Recent(str, KEPT_MESSAGES)
        self._sessions: deque[str] = deque(maxlen=KEPT_MESSAGES)  # one for each frame
        self._came_in: deque[bool] = deque(maxlen=KEPT_MESSAGES)
        self._refusals_logged: deque[float] = deque(maxlen=MOST_LOGGED_PER_S)
        self._rejects_logged: deque[float] = deque(maxlen=MOST_LOGGED_PER_S)

    def add_received(self, session: str, frame: str) -> None:
        self.total += 1
        self._sessions.append(session)
        self._came_in.append(True)
        self._frames.fresh.append(frame)
        if len(self._frames.fresh) >= WORTH_PACKING:
            self._pack()

    def add_sent(self, session: str, frames: list[str]) -> None:
        self.total += len(frames)
        self._sessions += [session] * len(frames)
        self._came_in += [False] * len(frames)
        self._frames.fresh += frames
        if len(self._frames.fresh) >= WORTH_PACKING:
            self._pack()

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
        for number, name, came_in, frame in zip(
            range(self.total, after, -1),
            reversed(self._sessions),
            reversed(self._came_in),
            self._frames.newest_first(),
            strict=False,
        ):
            if session in ("", name):
                yield number, name, came_in, _PASSWORD.sub(r"\1***", frame[:LONGEST_KEPT])

    def _pack(self) -> None:
        fresh = self._frames.fresh
        if max(map(len, fresh)) > LONGEST_KEPT:
            fresh[:] = [frame[:LONGEST_KEPT] for frame in fresh]
        self._frames.pack()


def _may_log(latest_times: deque[float]) -> bool:
    now = time.monotonic()
    if len(latest_times) == MOST_LOGGED_PER_S and now - latest_times[0] < 1:
        return False
    latest_times.append(now)
    return True
