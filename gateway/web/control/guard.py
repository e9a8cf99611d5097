"""What every request must pass before a route sees it: Host, Origin, token and size."""

import asyncio

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from rule515.gateway.common.errors import quoted
from rule515.gateway.web.control.access import Access
from rule515.gateway.web.control.refusals import response_for

BODY_TIMEOUT_S = 30


class Guard:
    def __init__(self, app: ASGIApp, access: Access, request_bytes: int) -> None:
        self._app = app
        self._access = access
        self._request_bytes = request_bytes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = Request(scope, receive)
        try:
            self._check_sender(request.headers, scope["path"])
            body = await self._body(request)
        except HTTPException as refusal:
            await response_for(refusal)(scope, receive, send)
            return
        except ClientDisconnect:
            return
        # `curl -d` labels JSON as a form. Cross-site forms are already refused by their Origin.
        MutableHeaders(scope=scope)["content-type"] = "application/json"
        unread: list[Message] = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        await self._app(scope, replay, send)

    def _check_sender(self, headers: Headers, path: str) -> None:
        host = headers.get("host", "")
        if not self._access.knows_host(host):
            raise HTTPException(
                403, f"Host: {quoted(host)} is not this sandbox; add it to http.allowed_hosts"
            )
        origin = headers.get("origin")
        if origin is not None and origin.lower().partition("://")[2] != host.lower():
            raise HTTPException(403, f"Origin: pages from {quoted(origin)} may not call this API")
        holds_data = path.startswith(("/api/", "/metrics")) and path != "/api/health"
        if holds_data and not self._access.admits(headers.get("authorization", "")):
            raise HTTPException(
                401,
                "Authorization: send `Bearer TOKEN`, with the value of http.token or else the"
                " content of the file `token` in the data directory",
                {"WWW-Authenticate": "Bearer"},
            )

    async def _body(self, request: Request) -> bytes:
        body = bytearray()
        self._check_size(int(request.headers.get("content-length", "0")))
        try:
            async with asyncio.timeout(BODY_TIMEOUT_S):
                async for chunk in request.stream():
                    body += chunk
                    self._check_size(len(body))
        except TimeoutError:
            raise HTTPException(408, f"body: did not arrive within {BODY_TIMEOUT_S} s") from None
        return bytes(body)

    def _check_size(self, size: int) -> None:
        if size > self._request_bytes:
            raise HTTPException(
                413, f"body: is larger than limits.request_bytes, {self._request_bytes:,} bytes"
            )
