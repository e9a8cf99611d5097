"""The loop polls only for a client that has shown itself quick, and only while that is of use."""

import asyncio

import pytest

from rule515.gateway.fix.session import lockstep
from rule515.gateway.fix.session.lockstep import LONGEST_REST, MOMENT_NS, Lockstep

QUICK_NS = MOMENT_NS - 1


class Client:
    """Its clock stands still between requests, and each poll reads it."""

    def __init__(self, monkeypatch):
        self.lockstep, self.now_ns, self.polls = Lockstep(), 10**9, 0
        monkeypatch.setattr(lockstep, "perf_counter_ns", self.read_clock)

    def read_clock(self):
        self.polls += 1
        return self.now_ns

    async def ask(self, after_ns):
        """Returns whether the loop polls after the answer."""
        self.now_ns += after_ns
        await asyncio.sleep(0)
        self.lockstep.note_answer(self.now_ns, self.now_ns)
        before = self.polls
        await asyncio.sleep(0)
        return self.polls > before

    async def answers_until_polling(self):
        answers = 0
        while not await self.ask(QUICK_NS):
            answers += 1
        return answers


@pytest.fixture
async def client(monkeypatch):
    client = Client(monkeypatch)
    assert not await client.ask(0)
    yield client
    await client.ask(MOMENT_NS)


async def test_a_slow_client_causes_no_polling(client):
    for _ in range(20):
        await client.ask(MOMENT_NS)
    assert client.polls == 0


async def test_polling_lasts_as_long_as_the_client_is_quick(client):
    assert all([await client.ask(QUICK_NS) for _ in range(20)])
    assert not await client.ask(MOMENT_NS)


async def test_polls_in_vain_bring_longer_rests_and_useful_ones_shorter(client):
    rests = []
    for _ in range(13):
        rests.append(await client.answers_until_polling())
        await client.ask(MOMENT_NS)  # the first answer of the rest
    assert rests == [0, 0, 2, 6, 14, 30, 62, 126, 254, 510, 1022, *[LONGEST_REST - 1] * 2]
    await client.answers_until_polling()
    assert all([await client.ask(QUICK_NS) for _ in range(11)])
    await client.ask(MOMENT_NS)
    assert await client.answers_until_polling() == 0
