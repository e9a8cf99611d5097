"""A small blocking FIX client, for `rule515 order`, scenarios and tests.

It keeps no store: it fills any gap that it is asked to resend, and asks for no resend itself.
"""

import contextlib
import re
import socket
import ssl
import time
from collections import deque
from collections.abc import Iterable, Mapping
from typing import Final, Self

from rule515.gateway.fix import wire

Fields = Mapping[int, object] | Iterable[tuple[int, object]]

_START: Final = re.compile(rb"8=FIXT?\.\d\.\d\x019=(\d{1,7})\x01")
_LONGEST_START: Final = len("8=FIXT.1.1|9=1234567|")
_HEADER_TAGS: Final = frozenset({43, 50, 57, 97, 115, 116, 122, 128, 129, 142, 143, 144, 145, 1128})


class FixError(ConnectionError):
    """The other side refused the Logon, hung up, or does not speak FIX."""


class Message(dict[int, str]):
    """Each tag's first value. `pairs` has them all, in order."""

    def __init__(self, raw: str) -> None:
        self.raw = raw
        self.pairs = wire.pairs(raw)
        for tag, value in self.pairs:
            self.setdefault(tag, value)
        self.msg_type = self.get(35, "")

    def __repr__(self) -> str:
        return self.raw.replace(wire.SOH, "|")


class FixClient:
    def __init__(
        self,
        host: str,
        port: int,
        sender: str,
        target: str = "MIAX",
        *,
        password: str | None = None,
        tls: ssl.SSLContext | None = None,
        timeout: float = 30,
        version: str = wire.FIX42,
    ) -> None:
        """`version` is the BeginString: FIX.4.2, FIX.4.4, or FIXT.1.1 for FIX 5.0 SP2."""
        if version not in wire.BEGIN_STRINGS:
            raise ValueError(f"version: {version!r} is not one of {', '.join(wire.BEGIN_STRINGS)}")
        self.version = version
        self.sender = sender
        self.target = target
        self.password = password
        self.timeout = timeout
        self.next_seq = 1
        self.logged_on = False
        self.socket = socket.create_connection((host, port), timeout)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        if tls:
            self.socket = tls.wrap_socket(self.socket, server_hostname=host)
        self._unread = b""
        self._messages: deque[Message] = deque()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def logon(
        self, *, reset: bool = True, cancel_on_disconnect: bool = False, heartbeat_s: int = 30
    ) -> Message:
        fields: list[tuple[int, object]] = [(98, 0), (108, heartbeat_s)]
        if reset:
            self.next_seq = 1
            fields.append((141, "Y"))
        if cancel_on_disconnect:
            fields += [(95, 1), (96, 1)]
        if self.password:
            fields += [(553, self.sender), (554, self.password.encode().decode("latin-1"))]
        if self.version == wire.FIXT:
            fields.append((1137, wire.FIX50SP2))
        self.send("A", fields)
        answer = self.receive()
        if answer.msg_type != "A":
            raise FixError(answer.get(58, "the Logon was refused"))
        self.logged_on = True
        return answer

    def send(self, msg_type: str, fields: Fields = ()) -> str:
        """Returns the frame as it was sent. Header tags may stand anywhere in `fields`."""
        text = self._frame(msg_type, fields, self.next_seq)
        self.next_seq += 1
        self.socket.sendall(text.encode("latin-1"))
        return text

    def receive(self, timeout: float | None = None) -> Message:
        """The next message that is not mere upkeep of the session. Raises TimeoutError."""
        deadline = time.monotonic() + (self.timeout if timeout is None else timeout)
        while True:
            while not self._messages:
                self._read(deadline)
            message = self._messages.popleft()
            if message.msg_type == "1":
                self.send("0", {112: message.get(112, "0")})
            elif message.msg_type == "2":
                self._fill_gap(int(message[7]))
            elif message.msg_type != "0" or 112 in message:
                return message

    def sync(self) -> list[Message]:
        """Everything that the other side sent before it answered a TestRequest."""
        barrier = f"sync-{self.next_seq}"
        self.send("1", {112: barrier})
        received = []
        while (message := self.receive()).get(112) != barrier:
            received.append(message)
        return received

    def close(self) -> None:
        """Log out, if logged on, and wait until the session is free for the next client."""
        with contextlib.suppress(OSError), self.socket:
            if self.logged_on:
                self.logged_on = False
                self.send("5")
                while self.receive().msg_type != "5":
                    pass

    def _frame(self, msg_type: str, fields: Fields, seq: int) -> str:
        given = list(fields.items() if isinstance(fields, Mapping) else fields)
        given.sort(key=lambda field: field[0] not in _HEADER_TAGS)
        header = [(49, self.sender), (56, self.target), (34, seq), (52, wire.now())]
        return wire.frame(msg_type, wire.join(header + given), self.version)

    def _fill_gap(self, first: int) -> None:
        fields = {43: "Y", 122: wire.now(), 123: "Y", 36: self.next_seq}
        self.socket.sendall(self._frame("4", fields, first).encode("latin-1"))

    def _read(self, deadline: float) -> None:
        self.socket.settimeout(max(deadline - time.monotonic(), 0.001))
        try:
            received = self.socket.recv(1 << 16)
        finally:
            self.socket.settimeout(self.timeout)
        if not received:
            self.logged_on = False
            raise FixError("the other side closed the connection")
        data, at = self._unread + received, 0
        while start := _START.match(data, at):
            end = start.end() + int(start[1]) + wire.TRAILER_BYTES
            if end > len(data):
                break
            self._messages.append(Message(data[at:end].decode("latin-1")))
            at = end
        self._unread = data[at:]
        if not start and len(self._unread) >= _LONGEST_START:
            raise FixError("the other side sent something that is not FIX")
