"""The ExecutionReport (8)."""

import re
from functools import lru_cache
from typing import Final

from engine.commands import NewOrder
from engine.events import Fill, Report
from engine.prices import dollars
from engine.symbols import parse_series
from engine.vocabulary import ReportKind, Status
from gateway.fix.messages.causes import order_reject_reason, reason_text
from gateway.fix.messages.echo import Echo, unpack
from gateway.fix.messages.series import CACHED_SERIES, series_text
from gateway.fix.messages.values import ORIGIN_CODES, SIDE_CODES, STATUS_CODES, TIME_IN_FORCE_CODES
from gateway.fix.messages.wire import Outgoing, safe, timestamp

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
_FILLED: Final = Status.FILLED
_REJECTED: Final = Status.REJECTED

# What the stock FIX 4.2 dictionary has no place for in an ExecutionReport.
_NOT_STOCK: Final = re.compile(
    r"\x01(?:(?:18|79|203|204|548|654|1003|1090|9385|9732)=[^\x01]*|59=9|167=MLEG)(?=\x01)"
)

_dollars: Final = lru_cache(maxsize=4096)(dollars)


def exec_type(report: Report) -> str:
    """Tag 150."""
    code = _KINDS[report.kind][1]
    if code == "1" and report.status is _FILLED:
        return "2"
    return code or STATUS_CODES[report.status]


def report_text(report: Report) -> str:
    """The reason that goes in tag 58; empty on a report that needs none."""
    explained = report.kind in _EXPLAINED or report.status is _REJECTED
    return reason_text(report.reason) if explained else ""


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
    time_ns, kind, exec_id, order_id, terms, status, filled, leaves, notional = report[:9]
    echo = unpack(terms.echo)
    fill = report.fill
    rest = _fill_text(fill) if fill else ""
    event_id = fill.event_id if fill and fill.event_id is not None else terms.event_id
    if event_id is not None:
        rest += f"9385={event_id}\x01"
    if report.orig_cl_ord_id:
        rest += f"41={safe(report.orig_cl_ord_id)}\x01"
    if report.ref_exec_id:
        rest += f"19={report.ref_exec_id}\x01"
    if status is _REJECTED:
        rest += f"103={order_reject_reason(report.reason, plain)}\x01"
    text = report_text(report)
    rest += f"58={safe(text)}\x01" if text else echo.text
    fields = (
        f"57={safe(terms.mpid or 'NONE')}\x01{echo.route}37={order_id or 'NONE'}\x01"
        f"11={safe(report.cl_ord_id or terms.cl_ord_id or 'NONE')}\x0117={exec_id}\x01"
        f"20={_KINDS[kind][0]}\x01150={exec_type(report)}\x0139={STATUS_CODES[status]}\x01"
        f"{_instrument(terms, fill, echo)}{_terms_text(terms) if terms.series else echo.terms}"
        f"{echo.carried}14={filled}\x01151={leaves}\x016={average_price(notional, filled)}\x01"
        f"60={timestamp(time_ns // 1_000_000)}\x01{rest}"
    )
    return Outgoing("8", _NOT_STOCK.sub("", fields) if plain else fields)


def _instrument(terms: NewOrder, fill: Fill | None, echo: Echo) -> str:
    """The side and what it trades: a series, a strategy or one of its legs."""
    if not terms.legs:
        return f"54={SIDE_CODES[terms.side]}\x01{echo.instrument or series_text(terms.series)}"
    if fill and (leg := fill.leg):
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
