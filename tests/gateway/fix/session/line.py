"""A counterparty that does only what a test tells it to, and sees every message."""

import socket

from rule515.gateway.fix import wire
from rule515.gateway.fix.client import Message
from rule515.gateway.fix.session.framing import Framer
from tests.support import PATIENCE_S, order, pick

LOGON = {98: 0, 108: 30, 141: "Y"}
_HEADER = {49, 56, 34, 52, 43, 97, 122, 50, 115, 116, 128, 129, 144, 145, 1128}


def new_order(cl_ord_id="A", **tags):
    """One that every dictionary allows."""
    return order(t11=cl_ord_id, t21=1, **tags)


class Line:
    def __init__(self, sandbox, version=wire.FIX42, sender="BROKER1", target="MIAX"):
        self.version, self.sender, self.target = version, sender, target
        self.socket = socket.create_connection((sandbox.host, sandbox.fix_port), PATIENCE_S)
        self._framer = Framer(10**7)

    def frame(self, msg_type, number, fields=(), tail=""):
        """A value of None leaves a tag out. `tail` is put after the body, with | for SOH."""
        given = {49: self.sender, 56: self.target, 34: number, 52: wire.now()} | dict(fields)
        pairs = sorted(given.items(), key=lambda pair: pair[0] not in _HEADER)
        text = "".join(f"{tag}={value}\x01" for tag, value in pairs if value is not None)
        text += tail.replace("|", "\x01")
        return wire.frame(msg_type, text, self.version).encode("latin-1")

    def send(self, *message, **options):
        self.write(self.frame(*message, **options))

    def resend(self, msg_type, number, fields=()):
        self.send(msg_type, number, {43: "Y", 122: "20200101-00:00:00"} | dict(fields))

    def write(self, data):
        self.socket.sendall(data)

    def log_on(self, number=1, **tags):
        """Returns the answer. `t141=None` leaves the reset out."""
        fields = LOGON | ({1137: 9} if self.version == wire.FIXT else {})
        self.send("A", number, fields | {int(name[1:]): value for name, value in tags.items()})
        return self.next()

    def next(self):
        """None once the line is closed."""
        while (frame := self._framer.next()) is None:
            try:
                data = self.socket.recv(1 << 16)
            except ConnectionResetError:
                data = b""
            if not data:
                return None
            self._framer.feed(data)
        assert frame.startswith(f"8={self.version}\x01")
        return Message(frame)

    def take(self, how_many, *tags):
        return pick([self.next() for _ in range(how_many)], *tags)

    def until(self, number, *tags):
        """All that comes before the answer to a TestRequest, which shows that `number` was due."""
        self.send("1", number, {112: "barrier"})
        received = []
        while (message := self.next()).get(112) != "barrier":
            assert message.msg_type != "5", message
            received.append(message)
        return pick(received, *tags)

    def rest(self, *tags):
        """All that comes until the line closes."""
        return pick(iter(self.next, None), *tags)
