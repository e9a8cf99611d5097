"""A client's application message to the engine's commands, or to the reject that it earns.

A message is split into fields the quick way when it has no repeated tag, and parsed against the
dictionary when it has groups. Its type's reader then builds the commands, and raises BadField at
the first fault. The type's `refuse` answers that in the message's own terms; if it cannot even
tell whom to reject, the answer is a session Reject. Nothing here needs a socket or an exchange.
"""

import time
from collections.abc import Callable
from functools import lru_cache
from typing import Final, NamedTuple

from rule515.engine import views
from rule515.engine.model import codes
from rule515.engine.model.commands import (
    Cancel,
    Command,
    NewCross,
    NewOrder,
    Replace,
    StatusRequest,
    series_named,
)
from rule515.engine.model.vocabulary import BUY
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.dictionary import named, tag_name
from rule515.gateway.fix.orders import changes, crosses, mass, orders, quotes, readers
from rule515.gateway.fix.orders.faults import BadField, missing
from rule515.gateway.fix.orders.ignored import effective_tags, group_tags, ignored_tags
from rule515.gateway.fix.orders.parsing import (
    FieldMap,
    Fields,
    Incoming,
    first_fields,
    ordinary_fields,
    parse,
)
from rule515.gateway.fix.orders.replies import business_reject, session_reject
from rule515.gateway.fix.orders.strictness import check_spelling, omissions
from rule515.gateway.fix.versions import FIX42, Version
from rule515.gateway.fix.wire import Outgoing

Decoded = list[Command] | Outgoing
OnFinding = Callable[[str, str], None]  # its kind and its text


class _Handling(NamedTuple):
    read: Callable[[Incoming], list[Command]]
    refuse: Callable[[Incoming, BadField], Decoded] | None


_HANDLING: Final = {
    "D": _Handling(orders.read_order, orders.refuse_order),
    "F": _Handling(changes.read_cancel, changes.refuse_change),
    "G": _Handling(changes.read_replace, changes.refuse_change),
    "H": _Handling(changes.read_status, None),
    "S": _Handling(quotes.read_quote, quotes.refuse_quote),
    "Z": _Handling(quotes.read_quote_cancel, quotes.refuse_quote),
    "s": _Handling(crosses.read_cross, crosses.refuse_cross),
    "q": _Handling(mass.read_mass_cancel, mass.refuse_mass_cancel),
    "AB": _Handling(orders.read_multileg, orders.refuse_multileg),
    "AC": _Handling(changes.read_multileg_replace, changes.refuse_change),
    "AF": _Handling(mass.read_mass_status, mass.refuse_mass_status),
    "As": _Handling(crosses.read_multileg_cross, crosses.refuse_cross),
}
REQUEST_TYPES: Final = frozenset(_HANDLING)
MARKET_DATA_TYPES: Final = ("V", "c", "e", "x")
_INSTEAD: Final = {
    "q": "in FIX 4.2 a mass cancel is 35=F with tag 9100",
    "AF": "in FIX 4.2 ask for each order with 35=H",
    "x": "in FIX 4.2 ask for a class's series with 35=c",
    "E": "send each order of a list as 35=D",
    "i": "send each quote as 35=S",
}
_NS_PER_DAY: Final = 86_400 * 10**9
_NEW_YORK_NS: Final = 5 * 3600 * 10**9  # behind UTC in winter. No series trades near midnight
_EXPIRY: Final = slice(-15, -9)  # of a series' name


@lru_cache(maxsize=2)
def _yymmdd(day: int) -> str:
    return time.strftime("%y%m%d", time.gmtime(day * 86_400))


def note_ignored(message: FieldMap, version: Version, on_finding: OnFinding) -> str:
    """Raise a finding for each tag that has no effect, and return them in words."""
    names = [named(tag) for tag in ignored_tags(message, version)]
    for name in names:
        on_finding("ignored_tag", f"35={message.fields['35']} has {name}, which has no effect here")
    return ", ".join(names)


