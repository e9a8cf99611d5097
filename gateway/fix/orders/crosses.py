"""NewOrderCross (s) and NewOrderCrossMultileg (As)."""

from rule515.engine.model.commands import Allocation, Command, Leg, NewCross, NewOrder
from rule515.engine.model.vocabulary import BUY, SELL, CrossKind, Side
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.echo import order_echo
from rule515.gateway.fix.orders.faults import BadField, invalid, missing, unsupported
from rule515.gateway.fix.orders.orders import invalid_order, strategy_fields
from rule515.gateway.fix.orders.parsing import FieldMap, Fields
from rule515.gateway.fix.orders.series import read_legs, read_series
from rule515.gateway.fix.orders.values import CROSS_KINDS, ORIGINS, SIDES


def read_cross(session: str, mpid: str, message: FieldMap) -> list[Command]:
    fields = message.fields
    auto_match = "9040" in fields
    to_limit = readers.choice(fields, "9040", {"1": False, "2": True}, "1")
    if to_limit and "9044" not in fields:
        raise missing("9044", "with 9040=2")
    if "9044" in fields and not to_limit:
        raise invalid("9044", "an auto-match limit goes with 9040=2")
    derived = auto_match and fields.get("40") == "1"
    price = None if derived else _price(fields)
    cross = _cross(session, mpid, message, read_series(fields), price, ())
    return [
        cross._replace(
            last_priority="X" in readers.instructions(fields, "X"),
            auto_match=auto_match,
            auto_match_limit=readers.number(fields, "9044", readers.cents) if to_limit else None,
        )
    ]


def read_multileg_cross(session: str, mpid: str, message: FieldMap) -> list[Command]:
    legs = read_legs(message)
    message.fields.pop("55", None)
    cross = _cross(session, mpid, message, legs[0].series, _price(message.fields), legs)
    if cross.kind not in (CrossKind.CUSTOMER, CrossKind.QCC):
        raise unsupported("549", "a multileg cross is a Customer Cross (4) or a QCC (6)")
    return [cross]


def refuse_cross(session: str, mpid: str, message: FieldMap, fault: BadField) -> list[Command]:
    """Each side is rejected under its own ClOrdID."""
    multileg = message.fields["35"] == "As"
    entries = message.groups.get("73" if multileg else "552", [])[:2]
    if not entries:
        raise fault
    named = strategy_fields(message) if multileg else {}
    return [
        invalid_order(
            session, mpid, _flat(message, entry) | named, _side(entry, place, multileg), fault
        )
        for place, entry in enumerate(entries)
    ]


def _cross(
    session: str,
    mpid: str,
    message: FieldMap,
    series: str,
    price: int | None,
    legs: tuple[Leg, ...],
) -> NewCross:
    fields = message.fields
    readers.check_time(fields)
    count_tag = "73" if legs else "552"
    entries = message.group(count_tag)
    if len(entries) != 2:
        raise invalid(count_tag, "a cross has 2 sides") if entries else missing(count_tag)
    allocations = [_allocations(entry, mpid) for entry in entries]
    agency, contra = (
        NewOrder(
            session,
            mpid,
            readers.text(entry.fields, "11", readers.LONGEST_ID),
            series,
            _side(entry, place, bool(legs)),
            readers.number(fields, "38"),
            price,
            origin=allocations[place][0].origin,
            directed_to=readers.name(entry.fields, "79"),
            legs=legs,
            echo=order_echo(_flat(message, entry), series),
        )
        for place, entry in enumerate(entries)
    )
    return NewCross(
        readers.choice(fields, "549", CROSS_KINDS),
        readers.text(fields, "548"),
        agency,
        contra,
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


def _allocations(side: FieldMap, mpid: str) -> tuple[Allocation, ...]:
    entries = side.group("78")
    if not entries:
        raise missing("78", "on each side, with at least one allocation")
    return tuple(
        Allocation(
            readers.number(entry.fields, "80"),
            readers.choice(entry.fields, "204", ORIGINS, "0"),
            readers.name(entry.fields, "9946", mpid),
        )
        for entry in entries
    )


def _flat(message: FieldMap, side: FieldMap) -> Fields:
    """A side's reports echo the cross, the side and its first allocation."""
    allocations = side.groups.get("78")
    return message.fields | (allocations[0].fields if allocations else {}) | side.fields
