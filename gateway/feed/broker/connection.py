"""The way out to one client. A client that reads slowly holds up nobody else."""

import asyncio
from collections import OrderedDict
from collections.abc import Callable
from contextlib import suppress
from typing import Final

from rule515.gateway.feed.link import Notice, SubscriberCut

STALLED_BYTES: Final = 8 * 2**20  # unread, with none of it read for STALLED_S
STALLED_S: Final = 1.0
MAX_UNSENT_BYTES: Final = 64 * 2**20
_BEHIND_BYTES: Final = 2**20  # from here on, only the latest of each top is sent
_TOPS_IN_A_WRITE: Final = 200


class Connection:
    def __init__(self, writer: asyncio.StreamWriter, notify: Callable[[Notice], None]) -> None:
        self._writer = writer
        self._notify = notify
        self._held: list[bytes] = []
        self._written = 0
        self._late_tops: OrderedDict[str, bytes] = OrderedDict()
        self._catching_up: asyncio.Task[None] | None = None
        self._stall_check: asyncio.TimerHandle | None = None

    @property
    def is_closed(self) -> bool:
        return self._writer.is_closing()

    @property
    def unsent_bytes(self) -> int:
        return 0 if self.is_closed else self._writer.transport.get_write_buffer_size()

    def hold(self, packet: bytes) -> None:
        """Until `flush`, so that many packets cost one write."""
        self._held.append(packet)

    def hold_top(self, topic: str, packet: bytes) -> None:
        if not self._late_tops and self.unsent_bytes < _BEHIND_BYTES:
            self._held.append(packet)
            return
        self._late_tops[topic] = packet
        self._catching_up = self._catching_up or asyncio.create_task(self._catch_up())

    def send(self, packet: bytes) -> None:
        self._held.append(packet)
        self.flush()

    def flush(self) -> None:
        data, self._held = b"".join(self._held), []
        if self.is_closed or not data:
            return
        self._writer.write(data)
        self._written += len(data)
        if self.unsent_bytes > MAX_UNSENT_BYTES:
            self.cut(f"it left more than {MAX_UNSENT_BYTES:,} bytes unread")
        elif self._stall_check is None:
            self._check_for_stall(None)

    async def drain(self) -> None:
        """Also gives the others a turn."""
        self.flush()
        await asyncio.sleep(0)
        if self.is_closed:
            raise ConnectionResetError
        await self._writer.drain()

    def cut(self, cause: str) -> None:
        if not self.is_closed:
            host, port, *_ = self._writer.get_extra_info("peername") or ("", 0)
            self._notify(SubscriberCut(f"{host}:{port}", cause))
            self.close()

    def close(self) -> None:
        if self.unsent_bytes:
            self._writer.transport.abort()  # a gentle close would wait for ever on a stalled peer
        self._writer.close()

    def _check_for_stall(self, sent_before: int | None) -> None:
        self._stall_check = None
        sent = self._written - self.unsent_bytes
        if self.unsent_bytes <= STALLED_BYTES:
            return
        if sent == sent_before:
            self.cut(f"it left more than {STALLED_BYTES:,} bytes unread")
        else:
            loop = asyncio.get_running_loop()
            self._stall_check = loop.call_later(STALLED_S, self._check_for_stall, sent)

    async def _catch_up(self) -> None:
        with suppress(OSError):
            while self._late_tops:
                await self.drain()
                for _ in range(min(len(self._late_tops), _TOPS_IN_A_WRITE)):
                    self.hold(self._late_tops.popitem(last=False)[1])
                self.flush()
        self._catching_up = None
