"""The tags that the real interface demands and that we otherwise give a default."""

from collections.abc import Iterator
from typing import Final

from rule515.gateway.fix.dictionary import MESSAGES, Member
from rule515.gateway.fix.orders.parsing import FieldMap
from rule515.gateway.fix.orders.series import CONTRACT_TAGS

_DEMANDED: Final = {
    msg_type: [tag for tag, member in message.members.items() if member.strict > member.required]
    for msg_type, message in MESSAGES.items()
}


def omissions(msg_type: str, message: FieldMap) -> list[str]:
    fields = message.fields
    absent = [tag for tag in _DEMANDED[msg_type] if tag not in fields]
    if msg_type == "D" and "77" not in fields and fields.get("204") not in ("4", "5"):
        absent.append("77")
    if msg_type == "G" and fields.get("167") == "MLEG":
        absent = [tag for tag in absent if tag not in CONTRACT_TAGS]
    if message.groups:
        absent += dict.fromkeys(_in_groups(message, MESSAGES[msg_type].members))
    return absent


def _in_groups(parent: FieldMap, members: dict[str, Member]) -> Iterator[str]:
    for count_tag, entries in parent.groups.items():
        places = members[count_tag].members
        for entry in entries:
            for tag, member in places.items():
                if member.strict > member.required and tag not in entry.fields:
                    yield tag
            yield from _in_groups(entry, places)
