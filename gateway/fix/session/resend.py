"""Answer a ResendRequest from the journal."""

import re
from collections.abc import Iterator
from typing import Final

from rule515.gateway.fix import wire
from rule515.gateway.journal import Journal

# Our own header, as `Session.send` writes it.
_HEAD: Final = re.compile(
    r"8=FIX\.4\.2\x019=(\d+)\x01(35=(\w+)\x01(49=.*?\x0156=.*?\x01)34=(\d+)\x0152=(.*?)\x01)"
)
_NOT_RESENT: Final = frozenset("01245A")


def is_application(frame: str) -> bool:
    head = _HEAD.match(frame)
    return head is not None and head[3] not in (*_NOT_RESENT, "3")


def poss_dup(frame: str) -> str:
    head = _HEAD.match(frame)
    assert head
    header = f"{head[4]}34={head[5]}\x0152={wire.now()}\x0143=Y\x01122={head[6]}\x01"
    return wire.frame(head[3], header + frame[head.end() : -wire.TRAILER_BYTES])


def resend(journal: Journal, session: str, comp_ids: str, first: int, last: int) -> Iterator[bytes]:
    """Part by part, so that a long one delays nobody. Session messages become gap fills."""
    owed = read_from = first
    numbers = journal.index.numbers[session]
    while read_from <= last and (span := numbers.span(read_from)):
        frames = []
        for sent in journal.history().sent(session, span):
            for number, frame in _resendable(sent.frames.decode("latin-1")):
                if owed <= number <= min(last, span.stop - 1):
                    frames += [*_gap_fill(comp_ids, owed, number), poss_dup(frame)]
                    owed = number + 1
        read_from = span.stop
        yield "".join(frames).encode("latin-1")
    yield "".join(_gap_fill(comp_ids, owed, last + 1)).encode("latin-1")


def _resendable(text: str) -> Iterator[tuple[int, str]]:
    at = 0
    while head := _HEAD.match(text, at):
        end = head.start(2) + int(head[1]) + wire.TRAILER_BYTES
        if head[3] not in _NOT_RESENT:
            yield int(head[5]), text[at:end]
        at = end


def _gap_fill(comp_ids: str, first: int, following: int) -> list[str]:
    time = wire.now()
    fields = ((34, first), (52, time), (43, "Y"), (122, time), (123, "Y"), (36, following))
    return [wire.frame("4", comp_ids + wire.join(fields))] if first < following else []
