"""NewOrderCross (s) and NewOrderCrossMultileg (As)."""

from rule515.engine.model.commands import Allocation, Command, Leg, NewCross, NewOrder
from rule515.engine.model.vocabulary import BUY, SELL, CrossKind, Side
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.echo import order_echo, pack
from rule515.gateway.fix.orders.faults import BadField, invalid, missing, unsupported
from rule515.gateway.fix.orders.orders import (
    invalid_order,
    read_origin,
    strategy_fields,
)
from rule515.gateway.fix.orders.parsing import FieldMap, Fields, Incoming
from rule515.gateway.fix.orders.series import read_legs, read_series
from rule515.gateway.fix.orders.values import CROSS_KINDS, SIDES


def read_cross(message: Incoming) -> list[Command]:
    return [_cross(message, read_series(message.fields), ())]


def read_multileg_cross(message: Incoming) -> list[Command]:
    legs = read_legs(message)
    cross = _cross(message, legs[0].series, legs)
    if cross.kind is CrossKind.SOLICITATION:
        raise unsupported("549", "a multileg cross is a cPRIME (2), Customer Cross (4) or QCC (6)")
    return [cross]


def refuse_cross(message: Incoming, fault: BadField) -> list[Command]:
    """Each side is rejected under its own ClOrdID."""
    multileg = message.fields["35"] == "As"
    entries = message.groups.get("73" if multileg else "552", [])[:2]
    if not entries:
        raise fault
    rejects: list[Command] = []
    for place, entry in enumerate(entries):
        order = _flat(message, entry)
        order.fields |= strategy_fields(message) if multileg else {}
        rejects.append(invalid_order(message, order, _side(entry, place, multileg), fault))
    return rejects


def _cross(message: Incoming, series: str, legs: tuple[Leg, ...]) -> NewCross:
    fields = message.fields
    auto_match = "9040" in fields
    to_limit = readers.choice(fields, "9040", {"1": False, "2": True}, "1")
    if to_limit and "9044" not in fields:
        raise missing("9044", "with 9040=2")
    if "9044" in fields and not to_limit:
        raise invalid("9044", "an auto-match limit goes with 9040=2")
    price = None if auto_match and fields.get("40") == "1" and not legs else _price(fields)
    readers.check_time(fields)
    count_tag = "73" if legs else "552"
    entries = message.group(count_tag)
    if len(entries) != 2:
        raise invalid(count_tag, "a cross has 2 sides") if entries else missing(count_tag)
    allocations = [_allocations(message, entry) for entry in entries]
    sizes = entries[0].fields | entries[1].fields  # a 38 after the sides is read as the last's
    orders = []
    for place, entry in enumerate(entries):
        own = _flat(message, entry)
        order = NewOrder(
            session=message.session,
            mpid=message.mpid,
            cl_ord_id=readers.text(entry.fields, "11", readers.LONGEST_ID),
            series=series,
            side=_side(entry, place, bool(legs)),
            size=readers.number(sizes | own.fields, "38"),
            price=price,
            origin=read_origin(message, own.fields),
            directed_to=readers.name(entry.fields, "79"),
            legs=legs,
            echo=order_echo(own, legs) + pack({"79": readers.name(own.fields, "79")}),
            ignored=message.ignored,
        )
        orders.append(order)
    return NewCross(
        kind=readers.choice(fields, "549", CROSS_KINDS),
        cross_id=readers.text(fields, "548"),
        agency=orders[0],
        contra=orders[1],
        last_priority="X" in readers.instructions(fields, "X"),
        auto_match=auto_match,
        auto_match_limit=readers.number(fields, "9044", readers.cents) if to_limit else None,
        agency_allocations=allocations[0],
        contra_allocations=allocations[1],
    )


def _price(fields: Fields) -> int | None:
    if fields.get("40") == "1":
        raise unsupported("40", "a cross has a price (40=2), but for PRIME with auto-match (9040)")
    return readers.limit_price(fields)


def _side(entry: FieldMap, place: int, multileg: bool) -> Side:
    if multileg and "54" not in entry.fields:
        return (BUY, SELL)[place]
    return readers.choice(entry.fields, "54", SIDES)


def _allocations(message: Incoming, side: FieldMap) -> tuple[Allocation, ...]:
    entries = side.group("78")
    if not (entries or message.version.has_standard_layout):
        raise missing("78", "on each side, with at least one allocation")
    return tuple(
        Allocation(
            size=readers.number(entry.fields, "80"),
            origin=read_origin(message, message.fields | side.fields | entry.fields),
            mpid=readers.name(entry.fields, "9946", message.mpid),
        )
        for entry in entries
    )


def _flat(message: FieldMap, side: FieldMap) -> FieldMap:
    """A side's reports echo the cross, the side and its first allocation.

    The legs' 564 and 565 are the first side's.
    """
    allocations = side.groups.get("78")
    fields = message.fields | side.fields | (allocations[0].fields if allocations else {})
    groups = message.groups | side.groups
    if "73" in groups and side is not groups["73"][0]:
        groups.pop("555", None)
    return FieldMap(fields, groups)
