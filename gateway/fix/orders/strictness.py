"""What the real interface demands, and we otherwise give a default or take in other words."""

from collections.abc import Iterator
from functools import cache
from typing import Final

from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.dictionary import Member
from rule515.gateway.fix.orders.faults import invalid
from rule515.gateway.fix.orders.parsing import FieldMap, Incoming
from rule515.gateway.fix.versions import Version

_CONTRACT_TAGS: Final = ("200", "205", "201", "202")


@cache
def _demanded(version: Version, msg_type: str) -> dict[str, None]:
    places = version.places(msg_type)
    return {tag: None for tag, each in places.items() if each.strict > each.required}


def omissions(msg_type: str, message: Incoming) -> list[str]:
    fields, version = message.fields, message.version
    demanded = _demanded(version, msg_type)
    absent = [] if demanded.keys() <= fields.keys() else [t for t in demanded if t not in fields]
    if msg_type == "D" and "77" not in fields and fields.get("204") not in ("4", "5"):
        absent.append("77")
    if absent and msg_type == "G" and fields.get("167") == "MLEG":
        absent = [tag for tag in absent if tag not in _CONTRACT_TAGS]
    if "204" in absent and "528" in fields and version.has_standard_layout:
        absent.remove("204")
    if message.groups:
        absent += dict.fromkeys(_in_groups(message, version.places(msg_type)))
    return absent


def check_spelling(message: Incoming) -> None:
    """The other spellings leave out a demanded tag, but for these two. Raises BadField."""
    month = message.fields.get("200", "")
    if len(month) > len("YYYYMM") and not message.version.has_standard_layout:
        raise invalid("200", f"{quoted(month)} is not YYYYMM, as strict mode demands")
    for leg in message.groups.get("555", ()):
        code = leg.fields.get("608", "")
        if len(code) > len("OC") and not message.version.has_standard_layout:
            raise invalid("608", f"{quoted(code)} is not OC or OP, as strict mode demands")


def _in_groups(parent: FieldMap, members: dict[str, Member]) -> Iterator[str]:
    for count_tag, entries in parent.groups.items():
        places = members[count_tag].members
        for entry in entries:
            for tag, member in places.items():
                if member.strict > member.required and tag not in entry.fields:
                    yield tag
            yield from _in_groups(entry, places)
