"""Write a file from a forked copy of the process, so that trading does not pause.

The copy only fills a draft, and this process puts it in place. So a copy that outlives a killed
sandbox can do no harm to the next one.
"""

import asyncio
import gc
import os
import signal
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import BinaryIO, Final, NoReturn

_POLL_S: Final = 0.02
_UNKNOWN_FAILURE: Final = 255


class ForkedWriter:
    def __init__(self, path: Path, on_end: Callable[[str | None], None], niceness: int) -> None:
        """`on_end` is given the cause of a failure, or None once the file is in place."""
        self._path = path
        self._draft = path.with_suffix(".draft")
        self._on_end = on_end
        self._niceness = niceness
        self._child = 0
        self._draft.unlink(missing_ok=True)

    @property
    def busy(self) -> bool:
        return self._child != 0

    def begin(self, write: Callable[[BinaryIO], None]) -> None:
        try:
            with self._draft.open("wb") as draft, warnings.catch_warnings():
                # Python warns of forking beside threads; the copy takes no lock that they hold.
                warnings.simplefilter("ignore", DeprecationWarning)
                self._child = os.fork()
                if self._child == 0:
                    _in_the_copy(draft, write, self._niceness)
        except OSError as error:
            self._give_up(str(error.strerror))
        else:
            self._watch()

    def close(self) -> None:
        if self._child:
            os.kill(self._child, signal.SIGKILL)  # one that has finished keeps its status
            _, status = os.waitpid(self._child, 0)
            self._child = 0
            if status:
                self._draft.unlink(missing_ok=True)
            else:
                self._draft.replace(self._path)

    def _watch(self) -> None:
        if not self._child:
            return
        ended, status = os.waitpid(self._child, os.WNOHANG)
        if not ended:
            asyncio.get_running_loop().call_later(_POLL_S, self._watch)
            return
        self._child = 0
        if code := os.waitstatus_to_exitcode(status):
            self._give_up(os.strerror(code) if 0 < code < _UNKNOWN_FAILURE else f"status {code}")
            return
        try:
            self._draft.replace(self._path)
        except OSError as error:
            self._give_up(str(error.strerror))
        else:
            self._on_end(None)

    def _give_up(self, cause: str) -> None:
        self._draft.unlink(missing_ok=True)
        self._on_end(cause)


def _in_the_copy(draft: BinaryIO, write: Callable[[BinaryIO], None], niceness: int) -> NoReturn:
    status = _UNKNOWN_FAILURE
    try:
        gc.disable()
        signal.set_wakeup_fd(-1)
        # Let go of the lock and the sockets at once: they must end with the sandbox.
        os.closerange(0, draft.fileno())
        os.closerange(draft.fileno() + 1, max(map(int, os.listdir("/dev/fd"))) + 1)
        os.nice(niceness)
        write(draft)
        draft.flush()
        os.fsync(draft.fileno())
        status = 0
    except OSError as error:
        status = error.errno or status
    finally:
        os._exit(status)
