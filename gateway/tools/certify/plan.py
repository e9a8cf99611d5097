"""A plan file: scenarios, each under a `case` line, that say which features they need."""

import hashlib
import re
from pathlib import Path
from typing import Final, NamedTuple

from rule515.gateway.common.errors import UsageError, quoted
from rule515.gateway.common.resources import data_path
from rule515.gateway.common.textfile import read_text
from rule515.gateway.tools.certify.series import SeriesChoice
from rule515.gateway.tools.scenarios.reading.lines import parse
from rule515.gateway.tools.scenarios.script import CLIENT_SESSION, PUBLIC, Outcome, Scenario

BUILT_IN: Final = "default"
MOST_INCLUDES: Final = 8
_DIRECTIVE: Final = re.compile(
    r"\s*(case|needs|include|optional)\s+([^#]*?)\s*(#.*)?", re.IGNORECASE
)


class Case(NamedTuple):
    name: str
    needs: frozenset[str]
    path: str
    line: int
    text: str

    def scenario(
        self, session: str = CLIENT_SESSION, number: int = 0, choice: SeriesChoice | None = None
    ) -> Scenario:
        """With no `choice`, each number gives a series of its own. Lines keep their numbers."""
        text = (choice or SeriesChoice()).placed(self.text, number)
        return parse("\n" * (self.line - 1) + text, self.path, client=session)


class Plan(NamedTuple):
    cases: dict[str, Case]
    files: dict[str, str]  # the SHA-256 of each
    optional: set[str]  # features that are tested only when they are offered by name

    @property
    def needs_feed(self) -> bool:
        """Whether a case expects a trade or a broadcast, which only the feed shows."""
        steps = (step for case in self.cases.values() for step in case.scenario().steps)
        expected = (check.expectation for step in steps for check in step.checks)
        return any(isinstance(each, Outcome) and each.kind in PUBLIC for each in expected)

    @property
    def features(self) -> set[str]:
        return {feature for case in self.cases.values() for feature in case.needs}


def load_plan(name: str, beside: Path = Path()) -> Plan:
    """A later case takes the place of an earlier one of the same name."""
    plan = Plan({}, {}, set())
    _read(plan, name, beside, 0)
    for case in plan.cases.values():
        case.scenario()
    return plan


def read_plan(name: str, beside: Path = Path()) -> list[Case]:
    return list(load_plan(name, beside).cases.values())


def _read(plan: Plan, name: str, beside: Path, depth: int) -> None:
    path = data_path("config", "plans", "default.plan") if name == BUILT_IN else beside / name
    if depth > MOST_INCLUDES:
        raise UsageError(f"{path}: plans include each other more than {MOST_INCLUDES} deep")
    label, text = "default.plan" if name == BUILT_IN else str(path), read_text(path)
    # A pipe cannot be read twice.
    content = path.read_bytes() if path.is_file() else text.encode()
    plan.files[label] = hashlib.sha256(content).hexdigest()
    cases, current = plan.cases, ""
    for number, line in enumerate(text.split("\n"), 1):
        directive = _DIRECTIVE.fullmatch(line)
        word, rest = (directive[1].lower(), directive[2]) if directive else ("", "")
        features = set(rest.lower().replace(",", " ").split())
        if word == "include":
            _read(plan, rest, path.parent, depth + 1)
            current = ""
        elif word == "optional":
            plan.optional.update(features)
            current = ""
        elif word == "case":
            if not re.fullmatch(r"[\w./-]{1,80}", rest):
                raise UsageError(f"{label}:{number}: {quoted(rest)} is not a name such as my/case")
            current = rest.lower()
            cases[current] = Case(current, frozenset(), label, number, "")
        elif current:
            case = cases[current]
            more = "" if word else line
            cases[current] = case._replace(needs=case.needs | features, text=f"{case.text}{more}\n")
        elif line.strip() and not line.lstrip().startswith("#"):
            raise UsageError(f"{label}:{number}: expected `case NAME` or `include FILE`")
    if not cases:
        raise UsageError(f"{label}: there are no cases in it")
