"""The tags of a request that have no effect and are not echoed, so that the client can be told."""

from collections.abc import Iterator
from functools import cache
from typing import Final

from rule515.gateway.fix.dictionary import Member
from rule515.gateway.fix.orders.parsing import FieldMap, Fields
from rule515.gateway.fix.orders.series import NO_SYMBOL, SPARE_TAGS, is_whole_name, makes_no_sense
from rule515.gateway.fix.orders.values import AUCTION_REQUESTS, LEG_TERMS
from rule515.gateway.fix.versions import Version

MOST_NAMED: Final = 20

_BY_VALUE: Final = frozenset({"21", "22", "48", "550", "9018"})  # see `_is_idle`
_IDS: Final = {"48": "48", "22": "48", "602": "602", "603": "602"}
_KNOWN_VALUES: Final = {"9018": tuple(AUCTION_REQUESTS), **LEG_TERMS}


def effective_tags(version: Version, msg_type: str) -> frozenset[str]:
    """A request with only these has no repeating group, and nothing to be told of."""
    members = version.transport.header | version.places(msg_type)
    simple = {tag for tag, member in members.items() if not (member.ignored or member.members)}
    return frozenset(simple - _BY_VALUE)


def has_senseless_spelling(fields: Fields) -> bool:
    """461 and 541 are in most orders of FIX 4.4, so they count among the `effective_tags`."""
    return ("461" in fields and makes_no_sense("461", fields["461"])) or (
        "541" in fields and makes_no_sense("541", fields["541"])
    )


@cache
def group_tags(version: Version, msg_type: str) -> frozenset[str]:
    return frozenset(tag for tag, member in version.places(msg_type).items() if member.members)


def ignored_tags(message: FieldMap, version: Version) -> list[str]:
    msg_type = message.fields["35"]
    tags = dict.fromkeys(_ignored(message, version.places(msg_type), version.transport.header))
    if msg_type in ("D", "AB") and (count := len(message.groups.get("78", [message]))) != 1:
        tags |= dict.fromkeys(("78", "79") if count else ("78",))
    if msg_type in ("c", "x") and message.fields.get("263", "0") != "0":
        tags["263"] = None
    if (legs := message.groups.get("555")) and "55" in message.fields:
        symbols = (NO_SYMBOL, legs[0].fields.get("600", "")[: len(message.fields["55"])])
        tags |= {} if message.fields["55"] in symbols else {"55": None}
    return list(tags)[:MOST_NAMED]


def _ignored(
    entry: FieldMap, places: dict[str, Member], header: dict[str, Member]
) -> Iterator[str]:
    for tag in entry.fields:
        place = places.get(tag) or header.get(tag)
        if place is None or place.ignored or _is_idle(entry, tag):
            yield tag
    for tag, entries in entry.groups.items():
        for each in entries:
            if places[tag].ignored:
                yield from each.fields
            else:
                yield from _ignored(each, places[tag].members, {})


def _is_idle(entry: FieldMap, tag: str) -> bool:
    """Some tags have an effect only with some values."""
    value = entry.fields[tag]
    if tag == "21":
        return value not in ("1", "2")  # the two that ask for automatic handling
    if tag == "550":
        sides = entry.groups.get("552") or entry.groups.get("73") or [entry]
        return value not in ("0", sides[0].fields.get("54", "1"))
    if tag in _KNOWN_VALUES:
        return value not in _KNOWN_VALUES[tag]
    if tag in _IDS:
        name = entry.fields.get(_IDS[tag], "")
        return not is_whole_name(name) or makes_no_sense(_IDS[tag], name)
    return tag in SPARE_TAGS and makes_no_sense(tag, value)
