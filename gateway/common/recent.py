"""The latest items of a busy stream, packed as bytes.

Objects that are kept for a while have left the CPU's cache by the time they are freed, and what is
made next gets their cold memory. That slows every later order by more than packing them does.
"""

from collections import deque
from collections.abc import Iterator
from itertools import chain, islice
from typing import Any, Final, Generic, TypeVar

import msgspec

T = TypeVar("T")

WORTH_PACKING: Final = 100  # items
_encode: Final = msgspec.msgpack.Encoder().encode


class Recent(Generic[T]):
    """Add to `fresh`, and call `pack` when that is worth it."""

    def __init__(self, kind: Any, most: int) -> None:
        self.fresh: list[T] = []
        self._decoder = msgspec.msgpack.Decoder(list[kind])
        self._most = most
        self._packs: deque[tuple[int, bytes]] = deque()  # each with how many items it holds
        self._packed = 0

    def pack(self) -> None:
        if latest := self.fresh[-self._most :]:
            self.fresh.clear()
            self._packs.append((len(latest), _encode(latest)))
            self._packed += len(latest)
            while self._packed - self._packs[0][0] >= self._most:
                self._packed -= self._packs.popleft()[0]

    def clear(self) -> None:
        self.fresh.clear()
        self._packs.clear()
        self._packed = 0

    def newest_first(self) -> Iterator[T]:
        """Read it before more is added."""
        unpacked = (self._decoder.decode(pack) for _, pack in reversed(self._packs))
        older = (item for items in unpacked for item in reversed(items))
        return islice(chain(reversed(self.fresh), older), self._most)
