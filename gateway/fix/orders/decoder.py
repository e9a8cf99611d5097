"""A client's application message to the engine's commands, or to the reject that it earns."""

from collections.abc import Callable
from typing import Final, NamedTuple

from rule515.engine.model import codes
from rule515.engine.model.commands import Command
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.dictionary import MESSAGES, named
from rule515.gateway.fix.orders import changes, crosses, orders, quotes, readers
from rule515.gateway.fix.orders.faults import BadField, missing
from rule515.gateway.fix.orders.parsing import (
    FieldMap,
    Fields,
    first_fields,
    ordinary_fields,
    parse,
)
from rule515.gateway.fix.orders.replies import business_reject, session_reject
from rule515.gateway.fix.orders.strictness import omissions
from rule515.gateway.fix.wire import Outgoing

Decoded = list[Command] | Outgoing


class _Handling(NamedTuple):
    read: Callable[[str, str, FieldMap], list[Command]]
    # Raises BadField in turn if the message does not even say whom to reject.
    refuse: Callable[[str, str, FieldMap, BadField], Decoded] | None
    has_groups: bool = False


_HANDLING: Final = {
    "D": _Handling(orders.read_order, orders.refuse_order),
    "F": _Handling(changes.read_cancel, changes.refuse_change),
    "G": _Handling(changes.read_replace, changes.refuse_change),
    "H": _Handling(changes.read_status, None),
    "S": _Handling(quotes.read_quote, quotes.refuse_quote),
    "Z": _Handling(quotes.read_quote_cancel, quotes.refuse_quote, True),
    "s": _Handling(crosses.read_cross, crosses.refuse_cross, True),
    "AB": _Handling(orders.read_multileg, orders.refuse_multileg, True),
    "As": _Handling(crosses.read_multileg_cross, crosses.refuse_cross, True),
}


def read_message(frame: str, ordinary: Fields | None = None) -> FieldMap:
    """A frame's fields, with its groups if it is a request. Raises BadField."""
    fields = ordinary or ordinary_fields(frame)
    msg_type = (fields or first_fields(frame)).get("35", "")
    if msg_type not in _HANDLING:
        return FieldMap(fields or first_fields(frame), {})
    if fields is None or _HANDLING[msg_type].has_groups:
        return parse(frame, MESSAGES[msg_type].members)
    return FieldMap(fields, {})


class Decoder:
    """`on_omission` hears of each tag that only strict mode would have demanded."""

    def __init__(
        self,
        session: str,
        strict: bool = False,
        on_omission: Callable[[str, str], None] | None = None,
    ) -> None:
        self.session = session
        self.strict = strict
        self._on_omission = on_omission

    def decode(self, frame: str, ordinary: Fields | None = None) -> Decoded:
        """`ordinary` is the frame's `ordinary_fields`, if the caller has them."""
        try:
            message = read_message(frame, ordinary)
            msg_type = message.fields.get("35", "")
            if msg_type in _HANDLING:
                return self._request(msg_type, message)
        except BadField as fault:
            return session_reject(frame, fault)
        if msg_type == "j":
            return []  # to answer a reject with a reject could go on for ever
        cause = f"{named(35)}: {quoted(msg_type)} is not one of {', '.join(_HANDLING)}"
        return business_reject(frame, codes.UNSUPPORTED(cause), unsupported_type=True)

    def _request(self, msg_type: str, message: FieldMap) -> Decoded:
        read, refuse, _ = _HANDLING[msg_type]
        mpid = readers.name(message.fields, "50", self.session)
        try:
            for tag in omissions(msg_type, message):
                if self.strict:
                    raise missing(tag, "in strict mode")
                if self._on_omission:
                    self._on_omission(msg_type, tag)
            return read(self.session, mpid, message)
        except BadField as fault:
            if refuse is None:
                raise
            return refuse(self.session, mpid, message, fault)
