"""Requests about one order already sent: cancel (F), replace (G, AC) and status (H)."""

from rule515.engine.model.commands import Cancel, Command, Leg, Replace, StatusRequest
from rule515.engine.model.vocabulary import BUY, Side
from rule515.gateway.fix.orders import mass, readers
from rule515.gateway.fix.orders.echo import invalid_order_echo, order_echo, request_echo
from rule515.gateway.fix.orders.faults import BadField
from rule515.gateway.fix.orders.orders import read_origin, read_strategy
from rule515.gateway.fix.orders.parsing import Fields, Incoming
from rule515.gateway.fix.orders.series import read_series_if_given
from rule515.gateway.fix.orders.values import SIDES, TIMES_IN_FORCE
from rule515.gateway.fix.wire import Outgoing


def read_cancel(message: Incoming) -> list[Command]:
    fields = message.fields
    if _is_mass_cancel(fields):
        return mass.read_cancel_by_scope(message)
    cancel = Cancel(
        session=message.session,
        mpid=message.mpid,
        cl_ord_id=readers.new_id(fields),
        orig_cl_ord_id=readers.text(fields, "41", readers.LONGEST_ECHO),
        side=_side(fields),
        series=read_series_if_given(fields),
        echo=request_echo(fields),
    )
    return [cancel]


def read_replace(message: Incoming) -> list[Command]:
    return [_replace(message, read_series_if_given(message.fields), ())]


def read_multileg_replace(message: Incoming) -> list[Command]:
    return [_replace(message, "", read_strategy(message) if "555" in message.fields else ())]


def read_status(message: Incoming) -> list[Command]:
    fields = message.fields
    request = StatusRequest(
        session=message.session,
        mpid=message.mpid,
        cl_ord_id=readers.text(fields, "11", readers.LONGEST_ECHO),
        side=_side(fields) or BUY,
        echo=invalid_order_echo(message, "790"),
    )
    return [request]


def refuse_change(message: Incoming, fault: BadField) -> list[Command] | Outgoing:
    """The engine sends the OrderCancelReject, since that must give the order's true status."""
    fields = message.fields
    is_cancel = fields["35"] == "F"
    if is_cancel and _is_mass_cancel(fields):
        return mass.refuse_mass_cancel(message, fault)
    names = (
        message.session,
        message.mpid,
        readers.text(fields, "11", readers.LONGEST_ECHO),
        readers.text(fields, "41", readers.LONGEST_ECHO),
    )
    echo = request_echo(fields)
    if is_cancel:
        return [Cancel(*names, echo=echo, refusal=fault.reason)]
    return [Replace(*names, size=0, price=None, echo=echo, refusal=fault.reason)]


def _replace(message: Incoming, series: str, legs: tuple[Leg, ...]) -> Replace:
    """Each tag that it leaves out stays as the order has it."""
    fields = message.fields
    return Replace(
        session=message.session,
        mpid=message.mpid,
        cl_ord_id=readers.new_id(fields),
        orig_cl_ord_id=readers.text(fields, "41", readers.LONGEST_ECHO),
        size=readers.number(fields, "38"),
        price=readers.limit_price(fields),
        time_in_force=readers.choice(fields, "59", TIMES_IN_FORCE) if "59" in fields else None,
        side=_side(fields),
        series=series,
        origin=read_origin(message, fields) if "204" in fields else None,
        legs=legs,
        echo=order_echo(message, legs, is_new=False),
        keeps_echo=True,
        ignored=message.ignored,
    )


def _side(fields: Fields) -> Side | None:
    return readers.choice(fields, "54", SIDES) if "54" in fields else None


def _is_mass_cancel(fields: Fields) -> bool:
    return fields.get("9100", "0") != "0"
