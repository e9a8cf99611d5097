"""A client that costs little: it sends orders encoded beforehand, and only counts the answers."""

import re
import select
import time
from collections.abc import Iterable, Iterator
from itertools import count

from rule515.engine.model.commands import NewOrder
from rule515.engine.model.vocabulary import BUY, SELL, Origin
from rule515.gateway.fix import wire
from rule515.gateway.fix.client import FixClient
from rule515.gateway.fix.orders.requests import Sendable, request

SERIES = "XYZ300118C00050000"
_DONE = re.compile(rb"\x01112=done\x0110=\d{3}\x01")
_ids = count(1)


def new_id() -> str:
    return f"B{next(_ids):08d}"


def trading(orders: int) -> Iterator[NewOrder]:
    """Every second one trades with the one before."""
    for place in range(orders):
        yield NewOrder("", "", new_id(), SERIES, SELL if place % 2 else BUY, 10, 110)


def resting(orders: int) -> Iterator[NewOrder]:
    for place in range(orders):
        origin = Origin.FIRM if place % 3 else Origin.PRIORITY_CUSTOMER
        yield NewOrder("", "", new_id(), SERIES, BUY, 1 + place % 50, 1 + place % 97, origin=origin)


class Load:
    def __init__(self, port: int, session: str = "BROKER1") -> None:
        self.client = FixClient("127.0.0.1", port, session, timeout=120)
        self.client.logon(heartbeat_s=0)
        self.socket = self.client.socket

    def __enter__(self) -> "Load":
        return self

    def __exit__(self, *_: object) -> None:
        self.client.close()

    def encode(self, commands: Iterable[Sendable]) -> list[bytes]:
        return [self.frame(*request(command)) for command in commands]

    def frame(self, msg_type: str, fields: wire.Pairs) -> bytes:
        client = self.client
        header = f"49={client.sender}\x0156=MIAX\x0134={client.next_seq}\x0152={wire.now()}\x01"
        client.next_seq += 1
        return wire.frame(msg_type, header + wire.join(fields)).encode("latin-1")

    def round_trips(self, orders: int, per_second: int = 0) -> list[float]:
        """Seconds until an order's last report. If it is sent late, from when it was due."""
        frames, times, began = self.encode(trading(orders)), [], time.perf_counter()
        for place, frame in enumerate(frames):
            sent = time.perf_counter()
            if per_second:
                due = began + place / per_second
                if due > sent:
                    time.sleep(due - sent)
                sent = due if due < sent else time.perf_counter()
            self.socket.sendall(frame)
            owed = 3 if place % 2 else 1
            while owed > 0:
                owed -= self.socket.recv(65536).count(b"\x0110=")
            times.append(time.perf_counter() - sent)
        return times

    def pace(self, frames: list[bytes], per_second: float) -> None:
        """Send at a rate, in bursts a millisecond apart, and throw the answers away."""
        began, sent = time.perf_counter(), 0
        while sent < len(frames):
            due = int((time.perf_counter() - began) * per_second)
            self.socket.sendall(b"".join(frames[sent:due]))
            sent = due
            time.sleep(0.001)
            while select.select([self.socket], [], [], 0)[0]:
                self.socket.recv(1 << 20)


def pipeline(batches: dict[Load, list[bytes]]) -> tuple[float, int]:
    """Send all without waiting. Returns the seconds until all is answered, and the reports."""
    unsent = {
        load.socket: memoryview(b"".join([*frames, load.frame("1", [(112, "done")])]))
        for load, frames in batches.items()
    }
    tails, reports, began = dict.fromkeys(unsent, b""), 0, time.perf_counter()
    while tails:
        readable, writable, _ = select.select([*tails], [s for s in unsent if unsent[s]], [], 120)
        for socket in writable:
            unsent[socket] = unsent[socket][socket.send(unsent[socket][:65536]) :]
        for socket in readable:
            if not (data := socket.recv(1 << 20)):
                raise ConnectionError("the server hung up")
            reports += (tails[socket][-5:] + data).count(b"\x0135=8\x01")
            latest = tails[socket] + data
            tails[socket] = latest[-32:]
            if _DONE.search(latest):  # fills that other sessions cause may follow it
                del tails[socket]
    return time.perf_counter() - began, reports
