"""All that is known of one run: what the report is made from, and what a run resumes from.

It is stored as JSON, so a field may only be added, and with a default.
"""

import time
from collections import Counter
from pathlib import Path
from typing import Final, Literal

import msgspec
from msgspec import Struct

from rule515.gateway.common.errors import UsageError
from rule515.gateway.tools.certify.series import SeriesChoice

Verdict = Literal["passed", "failed", "timed out", "skipped", "not run", "not selected", "running"]

FAILURES: Final = ("failed", "timed out")
_LONGEST_REASON: Final = 1000


def utc_now() -> str:
    return time.strftime("%Y-%m-%d %H:%M:%S UTC", time.gmtime())


class Options(Struct, frozen=True):
    session: str
    choice: SeriesChoice = SeriesChoice()
    features: str | None = None  # as `--features` has them
    names: tuple[str, ...] = ()
    by_hand: bool = False
    strict: bool = True
    timeout_s: float = 120
    retries: int = 0
    fix_version: str = ""  # the BeginString that the client must use, if any
    tester: str = ""

    def differences(self, other: "Options") -> list[str]:
        """Those that would change what a resumed run's report says of its earlier cases."""
        names = {"session": "session", "choice": "series", "features": "--features"}
        names |= {"names": "--case", "by_hand": "--by-hand", "strict": "--lenient"}
        return [name for key, name in names.items() if getattr(self, key) != getattr(other, key)]


class Line(Struct):
    """One FIX message of a case."""

    is_inbound: bool
    fix: str
    mark: str = ""  # why a reader should look at it


class Waiver(Struct):
    check: str
    reason: str
    time: str


class Result(Struct):
    name: str
    title: str
    verdict: Verdict = "not run"
    reason: str = ""
    is_in_scope: bool = True  # False if it needs a feature or a series that was not offered
    seconds: float = 0.0
    ended: str = ""
    messages: list[Line] = []
    findings: list[str] = []
    notes: list[str] = []
    waivers: list[Waiver] = []
    earlier: list[str] = []  # what came of each earlier try

    def reopen(self) -> None:
        """Make it ready for another try."""
        if self.verdict in ("passed", "skipped", *FAILURES):
            self.earlier.append(f"{self.ended}: {self.verdict}. {self.reason}".strip())
        self.verdict, self.reason, self.is_in_scope, self.seconds = "not run", "", True, 0.0
        self.messages, self.findings, self.notes, self.waivers = [], [], [], []


class Exploration(Struct):
    cases: int
    seed: int
    shrunk_case: str = ""  # as a plan file


class Record(Struct):
    options: Options
    plan_files: dict[str, str]  # the SHA-256 of each
    results: list[Result]
    features: dict[str, bool] = {}  # whether each was offered
    exploration: Exploration | None = None
    product_versions: list[str] = []
    fix_versions: list[str] = []
    sittings: list[tuple[str, str]] = []  # when each began and ended
    stopped: str = ""  # why the latest ended early
    began_ns: int = msgspec.field(default_factory=time.time_ns)

    @property
    def total(self) -> int:
        return self.exploration.cases if self.exploration else len(self.results)

    @property
    def offered(self) -> set[str]:
        return {feature for feature, is_offered in self.features.items() if is_offered}

    def count(self, *verdicts: Verdict) -> int:
        return sum(result.verdict in verdicts for result in self.results)

    @property
    def verdict(self) -> Literal["passed", "failed", "partial"]:
        if self.count(*FAILURES):
            return "failed"
        out_of_scope = sum(not result.is_in_scope for result in self.results)
        return "passed" if self.count("passed") + out_of_scope == self.total else "partial"

    @property
    def headline(self) -> str:
        """The verdict and what it covers. It holds the word for no other verdict."""
        verdict = self.verdict
        number = self.count(*FAILURES) if verdict == "failed" else self.count("passed")
        text = f"{verdict}: {number:,} of {self.total:,}"
        text += " explored cases" if self.exploration else " cases"
        if verdict == "passed" and number < self.total:
            text += ", for the features offered"
        if waivers := sum(len(result.waivers) for result in self.results):
            text += f", with {waivers} {'waiver' if waivers == 1 else 'waivers'}"
        return text

    @property
    def summary(self) -> str:
        counts = Counter(result.verdict for result in self.results)
        counts["not run"] += self.total - len(self.results)
        return ", ".join(f"{count} {verdict}" for verdict, count in (+counts).most_common())

    @property
    def every_selected_case_passed(self) -> bool:
        return self.count("passed", "not selected") == self.total

    def progress(self, is_running: bool) -> dict[str, object]:
        """What the console shows. Of an exploration, only the latest cases."""
        cases = [
            {
                "name": result.name,
                "title": result.title,
                "verdict": result.verdict,
                "reason": result.reason[:_LONGEST_REASON],
                "waivers": len(result.waivers),
                "earlier_tries": len(result.earlier),
            }
            for result in (self.results[-20:] if self.exploration else self.results)
        ]
        return {
            "session": self.options.session,
            "began": self.began_ns,
            "running": is_running,
            "by_hand": self.options.by_hand,
            "exploring": self.exploration is not None,
            "verdict": self.verdict,
            "headline": self.headline,
            "stopped": self.stopped,
            "cases": cases,
        }

    def save(self, path: Path) -> None:
        draft = path.with_name(f"{path.name}.tmp")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(msgspec.json.encode(self))
            draft.replace(path)
        except OSError as error:
            raise UsageError(f"{path}: cannot be written: {error.strerror}") from None

    @classmethod
    def load(cls, path: Path) -> "Record":
        try:
            record = msgspec.json.decode(path.read_bytes(), type=cls)
        except OSError as error:
            raise UsageError(f"{path}: cannot be read: {error.strerror}") from None
        except (msgspec.DecodeError, UnicodeError) as error:
            raise UsageError(f"{path}: is not a saved certification run: {error}") from None
        for result in record.results:
            if result.verdict == "running":
                result.reopen()
        return record
