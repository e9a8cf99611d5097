"""One sandbox at a time owns a data directory, and nothing in it is ever thrown away."""

import fcntl
import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import structlog

from rule515.gateway.common.errors import UsageError
from rule515.gateway.journal import recovery, snapshot
from rule515.gateway.journal.blocks import title

log = structlog.get_logger()


@contextmanager
def owned(directory: Path) -> Iterator[None]:
    """The system lets go of the lock however the process ends."""
    directory.mkdir(parents=True, exist_ok=True)
    with (directory / "lock").open("a+b", buffering=0) as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            holder = os.pread(lock.fileno(), 20, 0).decode("ascii", "replace").strip()
            raise UsageError(
                f"{directory} is in use by another rule515 (process {holder or 'unknown'}): "
                "stop it, or choose another --data-dir"
            ) from None
        lock.truncate(0)
        lock.write(b"%d\n" % os.getpid())
        yield


def set_aside(directory: Path) -> None:
    """Keep the old state in a folder that is itself a data directory."""
    # The snapshot goes first: a journal is whole without one.
    old = [path for name in (snapshot.NAME, recovery.NAME) if (path := directory / name).exists()]
    if old:
        aside = Path(tempfile.mkdtemp(prefix=time.strftime("old-%Y%m%d-%H%M%S-"), dir=directory))
        for path in old:
            path.rename(aside / path.name)
        log.info("set the old journal aside", folder=str(aside))


def create_journal(directory: Path) -> None:
    """Start a journal unless there is one."""
    path = directory / recovery.NAME
    heading = title(recovery.NAME)
    if path.exists() and (
        path.stat().st_size >= len(heading) or not heading.startswith(path.read_bytes())
    ):
        return
    if (directory / snapshot.NAME).exists():
        raise UsageError(
            f"{directory} has a snapshot but no journal: restore a copy, or start with --fresh"
        )
    path.write_bytes(heading)


def sync(directory: Path) -> None:
    """Make the names in a directory survive a power cut."""
    descriptor = os.open(directory, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def cut_torn_tail(path: Path, end: int) -> None:
    """Move the start of a record that was never finished to a file of its own."""
    torn_bytes = path.stat().st_size - end
    if torn_bytes:
        kept = path.with_name(f"torn-{time.time_ns()}")
        with path.open("r+b") as journal, kept.open("wb") as tail:
            journal.seek(end)
            shutil.copyfileobj(journal, tail)
            tail.flush()
            journal.truncate(end)
        log.warning("mended the journal's torn tail", bytes=torn_bytes, kept_in=str(kept))
