"""The service with no socket, on an engine that the test drives. QuickFIX validates all it says."""

import asyncio

import pytest

from rule515.engine import views
from rule515.engine.exchange import Exchange
from rule515.engine.model.commands import (
    AwayQuotes,
    Leg,
    ListSeries,
    Market,
    NewCross,
    NewOrder,
    Quote,
    Reset,
    SetState,
)
from rule515.engine.model.events import Trade
from rule515.engine.model.prices import dollars
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import BUY, SELL, AuctionRequest, CrossKind, TradingState
from rule515.gateway.fix import wire
from rule515.gateway.fix.client import Message
from rule515.gateway.fix.market_data import MarketData, streams, subscriber
from rule515.gateway.fix.market_data.service import SERIES_PER_TURN
from rule515.gateway.fix.versions import FIX42, FIX44, VERSIONS
from rule515.gateway.sequencer.task import Applied
from tests.audit.driver import episode
from tests.audit.steps import apply_whole
from tests.gateway.fix.market_data.books import Books, entries, subscribe
from tests.gateway.fix.orders.desk import (
    NOW_NS,
    both_dialects,
    every_version,
    framed,
    later_versions,
    validate,
)
from tests.support import SERIES, pick

PUT = "XYZ300118P00050000"


class Task:
    """As much of the engine task as the service uses."""

    def __init__(self, classes=None):
        self.exchange = Exchange(classes or [ClassSettings("XYZ"), ClassSettings("SPY")])
        self.findings = []
        self.service = MarketData(self, on_finding=lambda *each: self.findings.append(each[1:]))

    def listen(self, listener):
        self._listener = listener

    def now_ns(self):
        return NOW_NS

    def commit(self):
        pass

    def apply(self, command, now_ns=NOW_NS):
        events = apply_whole(self.exchange, command, now_ns)
        self._listener([Applied(now_ns, command, events)])
        return events

    def order(self, side, size, price, series=SERIES, **terms):
        name = str(len(views.order_ids(self.exchange)))
        self.apply(NewOrder("", "A", name, series, side, size, price, **terms))


class Client:
    name, has_room = "ME", True

    def __init__(self, task, version=FIX42, plain=False, validates=True):
        self.service, self.version, self.plain = task.service, version, plain
        self.validates = validates
        self.unread = []

    def send_unstored(self, messages):
        for message in messages:
            frame = framed(self.version, message.msg_type, message.fields)
            if self.validates:
                validate(self.version, frame, self.plain)
            self.unread.append(Message(frame))

    def send(self, msg_type, fields):
        given = fields.items() if isinstance(fields, dict) else fields
        self.service.request(self, framed(self.version, msg_type, wire.join(given)))

    def ask(self, msg_type, fields):
        self.send(msg_type, fields)
        return self.sync()

    def sync(self):
        self.service.flush(self)
        found, self.unread = self.unread, []
        return found


def strikes(count):
    return [f"XYZ300118C{strike * 1000:08d}" for strike in range(1, count + 1)]


@pytest.mark.parametrize("seed", range(24))
async def test_the_rebuilt_book_is_the_displayed_book_after_each_command(seed):
    run, _ = episode(seed, 200)
    task = Task(run.classes)
    version, symbols = [*VERSIONS.values()][seed % 3], [each.symbol for each in run.classes]
    views_asked = [(0, 1), (1, 1), (2, 0)]
    clients = [(Client(task, version, validates=False), Books(), *each) for each in views_asked]
    for client, books, depth, updates in clients:
        books.read(client.ask("V", subscribe(symbols=symbols, depth=depth, updates=updates)))
    names, trades = set(), []
    for now_ns, command, _ in run.played:
        events = task.apply(command, now_ns)
        trades += [(e.series, dollars(e.price), e.size) for e in events if type(e) is Trade]
        names |= set(views.series_names(task.exchange))
        for client, books, depth, _ in clients:
            books.read(client.sync())
            for name in names:
                shown = views.displayed_depth(task.exchange, name, depth or 1000)
                wanted = tuple([(dollars(price), size) for price, size in side] for side in shown)
                assert books.of(name) == wanted, command
    in_order = lambda trade: trade[0]  # noqa: E731
    assert sorted(clients[0][1].trades, key=in_order) == sorted(trades, key=in_order)


