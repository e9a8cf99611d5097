"""`kill -9` under load: at random instants, and at the renames of a roll, a snapshot or pruning.

KILL_ROUNDS=500 makes it the long run, for each of the three tests. A round mostly waits for
QuickFIX to connect again, so runs with different values of KILL_SEED can share a core.
"""

import os
import threading
import time
from collections import Counter
from contextlib import ExitStack, suppress
from itertools import count
from random import Random

import httpx
import pytest

from rule515.engine.model import commands as c
from rule515.engine.model.events import Report
from rule515.engine.model.vocabulary import (
    BUY,
    OPPOSITE,
    SELL,
    AuctionRequest,
    CrossKind,
    ReportKind,
)
from rule515.gateway.fix.client import FixClient
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.fix.versions import VERSIONS
from rule515.gateway.fix.wire import BEGIN_STRINGS
from rule515.gateway.journal import History
from tests.initiator import Initiator
from tests.support import eventually, order, rule515

ROUNDS = int(os.environ.get("KILL_ROUNDS", "4"))
SEED = int(os.environ.get("KILL_SEED", "515"))
SESSIONS = dict(zip(("BROKER1", "BROKER2", "BROKER3"), BEGIN_STRINGS, strict=True))
PAUSING, AUCTIONED = "XYZ300118C00050000", "XYZ300118P00050000"
NEAR, FAR = "XYZ300215C00050000", "XYZ300215C00055000"
ALL_SERIES = (PAUSING, AUCTIONED, NEAR, FAR)
SPREAD = c.Leg(NEAR, BUY), c.Leg(FAR, SELL)
SETTINGS = """
[fix]
max_latency_s = 600
[classes.XYZ]
legging = true
[risk.LIMITED]
max_orders = 5
period_ms = 60000
action = "cancel"
[journal]
snapshot_every = 150
roll_bytes = 60000
"""
# What the reports must show to have happened.
MECHANISMS = {"refresh", "prime", "cprime", "complex_auction", "LEGGED", "RISK_BLOCKED"}


def flow(random):
    """Each session's turn: quotes that get used up, auctions, spreads, and a member's limit."""
    for number in count():
        side, name = random.choice((BUY, SELL)), f"o{number}"
        terms = c.NewOrder("", "", name, PAUSING, side, random.randint(1, 30), 110 + 7 * side)
        maker = random.choice(("PLMM", "LMM1"))
        turn = [c.Quote("", maker, name, PAUSING, c.Market(105, 10, 115, 10)), terms]
        turn.append(c.Replace("", "", f"r{number}", name, 20, 110 - 9 * side))
        if random.random() < 0.95:
            turn.append(c.Cancel("", "", f"c{number}", f"r{number}"))
        other = terms._replace(cl_ord_id=f"a{number}", size=5)
        spread = other._replace(series=NEAR, legs=SPREAD, price=100)
        match number % 8:
            case 0 | 1 as kind:
                agency = spread if kind else other._replace(series=AUCTIONED, price=120)
                contra = agency._replace(cl_ord_id=f"b{number}", side=OPPOSITE[side])
                turn.append(c.NewCross(CrossKind.PRIME, name, agency, contra))
            case 2:
                turn.append(c.Quote("", "LMM2", f"n{number}", NEAR, c.Market(195, 10, 205, 10)))
                turn.append(c.Quote("", "LMM2", f"f{number}", FAR, c.Market(95, 10, 105, 10)))
                turn.append(spread._replace(price=100 + 10 * side))
            case 3:
                turn.append(spread._replace(auction=AuctionRequest.ONLY))
            case 4:
                turn.append(other._replace(mpid="LIMITED", price=110 - 20 * side))
        yield random.choice(list(SESSIONS)), turn


def market(sandbox):
    paths = ["/api/orders?limit=10000", "/api/strategies", "/api/risk/LIMITED"]
    paths += [f"/api/series/{name}" for name in ALL_SERIES]
    seen = [sandbox.control.request("GET", path) for path in paths]
    return [{**each, "time": None} if "time" in each else each for each in seen]


def kill_and_start(sandbox, clients, random):
    """Returns whether it died in a rename."""
    eventually(lambda: not sandbox.is_running() or clients[0].session.isLoggedOn())
    time.sleep(random.random() * 0.4)
    has_died = not sandbox.is_running()
    sandbox.kill()
    eventually(lambda: not clients[0].session.isLoggedOn())
    sandbox.start(fatal_rename=random.choice((0, random.randint(1, 8))))
    return has_died


