"""Find the FIX messages in a log's text.

A message starts at `8=FIX.x.y`, whatever stands before it on the line. What comes between that and
the next tag is its separator. It ends at its CheckSum, whose value is not looked at, since masking
and editing spoil it. Passwords are blanked here, so no later step can print one.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Final, NamedTuple

from rule515.gateway.fix.wire import SOH, Pairs

LONGEST: Final = 2**20  # characters of one message
_START: Final = re.compile(r"8=(FIXT?\.\d\.\d)(?=([^\n=]{1,12}?)(?:9|35)=)", re.ASCII)
_LONGEST_START: Final = 32
_SECRETS: Final = frozenset({91, 96, 554, 925, 1402, 1404})
_MOST_WRAPPED_LINES: Final = 50


class Logged(NamedTuple):
    line: int
    begin_string: str
    fields: Pairs  # less 8, 9 and 10
    is_whole: bool  # if not, the log has cut it short


def messages(pieces: Iterable[str]) -> Iterator[Logged]:
    text, line = "", 1
    for piece in pieces:
        text += piece
        starts = list(_START.finditer(text))
        # The last one may go on in the next piece.
        keep = starts[-1].start() if starts else max(len(text) - _LONGEST_START, 0)
        if len(text) - keep > LONGEST:
            keep = len(text) - _LONGEST_START
        yield from _found(text, [start for start in starts if start.start() < keep], keep, line)
        line += text.count("\n", 0, keep)
        text = text[keep:]
    yield from _found(text, list(_START.finditer(text)), len(text), line)


def _found(text: str, starts: list[re.Match[str]], stop: int, line: int) -> Iterator[Logged]:
    counted = 0
    for start, end in zip(starts, [*(each.start() for each in starts[1:]), stop], strict=False):
        line += text.count("\n", counted, start.start())
        counted = start.start()
        yield _message(line, start[1], start[2], text[start.end() : end])


@lru_cache(maxsize=16)
def _checksum(separator: str) -> re.Pattern[str]:
    return re.compile(re.escape(separator) + "\n?10=")


def _message(line: int, begin_string: str, separator: str, text: str) -> Logged:
    end = _checksum(separator).search(text)
    if end and text.count("\n", 0, end.start()) <= _MOST_WRAPPED_LINES:
        body, is_whole = text[: end.start()].replace("\n", ""), True
    else:
        # People leave out BodyLength and CheckSum together. One alone means that the rest is lost.
        body = text.partition("\n")[0].rstrip().removesuffix(separator.rstrip())
        is_whole = not body.startswith(f"{separator}9=")
    return Logged(line, begin_string, _fields(body, separator), is_whole)


def _fields(body: str, separator: str) -> Pairs:
    fields: Pairs = []
    for part in body.split(separator)[1:]:
        tag, equals, value = part.partition("=")
        if equals and tag.isdecimal() and len(tag) < 10:
            number = int(tag)
            fields.append((number, "***" if number in _SECRETS else value))
        elif (
            fields and fields[-1][0] not in _SECRETS
        ):  # the separator stood in a value, as in 58=a|b
            fields[-1] = (fields[-1][0], fields[-1][1] + separator.replace(SOH, " ") + part)
    return [field for field in fields if field[0] != 9]
