"""What a client's message must get back and the engine does not know, kept in a command's `echo`.

An echo is the client's own values, `tag=value` with SOH after each. It belongs to no FIX version:
each report picks from it what its receiver's version has a place for, so a drop copy can speak
another than the sender. The engine merges a replace's echo into the order's, tag by tag, which is
why a repeating group is one entry, in JSON. Most orders have an empty echo, because reports spell
an order's terms from the engine's own.

Journals store this text. Version 1 had the same entries, in five parts with `|` between them.
"""

import json
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Final

from rule515.engine.model import codes
from rule515.engine.model.commands import Leg
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.faults import BadField, invalid, not_one_of
from rule515.gateway.fix.orders.parsing import FieldMap, Fields
from rule515.gateway.fix.orders.series import LONGEST_CLASS, SERIES_TAGS, is_whole_name
from rule515.gateway.fix.orders.values import LEG_TERMS
from rule515.gateway.fix.versions import FIX42, Version
from rule515.gateway.fix.wire import SOH, join

Echo = Mapping[str, str]

MOST_PARTIES: Final = 20
CARRIED: Final = ("77", "203", "1", "109", "439", "440", "9732", "548", "528", "529")
TERMS: Final = ("38", "40", "44", "59", "204", "1090", "76")  # of an order that could not be read
NAMES: Final = ("55", "48", "22")
DEFAULTS: Final = {"77": "O"}
LEG_TAGS: Final = {"77": "564", "203": "565"}  # by the tag that a leg's report has them in

_TURNED: Final = (("115", "128"), ("116", "129"))
_WORTH_AN_ECHO: Final = (*CARRIED[1:], "58", "115", "116", "48", "453")
_PARTY_TAGS: Final = ("448", "447", "452")
_SUB_ID_TAGS: Final = ("523", "803")


def pack(echo: Echo) -> str:
    # Interned, because a client's orders mostly have one echo between them.
    return sys.intern("".join([f"{tag}={value}\x01" for tag, value in echo.items() if value]))


@lru_cache(maxsize=1024)
def unpack(text: str) -> Echo:
    entries = (entry.lstrip("|").partition("=") for entry in text.split(SOH))
    return {tag: value for tag, _, value in entries if value}


def read_route(fields: Fields) -> Fields:
    """115 and 116 come back in 128 and 129."""
    return {to: readers.name(fields, tag) for tag, to in _TURNED if tag in fields}


def request_echo(fields: Fields, *tags: str) -> str:
    """For a request whose answer repeats only those tags."""
    if not tags and "115" not in fields and "116" not in fields:
        return ""
    given = {tag: fields[tag][: readers.LONGEST_NAME] for tag in tags if tag in fields}
    return pack(read_route(fields) | given)


def order_echo(message: FieldMap, legs: tuple[Leg, ...] = (), is_new: bool = True) -> str:
    fields = message.fields
    is_open = fields.get("77", "O") == "O" if is_new else "77" not in fields
    is_by_class = len(fields.get("55", "")) <= LONGEST_CLASS
    if is_open and is_by_class and not legs and fields.keys().isdisjoint(_WORTH_AN_ECHO):
        return ""
    echo = read_route(fields) | _carried(*map(fields.get, CARRIED))
    if "58" in fields:
        echo["58"] = fields["58"][: readers.LONGEST_ECHO]
    if "453" in fields:
        echo["453"] = _read_parties(message)
    return pack(echo | (_read_leg_terms(message, legs) if legs else _read_names(fields)))


def invalid_order_echo(message: FieldMap, *more_tags: str) -> str:
    """Whatever of a faulty order might go back. A report leaves out what its version refuses."""
    fields = message.fields
    tags = (*(tag for tag in SERIES_TAGS if tag != "48"), *TERMS, *CARRIED, *more_tags)
    echo = {
        tag: fields[tag] for tag in tags if 0 < len(fields.get(tag, "")) <= readers.LONGEST_NAME
    }
    echo |= _read_names(fields) | {"55": fields.get("55", "NONE")[: readers.LONGEST_NAME]}
    with suppress(BadField):
        echo["453"] = _read_parties(message)
    return pack(read_route(fields) | echo)


