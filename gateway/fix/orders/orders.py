"""NewOrderSingle (D) and NewOrderMultileg (AB)."""

from typing import Final

from rule515.engine.model.commands import Command, Invalid, Leg, NewOrder
from rule515.engine.model.vocabulary import BUY, Origin, Side, TimeInForce
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.echo import invalid_order_echo, order_echo
from rule515.gateway.fix.orders.faults import BadField, missing, unsupported
from rule515.gateway.fix.orders.parsing import FieldMap, Fields, Incoming
from rule515.gateway.fix.orders.series import read_legs, read_series
from rule515.gateway.fix.orders.values import AUCTION_REQUESTS, ORIGINS, SIDES, TIMES_IN_FORCE

_INSTRUCTIONS: Final = ("18", "76", "78", "79", "1090", "9385")  # most orders have none

# FIX 4.4 has no tag 204. These are OrderRestrictions (529), and then OrderCapacity (528).
_MARKET_MAKERS: Final = {"5": Origin.MARKET_MAKER, "4": Origin.AWAY_MARKET_MAKER}
_CAPACITIES: Final = {
    "G": Origin.FIRM,
    "P": Origin.FIRM,
    "R": Origin.FIRM,
    "W": Origin.BROKER_DEALER,
}


def read_order(message: Incoming) -> list[Command]:
    side = readers.choice(message.fields, "54", SIDES)
    return [_terms(message, read_series(message.fields), side, ())]


def read_multileg(message: Incoming) -> list[Command]:
    fields = message.fields
    legs = read_strategy(message)
    order = _terms(message, legs[0].series, readers.choice(fields, "54", SIDES, "1"), legs)
    if auction := AUCTION_REQUESTS.get(fields.get("9018", "")):
        order = order._replace(auction=auction)
    return [order]


def read_strategy(message: FieldMap) -> tuple[Leg, ...]:
    if (kind := message.fields.get("167", "MLEG")) != "MLEG":
        raise unsupported("167", f"{quoted(kind)} is not MLEG; send a single option as 35=D")
    return read_legs(message)


def read_origin(message: Incoming, fields: Fields) -> Origin:
    if "204" in fields or "528" not in message.version.application.fields:
        return readers.choice(fields, "204", ORIGINS, "0")
    for code, origin in _MARKET_MAKERS.items():
        if code in fields.get("529", "").split():
            return origin
    return _CAPACITIES.get(fields.get("528", ""), Origin.PRIORITY_CUSTOMER)


def refuse_order(message: Incoming, fault: BadField) -> list[Command]:
    fields = message.fields
    readers.text(fields, "48" if "48" in fields else "55", readers.LONGEST_ECHO)
    return [invalid_order(message, message, readers.choice(fields, "54", SIDES), fault)]


def refuse_multileg(message: Incoming, fault: BadField) -> list[Command]:
    order = FieldMap(message.fields | strategy_fields(message), message.groups)
    return [invalid_order(message, order, SIDES.get(order.fields.get("54", ""), BUY), fault)]


def strategy_fields(message: FieldMap) -> Fields:
    """What names a strategy in a report, as far as a faulty message tells."""
    legs = message.groups.get("555")
    return {"55": legs[0].fields.get("600", "NONE") if legs else "NONE", "167": "MLEG"}


def invalid_order(message: Incoming, order: FieldMap, side: Side, fault: BadField) -> Invalid:
    terms = NewOrder(
        session=message.session,
        mpid=message.mpid,
        cl_ord_id=readers.text(order.fields, "11", readers.LONGEST_ECHO),
        series="",
        side=side,
        size=0,
        echo=invalid_order_echo(order),
    )
    return Invalid(terms, fault.reason)


def _terms(message: Incoming, series: str, side: Side, legs: tuple[Leg, ...]) -> NewOrder:
    fields = message.fields
    readers.check_time(fields)
    time_in_force = readers.choice(fields, "59", TIMES_IN_FORCE, "0")
    if time_in_force is TimeInForce.AOC and "9385" not in fields:
        raise missing("9385", "in an AOC order (59=9)")
    order = NewOrder(
        session=message.session,
        mpid=message.mpid,
        cl_ord_id=readers.text(fields, "11", readers.LONGEST_ID),
        series=series,
        side=side,
        size=readers.number(fields, "38"),
        price=readers.limit_price(fields),
        time_in_force=time_in_force,
        origin=ORIGINS.get(fields.get("204", "")) or read_origin(message, fields),
        echo=order_echo(message, legs),
    )
    if legs or message.ignored or not fields.keys().isdisjoint(_INSTRUCTIONS):
        return _with_instructions(order, message, legs)
    return order


def _with_instructions(order: NewOrder, message: Incoming, legs: tuple[Leg, ...]) -> NewOrder:
    fields = message.fields
    letters = readers.instructions(fields, "f o")
    return order._replace(
        protection_mpvs=readers.number(fields, "1090") if "1090" in fields else None,
        do_not_route=readers.flag(fields, "76", "DNR"),
        iso="f" in letters,
        cancel_on_disconnect="o" in letters,
        event_id=readers.number(fields, "9385") if "9385" in fields else None,
        directed_to=_directed_to(message),
        legs=legs,
        ignored=message.ignored,
    )


def _directed_to(message: FieldMap) -> str:
    """Tag 79, by itself or in the only allocation. Several allocations name accounts."""
    entries = message.groups.get("78", [])
    is_in_entry = "79" not in message.fields and len(entries) == 1
    return readers.name(entries[0].fields if is_in_entry else message.fields, "79")
