"""The format that all files of the journal share: a title line, then checksummed blocks."""

import mmap
import os
import re
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import Final, Self, TypeVar
from zlib import crc32

import msgspec
import zstandard

from rule515.gateway.common.errors import UsageError

VERSION: Final = 2

_TITLE: Final = re.compile(rb"rule515 (\w+) (\d{1,9})\n")
_MARK: Final = b"\xf5R5"
_HEAD: Final = struct.Struct("<3s?II")  # mark, is compressed, length, CRC of the payload
HEAD_BYTES: Final = _HEAD.size + 4  # the head has its own CRC, so a length can be trusted
_COMPRESS_FROM_BYTES: Final = 4096  # a lone order is not worth the delay
_UNWRITTEN_SECTOR: Final = bytes(512)

T = TypeVar("T")


class Damaged(UsageError):
    def __init__(self, path: Path, offset: int) -> None:
        remedy = (
            "delete it, and the journal will rebuild it"
            if path.name == "snapshot"
            else "restore a copy, or set it aside with --fresh"
        )
        super().__init__(f"{path} is damaged at byte {offset} and was left as it is: {remedy}")


def title(kind: str, version: int = VERSION) -> bytes:
    return f"rule515 {kind} {version}\n".encode()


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

    def __init__(self, path: Path, kind: str) -> None:
        self.path = path
        self._file = path.open("rb")
        self._decompress = zstandard.ZstdDecompressor().decompress
        self.size = os.fstat(self._file.fileno()).st_size
        try:
            self.version, self.start = self._read_title(kind)
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._file.close()

    def bytes_at(self, offset: int, size: int) -> bytes:
        return os.pread(self._file.fileno(), size, offset)

    def load(self, offset: int, kind: type[T]) -> tuple[T, int]:
        """The content and the end of a block that should be there."""
        for _, end, payload in self.scan(offset):
            try:
                return msgspec.msgpack.decode(payload, type=kind), end
            except msgspec.DecodeError:
                break
        raise Damaged(self.path, offset)

    def scan(self, offset: int, unpack: bool = True) -> Iterator[tuple[int, int, bytes]]:
        """The start, end and payload of each block from `offset` on, short of a torn tail."""
        while offset + HEAD_BYTES <= self.size:
            self._file.seek(offset)
            head = self._file.read(HEAD_BYTES)
            _, compressed, length, crc = _HEAD.unpack_from(head)
            end = offset + HEAD_BYTES + length
            if not _is_head(head):
                self._refuse_unless_torn(offset, length, crc)
                return
            if end > self.size:
                return
            payload = self._file.read(length)
            if crc32(payload) != crc:
                self._refuse_unless_torn(offset, length, None)
                return
            yield offset, end, self._decompress(payload) if compressed and unpack else payload
            offset = end

    def _read_title(self, kind: str) -> tuple[int, int]:
        match = _TITLE.match(self._file.read(64))
        if not match or match[1].decode() != kind or int(match[2]) == 0:
            raise Damaged(self.path, 0)
        if int(match[2]) > VERSION:
            raise UsageError(
                f"{self.path} has format version {int(match[2])}, newer than the {VERSION} that "
                "this release reads: upgrade rule515, or set it aside with --fresh"
            )
        return int(match[2]), match.end()

    def _refuse_unless_torn(self, offset: int, length: int, crc: int | None) -> None:
        """Tell a spoiled block from what a power cut can leave at the end of a file.

        That is zeros where the last block was not written, or rubbish after it. `crc` is None if
        the head is sound and the payload is not.
        """
        with mmap.mmap(self._file.fileno(), self.size, access=mmap.ACCESS_READ) as data:
            at = offset
            while (at := data.find(_MARK, at + 1)) >= 0:
                if _is_head(data[at : at + HEAD_BYTES]):
                    raise Damaged(self.path, offset)
            rest = data[offset + HEAD_BYTES :]
        if not rest or rest.endswith(b"\0") or _UNWRITTEN_SECTOR in rest:
            return
        if crc is None or length == len(rest) or crc == crc32(rest):
            raise Damaged(self.path, offset)


def _is_head(head: bytes) -> bool:
    return head.startswith(_MARK) and crc32(head[:-4]).to_bytes(4, "little") == head[-4:]
