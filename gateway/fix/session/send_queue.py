"""What goes out on one socket, in order, with a bound on what a slow reader can make us hold."""

import asyncio
import contextlib
import socket
import sys
from collections import deque
from collections.abc import Callable, Iterator
from typing import Final

from rule515.gateway.common.errors import UsageError

MOST_RESENDS: Final = 32
_LINGER_S: Final = 2.0
_KERNEL_UNSENT_BYTES: Final = 32_768
# Some builds of Python, such as conda-forge's, lack the name although Linux has the option.
_NOTSENT_LOWAT: Final = getattr(socket, "TCP_NOTSENT_LOWAT", 25 if sys.platform == "linux" else 0)

# Bytes, a pause in seconds, or a resend that is read from the journal as the socket drains.
Item = bytes | float | Iterator[bytes]


class SendQueue:
    def __init__(
        self, transport: asyncio.Transport, most_unsent: int, cut: Callable[[str], None]
    ) -> None:
        self._transport = transport
        self._most_unsent = most_unsent
        self._cut = cut
        self._queue: deque[Item] = deque()
        self._queued_bytes = 0
        self._resends = 0
        self._parts_written = 0
        self._is_finishing = self._was_aborted = False
        self._pump: asyncio.Task[None] | None = None
        self._writable = asyncio.Event()
        self._writable.set()

    @property
    def unsent_bytes(self) -> int:
        return self._queued_bytes + self._transport.get_write_buffer_size()

    @property
    def is_behind(self) -> bool:
        """Whether some of what it was given may never reach the client."""
        return self._was_aborted or bool(self._resends or self.unsent_bytes)

    def pause(self) -> None:
        self._writable.clear()

    def resume(self) -> None:
        self._writable.set()

    def put(self, item: Item) -> None:
        if self._transport.is_closing():
            return
        if type(item) is bytes and self._pump is None:
            self._transport.write(item)
        else:
            self._queue.append(item)
            self._queued_bytes += len(item) if isinstance(item, bytes) else 0
            self._resends += isinstance(item, Iterator)
            self._pump = self._pump or asyncio.create_task(self._run())
        if self.unsent_bytes > self._most_unsent:
            self._abort(f"it left more than limits.unsent_bytes, {self._most_unsent:,}, unread")
        elif self._resends > MOST_RESENDS:
            self._abort(f"it has more than {MOST_RESENDS} resend requests waiting")

    def keep_short(self) -> None:
        """Have the kernel hold little unsent, so that `unsent_bytes` shows a slow reader."""
        if _NOTSENT_LOWAT:
            with contextlib.suppress(AttributeError, OSError):  # the socket may be gone
                line = self._transport.get_extra_info("socket")
                line.setsockopt(socket.IPPROTO_TCP, _NOTSENT_LOWAT, _KERNEL_UNSENT_BYTES)

    def finish(self, parts_seen: int = -1) -> None:
        """Close once the resends are through, or as soon as the client stops reading them."""
        if self._resends and self._parts_written != parts_seen:
            self._is_finishing = True
            asyncio.get_running_loop().call_later(_LINGER_S, self.finish, self._parts_written)
        else:
            self.close()

    def close(self) -> None:
        """Let what is written drain, but not for long."""
        if self._pump:
            self._pump.cancel()
        if self._queue and not self._transport.is_closing():
            self._transport.writelines(item for item in self._queue if isinstance(item, bytes))
        self._queue.clear()
        self._transport.close()
        asyncio.get_running_loop().call_later(_LINGER_S, self._transport.abort)

    def _abort(self, cause: str) -> None:
        self._was_aborted = True
        self._transport.abort()
        self._cut(cause)

    async def _run(self) -> None:
        while self._queue and not self._transport.is_closing():
            item = self._queue.popleft()
            if isinstance(item, bytes):
                self._queued_bytes -= len(item)
                self._transport.write(item)
            elif isinstance(item, float):
                await asyncio.sleep(item)
            else:
                await self._resend(item)
                self._resends -= 1
                if self._is_finishing and not self._resends:
                    self.close()
        self._pump = None

    async def _resend(self, parts: Iterator[bytes]) -> None:
        try:
            for part in parts:
                if self._transport.is_closing():
                    return
                self._transport.write(part)
                self._parts_written += 1
                await asyncio.sleep(0)
                await self._writable.wait()
        except (UsageError, OSError) as error:
            self._abort(f"a resend could not be read: {error}")
