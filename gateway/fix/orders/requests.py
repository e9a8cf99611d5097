"""The message that a client sends for an engine command, with every tag that strict mode wants."""

from typing import NamedTuple

from rule515.engine.model.commands import (
    Allocation,
    Cancel,
    CancelQuotes,
    Leg,
    MassCancel,
    NewCross,
    NewOrder,
    Quote,
    Replace,
    StatusRequest,
)
from rule515.engine.model.prices import dollars
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import BUY
from rule515.gateway.fix.orders.reports import instruction_letters
from rule515.gateway.fix.orders.series import series_pairs, strike_text
from rule515.gateway.fix.orders.values import (
    CROSS_KIND_CODES,
    MASS_CANCEL_CODES,
    ORIGIN_CODES,
    SIDE_CODES,
    TIME_IN_FORCE_CODES,
)
from rule515.gateway.fix.wire import Pairs, now

Sendable = (
    NewOrder | NewCross | Cancel | Replace | StatusRequest | MassCancel | Quote | CancelQuotes
)


class Request(NamedTuple):
    msg_type: str
    fields: Pairs


def request(command: Sendable) -> Request:
    """A replace passes strict mode only if it names its side, series, time in force and origin.

    Raises ValueError for a leg that is not a series.
    """
    match command:
        case NewOrder():
            return Request("AB" if command.legs else "D", _order(command))
        case NewCross():
            return Request("As" if command.agency.legs else "s", _cross(command))
        case Cancel():
            return Request("F", _change(command))
        case Replace():
            return Request("G", _replace(command))
        case StatusRequest():
            which = _given((50, command.mpid), (11, command.cl_ord_id))
            side = (54, SIDE_CODES[command.side])
            return Request("H", [*which, side, *series_pairs(command.series)])
        case MassCancel():
            return Request("F", _mass_cancel(command))
        case Quote():
            return Request("S", _quote(command))
        case CancelQuotes():
            return Request("Z", _cancel_quotes(command))


def _given(*fields: tuple[int, object]) -> Pairs:
    return [(tag, str(value)) for tag, value in fields if value is not None and value != ""]


def _price(size: int, price: int | None) -> Pairs:
    return [(38, str(size)), *([(40, "1")] if price is None else [(40, "2"), (44, dollars(price))])]


def _order(order: NewOrder) -> Pairs:
    implied_side = order.legs and order.side is BUY
    return [
        *_given((50, order.mpid), (11, order.cl_ord_id)),
        *([] if implied_side else [(54, SIDE_CODES[order.side])]),
        *_price(order.size, order.price),
        *([(167, "MLEG")] if order.legs else series_pairs(order.series)),
        *_given(
            (59, TIME_IN_FORCE_CODES[order.time_in_force]),
            (204, ORIGIN_CODES[order.origin]),
            (77, "O"),
            (1090, order.protection_mpvs),
            (76, "DNR" if order.do_not_route else None),
            (18, instruction_letters(order)),
            (9385, order.event_id),
            (79, order.directed_to),
            (60, now()),
        ),
        *_legs(order.legs),
    ]


def _legs(legs: tuple[Leg, ...]) -> Pairs:
    fields = _given((555, len(legs) or None))
    for place, leg in enumerate(legs, 1):
        contract = parse_series(leg.series)
        fields += _given(
            (600, contract.symbol),
            (608, "OC" if contract.is_call else "OP"),
            (611, f"{contract.expiry:%Y%m%d}"),
            (612, strike_text(contract)),
            (623, leg.ratio),
            (624, SIDE_CODES[leg.side]),
            (654, leg.leg_id or place),
        )
    return fields


def _cross(cross: NewCross) -> Pairs:
    agency, limit = cross.agency, cross.auto_match_limit
    return [
        *_given((50, agency.mpid), (548, cross.cross_id), (549, CROSS_KIND_CODES[cross.kind])),
        *_price(agency.size, agency.price),
        *([] if agency.legs else series_pairs(agency.series)),
        *_given(
            (60, now()),
            (18, "X" if cross.last_priority else None),
            (9040, 2 if limit is not None else 1 if cross.auto_match else None),
            (9044, None if limit is None else dollars(limit)),
            (73 if agency.legs else 552, 2),
        ),
        *_cross_side(agency, cross.agency_allocations, first=True),
        *_cross_side(cross.contra, cross.contra_allocations, first=False),
        *_legs(agency.legs),
    ]


def _cross_side(order: NewOrder, allocations: tuple[Allocation, ...], first: bool) -> Pairs:
    side, cl_ord_id = (54, SIDE_CODES[order.side]), (11, order.cl_ord_id)
    if not order.legs:
        fields = [side, cl_ord_id]
    else:
        fields = [cl_ord_id] if (order.side is BUY) == first else [cl_ord_id, side]
    allocations = allocations or (Allocation(order.size, order.origin),)
    fields.append((78, str(len(allocations))))
    for part in allocations:
        firm = part.mpid or order.mpid
        fields += _given((80, part.size), (77, "O"), (204, ORIGIN_CODES[part.origin]), (9946, firm))
    return fields + _given((79, order.directed_to))


def _change(change: Cancel | Replace) -> Pairs:
    return [
        *_given((50, change.mpid), (11, change.cl_ord_id), (41, change.orig_cl_ord_id)),
        *_given((54, change.side and SIDE_CODES[change.side])),
        *(series_pairs(change.series) if change.series else []),
        (60, now()),
    ]


def _replace(replace: Replace) -> Pairs:
    return [
        *_change(replace),
        *_price(replace.size, replace.price),
        *_given(
            (59, replace.time_in_force and TIME_IN_FORCE_CODES[replace.time_in_force]),
            (204, replace.origin and ORIGIN_CODES[replace.origin]),
        ),
    ]


def _mass_cancel(cancel: MassCancel) -> Pairs:
    """No 9100 filters across MPIDs, so a filter without one keeps to the session's own."""
    by_mpid = bool(cancel.mpid or cancel.symbol or cancel.time_in_force)
    scope = MASS_CANCEL_CODES[by_mpid, bool(cancel.symbol), cancel.time_in_force]
    return _given(
        (50, cancel.mpid), (11, cancel.cl_ord_id), (9100, scope), (55, cancel.symbol), (60, now())
    )


def _quote(quote: Quote) -> Pairs:
    bid, bid_size, ask, ask_size = quote.market
    return [
        *_given((50, quote.market_maker), (117, quote.quote_id)),
        *series_pairs(quote.series),
        *_given((132, dollars(bid)), (133, dollars(ask)), (134, bid_size), (135, ask_size)),
    ]


def _cancel_quotes(cancel: CancelQuotes) -> Pairs:
    fields = _given((50, cancel.market_maker), (117, cancel.quote_id))
    if cancel.series:
        return [*fields, (298, "1"), (295, "1"), *series_pairs(cancel.series)]
    if cancel.symbol:
        return [*fields, (298, "3"), (295, "1"), (55, cancel.symbol)]
    return [*fields, (298, "4"), (295, "0")]
