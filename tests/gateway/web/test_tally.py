"""What the tally packs for the console comes back as it was."""

import pytest

from rule515.engine.exchange import Exchange
from rule515.engine.model import commands as c
from rule515.engine.model.events import Report, Trade, WasReset
from rule515.engine.model.vocabulary import BUY, SELL
from rule515.gateway.journal import Applied
from rule515.gateway.web.tally import NbboTick, Tally, TradeTick
from tests.audit.driver import EPISODE, Run
from tests.audit.simulator import Simulator
from tests.support import SERIES


@pytest.mark.parametrize("seed", range(1, 9))
def test_each_orders_last_report_and_every_trade_are_kept(seed):
    simulator, tally = Simulator(seed, plain=False, symmetric=False), Tally()
    run = Run(simulator.world.classes)
    assert not run.play(simulator.steps(run.auditor.ledger, lambda: run.now_ns, EPISODE))
    batch = [Applied(*played) for played in run.played]
    for start in range(0, len(batch), 7):
        tally(batch[start : start + 7])
    events = [event for applied in batch for event in applied.events][::-1]
    events = events[: next((n for n, e in enumerate(events) if type(e) is WasReset), None)]
    assert [*tally.latest_trades()] == [event for event in events if type(event) is Trade]
    assert last_of_each(tally.latest_reports()) == last_of_each(events)


def last_of_each(newest_first):
    reports = {}
    for event in newest_first:
        if type(event) is Report:
            reports.setdefault(event.order_id, event)
    return [*reports.values()]


def test_a_chart_is_the_same_whether_it_was_opened_early_or_late():
    exchange, early, late = Exchange(), Tally(), Tally()
    early.chart(SERIES)
    for n in range(200):
        order = c.NewOrder("A", "A", str(n), SERIES, SELL if n % 2 else BUY, 3, 110)
        batch = [Applied(n, order, exchange.apply(order, n))]
        early(batch)
        late(batch)
    expected = []
    for n in range(0, 200, 2):  # a bid, the trade that takes it, and an empty book
        expected += [NbboTick(SERIES, n, 110, 0), TradeTick(SERIES, n + 1, 110, 3)]
        expected.append(NbboTick(SERIES, n + 1, 0, 0))
    assert [*early.chart(SERIES).latest] == [*late.chart(SERIES).latest] == expected
