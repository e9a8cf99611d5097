"""The message that a client sends for an engine command, with every tag that strict mode wants."""

from typing import NamedTuple

from rule515.engine.model.commands import (
    Allocation,
    Cancel,
    CancelQuotes,
    Leg,
    MassCancel,
    MassStatus,
    NewCross,
    NewOrder,
    Quote,
    Replace,
    StatusRequest,
)
from rule515.engine.model.prices import dollars
from rule515.engine.model.vocabulary import BUY, Side
from rule515.gateway.fix.orders.reports import instruction_letters
from rule515.gateway.fix.orders.series import class_of, leg_pairs, series_pairs
from rule515.gateway.fix.orders.values import (
    AUCTION_REQUEST_CODES,
    CROSS_KIND_CODES,
    MASS_CANCEL_CODES,
    ORIGIN_CODES,
    SIDE_CODES,
    TIME_IN_FORCE_CODES,
)
from rule515.gateway.fix.versions import FIX42, Version
from rule515.gateway.fix.wire import Pairs, now

Sendable = (
    NewOrder
    | NewCross
    | Cancel
    | Replace
    | StatusRequest
    | MassCancel
    | MassStatus
    | Quote
    | CancelQuotes
)


class Request(NamedTuple):
    msg_type: str
    fields: Pairs


def request(command: Sendable, version: Version = FIX42) -> Request:
    """A replace passes strict mode only if it names its side, series, time in force and origin.

    Raises ValueError for a leg that is not a series, and for what the version cannot say.
    """
    match command:
        case NewOrder():
            return Request("AB" if command.legs else "D", _order(command, version))
        case NewCross():
            return Request("As" if command.agency.legs else "s", _cross(command, version))
        case Cancel():
            return Request("F", _change(command, version))
        case Replace():
            return Request("AC" if command.legs else "G", _replace(command, version))
        case StatusRequest():
            which = _given((50, command.mpid), (11, command.cl_ord_id), _side(command.side))
            return Request("H", which + series_pairs(command.series, version))
        case MassCancel():
            return _mass_cancel(command, version)
        case MassStatus():
            if "AF" not in version.application.messages:
                raise ValueError(f"{version} has no mass status request")
            which = _given((50, command.mpid), (584, command.request_id))
            return Request("AF", which + _scope(585, command, version))
        case Quote():
            return Request("S", _quote(command, version))
        case CancelQuotes():
            return Request("Z", _cancel_quotes(command, version))


def _given(*fields: tuple[int, object]) -> Pairs:
    return [(tag, str(value)) for tag, value in fields if value is not None and value != ""]


def _side(side: Side | None) -> tuple[int, str | None]:
    return 54, SIDE_CODES[side] if side else None


def _price(price: int | None) -> Pairs:
    return [(40, "1")] if price is None else [(40, "2"), (44, dollars(price))]


def _strategy(legs: tuple[Leg, ...], version: Version) -> Pairs:
    symbol = class_of(legs[0].series) if version.has_standard_layout else None
    return _given((55, symbol), (167, "MLEG"))


def _order(order: NewOrder, version: Version) -> Pairs:
    is_implied = order.legs and order.side is BUY and not version.has_standard_layout
    return [
        *_given((50, order.mpid), (11, order.cl_ord_id), _side(None if is_implied else order.side)),
        (38, str(order.size)),
        *_price(order.price),
        *(_strategy(order.legs, version) if order.legs else series_pairs(order.series, version)),
        *_given(
            (59, TIME_IN_FORCE_CODES[order.time_in_force]),
            (204, ORIGIN_CODES[order.origin]),
            (77, "O"),
            (1090, order.protection_mpvs),
            (76, "DNR" if order.do_not_route else None),
            (18, instruction_letters(order)),
            (9385, order.event_id),
            (9018, order.auction and AUCTION_REQUEST_CODES[order.auction]),
            (79, order.directed_to),
            (60, now()),
        ),
        *_legs(order.legs),
    ]


def _legs(legs: tuple[Leg, ...]) -> Pairs:
    fields = _given((555, len(legs) or None))
    for place, leg in enumerate(legs, 1):
        fields += [*leg_pairs(leg, SIDE_CODES[leg.side]), (654, leg.leg_id or str(place))]
    return fields


