"""Which side of a log is the client's, and what the session layer would say to its messages."""

import re
from collections import OrderedDict
from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache
from typing import Final

from rule515.gateway.common.errors import UsageError, quoted
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import named

MOST_SESSIONS: Final = 10_000
_RECENT: Final = 1000  # messages of a session, among which one that is logged twice is noticed
_REQUESTS: Final = frozenset(
    [
        "D",
        "E",
        "F",
        "G",
        "H",
        "R",
        "S",
        "V",
        "Z",
        "c",
        "e",
        "i",
        "q",
        "s",
        "t",
        "u",
        "x",
        "AB",
        "AC",
        "AF",
        "As",
    ]
)
_ANSWERS: Final = frozenset(
    ["8", "9", "B", "N", "W", "X", "Y", "b", "d", "f", "h", "r", "y", "AI", "CB"]
)
_TIME: Final = re.compile(r"(\d{8}-\d\d:\d\d:\d\d)(?:\.(\d{3}|\d{6}|\d{9})\d{0,3})?", re.ASCII)


@dataclass
class Sender:
    """One direction of one session."""

    name: str
    is_client: bool | None = None  # None: nothing has shown it yet
    is_from_the_start: bool = True  # so the log holds each order that it has sent today
    recent: OrderedDict[tuple[str, ...], None] = field(default_factory=OrderedDict)

    def has_just_sent(self, fields: dict[int, str]) -> bool:
        """Engines write a message again in an event log, and people merge two sides' logs."""
        if 34 not in fields:
            return False
        key = (fields[34], fields.get(52, ""), fields.get(35, ""), fields.get(11, ""))
        if key in self.recent:
            return True
        self.recent[key] = None
        if len(self.recent) > _RECENT:
            self.recent.popitem(last=False)
        return False


class Senders:
    def __init__(self) -> None:
        self.by_route: dict[tuple[str, str], Sender] = {}

    def of(self, fields: dict[int, str]) -> Sender:
        route, msg_type = (fields.get(49, ""), fields.get(56, "")), fields.get(35, "")
        sender, other = self.by_route.get(route), self.by_route.get(route[::-1])
        if sender is None:
            if len(self.by_route) >= 2 * MOST_SESSIONS:
                raise UsageError(f"the log is over the limit of {MOST_SESSIONS:,} sessions")
            number = fields.get(34, "").lstrip("0")
            sender = Sender(route[0] or "CLIENT", is_from_the_start=number in ("", "1", "2"))
            self.by_route[route] = sender
        if msg_type in _REQUESTS or msg_type in _ANSWERS:
            sender.is_client = msg_type in _REQUESTS
        elif sender.is_client is None and other and other.is_client is not None:
            sender.is_client = not other.is_client
        elif sender.is_client is None and (msg_type == "A" or msg_type not in wire.ADMIN_TYPES):
            sender.is_client = True  # the first to log on
        return sender


def time_ns(text: str) -> int | None:
    if (match := _TIME.fullmatch(text)) is None or (seconds := _seconds(match[1])) is None:
        return None
    return seconds * 10**9 + int((match[2] or "").ljust(9, "0"))


@lru_cache(maxsize=4)
def _seconds(text: str) -> int | None:
    try:
        return int(datetime.strptime(f"{text}Z", "%Y%m%d-%H:%M:%S%z").timestamp())
    except ValueError:
        return None


def header_fault(begin_string: str, fields: dict[int, str]) -> tuple[str, str] | None:
    """The code and the cause. Any CompIDs are taken, since the log is of another venue."""
    if begin_string not in wire.BEGIN_STRINGS:
        return "UNSUPPORTED", f"{named(8)} is {begin_string}; use {', '.join(wire.BEGIN_STRINGS)}"
    is_logon = fields.get(35) == "A"
    needed = [35, 49, 56, 34, 52]
    if is_logon:
        needed += [108, 1137] if begin_string == wire.FIXT else [108]
    for tag in needed:
        if not fields.get(tag):
            return "MISSING_FIELD", f"{named(tag)} is missing"
    if time_ns(fields[52]) is None:
        return "INVALID_FIELD", f"{named(52)} is {quoted(fields[52])}; write YYYYMMDD-HH:MM:SS"
    for tag in (1128, 1137):
        if begin_string == wire.FIXT and fields.get(tag, wire.FIX50SP2) != wire.FIX50SP2:
            return "UNSUPPORTED", f"{named(tag)} is {quoted(fields[tag])}; use 9, for FIX 5.0 SP2"
    if is_logon and fields.get(98, "0") != "0":
        return "UNSUPPORTED", f"{named(98)} is {quoted(fields[98])}; use 0"
    return None
