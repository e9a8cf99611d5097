"""Each row of the rules page names a scenario, and the code that shows it reaches the paragraph."""

import re
from functools import cache

import pytest

from rule515.engine.model.events import Trade
from rule515.gateway.tools.scenarios import library, referee
from rule515.gateway.tools.scenarios.engine_stage import EngineStage
from tests.support import ROOT

PAGE = (ROOT / "docs/rules.md").read_text()
TABLES = re.findall(
    r"\| Rule \| What rule515 does \| Basis \| Scenario \|\n\|[-|]+\n((?:\|.*\n)+)", PAGE
)
ROWS = [
    [cell.strip() for cell in row.split("|")[1:-1]]
    for table in TABLES
    for row in table.splitlines()
]


@cache
def reached(name):
    """The reason codes and trade conditions that a scenario brings about."""
    (entry,) = library.find([name])
    stage, found = EngineStage(), set()
    for played in referee.play(entry.load(), stage):
        assert played.mismatches == []
        found |= {event.reason.code for event in stage.events if hasattr(event, "reason")}
        found |= {event.condition for event in stage.events if type(event) is Trade}
    return found


@pytest.mark.parametrize("row", ROWS, ids=[row[0] for row in ROWS])
def test_the_paragraph_has_a_scenario_that_reaches_it(row):
    _, _, basis, proof = row
    assert set(basis.split(", ")) <= {"filing", "notice", "assumed"}
    name, code = re.fullmatch(r"`([\w/-]+)` (\w+)", proof).groups()
    assert code in reached(name)


def test_no_row_escapes_the_test_above():
    assert len(ROWS) == len(re.findall(r"\| (?:filing|notice|assumed)[a-z, ]* \|", PAGE)) > 80
