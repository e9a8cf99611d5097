"""The request to stop: SIGTERM, SIGINT, SIGHUP, or the end of standard input."""

import os
import signal
import threading
from contextlib import suppress


class StopRequest:
    """Make it first, so that a signal during start-up is kept until the event loop can act on it.

    The request is a pipe that becomes readable, which an event loop can wait for.
    """

    def __init__(self, *, on_eof: bool = False) -> None:
        self.made = False
        self.readable, self._writable = os.pipe()
        for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
            if signal.getsignal(number) != signal.SIG_IGN:  # as nohup leaves SIGHUP
                signal.signal(number, self._make)
        if on_eof:
            threading.Thread(target=self._wait_for_eof, daemon=True).start()

    def _make(self, *_: object) -> None:
        if not self.made:
            self.made = True
            os.write(self._writable, b"\0")

    def _wait_for_eof(self) -> None:
        with suppress(OSError):
            while os.read(0, 4096):
                pass
        self._make()
