"""Text files as people save them: with a byte-order mark, in UTF-16, with any line ending."""

import codecs
from pathlib import Path

from rule515.gateway.common.errors import UsageError

MAX_BYTES = 1_000_000

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path | str, max_bytes: int = MAX_BYTES, *, legacy: bool = False) -> str:
    """The file's text, with "\\n" line endings. Raises UsageError, naming the file."""
    try:
        with open(path, "rb") as file:
            data = file.read(max_bytes + 1)
    except OSError as error:
        raise UsageError(f"{path}: cannot be read: {error.strerror}") from None
    if len(data) > max_bytes:
        raise UsageError(f"{path}: is larger than the limit of {max_bytes:,} bytes")
    return decode_text(data, str(path), legacy=legacy)


def decode_text(data: bytes, source: str, *, legacy: bool = False) -> str:
    """With `legacy`, what is not Unicode is Windows-1252, as Excel saves a plain CSV file."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise UsageError(f"{source}: is a workbook or an archive; save it as text (CSV UTF-8)")
    encoding = encoding_of(data)
    if legacy and encoding == "utf-8" and not _is_utf8(data):
        encoding = "windows-1252"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        # A legacy code page does not say which one it is, so any reading would be a guess.
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise UsageError(
            f"{source}:{line}: byte 0x{data[error.start]:02X} is not {encoding.upper()};"
            " save the file as UTF-8"
        ) from None
    if "\0" in text:
        raise UsageError(f"{source}: is not a text file (it holds NUL bytes)")
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return data.startswith(codecs.BOM_UTF8)
    return True


def encoding_of(data: bytes) -> str:
    """From a file's first bytes."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 with no mark: our files start with an ASCII character, half of which is then zero.
    if len(data) >= 2 and (data[0] == 0) != (data[1] == 0):
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    return "utf-8"
