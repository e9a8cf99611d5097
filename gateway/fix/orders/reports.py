"""The ExecutionReport (8)."""

import re
from functools import lru_cache
from typing import Any, Final

from rule515.engine.model.commands import Leg, NewOrder
from rule515.engine.model.events import Fill, Report
from rule515.engine.model.prices import dollars
from rule515.engine.model.reasons import make
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import ReportKind, Status
from rule515.gateway.fix.orders.causes import order_reject_reason, reason_text
from rule515.gateway.fix.orders.echo import Echo, unpack
from rule515.gateway.fix.orders.series import CACHED_SERIES, series_text
from rule515.gateway.fix.orders.values import (
    ORIGIN_CODES,
    SIDE_CODES,
    STATUS_CODES,
    TIME_IN_FORCE_CODES,
)
from rule515.gateway.fix.wire import Outgoing, safe, timestamp

_PLACES: Final = 8

# ExecTransType (20) and ExecType (150). Without the latter, FIX 4.2 repeats OrdStatus there.
_KINDS: Final = {
    ReportKind.NEW: ("0", "0"),
    ReportKind.FILL: ("0", "1"),
    ReportKind.DONE_FOR_DAY: ("0", "3"),
    ReportKind.CANCELLED: ("0", "4"),
    ReportKind.REPLACED: ("0", "5"),
    ReportKind.PENDING_CANCEL: ("0", "6"),
    ReportKind.PENDING_REPLACE: ("0", "E"),
    ReportKind.REJECTED: ("0", "8"),
    ReportKind.STATUS: ("3", ""),
    ReportKind.BUSTED: ("1", ""),
    ReportKind.CORRECTED: ("2", ""),
}
_EXPLAINED: Final = frozenset(
    {ReportKind.CANCELLED, ReportKind.DONE_FOR_DAY, ReportKind.BUSTED, ReportKind.CORRECTED}
)
_ROUTINE: Final = frozenset({ReportKind.NEW, ReportKind.FILL})
_CACHED_TERMS: Final = 8192

# What the stock FIX 4.2 dictionary has no place for in an ExecutionReport.
_NOT_STOCK: Final = re.compile(
    r"\x01(?:(?:18|79|203|204|548|654|1003|1090|9385|9732)=[^\x01]*|59=9|167=MLEG)(?=\x01)"
)

_dollars: Final = lru_cache(maxsize=4096)(dollars)


def _type_fields(kind: ReportKind, status: Status) -> str:
    transaction, exec_type = _KINDS[kind]
    if exec_type == "1" and status is Status.FILLED:
        exec_type = "2"
    code = STATUS_CODES[status]
    return f"20={transaction}\x01150={exec_type or code}\x0139={code}\x01"


_TYPE_FIELDS: Final = {kind: {each: _type_fields(kind, each) for each in Status} for kind in _KINDS}


