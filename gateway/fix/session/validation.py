"""The setting `validate`: QuickFIX checks a whole message against our dictionary."""

from functools import cache
from itertools import pairwise
from typing import Any, Final

import quickfix

from rule515.gateway.common.errors import quoted
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import Member, named
from rule515.gateway.fix.orders.decoder import MARKET_DATA_TYPES, REQUEST_TYPES
from rule515.gateway.fix.orders.faults import NO_VALUE, invalid, missing
from rule515.gateway.fix.orders.parsing import FieldMap, Fields, parse, whole
from rule515.gateway.fix.versions import Version

# What QuickFIX raises, with the SessionRejectReason (373) that FIX prescribes, and our words.
_FAULTS: Final = {
    quickfix.InvalidTagNumber: ("0", "it is not in the dictionary"),
    quickfix.RequiredTagMissing: ("1", "it is required"),
    quickfix.TagNotDefinedForMessage: ("2", "it has no place in this type of message"),
    quickfix.NoTagValue: ("4", "it has no value"),
    quickfix.IncorrectTagValue: ("5", "the dictionary does not allow its value"),
    quickfix.IncorrectDataFormat: ("6", "its value does not have the format of its type"),
    quickfix.RepeatedTag: ("13", "it appears twice"),
    quickfix.TagOutOfOrder: ("14", "the header, the body and the trailer must come in that order"),
    quickfix.RepeatingGroupCountMismatch: ("16", "it is not the number of entries that follow"),
}
_TAKEN: Final = frozenset({*REQUEST_TYPES, *MARKET_DATA_TYPES, "j"})
_ENTRY: Final = "entry"  # as a MsgType
_ENTRY_HEADER: Final = f"8=FIX|9=0|35={_ENTRY}|49=A|56=B|34=1|52=0|".replace("|", wire.SOH)
_LENGTH_OF: Final = {data: length for length, data in wire.DATA_TAGS.items()}
_DATA: Final = frozenset(map(str, _LENGTH_OF))


def validate(frame: str, ordinary: Fields | None, msg_type: str, version: Version) -> None:
    """Raises BadField. Every field of the frame must begin with a tag number."""
    transport, application = _dictionaries(version)
    if msg_type in wire.ADMIN_TYPES:
        application, groups = transport, {}
    elif msg_type in _TAKEN and msg_type in version.application.messages:
        groups = _groups(version, msg_type)
    else:
        return  # FIX has it answered as an unsupported type
    if ordinary is None or not _DATA.isdisjoint(ordinary):
        frame = _without_data(frame)
    has_groups = groups and (ordinary is None or not groups.keys().isdisjoint(ordinary))
    if has_groups:
        _check_first_fields(frame, groups)
    _check(frame, transport, application)
    if has_groups:
        _check_entries(parse(frame, version.places(msg_type)), version)


def _check(text: str, transport: Any, application: Any) -> None:
    try:
        message = quickfix.Message(text, transport or application, application, False)
        quickfix.DataDictionary.validate(message, transport, application)
    except quickfix.FIXException as error:
        if type(error) not in _FAULTS:
            raise invalid("35", f"the message cannot be read: {quoted(str(error), 200)}") from None
        reason, cause = _FAULTS[type(error)]
        raise invalid(str(error.field), cause, reason) from None


def _check_first_fields(frame: str, groups: dict[str, Member]) -> None:
    for (count_tag, _), (tag, _) in pairwise(wire.pairs(frame)):
        if (group := groups.get(str(count_tag))) and str(tag) in group.members:
            first = next(iter(group.members.values()))
            if first.required and str(tag) != first.tag:
                raise invalid(group.tag, f"each entry must begin with {named(first.tag)}", "15")


def _check_entries(parent: FieldMap, version: Version) -> None:
    """QuickFIX looks into a group only for its required tags, so show it each entry by itself."""
    for count_tag, entries in parent.groups.items():
        if whole(parent.fields[count_tag]) != len(entries):
            reason, cause = _FAULTS[quickfix.RepeatingGroupCountMismatch]
            raise invalid(count_tag, cause, reason)
        for entry in entries:
            fields = "".join([f"{tag}={value}\x01" for tag, value in entry.fields.items()])
            _check(f"{_ENTRY_HEADER}{fields}10=000\x01", None, _values_only(version))
            _check_entries(entry, version)


def _without_data(frame: str) -> str:
    """The frame less its data fields, once their lengths are found to be true."""
    pairs = wire.pairs(frame)
    shown: list[str] = []
    for (before, length), (tag, value) in zip([(0, ""), *pairs], pairs, strict=False):
        if tag in _LENGTH_OF:
            length_tag = str(_LENGTH_OF[tag])
            if before != _LENGTH_OF[tag]:
                raise missing(length_tag, f"just before tag {tag}")
            if whole(length) is None:
                raise invalid(length_tag, "it is not a whole number", "6")
            if whole(length) != len(value):
                raise invalid(length_tag, f"it is {length}, but tag {tag} has {len(value)} bytes")
            if not value:
                raise invalid(str(tag), "it has no value", NO_VALUE)
        else:
            shown.append(f"{tag}={value}\x01")
    return "".join(shown)


@cache
def _groups(version: Version, msg_type: str) -> dict[str, Member]:
    """A message's repeating groups at any depth, by the tag that counts their entries."""
    found, members = {}, [*version.places(msg_type).values()]
    for member in members:
        if member.members:
            found[member.tag] = member
            members += member.members.values()
    return found


@cache
def _values_only(version: Version) -> Any:
    """A dictionary that checks formats and values, and takes any tag anywhere."""
    dictionary = quickfix.DataDictionary(str(version.dictionary))
    dictionary.addMsgType(_ENTRY)
    dictionary.allowUnknownMsgFields(True)
    dictionary.checkUserDefinedFields(False)
    return dictionary


@cache
def _dictionaries(version: Version) -> tuple[Any, Any]:
    paths = version.transport_dictionary, version.dictionary
    transport, application = (quickfix.DataDictionary(str(path)) for path in paths)
    return transport, application
