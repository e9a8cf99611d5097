"""The engine's events, other than reports, to the messages that tell a client of them."""

from typing import Final

from rule515.engine.model.events import (
    CancelRejected,
    Event,
    MassCancelled,
    MassStatusDone,
    QuoteAccepted,
    QuoteRejected,
    QuotesCancelled,
    RiskNotice,
)
from rule515.gateway.fix.orders import replies
from rule515.gateway.fix.orders.echo import unpack
from rule515.gateway.fix.orders.risk import risk_notification
from rule515.gateway.fix.versions import Version
from rule515.gateway.fix.wire import Outgoing

_TO_A_REQUEST: Final = (
    CancelRejected,
    MassCancelled,
    MassStatusDone,
    QuoteRejected,
    QuotesCancelled,
)
ANSWERS: Final = frozenset({QuoteAccepted, RiskNotice, *_TO_A_REQUEST})  # all that have addressees


def addressees(event: Event) -> tuple[str, ...]:
    """The sessions that are told of an event."""
    if type(event) is QuoteAccepted:
        return (event.quote.session,)
    if type(event) is RiskNotice:
        return tuple(dict.fromkeys((*event.sessions, event.mpid)))  # its name is its default MPID
    return (event.request.session,) if isinstance(event, _TO_A_REQUEST) else ()


def encode(event: Event, version: Version, plain: bool = False) -> Outgoing | None:
    """None where the orders' own reports have been the answer."""
    message = _message(event, version, plain)
    return version.for_plain(message) if message and plain else message


def _message(event: Event, version: Version, plain: bool) -> Outgoing | None:
    match event:
        case QuoteAccepted():
            return replies.quote_accepted(event.quote, version)
        case CancelRejected():
            return replies.cancel_reject(event, version)
        case MassCancelled(request=request, orders=orders):
            has_report = "530" in unpack(request.echo) and "r" in version.application.messages
            if has_report or not orders:
                return replies.mass_cancel_answer(request, orders, event.refusal, version)
        case MassStatusDone(orders=0):
            return replies.no_status(event.request, event.refusal, version)
        case QuotesCancelled():
            return replies.quotes_cancelled(event, version)
        case QuoteRejected():
            return replies.quote_reject(event.request, event.reason, version)
        case RiskNotice():
            return risk_notification(event, plain)
    return None
