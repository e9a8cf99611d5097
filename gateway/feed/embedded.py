"""The embedded broker: amqtt speaks the protocol, and delivery is ours.

amqtt's own delivery queues without bound for a subscriber that stops reading, lets a last will
past the access rules, and sends a new client the retained messages of others' subscriptions.
"""

import asyncio
import secrets
import socket
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial
from typing import Final

from amqtt.adapters import ReaderAdapter, WriterAdapter
from amqtt.broker import AMQTT_MAGIC_VALUE_RET_SUBSCRIBED as REFUSED
from amqtt.broker import Broker
from amqtt.contexts import ListenerConfig
from amqtt.mqtt.protocol.broker_handler import BrokerProtocolHandler
from amqtt.session import ApplicationMessage, Session

from rule515.gateway.feed.address import BrokerAddress
from rule515.gateway.feed.connection import Connection
from rule515.gateway.feed.link import Notice, Setup
from rule515.gateway.feed.packets import publish_packet
from rule515.gateway.feed.topics import Publication

MAX_CONNECTIONS: Final = 128
MAX_FILTERS: Final = 4096
MAX_FILTER_LENGTH: Final = 512
CONNECT_TIMEOUT_S: Final = 10
_LISTENER: Final = "default"
_LOOPBACK: Final = "127.0.0.1"


class _Relay(asyncio.Queue[ApplicationMessage]):
    """Stands where amqtt would queue what a client publishes, and passes it on at once."""

    def __init__(self, deliver: Callable[[ApplicationMessage], None]) -> None:
        super().__init__()
        self._deliver = deliver

    def put_nowait(self, item: ApplicationMessage) -> None:
        self._deliver(item)


class EmbeddedBroker(Broker):
    """Anyone may subscribe, at QoS 0 in a clean session. Only the feed publishes on its prefix."""

    def __init__(
        self, setup: Setup, listener: socket.socket, notify: Callable[[Notice], None]
    ) -> None:
        super().__init__({"listeners": {_LISTENER: {"type": "external"}}, "plugins": {}})
        self._setup = setup
        self._listener = listener
        self._notify = notify
        self._password = secrets.token_hex()
        self._connections: dict[str, Connection] = {}
        self._retained: dict[str, bytes] = {}
        self._subscribers = lru_cache(maxsize=65_536)(self._find_subscribers)
        self._public: asyncio.Server | None = None
        self._opening: asyncio.Task[None] | None = None

    async def serve(self) -> BrokerAddress:
        """Returns the feed's own way in, which needs no TLS whatever the public port does."""
        await self.start()
        self._private = await asyncio.start_server(self._accept, _LOOPBACK, 0)
        port = self._private.sockets[0].getsockname()[1]
        return BrokerAddress(_LOOPBACK, port, username="feed", password=self._password)

    def after_parcel(self, unlisted_topics: list[str]) -> None:
        for topic in unlisted_topics:
            self._retained.pop(topic, None)
        # Until now, clients have waited in the socket's queue, so none finds the status missing.
        self._opening = self._opening or asyncio.create_task(self._open())

    async def _open(self) -> None:
        tls = self._setup.broker.tls_context(serving=True)
        self._public = await asyncio.start_server(self._accept, sock=self._listener, ssl=tls)

    def release_port(self) -> None:
        (self._public or self._listener).close()

    async def flush(self) -> None:
        while any(connection.unsent_bytes for connection in self._connections.values()):
            await asyncio.sleep(0.01)

    async def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        connection = Connection(reader, writer, self._notify)
        if len(self._connections) > MAX_CONNECTIONS:  # one of them is the feed's
            connection.cut(f"there are already {MAX_CONNECTIONS} connections")
            return
        connection.client_id = secrets.token_hex()
        self._connections[connection.client_id] = connection
        try:
            # amqtt meets a client's bad packets with exceptions of many kinds.
            with suppress(Exception):
                await self.external_connected(connection, connection, _LISTENER)
        finally:
            await connection.close()
            await self._cleanup_session(connection.client_id)
            del self._connections[connection.client_id]
            self._subscribers.cache_clear()

    async def _initialize_client_session(
        self, reader: ReaderAdapter, writer: WriterAdapter, remote_address: str, remote_port: int
    ) -> tuple[BrokerProtocolHandler, Session]:
        assert isinstance(reader, Connection)
        async with asyncio.timeout(CONNECT_TIMEOUT_S):
            handler, session = await super()._initialize_client_session(
                reader, writer, remote_address, remote_port
            )
        offered = (session.password or "").encode()
        reader.is_publisher = secrets.compare_digest(offered, self._password.encode())
        session.client_id = reader.client_id  # so that no client can take another's place
        session.will_flag = False
        session.delivered_message_queue = _Relay(partial(self._deliver, reader))
        return handler, session

    async def _authenticate(self, session: Session, _: ListenerConfig) -> bool:
        return True

    async def add_subscription(self, subscription: tuple[str, int], session: Session) -> int:
        topic_filter = subscription[0]
        filters = self._connections[str(session.client_id)].filters
        levels = topic_filter.split("/")
        if (
            len(filters) >= MAX_FILTERS
            or len(topic_filter) > MAX_FILTER_LENGTH
            or "#" in levels[:-1]
            or any(len(level) > 1 and ("#" in level or "+" in level) for level in levels)
        ):
            return REFUSED
        filters.add(topic_filter)
        self._subscribers.cache_clear()
        return 0

    def _del_subscription(self, a_filter: str, session: Session) -> int:
        filters = self._connections[str(session.client_id)].filters
        if a_filter not in filters:
            return 0
        filters.remove(a_filter)
        self._subscribers.cache_clear()
        return 1

    async def _publish_retained_messages_for_subscription(
        self, subscription: tuple[str, int], session: Session
    ) -> None:
        connection = self._connections[str(session.client_id)]
        for topic in [topic for topic in self._retained if self._matches(topic, subscription[0])]:
            if payload := self._retained.get(topic):
                connection.write(publish_packet(Publication(topic, payload, True)))
                await connection.drain()

    def _deliver(self, source: Connection, message: ApplicationMessage) -> None:
        topic, payload = message.topic, bytes(message.data)
        if source.is_publisher:
            if message.retain:
                self._retained[topic] = payload
            subscribers = self._subscribers(topic)
        elif f"{topic}/".startswith(f"{self._setup.prefix}/") or not _is_topic_name(topic):
            return
        else:
            subscribers = self._find_subscribers(topic)
        if subscribers:
            packet = publish_packet(Publication(topic, payload, False))
            for connection in subscribers:
                connection.write(packet)

    def _find_subscribers(self, topic: str) -> list[Connection]:
        return [
            connection
            for connection in self._connections.values()
            if any(self._matches(topic, topic_filter) for topic_filter in connection.filters)
        ]


def _is_topic_name(topic: str) -> bool:
    """Clients hang up on a topic that is not one, so passing it on would cut others off."""
    is_short = 0 < len(topic) <= MAX_FILTER_LENGTH
    return is_short and topic.isprintable() and not ("#" in topic or "+" in topic)
