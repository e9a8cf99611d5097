"""Requests about many orders: mass cancel (q, or F with tag 9100) and mass status (AF)."""

from typing import Final, NamedTuple

from rule515.engine.model.commands import Command, MassCancel, MassStatus
from rule515.engine.model.vocabulary import Side
from rule515.gateway.fix.orders import readers, replies
from rule515.gateway.fix.orders.echo import request_echo
from rule515.gateway.fix.orders.faults import BadField
from rule515.gateway.fix.orders.parsing import Incoming
from rule515.gateway.fix.orders.series import class_of, read_class, read_series
from rule515.gateway.fix.orders.values import MASS_CANCELS, SIDES
from rule515.gateway.fix.wire import Outgoing

_SCOPES: Final = {"1": "series", "2": "class", "7": "all"}  # tags 530 and 585


class _Filter(NamedTuple):
    mpid: str
    symbol: str
    series: str
    side: Side | None


def read_cancel_by_scope(message: Incoming) -> list[Command]:
    fields = message.fields
    cl_ord_id = readers.new_id(fields)
    by_mpid, by_class, time_in_force = readers.choice(fields, "9100", MASS_CANCELS)
    request = MassCancel(
        session=message.session,
        cl_ord_id=cl_ord_id,
        mpid=message.mpid if by_mpid else "",
        symbol=read_class(fields, "55") if by_class else "",
        time_in_force=time_in_force,
        echo=request_echo(fields),
    )
    return [request]


def read_mass_cancel(message: Incoming) -> list[Command]:
    """Tag 530 in the echo is what has it answered by an OrderMassCancelReport."""
    fields = message.fields
    cl_ord_id, which = readers.new_id(fields), _filter(message, "530")._asdict()
    echo = request_echo(fields, "530", "311")
    return [MassCancel(message.session, cl_ord_id, echo=echo, **which)]


def read_mass_status(message: Incoming) -> list[Command]:
    fields = message.fields
    request_id, which = readers.text(fields, "584"), _filter(message, "585")._asdict()
    return [MassStatus(message.session, request_id, echo=request_echo(fields, "311"), **which)]


def refuse_mass_cancel(message: Incoming, fault: BadField) -> Outgoing:
    fields = message.fields
    echoed = ("530", "311") if fields["35"] == "q" else ()
    if echoed:
        field = message.version.application.fields["530"]
        if fields.get("530") not in (*field.values, *field.other_values):
            raise fault  # a report would have to repeat it
    cl_ord_id = readers.text(fields, "11", readers.LONGEST_ECHO)
    echo = request_echo(fields, *echoed)
    request = MassCancel(message.session, cl_ord_id, message.mpid, echo=echo)
    return replies.mass_cancel_answer(request, 0, fault.reason, message.version)


def refuse_mass_status(message: Incoming, fault: BadField) -> Outgoing:
    request_id = readers.text(message.fields, "584", readers.LONGEST_ECHO)
    echo = request_echo(message.fields, "311")
    request = MassStatus(message.session, request_id, message.mpid, echo=echo)
    return replies.no_status(request, fault.reason, message.version)


def _filter(message: Incoming, tag: str) -> _Filter:
    """Without tag 50 it covers every MPID of the session."""
    fields = message.fields
    scope = readers.choice(fields, tag, _SCOPES)
    series = read_series(fields) if scope == "series" else ""
    symbol = class_of(series) if series else ""
    if scope == "class":
        symbol = read_class(fields, "311" if "311" in fields else "55")
    return _Filter(
        mpid=message.mpid if "50" in fields else "",
        symbol=symbol,
        series=series,
        side=readers.choice(fields, "54", SIDES) if "54" in fields else None,
    )
