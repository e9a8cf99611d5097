"""A frame's text to its fields and repeating groups."""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Final

from rule515.engine.model import codes
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import Member, named
from rule515.gateway.fix.orders.faults import INVALID_TAG, NO_VALUE, REPEATED_TAG, BadField, invalid
from rule515.gateway.fix.versions import Version
from rule515.gateway.fix.wire import SOH

Fields = dict[str, str]
HEADER: Final = frozenset({"8", "9", "10", "34", "35", "49", "50", "52", "56", "115", "116"})
MOST_ENTRIES: Final = 100

_MOST_ORDINARY: Final = 100
_TAGS: Final = re.compile(r"(?:[1-9][0-9]{0,8}+\x01)++")
_ALL_BUT_MARKS: Final = bytes(set(range(256)) - set(b"=\x01"))
_DATA_LENGTHS: Final = frozenset(map(str, wire.DATA_TAGS))


@dataclass(slots=True)
class FieldMap:
    """A message, or one entry of a repeating group."""

    fields: Fields
    groups: dict[str, list["FieldMap"]]

    def group(self, tag: str, most: int = MOST_ENTRIES) -> list["FieldMap"]:
        entries = self.groups.get(tag, [])
        count = self.fields.get(tag, "0")
        if count.lstrip("0") != str(len(entries)).lstrip("0"):
            raise invalid(tag, f"it says {quoted(count)}, but the entries number {len(entries)}")
        if len(entries) > most:
            raise invalid(tag, f"{len(entries)} entries are more than {most}")
        return entries


@dataclass(slots=True)
class Incoming(FieldMap):
    """A client's whole message, and who sent it."""

    version: Version
    session: str
    mpid: str
    ignored: str = ""  # the tags that have no effect, in words


def ordinary_fields(frame: str) -> Fields | None:
    """The quick way, for a frame with no repeated tag, no data field and no `=` in a value."""
    marks = frame.encode("latin-1").translate(None, _ALL_BUT_MARKS)
    if marks != b"=\x01" * (len(marks) // 2) or "=\x01" in frame or not frame.endswith(SOH):
        return None
    words = frame.replace("=", SOH).split(SOH)
    tags = _ordinary_tags(SOH.join(words[::2]))
    return dict(zip(tags, words[1::2])) if tags else None  # noqa: B905  Of one length, and hot


@lru_cache(maxsize=256)
def _ordinary_tags(joined: str) -> list[str] | None:
    """A client's messages have few shapes, so each is checked once."""
    tags = joined.split(SOH)[:-1]
    is_ordinary = _TAGS.fullmatch(joined) and len({*tags} - _DATA_LENGTHS) == len(tags)
    return [*map(sys.intern, tags)] if is_ordinary and len(tags) <= _MOST_ORDINARY else None


def first_fields(frame: str) -> Fields:
    """Each tag's first value: what can be told of a frame that may be malformed."""
    return {str(tag): value for tag, value in reversed(wire.pairs(frame)) if value}


def parse(frame: str, members: dict[str, Member]) -> FieldMap:
    """The whole way. A tag goes to the innermost open group that has a place for it.

    One that has no effect closes no group, so a client's own tags may stand anywhere.
    """
    message = FieldMap({}, {})
    open_groups: list[tuple[Member, list[FieldMap]]] = []
    for tag, value in _checked_pairs(frame):
        depth = len(open_groups)
        while depth and tag not in open_groups[depth - 1][0].members:
            depth -= 1
        entry, place = message, members.get(tag)
        if depth:
            group, entries = open_groups[depth - 1]
            if not entries or tag == next(iter(entries[0].fields)):
                entries.append(FieldMap({}, {}))
            entry, place = entries[-1], group.members[tag]
        if tag in HEADER or (place and (place.members or not place.ignored)):
            if tag in entry.fields:
                reason = codes.INVALID_FIELD(f"{named(tag)} appears twice")
                raise BadField(tag, reason, REPEATED_TAG)
            del open_groups[depth:]
        entry.fields[tag] = value
        if place and place.members:
            open_groups.append((place, entry.groups.setdefault(tag, [])))
    return message


def _checked_pairs(frame: str) -> Iterator[tuple[str, str]]:
    for number, value in wire.pairs(frame):
        if number == 0:
            cause = f"{quoted(value)} is not a tag number, = and a value"
            raise BadField("", codes.INVALID_FIELD(cause), INVALID_TAG)
        if not value:
            raise invalid(str(number), "it has no value", NO_VALUE)
        yield str(number), value


def whole(text: str | None) -> int | None:
    """A number that QuickFIX can hold."""
    return int(text) if text and len(text) < 10 and text.isascii() and text.isdigit() else None
