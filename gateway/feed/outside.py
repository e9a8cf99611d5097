"""Keeps a connection to an outside broker.

MQTT 3.1.1 lets a broker drop a publication that it does not allow, without a word. So we listen to
our own status. That also shows when the will of an earlier connection has marked us offline.
"""

import asyncio
import logging
from collections.abc import Callable
from contextlib import suppress
from typing import Final

import aiomqtt

from rule515.gateway.common.errors import UsageError
from rule515.gateway.feed.client import BrokerClient
from rule515.gateway.feed.link import Connected, Disconnected, Notice, Setup
from rule515.gateway.feed.publisher import Publisher
from rule515.gateway.feed.topics import quoted_series, says_offline

_FIRST_RETRY_S: Final = 0.1
_LAST_RETRY_S: Final = 1.0
_ECHO_S: Final = 1.0


class OutsidePublisher(Publisher):
    def __init__(self, setup: Setup, notify: Callable[[Notice], None]) -> None:
        super().__init__(setup, notify)
        self._retry_s = _FIRST_RETRY_S
        self._has_echo = asyncio.Event()
        logging.getLogger("mqtt").setLevel(logging.CRITICAL)  # the exchange logs our notices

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
        topics = self._topics
        will = topics.status(self._connections + 1, online=False)
        client = BrokerClient(self._setup.broker, self._setup.client_id, will)
        retained: list[str] = []
        self._has_echo.clear()
        try:
            async with client, asyncio.TaskGroup() as tasks:
                self._connections += 1
                # Only reading notices a lost connection. A call would wait for its answer.
                reading = tasks.create_task(self._read(client, retained))
                await client.subscribe([(topics.top_topic("+"), 0), (topics.status_topic, 0)])
                await client.unsubscribe(topics.top_topic("+"))
                await self._say_status(client, online=True)
                doubt = await self._doubt()
                self._retry_s = _FIRST_RETRY_S
                self._notify(Connected(self._connections, retained, doubt))
                async for messages in self._to_publish():
                    await client.publish_all([*map(topics.publication, messages)], self._setup.qos)
                await self._say_status(client, online=False)
                reading.cancel()
        finally:
            client.abandon()

    async def _doubt(self) -> str | None:
        """A user may be allowed to write but not to read, so with one we go on."""
        with suppress(TimeoutError):
            await asyncio.wait_for(self._has_echo.wait(), _ECHO_S)
        if self._has_echo.is_set():
            return None
        cause = f"the broker did not pass on {self._topics.status_topic}"
        if user := self._setup.broker.username:
            return f"{cause}: its access rules refuse to let the user {user} publish it, or read it"
        raise UsageError(
            f"{cause}: it refuses to let us publish with no user. Give a user in the URL,"
            " as in mqtt://USER@HOST, and a password in feed.password_file"
        )

    async def _say_status(self, client: BrokerClient, *, online: bool) -> None:
        self.online = online
        status = self._topics.status(self._connections, online=online)
        await client.publish_all([status], self._setup.qos)

    async def _read(self, client: BrokerClient, retained: list[str]) -> None:
        async for message in client.messages:
            topic, payload = message.topic.value, message.payload
            if topic != self._topics.status_topic:
                if message.retain and (series := quoted_series(topic, payload)):
                    retained.append(series)
            elif message.retain:
                continue  # from before we said online
            elif not says_offline(payload):
                self._has_echo.set()
            elif self.online:
                await self._say_status(client, online=True)


def _cause(failure: BaseException) -> str:
    while isinstance(failure, BaseExceptionGroup):
        failure = failure.exceptions[0]
    return str(failure.__cause__ or failure)
