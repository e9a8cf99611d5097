"""A client's socket on the embedded broker, with the limits that amqtt lacks."""

import asyncio
import io
import ssl
from collections.abc import Callable
from typing import Final

from amqtt.adapters import ReaderAdapter, WriterAdapter

from rule515.gateway.feed.link import Notice, SubscriberCut

MAX_PACKET_BYTES: Final = 65_536
MAX_UNSENT_BYTES: Final = 8 * 2**20
_MAX_LENGTH_BYTES: Final = 4
_TURNS_FOR_A_REQUEST: Final = 8


class Connection(ReaderAdapter, WriterAdapter):
    def __init__(
        self,
        reader: asyncio.StreamReader,
        writer: asyncio.StreamWriter,
        notify: Callable[[Notice], None],
    ) -> None:
        self._reader = reader
        self._writer = writer
        self._notify = notify
        self._packet = io.BytesIO()
        self._unread = 0
        self.client_id = ""
        self.is_publisher = False
        self.filters: set[str] = set()

    async def read(self, n: int = -1) -> bytes:
        """amqtt believes any length, so it is only ever shown one whole packet at a time."""
        if n and not self._unread:
            packet = await self._next_packet()
            self._packet, self._unread = io.BytesIO(packet), len(packet)
        data = self._packet.read(n)
        self._unread -= len(data)
        if len(data) < n:
            self.cut("it sent a malformed packet")
        return data

    async def _next_packet(self) -> bytes:
        try:
            if not self.is_publisher:
                # amqtt queues requests without bound. Let it finish with each before the next.
                await self._writer.drain()
                for _ in range(_TURNS_FOR_A_REQUEST):
                    await asyncio.sleep(0)
            header = await self._reader.readexactly(2)
            while header[-1] & 0x80 and len(header) <= _MAX_LENGTH_BYTES:
                header += await self._reader.readexactly(1)
            length = sum((byte & 0x7F) << 7 * place for place, byte in enumerate(header[1:]))
            if length > MAX_PACKET_BYTES:
                self.cut(f"it sent a packet of more than {MAX_PACKET_BYTES:,} bytes")
            if not self._writer.is_closing():
                return header + await self._reader.readexactly(length)
        except OSError:
            pass
        raise ConnectionResetError

    def write(self, data: bytes) -> None:
        if self._writer.is_closing():
            return
        self._writer.write(data)
        if self.unsent_bytes > MAX_UNSENT_BYTES:
            self.cut(f"it left more than {MAX_UNSENT_BYTES:,} bytes unread")

    async def drain(self) -> None:
        if not self._writer.is_closing():
            await self._writer.drain()

    @property
    def unsent_bytes(self) -> int:
        return 0 if self._writer.is_closing() else self._writer.transport.get_write_buffer_size()

    def cut(self, cause: str) -> None:
        if not self._writer.is_closing():
            self._notify(SubscriberCut("{}:{}".format(*self.get_peer_info()), cause))
            self._writer.transport.abort()

    async def close(self) -> None:
        if self.unsent_bytes:
            self._writer.transport.abort()  # a gentle close would wait for ever on a stalled peer
        self._writer.close()

    def feed_eof(self) -> None:
        self._reader.feed_eof()

    def get_peer_info(self) -> tuple[str, int]:
        host, port, *_ = self._writer.get_extra_info("peername") or ("", 0)
        return host, port

    def get_ssl_info(self) -> ssl.SSLObject | None:
        """Clients' certificates are not asked for."""
        return None
