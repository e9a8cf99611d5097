"""A stream of bytes to whole FIX frames. Nothing else ever sees part of one."""

import re
from typing import Final

from rule515.gateway.fix.wire import TRAILER_BYTES, TRAILERS, checksum

_START: Final = re.compile(rb"8=FIX[!-~]{1,8}\x019=0*(\d{1,20})\x01(?=(35=)?)")
_UNFINISHED_START: Final = re.compile(
    rb"(8(=(F(I(X([!-~]{0,8}|[!-~]{1,8}\x01(9(=\d{0,20})?)?))?)?)?)?)?\Z"
)


class Garbled(Exception):
    """Bytes that were passed over. FIX has them ignored, and asked for again by their number."""


class TooLarge(Exception):
    pass


class Framer:
    def __init__(self, most_bytes: int) -> None:
        self._most_bytes = most_bytes
        self._data = b""
        self._at = 0

    @property
    def unread(self) -> int:
        return len(self._data) - self._at

    def feed(self, data: bytes) -> None:
        self._data, self._at = self._data[self._at :] + data, 0

    def next(self) -> str | None:
        """None until more arrives. After Garbled it can be called again."""
        data, at = self._data, self._at
        if at == len(data):
            return None
        start = _START.match(data, at)
        if start is None:
            if _UNFINISHED_START.match(data, at):
                return None
            raise self._skip(_stranger(data[at : at + 16]))
        length = int(start[1])
        if length > self._most_bytes:
            raise TooLarge(
                f"tag 9 (BodyLength) is {length}, above limits.message_bytes, {self._most_bytes}"
            )
        body_end = start.end() + length
        end = body_end + TRAILER_BYTES
        if end > len(data):
            return None
        frame = data[at:end].decode("latin-1")
        trailer = TRAILERS[checksum(data[at:body_end])]
        if not frame.endswith(trailer) or data[body_end - 1] != 1:
            if data.startswith(b"\x0110=", body_end - 1):
                raise self._skip(f"tag 10 (CheckSum) should be {trailer[3:6]}", body_end)
            raise self._skip(f"tag 9 (BodyLength) is {length}, but tag 10 does not follow there")
        self._at = end
        if not start[2]:
            raise Garbled("tag 35 (MsgType) must be the third field, after 8 and 9")
        return frame

    def _skip(self, cause: str, to: int = 0) -> Garbled:
        data, least = self._data, max(to, self._at + 1)
        found = data.find(b"8=FIX", least)
        if found < 0:
            found = data.rfind(b"8", max(least, len(data) - 4))  # the next may have begun
        self._at = len(data) if found < 0 else found
        return Garbled(cause)


def _stranger(data: bytes) -> str:
    if re.match(rb"[A-Z]{3,7} [/*]", data):
        return "this is HTTP; the control API is on another port"
    if data.startswith(b"\x16\x03"):
        return "this is TLS; set fix.tls_cert, or connect without it"
    return "a message must begin with 8=FIX.4.2 or the like, and tag 9, each ended by the byte 0x01"
