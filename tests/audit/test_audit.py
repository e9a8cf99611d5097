"""A short audit, and proof that the auditor sees what it is there to see."""

import ast
from collections import Counter
from itertools import count, islice

import pytest
from rule515.engine.book.order import Order

from rule515.engine.book import ledger
from rule515.engine.matching import allocation, handling, managed, timed
from rule515.engine.model import prices
from rule515.engine.model.commands import Amend
from rule515.engine.requests import orders
from rule515.gateway.tools.scenarios import referee
from rule515.gateway.tools.scenarios.engine_stage import EngineStage
from rule515.gateway.tools.scenarios.reading.lines import parse
from rule515.gateway.tools.scenarios.write import write
from tests.audit.driver import episode
from tests.audit.mechanisms import MECHANISMS
from tests.audit.shrink import as_scenario
from tests.support import ROOT

HARD_SEEDS = (181, 192, 101_632, 102_627, 103_332)  # rare mechanisms, and rare orders of events


def test_the_auditor_finds_nothing_and_every_mechanism_fires():
    codes = Counter()
    for seed in (*range(120), *HARD_SEEDS):
        run, finding = episode(seed, 250)
        assert finding is None, as_scenario(run, finding)
        codes += run.codes()
    assert [name for name, code in MECHANISMS.items() if not codes[code]] == []


def test_the_same_seed_gives_the_same_events():
    assert episode(7, 250)[0].played == episode(7, 250)[0].played != episode(8, 250)[0].played


def test_the_auditor_takes_only_vocabulary_from_the_engine():
    imported = {
        node.module
        for path in (ROOT / "tests/audit/auditor").glob("*.py")
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("rule515.")
    }
    plain_data = ("commands", "events", "vocabulary", "settings", "reasons")
    assert imported == {f"rule515.engine.model.{name}" for name in plain_data}


@pytest.mark.parametrize("seed", [4, 9, 155, 163, 197, 221, 290])
def test_any_run_can_be_written_as_a_scenario_that_passes(seed):
    run, _ = episode(seed, 250)
    # The simulator busts one party's fill, and a scenario can only bust both.
    commands = [
        (time_ns, command) for time_ns, command, _ in run.played if type(command) is not Amend
    ]
    scenario = parse(write(commands, "A run", run.classes))
    assert "\n".join(map(str, referee.mismatches(scenario, EngineStage()))) == ""


def protection_one_cent_too_wide(patch):
    protect = orders.protect

    def wider(order):
        reason = protect(order)
        order.protection = order.protection and order.protection + order.side
        return reason

    patch(orders, "protect", wider)


def ioc_orders_trade_through(patch):
    reach = Order.reach.fget
    patch(
        Order, "reach", property(lambda o: o.bound if o.terms.time_in_force == "ioc" else reach(o))
    )


def managed_orders_shown_at_the_away_price(patch):
    def manage(ledger, order, away):
        ledger.rest(order, away, away, managed.codes.MANAGED(away, away), managed=True)

    patch(handling, "manage", manage)


def customers_share_pro_rata(patch):
    start = Order.__init__

    def without_priority(order, *arguments):
        start(order, *arguments)
        order.is_customer = False

    patch(Order, "__init__", without_priority)


def pro_rata_goes_by_time(patch):
    def by_time(sizes, contracts, code, unlisted=0):
        return allocation.in_turn(sizes, contracts, allocation.codes.TIME_PRIORITY)

    patch(allocation, "pro_rata", by_time)


def a_fill_is_counted_twice(patch):
    fill, fills = ledger.Ledger.fill, count()

    def miscount(self, order, what, reason):
        order.filled += what.size * (next(fills) % 50 == 49)
        fill(self, order, what, reason)

    patch(ledger.Ledger, "fill", miscount)


def timers_run_long(patch):
    patch(timed, "NS_PER_MS", timed.NS_PER_MS + 1000)


def increments_widen_late(patch):
    patch(prices, "WIDER_FROM", 400)


@pytest.mark.parametrize(
    ("plant", "kinds"),
    [
        (protection_one_cent_too_wide, {"protection"}),
        (ioc_orders_trade_through, {"trade-through"}),
        (managed_orders_shown_at_the_away_price, {"locked away"}),
        (customers_share_pro_rata, {"allocation", "customers first"}),
        (pro_rata_goes_by_time, {"allocation"}),
        (a_fill_is_counted_twice, {"conservation"}),
        (timers_run_long, {"timer"}),
        (increments_widen_late, {"display", "managed interest", "protection"}),
    ],
)
def test_a_planted_bug_is_caught_and_shrunk_to_a_scenario(monkeypatch, plant, kinds):
    plant(monkeypatch.setattr)
    failures = (found for seed in range(60) if (found := episode(seed, 250))[1])
    run, finding = next(found for found in islice(failures, 10) if found[1].check in kinds)
    text = as_scenario(run, finding)
    assert text.startswith(f"# {finding.check}: ")
    assert len(parse(text).steps) < len(run.steps) + 2
