"""Every answer to a request that is not the ExecutionReport of an order."""

from functools import lru_cache
from typing import Final

from rule515.engine.model import codes
from rule515.engine.model.commands import (
    CancelQuotes,
    MassCancel,
    MassStatus,
    Quote,
    Replace,
)
from rule515.engine.model.events import CancelRejected, QuotesCancelled
from rule515.engine.model.reasons import Reason, text
from rule515.engine.model.vocabulary import BUY, ReportKind, Status
from rule515.gateway.fix.orders import echo
from rule515.gateway.fix.orders.causes import cancel_reject_reason, quote_reject_reason, reason_text
from rule515.gateway.fix.orders.faults import BadField
from rule515.gateway.fix.orders.parsing import first_fields
from rule515.gateway.fix.orders.readers import LONGEST_ECHO
from rule515.gateway.fix.orders.series import NO_SYMBOL, series_text
from rule515.gateway.fix.orders.values import SIDE_CODES
from rule515.gateway.fix.versions import FIX42, Version
from rule515.gateway.fix.versions.version import STATUS_CODES
from rule515.gateway.fix.wire import Outgoing, join

_TURNED: Final = ((57, "50"), (128, "115"), (129, "116"))
_MASS_CANCEL_REJECTS: Final = {"UNSUPPORTED": "0", "UNKNOWN_SERIES": "1", "UNKNOWN_CLASS": "2"}


def cancel_reject(event: CancelRejected, version: Version) -> Outgoing:
    request = event.request
    body = (
        (37, event.order_id or "NONE"),
        (11, request.cl_ord_id),
        (41, request.orig_cl_ord_id),
        (39, STATUS_CODES[event.status]),
        (434, 2 if isinstance(request, Replace) else 1),
        (102, cancel_reject_reason(event.reason, version)),
        (58, reason_text(event.reason)),
    )
    return Outgoing("9", _route(request.mpid, request.echo) + join(body))


def mass_cancel_answer(
    request: MassCancel, orders: int, refusal: Reason | None, version: Version
) -> Outgoing:
    """An r for a q. An F has an answer of its own only if it cancelled nothing."""
    route, scope = _route(request.mpid, request.echo), echo.unpack(request.echo).get("530")
    if scope is None or "r" not in version.application.messages:
        reason = refusal or codes.NOTHING_TO_CANCEL()
        body = ((37, "NONE"), (11, request.cl_ord_id), (41, "NONE"), (39, 8), (434, 1))
        cause = ((102, cancel_reject_reason(reason, version)), (58, reason_text(reason)))
        return Outgoing("9", route + join(body + cause))
    fields = (
        *((tag, request.cl_ord_id) for tag in (11, 37, 1369)),
        (530, scope),
        (531, "0" if refusal else scope),
        (532, refusal and _MASS_CANCEL_REJECTS.get(refusal.code, "99")),
        (533, None if refusal else orders),
        (54, request.side and SIDE_CODES[request.side]),
        (58, refusal and _cause(refusal, request.echo)),
    )
    about = _instrument(request.series, request.symbol, version)
    return Outgoing("r", route + version.spell("r", fields) + about)


def no_status(request: MassStatus, refusal: Reason | None, version: Version) -> Outgoing:
    """The one report that answers a mass status request for which there is no order."""
    fields = (
        (37, "NONE"),
        (11, "NONE"),
        (17, 0),
        (54, SIDE_CODES[request.side or BUY]),
        *((tag, 0) for tag in (14, 151, 6, 911)),
        (584, request.request_id),
        (912, "Y"),
        (58, _cause(refusal, request.echo) if refusal else "no open order matches"),
    )
    return Outgoing(
        "8",
        _route(request.mpid, request.echo)
        + version.report_type_fields[ReportKind.STATUS][Status.REJECTED]
        + _instrument(request.series, request.symbol, version)
        + version.spell("8", fields),
    )


def quote_accepted(quote: Quote, version: Version) -> Outgoing:
    return _quote_answer(quote, "297=0\x01", version)


def quotes_cancelled(event: QuotesCancelled, version: Version) -> Outgoing:
    request = event.request
    status = 1 if request.series else 3 if request.symbol else 4
    return _quote_answer(request, f"297={status}\x01", version)


def quote_reject(request: Quote | CancelQuotes, reason: Reason, version: Version) -> Outgoing:
    # The other causes name the tags of an order.
    words = _cause(reason, request.echo) if reason.code == "UNKNOWN_CLASS" else text(reason)
    body = _given((297, "5"), (300, quote_reject_reason(reason)), (58, words))
    return _quote_answer(request, body, version)


def session_reject(frame: str, fault: BadField, version: Version = FIX42) -> Outgoing:
    fields = first_fields(frame)
    has_reason = version.transport.allows("373", fault.session_reason)
    return Outgoing(
        "3",
        _given(
            (45, _sequence_number(fields.get("34", ""))),
            (371, fault.tag),
            (372, fields.get("35", "")[:LONGEST_ECHO]),
            (373, fault.session_reason if has_reason else ""),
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


def _quote_answer(request: Quote | CancelQuotes, body: str, version: Version) -> Outgoing:
    head = _route(request.market_maker, request.echo) + _given((117, request.quote_id))
    if "55" in version.places(version.quote_answer):
        symbol = request.symbol if isinstance(request, CancelQuotes) else ""
        head += _instrument(request.series, symbol, version)
    return Outgoing(version.quote_answer, head + body)


def _cause(reason: Reason, packed: str) -> str:
    return reason_text(reason, echo.class_tag(packed))


def _instrument(series: str, symbol: str, version: Version) -> str:
    return series_text(series, version) if series else join([(55, symbol or NO_SYMBOL)])


@lru_cache(maxsize=1024)
def _route(mpid: str, packed: str) -> str:
    return _given((57, mpid)) + echo.route(echo.unpack(packed))


def _given(*fields: tuple[int, str]) -> str:
    return join(field for field in fields if field[1])


def _sequence_number(text: str) -> str:
    return text if text.isdecimal() and len(text) < 10 else "0"
