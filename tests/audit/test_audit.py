"""A short audit, and proof that the auditor sees what it is there to see."""

import ast
from collections import Counter
from itertools import islice

import pytest

from rule515.engine.model.commands import Amend
from rule515.gateway.tools.scenarios import referee
from rule515.gateway.tools.scenarios.engine_stage import EngineStage
from rule515.gateway.tools.scenarios.reading.lines import parse
from rule515.gateway.tools.scenarios.write import write
from tests.audit.driver import episode
from tests.audit.mechanisms import OPT_IN, mechanisms
from tests.audit.planted import BUGS
from tests.audit.shrink import as_scenario
from tests.support import ROOT

HARD_SEEDS = (
    75,
    686,
    1224,
    2834,
    4205,
    5508,
    20_265,
    23_086,
    23_250,
    24_187,
    1_000_151,
)  # rare meetings


def codes_of_clean_runs(seeds, plain):
    codes = Counter()
    for seed in seeds:
        run, finding = episode(seed, plain=plain)
        assert finding is None, as_scenario(run, finding)
        codes += run.codes()
    return codes


def test_the_auditor_finds_nothing_and_every_mechanism_fires():
    codes = codes_of_clean_runs((*range(60), *HARD_SEEDS), plain=False)
    assert [name for name, code in mechanisms(plain=False).items() if not codes[code]] == []


def test_nothing_opt_in_happens_in_a_plain_run():
    codes = codes_of_clean_runs(range(9), plain=True)
    assert codes["complex"] > 0
    assert [name for name, code in OPT_IN.items() if codes[code]] == []


@pytest.mark.parametrize("seed", [6499, 103352, 103434, 207945])
def test_an_episode_that_once_showed_a_fault_is_clean(seed):
    assert episode(seed)[1] is None


def test_the_same_seed_gives_the_same_events():
    assert episode(7)[0].played == episode(7)[0].played != episode(8)[0].played


def test_the_auditor_takes_only_vocabulary_from_the_engine():
    imported = {
        f"{node.module}.{name.name}" if node.module == "rule515.engine.model" else node.module
        for path in (ROOT / "tests/audit/auditor").glob("*.py")
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("rule515.")
        for name in node.names
    }
    plain_data = ("commands", "events", "vocabulary", "settings", "reasons")
    assert imported == {f"rule515.engine.model.{name}" for name in plain_data}


@pytest.mark.parametrize("seed", [4, 9, 155, 163, 197, 221, 290])
def test_any_run_can_be_written_as_a_scenario_that_passes(seed):
    run, _ = episode(seed)
    # The simulator busts one party's fill, and a scenario can only bust both.
    commands = [
        (time_ns, command) for time_ns, command, _ in run.played if type(command) is not Amend
    ]
    scenario = parse(write(commands, "A run", run.classes))
    assert "\n".join(map(str, referee.mismatches(scenario, EngineStage()))) == ""


@pytest.mark.parametrize("bug", BUGS, ids=lambda bug: bug.plant.__name__)
def test_a_planted_bug_is_caught_and_shrunk_to_a_scenario(monkeypatch, bug):
    bug.plant(monkeypatch.setattr)
    runs = (episode(seed) for seed in (bug.seed, *range(300)))
    failures = islice((found for found in runs if found[1]), 20)
    run, finding = next(found for found in failures if found[1].check in bug.findings)
    text = as_scenario(run, finding)
    assert text.startswith(f"# {finding.check}: ")
    assert len(parse(text).steps) < len(run.steps) + 2
