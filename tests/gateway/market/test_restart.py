"""The demo market, CSV quotes and the background flow are after a restart as they were before."""

import pytest

from rule515.engine import views
from rule515.engine.model import commands as c
from rule515.engine.model.vocabulary import BUY, TradingState
from rule515.gateway.market import flow
from rule515.gateway.market.demo import FIRST_SERIES
from rule515.gateway.settings import BackgroundSettings
from tests.gateway.market.traffic import series, venue
from tests.support import SERIES, ask, order


def books(at):
    exchange = at.task.exchange
    return [views.series_view(exchange, name) for name in views.series_names(exchange)]


def flow_orders(at):
    orders = views.open_orders(at.task.exchange, "", 10_000)
    return {each.terms.cl_ord_id for each in orders if each.terms.mpid == flow.MPID}


@pytest.mark.parametrize(
    "command",
    [
        c.AwayQuotes(FIRST_SERIES, (("MKT1", c.Market(90, 5, 130, 5)),)),
        c.CancelQuotes("", "LMM1", "api", FIRST_SERIES),
        c.Tick(),
    ],
)
async def test_the_demo_market_comes_back_as_it_was(tmp_path, command):
    with venue(tmp_path, market="demo") as at:
        await at.send(command)
        await at.order(FIRST_SERIES, BUY, 15, 110)
        before = books(at)
    with venue(tmp_path, market="demo") as at:
        assert (books(at), at.applied) == (before, [])


async def test_the_demo_market_is_still_refilled_after_a_halt_and_a_restart(tmp_path):
    with venue(tmp_path, market="demo") as at:
        await at.send(c.SetState("XYZ", TradingState.HALTED))
    with venue(tmp_path, market="demo") as at:
        await at.send(c.SetState("XYZ", TradingState.OPEN))
        assert views.top(at.task.exchange, FIRST_SERIES).mbbo == (100, 10, 110, 10)


def test_a_csv_quote_that_was_routed_away_stays_gone(start_sandbox, connect, tmp_path):
    (tmp_path / "away.csv").write_text(f"series,market,ask,ask_size\n{SERIES},MKT1,1.10,10")
    sandbox = start_sandbox(settings=f"[csv]\naway = '{tmp_path / 'away.csv'}'", feed=False)
    ask(connect(to=sandbox), "D", order(size=15, price="1.10"))
    sandbox.control.advance(100)
    before = sandbox.control.series(SERIES)
    sandbox.kill()
    assert (sandbox.start().control.series(SERIES), before["away"]) == (before, {})


@pytest.mark.parametrize("market", ["empty", "any"])
async def test_the_background_goes_on_and_its_orders_are_its_own_again(tmp_path, market):
    with venue(tmp_path, market=market) as at:
        at.market.background.run(BackgroundSettings(500, 7))
        await at.market.background.advance(900)
        before, resting = books(at), flow_orders(at)
    with venue(tmp_path, market=market) as at:
        assert (books(at), at.market.background.settings) == (before, BackgroundSettings(500, 7))
        await at.market.background.advance(500)
        assert (bool(resting), flow_orders(at) & resting) == (True, set())
    with venue(tmp_path, market=market, background=BackgroundSettings(0, 2)) as at:
        await at.market.background.advance(1000)
        assert (flow_orders(at), at.market.background.flow) == (set(), None)


@pytest.mark.parametrize("market", ["empty", "any"])
async def test_the_background_leaves_no_growing_list_of_ids(tmp_path, monkeypatch, market):
    monkeypatch.setattr(flow, "_ORDERS_REMEMBERED", 300)
    with venue(tmp_path, market=market) as at:
        await at.look(series("XYZ", 50))
        at.market.background.run(BackgroundSettings(1000))
        await at.market.background.advance(400)
        sent = [each.command for each in at.applied if type(each.command) is c.NewOrder]
        known = [views.has_order(at.task.exchange, t.session, t.mpid, t.cl_ord_id) for t in sent]
        assert (any(known[:90]), all(known[-50:])) == (False, True)
