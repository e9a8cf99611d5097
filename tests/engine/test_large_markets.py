"""No command does more than a bounded step, and nothing is lost or leaked between the steps."""

import gc
from collections import Counter

import msgspec
import pytest

from rule515.engine import saved, views
from rule515.engine.book.series import Order, Series
from rule515.engine.exchange import Exchange
from rule515.engine.model import commands as c
from rule515.engine.model import events as e
from rule515.engine.model.settings import BUILT_IN_CLASSES, Limits
from rule515.engine.model.vocabulary import BUY, SELL, TimeInForce, TradingState

NAMES = [f"XYZ300118C{strike:05d}000" for strike in range(1, 301)]
DAY_NS = 86_400 * 10**9
MARKET = c.Market(100, 10, 110, 10)


def order(name, series, side=BUY, price=90, **terms):
    return c.NewOrder("S", "S", name, series, side, 5, price, **terms)


def quoted_market():
    exchange = Exchange()
    for name in NAMES:
        exchange.apply(c.Quote("S", "S", "Q", name, MARKET), 0)
        exchange.apply(order(name, name), 0)
    return exchange


def stored(exchange):
    encoded = msgspec.msgpack.encode(saved.changes(exchange))
    return msgspec.msgpack.decode(encoded, type=saved.Saved)


def steps(exchange, command):
    done = [exchange.apply(command, 0)]
    while exchange.is_sweeping:
        assert exchange.next_deadline() == 0
        done.append(exchange.apply(c.Tick(), 0))
    return done


@pytest.mark.parametrize(
    ("command", "reports", "sides_removed"),
    [
        (c.SetState("XYZ", TradingState.HALTED), 0, 600),
        (c.SetState("", TradingState.CLOSED), 300, 600),
        (c.MassCancel("S", "M"), 300, 0),
        (c.MassStatus("S", "M"), 300, 0),
        (c.CancelQuotes("S", "S", "M"), 0, 600),
        (c.Disconnected("S", everything=True), 300, 600),
        (c.Kill("S"), 300, 600),
        (c.ExpireSeries("2030-01-18"), 300, 600),
    ],
)
def test_a_sweep_goes_in_steps_and_resumes_after_a_restart(command, reports, sides_removed):
    expected = steps(quoted_market(), command)
    kinds = Counter(type(event) for events in expected for event in events)
    assert (kinds[e.Report], kinds[e.QuoteRemoved]) == (reports, sides_removed)
    assert max(map(len, expected)) < 520

    exchange, history = quoted_market(), []
    for number, events in enumerate(expected):
        assert exchange.apply(c.Tick() if number else command, 0) == events
        history.append(stored(exchange))
        exchange = saved.restore(BUILT_IN_CLASSES, Limits(), history)
    assert not exchange.is_sweeping


def test_a_mass_cancel_spares_an_order_that_came_after_it():
    exchange = quoted_market()
    exchange.apply(c.MassCancel("S", "M"), 0)
    done = steps(exchange, order("later", NAMES[-1]))
    assert [event.orders for event in done[-1] if type(event) is e.MassCancelled] == [300]
    assert views.open_orders(exchange, "S", 1)[0].terms.cl_ord_id == "later"


def test_nothing_trades_in_a_series_before_its_turn_in_the_opening():
    exchange, last = quoted_market(), NAMES[-1]
    exchange.apply(c.SetState("XYZ", TradingState.HALTED), 0)
    exchange.apply(c.SetState("XYZ", TradingState.OPEN), 0)
    assert views.top(exchange, last).state is TradingState.PRE_OPEN
    # The halt has yet to remove the bid of 1.00, so only the order at 0.90 may be met.
    done = steps(exchange, order("seller", last, SELL))
    trades = [event for events in done for event in events if type(event) is e.Trade]
    assert [(trade.price, trade.condition) for trade in trades] == [(90, "opening")]
    assert views.top(exchange, last).state is TradingState.OPEN


def test_a_new_day_saves_no_order_and_frees_ids_across_a_restart():
    exchange = quoted_market()
    exchange.apply(order("done", NAMES[0], time_in_force=TimeInForce.IOC), 0)
    history = [stored(exchange)]
    exchange.apply(c.Cancel("S", "S", "cancel", NAMES[0]), DAY_NS)
    history.append(stored(exchange))
    assert len(history[-1].orders) == 1
    for each in (exchange, saved.restore(BUILT_IN_CLASSES, Limits(), history)):
        names = ("done", "cancel", NAMES[0], NAMES[1])
        kinds = [each.apply(order(name, NAMES[0]), DAY_NS)[0].kind for name in names]
        assert kinds == ["new", "rejected", "rejected", "rejected"]


def test_a_reset_frees_the_old_market_with_no_help_from_the_collector():
    def alive():
        return sum(type(each) in (Order, Series) for each in gc.get_objects())

    gc.collect()
    gc.disable()
    try:
        before, exchange = alive(), quoted_market()
        legs = (c.Leg(NAMES[0], BUY), c.Leg(NAMES[1], SELL))
        exchange.apply(order("spread", NAMES[0], price=0, legs=legs), 0)
        exchange.apply(order("auction", NAMES[0], price=1, legs=legs, auction="on_arrival"), 0)
        exchange.apply(order("paused", NAMES[2], price=111)._replace(size=20), 0)
        exchange.apply(c.Reset(), 0)
        assert alive() > before
        while exchange.tidy():
            pass
        assert alive() == before
    finally:
        gc.enable()


def test_a_series_of_the_chain_is_made_on_first_use_and_again_after_a_reset():
    exchange = Exchange(limits=Limits(series=1))
    exchange.chain = dict.fromkeys(NAMES, (("MKT1", MARKET),))
    for _ in range(2):
        assert views.top(exchange, NAMES[5]).abbo == MARKET
        assert (views.series_count(exchange), views.tops(exchange)) == (300, [])
        for name in NAMES[:2]:
            events = exchange.apply(order(name, name, price=110, do_not_route=True), 0)
            assert events[1].reason.code == "MANAGED"
        exchange.apply(c.Reset(), 0)
