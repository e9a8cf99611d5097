"""The ExecutionReport (8).

Most of a report is the same for many orders: the series, the client's instructions and accounts,
and the usual sizes and prices. Those parts are spelled once and cached.
"""

from functools import lru_cache
from typing import Any, Final

from msgspec.structs import astuple

from rule515.engine.model.commands import Command, Leg, NewOrder, StatusRequest
from rule515.engine.model.events import Fill, Report
from rule515.engine.model.prices import average_price, dollars
from rule515.engine.model.vocabulary import BUY, ReportKind, Status
from rule515.gateway.fix.orders import echo as echoes
from rule515.gateway.fix.orders.causes import order_reject_reason, reason_text
from rule515.gateway.fix.orders.echo import Echo, spelled, unpack
from rule515.gateway.fix.orders.series import (
    CACHED_SERIES,
    SERIES_TAGS,
    class_of,
    series_pairs,
    series_text,
)
from rule515.gateway.fix.orders.values import (
    AUCTION_REQUEST_CODES,
    ORIGIN_CODES,
    SIDE_CODES,
    TIME_IN_FORCE_CODES,
)
from rule515.gateway.fix.versions import Version
from rule515.gateway.fix.wire import Outgoing, join, safe, timestamp

_EXPLAINED: Final = frozenset(
    {ReportKind.CANCELLED, ReportKind.DONE_FOR_DAY, ReportKind.BUSTED, ReportKind.CORRECTED}
)
_ROUTINE: Final = frozenset({ReportKind.NEW, ReportKind.FILL})
_SIDE_FIELDS: Final = {side: f"54={code}\x01" for side, code in SIDE_CODES.items()}
_CACHED_TERMS: Final = 8192
_INSTRUCTIONS: Final = NewOrder.__struct_fields__.index("time_in_force")  # where they start
_ANY_ORDER: Final = astuple(NewOrder("", "", "", "", BUY, 0))[:_INSTRUCTIONS]


def execution_report(
    report: Report, version: Version, plain: bool = False, command: Command | None = None
) -> Outgoing:
    """With `plain`, only tags and values that the version's stock dictionary allows.

    `command` is the one that brought the report about.
    """
    terms, kind, fill = report.terms, report.kind, report.fill
    exec_id, status, side, size = report.exec_id, report.status, terms.side, terms.size
    filled, leaves, notional = report.filled, report.leaves, report.notional
    leg, event_id, rest = None, terms.event_id, ""
    if fill:
        leg, rest = fill.leg, _fill_text(fill, version, plain)
        event_id = event_id if fill.event_id is None else fill.event_id
        if leg:
            side = leg.side
            size, filled, leaves, notional = fill.leg_totals or (size, filled, leaves, notional)
    if terms.series:
        shared = astuple(terms)[_INSTRUCTIONS:]
        route, instructions, own_text = _repeated(version, plain, terms.mpid, shared, leg)
        if terms.legs:
            traded = _strategy(terms, leg, version)
        else:
            traded = _instrument(terms.series, terms.echo, version, plain)
        amounts = _size_and_price(size, terms.price)
    else:
        route, traded, own_text = _unread(terms, version)
        amounts = instructions = ""
    if event_id is not None:
        rest += f"9385={event_id}\x01"
    type_fields, is_routine = version.report_type_fields[kind], kind in _ROUTINE
    if is_routine:
        rest += own_text
    else:
        rest += _circumstances(report, version, plain) + (_text_field(report) or own_text)
        if kind is ReportKind.STATUS:
            exec_id, rest = 0, rest + _request_ids(report, version, command)
        if status not in type_fields:
            status = Status.PARTIALLY_FILLED if filled else Status.NEW
    fields = (
        f"{route}37={report.order_id or 'NONE'}\x01"
        f"11={safe(report.cl_ord_id or terms.cl_ord_id or 'NONE')}\x0117={exec_id}\x01"
        f"{type_fields[status]}{_SIDE_FIELDS[side]}{traded}{amounts}{instructions}"
        f"{_totals(filled, leaves, notional)}{_transact_time(report.time_ns)}{rest}"
    )
    # The parts of a simple order's acknowledgement or fill are plain already.
    if plain and (not is_routine or event_id is not None or terms.legs or not terms.series):
        fields = version.stock_fields("8", fields)
    return Outgoing("8", fields)


@lru_cache(maxsize=_CACHED_TERMS)
def _size_and_price(size: int, price: int | None) -> str:
    kind = "40=1\x01" if price is None else f"40=2\x0144={dollars(price)}\x01"
    return f"38={size}\x01{kind}"


@lru_cache(maxsize=_CACHED_TERMS)
def _totals(filled: int, leaves: int, notional: int) -> str:
    return f"14={filled}\x01151={leaves}\x016={average_price(notional, filled)}\x01"


@lru_cache(maxsize=1)  # a batch has one time
def _transact_time(time_ns: int) -> str:
    return f"60={timestamp(time_ns // 1_000_000)}\x01"


