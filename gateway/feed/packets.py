"""The one MQTT packet that we frame ourselves, because both libraries are slow at it."""

from typing import Final

from rule515.gateway.feed.topics import Publication

_PUBLISH: Final = 0x30


def publish_packet(publication: Publication) -> bytes:
    """A PUBLISH at QoS 0 (MQTT 3.1.1, section 3.3)."""
    topic, payload, retain = publication
    name = topic.encode()
    header = [_PUBLISH | retain]
    length = 2 + len(name) + len(payload)
    while length > 0x7F:
        header.append(length & 0x7F | 0x80)
        length >>= 7
    return b"".join((bytes(header), length.to_bytes(), len(name).to_bytes(2), name, payload))
