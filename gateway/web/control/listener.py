"""The HTTP server, on the sandbox's own event loop."""

import asyncio
import socket
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager

import uvicorn
from starlette.types import ASGIApp
from uvicorn.protocols.http.h11_impl import H11Protocol

HEADER_TIMEOUT_S = 30
IDLE_TIMEOUT_S = 75


class _Protocol(H11Protocol):
    """Uvicorn waits for a request's head for ever, so silent connections would use up the limit."""

    _deadline: asyncio.TimerHandle | None = None

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._await_head()

    def connection_lost(self, exc: Exception | None) -> None:
        self._stop_waiting()
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        super().data_received(data)
        self._await_head()

    def on_response_complete(self) -> None:
        super().on_response_complete()
        unread, _ = self.conn.trailing_data
        if unread and not self.transport.is_closing():
            self._await_head()

    def _await_head(self) -> None:
        """The time runs from a head's first byte, however slowly the rest drips in."""
        if self.cycle and not self.cycle.response_complete:
            self._stop_waiting()
        elif self._deadline is None:
            self._deadline = self.loop.call_later(HEADER_TIMEOUT_S, self.transport.close)

    def _stop_waiting(self) -> None:
        if self._deadline:
            self._deadline.cancel()
        self._deadline = None


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        yield  # they are the whole sandbox's


@asynccontextmanager
async def serving(app: ASGIApp, listener: socket.socket, connections: int) -> AsyncIterator[None]:
    """`listener` is already listening, so a caller may connect at once."""
    config = uvicorn.Config(
        app,
        http=_Protocol,
        ws="none",
        lifespan="off",
        log_config=None,
        access_log=False,
        proxy_headers=False,
        server_header=False,
        limit_concurrency=connections + 1,  # uvicorn counts the one that it refuses
        timeout_keep_alive=IDLE_TIMEOUT_S,
        timeout_graceful_shutdown=2,
    )
    server = _Server(config)
    running = asyncio.create_task(server.serve([listener]))
    try:
        yield
    finally:
        server.should_exit = True
        await running
