"""Answer a ResendRequest from the frames that the journal holds."""

import re
from collections.abc import Iterable, Iterator
from typing import Final

from rule515.gateway.fix import wire

# Our own header, as `Session.send` writes it.
_HEAD: Final = re.compile(
    r"8=(?P<version>FIXT?\.\d\.\d)\x019=(?P<length>\d+)\x01(?P<counted>35=(?P<type>\w+)\x01"
    r"(?P<comp_ids>49=.*?\x0156=.*?\x01)34=(?P<number>\d+)\x0152=(?P<time>.*?)\x01)"
)
_NOT_RESENT: Final = wire.ADMIN_TYPES - {"3"}


def is_application(frame: str) -> bool:
    head = _HEAD.match(frame)
    return head is not None and head["type"] not in wire.ADMIN_TYPES


def poss_dup(frame: str, comp_ids: str = "") -> str:
    head = _HEAD.match(frame)
    assert head
    header = f"34={head['number']}\x0152={wire.now()}\x0143=Y\x01122={head['time']}\x01"
    body = frame[head.end() : -wire.TRAILER_BYTES]
    return wire.frame(head["type"], (comp_ids or head["comp_ids"]) + header + body, head["version"])


def resend(
    stored: Iterable[bytes], numbers: range, begin_string: str, comp_ids: str
) -> Iterator[bytes]:
    """Part by part, so that a long one delays nobody.

    Gap fills stand for session messages, market data, and what the journal no longer holds.
    """
    owed = numbers.start
    for part in stored:
        frames: list[str] = []
        for number, frame in _resendable(part.decode("latin-1"), begin_string):
            if owed <= number < numbers.stop:
                frames += _gap_fill(begin_string, comp_ids, owed, number), poss_dup(frame, comp_ids)
                owed = number + 1
        yield "".join(frames).encode("latin-1")
    yield _gap_fill(begin_string, comp_ids, owed, numbers.stop).encode("latin-1")


def _resendable(text: str, begin_string: str) -> Iterator[tuple[int, str]]:
    at = 0
    while head := _HEAD.match(text, at):
        end = head.start("counted") + int(head["length"]) + wire.TRAILER_BYTES
        if head["type"] not in _NOT_RESENT and head["version"] == begin_string:
            yield int(head["number"]), text[at:end]
        at = end


def _gap_fill(begin_string: str, comp_ids: str, first: int, following: int) -> str:
    if first >= following:
        return ""
    time = wire.now()
    fields = ((34, first), (52, time), (43, "Y"), (122, time), (123, "Y"), (36, following))
    return wire.frame("4", comp_ids + wire.join(fields), begin_string)
