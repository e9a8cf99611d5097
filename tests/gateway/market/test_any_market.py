"""What a stranger meets under `market = "any"`."""

import asyncio
from datetime import date
from itertools import combinations

import pytest
from msgspec.structs import astuple

from rule515.engine import views
from rule515.engine.model import commands as c
from rule515.engine.model.events import EventStarted, Trade
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import BUY, SELL, CrossKind, TradingState
from rule515.gateway.market import makers
from rule515.gateway.market.pricing import Valuation
from rule515.gateway.settings import BackgroundSettings, Settings
from rule515.gateway.settings.model import ChainSettings
from rule515.gateway.settings.values import BadSetting
from tests.audit.driver import audit_stream
from tests.gateway.market.traffic import EXPIRIES, history, series, venue

CALL, PUT, HIGHER = series("AAPL", 190), series("AAPL", 190, "P"), series("AAPL", 200)
DAY_MS = 86_400_000


@pytest.fixture
async def at(tmp_path):
    with venue(tmp_path) as opened:
        yield opened


def statuses(reports):
    return [str(report.status) for report in reports]


def events(at, kind):
    return [event for each in at.applied for event in each.events if type(event) is kind]


def test_values_are_those_of_the_textbook():
    """With no interest, a year at the money at 20% is worth 2 N(0.1) - 1 = 7.966% of the price."""
    valuation = Valuation(100_00, 0.20, date(2029, 1, 18))
    call, put = (valuation.value(parse_series(series("A", 100, right))) for right in "CP")
    assert call == pytest.approx(796.6, abs=0.5) == put


async def test_a_first_limit_order_at_any_sane_price_rests_between_the_quotes(at):
    expiries = (date(2029, 12, 21), date(2030, 1, 2), EXPIRIES[0], date(2032, 12, 17))
    for expiry in expiries:
        for strike, prices in ((2.5, (1, 35, 200)), (190, (5, 523, 4000)), (5800, (100, 61_250))):
            for price in prices:
                for right, side in (("C", BUY), ("C", SELL), ("P", BUY), ("P", SELL)):
                    await at.reset()
                    name = series("BRKB", strike, right, expiry)
                    assert statuses(await at.order(name, side, 10, price)) == ["new"], name
                    best = at.quoting(name)[0]["PLMM"]
                    assert best.bid < price < best.ask <= price + 35, (name, price)


@pytest.mark.parametrize("side", [BUY, SELL])
async def test_a_first_market_order_fills_whatever_its_size(at, side):
    for strike, size, expiry in ((0.5, 1, date(2030, 1, 2)), (190, 500, EXPIRIES[0])):
        for name in (series("SPX", strike, "P", expiry), series("SPX", 5800, "C", EXPIRIES[1])):
            await at.reset()
            assert statuses(await at.order(name, side, size)) == ["new", "filled"]


async def test_quotes_that_were_seen_stay_for_a_first_order_that_fits_them(at):
    seen = (await at.look(CALL)).nbbo
    reports = await at.order(CALL, BUY, 5, seen.ask)
    assert (reports[-1].fill.price, (await at.look(CALL)).nbbo) == (seen.ask, seen)
    assert at.market.underlying("AAPL") == (190_00, 0.30, "order")


async def test_a_first_order_far_from_what_was_seen_places_the_market_anew(at):
    await at.market.looked_at_class("AAPL")
    await at.look(CALL)
    assert statuses(await at.order(CALL, BUY, 5, 30_00)) == ["new"]
    assert 29_50 < (await at.look(CALL)).abbo.bid < 30_00


async def test_a_first_order_in_another_strike_is_taken_and_later_ones_are_checked(at):
    await at.order(CALL, BUY, 10, 520)
    far_through = await at.order(HIGHER, BUY, 10, 20_00)
    assert (statuses(far_through), far_through[-1].fill.price) == (["new", "filled"], 20_00)
    assert (await at.look(HIGHER)).nbbo.ask < 520
    assert statuses(await at.order(PUT, SELL, 10, 5)) == ["new", "filled"]
    assert (await at.order(HIGHER, BUY, 10, 20_00))[0].reason.code == "ORDER_MONITOR"