class Decoder:
    """`exchange` gives the exchange once the session's earlier requests are applied. Without it a
    possible resend (97=Y) is read as new, and without `now_ns` no series counts as expired.
    """

    def __init__(
        self,
        session: str,
        strict: bool = False,
        on_finding: OnFinding | None = None,
        version: Version = FIX42,
        exchange: Callable[[], views.Exchange] | None = None,
        now_ns: Callable[[], int] | None = None,
    ) -> None:
        self.session = session
        self.strict = strict
        self.version = version
        self._on_finding = on_finding or (lambda kind, text: None)
        self._exchange = exchange
        self._now_ns = now_ns

    def decode(self, frame: str, ordinary: Fields | None = None) -> Decoded:
        """`ordinary` is the frame's `ordinary_fields`, if the caller has them."""
        fields = ordinary or ordinary_fields(frame)
        msg_type = (fields or first_fields(frame)).get("35", "")
        if msg_type not in _HANDLING or msg_type not in self.version.application.messages:
            return self._unsupported(frame, msg_type)
        try:
            return self._request(msg_type, self._read(frame, fields, msg_type))
        except BadField as fault:
            return session_reject(frame, fault, self.version)

    def _read(self, frame: str, fields: Fields | None, msg_type: str) -> Incoming:
        version, session = self.version, self.session
        if fields is not None and effective_tags(version, msg_type).issuperset(fields):
            return Incoming(fields, {}, version, session, readers.name(fields, "50", session))
        if fields is not None and group_tags(version, msg_type).isdisjoint(fields):
            message = FieldMap(fields, {})
        else:
            message = parse(frame, version.places(msg_type))
        return Incoming(
            fields=message.fields,
            groups=message.groups,
            version=version,
            session=session,
            mpid=readers.name(message.fields, "50", session),
            ignored=note_ignored(message, version, self._on_finding),
        )

    def _request(self, msg_type: str, message: Incoming) -> Decoded:
        read, refuse = _HANDLING[msg_type]
        try:
            for tag in omissions(msg_type, message):
                if self.strict:
                    raise missing(tag, "in strict mode")
                text = f"35={msg_type} has no tag {tag} ({tag_name(tag)}), which MIAX demands"
                self._on_finding("missing_tag", text)
            if self.strict:
                check_spelling(message)
            commands = read(message)
        except BadField as fault:
            if refuse is None:
                raise
            return refuse(message, fault)
        if self._now_ns:
            self._note_expired(commands[0], self._now_ns())
        if message.fields.get("97") == "Y" and self._exchange:
            return _statuses(commands[0], self._exchange()) or commands
        return commands

    def _note_expired(self, command: Command, now_ns: int) -> None:
        today = _yymmdd((now_ns - _NEW_YORK_NS) // _NS_PER_DAY)
        if type(command) is NewOrder and not command.legs and command.series[_EXPIRY] >= today:
            return
        for series in series_named(command):
            if series[_EXPIRY] < today:
                self._on_finding("expired_series", f"{series} has expired, so MIAX would refuse it")

    def _unsupported(self, frame: str, msg_type: str) -> Decoded:
        if msg_type == "j":
            return []  # to answer a reject with a reject could go on for ever
        messages = self.version.application.messages
        known = ", ".join(each for each in (*_HANDLING, *MARKET_DATA_TYPES) if each in messages)
        cause = f"{named(35)}: {quoted(msg_type)} is not one of {known}"
        if msg_type in _INSTEAD:
            cause += f"; {_INSTEAD[msg_type]}"
        elif msg_type in MARKET_DATA_TYPES:
            cause = f"{named(35)}: market data needs a session that is logged on"
        return business_reject(frame, codes.UNSUPPORTED(cause), unsupported_type=True)


def _statuses(command: Command, exchange: views.Exchange) -> list[Command]:
    """A possible resend of a request that was already taken is answered by its order's status."""
    parts = (command.agency, command.contra) if type(command) is NewCross else (command,)
    return [
        StatusRequest(part.session, part.mpid, part.cl_ord_id, part.side or BUY, part.series)
        for part in parts
        if isinstance(part, NewOrder | Cancel | Replace)
        and views.has_order(exchange, part.session, part.mpid, part.cl_ord_id)
    ]
