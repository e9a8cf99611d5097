"""A frame's text to its fields and repeating groups. Tags that are not ours are passed over."""

import re
import sys
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Final

from rule515.engine.model import codes
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import FIELDS, Member, named
from rule515.gateway.fix.orders.faults import INVALID_TAG, NO_VALUE, BadField, invalid
from rule515.gateway.fix.wire import SOH

Fields = dict[str, str]
HEADER: Final = frozenset({"8", "9", "10", "34", "35", "49", "50", "52", "56", "115", "116"})
MOST_ENTRIES: Final = 100

_MOST_ORDINARY: Final = 100
_TAGS: Final = re.compile(r"(?:[1-9][0-9]{0,8}+\x01)++")
_ALL_BUT_MARKS: Final = bytes(set(range(256)) - set(b"=\x01"))
_DATA_LENGTHS: Final = frozenset(map(str, wire.DATA_TAGS))


@dataclass
class FieldMap:
    """A message, or one entry of a repeating group."""

    fields: Fields = field(default_factory=dict)
    groups: dict[str, list["FieldMap"]] = field(default_factory=dict)

    def group(self, tag: str) -> list["FieldMap"]:
        entries = self.groups.get(tag, [])
        count = self.fields.get(tag, "0")
        if count.lstrip("0") != str(len(entries)).lstrip("0"):
            raise invalid(tag, f"it says {quoted(count)}, but the entries number {len(entries)}")
        if len(entries) > MOST_ENTRIES:
            raise invalid(tag, f"{len(entries)} entries are more than {MOST_ENTRIES}")
        return entries


def ordinary_fields(frame: str) -> Fields | None:
    """The quick way, for a frame with no repeated tag, no data field and no `=` in a value."""
    marks = frame.encode("latin-1").translate(None, _ALL_BUT_MARKS)
    if marks != b"=\x01" * (len(marks) // 2) or "=\x01" in frame or not frame.endswith(SOH):
        return None
    words = frame.replace("=", SOH).split(SOH)
    tags = _ordinary_tags(SOH.join(words[::2]))
    return dict(zip(tags, words[1::2], strict=True)) if tags else None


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
    """The whole way. A tag goes to the innermost open group that has a place for it."""
    message = FieldMap()
    open_groups: list[tuple[Member, list[FieldMap]]] = []
    for number, value in wire.pairs(frame):
        tag = str(number)
        if number == 0:
            cause = f"{quoted(value)} is not a tag number, = and a value"
            raise BadField("", codes.INVALID_FIELD(cause), INVALID_TAG)
        if not value:
            raise invalid(tag, "it has no value", NO_VALUE)
        depth = len(open_groups)
        while depth and tag not in open_groups[depth - 1][0].members:
            depth -= 1
        if depth:
            group, entries = open_groups[depth - 1]
            if not entries or tag == next(iter(entries[0].fields)):
                entries.append(FieldMap())
            entry, places = entries[-1], group.members
        elif tag in FIELDS:
            entry, places = message, members
        else:
            continue
        if tag in places or tag in HEADER:
            if tag in entry.fields:
                raise BadField(tag, codes.INVALID_FIELD(f"{named(tag)} appears twice"), "")
            del open_groups[depth:]
        entry.fields[tag] = value
        if tag in places and places[tag].members:
            open_groups.append((places[tag], entry.groups.setdefault(tag, [])))
    return message


def whole(text: str | None) -> int | None:
    """A number that QuickFIX can hold."""
    is_whole = text is not None and text.isascii() and text.isdigit() and len(text) < 10
    return int(text) if text and is_whole else None
