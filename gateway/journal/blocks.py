"""The format that the journal and the snapshot share: a title line, then checksummed blocks."""

import mmap
import os
import re
import struct
from collections.abc import Iterator
from pathlib import Path
from types import TracebackType
from typing import Final, Self
from zlib import crc32

import zstandard

from rule515.gateway.common.errors import UsageError

VERSION: Final = 1

_TITLE: Final = re.compile(rb"rule515 (\w+) (\d{1,9})\n")
_MARK: Final = b"\xf5R5"
_HEAD: Final = struct.Struct("<3s?II")  # mark, is compressed, length, CRC of the payload
_HEAD_BYTES: Final = _HEAD.size + 4  # the head has its own CRC, so a length can be trusted
_COMPRESS_FROM_BYTES: Final = 4096  # a lone order is not worth the delay


class Damaged(UsageError):
    def __init__(self, path: Path, offset: int) -> None:
        remedy = (
            "delete it, and the journal will rebuild it"
            if path.name == "snapshot"
            else "restore a copy, or set it aside with --fresh"
        )
        super().__init__(f"{path} is damaged at byte {offset} and was left as it is: {remedy}")


def title(kind: str) -> bytes:
    return f"rule515 {kind} {VERSION}\n".encode()


class Packer:
    def __init__(self) -> None:
        self._compress = zstandard.ZstdCompressor(level=-1).compress

    def pack(self, payload: bytes) -> bytes:
        compressed = len(payload) >= _COMPRESS_FROM_BYTES
        if compressed:
            payload = self._compress(payload)
        head = _HEAD.pack(_MARK, compressed, len(payload), crc32(payload))
        return head + crc32(head).to_bytes(4, "little") + payload


class BlockFile:
    """Reads a file as it stood when opened, so it is safe beside a writer that appends."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._file = path.open("rb")
        self._decompress = zstandard.ZstdDecompressor().decompress
        self.size = os.fstat(self._file.fileno()).st_size
        try:
            self.start = self._read_title()
        except BaseException:
            self._file.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._file.close()

    def read(self, offset: int) -> bytes:
        """The payload of a block that is known to be there."""
        for _, _, payload in self.scan(offset):
            return payload
        raise Damaged(self.path, offset)

    def scan(self, offset: int, unpack: bool = True) -> Iterator[tuple[int, int, bytes]]:
        """The start, end and payload of each block from `offset` on, short of a torn tail."""
        while offset + _HEAD_BYTES <= self.size:
            self._file.seek(offset)
            head = self._file.read(_HEAD_BYTES)
            if not _is_head(head):
                if self._holds_a_block(offset, head):
                    raise Damaged(self.path, offset)
                return
            _, compressed, length, crc = _HEAD.unpack_from(head)
            end = offset + _HEAD_BYTES + length
            if end > self.size:
                return
            payload = self._file.read(length)
            if crc32(payload) != crc:
                raise Damaged(self.path, offset)
            yield offset, end, self._decompress(payload) if compressed and unpack else payload
            offset = end

    def _read_title(self) -> int:
        match = _TITLE.match(self._file.read(64))
        if not match or match[1].decode() != self.path.name or int(match[2]) == 0:
            raise Damaged(self.path, 0)
        if int(match[2]) > VERSION:
            raise UsageError(
                f"{self.path} has format version {int(match[2])}, newer than the {VERSION} that "
                "this release reads: upgrade rule515, or set it aside with --fresh"
            )
        return match.end()

    def _holds_a_block(self, offset: int, head: bytes) -> bool:
        """Tell a spoiled head from the rubbish that a power cut can leave at the end of a file."""
        with mmap.mmap(self._file.fileno(), self.size, access=mmap.ACCESS_READ) as data:
            at = offset
            while (at := data.find(_MARK, at + 1)) >= 0:
                if _is_head(data[at : at + _HEAD_BYTES]):
                    return True
            _, _, length, crc = _HEAD.unpack_from(head)
            rest = data[offset + _HEAD_BYTES :]
            return bool(rest) and (length == len(rest) or crc == crc32(rest))


def _is_head(head: bytes) -> bool:
    return head.startswith(_MARK) and crc32(head[:-4]).to_bytes(4, "little") == head[-4:]
