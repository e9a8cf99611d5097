"""The whole state at one point of the journal, so that a restart need read only what follows."""

import asyncio
import gc
import os
import signal
import warnings
from pathlib import Path
from typing import Final, NoReturn

import msgspec
import structlog
from msgspec import Raw, Struct

from rule515.engine import saved
from rule515.engine.exchange import Exchange
from rule515.gateway.journal.blocks import BlockFile, Damaged, Packer, title
from rule515.gateway.journal.index import Index, StoredIndex
from rule515.gateway.journal.records import encode

NAME: Final = "snapshot"
_POLL_S: Final = 0.05
_UNKNOWN_FAILURE: Final = 255

log = structlog.get_logger()


class Snapshot(Struct, array_like=True):
    index: StoredIndex
    state: Raw  # engine.saved.Saved


def read(directory: Path) -> Snapshot | None:
    try:
        file = BlockFile(directory / NAME)
    except FileNotFoundError:
        return None
    with file:
        try:
            return msgspec.msgpack.decode(file.read(file.start), type=Snapshot)
        except msgspec.DecodeError:
            raise Damaged(file.path, file.start) from None


class Snapshots:
    """Writes each snapshot from a forked copy of the process, so that trading does not pause.

    The copy only fills a draft and this process puts it in place. So a copy that outlives a
    killed sandbox can do no harm to the next one.
    """

    def __init__(self, directory: Path, journal_fd: int) -> None:
        self._path = directory / NAME
        self._draft = directory / f"{NAME}.draft"
        self._journal_fd = journal_fd
        self._child = 0
        self._draft.unlink(missing_ok=True)

    @property
    def busy(self) -> bool:
        return self._child != 0

    def begin(self, exchange: Exchange, index: Index) -> None:
        try:
            with self._draft.open("wb") as draft, warnings.catch_warnings():
                # Python warns of forking beside threads; the copy takes no lock that they hold.
                warnings.simplefilter("ignore", DeprecationWarning)
                self._child = os.fork()
                if self._child == 0:
                    self._write(draft.fileno(), exchange, index)
        except OSError as error:
            self._give_up(error.strerror)
        else:
            self._watch()

    def close(self) -> None:
        self._collect()
        if self._child:
            os.kill(self._child, signal.SIGKILL)
            os.waitpid(self._child, 0)
            self._child = 0
            self._draft.unlink(missing_ok=True)

    def _write(self, draft_fd: int, exchange: Exchange, index: Index) -> NoReturn:
        status = _UNKNOWN_FAILURE
        try:
            gc.disable()
            signal.set_wakeup_fd(-1)
            # Let go of the lock and the sockets at once: they must end with the sandbox.
            low, high = sorted((draft_fd, self._journal_fd))
            os.closerange(0, low)
            os.closerange(low + 1, high)
            os.closerange(high + 1, max(map(int, os.listdir("/dev/fd"))) + 1)
            os.nice(10)
            snapshot = Snapshot(index.stored(), Raw(encode(saved.everything(exchange))))
            with open(draft_fd, "wb") as draft:
                draft.write(title(NAME) + Packer().pack(encode(snapshot)))
                draft.flush()
                os.fsync(draft_fd)
            os.fsync(self._journal_fd)  # after a power cut, the snapshot must not be ahead of it
            status = 0
        except OSError as error:
            status = error.errno or status
        finally:
            os._exit(status)

    def _watch(self) -> None:
        self._collect()
        if self._child:
            asyncio.get_running_loop().call_later(_POLL_S, self._watch)

    def _collect(self) -> None:
        if not self._child:
            return
        ended, status = os.waitpid(self._child, os.WNOHANG)
        if not ended:
            return
        self._child = 0
        if code := os.waitstatus_to_exitcode(status):
            self._give_up(os.strerror(code) if 0 < code < _UNKNOWN_FAILURE else f"status {code}")
            return
        try:
            self._draft.replace(self._path)
        except OSError as error:
            self._give_up(error.strerror)

    def _give_up(self, cause: str | None) -> None:
        self._draft.unlink(missing_ok=True)
        log.warning("no snapshot was written; nothing is lost, a restart is slower", cause=cause)
