"""Routes for FIX sessions: who is there, what was said, what was found, and faults."""

from dataclasses import asdict
from itertools import islice
from typing import Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Query, Response
from pydantic import Field, StrictBool

from rule515.engine.model.commands import Disconnected, ReleaseHeld
from rule515.gateway.common.errors import quoted
from rule515.gateway.feed.payloads import timestamp
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import tag_name, value_name
from rule515.gateway.fix.session.faults import COUNTED
from rule515.gateway.fix.session.session import Session
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.settings import SessionSettings
from rule515.gateway.settings.members import changed_session
from rule515.gateway.settings.values import BadSetting
from rule515.gateway.tools.story import Json
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.control import orders
from rule515.gateway.web.control.bodies import Body, Price, api_router, whole
from rule515.gateway.web.pacing import encoded, json_response

_DEFAULT_DELAY_MS = 500
Number = Annotated[int, whole(1, 999_999_999)]


class FaultBody(Body):
    kind: Literal[
        "drop", "delay", "duplicate", "repeat", "garble", "split", "silence", "disconnect",
        "refuse_logon",
        "sequence", "test_request", "hold", "release", "reject", "cancel", "bust", "correct",
    ]  # fmt: skip
    count: Annotated[int, whole(1, 1_000_000)] = 1
    ms: Annotated[int, whole(0, 600_000)] | None = None
    next_in: Number | None = None
    next_out: Number | None = None
    skip: Number | None = None  # of our outgoing numbers
    rewind: Number | None = None  # of the number that we expect next
    order_id: Annotated[int, whole(1, 2**62)] | None = None
    exec_id: Annotated[int, whole(1, 2**62)] | None = None
    price: Price | None = None


class SessionChange(Body):
    validates: Annotated[StrictBool | None, Field(alias="validate")]


def session_json(session: Session) -> Json:
    settings, faults = session.settings, session.faults
    return {
        "name": session.name,
        "dialect": settings.dialect,
        "version": settings.version,
        "fix_version": session.version.begin_string if session.ever_logged_on else None,
        "validate": session.validates,
        "drop_copy": settings.drop_copy,
        "has_password": bool(settings.password),
        "logged_on": session.logged_on,
        "next_in": session.next_in,
        "next_out": session.next_out,
        "faults": dict(faults.armed) | ({"silence": 1} if faults.is_silent else {}),
    }


def decoded(frame: str) -> list[Json]:
    return [
        {"tag": tag, "name": tag_name(tag), "value": value, "meaning": value_name(tag, value)}
        for tag, value in wire.pairs(frame)
    ]


async def _inject(sandbox: Backend, session: Session, fault: FaultBody) -> None:
    fix, faults = sandbox.fix, session.faults
    if fault.kind in COUNTED:
        delay_ms = _DEFAULT_DELAY_MS if fault.ms is None else fault.ms
        faults.arm(fault.kind, fault.count, delay_ms / 1000)
    elif fault.kind == "silence":
        faults.silence(None if fault.ms is None else fault.ms / 1000)
    elif fault.kind == "disconnect":
        fix.disconnect(session, "a test cut the line")
    elif fault.kind == "sequence":
        if not (fault.next_in or fault.next_out or fault.skip or fault.rewind):
            raise BadSetting("next_out", "or next_in, skip or rewind is needed")
        next_in = max((fault.next_in or session.next_in) - (fault.rewind or 0), 1)
        fix.renumber(session, next_in, (fault.next_out or session.next_out) + (fault.skip or 0))
    elif fault.kind == "test_request":
        if session.logged_on:
            fix.send_now(session, Outgoing("1", f"112=test-{session.next_out}\x01"))
    elif fault.kind == "release":
        faults.speak()
        await sandbox.task.call(ReleaseHeld(session.name))
    elif fault.order_id is None:
        raise BadSetting("order_id", f"is needed for {fault.kind}")
    elif fault.kind == "cancel":
        await orders.force_cancel(sandbox, fault.order_id)
    elif fault.kind == "correct" and fault.price is None:
        raise BadSetting("price", "is needed for correct")
    else:
        price = fault.price if fault.kind == "correct" else None
        await orders.amend(sandbox, fault.order_id, fault.exec_id, price)


def router(sandbox: Backend) -> APIRouter:
    api, fix = api_router("sessions"), sandbox.fix

    async def known(name: str) -> Session:
        await sandbox.settled()
        if name not in fix.sessions:
            raise HTTPException(404, f"session: there is no {quoted(name)}; see /api/sessions")
        return fix.sessions[name]

    @api.get("/sessions", response_model=list[Json])
    async def sessions() -> Response:
        await sandbox.settled()
        return json_response(await encoded(list(fix.sessions.values()), session_json))

    @api.post("/sessions")
    async def add_session(body: dict[str, Any]) -> Json:
        """`name`, and any other setting of a session."""
        if "name" not in body:
            raise BadSetting("name", "is needed")
        return session_json(fix.add_session(changed_session(SessionSettings("NEW"), body)))

    @api.get("/sessions/{session}")
    async def one_session(session: str) -> Json:
        return session_json(await known(session))

    @api.patch("/sessions/{session}")
    async def change_session(session: str, body: SessionChange) -> Json:
        """From its next message on, until the sandbox stops. With null, as its settings say."""
        found = await known(session)
        fix.set_validate(found, body.validates)
        return session_json(found)

    @api.post("/sessions/{session}/faults")
    async def add_fault(session: str, body: FaultBody) -> Json:
        found = await known(session)
        await _inject(sandbox, found, body)
        return session_json(found)

    @api.delete("/sessions/{session}/faults")
    async def clear_faults(session: str) -> Json:
        found = await known(session)
        found.faults.clear()
        await sandbox.task.call(ReleaseHeld(session))
        return session_json(found)

    @api.post("/sessions/{session}/cancel-on-disconnect")
    async def cancel_on_disconnect(session: str, everything: bool = False) -> Json:
        """Cancel what a disconnect would, and leave the line up."""
        found = await known(session)
        await sandbox.task.call(Disconnected(session, everything))
        return session_json(found)

    @api.get("/messages", response_model=Json)
    async def messages(
        session: str = "",
        after: Annotated[int, Query(gt=-(2**62), lt=2**62)] = 0,
        limit: Annotated[int, Query(ge=0, le=5000)] = 200,
        decode: bool = False,
    ) -> Response:
        """The latest FIX messages, oldest first. `last` is the `after` of the next call."""

        def message_json(message: tuple[int, str, bool, str]) -> Json:
            number, name, is_inbound, frame = message
            direction = "in" if is_inbound else "out"
            plain = {"number": number, "session": name, "direction": direction, "fix": frame}
            return plain | {"fields": decoded(frame)} if decode else plain

        await sandbox.settled()
        last, found = fix.traffic.total, list(islice(fix.traffic.latest(session, after), limit))
        return json_response({"last": last, "messages": await encoded(found[::-1], message_json)})

    @api.get("/findings", response_model=list[Json])
    async def findings(session: str = "") -> Response:
        await sandbox.settled()
        found = [each for each in fix.findings.latest.values() if session in ("", each.session)]
        return json_response(await encoded(found, lambda finding: _timed(asdict(finding))))

    @api.get("/refusals")
    async def refusals() -> list[Json]:
        """The latest refused connections and Logons, with what to change."""
        await sandbox.settled()
        return [_timed(refusal._asdict()) for refusal in fix.traffic.refusals]

    return api


def _timed(fields: Json) -> Json:
    return {"time": timestamp(fields.pop("time_ns")), **fields}
