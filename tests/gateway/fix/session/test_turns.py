"""A turn is cut to end about when the next timer is due."""

import pytest

from rule515.engine.model import commands as c
from rule515.engine.model.events import Trade
from rule515.engine.model.vocabulary import BUY
from rule515.gateway.fix.session.turns import FEWEST_FRAMES, MOST_FRAMES, Turns
from tests.gateway.market.traffic import venue
from tests.support import SERIES

MS = 1_000_000


def after_turns_at(frame_ns):
    turns = Turns()
    for _ in range(200):
        turns.note(50, 50 * frame_ns)
    return turns


@pytest.mark.parametrize(("frame_ns", "fitting"), [(60_000, 16), (300_000, 3), (2 * MS, 0)])
def test_a_slower_client_gets_fewer_frames_before_a_timer(frame_ns, fitting):
    assert after_turns_at(frame_ns).further_frames(MS) == fitting


def test_a_turn_has_bounds():
    turns = after_turns_at(10_000)
    assert turns.further_frames(2**63) == MOST_FRAMES - FEWEST_FRAMES
    assert turns.further_frames(0) == turns.further_frames(-5 * MS) == 0


def test_costly_frames_get_short_turns_with_no_timer_in_sight():
    assert after_turns_at(2 * MS).further_frames(2**63) == 2


def test_turns_that_only_waited_are_not_counted():
    turns = after_turns_at(60_000)
    for _ in range(10_000):
        turns.note(0, MS)
    assert turns.further_frames(MS) == 16


async def test_a_timer_that_falls_due_during_a_turn_ends_in_its_record(tmp_path):
    with venue(tmp_path, market="empty") as at:
        task, batches = at.task, []
        await at.send(c.Quote("", "PLMM", "1", SERIES, c.Market(0, 0, 110, 1)))
        await at.send(c.Quote("", "LMM1", "2", SERIES, c.Market(0, 0, 111, 1)))
        await at.order(SERIES, BUY, 2, 111)  # takes the first, and pauses for 20 ms
        task.listen(batches.append)
        for wait_ms in (19, 1):
            with task.batch():
                task.take([at.terms(SERIES, BUY, 1, 100)])
                task.skip(wait_ms * MS)
                assert (task.ns_to_timer > 1000 * MS) == (wait_ms == 19)  # the clock is manual
                task.end_due_timers()
    events = [[event for applied in batch for event in applied.events] for batch in batches]
    assert [[e.price for e in each if type(e) is Trade] for each in events] == [[], [111]]
