"""Words the parcels that the exchange sends, and hands them to a broker."""

import asyncio
import socket
from abc import ABC, abstractmethod
from collections.abc import AsyncIterator, Callable
from typing import Final

import msgspec

from rule515.gateway.feed.broker.server import EmbeddedBroker
from rule515.gateway.feed.link import (
    Confirmed,
    Connected,
    Message,
    Notice,
    Parcel,
    Setup,
    TopMessage,
)
from rule515.gateway.feed.topics import Topics

_decode_frame: Final = msgspec.msgpack.Decoder(list[Message]).decode


class Publisher(ABC):
    def __init__(self, setup: Setup, notify: Callable[[Notice], None]) -> None:
        self._setup = setup
        self._notify = notify
        self._topics = Topics(setup.prefix, setup.started_ns)
        self._connections = setup.connections
        self.online = False
        # The exchange sends only a few ahead. None: say offline and finish.
        self.parcels: asyncio.Queue[Parcel | None] = asyncio.Queue()

    @abstractmethod
    async def run(self) -> None:
        """Until it is told to finish."""

    async def _to_publish(self) -> AsyncIterator[list[Message]]:
        """Asking for the next parcel confirms the last."""
        while parcel := await self.parcels.get():
            if parcel.connection == self._connections:
                yield [message for frame in parcel.frames for message in _decode_frame(frame)]
                self._notify(Confirmed())


class EmbeddedPublisher(Publisher):
    """The broker is in this process, so nothing is sent to it over MQTT."""

    def __init__(
        self, setup: Setup, notify: Callable[[Notice], None], listener: socket.socket
    ) -> None:
        super().__init__(setup, notify)
        self._broker = EmbeddedBroker(setup.prefix, listener, notify)

    async def run(self) -> None:
        broker, topics = self._broker, self._topics
        tls = self._setup.broker.tls_context(serving=True)
        self._connections += 1
        self.online = True
        broker.router.publish([topics.status(self._connections, online=True)])
        self._notify(Connected(self._connections, []))
        async for messages in self._to_publish():
            broker.router.publish(map(topics.publication, messages))
            for message in messages:
                if type(message) is TopMessage and not message.listed:
                    broker.router.retained.put(topics.top_topic(message.series), None)
            await broker.open(tls)  # only now, so that no client finds the first tops missing
            await asyncio.sleep(0)
        broker.release_port()
        broker.router.publish([topics.status(self._connections, online=False)])
        await broker.flush()
