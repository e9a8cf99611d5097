"""FIX's tag=value text. A frame is held as latin-1 text, so that one character is one byte."""

import re
import time
from collections.abc import Iterable
from functools import lru_cache
from typing import Final
from zlib import adler32

from msgspec import Struct

SOH: Final = "\x01"
Pairs = list[tuple[int, str]]

FIX42: Final = "FIX.4.2"
FIX44: Final = "FIX.4.4"
FIXT: Final = "FIXT.1.1"
BEGIN_STRINGS: Final = (FIX42, FIX44, FIXT)
FIX50SP2: Final = "9"  # the one ApplVerID (1128, 1137) that we speak over FIXT
ADMIN_TYPES: Final = frozenset("012345A")

# Each length tag, with the data tag that follows it and whose value may hold SOH.
DATA_TAGS: Final = {
    90: 91, 93: 89, 95: 96, 212: 213, 348: 349, 350: 351, 352: 353, 354: 355, 356: 357,
    358: 359, 360: 361, 362: 363, 364: 365, 445: 446, 618: 619, 621: 622,
    1184: 1185, 1401: 1402, 1403: 1404, 1525: 1527, 1578: 1579,
}  # fmt: skip

TRAILERS: Final = [f"10={total:03d}\x01" for total in range(256)]
TRAILER_BYTES: Final = len(TRAILERS[0])
_SMALL_BYTES: Final = 512
_TAG: Final = re.compile(r"(\d{1,9})=", re.ASCII)


class Outgoing(Struct, frozen=True, gc=False):
    """A message less the session's own tags: 8, 9, 35, 49, 56, 34, 52 and 10."""

    msg_type: str
    fields: str  # further header tags, then the body; each field ends with SOH


def safe(text: str) -> str:
    """Any text as a field's value."""
    if text.isascii() and SOH not in text:
        return text
    return text.replace(SOH, "\\x01").encode("latin-1", "backslashreplace").decode("latin-1")


def join(fields: Iterable[tuple[int | str, object]]) -> str:
    return "".join([f"{tag}={safe(str(value))}\x01" for tag, value in fields])


def frame(msg_type: str, fields: str, begin_string: str = FIX42) -> str:
    """A whole message: BeginString, BodyLength and CheckSum around the rest."""
    text = _head(begin_string, msg_type, len(fields)) + fields
    if len(text) < _SMALL_BYTES and text.isascii():  # as in `checksum`, less a call for each report
        return text + TRAILERS[(adler32(text.encode()) - 1) & 255]
    return text + TRAILERS[checksum(text.encode("latin-1"))]


@lru_cache(maxsize=1024)
def _head(begin_string: str, msg_type: str, fields_length: int) -> str:
    type_field = f"35={msg_type}\x01"
    return f"8={begin_string}\x019={len(type_field) + fields_length}\x01{type_field}"


def checksum(data: bytes) -> int:
    # Adler-32's low half is one more than the sum of the bytes, while that is below 65,521.
    is_small = len(data) < _SMALL_BYTES and data.isascii()
    return (adler32(data) - 1 if is_small else sum(data)) & 255


def pairs(text: str) -> Pairs:
    """The fields in order. One that does not start with a number and `=` is given as tag 0."""
    return _pairs(text).copy()


@lru_cache(maxsize=1)  # a message with groups is read by several parts in turn
def _pairs(text: str) -> Pairs:
    found: Pairs = []
    at = data_tag = data_length = 0
    while at < len(text):
        match = _TAG.match(text, at)
        tag, start = (int(match[1]), match.end()) if match else (0, at)
        end = start + data_length
        if not (tag == data_tag and text.startswith(SOH, end)):
            end = text.find(SOH, start)
        if end < 0:
            end = len(text)
        value = text[start:end]
        found.append((tag, value))
        sized = tag in DATA_TAGS and value.isdecimal() and len(value) < 10
        data_tag, data_length = (DATA_TAGS[tag], int(value)) if sized else (0, 0)
        at = end + 1
    return found


@lru_cache(maxsize=4)
def _second(seconds: int) -> str:
    return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime(seconds))


@lru_cache(maxsize=4)
def timestamp(time_ms: int) -> str:
    return f"{_second(time_ms // 1000)}.{time_ms % 1000:03d}"


def now() -> str:
    return timestamp(time.time_ns() // 1_000_000)
