"""What the check found, grouped by cause. It is kept on disk, so memory does not grow with it."""

import re
import sqlite3
from collections.abc import Iterator
from enum import StrEnum
from typing import Final, NamedTuple

_TAG: Final = re.compile(r"[A-Za-z] \((\d{1,9})\)|\btags? (\d{1,9})\b")
_MOST_CAUSES: Final = 1000  # further ones are grouped by their code alone


class Verdict(StrEnum):
    REJECTED = "rejected"  # the only one that fails the check
    FINDING = "finding"  # taken, but the client's authors should know
    UNDECIDED = "undecided"  # it depends on what the log does not show


class Problem(NamedTuple):
    line: int
    session: str
    msg_type: str
    cl_ord_id: str
    text: str


class Cause(NamedTuple):
    verdict: Verdict
    code: str
    tag: int | None


class Problems:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self._numbers: dict[Cause, int] = {}
        self.counts: dict[Cause, int] = {}
        database.execute("create table problems (cause, line, session, msg_type, cl_ord_id, text)")
        database.execute("create index by_cause on problems (cause)")

    def add(self, verdict: Verdict, code: str, problem: Problem) -> None:
        named = _TAG.search(problem.text) if len(self.counts) < _MOST_CAUSES else None
        cause = Cause(verdict, code, int(named[1] or named[2]) if named else None)
        self.counts[cause] = self.counts.get(cause, 0) + 1
        number = self._numbers.setdefault(cause, len(self._numbers))
        self._database.execute("insert into problems values (?,?,?,?,?,?)", (number, *problem))

    def total(self, verdict: Verdict) -> int:
        return sum(count for cause, count in self.counts.items() if cause.verdict is verdict)

    def causes(self) -> list[Cause]:
        """Rejects first, and the most frequent of them first."""
        rank = list(Verdict).index
        return sorted(self.counts, key=lambda cause: (rank(cause.verdict), -self.counts[cause]))

    def of(self, cause: Cause) -> Iterator[Problem]:
        query = "select line, session, msg_type, cl_ord_id, text from problems where cause = ?"
        rows = self._database.execute(f"{query} order by line", (self._numbers[cause],))
        return map(Problem._make, rows)
