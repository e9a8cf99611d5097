"""The words and the routing of what tells a client that it broke the session's rules."""

import time
from datetime import UTC, datetime
from typing import Final

from rule515.gateway.common.errors import quoted
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders.parsing import Fields
from rule515.gateway.fix.session.session import Session
from rule515.gateway.fix.wire import Outgoing

_TURNED: Final = {"115": 128, "116": 129, "144": 145, "128": 115, "129": 116, "145": 144}
_LONGEST_ROUTE: Final = 256


def routed_back(answer: Outgoing, fields: Fields) -> Outgoing:
    """A Reject goes back to the party on whose behalf the message was sent."""
    if answer.msg_type != "3":
        return answer
    route = [(to, fields[tag][:_LONGEST_ROUTE]) for tag, to in _TURNED.items() if tag in fields]
    return Outgoing("3", wire.join(route) + answer.fields)


def text_of(message: Outgoing) -> str:
    return dict(wire.pairs(message.fields)).get(58, "")


def with_cure(reject: Outgoing, fields: Fields, session: Session, max_latency_s: int) -> Outgoing:
    """QuickFIX's Reject, whose text names only the kind of fault."""
    pairs = dict(wire.pairs(reject.fields))
    match pairs.get(373):
        case "9":
            cure = f"send 49={session.sender} and 56={session.comp_id}"
        case "10":
            cure = clock_fault(fields["52"], max_latency_s) or "check the clock"
        case "5":
            cure = f"NewSeqNo (36) must be at least {session.next_in}"
        case _:
            return reject
    return Outgoing("3", wire.join((pairs | {58: f"{pairs[58]}: {cure}"}).items()))


def clock_fault(sending_time: str, most_s: int) -> str:
    try:
        sent = datetime.strptime(sending_time[:17], "%Y%m%d-%H:%M:%S").replace(tzinfo=UTC)
    except ValueError:
        return f"SendingTime (52) is {quoted(sending_time)}; write it as YYYYMMDD-HH:MM:SS in UTC"
    ahead_s = int(sent.timestamp()) - int(time.time())
    if abs(ahead_s) <= most_s:
        return ""
    return (
        f"SendingTime (52) is {abs(ahead_s)} s {'ahead' if ahead_s > 0 else 'behind'}; send UTC,"
        f" set the clock, or raise fix.max_latency_s from {most_s}"
    )