@lru_cache(maxsize=1024)
def _carried(*values: str | None) -> Fields:
    """MIAX's own tags must have one of its values. Others are only left out of a report."""
    fields = {tag: value for tag, value in zip(CARRIED, values, strict=True) if value}
    for tag in fields:
        if not FIX42.application.allows(tag, readers.text(fields, tag)) and tag in FIX42.places(
            "8"
        ):
            raise not_one_of(tag, fields[tag], codes.INVALID_FIELD)
    return fields


def _read_names(fields: Fields) -> Fields:
    """An OCC name comes back where it was sent, if the other tags did not name the series."""
    tags = ["55"] if is_whole_name(fields.get("55", "")) else []
    if not tags and "202" not in fields and is_whole_name(fields.get("48", "")):
        tags = ["48", "22"]
    return {tag: fields[tag][: readers.LONGEST_NAME] for tag in tags if tag in fields}


def _read_leg_terms(message: FieldMap, legs: tuple[Leg, ...]) -> Fields:
    echo = {}
    entries = [entry.fields for entry in message.groups.get("555", ())]
    for tag, values in LEG_TERMS.items():
        sent = zip(legs, entries, strict=False)
        given = {leg.series: entry[tag] for leg, entry in sent if entry.get(tag) in values}
        if given:
            echo[tag] = json.dumps(given)
    return echo


def _read_parties(message: FieldMap) -> str:
    """A list of parties, each its fields and a list of its sub-ids."""
    if "453" not in message.groups:
        return ""
    parties = [
        (_texts(party, _PARTY_TAGS), [_texts(sub, _SUB_ID_TAGS) for sub in party.group("802")])
        for party in message.group("453")
    ]
    if (count := sum(1 + len(sub_ids) for _, sub_ids in parties)) > MOST_PARTIES:
        raise invalid("453", f"{count} parties and sub-ids are more than {MOST_PARTIES}")
    return json.dumps(parties, separators=(",", ":"))


def _texts(entry: FieldMap, tags: tuple[str, ...]) -> Fields:
    """The first tag opens an entry, so it is needed."""
    given = (tag for tag in tags if tag == tags[0] or tag in entry.fields)
    return {tag: readers.text(entry.fields, tag) for tag in given}


@lru_cache(maxsize=1024)
def class_tag(packed: str) -> str:
    """The tag in which the request named its class."""
    echo = unpack(packed)
    if echo.get("167") == "MLEG":
        return "600"
    return next((tag for tag in ("311", "48") if tag in echo), "55")


def route(echo: Echo) -> str:
    return join((tag, echo[tag]) for _, tag in _TURNED if tag in echo)


def spelled(echo: Echo, tags: Iterable[str], version: Version) -> str:
    """Those of the tags that are in the echo, with a value that the version allows."""
    allows = version.application.allows
    return join((tag, echo[tag]) for tag in tags if echo.get(tag) and allows(tag, echo[tag]))


def parties(echo: Echo, version: Version) -> str:
    entries = json.loads(echo["453"]) if "453" in echo and "453" in version.places("8") else []
    text = f"453={len(entries)}\x01" if entries else ""
    for party, sub_ids in entries:
        text += spelled(party, _PARTY_TAGS, version)
        if sub_ids:
            text += f"802={len(sub_ids)}\x01"
            text += "".join(spelled(sub_id, _SUB_ID_TAGS, version) for sub_id in sub_ids)
    return text


def order_terms(echo: Echo, legs: tuple[Leg, ...], leg: Leg | None) -> Echo:
    """A leg's report has its own 564 and 565 as 77 and 203; a strategy's, what all legs share."""
    terms = DEFAULTS | dict(echo)
    for report_tag, tag in LEG_TAGS.items():
        if tag in echo and (leg or report_tag not in echo):
            given = json.loads(echo[tag])
            default = echo.get(report_tag, DEFAULTS.get(report_tag, ""))
            values = {given.get(each.series, default) for each in ((leg,) if leg else legs)}
            terms[report_tag] = values.pop() if len(values) == 1 else ""
    return terms
