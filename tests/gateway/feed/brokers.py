"""Mosquitto, and an MQTT client that sends exactly the bytes that it is given."""

import socket
from contextlib import ExitStack

from benchmarks import servers
from tests.support import PATIENCE_S, until_closed

PING, PONG, DISCONNECT = b"\xc0\x00", (0xD0, b""), b"\xe0\x00"


class Mosquitto(ExitStack):
    """With the shipped config, started as the compose file starts it."""

    def __init__(self, folder):
        super().__init__()
        self.folder, self.port = folder, 0
        self.start()
        self.url = f"mqtt://127.0.0.1:{self.port}"
        self.flags = "--mqtt-url", f"mqtt://rule515@127.0.0.1:{self.port}"
        self.env = {"RULE515_FEED_PASSWORD_FILE": str(folder / "password")}

    def start(self):
        self.process, self.port = self.enter_context(servers.mosquitto(self.folder, self.port))


def text(value):
    data = value if isinstance(value, bytes) else value.encode()
    return len(data).to_bytes(2) + data


def packet(first_byte, *parts):
    body, length = b"".join(parts), b""
    left = len(body)
    while left > 127:
        left, low = divmod(left, 128)
        length += bytes([low + 128])
    return bytes([first_byte, *length, left]) + body


def connect(client_id="", *more, flags=2, keep_alive=0, name="MQTT", level=4):
    head = text(name), bytes([level, flags]), keep_alive.to_bytes(2)
    return packet(0x10, *head, *map(text, (client_id, *more)))


def subscribe(*filters, qos=0, packet_id=1):
    return packet(0x82, packet_id.to_bytes(2), *(text(each) + bytes([qos]) for each in filters))


def publish(topic, payload=b"x", flags=0, packet_id=None):
    number = b"" if packet_id is None else packet_id.to_bytes(2)
    return packet(0x30 | flags, text(topic), number, payload)


class RawClient(ExitStack):
    def __init__(self, port):
        super().__init__()
        self.socket = self.enter_context(socket.create_connection(("127.0.0.1", port), PATIENCE_S))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.file = self.enter_context(self.socket.makefile("rb"))
        self.send = self.socket.sendall

    def receive(self):
        first_byte, length, shift = self.file.read(1)[0], 0, 0
        while True:
            byte = self.file.read(1)[0]
            length, shift = length | (byte & 127) << shift, shift + 7
            if byte < 128:
                return first_byte, self.file.read(length)

    def ask(self, data):
        self.send(data)
        return self.receive()

    def messages(self):
        """Each topic, payload and retain flag that comes before the answer to a ping."""
        self.send(PING)
        found = []
        for first_byte, body in iter(self.receive, PONG):
            assert first_byte & 0xFE == 0x30
            end = 2 + int.from_bytes(body[:2])
            found.append((body[2:end].decode(), body[end:], bool(first_byte & 1)))
        return found

    def rest(self):
        """What comes before the broker closes the connection."""
        return until_closed(self.socket)