@both_dialects
@every_version
async def test_a_snapshot_then_updates_until_the_client_unsubscribes(version, plain):
    task = Task()
    client = Client(task, version, plain)
    task.apply(Quote("", "RMM1", "q", SERIES, Market(100, 10, 120, 20)))
    task.order(BUY, 5, 99)
    task.order(SELL, 1, 100)
    (snapshot,) = client.ask("V", subscribe())
    assert pick([snapshot], 35, 262, 55, 202) == [("W", "1", SERIES, "50")]
    assert pick(entries(snapshot), 269, 270, 271, 290) == [
        ("0", "1.00", "9", "1"),
        ("0", "0.99", "5", "2"),
        ("1", "1.20", "20", "1"),
        ("2", "1.00", "1", None),
    ]
    task.order(BUY, 4, 120)
    task.order(SELL, 9, 100)
    (update,) = client.sync()
    assert pick(entries(update), 279, 269, 270, 271) == [
        ("0", "2", "1.20", "4"),
        ("0", "2", "1.00", "9"),
        ("2", "0", "1.00", "0"),
        ("1", "1", "1.20", "16"),
    ]
    task.apply(Reset())
    assert pick(entries(client.sync()[0]), 279) == [("2",), ("2",)]
    assert client.ask("V", {262: 1, 263: 2}) == []
    assert pick(client.ask("V", subscribe(action=0)), 35, 268) == [("W", "0")]
    task.order(BUY, 1, 50)
    assert client.sync() == []
    assert not task.service.is_subscribed(SERIES)


async def test_a_managed_order_is_shown_only_at_its_display_price():
    task = Task()
    client = Client(task)
    client.ask("V", subscribe())
    task.apply(AwayQuotes(SERIES, (("MKT1", Market(100, 10, 110, 10)),)))
    task.order(BUY, 7, 111, do_not_route=True)
    assert views.series_view(task.exchange, SERIES).bids[0].price == 110
    assert Books().read(client.sync()).of(SERIES) == ([("1.09", 7)], [])


@both_dialects
@every_version
async def test_each_refusal_has_its_reason(version, plain):
    client = Client(Task(), version, plain)
    client.ask("V", subscribe("used"))
    for fields, reason, words in [
        (subscribe(symbols=["AAPL"]), "0", "--preset open"),
        ({262: 1, 263: 0, 48: "AAPL300118C00050000"}, "0", "tag 48"),
        (subscribe("used"), "1", "tag 262"),
        (subscribe(action=7), "4", "tag 263"),
        (subscribe(depth=-1), "5", "tag 264"),
        (subscribe(updates=2), "6", "tag 265"),
        ([(266, "N"), *subscribe()], "7", "tag 266"),
        (subscribe(types="07"), "8", "tag 269"),
        (subscribe(action=2), None, "not that of a subscription"),
        ([*subscribe(symbols=["XYZ"]), (202, 50)], "0", "tag 200"),
        (subscribe(symbols=[f"C{number}" for number in range(51)]), None, "more than 50"),
    ]:
        (reject,) = client.ask("V", fields)
        assert pick([reject], 35, 281) == [("Y", reason)]
        assert words in reject[58]
    assert pick(client.ask("V", {263: 1}), 35, 371) == [("3", "262")]
    assert pick(client.ask("c", {320: "c", 55: "AAPL"}), 35, 323) == [("d", "6")]
    assert pick(client.ask("c", {320: "c", 55: "SPY"}), 35, 323) == [("d", "6")]
    assert pick(client.ask("e", {324: "e", 55: "AAPL"}), 35, 326) == [("f", "20")]
    answer = ("j", None) if version is FIX42 else ("y", "2")
    assert pick(client.ask("x", {320: "x", 55: "AAPL"}), 35, 560) == [answer]


@both_dialects
@every_version
async def test_definitions_and_status_cover_a_series_or_its_class(version, plain):
    task = Task()
    client = Client(task, version, plain)
    for series in (PUT, SERIES):
        task.apply(ListSeries(series))
    assert pick(client.ask("c", {320: "a", 321: 0, 55: PUT}), 35, 323, 201) == [("d", "1", "0")]
    assert pick(client.ask("c", {320: "b", 321: 3, 55: "XYZ"}), 55, 48) == [
        ("XYZ", SERIES),
        ("XYZ", PUT),
    ]
    answers = client.ask("e", {324: "s", 55: "XYZ", 263: 1})
    for state in (TradingState.HALTED, TradingState.CLOSED, TradingState.PRE_OPEN):
        task.apply(SetState("XYZ", state))
        answers += client.sync()
    states = ("17", "2", "18", "1" if version is FIX42 else "21")
    assert pick(answers, 48, 326) == [(name, each) for each in states for name in (SERIES, PUT)]
    assert pick(client.ask("V", subscribe(symbols=["SPY"])), 35, 55, 268) == [("W", "SPY", "0")]


