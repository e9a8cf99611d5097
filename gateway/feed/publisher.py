"""Keeps a connection to the broker, and publishes the parcels that the exchange sends."""

import asyncio
from collections.abc import Callable
from typing import Final

import aiomqtt
import msgspec

from rule515.gateway.common.errors import UsageError
from rule515.gateway.feed.address import BrokerAddress
from rule515.gateway.feed.client import BrokerClient
from rule515.gateway.feed.link import (
    Confirmed,
    Connected,
    Disconnected,
    Message,
    Notice,
    Parcel,
    Setup,
    TopMessage,
)
from rule515.gateway.feed.topics import Topics, quoted_series

_FIRST_RETRY_S: Final = 0.1
_LAST_RETRY_S: Final = 1.0

_decode_frame: Final = msgspec.msgpack.Decoder(list[Message]).decode


class Publisher:
    def __init__(
        self,
        setup: Setup,
        broker: BrokerAddress,
        notify: Callable[[Notice], None],
        after_parcel: Callable[[list[str]], None] | None = None,
    ) -> None:
        """`after_parcel` is given the parcel's topics that need no longer be retained."""
        self._setup = setup
        self._broker = broker
        self._notify = notify
        self._after_parcel = after_parcel
        self._topics = Topics(setup.prefix, setup.started_ns)
        self._connections = setup.connections
        self._retry_s = _FIRST_RETRY_S
        self.online = False
        # The exchange sends only a few ahead. None: say offline and finish.
        self.parcels: asyncio.Queue[Parcel | None] = asyncio.Queue()

    async def run(self) -> None:
        while True:
            try:
                await self._connect()
                return
            except* (aiomqtt.MqttError, OSError, UsageError) as failures:
                self.online = False
                self._notify(Disconnected(_cause(failures)))
            await asyncio.sleep(self._retry_s)
            self._retry_s = min(2 * self._retry_s, _LAST_RETRY_S)

    async def _connect(self) -> None:
        will = self._topics.status(self._connections + 1, online=False)
        client = BrokerClient(self._broker, self._setup.client_id, will)
        retained: list[str] = []
        try:
            async with client, asyncio.TaskGroup() as tasks:
                self._connections += 1
                # Only reading notices a lost connection. A call would wait for its answer.
                reading = tasks.create_task(_read_retained(client, retained))
                await client.subscribe(self._topics.top_topic("+"))
                await client.unsubscribe(self._topics.top_topic("+"))
                await self._say_status(client, online=True)
                self._retry_s = _FIRST_RETRY_S
                while len(client.messages):
                    await asyncio.sleep(0)
                self._notify(Connected(self._connections, retained))
                while parcel := await self.parcels.get():
                    if parcel.connection == self._connections:
                        await self._publish(client, parcel)
                await self._say_status(client, online=False)
                reading.cancel()
        finally:
            client.abandon()

    async def _say_status(self, client: BrokerClient, *, online: bool) -> None:
        status = self._topics.status(self._connections, online=online)
        await client.publish_all([status], self._setup.qos)
        self.online = online

    async def _publish(self, client: BrokerClient, parcel: Parcel) -> None:
        messages = [message for frame in parcel.frames for message in _decode_frame(frame)]
        await client.publish_all(list(map(self._topics.publication, messages)), self._setup.qos)
        if self._after_parcel:
            tops = (message for message in messages if isinstance(message, TopMessage))
            self._after_parcel([self._topics.top_topic(t.series) for t in tops if not t.listed])
        self._notify(Confirmed())


async def _read_retained(client: BrokerClient, found: list[str]) -> None:
    async for message in client.messages:
        if message.retain and (series := quoted_series(message.topic.value, message.payload)):
            found.append(series)


def _cause(failure: BaseException) -> str:
    while isinstance(failure, BaseExceptionGroup):
        failure = failure.exceptions[0]
    return str(failure.__cause__ or failure)
