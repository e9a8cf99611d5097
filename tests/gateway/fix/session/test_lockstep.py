"""The loop polls only for a client that has shown itself quick, and only for a moment."""

import asyncio
from itertools import count

import pytest

from rule515.gateway.fix.session import lockstep
from rule515.gateway.fix.session.lockstep import MOMENT_NS, Lockstep

STEP_NS = MOMENT_NS // 10


@pytest.mark.parametrize(("thinking_ns", "polls"), [(MOMENT_NS - 1, 10), (MOMENT_NS, 0)])
async def test_it_polls_for_a_moment_after_answering_a_quick_client(
    monkeypatch, thinking_ns, polls
):
    first_ns, yields = 10**9, []
    second_ns = first_ns + thinking_ns
    monkeypatch.setattr(lockstep, "perf_counter_ns", count(second_ns, STEP_NS).__next__)
    monkeypatch.setattr(lockstep.os, "sched_yield", lambda: yields.append(None))
    client = Lockstep()
    client.note_answer(first_ns, first_ns)
    assert not yields
    client.note_answer(second_ns, second_ns)
    for _ in range(100):
        await asyncio.sleep(0)
    assert len(yields) == polls
