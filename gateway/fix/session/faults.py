"""Faults that a test has asked for on one session. None changes what is journaled."""

import math
import time
from collections import Counter
from collections.abc import Iterator
from typing import Final

from rule515.engine.model import codes
from rule515.engine.model.commands import Cancel, Command, Invalid, NewCross, NewOrder, Replace
from rule515.gateway.fix.session.resend import is_application, poss_dup
from rule515.gateway.fix.session.send_queue import Item
from rule515.gateway.fix.wire import TRAILER_BYTES, TRAILERS

COUNTED: Final = (
    "drop",
    "delay",
    "duplicate",
    "repeat",
    "garble",
    "split",
    "hold",
    "reject",
    "refuse_logon",
)
_SPLIT_PAUSE_S: Final = 0.002
_SPLIT_PARTS: Final = 5


class Faults:
    def __init__(self) -> None:
        self.armed: Counter[str] = Counter()  # how many more messages each applies to
        self.delay_s = 0.0
        self.silent_until = 0.0

    def __bool__(self) -> bool:
        return bool(self.armed or self.silent_until)

    @property
    def is_silent(self) -> bool:
        if self.silent_until and self.silent_until < time.monotonic():
            self.silent_until = 0.0
        return bool(self.silent_until)

    def arm(self, kind: str, count: int, delay_s: float = 0.0) -> None:
        self.armed[kind] += count
        if kind == "delay":
            self.delay_s = delay_s

    def silence(self, seconds: float | None) -> None:
        """None: until `speak`."""
        self.silent_until = math.inf if seconds is None else time.monotonic() + seconds

    def speak(self) -> None:
        self.silent_until = 0.0

    def clear(self) -> None:
        self.armed.clear()
        self.speak()

    def fires(self, kind: str) -> bool:
        if not self.armed[kind]:
            return False
        self.armed -= Counter([kind])
        return True

    def inbound(self, command: Command) -> list[Command]:
        if isinstance(command, Cancel | Replace) and self.fires("hold"):
            return [command._replace(hold=True)]
        if isinstance(command, NewOrder | NewCross) and self.fires("reject"):
            sides = [command] if isinstance(command, NewOrder) else [command.agency, command.contra]
            return [Invalid(terms, codes.FORCED_REJECT()) for terms in sides]
        return [command]

    def outbound(self, frame: str) -> Iterator[Item]:
        if self.is_silent:
            return
        if not is_application(frame):
            yield frame.encode("latin-1")
            return
        if self.fires("drop"):
            return
        if self.fires("delay"):
            yield self.delay_s
        text = frame
        if self.fires("garble"):
            text = frame[:-TRAILER_BYTES] + TRAILERS[(int(frame[-4:-1]) + 1) % 256]
        if self.fires("duplicate"):
            text += poss_dup(frame)
        data = text.encode("latin-1")
        width = len(data) // _SPLIT_PARTS if self.fires("split") else len(data)
        for at in range(0, len(data), width):
            if at:
                yield _SPLIT_PAUSE_S
            yield data[at : at + width]
