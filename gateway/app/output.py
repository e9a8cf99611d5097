"""Standard output and error, for a server that must outlive whatever reads them."""

import os
import select
from typing import Final, TextIO

_PATIENCE_MS: Final = 10


class Output:
    """A line is dropped if the pipe is closed or stays full, or if the disk is full."""

    def __init__(self, stream: TextIO | None) -> None:
        self.dropped = 0  # lines, since the last one that was written
        self._descriptor = stream.fileno() if stream else None  # None: closed from the start

    def write(self, text: str) -> None:
        data = text.encode(errors="backslashreplace")
        try:
            while data and (descriptor := self._ready()) is not None:
                # A pipe that has room takes this much without waiting.
                data = data[os.write(descriptor, data[: select.PIPE_BUF]) :]
        except OSError:
            pass
        self.dropped = self.dropped + 1 if data else 0

    def flush(self) -> None:
        """Nothing is buffered."""

    def _ready(self) -> int | None:
        if self._descriptor is None:
            return None
        wait_s = 0 if self.dropped else _PATIENCE_MS / 1000
        return self._descriptor if select.select([], [self._descriptor], [], wait_s)[1] else None
