"""The control API and the console, as one application."""

import asyncio

from fastapi import FastAPI, Response
from starlette.types import ASGIApp

from rule515.gateway.web.backend import Backend
from rule515.gateway.web.console import routes as console
from rule515.gateway.web.control import (
    certification,
    classes,
    exchange,
    metrics,
    orders,
    risk,
    series,
    sessions,
    strategies,
)
from rule515.gateway.web.control.access import Access
from rule515.gateway.web.control.guard import Guard
from rule515.gateway.web.control.refusals import answer_refusals
from rule515.gateway.web.pacing import json_response

_ROUTES = (
    exchange,
    classes,
    series,
    strategies,
    orders,
    risk,
    sessions,
    certification,
    metrics,
    console,
)


def web_app(sandbox: Backend, access: Access) -> ASGIApp:
    app = FastAPI(
        title="rule515",
        description="A call answers once it and every earlier command have been applied.",
        version="1",
        openapi_url=None,  # and so no /docs, whose page loads scripts from the network
    )
    answer_refusals(app)
    for module in _ROUTES:
        # include_router would build each route again, in the first request that passes it.
        app.router.routes.extend(module.router(sandbox).routes)

    @app.get("/openapi.json", include_in_schema=False)
    async def description() -> Response:
        """FastAPI's own route would work it out on the loop."""
        return json_response(await asyncio.to_thread(app.openapi))

    return Guard(app, access, sandbox.settings.limits.request_bytes)
