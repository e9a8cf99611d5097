"""Faults of form in a message's header, or in a session message. Each earns a session Reject."""

import re
from functools import lru_cache
from typing import Final

from rule515.engine.model import codes
from rule515.engine.model.reasons import sentence
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import named
from rule515.gateway.fix.orders.faults import (
    INVALID_TAG,
    NO_VALUE,
    REPEATED_TAG,
    WRONG_VALUE,
    BadField,
    invalid,
    missing,
)
from rule515.gateway.fix.orders.parsing import Fields, whole
from rule515.gateway.fix.session.protocol import HEADER_TAGS

# More values of SessionRejectReason (373).
WRONG_FORMAT: Final = "6"
WRONG_TIME: Final = "10"
WRONG_TYPE: Final = "11"
DELIMITER_IN_VALUE: Final = "17"
WRONG_APPLICATION: Final = "18"

TIMESTAMP: Final = re.compile(
    r"\d{4}(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])-(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)"
    r"(?:\.\d{1,9})?",
    re.ASCII,
)
is_time: Final = lru_cache(maxsize=4)(TIMESTAMP.fullmatch)  # a burst shares its times
# The types of any FIX version, the private ones that begin with U, and MIAX's As.
_MSG_TYPE: Final = re.compile(r"[0-9A-HJ-NP-TV-Za-z]|[A-E][A-Z]|U[!-~]{1,9}|As")
_HEADER: Final = frozenset({8, 9, 10, 35, *map(int, HEADER_TAGS)})
_ENVELOPE: Final = frozenset({*map(str, _HEADER), "347", "369"})
_TEXT: Final = {"58", "354", "355"}
_ACTED_ON: Final = {
    "0": {"112"},
    "1": {"112"},
    "2": {"7", "16"},
    "3": {"45", "371", "372", "373", *_TEXT},
    "4": {"36", "123"},
    "5": _TEXT,
    "A": {"95", "96", "98", "108", "141", "553", "554", "789", "1137"},
}
_REQUIRED: Final = ("49", "56", "34", "52")
_TAG_NUMBER: Final = re.compile(r"-\d{1,9}(?==)", re.ASCII)


def garbled_header(frame: str, fields: Fields) -> str:
    """Why the frame cannot be trusted at all, so that FIX has it ignored; or nothing."""
    if not all(tag in fields for tag in _REQUIRED):
        for tag, value in wire.pairs(frame):
            if tag == 0:
                return f"its header is incomplete, and {quoted(value)} is not a field"
    return ""


def check_fields(frame: str) -> None:
    """For a frame that is not `ordinary`. Raises BadField."""
    seen, before = set(), 0
    for tag, value in wire.pairs(frame):
        if tag == 0:
            raise _no_tag(frame, value, before)
        before = tag
        if tag in _HEADER:
            if not value:
                raise invalid(str(tag), "it has no value", NO_VALUE)
            if tag in seen:
                raise invalid(str(tag), "it appears twice", REPEATED_TAG)
            seen.add(tag)


def check_header(fields: Fields) -> None:
    """Raises BadField."""
    if "49" not in fields or "56" not in fields or not is_time(fields.get("52", "")):
        raise next((missing(tag) for tag in _REQUIRED if tag not in fields), _no_time("52", fields))
    if fields["35"] != "D" and not _MSG_TYPE.fullmatch(fields["35"]):
        raise invalid("35", f"{quoted(fields['35'])} is no message type of FIX", WRONG_TYPE)
    if "43" in fields and _flag("43", fields):
        _check_original_time(fields)
    if "1128" in fields and fields["8"] == wire.FIXT and fields["1128"] != wire.FIX50SP2:
        raise invalid("1128", f"only {wire.FIX50SP2}, FIX 5.0 SP2, is spoken", WRONG_APPLICATION)


def check_session_message(fields: Fields, next_in: int, next_out: int) -> None:
    """Raises BadField."""
    msg_type = fields["35"]
    if msg_type == "1" and "112" not in fields:
        raise missing("112")
    if msg_type == "2":
        first, last = _number("7", fields), _number("16", fields)
        if first > next_out:
            raise invalid("7", f"it is {first}, but our next message is only {next_out}")
        if 0 < last < first:
            raise invalid("16", f"it is below BeginSeqNo, {first}; send 0 for all that follow")
    if msg_type == "4":
        following = _number("36", fields)
        is_gap_fill = "123" in fields and _flag("123", fields)
        if is_gap_fill and following <= int(fields["34"]) == next_in:
            raise invalid("36", f"a gap fill must lead past its own MsgSeqNum, {next_in}")


def uses_number(fields: Fields, fault: BadField) -> bool:
    """Of a message that is rejected in its turn. A SequenceReset that leads back moves nothing."""
    if fields.get("35") != "4":
        return True
    return fields.get("123") == "Y" and fault.session_reason != WRONG_VALUE


def ignored_tags(fields: Fields) -> list[str]:
    """Those of a session message that we do not act on."""
    tags = fields.keys() - _ENVELOPE - _ACTED_ON[fields["35"]]
    if "789" in fields and not whole(fields["789"]):
        tags.add("789")
    return sorted(tags, key=int)


def words(fault: BadField) -> str:
    return sentence(fault.reason)


def _check_original_time(fields: Fields) -> None:
    original, sent = fields.get("122"), fields["52"]
    if original is None:
        if fields["35"] != "4":  # a gap fill has no original, and many engines leave the tag out
            raise missing("122", "with PossDupFlag (43=Y)")
    elif not TIMESTAMP.fullmatch(original):
        raise _no_time("122", fields)
    elif original[: len(sent)] > sent:
        raise invalid("122", f"it is later than the SendingTime, {sent}", WRONG_TIME)


def _flag(tag: str, fields: Fields) -> bool:
    if fields[tag] not in ("Y", "N"):
        raise invalid(tag, f"{quoted(fields[tag])} is not Y or N", WRONG_FORMAT)
    return fields[tag] == "Y"


def _number(tag: str, fields: Fields) -> int:
    if tag not in fields:
        raise missing(tag)
    if (number := whole(fields[tag])) is None:
        raise invalid(tag, "it is not a whole number below a billion", WRONG_FORMAT)
    return number


def _no_time(tag: str, fields: Fields) -> BadField:
    cause = f"{named(tag)} is {quoted(fields.get(tag, ''))}; write it as YYYYMMDD-HH:MM:SS in UTC"
    return BadField(tag, codes.INVALID_FIELD(cause), WRONG_FORMAT)


def _no_tag(frame: str, text: str, tag_before: int) -> BadField:
    if negative := _TAG_NUMBER.match(text):
        tag = negative[0]
    elif f"\x010={text}\x01" in frame:
        tag, text = "0", f"0={text}"
    elif "=" not in text and not frame.startswith(f"8={wire.FIX42}"):  # which lacks the reason
        return invalid(str(tag_before), "its value holds the byte 0x01", DELIMITER_IN_VALUE)
    else:
        tag = ""
    cause = f"{quoted(text)} is not a tag number, = and a value"
    return BadField(tag, codes.INVALID_FIELD(cause), INVALID_TAG)