def average_price(notional: int, size: int) -> str:
    """Tag 6, rounded half up."""
    if size == 0:
        return "0"
    if notional % size == 0:
        return _dollars(notional // size)
    scaled = (2 * abs(notional) * 10 ** (_PLACES - 2) + size) // (2 * size)
    whole, part = divmod(scaled, 10**_PLACES)
    return f"{'-' * (notional < 0)}{whole}.{f'{part:0{_PLACES}d}'.rstrip('0').ljust(2, '0')}"


def execution_report(report: Report, plain: bool) -> Outgoing:
    """With `plain`, only tags and values that the stock FIX 4.2 dictionary allows."""
    time_ns, kind, exec_id, order_id, terms, status, filled, leaves, notional = report[:9]
    fill = report.fill
    leg = fill.leg if fill else None
    route, about, own_text = _about(terms.mpid, terms[3:], leg)
    rest = _fill_text(fill) if fill else ""
    event_id = fill.event_id if fill and fill.event_id is not None else terms.event_id
    if event_id is not None:
        rest += f"9385={event_id}\x01"
    if kind in _ROUTINE:
        rest += own_text
    else:
        rest += _circumstances(report, plain) + (_text_field(report) or own_text)
    fields = (
        f"{route}37={order_id or 'NONE'}\x01"
        f"11={safe(report.cl_ord_id or terms.cl_ord_id or 'NONE')}\x0117={exec_id}\x01"
        f"{_TYPE_FIELDS[kind][status]}{about}14={filled}\x01151={leaves}\x01"
        f"6={average_price(notional, filled)}\x0160={timestamp(time_ns // 1_000_000)}\x01{rest}"
    )
    return make(Outgoing, ("8", _NOT_STOCK.sub("", fields) if plain else fields))


def _circumstances(report: Report, plain: bool) -> str:
    text = f"41={safe(report.orig_cl_ord_id)}\x01" if report.orig_cl_ord_id else ""
    if report.ref_exec_id:
        text += f"19={report.ref_exec_id}\x01"
    if report.status is Status.REJECTED:
        text += f"103={order_reject_reason(report.reason, plain)}\x01"
    return text


def _text_field(report: Report) -> str:
    is_explained = report.kind in _EXPLAINED or report.status is Status.REJECTED
    return f"58={safe(reason_text(report.reason))}\x01" if is_explained else ""


@lru_cache(maxsize=_CACHED_TERMS)
def _about(mpid: str, but_the_names: tuple[Any, ...], leg: Leg | None) -> tuple[str, str, str]:
    """What every report of such an order repeats: header tags, terms, and the client's own 58."""
    terms = NewOrder("", mpid, "", *but_the_names)
    echo = unpack(terms.echo)
    about = _instrument(terms, leg, echo) + (_terms_text(terms) if terms.series else echo.terms)
    return f"57={safe(mpid or 'NONE')}\x01{echo.route}", about + echo.carried, echo.text


def _instrument(terms: NewOrder, leg: Leg | None, echo: Echo) -> str:
    """The side and what it trades: a series, a strategy or one of its legs."""
    if not terms.legs:
        return f"54={SIDE_CODES[terms.side]}\x01{echo.instrument or series_text(terms.series)}"
    if leg:
        leg_id = f"654={safe(leg.leg_id)}\x01" if leg.leg_id else ""
        return f"54={SIDE_CODES[leg.side]}\x01{series_text(leg.series)}442=2\x01{leg_id}"
    return f"54={SIDE_CODES[terms.side]}\x01{_strategy_text(terms.series)}"


@lru_cache(maxsize=CACHED_SERIES)
def _strategy_text(series: str) -> str:
    try:
        symbol = parse_series(series).symbol
    except ValueError:
        symbol = safe(series or "NONE")
    return f"55={symbol}\x01167=MLEG\x01442=3\x01"


def _terms_text(terms: NewOrder) -> str:
    price = "40=1" if terms.price is None else f"40=2\x0144={_dollars(terms.price)}"
    text = (
        f"38={terms.size}\x01{price}\x0159={TIME_IN_FORCE_CODES[terms.time_in_force]}\x01"
        f"204={ORIGIN_CODES[terms.origin]}\x01"
    )
    if terms.protection_mpvs is not None:
        text += f"1090={terms.protection_mpvs}\x01"
    if terms.do_not_route:
        text += "76=DNR\x01"
    if terms.iso or terms.cancel_on_disconnect:
        text += f"18={instruction_letters(terms)}\x01"
    if terms.directed_to:
        text += f"79={safe(terms.directed_to)}\x01"
    return text


def instruction_letters(terms: NewOrder) -> str:
    """Tag 18."""
    return " ".join("f" * terms.iso + "o" * terms.cancel_on_disconnect)


def _fill_text(fill: Fill) -> str:
    text = f"31={_dollars(fill.price)}\x0132={fill.size}\x011003={fill.trade_id}\x01"
    return f"{text}207={safe(fill.away_market)}\x01" if fill.away_market else text
