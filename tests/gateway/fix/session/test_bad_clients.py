"""No client can delay or harm another. A neighbour trades throughout, under a memory cap."""

import socket
import threading
from itertools import takewhile

import psutil
import pytest

from benchmarks.load import Load, pipeline, resting, trading
from rule515 import Sandbox
from rule515.gateway.fix import wire
from rule515.gateway.fix.client import FixClient, FixError
from tests.support import SERIES, ask, eventually, frame, order, pick, until_closed

LOGON = {98: 0, 108: 30, 141: "Y"}
MEMORY_CAP = 400 * 2**20
SETTINGS = """
[fix]
logon_timeout_s = 1
[limits]
unsent_bytes = 1000000
connections = 20
open_orders = 3000
series = 10
"""


@pytest.fixture(scope="module")
def shared_sandbox():
    with Sandbox(settings=SETTINGS, feed=False) as sandbox:
        if hasattr(psutil, "RLIMIT_DATA"):
            psutil.Process(sandbox.process.pid).rlimit(psutil.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP))
        yield sandbox


@pytest.fixture
def neighbour(sandbox, connect):
    """Call it to see that another session can trade. It is called once more at the end."""
    client = connect("BROKER2")

    def trades():
        client.send("D", order(1, t55="SPY"))
        assert pick(ask(client, "D", order(2, t55="SPY")), 150) == [("0",), ("0",), ("2",), ("2",)]

    trades()
    yield trades
    trades()


@pytest.fixture
def line(sandbox):
    with socket.create_connection((sandbox.host, sandbox.fix_port)) as connection:
        yield connection


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "logon_timeout_s"),
        (frame("A", 1, LOGON)[:40], "logon_timeout_s"),
        (b"8=FIX.4.2\x019=99999999999\x01", "limits.message_bytes"),
        (b"GET / HTTP/1.1\r\n\r\n", "this is HTTP"),
        (bytes(range(256)) * 50, "must begin with 8=FIX"),
        (b"8=FIX.4.2|9=5|35=A|10=000|", "the byte 0x01"),
        (frame("D", 1, order()), "send a Logon"),
    ],
    ids=["silence", "half a logon", "huge length", "http", "garbage", "bars", "no logon"],
)
def test_what_is_no_logon_is_cut_off(sandbox, neighbour, line, data, cause):
    line.sendall(data)
    neighbour()
    assert b"\x0135=A\x01" not in until_closed(line)
    assert cause in sandbox.control.request("GET", "/api/refusals")[-1]["cause"]


def test_garbage_in_a_session_is_passed_over(neighbour, client):
    good = frame("D", 2, order(t11="good"))
    client.socket.sendall(
        b"\xff\x00junk" + good[:-4] + b"999\x01" + good.replace(b"9=1", b"9=", 1) + good
    )
    client.next_seq = 3
    assert pick(client.sync(), 11) == [("good",)]


def test_a_huge_body_length_in_a_session_ends_it_with_the_limit(neighbour, client):
    client.socket.sendall(b"8=FIX.4.2\x019=70000\x0135=D\x01")
    assert b"limits.message_bytes, 65536" in until_closed(client.socket)


@pytest.mark.parametrize("length", ["99999999", "-5", "x"])
def test_a_data_field_with_a_false_length_does_no_harm(neighbour, client, length):
    assert pick(ask(client, "D", order(t354=length, t355="abc")), 150) == [("0",)]
    assert ask(client, "0", {95: length, 96: "x"}) == []


def test_a_second_logon_leaves_the_first_client_alone(neighbour, client, connect):
    with pytest.raises(FixError):
        connect()
    assert pick(ask(client, "A", {98: 0, 108: 30}), 35, 34) == [("3", "2")]
    assert pick(ask(client, "D", order()), 150) == [("0",)]


def test_idle_connections_make_way_for_a_real_client(sandbox, neighbour, connect):
    idle = [socket.create_connection((sandbox.host, sandbox.fix_port)) for _ in range(60)]
    assert connect().sync() == []
    for each in idle:
        with each:
            assert until_closed(each) == b""