@pytest.mark.parametrize("keep_bytes", [0, 80_000])
def test_every_report_arrives_once_and_the_market_is_the_same(quick, keep_bytes):
    sandbox = quick(f"{SETTINGS}keep_bytes = {keep_bytes}", "--clock=real")
    random, stop, sent = Random(SEED), threading.Event(), []

    def send_all():
        for session, turn in flow(Random(SEED)):
            client = by_session[session]
            if stop.wait(0.004 if client.session.isLoggedOn() else 0.05):
                return
            for command in turn:  # when the line is down, QuickFIX keeps it to resend
                client.send(*request(command, VERSIONS[client.version]))
            sent.extend(turn)

    def is_quiet():
        numbers = {s["name"]: (s["next_in"], s["next_out"]) for s in sandbox.control.sessions()}
        return all(
            numbers[name] == (i.session.getExpectedSenderNum(), i.session.getExpectedTargetNum())
            for name, i in by_session.items()
        ) and not any(each.get("event") for each in [*market(sandbox)[1], *market(sandbox)[3:]])

    with ExitStack() as stack:
        by_session = {
            name: stack.enter_context(Initiator(sandbox, name, reset=False, version=version))
            for name, version in SESSIONS.items()
        }
        clients, sender = list(by_session.values()), threading.Thread(target=send_all)
        sender.start()
        try:
            eventually(lambda: len(sent) > 300)
            in_renames = sum(kill_and_start(sandbox, clients, random) for _ in range(ROUNDS))
            sandbox.restart()
        finally:
            stop.set()
            sender.join()
        eventually(lambda: is_quiet() and is_quiet())
        before = market(sandbox)
        sandbox.kill()
    assert market(sandbox.start()) == before

    messages = [message for client in clients for message in client.received.queue]
    reports = sorted((m for m in messages if m.msg_type == "8"), key=lambda report: int(report[17]))
    assert [client.rejects for client in clients] == [[], [], []]
    assert [int(report[17]) for report in reports] == list(range(1, len(reports) + 1))

    # Each request was carried out once: it has one answer that ends it.
    answers = Counter(m[11] for m in messages if m.msg_type == "9")
    answers.update(r[11] for r in reports if r[150] in "08" or (r[150] in "45" and 41 in r))
    crosses = [each for each in sent if type(each) is c.NewCross]
    orders = [each for each in sent if type(each) is not c.NewCross]
    orders += [side for cross in crosses for side in (cross.agency, cross.contra)]
    assert answers == Counter(each.cl_ord_id for each in orders if type(each) is not c.Quote)
    assert not any("DUPLICATE_ID" in message.get(58, "") for message in messages)

    leaves = {r[37]: int(r[151]) for r in reports if r[204] != "4" and r.get(442) != "2"}
    theirs = {o["order_id"]: o["leaves"] for o in before[0] if o["origin"] != "market_maker"}
    assert {order_id: size for order_id, size in leaves.items() if size} == theirs
    assert "the events are the same" in rule515("replay", sandbox.data_dir).stdout
    if keep_bytes:
        eventually((sandbox.data_dir / "checkpoint").exists)
    else:
        events = [event for each in History.open(sandbox.data_dir) for event in each.events]
        assert sum(type(event) is Report for event in events) == len(reports)
        seen = {getattr(event, "kind", None) for event in events}
        seen |= {event.condition.name for event in events if hasattr(event, "condition")}
        seen |= {event.reason.code for event in events if type(event) is Report}
        assert seen >= MECHANISMS
    print(f"{ROUNDS} kills, {in_renames} in a rename; {len(reports):,} reports")


def test_a_kill_in_the_close_or_the_night_ends_each_order_and_each_day_once(quick):
    flags = "--preset=trading-day", "--clock-start=2030-01-14T15:00-05:00"
    sandbox, random, day_orders = (
        quick("[journal]\nsnapshot_every = 300", *flags),
        Random(SEED),
        450,
    )

    def next_step():
        status = sandbox.control.request("GET", "/api/clock")["schedule"]
        return status["next"], status["next_in_ms"]

    def advance(ms):
        with suppress(httpx.HTTPError, RuntimeError):  # the kill closes the client
            sandbox.control.advance(ms)

    for _ in range(ROUNDS):
        client = FixClient(sandbox.host, sandbox.fix_port, "BROKER1")
        with client.socket:
            assert client.logon(reset=False)[34] == "1"
            for number in range(day_orders + 1):
                client.send("D", order(size=1, t200="209901", t59=int(number == day_orders)))
            assert len(client.sync()) == day_orders + 1
            if is_in_roll := random.random() < 0.3:
                sandbox.kill()
                sandbox.start(fatal_rename=random.randint(1, 2))
            advancing = threading.Thread(target=advance, args=[14 * 3_600_000])
            advancing.start()
            advancing.join(None if is_in_roll else random.random() * 0.06)
            sandbox.kill()
            advancing.join()
        sandbox.start()
        while (step := next_step())[0] != "open":
            sandbox.control.advance(step[1])
        sandbox.control.advance(step[1])

    ended = Counter(
        event.order_id
        for each in History.open(sandbox.data_dir)
        for event in each.events
        if type(event) is Report and event.kind is ReportKind.DONE_FOR_DAY
    )
    assert (len(ended), set(ended.values())) == (ROUNDS * day_orders, {1})
    assert sandbox.control.health()["open_orders"] == ROUNDS
