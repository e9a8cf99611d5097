"""The former name of `web.app`."""

from typing import Any

from starlette.types import ASGIApp

from rule515.gateway.web.app import web_app


def control_app(sandbox: Any) -> ASGIApp:
    return web_app(sandbox, sandbox.access)
