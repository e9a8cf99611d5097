"""Requests about orders already sent: cancel and mass cancel (F), replace (G) and status (H)."""

from rule515.engine.model.commands import Cancel, Command, MassCancel, Replace, StatusRequest
from rule515.engine.model.vocabulary import BUY
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.echo import Echo, invalid_order_echo, order_echo, route_echo
from rule515.gateway.fix.orders.faults import BadField
from rule515.gateway.fix.orders.parsing import FieldMap, Fields
from rule515.gateway.fix.orders.replies import mass_cancel_reject
from rule515.gateway.fix.orders.series import read_class, read_series_if_given
from rule515.gateway.fix.orders.values import MASS_CANCELS, ORIGINS, SIDES, TIMES_IN_FORCE
from rule515.gateway.fix.wire import Outgoing


def read_cancel(session: str, mpid: str, message: FieldMap) -> list[Command]:
    fields = message.fields
    cl_ord_id = _new_id(fields)
    if _is_mass_cancel(fields):
        by_mpid, by_class, time_in_force = readers.choice(fields, "9100", MASS_CANCELS)
        symbol = read_class(fields, "55") if by_class else ""
        owner = mpid if by_mpid else ""
        return [MassCancel(session, cl_ord_id, owner, symbol, time_in_force, route_echo(fields))]
    return [
        Cancel(
            session,
            mpid,
            cl_ord_id,
            readers.text(fields, "41", readers.LONGEST_ECHO),
            readers.choice(fields, "54", SIDES) if "54" in fields else None,
            read_series_if_given(fields),
            echo=route_echo(fields),
        )
    ]


def read_replace(session: str, mpid: str, message: FieldMap) -> list[Command]:
    fields = message.fields
    series = read_series_if_given(fields)
    return [
        Replace(
            session,
            mpid,
            _new_id(fields),
            readers.text(fields, "41", readers.LONGEST_ECHO),
            readers.number(fields, "38"),
            readers.limit_price(fields),
            readers.choice(fields, "59", TIMES_IN_FORCE) if "59" in fields else None,
            readers.choice(fields, "54", SIDES) if "54" in fields else None,
            series,
            readers.choice(fields, "204", ORIGINS) if "204" in fields else None,
            echo=order_echo(fields, series) or (Echo().pack() if "77" in fields else ""),
        )
    ]


def read_status(session: str, mpid: str, message: FieldMap) -> list[Command]:
    fields = message.fields
    cl_ord_id = readers.text(fields, "11", readers.LONGEST_ECHO)
    side = readers.choice(fields, "54", SIDES) if "54" in fields else BUY
    return [StatusRequest(session, mpid, cl_ord_id, side, echo=invalid_order_echo(fields))]


def refuse_change(
    session: str, mpid: str, message: FieldMap, fault: BadField
) -> list[Command] | Outgoing:
    """The engine sends the OrderCancelReject, since that must give the order's true status."""
    fields = message.fields
    cl_ord_id = readers.text(fields, "11", readers.LONGEST_ECHO)
    echo = route_echo(fields)
    if fields["35"] == "F" and _is_mass_cancel(fields):
        return mass_cancel_reject(MassCancel(session, cl_ord_id, mpid, echo=echo), fault.reason)
    original = readers.text(fields, "41", readers.LONGEST_ECHO)
    if fields["35"] == "F":
        return [Cancel(session, mpid, cl_ord_id, original, echo=echo, refusal=fault.reason)]
    return [Replace(session, mpid, cl_ord_id, original, 0, None, echo=echo, refusal=fault.reason)]


def _is_mass_cancel(fields: Fields) -> bool:
    return fields.get("9100", "0") != "0"


def _new_id(fields: Fields) -> str:
    if "60" in fields:
        readers.check_time(fields)
    return readers.text(fields, "11", readers.LONGEST_ID)
