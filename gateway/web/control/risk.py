"""Routes for a member's risk limits and its kill switch (Rules 519, 519A and 519C)."""

from dataclasses import asdict
from typing import Any

from fastapi import APIRouter, Response

from rule515.engine import views
from rule515.engine.model.commands import ClearRisk, Command, Kill, ResetRisk, SetRisk
from rule515.engine.model.reasons import text
from rule515.engine.model.settings import RiskLimits
from rule515.gateway.feed.payloads import timestamp
from rule515.gateway.settings.members import changed_risk
from rule515.gateway.settings.model import RiskSettings
from rule515.gateway.tools.story import Json
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.control.bodies import Participant, api_router
from rule515.gateway.web.control.refusals import raise_if_refused
from rule515.gateway.web.pacing import encoded, json_response


def _risk_json(member: views.RiskView) -> Json:
    block = member.block
    return member.limits._asdict() | {
        "blocked": block is not None,
        "blocked_by": text(block.reason) if block else None,
        "blocked_at": timestamp(block.time_ns) if block else None,
        "orders": member.orders,
        "contracts": member.contracts,
        "open_orders": member.open_orders,
        "open_contracts": member.open_contracts,
    }


def router(sandbox: Backend) -> APIRouter:
    api = api_router("risk")

    async def carry_out(mpid: str, command: Command) -> Json:
        raise_if_refused("mpid", await sandbox.task.call(command))
        return await member(mpid)

    @api.get("/risk", response_model=list[Json])
    async def members() -> Response:
        """Each member that has limits or is blocked."""
        found = views.risk_views(await sandbox.settled(), sandbox.task.now_ns())
        return json_response(await encoded(found, _risk_json))

    @api.get("/risk/{mpid}")
    async def member(mpid: Participant) -> Json:
        """A limit that is off is null."""
        return _risk_json(views.risk_view(await sandbox.settled(), mpid, sandbox.task.now_ns()))

    @api.put("/risk/{mpid}")
    async def set_limits(mpid: Participant, body: dict[str, Any]) -> Json:
        """These take the place of the member's limits, until the next reset. A block stays."""
        limits = changed_risk(RiskSettings(mpid), body)
        return await carry_out(mpid, SetRisk(RiskLimits(**asdict(limits))))

    @api.delete("/risk/{mpid}")
    async def clear_limits(mpid: Participant) -> Json:
        """Remove the limits, and lift any block."""
        return await carry_out(mpid, ClearRisk(mpid))

    @api.post("/risk/{mpid}/kill")
    async def kill(mpid: Participant) -> Json:
        """Cancel all of the member's orders and quotes, and block it."""
        return await carry_out(mpid, Kill(mpid))

    @api.post("/risk/{mpid}/reset")
    async def reset(mpid: Participant) -> Json:
        """Lift any block, and start the counts again."""
        return await carry_out(mpid, ResetRisk(mpid))

    return api