def test_a_client_that_never_reads_is_cut_off_and_loses_nothing(sandbox, neighbour):
    deaf = Load(sandbox.fix_port)
    with pytest.raises(ConnectionError):  # noqa: PT012
        while True:
            deaf.socket.sendall(b"".join(deaf.encode(trading(500))))
            neighbour()
    eventually(lambda: "limits.unsent_bytes" in sandbox.log())
    state = eventually(lambda: (s := sandbox.control.sessions()[0]) and not s["logged_on"] and s)
    with FixClient(sandbox.host, sandbox.fix_port, "BROKER1") as back:
        back.next_seq = state["next_in"]
        back.logon(reset=False)
        resent = ask(back, "2", {7: 2, 16: state["next_out"] - 1})
    assert [int(report[34]) for report in resent] == list(range(2, state["next_out"]))


def test_a_flood_does_not_shut_others_out(sandbox, neighbour):
    with Load(sandbox.fix_port) as load:
        counts = []
        flood = threading.Thread(target=lambda: counts.append(pipeline({load: frames})[1]))
        frames = load.encode(trading(20_000))
        flood.start()
        eventually(lambda: sandbox.control.sessions()[0]["next_in"] > 2)
        neighbour()
        assert sandbox.control.sessions()[0]["next_in"] < 20_000, "the neighbour had to wait"
        flood.join()
    assert counts == [40_000]


def test_resends_while_fills_flow_keep_every_number(neighbour, client):
    for place in range(300):
        client.send("D", order(1 + place % 2))
        if place % 30 == 29:
            client.send("2", {7: 1, 16: 0})
    reports = [each for each in client.sync() if each.msg_type == "8"]
    first_times = {each[34]: each[17] for each in reports if 43 not in each}
    assert list(first_times) == [str(number) for number in range(2, 602)]
    assert all(first_times[each[34]] == each[17] for each in reports)


def test_a_long_resend_does_not_shut_others_out(sandbox, neighbour):
    with Load(sandbox.fix_port) as load:
        pipeline({load: load.encode(trading(10_000))})
        load.client.send("2", {7: 1, 16: 0})
        neighbour()
        between = wire.now()
        resent = [each for each in load.client.sync() if each.msg_type == "8"]
    assert len(resent) == 20_000
    assert resent[-1][52] >= between, "the neighbour had to wait"


def test_a_flood_of_resend_requests_ends_only_that_session(sandbox, neighbour, client):
    ask(client, "D", order())
    client.socket.sendall(b"".join(frame("2", 4 + n, {7: 1, 16: 0}) for n in range(500)))
    until_closed(client.socket)
    eventually(lambda: "resend requests waiting" in sandbox.log())


def test_the_limits_on_open_orders_and_series(sandbox, neighbour, client):
    reports = [ask(client, "D", order(t202=strike))[0] for strike in range(50, 60)]
    assert pick(reports, 103) == [(None,)] * 9 + [("3",)]
    with Load(sandbox.fix_port, "BROKER3") as load:
        pipeline({load: [load.frame("D", list(order().items())) for _ in range(3000)]})
    assert (
        "OVER_LIMIT: the limit on open_orders is reached, at 3000"
        in ask(client, "D", order())[0][58]
    )
    assert sandbox.control.series(SERIES)["depth"]["bids"][0]["order_count"] == 2992
    ask(client, "F", {11: "all", 9100: 37})


def test_a_subscriber_that_does_not_read_has_little_ahead_of_its_reports(sandbox, neighbour, dial):
    deaf = dial()
    deaf.socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 65_536)
    deaf.log_on()
    with Load(sandbox.fix_port, "BROKER3") as load:
        pipeline({load: load.encode(resting(200))})
        deaf.send(
            "V", 2, {262: "b", 263: 1, 264: 0, 265: 0}, tail=f"267=1|269=0|146=1|55={SERIES}|"
        )
        for command in resting(600):  # each would bring a book of some 3,000 bytes
            pipeline({load: load.encode([command])})
    deaf.send("D", 3, order(price="0.01"))
    ahead = sum(len(each.raw) for each in takewhile(lambda m: m[35] != "8", iter(deaf.next, None)))
    assert 0 < ahead < 400_000
    assert deaf.next().msg_type == "W"
