"""What a client may send. Anything else is a Violation, which ends its connection (4.8.0-1)."""

import asyncio
import re
from enum import IntEnum
from typing import Final, NamedTuple

from rule515.gateway.feed.topics import Publication

MAX_PACKET_BYTES: Final = 65_536
BAD_VERSION: Final = 1
BAD_CLIENT_ID: Final = 2

_MAX_LENGTH_BYTES: Final = 4
# Subscribers would hang up on these, so passing them on would cut others off (1.5.3).
_FORBIDDEN: Final = re.compile(
    "[\0-\x1f\x7f-\x9f\ufdd0-\ufdef"
    + "".join(chr(plane << 16 | last) for plane in range(17) for last in (0xFFFE, 0xFFFF))
    + "]"
)


class Kind(IntEnum):
    """A packet's first byte, with its fixed flags (2.2.2-2). Those of a PUBLISH vary."""

    CONNECT = 0x10
    CONNACK = 0x20
    PUBLISH = 0x30
    PUBACK = 0x40
    PUBREC = 0x50
    PUBREL = 0x62
    PUBCOMP = 0x70
    SUBSCRIBE = 0x82
    SUBACK = 0x90
    UNSUBSCRIBE = 0xA2
    UNSUBACK = 0xB0
    PINGREQ = 0xC0
    PINGRESP = 0xD0
    DISCONNECT = 0xE0


class Violation(Exception):
    """Its text completes "The client was disconnected because ..."."""

    def __init__(self, cause: str, return_code: int = 0) -> None:
        super().__init__(cause)
        self.return_code = return_code  # for a CONNACK, where one is owed


class Connect(NamedTuple):
    client_id: str
    is_clean: bool
    keep_alive_s: int
    will: Publication | None


class Packet:
    """Its fields are read in order."""

    def __init__(self, first_byte: int, body: bytes) -> None:
        self.first_byte = first_byte
        self._body = body
        self._at = 0

    def connect(self) -> Connect:
        if self.first_byte != Kind.CONNECT:
            raise Violation("its first packet was no CONNECT")
        name, level = self._text(), self._number(1)
        if (name, level) != ("MQTT", 4):
            code = BAD_VERSION if name in ("MQTT", "MQIsdp") else 0
            raise Violation("it does not speak MQTT 3.1.1", code)
        flags, keep_alive_s = self._number(1), self._number(2)
        has_user, has_password, retain, has_will = (bool(flags & bit) for bit in (128, 64, 32, 4))
        qos = flags >> 3 & 3
        if flags & 1 or qos == 3 or (has_password > has_user) or (not has_will and (qos or retain)):
            raise Violation("the flags of its CONNECT contradict each other")
        client_id, is_clean = self._text(), bool(flags & 2)
        will = Publication(self._topic_name(), self._binary(), retain) if has_will else None
        if has_user:
            self._text()
        if has_password:
            self._binary()
        self.end()
        if not (client_id or is_clean):
            raise Violation("it asked for a lasting session with no client id", BAD_CLIENT_ID)
        return Connect(client_id, is_clean, keep_alive_s, will)

    def publish(self) -> tuple[Publication, int, int]:
        """With its QoS and its packet id."""
        qos, is_duplicate = self.first_byte >> 1 & 3, self.first_byte & 8
        if qos == 3 or (is_duplicate and not qos):
            raise Violation("the flags of its PUBLISH are not allowed")
        topic, packet_id = self._topic_name(), self.packet_id() if qos else 0
        return Publication(topic, self._body[self._at :], bool(self.first_byte & 1)), qos, packet_id

    def filters(self, *, with_qos: bool) -> list[str]:
        """At least one (3.8.3-3, 3.10.3-2)."""
        found: list[str] = []
        while not found or self._at < len(self._body):
            found.append(self._text())
            levels = found[-1].split("/")
            is_mixed = any(len(level) > 1 and ("#" in level or "+" in level) for level in levels)
            if not found[-1] or is_mixed or "#" in levels[:-1]:
                raise Violation("it sent a topic filter that is not one")
            if with_qos and self._number(1) > 2:
                raise Violation("it asked for a QoS above 2")
        return found

    def packet_id(self) -> int:
        if packet_id := self._number(2):
            return packet_id
        raise Violation("it sent a packet id of 0")

    def end(self) -> None:
        if self._at < len(self._body):
            raise Violation("it sent a packet that is longer than its fields")

    def _topic_name(self) -> str:
        name = self._text()
        if not name or "#" in name or "+" in name:
            raise Violation("it sent a topic name that is empty or has a wildcard")
        return name

    def _text(self) -> str:
        try:
            text = self._binary().decode()
        except UnicodeDecodeError:
            raise Violation("it sent text that is not UTF-8") from None
        if _FORBIDDEN.search(text):
            raise Violation("it sent text with a control character")
        return text

    def _binary(self) -> bytes:
        return self._take(self._number(2))

    def _number(self, size: int) -> int:
        return int.from_bytes(self._take(size))

    def _take(self, size: int) -> bytes:
        self._at += size
        if self._at > len(self._body):
            raise Violation("it sent a packet that is shorter than its fields")
        return self._body[self._at - size : self._at]


async def read_packet(reader: asyncio.StreamReader) -> Packet:
    header = await reader.readexactly(2)
    while header[-1] & 0x80 and len(header) <= _MAX_LENGTH_BYTES:
        header += await reader.readexactly(1)
    length = sum((byte & 0x7F) << 7 * place for place, byte in enumerate(header[1:]))
    if length > MAX_PACKET_BYTES or header[-1] & 0x80:
        raise Violation(f"it sent a packet of more than {MAX_PACKET_BYTES:,} bytes")
    return Packet(header[0], await reader.readexactly(length))