def _cross(cross: NewCross, version: Version) -> Pairs:
    agency, limit, is_standard = cross.agency, cross.auto_match_limit, version.has_standard_layout
    side = _standard_side if is_standard else _miax_side
    return [
        *_given((50, agency.mpid), (548, cross.cross_id), (549, CROSS_KIND_CODES[cross.kind])),
        (550, "0") if is_standard else (38, str(agency.size)),
        *_price(agency.price),
        *([] if agency.legs else series_pairs(agency.series, version)),
        *_given(
            (60, now()),
            (18, "X" if cross.last_priority else None),
            (9040, 2 if limit is not None else 1 if cross.auto_match else None),
            (9044, None if limit is None else dollars(limit)),
            (73 if agency.legs else 552, 2),
        ),
        *_side_head(agency, is_first=True),
        *side(agency, cross.agency_allocations),
        *_side_head(cross.contra, is_first=False),
        *side(cross.contra, cross.contra_allocations),
        *_legs(agency.legs),
    ]


def _side_head(order: NewOrder, is_first: bool) -> Pairs:
    side, cl_ord_id = (54, SIDE_CODES[order.side]), (11, order.cl_ord_id)
    if not order.legs:
        return [side, cl_ord_id]
    return [cl_ord_id] if (order.side is BUY) == is_first else [cl_ord_id, side]


def _miax_side(order: NewOrder, allocations: tuple[Allocation, ...]) -> Pairs:
    allocations = allocations or (Allocation(order.size, order.origin),)
    fields = [(78, str(len(allocations)))]
    for part in allocations:
        fields += _allocation(part, order)
    return fields + _given((79, order.directed_to))


def _standard_side(order: NewOrder, allocations: tuple[Allocation, ...]) -> Pairs:
    fields = _given((38, order.size), (204, ORIGIN_CODES[order.origin]), (77, "O"))
    fields += _given((78, len(allocations) or None))
    for part in allocations:
        fields += [(79, part.mpid or order.mpid or "NONE"), *_allocation(part, order)]
    return fields


def _allocation(part: Allocation, order: NewOrder) -> Pairs:
    firm = part.mpid or order.mpid
    return _given((80, part.size), (77, "O"), (204, ORIGIN_CODES[part.origin]), (9946, firm))


def _change(change: Cancel | Replace, version: Version) -> Pairs:
    legs = change.legs if isinstance(change, Replace) else ()
    series = series_pairs(change.series, version) if change.series else []
    return [
        *_given((50, change.mpid), (11, change.cl_ord_id), (41, change.orig_cl_ord_id)),
        *_given(_side(change.side)),
        *(_strategy(legs, version) if legs else series),
        (60, now()),
    ]


def _replace(replace: Replace, version: Version) -> Pairs:
    return [
        *_change(replace, version),
        (38, str(replace.size)),
        *_price(replace.price),
        *_given(
            (59, replace.time_in_force and TIME_IN_FORCE_CODES[replace.time_in_force]),
            (204, replace.origin and ORIGIN_CODES[replace.origin]),
        ),
        *_legs(replace.legs),
    ]


def _mass_cancel(cancel: MassCancel, version: Version) -> Request:
    """A q, where the version has it. Only F with 9100 can keep to one time in force."""
    head = _given((50, cancel.mpid), (11, cancel.cl_ord_id))
    if "q" in version.application.messages and cancel.time_in_force is None:
        return Request("q", [*head, *_scope(530, cancel, version), (60, now())])
    if cancel.series or cancel.side:
        raise ValueError("tag 9100 cannot keep to one series or one side")
    # No 9100 filters across MPIDs, so a filter without one keeps to the session's own.
    by_mpid = bool(cancel.mpid or cancel.symbol or cancel.time_in_force)
    scope = MASS_CANCEL_CODES[by_mpid, bool(cancel.symbol), cancel.time_in_force]
    return Request("F", head + _given((9100, scope), (55, cancel.symbol), (60, now())))


def _scope(tag: int, which: MassCancel | MassStatus, version: Version) -> Pairs:
    if which.series:
        fields = [(tag, "1"), *series_pairs(which.series, version)]
    else:
        fields = _given((tag, "2" if which.symbol else "7"), (311, which.symbol))
    return fields + _given(_side(which.side))


def _quote(quote: Quote, version: Version) -> Pairs:
    bid, bid_size, ask, ask_size = quote.market
    return [
        *_given((50, quote.market_maker), (117, quote.quote_id)),
        *series_pairs(quote.series, version),
        *_given((132, dollars(bid)), (133, dollars(ask)), (134, bid_size), (135, ask_size)),
    ]


def _cancel_quotes(cancel: CancelQuotes, version: Version) -> Pairs:
    fields = _given((50, cancel.market_maker), (117, cancel.quote_id))
    if cancel.series:
        return [*fields, (298, "1"), (295, "1"), *series_pairs(cancel.series, version)]
    if cancel.symbol:
        return [*fields, (298, "3"), (295, "1"), (55, cancel.symbol)]
    return [*fields, (298, "4"), (295, "0")]
