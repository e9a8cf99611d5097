"""Read the parts of a journal, and its checkpoint, as one sequence of records."""

import os
import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Final, Self

import msgspec
from msgspec import Struct

from rule515.gateway.common.errors import UsageError
from rule515.gateway.journal import checkpoint
from rule515.gateway.journal.blocks import HEAD_BYTES, BlockFile, Damaged, Packer, title
from rule515.gateway.journal.checkpoint import Checkpoint
from rule515.gateway.journal.records import Record, decode_record, encode

NAME: Final = "journal"
DRAFT: Final = "journal.draft"  # the next part, until it takes the name

_OLD_PART: Final = re.compile(r"journal-(\d{15})")


class Label(Struct, array_like=True):
    """The first block of a part. A journal of format version 1 has none."""

    journal_id: str = ""
    base: int = 0  # the offset of the file's first byte


def heading(label: Label) -> bytes:
    return title(NAME) + Packer().pack(encode(label))


def old_part(directory: Path, base: int) -> Path:
    return directory / f"{NAME}-{base:015}"


def old_bases(directory: Path) -> list[int]:
    found = map(_OLD_PART.fullmatch, os.listdir(directory))
    return sorted(int(match[1]) for match in found if match)


class Part(BlockFile):
    def __init__(self, path: Path) -> None:
        super().__init__(path, NAME)
        self.label = Label()
        try:
            if self.version > 1:
                self.label, self.start = self.load(self.start, Label)
        except BaseException:
            self.close()
            raise
        self.base = self.label.base


class Parts:
    """The journal as it stood when opened. It takes no lock, and changes nothing."""

    def __init__(self, directory: Path) -> None:
        self.directory = directory
        self._old: Part | None = None  # the last one that was read
        self.checkpoint = Checkpoint.open(directory)
        try:
            self.latest = _open_latest(directory)
        except BaseException:
            self._close_others()
            raise
        self.cut = self.checkpoint.cut if self.checkpoint else 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.latest.close()
        self._close_others()

    def check(self) -> None:
        """Refuse files that are not one whole journal."""
        journal_id, expected = self.latest.label.journal_id, self.cut
        if self.checkpoint and (
            self.checkpoint.journal_id != journal_id or self.cut > self.latest.base
        ):
            raise self._stranger(checkpoint.NAME)
        for base in self._bases:
            if base != expected:
                raise UsageError(
                    f"{self.directory} lacks the journal from byte {expected} to {base}: restore "
                    "a copy, or set it aside with --fresh. To have old parts deleted, set "
                    "journal.keep_bytes"
                )
            part = self._part_at(base)
            if part.base != base or part.label.journal_id not in ("", journal_id):
                raise self._stranger(part.path.name)
            expected += part.size

    def check_nothing_is_later(self) -> None:
        """For the directory's owner alone, since a running sandbox may roll at any time."""
        if later := [base for base in old_bases(self.directory) if base >= self.latest.base]:
            raise self._stranger(old_part(self.directory, later[0]).name)

    def has_block(self, offset: int, head: bytes) -> bool:
        """Whether a whole block with this head, and so with this CRC, stands at `offset`."""
        if offset < self.cut:
            return False
        part = self._part_at(offset)
        at = offset - part.base
        return part.bytes_at(at, HEAD_BYTES) == head and any(part.scan(at, unpack=False))

    def record(self, offset: int) -> Record:
        """One that is known to be there."""
        for _, _, record in self.records(offset):
            return record
        raise Damaged(self.latest.path, offset - self.latest.base)

    def records(self, offset: int) -> Iterator[tuple[int, int, Record]]:
        """The start, end and content of each record from `offset` on.

        Before the cut these are the checkpoint's copies, which hold no changes of state.
        """
        for start, end, payload in self.scan(offset):
            try:
                yield start, end, decode_record(payload)
            except msgspec.DecodeError:
                part = self._part_at(max(start, self.cut))
                raise Damaged(part.path, start - part.base) from None

    def scan(self, offset: int, unpack: bool = True) -> Iterator[tuple[int, int, bytes]]:
        if self.checkpoint and offset < self.cut:
            yield from self.checkpoint.carried(offset)
            offset = self.cut
        while True:
            part = self._part_at(offset)
            end = max(offset - part.base, part.start)
            for start, end, payload in part.scan(end, unpack):  # noqa: B020
                yield part.base + start, part.base + end, payload
            if part is self.latest:
                return
            if end != part.size:
                raise Damaged(part.path, end)
            offset = self._bases[bisect_right(self._bases, offset)]

    @cached_property
    def _bases(self) -> list[int]:
        latest = self.latest.base
        return [*(base for base in old_bases(self.directory) if self.cut <= base < latest), latest]

    def _part_at(self, offset: int) -> Part:
        """Raises FileNotFoundError if it has been deleted since this was opened."""
        if offset >= self.latest.base:
            return self.latest
        place = bisect_right(self._bases, offset)
        path = old_part(self.directory, self._bases[place - 1] if place else self.cut)
        if self._old is None or self._old.path != path:
            if self._old:
                self._old.close()
            self._old = Part(path)
        return self._old

    def _stranger(self, name: str) -> UsageError:
        return UsageError(
            f"{self.directory / name} does not belong to the journal beside it: restore the whole "
            "directory from one copy, or set it aside with --fresh"
        )

    def _close_others(self) -> None:
        for file in (self._old, self.checkpoint):
            if file:
                file.close()


def _open_latest(directory: Path) -> Part:
    """Between the two renames of a roll, the latest part is still the draft."""
    for name in (NAME, DRAFT):
        try:
            return Part(directory / name)
        except FileNotFoundError:
            continue
    return Part(directory / NAME)
