"""The control API and the console, as one application."""

from fastapi import FastAPI
from starlette.types import ASGIApp

from rule515.gateway.web.backend import Backend
from rule515.gateway.web.console import routes as console
from rule515.gateway.web.control import certification, exchange, metrics, orders, series, sessions
from rule515.gateway.web.control.access import Access
from rule515.gateway.web.control.guard import Guard
from rule515.gateway.web.control.refusals import answer_refusals


def web_app(sandbox: Backend, access: Access) -> ASGIApp:
    app = FastAPI(
        title="rule515",
        description="A call answers once it and every earlier command have been applied.",
        version="1",
        # Their pages load scripts from the network.
        docs_url=None,
        redoc_url=None,
    )
    answer_refusals(app)
    for module in (exchange, series, orders, sessions, certification, metrics, console):
        app.include_router(module.router(sandbox))
    return Guard(app, access, sandbox.settings.limits.request_bytes)
