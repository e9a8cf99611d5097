"""A sweep in many steps, with other commands between them, trades as one done at once does."""

from collections import defaultdict

import pytest
from msgspec.structs import astuple

from rule515.engine.book import sweeps
from rule515.engine.model.commands import SetRisk, SetState
from rule515.engine.model.events import Trade
from tests.audit.driver import Twin, episode
from tests.audit.steps import apply_whole


def is_comparable(command):
    """An opening in steps is later in time, and orders yet to be cancelled count toward limits."""
    return type(command) not in (SetState, SetRisk)


def trades_by_series(events):
    found = defaultdict(list)
    for event in events:
        if type(event) is Trade:
            found[event.series].append(astuple(event)[3:])
    return found


@pytest.mark.parametrize("seed", range(2, 60, 3))
def test_the_trades_are_the_same(monkeypatch, seed):
    run, _ = episode(seed)
    played = [(now_ns, command) for now_ns, command, _ in run.played if is_comparable(command)]
    whole, stepped = Twin(run.classes), Twin(run.classes)
    expected = [e for now_ns, each in played for e in apply_whole(whole.exchange, each, now_ns)]
    monkeypatch.setattr(sweeps, "STEP", 1)
    events = []
    for number, (now_ns, command) in enumerate(played):
        events += stepped.exchange.apply(command, now_ns)
        if stepped.exchange.is_sweeping and number % 10 == 0:
            stepped.restart("snapshot")
    assert trades_by_series(events) == trades_by_series(expected)
