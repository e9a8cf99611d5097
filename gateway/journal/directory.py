"""The files of a data directory. One sandbox owns it, and what it cannot use it keeps aside."""

import fcntl
import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import structlog

from rule515.gateway.common.errors import UsageError
from rule515.gateway.journal import checkpoint, parts, snapshot
from rule515.gateway.journal.blocks import title
from rule515.gateway.journal.parts import Label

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
    _finish_roll(directory)
    # The latest part goes last: if this is cut short, a start without --fresh misses the others.
    if old := [*_others(directory), *directory.glob(parts.NAME)]:
        aside = Path(tempfile.mkdtemp(prefix=time.strftime("old-%Y%m%d-%H%M%S-"), dir=directory))
        for path in old:
            path.rename(aside / path.name)
        log.info("set the old journal aside", folder=str(aside))


def set_snapshot_aside(directory: Path) -> None:
    kept = (directory / snapshot.NAME).rename(directory / f"stray-snapshot-{time.time_ns()}")
    log.warning(
        "ignored a snapshot that was taken of another journal, or of a later state than this one",
        kept_in=str(kept),
    )


def create_journal(directory: Path, label: Label) -> None:
    """Start a journal unless there is one."""
    _finish_roll(directory)
    path, older_title = directory / parts.NAME, title(parts.NAME, 1)
    if path.exists() and (
        path.stat().st_size >= len(older_title) or not older_title.startswith(path.read_bytes())
    ):
        return
    if others := _others(directory):
        raise UsageError(
            f"{directory} has a {others[0].name} but no journal: restore a copy, or start with "
            "--fresh"
        )
    draft = directory / f"{parts.NAME}.new"
    try:
        draft.write_bytes(parts.heading(label))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def replace_latest(directory: Path, old_base: int, label: Label, fsync: bool) -> int:
    """Make the latest part an old one, and return the descriptor of a new one.

    A kill between the two renames leaves a whole draft and no `journal`.
    """
    latest, draft = directory / parts.NAME, directory / parts.DRAFT
    old = parts.old_part(directory, old_base)
    with ExitStack() as undo:
        fd = os.open(draft, os.O_WRONLY | os.O_APPEND | os.O_CREAT | os.O_TRUNC, 0o666)
        undo.callback(draft.unlink)
        undo.callback(os.close, fd)
        with open(fd, "ab", closefd=False) as file:
            file.write(parts.heading(label))
        if fsync:
            os.fsync(fd)
        latest.rename(old)
        undo.callback(old.rename, latest)
        draft.rename(latest)
        undo.pop_all()
    if fsync:
        with suppress(OSError):  # the roll has happened, and a failing disk will fail a write
            sync(directory)
    return fd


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


def _finish_roll(directory: Path) -> None:
    latest, draft = directory / parts.NAME, directory / parts.DRAFT
    if latest.exists():
        draft.unlink(missing_ok=True)
    elif draft.exists():
        draft.rename(latest)


def _others(directory: Path) -> list[Path]:
    """The files that go with the latest part."""
    old_parts = [parts.old_part(directory, base) for base in parts.old_bases(directory)]
    return [*directory.glob(snapshot.NAME), *directory.glob(checkpoint.NAME), *old_parts]
