"""aiomqtt's client, with a way to publish many messages in one write.

This is the one place that reaches inside a library of MQTT: neither aiomqtt nor paho has a public
way to queue a run of packets, or to close a socket whose broker never answers.
"""

import asyncio
import math
import socket
from collections.abc import Sequence
from typing import Final

import aiomqtt
from paho.mqtt.client import PUBLISH, MQTTMessageInfo

from rule515.gateway.feed.address import BrokerAddress
from rule515.gateway.feed.packets import publish_packet
from rule515.gateway.feed.topics import Publication

KEEPALIVE_S: Final = 15
_QOS1_WINDOW: Final = 20


class BrokerClient(aiomqtt.Client):
    def __init__(
        self, broker: BrokerAddress, client_id: str | None = None, will: Publication | None = None
    ) -> None:
        super().__init__(
            broker.host,
            broker.port,
            username=broker.username,
            password=broker.password,
            identifier=client_id,
            will=aiomqtt.Will(will.topic, will.payload, 1, will.retain) if will else None,
            keepalive=KEEPALIVE_S,
            tls_context=broker.tls_context(),
            socket_options=[(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)],
        )
        self.pending_calls_threshold = _QOS1_WINDOW

    async def publish_all(self, publications: Sequence[Publication], qos: int) -> None:
        """Return once the broker has them all. A frozen broker is left to the keepalive."""
        if not publications:
            return
        if qos:
            for start in range(0, len(publications), _QOS1_WINDOW):
                async with asyncio.TaskGroup() as window:
                    for topic, payload, retain in publications[start : start + _QOS1_WINDOW]:
                        window.create_task(
                            self.publish(topic, payload, qos, retain, timeout=math.inf)
                        )
            return
        # `publish` costs a system call and two turns of the loop for each message, which is more
        # than the exchange spends on the order. Paho's queue takes any run of whole packets.
        packets = b"".join(map(publish_packet, publications))
        self._client._packet_queue(PUBLISH, packets, 0, 0, MQTTMessageInfo(0))
        # QoS 0 has no acknowledgement. But a broker reads a connection in order, so its answer to
        # a later request vouches for all that came before.
        await self.unsubscribe(f"{publications[0].topic}/none", timeout=math.inf)

    def abandon(self) -> None:
        """Close the socket, which aiomqtt leaves open when a broker never answers."""
        self._client._sock_close()
        self._disconnected.cancel()
