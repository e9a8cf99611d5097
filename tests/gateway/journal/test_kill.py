"""`kill -9` at random instants under load. KILL_ROUNDS=200 makes it the long run."""

import os
import threading
import time
from collections import Counter
from itertools import count
from random import Random

from rule515.engine.model import commands as c
from rule515.engine.model.events import EventStarted, Report
from rule515.engine.model.vocabulary import BUY, OPPOSITE, SELL, CrossKind
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.journal import History
from tests.initiator import Initiator
from tests.support import eventually, rule515

ROUNDS = int(os.environ.get("KILL_ROUNDS", "4"))
PAUSING, AUCTIONED = "XYZ300118C00050000", "XYZ300118P00050000"


def flow(random):
    """Quotes that get used up, auctions, and orders that rest, are replaced and are cancelled."""
    for number in count():
        side, name = random.choice((BUY, SELL)), f"o{number}"
        terms = c.NewOrder("", "", name, PAUSING, side, random.randint(1, 30), 110 + 7 * side)
        yield c.Quote(
            "", random.choice(("PLMM", "LMM1")), name, PAUSING, c.Market(105, 10, 115, 10)
        )
        yield terms
        yield c.Replace("", "", f"r{number}", name, 20, 110 - 9 * side)
        if random.random() < 0.95:
            yield c.Cancel("", "", f"c{number}", f"r{number}")
        if random.random() < 0.1:
            agency = terms._replace(cl_ord_id=f"a{number}", series=AUCTIONED, price=120)
            contra = agency._replace(cl_ord_id=f"b{number}", side=OPPOSITE[side])
            yield c.NewCross(CrossKind.PRIME, name, agency, contra)


def test_every_report_arrives_once_and_the_books_agree(start_sandbox):
    settings = "[journal]\nsnapshot_every = 700\n[fix]\nmax_latency_s = 600"
    sandbox, random = start_sandbox(clock="real", feed=False, settings=settings), Random(515)
    stop, sent = threading.Event(), []

    def send_all():
        for command in flow(Random(1)):
            if stop.wait(0.0005 if client.session.isLoggedOn() else 0.02):
                return
            client.send(*request(command))  # when the line is down, QuickFIX keeps it to resend
            sent.append(command)

    with Initiator(sandbox, reset=False) as client:
        sender = threading.Thread(target=send_all)
        sender.start()
        try:
            for _ in range(ROUNDS):
                eventually(lambda: sandbox.control.sessions()[0]["logged_on"])
                time.sleep(random.random() * 0.4)
                sandbox.kill()
                sandbox.start()
        finally:
            stop.set()
            sender.join()

        def is_quiet():
            standing = sandbox.control.sessions()[0]
            numbers = client.session.getExpectedSenderNum(), client.session.getExpectedTargetNum()
            in_step = numbers == (standing["next_in"], standing["next_out"])
            return in_step and not any(
                sandbox.control.series(s)["event"] for s in (PAUSING, AUCTIONED)
            )

        eventually(lambda: is_quiet() and is_quiet())
        booked = sandbox.control.request("GET", "/api/orders?limit=10000")

    reports = [message for message in client.received.queue if message.msg_type == "8"]
    applied = list(History.open(sandbox.data_dir))
    events = [event for each in applied for event in each.events]
    assert client.rejects == []
    assert [int(r[17]) for r in reports] == [e.exec_id for e in events if type(e) is Report]
    asked = [each.command for each in applied if type(each.command) not in (c.Tick, c.Disconnected)]
    assert Counter(map(type, asked)) == Counter(map(type, sent))
    assert not any("DUPLICATE_ID" in message.get(58, "") for message in client.received.queue)
    assert {e.kind for e in events if type(e) is EventStarted} == {"refresh", "prime"}

    leaves = {report[37]: int(report[151]) for report in reports if report[204] != "4"}
    theirs = {o["order_id"]: o["leaves"] for o in booked if o["origin"] != "market_maker"}
    assert {order_id: size for order_id, size in leaves.items() if size} == theirs
    assert "the events are the same" in rule515("replay", sandbox.data_dir).stdout
    print(f"{ROUNDS} kills, {len(sent):,} requests, {len(reports):,} reports")
