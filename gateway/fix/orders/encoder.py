"""The engine's events, other than reports, to the messages that tell a client of them."""

from rule515.engine.model.events import (
    CancelRejected,
    Event,
    MassCancelled,
    QuoteAccepted,
    QuoteRejected,
    QuotesCancelled,
)
from rule515.gateway.fix.orders import replies
from rule515.gateway.fix.wire import Outgoing

_ANSWERS = (CancelRejected, MassCancelled, QuoteRejected, QuotesCancelled)


def addressee(event: Event) -> str:
    """The session that is told of an event; empty for none."""
    if type(event) is QuoteAccepted:
        return event.quote.session
    return event.request.session if isinstance(event, _ANSWERS) else ""


def encode(event: Event) -> Outgoing | None:
    match event:
        case QuoteAccepted():
            return replies.quote_accepted(event)
        case CancelRejected():
            return replies.cancel_reject(event)
        case MassCancelled():
            return replies.mass_cancelled(event)
        case QuotesCancelled():
            return replies.quotes_cancelled(event)
        case QuoteRejected():
            return replies.quote_reject(event.request, event.reason)
    return None
