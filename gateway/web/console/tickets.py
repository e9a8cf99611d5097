"""The console's tickets. Each becomes a FIX message, and takes a client's way less the socket."""

import secrets
from typing import Annotated, Final, Literal

from fastapi import APIRouter, HTTPException
from pydantic import AfterValidator, Field

from rule515.engine import views
from rule515.engine.model.commands import Leg, NewCross, NewOrder, Replace
from rule515.engine.model.events import CancelRejected, Event, Report
from rule515.engine.model.reasons import text
from rule515.engine.model.vocabulary import (
    BUY,
    OPPOSITE,
    SELL,
    AuctionRequest,
    CrossKind,
    Origin,
    Status,
    TimeInForce,
)
from rule515.gateway.feed import payloads
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders import Decoder
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.settings import SessionSettings
from rule515.gateway.tools.story import Json
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.control.bodies import Body, NetPrice, SeriesName, Size, api_router, whole
from rule515.gateway.web.control.sessions import decoded

SESSION: Final = "CONSOLE"
_SIDES: Final = {"buy": BUY, "sell": SELL}


def _sendable(name: str) -> str:
    if not (name.isascii() and name.isprintable()):
        raise ValueError("must be printable ASCII")
    return name


class Ticket(Body):
    size: Size
    price: NetPrice | None = None
    cl_ord_id: Annotated[str, Field(max_length=100), AfterValidator(_sendable)] = ""
    preview: bool = False  # only write the message

    def new_id(self) -> str:
        return self.cl_ord_id or ("(new)" if self.preview else secrets.token_hex(4))


class TicketLeg(Body):
    series: SeriesName
    side: Literal["buy", "sell"]
    ratio: Annotated[int, whole(1, 999)] = 1


class NewTicket(Ticket):
    series: SeriesName
    side: Literal["buy", "sell"]
    origin: Origin = Origin.PRIORITY_CUSTOMER
    legs: Annotated[list[TicketLeg], Field(max_length=20)] = Field(default_factory=list)

    def terms(self) -> NewOrder:
        return NewOrder(
            session=SESSION,
            mpid=SESSION,
            cl_ord_id=self.new_id(),
            series=self.series,
            side=_SIDES[self.side],
            size=self.size,
            price=self.price,
            origin=self.origin,
            legs=tuple(Leg(leg.series, _SIDES[leg.side], leg.ratio) for leg in self.legs),
        )


class OrderTicket(NewTicket):
    time_in_force: TimeInForce = TimeInForce.DAY
    protection_mpvs: Annotated[int, whole(-1, 999)] | None = None
    do_not_route: bool = False
    iso: bool = False
    auction: AuctionRequest | None = None
    event_id: Annotated[int, whole(0, 2**62)] | None = None  # left out: the series' running event


class CrossTicket(NewTicket):
    kind: CrossKind
    contra_origin: Origin = Origin.FIRM
    auto_match: bool = False


class ReplaceTicket(Ticket):
    order_id: Annotated[int, whole(1, 2**62)]
    time_in_force: TimeInForce | None = None


def _send(sandbox: Backend, command: NewOrder | NewCross | Replace, preview: bool) -> Json:
    fix = sandbox.fix
    msg_type, fields = request(command)
    header = [(49, SESSION), (56, sandbox.settings.fix.comp_id), (34, 1), (52, wire.now())]
    frame = wire.frame(msg_type, wire.join(header + fields))
    answer = {"fix": frame, "fields": decoded(frame), "report": None, "refusal": None}
    if preview:
        return answer
    session = fix.sessions.get(SESSION) or fix.add_session(SessionSettings(SESSION))
    fix.traffic.add_received(SESSION, frame)
    commands = Decoder(SESSION, sandbox.settings.strict).decode(frame)
    if isinstance(commands, Outgoing):
        fix.send_now(session, commands)
        return answer | {"refusal": dict(wire.pairs(commands.fields)).get(58, "Rejected.")}
    return answer | _outcome([event for each in commands for event in sandbox.task.apply_now(each)])


def _outcome(events: list[Event]) -> Json:
    """The first answer to the console."""
    for event in events:
        if type(event) is Report and event.terms.session == SESSION:
            refusal = text(event.reason) if event.status is Status.REJECTED else None
            return {"report": payloads.report(event), "refusal": refusal}
        if type(event) is CancelRejected and event.request.session == SESSION:
            return {"refusal": text(event.reason)}
    return {}


def router(sandbox: Backend) -> APIRouter:
    api = api_router("console")

    @api.post("/console/orders")
    async def send_order(ticket: OrderTicket) -> Json:
        view = views.series_view(await sandbox.settled(), ticket.series, levels=0)
        running = view.event.event_id if view and view.event else 0
        is_response = ticket.time_in_force is TimeInForce.AOC
        terms = ticket.terms()._replace(
            time_in_force=ticket.time_in_force,
            protection_mpvs=ticket.protection_mpvs,
            do_not_route=ticket.do_not_route,
            iso=ticket.iso,
            auction=ticket.auction,
            event_id=(ticket.event_id or running) if is_response else None,
        )
        return _send(sandbox, terms, ticket.preview)

    @api.post("/console/crosses")
    async def send_cross(ticket: CrossTicket) -> Json:
        await sandbox.settled()
        agency = ticket.terms()
        name = agency.cl_ord_id
        contra = agency._replace(
            cl_ord_id=f"{name}-contra", side=OPPOSITE[agency.side], origin=ticket.contra_origin
        )
        cross = NewCross(ticket.kind, f"{name}-cross", agency, contra, auto_match=ticket.auto_match)
        return _send(sandbox, cross, ticket.preview)

    @api.post("/console/replaces")
    async def send_replace(ticket: ReplaceTicket) -> Json:
        terms = views.order_terms(await sandbox.settled(), ticket.order_id)
        if terms is None or terms.session != SESSION:
            raise HTTPException(404, f"order_id: the console has sent no order {ticket.order_id}")
        replace = Replace(
            session=SESSION,
            mpid=terms.mpid,
            cl_ord_id=ticket.new_id(),
            orig_cl_ord_id=terms.cl_ord_id,
            size=ticket.size,
            price=ticket.price,
            time_in_force=ticket.time_in_force or terms.time_in_force,
            side=terms.side,
            series=terms.series,
            origin=terms.origin,
            legs=terms.legs,
        )
        return _send(sandbox, replace, ticket.preview)

    return api