@both_dialects
@later_versions
async def test_a_long_list_comes_in_fragments(version, plain):
    task = Task()
    for series in strikes(250):
        task.apply(ListSeries(series))
    parts = Client(task, version, plain).ask("x", {320: "all", 559: 4})
    assert pick(parts, 146, 393, 893) == [("100", "250", "N")] * 2 + [("50", "250", "Y")]
    assert [value for part in parts for tag, value in part.pairs if tag == 48] == strikes(250)


@both_dialects
@every_version
async def test_a_subscriber_gets_each_broadcast_once_with_what_it_needs_to_answer(version, plain):
    task = Task()
    client = Client(task, version, plain)
    for series in (SERIES, PUT):
        task.apply(Quote("", "RMM1", "q", series, Market(100, 10, 120, 10)))
    client.ask("V", subscribe("a", [PUT]))
    client.ask("V", subscribe("b", ["XYZ"]))
    legs = (Leg(SERIES, BUY), Leg(PUT, SELL))
    task.order(BUY, 5, 3, legs=legs, auction=AuctionRequest.ON_ARRIVAL)
    agency = NewOrder("", "B", "a", PUT, SELL, 50, 110)
    task.apply(NewCross(CrossKind.PRIME, "X", agency, agency._replace(cl_ord_id="b", side=BUY)))
    spread, prime = (message for message in client.sync() if message.msg_type == "R")
    event_id = str(views.series_view(task.exchange, PUT).event.event_id)
    assert pick([prime], 131, 48, 54, 38) == [(event_id, PUT, "2", "50")]
    assert prime[107] == f"prime: sell 50 {PUT} at 1.10"
    assert spread[107] == f"complex_auction: buy 5 (buy 1 {SERIES}, sell 1 {PUT}) at 0.03"
    if not plain:
        assert pick([prime, spread], 44, 9901, 555) == [
            ("1.10", "prime", None),
            ("0.03", "complex_auction", "2"),
        ]
        assert prime[9385] == event_id


async def test_a_slow_subscriber_gets_the_latest_state_and_delays_nobody(monkeypatch):
    monkeypatch.setattr(streams, "MOST_WAITING_TRADES", 5)
    task = Task()
    slow, quick = Client(task), Client(task)
    books = {client: Books().read(client.ask("V", subscribe())) for client in (slow, quick)}
    slow.has_room = False
    for price in range(100, 107):
        task.order(BUY, 2, price)
        task.order(SELL, 1, price)
        books[quick].read(quick.sync())
    assert slow.sync() == []
    slow.has_room = True
    task.service.resume(slow)
    while not slow.unread:
        await asyncio.sleep(0)
    assert len(slow.unread) == 1
    assert books[slow].read(slow.unread).of(SERIES) == books[quick].of(SERIES)
    assert len(books[quick].trades) == 7
    assert books[slow].trades == [(SERIES, "1.06", 1)]
    assert [kind for kind, _ in task.findings] == ["slow_subscriber"]


async def test_a_large_class_is_answered_a_bounded_step_at_a_time():
    task = Task()
    task.exchange.chain = dict.fromkeys(strikes(3000), ())
    client = Client(task, FIX44, validates=False)
    client.send("V", subscribe(symbols=["XYZ"], action=0))
    heard = 0
    while heard < 3000:
        assert len(client.unread) - heard <= SERIES_PER_TURN
        heard = len(client.unread)
        await asyncio.sleep(0)
    assert [message[48] for message in client.unread] == strikes(3000)


async def test_a_sessions_requests_are_limited_and_end_with_its_connection(monkeypatch):
    monkeypatch.setattr(subscriber, "MOST_REQUESTS", 2)
    task = Task()
    client = Client(task)
    answers = [client.ask("V", [(547, "Y"), *subscribe(name)])[0] for name in "abc"]
    assert pick(answers, 35, 281) == [("W", None), ("W", None), ("Y", "2")]
    assert {kind for kind, _ in task.findings} == {"ignored_tag"}
    task.service.drop(client)
    assert not task.service.is_subscribed(SERIES)