async def test_once_the_underlying_is_set_orders_do_not_move_it(at):
    await at.market.set_underlying("AAPL", 187_20, None)
    assert (await at.order(CALL, BUY, 10, 30_00))[0].reason.code == "ORDER_MONITOR"
    assert at.market.underlying("AAPL") == (187_20, 0.30, "set")


async def test_a_first_spread_or_cross_finds_a_market_around_its_price(at):
    legs = (c.Leg(CALL, BUY), c.Leg(HIGHER, SELL))
    assert statuses(await at.order(CALL, BUY, 10, 730, legs=legs)) == ["new"]
    low, high = (await at.look(CALL)).nbbo, (await at.look(HIGHER)).nbbo
    assert low.bid - high.ask < 730 < low.ask - high.bid
    await at.reset()
    crossed = await at.cross(CrossKind.CUSTOMER, CALL, BUY, 10, 125, legs=legs)
    assert statuses(crossed)[-1] == "filled"
    for name, price in ((series("MSFT", 400), 12_35), (series("MSFT", 420, "P"), 55)):
        assert statuses(await at.cross(CrossKind.CUSTOMER, name, SELL, 10, price))[-1] == "filled"
    assert statuses(await at.cross(CrossKind.PRIME, series("IBM", 50), BUY, 60, 101)) == ["new"] * 2
    assert events(at, EventStarted)[-1].kind == "prime"


async def test_with_legging_a_marketable_spread_fills_at_the_legs_prices(tmp_path):
    with venue(tmp_path, all_classes=ClassSettings("ANY", legging=True)) as at:
        legs = (c.Leg(CALL, BUY), c.Leg(HIGHER, SELL))
        assert statuses(await at.order(CALL, BUY, 10, None, legs=legs))[-1] == "filled"
        paid = {trade.series: trade.price for trade in events(at, Trade)}
        assert paid == {
            CALL: (await at.look(CALL)).nbbo.ask,
            HIGHER: (await at.look(HIGHER)).nbbo.bid,
        }


async def test_several_prices_are_quoted_on_the_classs_increments_and_refilled(at):
    name = series("ABC", 20)
    await at.market.set_underlying("ABC", 25_00, 0.3)
    best = (await at.look(name)).mbbo
    quotes, away = before = at.quoting(name)
    assert [quotes[each].ask - best.ask for each in ("PLMM", "LMM1", "LMM2")] == [0, 10, 20]
    assert (best.bid % 10, best.bid < 500 < best.ask, len(away)) == (0, True, 3)
    assert statuses(await at.order(name, BUY, 3)) == ["new", "filled"]
    assert at.quoting(name) == before
    await at.order(name, BUY, 100)
    assert "PLMM" not in [each for each, quote in at.quoting(name)[0].items() if quote.ask]
    await at.market.background.advance(20)  # the pause
    assert (sum(trade.size for trade in events(at, Trade)), at.quoting(name)) == (103, before)


async def test_a_move_through_a_resting_order_fills_it_at_its_price(at):
    await at.order(CALL, BUY, 10, 520)
    await at.market.set_underlying("AAPL", 150_00, 0.3)
    assert [(trade.price, trade.size) for trade in events(at, Trade)] == [(520, 10)]
    assert (await at.look(CALL)).nbbo.ask <= 5


async def test_a_large_resting_order_is_not_fed_refill_after_refill(at):
    best = (await at.look(CALL)).nbbo
    await at.order(CALL, BUY, 999_999, best.ask)
    after = (await at.look(CALL)).nbbo
    assert (len(events(at, Trade)), after.bid, after.ask) == (1, best.ask, best.ask + 5)


@pytest.mark.parametrize(
    "command",
    [
        c.Quote("MM1", "MM1", "q", CALL, c.Market(100, 5, 110, 5)),
        c.AwayQuotes(CALL, (("MKT1", c.Market(100, 5, 110, 5)),)),
    ],
)
async def test_a_series_that_a_test_quotes_in_is_left_alone_until_a_reset(tmp_path, command):
    with venue(tmp_path) as at:
        await at.look(CALL)
        await at.send(command)
        await at.market.set_underlying("AAPL", 250_00, None)
        assert ((await at.look(CALL)).nbbo, events(at, Trade)) == ((100, 5, 110, 5), [])
        for side in (BUY, SELL):
            await at.order(CALL, side, 5)
            await at.market.background.advance(1000)
    with venue(tmp_path) as at:
        assert (await at.look(CALL)).nbbo == c.Market()
        await at.reset()
        assert all((await at.look(CALL)).nbbo)


