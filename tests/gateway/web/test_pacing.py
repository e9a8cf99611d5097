"""No route holds the loop: each long one gives it back, or does its reading in a thread.

The routes run in this process, with turns of no length, and the test counts turns of the loop.
"""

import asyncio
import threading

import httpx
import pytest

from rule515.engine.model.commands import ListSeries, NewOrder
from rule515.engine.model.vocabulary import BUY, SELL
from rule515.gateway.app.runtime import Runtime
from rule515.gateway.journal import History
from rule515.gateway.settings import Settings
from rule515.gateway.settings.model import FeedSettings, FixSettings, HttpSettings
from rule515.gateway.web import pacing
from rule515.gateway.web.app import web_app
from rule515.gateway.web.control import exchange
from tests.support import SERIES

MANY = 200
CHAIN = "series\n" + "\n".join(f"XYZ300118C{strike:05d}000" for strike in range(1, MANY + 1))


@pytest.fixture
async def runtime(tmp_path, monkeypatch):
    monkeypatch.setattr(pacing, "TURN_S", -1)
    settings = Settings(
        data_dir=tmp_path,
        clock="manual",
        market="empty",
        fix=FixSettings(port=0),
        http=HttpSettings(port=0),
        feed=FeedSettings(enabled=False),
    )
    async with Runtime(settings) as runtime:
        for number in range(MANY):
            await runtime.task.call(NewOrder("MM1", "MM1", f"S{number}", SERIES, SELL, 1, 100))
        yield runtime


@pytest.fixture
async def http(runtime):
    transport = httpx.ASGITransport(web_app(runtime, runtime.access))
    async with httpx.AsyncClient(transport=transport, base_url="http://localhost") as http:
        yield http


async def test_a_long_list_lets_the_loop_turn_after_each_item(http):
    for path, items in [
        ("/api/orders", len),
        ("/api/messages?decode=true", lambda answer: len(answer["messages"])),
        ("/api/console/orders?search=nothing", lambda answer: MANY - len(answer)),
    ]:
        call, turns = asyncio.create_task(http.get(path)), 0
        while not call.done():
            turns += 1
            await asyncio.sleep(0)
        assert turns > items(call.result().json()) == MANY, path


async def test_the_loop_turns_between_the_rows_of_a_file(runtime, http):
    call = asyncio.create_task(http.post("/api/csv/series", content=CHAIN))
    counts = set()
    while not call.done():
        counts.add(runtime.tally.commands.get(ListSeries, 0))
        await asyncio.sleep(0)
    assert counts >= set(range(1, MANY))


async def test_files_and_the_journal_are_read_in_a_thread(runtime, http, monkeypatch):
    threads = {}

    def watch(owner, name):
        def watched(*arguments):
            threads.setdefault(name, set()).add(threading.current_thread())
            return original(*arguments)

        original = getattr(owner, name)
        monkeypatch.setattr(owner, name, watched)

    for name in ("about", "about_trade", "tops", "order_ids"):
        watch(History, name)
    watch(exchange, "read_series")
    sweep = await runtime.task.call(NewOrder("MM2", "MM2", "B", SERIES, BUY, MANY, 100))
    await http.post("/api/csv/series", content=CHAIN)
    await http.get("/api/orders?cl_ord_id=B")
    told = (await http.get(f"/api/orders/{sweep[0].order_id}")).json()
    bust = f"/api/orders/{told['order_id']}/fills/{told['history'][-1]['exec_id']}/bust"
    twice = await asyncio.gather(http.post(bust), http.post(bust))
    assert sorted(answer.status_code for answer in twice) == [200, 409]
    assert len(threads) == 5
    assert threading.main_thread() not in set().union(*threads.values())


async def test_a_search_finds_an_order_that_the_latest_rows_have_lost(runtime, http):
    latest = (await http.get("/api/console", params={"series": SERIES})).json()["orders"]
    assert [row["cl_ord_id"] for row in latest] == [f"S{n}" for n in range(199, 99, -1)]
    found = (await http.get("/api/console/orders?search=s0&status=open")).json()
    assert [row["cl_ord_id"] for row in found] == ["S0"]
