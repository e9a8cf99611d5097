"""Every answer that is not an ExecutionReport: 3, 9, b and j."""

from typing import Final

from rule515.engine.model import codes
from rule515.engine.model.commands import CancelQuotes, MassCancel, Quote, Replace
from rule515.engine.model.events import (
    CancelRejected,
    MassCancelled,
    QuoteAccepted,
    QuotesCancelled,
)
from rule515.engine.model.reasons import Reason, text
from rule515.gateway.fix.orders.causes import cancel_reject_reason, quote_reject_reason, reason_text
from rule515.gateway.fix.orders.echo import unpack
from rule515.gateway.fix.orders.faults import BadField
from rule515.gateway.fix.orders.parsing import first_fields
from rule515.gateway.fix.orders.readers import LONGEST_ECHO
from rule515.gateway.fix.orders.values import STATUS_CODES
from rule515.gateway.fix.wire import Outgoing, join

_TURNED: Final = ((57, "50"), (128, "115"), (129, "116"))


def cancel_reject(event: CancelRejected) -> Outgoing:
    request = event.request
    body = (
        (37, event.order_id or "NONE"),
        (11, request.cl_ord_id),
        (41, request.orig_cl_ord_id),
        (39, STATUS_CODES[event.status]),
        (434, 2 if isinstance(request, Replace) else 1),
        (102, cancel_reject_reason(event.reason)),
        (58, reason_text(event.reason)),
    )
    return Outgoing("9", _route(request.mpid, request.echo) + join(body))


def mass_cancel_reject(request: MassCancel, reason: Reason) -> Outgoing:
    body = ((37, "NONE"), (11, request.cl_ord_id), (41, "NONE"), (39, 8), (434, 1))
    cause = ((102, cancel_reject_reason(reason)), (58, reason_text(reason)))
    return Outgoing("9", _route(request.mpid, request.echo) + join(body + cause))


def mass_cancelled(event: MassCancelled) -> Outgoing | None:
    """The cancelled orders' own reports are the answer, if there were any."""
    if event.orders:
        return None
    return mass_cancel_reject(event.request, event.refusal or codes.NOTHING_TO_CANCEL())


def quote_accepted(event: QuoteAccepted) -> Outgoing:
    return _quote_answer(event.quote, "297=0\x01")


def quotes_cancelled(event: QuotesCancelled) -> Outgoing:
    request = event.request
    status = 1 if request.series else 3 if request.symbol else 4
    return _quote_answer(request, f"297={status}\x01")


def quote_reject(request: Quote | CancelQuotes, reason: Reason) -> Outgoing:
    body = ((297, "5"), (300, quote_reject_reason(reason)), (58, text(reason)))
    return _quote_answer(request, _given(*body))


def session_reject(frame: str, fault: BadField) -> Outgoing:
    fields = first_fields(frame)
    return Outgoing(
        "3",
        _given(
            (45, _sequence_number(fields.get("34", ""))),
            (371, fault.tag),
            (372, fields.get("35", "")[:LONGEST_ECHO]),
            (373, fault.session_reason),
            (58, reason_text(fault.reason)),
        ),
    )


def business_reject(frame: str, reason: Reason, unsupported_type: bool = False) -> Outgoing:
    fields = {tag: value[:LONGEST_ECHO] for tag, value in first_fields(frame).items()}
    return Outgoing(
        "j",
        _given(
            *((to, fields.get(tag, "")) for to, tag in _TURNED),
            (45, _sequence_number(fields.get("34", ""))),
            (372, fields.get("35", "?")),
            (379, fields.get("11", "")),
            (380, "3" if unsupported_type else "0"),
            (58, reason_text(reason)),
        ),
    )


def _quote_answer(request: Quote | CancelQuotes, body: str) -> Outgoing:
    route = _route(request.market_maker, request.echo)
    return Outgoing("b", route + _given((117, request.quote_id)) + body)


def _route(mpid: str, echo: str) -> str:
    return _given((57, mpid)) + unpack(echo).route


def _given(*fields: tuple[int, str]) -> str:
    return join(field for field in fields if field[1])


def _sequence_number(text: str) -> str:
    return text if text.isdecimal() and len(text) < 10 else "0"