async def test_a_refused_quote_takes_nothing_away(at):
    before = await at.look(CALL)
    await at.send(c.Quote("MM1", "MM1", "q", CALL, c.Market(301, 5, 310, 5)))
    assert await at.look(CALL) == before


async def test_quotes_return_after_a_halt_and_follow_new_increments(at):
    before = (await at.look(CALL)).mbbo
    await at.send(c.SetState("AAPL", TradingState.HALTED))
    assert (await at.look(CALL)).mbbo == c.Market()
    await at.send(c.SetState("AAPL", TradingState.OPEN))
    assert views.top(at.task.exchange, CALL).mbbo == before
    await at.send(c.Configure(ClassSettings("AAPL", increments="standard")))
    after = views.top(at.task.exchange, CALL).mbbo
    assert (after.bid % 10, after.ask % 10, after.bid > 0) == (0, 0, True)


async def test_time_value_decays_on_the_manual_clock_and_idle_series_cost_nothing(at):
    await at.market.list_chain("AAPL", ["2030-01-18"], "100-300/5")
    before = (await at.look(CALL)).nbbo
    sent = len(at.applied)
    await at.market.background.advance(12 * DAY_MS)
    assert {type(each.command) for each in at.applied[sent:]} == {c.Tick}
    assert at.quoting(HIGHER) == ({}, {})
    after = (await at.look(CALL)).nbbo  # a quarter of the time is left, so half of the value
    assert after.bid + after.ask == pytest.approx((before.bid + before.ask) / 2, rel=0.05)


async def test_past_the_limit_the_series_used_longest_ago_gives_way(at, monkeypatch):
    monkeypatch.setattr(makers, "MAX_QUOTED", 2)
    for name in (CALL, PUT, CALL, HIGHER):
        await at.look(name)
    assert [bool(at.quoting(name)[0]) for name in (CALL, PUT, HIGHER)] == [True, False, True]


async def test_an_expired_series_is_quoted_no_more(at):
    later = series("AAPL", 190, "C", EXPIRIES[1])
    await at.market.looked_at([CALL, later])
    await at.send(c.ExpireSeries("2030-01-18"))
    assert [any((await at.look(name)).nbbo) for name in (CALL, later)] == [False, True]


async def test_a_reset_without_the_market_quotes_nothing(at):
    await at.reset(market=False)
    assert statuses(await at.order(series("XYZ", 50))) == ["new", "cancelled"]
    assert statuses(await at.order(CALL)) == ["rejected"]


async def test_a_restart_in_the_middle_of_a_move_finishes_it(tmp_path):
    async def quotes_after(folder, interrupt):
        with venue(folder) as at:
            names = await at.market.list_chain("AAPL", "2030-01-18", "150-250/2.5")
            await at.market.looked_at(names)
            moving = asyncio.create_task(at.market.set_underlying("AAPL", 222_22, 0.5))
            for _ in range(interrupt):
                await asyncio.sleep(0)
            assert moving.cancel() == (interrupt < 100)
        with venue(folder) as at:
            await at.market.background.advance(0)
            return at.market.underlying("AAPL"), [at.quoting(name) for name in names]

    whole = await quotes_after(tmp_path / "whole", 100)
    assert [await quotes_after(tmp_path / str(n), n) for n in (1, 3)] == [whole, whole]


async def test_a_chain_in_the_settings_gives_the_underlying(tmp_path):
    chains = (ChainSettings("XYZ", underlying="61.5", volatility="0.25"),)
    with venue(tmp_path, chains=chains) as at:
        await at.market.set_underlying("XYZ", 70_00, None)
    with venue(tmp_path, chains=chains) as at:
        assert at.market.underlying("XYZ") == (70_00, 0.25, "set")
        await at.reset()
        assert at.market.underlying("XYZ") == (61_50, 0.25, "set")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("AAPL", 0, None), "price: must be from 0.01"),
        (("AAPL", 100, 30), "30% is written 0.30"),
        (("AAPL", 100, float("nan")), "volatility"),
        (("AAPL", None, 0.3), "price: is needed"),
        (("BRK.B", 100, None), "capital letters or digits"),
    ],
)
async def test_a_bad_underlying_is_refused(at, arguments, words):
    with pytest.raises(BadSetting, match=words):
        await at.market.set_underlying(*arguments)


