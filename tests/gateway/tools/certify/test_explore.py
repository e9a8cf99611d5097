"""Exploration: its cases, its shrinker, and the bugs that it finds in real clients."""

import sys

import pytest

from rule515.gateway.tools.certify.explore.draft import Draft
from rule515.gateway.tools.certify.explore.generator import generate
from rule515.gateway.tools.certify.explore.shrink import shrink
from rule515.gateway.tools.certify.plan import load_plan, read_plan
from rule515.gateway.tools.scenarios import referee
from rule515.gateway.tools.scenarios.engine_stage import EngineStage
from tests.support import IS_PREBUILT, ROOT, rule515

needs_official_quickfix = pytest.mark.skipif(
    IS_PREBUILT, reason="quickfix-tls does not log on again after a Logout"
)
EXAMPLE = f"{sys.executable} {ROOT}/examples/quickfix_client/client.py"


def texts(seed, count, features):
    return [generate(seed, n, features).case("a", "A").text for n in range(1, count + 1)]


def test_a_seed_repeats_exactly_in_any_process():
    def listed(seed, hash_seed):
        flags = "--list", "--explore", 30, "--seed", seed
        return rule515("certify", *flags, env={"PYTHONHASHSEED": hash_seed}).stdout

    assert listed(7, "1") == listed(7, "2") != listed(8, "1")
    assert listed(7, "1").count("\ncase explore/7-") == 29


def test_cases_hold_on_the_engine_and_have_every_kind_of_step():
    features = load_plan("default").features
    drafts = [generate(1, number, features) for number in range(1, 201)]
    cases = [draft.case("a", "A") for draft in drafts]
    for scenario in (case.scenario() for case in cases):
        assert scenario.client_orders
        assert referee.mismatches(scenario, EngineStage(), scenario.client_orders) == []
    whole = "".join(case.text for case in cases)
    wanted = ["client replace", "client cancel", "fault hold", "quote LMM1", "via MKT1", "halt"]
    wanted += ["expect bust", "expect correction", "drop", "repeat", "disconnect", "cancel-reject"]
    wanted += ["legging on", "in S auction", "client prime", "RISK_", "KILL_SWITCH", "expire"]
    assert [words for words in wanted if words not in whole] == []


def test_features_that_are_not_offered_are_left_out():
    whole = "".join(texts(1, 100, ()))
    unwanted = ("replace", "bust", "correct", "ioc", "gtc", "market", "status", "mass-cancel")
    assert [word for word in unwanted if word in whole] == []


def test_a_draft_leaves_out_steps_that_no_client_could_follow():
    order, fill = "client order O1 buy 5 @ 1.00", "order C sell 5 @ 1.00"
    steps = ["client cancel O1", "client logon", order, "fault bust O1 fill 1", fill]
    draft = Draft([*steps, "client cancel O1", "client fault disconnect", "client mass-cancel"])
    assert draft.case("a", "A").text.splitlines()[1:] == [
        order,
        fill,
        "  expect fill O1 5 @ 1.00",
        "client fault disconnect",
        "client logon",
    ]


def test_the_shrinker_drops_steps_that_can_only_go_together():
    def failing(steps):
        return steps if 3 in steps and 8 in steps and (1 in steps) == (6 in steps) else None

    assert shrink(range(10), failing) == [3, 8]


@needs_official_quickfix
def test_the_example_client_survives(certify, tmp_path):
    flags = "--series=QQQ270618C00500000", "--series=QQQ270618P00450000", "--features=all,optional"
    status, cases = certify(EXAMPLE, "--explore", 20, "--seed", 3, *flags)
    assert (status, len(cases), set(cases.values())) == (0, 20, {""})
    assert "passed: 20 of 20 explored cases</h1>" in (tmp_path / "out.html").read_text()


@needs_official_quickfix
@pytest.mark.parametrize(
    ("bug", "seed", "why"),
    [
        ("CountsARepeatedBustTwice", 1, "filled is"),
        ("ForgetsTheExecIdOfACorrection", 159, "is wrong"),
        ("DropsResentReportsThatAreNotFills", 1, " is "),
        ("KeepsOnlyTheFirstNewClOrdId", 24, "ClOrdID is"),
        ("IgnoresABustOnceTheOrderHasEnded", 1, "is wrong"),
        ("CrashesAtASecondBust", 189, "exited with status 3"),
    ],
)
def test_it_finds_a_bug_that_the_plan_does_not_and_writes_a_short_case(
    certify, tmp_path, bug, seed, why
):
    """Most of the seeds are chosen to meet the bug early, which keeps the test short."""
    status, cases = certify(bug, "--explore", 200, "--seed", seed)
    ((name, reason),) = [each for each in cases.items() if each[1]]
    assert (status, why in reason) == (1, True), reason
    plan = f"{name.replace('/', '-')}.plan"
    (case,) = read_plan(plan, tmp_path)
    assert len(case.scenario().steps) <= 8
    if bug == "CountsARepeatedBustTwice":  # one rerun shows that such a file reproduces it
        status, again = certify(bug, "--plan", plan)
        assert (status, why in again[name]) == (1, True)
