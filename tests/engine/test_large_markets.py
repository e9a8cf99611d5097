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
from rule515.engine.model.settings import BUILT_IN_CLASSES, Limits, RiskLimits
from rule515.engine.model.vocabulary import BUY, SELL, CrossKind, TimeInForce, TradingState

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


def restarted(exchange):
    return saved.restore(BUILT_IN_CLASSES, Limits(), [stored(exchange)])


def trades_in(done):
    return [event for events in done for event in events if type(event) is e.Trade]


def trip_the_monitor(exchange):
    exchange.apply(c.SetRisk(RiskLimits("S", max_orders=1, action="cancel")), 0)
    exchange.apply(order("first", NAMES[0]), 0)
    return order("second", NAMES[0])


@pytest.mark.parametrize("between", [lambda exchange: exchange, restarted], ids=["", "restart"])
@pytest.mark.parametrize(
    ("command", "bids_left"),
    [
        (c.MassCancel("S", "M"), [100]),
        (c.CancelQuotes("S", "S", "M"), [90]),
        (c.Disconnected("S", everything=True), []),
        (c.Kill("S"), []),
        (trip_the_monitor, [100]),
    ],
)
def test_no_order_meets_one_that_a_sweep_has_yet_to_cancel(command, bids_left, between):
    exchange = quoted_market()
    exchange.apply(command(exchange) if callable(command) else command, 0)
    exchange = between(exchange)
    assert exchange.is_sweeping
    seller = c.NewOrder("T", "T", "seller", NAMES[-1], SELL, 50, 90, iso=True)
    assert [trade.price for trade in trades_in(steps(exchange, seller))] == bids_left


def test_a_spread_meets_no_leg_and_no_spread_that_is_yet_to_be_cancelled():
    exchange = quoted_market()
    exchange.apply(c.Configure(BUILT_IN_CLASSES[0]._replace(legging=True)), 0)
    legs = (c.Leg(NAMES[-2], BUY), c.Leg(NAMES[-1], SELL))
    exchange.apply(order("offer", NAMES[-2], SELL, price=5, legs=legs), 0)
    exchange.apply(c.Kill("S"), 0)
    buyer = c.NewOrder("T", "T", "buyer", NAMES[-2], BUY, 5, 10, legs=legs)
    assert trades_in(steps(exchange, buyer)) == []


def test_an_auction_whose_timer_ends_meets_no_order_that_is_yet_to_be_cancelled():
    exchange, last = quoted_market(), NAMES[-1]
    agency = c.NewOrder("T", "T", "agency", last, BUY, 50, 105)
    contra = agency._replace(cl_ord_id="contra", side=SELL)
    exchange.apply(c.NewCross(CrossKind.PRIME, "X", agency, contra), 0)
    exchange.apply(order("better", last, SELL, price=103), 0)
    exchange.apply(c.MassCancel("S", "M"), 0)
    assert exchange.is_sweeping
    trades = trades_in([exchange.apply(c.Tick(), 10**9)])
    assert [(trade.price, trade.size) for trade in trades] == [(105, 50)]


@pytest.mark.parametrize("between", [lambda exchange: exchange, restarted], ids=["", "restart"])
def test_a_mass_cancel_spares_an_order_that_came_to_match_it_afterwards(between):
    exchange, last = quoted_market(), NAMES[-1]
    exchange.apply(order("kept", last, time_in_force=TimeInForce.GTC), 0)
    exchange.apply(c.MassCancel("S", "M", time_in_force=TimeInForce.DAY), 0)
    exchange.apply(c.Replace("S", "S", "now day", "kept", 5, 90, TimeInForce.DAY), 0)
    exchange = between(exchange)
    steps(exchange, c.Tick())
    (status,) = exchange.apply(c.StatusRequest("S", "S", "now day"), 0)
    assert status.leaves == 5


@pytest.mark.parametrize("between", [lambda exchange: exchange, restarted], ids=["", "restart"])
def test_a_series_opens_out_of_turn_for_its_first_order(between):
    exchange, last = quoted_market(), NAMES[-1]
    exchange.apply(c.SetState("XYZ", TradingState.HALTED), 0)
    exchange.apply(c.SetState("XYZ", TradingState.OPEN), 0)
    assert views.top(exchange, last).state is TradingState.PRE_OPEN
    # The halt has yet to remove the bid of 1.00, so only the order at 0.90 may be met.
    trades = trades_in([exchange.apply(order("seller", last, SELL), 0)])
    assert [(trade.price, trade.condition) for trade in trades] == [(90, "regular")]
    exchange = between(exchange)
    states = [views.top(exchange, name).state for name in NAMES[-2:]]
    assert states == [TradingState.PRE_OPEN, TradingState.OPEN]


def test_an_opening_trades_no_order_that_is_yet_to_be_cancelled():
    exchange = quoted_market()
    steps(exchange, c.SetState("XYZ", TradingState.HALTED))
    exchange.apply(order("late", NAMES[0], price=95), 0)
    exchange.apply(c.NewOrder("T", "T", "seller", NAMES[0], SELL, 5, 95), 0)
    exchange.apply(c.MassCancel("S", "M"), 0)
    assert trades_in(steps(exchange, c.SetState("XYZ", TradingState.OPEN))) == []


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
