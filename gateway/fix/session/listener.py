"""The FIX port and its connections."""

import asyncio
import ssl
import time
from typing import Final

from rule515.gateway.common.listeners import listen
from rule515.gateway.common.tls import load_certificate
from rule515.gateway.fix.session.connection import Connection
from rule515.gateway.fix.session.services import Services
from rule515.gateway.fix.session.session import Session
from rule515.gateway.settings import FixSettings

_TICK_S: Final = 0.25
_LOGOUT_WAIT_S: Final = 1.0
_STOPPING: Final = "the sandbox is stopping"


class Listener:
    def __init__(self, services: Services) -> None:
        self.connections: dict[Connection, None] = {}
        self._services = services
        self._server: asyncio.Server | None = None
        self._ticker: asyncio.TimerHandle | None = None

    async def start(self) -> int:
        """Returns the port."""
        settings = self._services.settings
        tls = _tls_context(settings.fix)
        socket = listen(settings.host, settings.fix.port, "--fix-port")
        port: int = socket.getsockname()[1]
        self._server = await asyncio.get_running_loop().create_server(
            self.new_connection,
            sock=socket,
            ssl=tls,
            ssl_handshake_timeout=settings.fix.logon_timeout_s if tls else None,
        )
        self._tick()
        return port

    async def stop(self) -> None:
        if self._ticker:
            self._ticker.cancel()
        if self._server:
            self._server.close()
        for connection in list(self.connections):
            if connection.active and not self._services.task.failure:
                connection.log_out(_STOPPING, waits=True)
            else:
                connection.close(_STOPPING)
        deadline = time.monotonic() + _LOGOUT_WAIT_S
        while self.connections and time.monotonic() < deadline:
            await asyncio.sleep(0.005)
        for connection in list(self.connections):
            connection.close(_STOPPING)
        await asyncio.sleep(0)  # their sockets close in the next turn

    async def catch_up(self) -> None:
        for connection in list(self.connections):
            await connection.catch_up()

    def new_connection(self) -> Connection:
        return Connection(self._services, self._admit, self._forget)

    def connection_of(self, session: Session) -> Connection | None:
        found = (c for c in self.connections if c.active and c.active.session is session)
        return next(found, None)

    def _admit(self, connection: Connection) -> None:
        """When it is full, the oldest connection that has not logged on makes way."""
        self.connections[connection] = None
        if len(self.connections) > (most := self._services.settings.limits.connections):
            oldest = next(each for each in self.connections if each.active is None)
            oldest.refuse(f"there are already {most} connections (limits.connections)")

    def _forget(self, connection: Connection) -> None:
        self.connections.pop(connection, None)

    def _tick(self) -> None:
        self._ticker = asyncio.get_running_loop().call_later(_TICK_S, self._tick)
        for connection in list(self.connections):
            connection.tick()


def _tls_context(settings: FixSettings) -> ssl.SSLContext | None:
    if settings.tls_cert is None:
        return None
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    return load_certificate(context, settings.tls_cert, settings.tls_key, "fix")