async def flow_around_two_series(folder, seed):
    with venue(folder) as at:
        await at.market.list_chain("AAPL", "2030-01-18", "180-200/5")
        await at.market.looked_at([CALL, PUT])
        at.market.background.run(BackgroundSettings(100, seed))
        await at.market.background.advance(8000)
        return at, [astuple(trade)[:6] for trade in events(at, Trade)]


async def test_the_background_trades_what_is_looked_at_and_the_seed_decides_how(tmp_path):
    at, trades = await flow_around_two_series(tmp_path / "one", 1)
    assert {trade[1] for trade in trades} == {CALL, PUT}
    assert {event.kind for event in events(at, EventStarted)} == {"refresh", "route", "prime"}
    assert 0 < abs(at.market.underlying("AAPL").price - 190_00) < 5_00
    assert trades == (await flow_around_two_series(tmp_path / "again", 1))[1]
    assert trades != (await flow_around_two_series(tmp_path / "other", 2))[1]


async def test_the_background_lets_go_of_series_that_nobody_looks_at(at):
    await at.market.looked_at_class("AAPL")
    names = views.series_names(at.task.exchange, "AAPL")
    at.market.is_subscribed = lambda name: name == names[0]
    await at.order(names[1], BUY, 1, 1)
    await at.market.background.advance(600_000)
    at.market.background.run(BackgroundSettings(500))
    await at.market.background.advance(900)
    quoted = {name for name in names if at.quoting(name)[0]}
    assert (len(names), quoted) == (66, {*names[:2], *names[-7:]})


def arbitrage(markets):
    """Among the best generated quotes of one class and expiry. It needs no pricing model."""
    best = {}
    for contract, quotes in markets.items():
        bid = max((each.bid for each in quotes.values()), default=0)
        ask = min((each.ask for each in quotes.values() if each.ask), default=10**9)
        best[contract.is_call, contract.strike_mills / 10] = bid, ask
    forwards = []
    for (is_call, strike), (bid, ask) in best.items():
        if is_call and (put := best.get((False, strike))):
            forwards.append((strike + bid - put[1], strike + ask - put[0]))
    if forwards and max(low for low, _ in forwards) > min(high for _, high in forwards):
        return "a conversion against a reversal"
    for (one, low), (other, high) in combinations(sorted(best.items()), 2):
        dear, cheap = (low, high) if one[0] else (high, low)
        if one[0] == other[0] and (cheap[0] > dear[1] or dear[0] - cheap[1] > other[1] - one[1]):
            return f"a vertical of {one} and {other}"
    return None


def test_the_check_for_arbitrage_sees_each_kind():
    def chain(**quotes):
        return {
            parse_series(series("A", int(key[1:]), key[0])): {"M": c.Market(bid, 1, bid + 5, 1)}
            for key, bid in quotes.items()
        }

    assert arbitrage(chain(C10=150, C11=100, P10=50, P11=100)) is None
    assert "vertical" in arbitrage(chain(C10=100, C11=110))
    assert "vertical" in arbitrage(chain(P10=100, P11=210))
    assert "conversion" in arbitrage(chain(C10=150, C11=100, P10=50, P11=75))


@pytest.mark.parametrize("seed", [1, 2])
async def test_no_instant_offers_an_arbitrage_and_the_auditor_finds_nothing(seed):
    applied = await history(seed, 4000)
    chains, checked = {}, 0
    for command in (each.command for each in applied):
        if type(command) in (c.Quote, c.AwayQuotes, c.CancelQuotes):
            contract = parse_series(command.series)
            markets = chains.setdefault(contract[:2], {})
            markets.setdefault(contract, {}).update(
                command.markets
                if type(command) is c.AwayQuotes
                else {command.market_maker: getattr(command, "market", c.Market())}
            )
            assert arbitrage(markets) is None, command
            checked += len(markets) > 5
        elif type(command) is c.SetState and command.state is not TradingState.OPEN:
            for (symbol, _), markets in chains.items():
                for quotes in markets.values() if symbol == command.symbol else ():
                    for name in ("PLMM", "LMM1", "LMM2"):
                        quotes.pop(name, None)
    assert checked > 1000
    assert audit_stream(Settings().classes, applied)
