"""MQTT 3.1.1 packets on their way out."""

from typing import Final

from rule515.gateway.feed.topics import Publication

_PUBLISH: Final = 0x30


def packet(first_byte: int, body: bytes) -> bytes:
    header, length = [first_byte], len(body)
    while length > 0x7F:
        header.append(length & 0x7F | 0x80)
        length >>= 7
    return bytes((*header, length)) + body


def publish_packet(publication: Publication) -> bytes:
    """At QoS 0."""
    topic, payload, retain = publication
    name = topic.encode()
    return packet(_PUBLISH | retain, b"".join((len(name).to_bytes(2), name, payload)))
