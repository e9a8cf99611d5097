"""A log file's text, a piece at a time, whatever its encoding and whether or not it is gzipped."""

import codecs
import gzip
import io
import zlib
from collections.abc import Iterator
from itertools import chain
from typing import Final

from rule515.gateway.common.errors import UsageError
from rule515.gateway.common.textfile import encoding_of

MOST_BYTES: Final = 16 * 2**30  # after unzipping
_PIECE: Final = 2**18
_GZIP: Final = b"\x1f\x8b"
_ARCHIVES: Final = (b"PK\x03\x04", b"BZh9", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd", b"7z\xbc\xaf")


class EndsEarly(Exception):
    """A gzip file stops in the middle, as one does while it is still being written."""


def pieces(file: io.BufferedReader, name: str) -> Iterator[str]:
    """One character is one byte, as on the wire, so Unicode comes as UTF-8. Lines end in LF."""
    blocks = _blocks(file, name)
    first = next(blocks, b"")
    if first.startswith(_ARCHIVES):
        raise UsageError(f"{name}: is an archive other than gzip; unpack it first")
    encoding = encoding_of(first)
    is_wide = encoding != "utf-8"
    decoder = codecs.getincrementaldecoder(encoding if is_wide else "latin-1")("replace")
    lines = io.IncrementalNewlineDecoder(decoder, translate=True)
    for block in chain([first], blocks, [b""]):
        text = lines.decode(block, final=not block)
        yield text.encode().decode("latin-1") if is_wide else text


def _blocks(file: io.BufferedReader, name: str) -> Iterator[bytes]:
    source = gzip.GzipFile(fileobj=file) if file.peek(2).startswith(_GZIP) else file
    total = 0
    try:
        while block := source.read1(_PIECE):
            if (total := total + len(block)) > MOST_BYTES:
                raise UsageError(f"{name}: is over the limit of {MOST_BYTES >> 30} GiB; split it")
            yield block
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise EndsEarly from None
