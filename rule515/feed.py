"""Read the MQTT feed from a test."""

import json
import threading
from collections import deque
from collections.abc import Callable
from typing import Any, NamedTuple, Self
from urllib.parse import unquote, urlsplit

from paho.mqtt.client import Client, MQTTMessage
from paho.mqtt.enums import CallbackAPIVersion

MAX_UNREAD = 100_000


class FeedMessage(NamedTuple):
    topic: str
    payload: dict[str, Any]
    retained: bool

    @property
    def kind(self) -> str:
        """`top`, `trade`, `liquidity`, `report` or `status`."""
        return self.topic.rpartition("/")[2]


class FeedReader:
    """Subscribed once it is made. It keeps the latest MAX_UNREAD messages until they are taken."""

    def __init__(
        self, url: str, prefix: str = "rule515", *, timeout: float = 30, ca_file: str | None = None
    ) -> None:
        self.timeout = timeout
        self._unread: deque[FeedMessage] = deque(maxlen=MAX_UNREAD)
        self._arrival = threading.Condition()
        subscribed = threading.Event()
        broker = urlsplit(url)
        secure = broker.scheme == "mqtts"
        self._client = client = Client(CallbackAPIVersion.VERSION2)
        if broker.username:
            client.username_pw_set(unquote(broker.username), unquote(broker.password or ""))
        if secure:
            client.tls_set(ca_file)

        def subscribe(*_: object) -> None:
            client.subscribe(f"{prefix}/#")

        client.on_connect = subscribe
        client.on_subscribe = lambda *_: subscribed.set()
        client.on_message = self._receive
        client.connect(broker.hostname or "", broker.port or (8883 if secure else 1883))
        client.loop_start()
        if not subscribed.wait(timeout):
            self.close()
            raise ConnectionError(f"the broker at {broker.hostname} took no subscription")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._client.disconnect()
        self._client.loop_stop()

    def take(
        self,
        topic: str,
        /,
        where: Callable[[dict[str, Any]], bool] | None = None,
        *,
        timeout: float | None = None,
        **fields: object,
    ) -> dict[str, Any]:
        """Wait for the oldest matching message, and return its payload. Others stay unread.

        `topic` is a topic's last level: `take("liquidity", series=name, kind="refresh")`.
        """

        def matches(message: FeedMessage) -> bool:
            return (
                message.kind == topic
                and all(message.payload.get(name) == value for name, value in fields.items())
                and (where is None or where(message.payload))
            )

        with self._arrival:
            found = self._arrival.wait_for(
                lambda: next(filter(matches, self._unread), None),
                self.timeout if timeout is None else timeout,
            )
            if found is None:
                others = [m.payload for m in self._unread if m.kind == topic][-3:]
                raise TimeoutError(f"no {topic} message with {fields}; the last were {others}")
            self._unread.remove(found)
        return found.payload

    def drain(self, timeout: float = 0) -> list[FeedMessage]:
        """Take all that has arrived so far, waiting up to `timeout` if that is nothing."""
        with self._arrival:
            self._arrival.wait_for(lambda: self._unread, timeout)
            messages = list(self._unread)
            self._unread.clear()
        return messages

    def _receive(self, _client: Client, _userdata: object, message: MQTTMessage) -> None:
        if not message.payload:
            return  # a retained message was cleared
        try:
            payload = json.loads(message.payload)
        except ValueError:
            payload = None
        if not isinstance(payload, dict):
            payload = {"text": message.payload.decode(errors="replace")}
        with self._arrival:
            self._unread.append(FeedMessage(message.topic, payload, bool(message.retain)))
            self._arrival.notify_all()