def _circumstances(report: Report, version: Version, plain: bool) -> str:
    text = f"41={safe(report.orig_cl_ord_id)}\x01" if report.orig_cl_ord_id else ""
    if report.ref_exec_id:
        text += f"19={report.ref_exec_id}\x01"
    if report.status is Status.REJECTED:
        text += f"103={order_reject_reason(report.reason, version, plain)}\x01"
    return text


def _text_field(report: Report) -> str:
    if report.kind not in _EXPLAINED and report.status is not Status.REJECTED:
        return ""
    class_tag = "600" if report.terms.legs else echoes.class_tag(report.terms.echo)
    return f"58={safe(reason_text(report.reason, class_tag))}\x01"


def _request_ids(report: Report, version: Version, command: Command | None) -> str:
    """What ties a status report to its request."""
    if report.reason.code == "MASS_STATUS":
        request_id, number, total = report.reason.facts
        is_last = "Y" if number == total else "N"
        return version.spell("8", ((584, request_id), (911, total), (912, is_last)))
    if type(command) is StatusRequest:
        return version.spell("8", [(790, unpack(command.echo).get("790"))])
    return ""


@lru_cache(maxsize=_CACHED_TERMS)
def _repeated(
    version: Version, plain: bool, mpid: str, instructions: tuple[Any, ...], leg: Leg | None
) -> tuple[str, str, str]:
    """What a client's orders mostly share: header tags, instructions, and its own 58."""
    terms = NewOrder(*_ANY_ORDER, *instructions)
    echo = echoes.order_terms(unpack(terms.echo), terms.legs, leg)
    text = _instructions(terms, echo) + _carried(echo, version)
    return _header(mpid, echo), version.stock_fields("8", text) if plain else text, _text(echo)


def _unread(terms: NewOrder, version: Version) -> tuple[str, str, str]:
    """The same for an order that could not be read, or is unknown: all is from its echo."""
    echo, places = {"55": "NONE", **unpack(terms.echo)}, version.places("8")
    tags = (tag for tag in (*echoes.NAMES, *SERIES_TAGS[2:], *echoes.TERMS) if tag in places)
    about = spelled(echo, tags, version) + _carried(echo, version)
    return _header(terms.mpid, echo), about, _text(echo)


def _header(mpid: str, echo: Echo) -> str:
    return f"57={safe(mpid or 'NONE')}\x01{echoes.route(echo)}"


def _text(echo: Echo) -> str:
    return f"58={safe(echo['58'])}\x01" if "58" in echo else ""


def _carried(echo: Echo, version: Version) -> str:
    tags = (tag for tag in echoes.CARRIED if tag in version.places("8"))
    return spelled(echo, tags, version) + echoes.parties(echo, version)


@lru_cache(maxsize=CACHED_SERIES)
def _instrument(series: str, packed_echo: str, version: Version, plain: bool) -> str:
    echo = unpack(packed_echo)
    names = {tag: echo[tag] for tag in echoes.NAMES if tag in echo}
    if not version.application.allows("22", names.get("22", "")):
        names.pop("22", None)
    text = join(series_pairs(series, version, names)) if names else series_text(series, version)
    return version.stock_fields("8", text) if plain else text


def _strategy(terms: NewOrder, leg: Leg | None, version: Version) -> str:
    """The whole of it, or one leg."""
    if leg is None:
        return f"55={safe(class_of(terms.series))}\x01167=MLEG\x01442=3\x01"
    leg_id = f"654={safe(leg.leg_id)}\x01" if leg.leg_id else ""
    return f"{series_text(leg.series, version)}442=2\x01{leg_id}"


def _instructions(terms: NewOrder, echo: Echo) -> str:
    text = f"59={TIME_IN_FORCE_CODES[terms.time_in_force]}\x01204={ORIGIN_CODES[terms.origin]}\x01"
    if terms.protection_mpvs is not None:
        text += f"1090={terms.protection_mpvs}\x01"
    if terms.do_not_route:
        text += "76=DNR\x01"
    if terms.iso or terms.cancel_on_disconnect:
        text += f"18={instruction_letters(terms)}\x01"
    if account := terms.directed_to or echo.get("79"):
        text += f"79={safe(account)}\x01"
    if terms.auction:
        text += f"9018={AUCTION_REQUEST_CODES[terms.auction]}\x01"
    return text


def instruction_letters(terms: NewOrder) -> str:
    """Tag 18."""
    return " ".join("f" * terms.iso + "o" * terms.cancel_on_disconnect)


def _fill_text(fill: Fill, version: Version, plain: bool) -> str:
    text = f"31={dollars(fill.price)}\x0132={fill.size}\x01"
    if not plain or version.has_stock_trade_id:
        text += f"1003={fill.trade_id}\x01"
    return f"{text}207={safe(fill.away_market)}\x01" if fill.away_market else text
