"""The conversation with each client. Anyone may subscribe, and publish outside our prefix."""

import asyncio
import secrets
import socket
import ssl
from collections.abc import Callable
from typing import Final

from rule515.gateway.feed.broker.connection import Connection
from rule515.gateway.feed.broker.decoding import Connect, Kind, Packet, Violation, read_packet
from rule515.gateway.feed.broker.router import Router, Session
from rule515.gateway.feed.link import Notice
from rule515.gateway.feed.packets import packet, publish_packet

MAX_CONNECTIONS: Final = 128
CONNECT_TIMEOUT_S: Final = 10
_GRACE: Final = 1.5  # keep-alive periods (3.1.2-24)
_STEPS_IN_A_TURN: Final = 400
_REFUSED: Final = 0x80


class EmbeddedBroker:
    def __init__(
        self, prefix: str, listener: socket.socket, notify: Callable[[Notice], None]
    ) -> None:
        self.router = Router(prefix)
        self._listener = listener
        self._notify = notify
        self._connections: set[Connection] = set()
        self._server: asyncio.Server | None = None

    async def open(self, tls: ssl.SSLContext | None) -> None:
        """Until now, clients have waited in the socket's queue."""
        if self._server is None:
            self._server = await asyncio.start_server(
                self._accept,
                sock=self._listener,
                ssl=tls,
                ssl_handshake_timeout=CONNECT_TIMEOUT_S if tls else None,
            )

    def release_port(self) -> None:
        (self._server or self._listener).close()

    async def flush(self) -> None:
        while any(connection.unsent_bytes for connection in self._connections):
            await asyncio.sleep(0.01)

    async def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        connection = Connection(writer, self._notify)
        if len(self._connections) >= MAX_CONNECTIONS:
            connection.cut(f"there are already {MAX_CONNECTIONS} connections")
            return
        self._connections.add(connection)
        try:
            async with asyncio.timeout(CONNECT_TIMEOUT_S):
                connect = (await read_packet(reader)).connect()
            await _Client(self.router, connection, connect).serve(reader)
        except Violation as violation:
            if violation.return_code:
                connection.send(packet(Kind.CONNACK, bytes((0, violation.return_code))))
            connection.cut(str(violation))
        except TimeoutError:
            connection.cut("it was silent for longer than its keep-alive allows")
        except (OSError, asyncio.IncompleteReadError):
            pass
        finally:
            self._connections.remove(connection)
            connection.close()


class _Client:
    def __init__(self, router: Router, connection: Connection, connect: Connect) -> None:
        self._router = router
        self._connection = connection
        self._connect = connect
        self._patience_s = _GRACE * connect.keep_alive_s or None

    async def serve(self, reader: asyncio.StreamReader) -> None:
        client_id, is_clean, _, will = self._connect
        client_id = client_id or secrets.token_hex()
        session, is_present = self._router.join(client_id, is_clean, self._connection)
        self._connection.send(packet(Kind.CONNACK, bytes((is_present, 0))))
        try:
            while True:
                async with asyncio.timeout(self._patience_s):
                    await asyncio.sleep(0)  # or one that floods would keep the loop to itself
                    request = await read_packet(reader)
                if self._connection.is_closed:
                    return
                if request.first_byte == Kind.DISCONNECT:
                    request.end()
                    will = None  # 3.14.4-3
                    return
                await self._answer(session, request)
        finally:
            self._router.leave(session, self._connection)
            if will:
                self._router.publish_for_guest(will)

    async def _answer(self, session: Session, request: Packet) -> None:
        match request.first_byte:
            case first_byte if first_byte & 0xF0 == Kind.PUBLISH:
                self._publish(session, request)
            case Kind.PUBREL:
                session.unreleased.discard(packet_id := request.packet_id())
                request.end()
                self._acknowledge(Kind.PUBCOMP, packet_id)
            case Kind.SUBSCRIBE:
                await self._subscribe(session, request.packet_id(), request.filters(with_qos=True))
            case Kind.UNSUBSCRIBE:
                packet_id = request.packet_id()
                for topic_filter in request.filters(with_qos=False):
                    self._router.unsubscribe(session, topic_filter)
                self._acknowledge(Kind.UNSUBACK, packet_id)
            case Kind.PINGREQ:
                request.end()
                self._connection.send(packet(Kind.PINGRESP, b""))
            case first_byte:
                raise Violation(f"it sent a packet that starts with {first_byte:#04x}")

    def _publish(self, session: Session, request: Packet) -> None:
        publication, qos, packet_id = request.publish()
        if qos < 2 or packet_id not in session.unreleased:
            self._router.publish_for_guest(publication)
        if qos == 2:
            session.unreleased.add(packet_id)
        if qos:
            self._acknowledge(Kind.PUBACK if qos == 1 else Kind.PUBREC, packet_id)

    async def _subscribe(self, session: Session, packet_id: int, filters: list[str]) -> None:
        granted = [self._router.subscribe(session, each) for each in filters]
        self._acknowledge(Kind.SUBACK, packet_id, bytes(0 if ok else _REFUSED for ok in granted))
        steps = (
            found
            for topic_filter, is_granted in zip(filters, granted, strict=True)
            if is_granted
            for found in self._router.retained.under_filter(topic_filter)
        )
        # Each is looked up just as it is sent, so that none follows a newer message.
        for step, found in enumerate(steps, start=1):
            if found:
                self._connection.hold(publish_packet(found))
            if step % _STEPS_IN_A_TURN == 0:
                async with asyncio.timeout(self._patience_s):
                    await self._connection.drain()
        self._connection.flush()

    def _acknowledge(self, kind: Kind, packet_id: int, rest: bytes = b"") -> None:
        self._connection.send(packet(kind, packet_id.to_bytes(2) + rest))
