"""NewOrderSingle (D) and NewOrderMultileg (AB)."""

from rule515.engine.model.commands import Command, Invalid, NewOrder
from rule515.engine.model.vocabulary import BUY, Side, TimeInForce
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.echo import invalid_order_echo, order_echo
from rule515.gateway.fix.orders.faults import BadField, missing, unsupported
from rule515.gateway.fix.orders.parsing import FieldMap, Fields
from rule515.gateway.fix.orders.series import read_legs, read_series
from rule515.gateway.fix.orders.values import ORIGINS, SIDES, TIMES_IN_FORCE


def read_order(session: str, mpid: str, message: FieldMap) -> list[Command]:
    fields = message.fields
    side = readers.choice(fields, "54", SIDES)
    return [_terms(session, mpid, fields, read_series(fields), side)]


def read_multileg(session: str, mpid: str, message: FieldMap) -> list[Command]:
    fields = message.fields
    if fields.get("167", "MLEG") != "MLEG":
        raise unsupported("167", f"{quoted(fields['167'])} is not MLEG")
    legs = read_legs(message)
    fields = {tag: value for tag, value in fields.items() if tag != "55"}
    side = readers.choice(fields, "54", SIDES, "1")
    return [_terms(session, mpid, fields, legs[0].series, side)._replace(legs=legs)]


def refuse_order(session: str, mpid: str, message: FieldMap, fault: BadField) -> list[Command]:
    fields = message.fields
    readers.text(fields, "55", readers.LONGEST_ECHO)
    return [invalid_order(session, mpid, fields, readers.choice(fields, "54", SIDES), fault)]


def refuse_multileg(session: str, mpid: str, message: FieldMap, fault: BadField) -> list[Command]:
    fields = message.fields | strategy_fields(message)
    return [invalid_order(session, mpid, fields, SIDES.get(fields.get("54", ""), BUY), fault)]


def strategy_fields(message: FieldMap) -> Fields:
    """What names a strategy in a report, as far as a faulty message tells."""
    legs = message.groups.get("555")
    return {"55": legs[0].fields.get("600", "NONE") if legs else "NONE", "167": "MLEG"}


def invalid_order(session: str, mpid: str, fields: Fields, side: Side, fault: BadField) -> Invalid:
    cl_ord_id = readers.text(fields, "11", readers.LONGEST_ECHO)
    terms = NewOrder(session, mpid, cl_ord_id, "", side, 0, echo=invalid_order_echo(fields))
    return Invalid(terms, fault.reason)


def _terms(session: str, mpid: str, fields: Fields, series: str, side: Side) -> NewOrder:
    readers.check_time(fields)
    time_in_force = readers.choice(fields, "59", TIMES_IN_FORCE, "0")
    if time_in_force is TimeInForce.AOC and "9385" not in fields:
        raise missing("9385", "in an AOC order (59=9)")
    instructions = readers.instructions(fields, "f o") if "18" in fields else ()
    return NewOrder(
        session,
        mpid,
        readers.text(fields, "11", readers.LONGEST_ID),
        series,
        side,
        readers.number(fields, "38"),
        readers.limit_price(fields),
        time_in_force,
        readers.choice(fields, "204", ORIGINS, "0"),
        readers.number(fields, "1090") if "1090" in fields else None,
        "76" in fields and readers.flag(fields, "76", "DNR"),
        "f" in instructions,
        "o" in instructions,
        readers.number(fields, "9385") if "9385" in fields else None,
        readers.name(fields, "79") if "79" in fields else "",
        (),
        order_echo(fields, series),
    )
