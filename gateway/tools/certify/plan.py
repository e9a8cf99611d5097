"""A plan file: scenarios, each under a `case` line, that say which features they need."""

import re
from pathlib import Path
from typing import Final, NamedTuple

from rule515.gateway.common.errors import UsageError, quoted
from rule515.gateway.common.resources import data_path
from rule515.gateway.common.textfile import read_text
from rule515.gateway.tools.scenarios.reading.lines import parse
from rule515.gateway.tools.scenarios.script import STAND_IN_SESSION, Scenario

BUILT_IN: Final = "default"
MOST_INCLUDES: Final = 8
_DIRECTIVE: Final = re.compile(r"\s*(case|needs|include)\s+([^#]*?)\s*(#.*)?", re.IGNORECASE)


class Case(NamedTuple):
    name: str
    needs: frozenset[str]
    path: str
    line: int
    text: str

    def scenario(self, session: str = STAND_IN_SESSION, number: int = 0) -> Scenario:
        """Each number gives a series of its own. Lines keep their places in the plan."""
        series = f"series XYZ300621C{(100 + number) * 1000:08d}"
        return parse("\n" * (self.line - 1) + f"{series}\n{self.text}", self.path, client=session)


def read_plan(name: str, beside: Path = Path(), depth: int = 0) -> list[Case]:
    """A later case takes the place of an earlier one of the same name."""
    path = data_path("config", "plans", "default.plan") if name == BUILT_IN else beside / name
    if depth > MOST_INCLUDES:
        raise UsageError(f"{path}: plans include each other more than {MOST_INCLUDES} deep")
    label = "default.plan" if name == BUILT_IN else str(path)
    cases: dict[str, Case] = {}
    current = ""
    for number, line in enumerate(read_text(path).split("\n"), 1):
        directive = _DIRECTIVE.fullmatch(line)
        word, rest = (directive[1].lower(), directive[2]) if directive else ("", "")
        if word == "include":
            cases |= {case.name: case for case in read_plan(rest, path.parent, depth + 1)}
            current = ""
        elif word == "case":
            if not re.fullmatch(r"[\w./-]{1,80}", rest):
                raise UsageError(f"{label}:{number}: {quoted(rest)} is not a name such as my/case")
            current = rest.lower()
            cases[current] = Case(current, frozenset(), label, number, "")
        elif current:
            case = cases[current]
            needs = case.needs | set(rest.lower().replace(",", " ").split())
            cases[current] = case._replace(
                needs=needs, text=case.text + ("" if word else line) + "\n"
            )
        elif line.strip() and not line.lstrip().startswith("#"):
            raise UsageError(f"{label}:{number}: expected `case NAME` or `include FILE`")
    if not cases:
        raise UsageError(f"{label}: there are no cases in it")
    for case in cases.values():
        case.scenario()
    return list(cases.values())
