"""A client's application message to the engine's commands, or to the reject that it earns.

A message is split into fields the quick way when it has no repeated tag, and parsed against the
dictionary when it has groups. Its type's reader then builds the commands, and raises BadField at
the first fault. The type's `refuse` answers that in the message's own terms; if it cannot even
tell whom to reject, the answer is a session Reject. Nothing here needs a socket or an exchange.
A session asks `repeats` first, which reads most requests without coming here.
"""

from collections.abc import Callable
from datetime import datetime, time, timedelta, timezone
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
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import BUY
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.dictionary import named, tag_name
from rule515.gateway.fix.orders import changes, crosses, mass, orders, quotes, readers
from rule515.gateway.fix.orders.faults import BadField, missing
from rule515.gateway.fix.orders.ignored import (
    effective_tags,
    group_tags,
    has_senseless_spelling,
    ignored_tags,
)
from rule515.gateway.fix.orders.parsing import (
    FieldMap,
    Fields,
    Incoming,
    first_fields,
    ordinary_fields,
    parse,
)
from rule515.gateway.fix.orders.replies import business_reject, session_reject
from rule515.gateway.fix.orders.series import CACHED_SERIES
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
_NEW_YORK: Final = timezone(timedelta(hours=-5))  # in winter. No series trades near midnight


@lru_cache(maxsize=CACHED_SERIES)
def _expired_at_ns(series: str) -> int:
    midnight = datetime.combine(parse_series(series).expiry + timedelta(1), time(), _NEW_YORK)
    return int(midnight.timestamp()) * 10**9


def _is_request(version: Version, msg_type: str) -> bool:
    return msg_type in _HANDLING and msg_type in version.application.messages


@lru_cache(maxsize=256)
def _usual(version: Version, msg_type: str, *tags: str) -> bool | None:
    """A client's messages have few shapes, so each is looked at once.

    None unless it is a request with no group, and with only tags that have an effect. Else whether
    it may lack a tag that MIAX demands.
    """
    if not (_is_request(version, msg_type) and effective_tags(version, msg_type).issuperset(tags)):
        return None
    return bool(omissions(msg_type, Incoming(dict.fromkeys(tags, ""), {}, version, "", "")))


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
        self.findings: list[tuple[str, str]] = []  # about the tags of the latest message

    def decode(self, frame: str, ordinary: Fields | None = None) -> Decoded:
        """`ordinary` is the frame's `ordinary_fields`, if the caller has them."""
        fields = ordinary or ordinary_fields(frame)
        version, session, self.findings = self.version, self.session, []
        try:
            may_omit = _usual(version, fields.get("35", ""), *fields) if fields else None
            if fields and may_omit is not None and not has_senseless_spelling(fields):
                mpid = readers.name(fields, "50") if "50" in fields else session
                return self._request(Incoming(fields, {}, version, session, mpid), may_omit)
            msg_type = (fields or first_fields(frame)).get("35", "")
            if not _is_request(version, msg_type):
                return self._unsupported(frame, msg_type)
            return self._request(self._read(frame, fields, msg_type), may_omit=True)
        except BadField as fault:
            return session_reject(frame, fault, version)

    def note_expired(self, series: str) -> None:
        if self._now_ns and _expired_at_ns(series) <= self._now_ns():
            self._on_finding("expired_series", f"{series} has expired, so MIAX would refuse it")

    def _note(self, kind: str, text: str) -> None:
        self.findings.append((kind, text))
        self._on_finding(kind, text)

    def _read(self, frame: str, fields: Fields | None, msg_type: str) -> Incoming:
        version, session = self.version, self.session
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
            ignored=note_ignored(message, version, self._note),
        )

    def _request(self, message: Incoming, may_omit: bool) -> Decoded:
        read, refuse = _HANDLING[message.fields["35"]]
        try:
            if may_omit or self.strict:
                self._check_demands(message)
            commands = read(message)
        except BadField as fault:
            if refuse is None:
                raise
            return refuse(message, fault)
        command = commands[0]
        for series in series_named(command):
            self.note_expired(series)
        if "97" in message.fields and message.fields["97"] == "Y" and self._exchange:
            return _statuses(command, self._exchange()) or commands
        return commands

    def _check_demands(self, message: Incoming) -> None:
        msg_type = message.fields["35"]
        for tag in omissions(msg_type, message):
            if self.strict:
                raise missing(tag, "in strict mode")
            text = f"35={msg_type} has no tag {tag} ({tag_name(tag)}), which MIAX demands"
            self._note("missing_tag", text)
        if self.strict:
            check_spelling(message)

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
