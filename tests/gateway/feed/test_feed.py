"""The feed, as MQTT's own tools see it, on the embedded broker and on Mosquitto."""

import json
import signal
import socket
import subprocess
from contextlib import ExitStack, suppress

import psutil
import pytest

from benchmarks import servers
from benchmarks.load import Load, pipeline, trading
from rule515 import FeedMessage, FeedReader
from rule515.engine.model.commands import Leg, NewOrder
from rule515.engine.model.vocabulary import BUY, SELL
from rule515.gateway.app.cli.watch import line
from rule515.gateway.fix.orders.requests import request as fix_request
from tests.gateway.feed import brokers
from tests.gateway.feed.brokers import Mosquitto, RawClient
from tests.support import PATIENCE_S, SERIES, ask, eventually, order, pick


@pytest.fixture
def mosquitto(mosquitto_folder):
    with Mosquitto(mosquitto_folder) as broker:
        yield broker


@pytest.fixture
def on_mosquitto(mosquitto, start_sandbox):
    return lambda **options: start_sandbox(*mosquitto.flags, env=mosquitto.env, **options)


@pytest.fixture(params=["embedded", "mosquitto"])
def either(request, mosquitto_folder):
    if request.param == "embedded":
        return request.getfixturevalue("sandbox")
    sandbox = request.getfixturevalue("on_mosquitto")()
    in_state(sandbox, "connected")
    return sandbox


def health(sandbox):
    return sandbox.control.health()["feed"]


def in_state(sandbox, state):
    eventually(lambda: health(sandbox)["state"] == state)


def trade(client, times=1):
    for _ in range(times):
        client.send("D", order(1))
        assert len(ask(client, "D", order(2))) == 4


def seqs(reader, kind, how_many):
    return [reader.take(kind)["seq"] for _ in range(how_many)]


def test_mosquitto_sub_shows_reports_and_the_refresh_broadcast(either, connect):
    port, topics = str(either.endpoints.mqtt_port), ("status", "md/+/report", "md/+/liquidity")
    command = ["mosquitto_sub", "-h", "127.0.0.1", "-p", port, "-v", "-C", "5", "-W", "60"]
    command += [word for topic in topics for word in ("-t", f"rule515/{topic}")]
    with servers.running(*command, stdout=subprocess.PIPE) as subscriber:
        assert b'"online"' in subscriber.stdout.readline()
        either.control.set_quote(SERIES, "PLMM", "1.00", 10, "1.10", 10)
        ask(connect(to=either), "D", order(size=25, price="1.11", t11="mine"))
        heard = [json.loads(line.partition(b" ")[2]) for line in subscriber.stdout]
    assert pick(heard[:2], "cl_ord_id", "exec_type", "last_price", "last_size", "leaves_size") == [
        ("mine", "new", "0.00", 0, 25),
        ("mine", "fill", "1.10", 10, 15),
    ]
    assert pick(heard[3:], "kind", "side", "size", "price", "duration_ms", "series") == [
        ("refresh", "buy", 15, "1.10", 20, SERIES)
    ]


def test_others_cannot_publish_on_our_topics(either, connect):
    feed, port = either.feed(), str(either.endpoints.mqtt_port)
    forged = ["-h", "127.0.0.1", "-p", port, "-m", '{"size": 999}', "-q", "1"]
    for user in ((), ("-u", "rule515"), ("-u", "feed", "-P", "guess")):
        command = ["mosquitto_pub", *forged, *user, "-t", f"rule515/md/{SERIES}/trade"]
        subprocess.run(command, timeout=PATIENCE_S, capture_output=True)
    trade(connect(to=either))
    assert feed.take("trade")["size"] == 10


def test_the_top_is_retained_and_the_public_topics_hide_what_is_hidden(sandbox, client):
    feed = sandbox.feed()
    sandbox.control.set_away(SERIES, "MKT1", ask="1.17", ask_size=10)
    ask(client, "D", order(price="1.18", t76="DNR", t11="secret"))
    feed.take("top", lambda top: top["mbbo"]["bid_size"])
    top = sandbox.feed().take("top", series=SERIES)
    assert top["mbbo"] == sandbox.control.series(SERIES)["mbbo"]
    assert pick([top["mbbo"]], "bid", "ask", "ask_size") == [("1.16", "0.00", 0)]
    assert "secret" not in str(top)
    sandbox.control.reset()
    assert feed.take("top", lambda later: later["seq"] > top["seq"])["nbbo"]["bid_size"] == 0


def test_a_recovered_top_has_the_exchanges_time(start_sandbox):
    sandbox = start_sandbox()
    sandbox.control.set_quote(SERIES, "PLMM", "0.50", 7)
    before = sandbox.feed().take("top", lambda top: top["mbbo"]["bid_size"])
    sandbox.kill()
    after = sandbox.start().feed().take("top", series=SERIES)
    assert (after["mbbo"], after["time"]) == (before["mbbo"], before["time"])


def test_a_clients_text_never_shapes_a_topic(sandbox, client):
    feed = sandbox.feed()
    ask(client, "D", order(t55="../+/#"))
    assert feed.take("report")["series"] == "unknown"


def test_reports_can_be_turned_off_and_the_prefix_changed(start_sandbox, connect):
    sandbox = start_sandbox(settings="[feed]\nreports = false\nprefix = 'desk/one'")
    feed = sandbox.feed()
    trade(connect(to=sandbox), 2)
    assert seqs(feed, "trade", 2) == [1, 2]
    assert {message.topic.split("/")[-1] for message in feed.drain()} <= {"status", "top"}
    assert sandbox.endpoints.mqtt_prefix == "desk/one"


def test_the_embedded_broker_speaks_tls(start_sandbox, certificate):
    sandbox = start_sandbox(settings='[feed]\ntls_cert = "{}"\ntls_key = "{}"'.format(*certificate))
    assert sandbox.mqtt_url.startswith("mqtts://")
    with FeedReader(sandbox.mqtt_url, ca_file=str(certificate[0])) as feed:
        assert feed.take("status")["status"] == "online"
        settings = f'[feed]\nprefix = "guest"\ntls_ca = "{certificate[0]}"'
        in_state(start_sandbox("--mqtt-url", sandbox.mqtt_url, settings=settings), "connected")


def test_a_taken_default_port_gives_way_to_a_free_one(start_sandbox):
    with socket.socket() as holder:
        with suppress(OSError):  # then something else holds it
            holder.bind(("127.0.0.1", 1883))
            holder.listen()
        sandbox = start_sandbox(env={"RULE515_MQTT_PORT": ""})
        assert f"the MQTT feed is on port {sandbox.endpoints.mqtt_port}" in sandbox.log()
        assert sandbox.feed().take("status")["status"] == "online"


def test_the_feeds_own_process_is_replaced(start_sandbox, connect):
    sandbox = start_sandbox()
    in_state(sandbox, "connected")
    psutil.Process(health(sandbox)["pid"]).kill()
    sandbox.control.set_quote(SERIES, "PLMM", "0.50", 7)
    trade(connect(to=sandbox))
    assert sandbox.feed().take("top", series=SERIES)["mbbo"]["bid_size"] == 7


@pytest.mark.parametrize("when", ["at the start", "later"])
def test_with_no_broker_fix_goes_on_and_the_feed_catches_up(mosquitto, on_mosquitto, connect, when):
    if when == "at the start":
        mosquitto.close()
    sandbox = on_mosquitto()
    sandbox.control.set_quote(SERIES, "PLMM", "0.50", 7)
    if when == "later":
        eventually(lambda: health(sandbox)["published"])
        mosquitto.close()
    in_state(sandbox, "disconnected")
    trade(connect(to=sandbox), 20)
    assert health(sandbox)["waiting"] == 100

    # It is held until the reader is there, so that this test need not race it.
    with ExitStack() as stack:
        publisher = psutil.Process(health(sandbox)["pid"])
        publisher.suspend()
        mosquitto.start()
        feed = stack.enter_context(FeedReader(mosquitto.url))
        publisher.resume()
        assert seqs(feed, "report", 80) == list(range(1, 81))
        assert seqs(feed, "trade", 20) == list(range(1, 21))
        latecomer = stack.enter_context(FeedReader(mosquitto.url))
        assert latecomer.take("top", series=SERIES)["mbbo"]["bid_size"] == 7
    assert health(sandbox)["dropped"] == 0


def test_a_frozen_broker_costs_bounded_memory_and_shows_as_a_gap(mosquitto, on_mosquitto, connect):
    sandbox = on_mosquitto(settings="[feed]\nbacklog_bytes = 200000")
    if hasattr(psutil, "RLIMIT_DATA"):
        psutil.Process(sandbox.process.pid).rlimit(psutil.RLIMIT_DATA, (400 * 2**20,) * 2)
    in_state(sandbox, "connected")
    with FeedReader(mosquitto.url) as feed:
        mosquitto.process.send_signal(signal.SIGSTOP)
        with Load(sandbox.fix_port, "BROKER2") as load:
            assert pipeline({load: load.encode(trading(10_000))})[1] == 20_000
        trade(connect(to=sandbox))
        in_state(sandbox, "stalled")
        dropped = health(sandbox)["dropped"]
        assert health(sandbox)["waiting"] < 3000 < dropped
        mosquitto.process.send_signal(signal.SIGCONT)

        heard = {"report": [], "trade": []}
        while heard["report"][-1:] != [20_004]:
            messages = feed.drain(PATIENCE_S)
            assert messages
            for message in messages:
                heard.get(message.kind, []).append(message.payload["seq"])
    assert all(numbers == sorted(set(numbers)) for numbers in heard.values())
    assert len(heard["report"]) + len(heard["trade"]) + dropped == 20_004 + 5001


def test_two_sandboxes_share_one_mosquitto(mosquitto, on_mosquitto, connect):
    sandboxes = {
        name: on_mosquitto(settings=f"[feed]\nprefix = '{name}'") for name in ("east", "west")
    }
    east, west = (sandbox.feed() for sandbox in sandboxes.values())
    assert [feed.take("status")["status"] for feed in (east, west)] == ["online", "online"]
    ask(connect(to=sandboxes["east"]), "D", order(t55="XYZ"))
    ask(connect(to=sandboxes["west"]), "D", order(t55="SPY"))
    assert [feed.take("report")["series"][:3] for feed in (east, west)] == ["XYZ", "SPY"]

    password = (mosquitto.folder / "password").read_text()
    assert password not in sandboxes["east"].log() + str(sandboxes["east"].control.health())
    sandboxes["east"].kill()
    with FeedReader(mosquitto.url, "east") as feed:
        assert feed.take("status", status="offline")
    assert health(sandboxes["west"])["state"] == "connected"


def test_an_outside_broker_can_be_sent_qos_1(on_mosquitto, connect):
    sandbox = on_mosquitto(settings="[feed]\nqos = 1")
    feed = sandbox.feed()
    trade(connect(to=sandbox), 15)
    assert seqs(feed, "report", 60) == list(range(1, 61))


def test_a_broker_that_drops_our_publications_is_an_error(mosquitto, start_sandbox):
    sandbox = start_sandbox("--mqtt-url", mosquitto.url)
    in_state(sandbox, "disconnected")
    assert "refuses to let us publish with no user" in health(sandbox)["error"]


def test_the_will_of_an_earlier_connection_does_not_leave_us_offline(mosquitto, on_mosquitto):
    will = "rule515/status", '{"status": "offline"}'
    user = "rule515", (mosquitto.folder / "password").read_text()
    with RawClient(mosquitto.port) as earlier:
        assert earlier.ask(brokers.connect("old", *will, *user, flags=0xE6)) == (0x20, b"\0\0")
        sandbox = on_mosquitto()
        in_state(sandbox, "connected")
        feed = sandbox.feed()
        assert feed.take("status")["status"] == "online"
    assert [feed.take("status")["status"] for _ in range(2)] == ["offline", "online"]
    assert sandbox.feed().take("status")["status"] == "online"


def test_a_chains_tops_are_retained_and_a_reset_puts_back_only_what_changed(
    start_sandbox, tmp_path
):
    names = [f"XYZ300118C{strike:05d}000" for strike in range(1, 1001)]
    rows = "".join(f"{name},MKT1,1.00,10\n" for name in names)
    (tmp_path / "away.csv").write_text(f"series,market,bid,bid_size\n{rows}")
    sandbox = start_sandbox(settings=f"[csv]\naway = '{tmp_path / 'away.csv'}'")
    control = sandbox.control

    def tops():
        eventually(lambda: (seen := health(sandbox)) == health(sandbox) and seen["published"])
        with RawClient(sandbox.endpoints.mqtt_port) as client:
            client.ask(brokers.connect())
            client.ask(brokers.subscribe("rule515/md/+/top"))
            return {top["series"]: top for top in (json.loads(m[1]) for m in client.messages())}

    def all_show(state, seq):
        return pick(tops().values(), "state", "seq") == [(state, seq)] * len(names)

    eventually(lambda: all_show("open", 1))
    control.halt("XYZ")
    eventually(lambda: all_show("halted", 2))
    control.reset()
    eventually(lambda: all_show("open", 3))
    control.set_away(names[7], "MKT1", bid="2.00", bid_size=5)
    eventually(lambda: tops()[names[7]]["seq"] == 4)
    control.reset()
    eventually(lambda: tops()[names[7]]["nbbo"]["bid"] == "1.00")
    assert sorted(top["seq"] for top in tops().values()) == [3] * 999 + [5]


def test_a_complex_auction_is_broadcast_with_its_legs(sandbox, client):
    feed, other = sandbox.feed(), SERIES.replace("50000", "55000")
    sandbox.control.set_quote(SERIES, "PLMM", "1.00", 10, "1.10", 10)
    sandbox.control.set_quote(other, "PLMM", "0.60", 10, "0.70", 10)
    legs = Leg(SERIES, BUY), Leg(other, SELL, 2)
    msg_type, fields = fix_request(NewOrder("", "", "spread", SERIES, BUY, 5, -25, legs=legs))
    ask(client, msg_type, [(9018, "A"), *fields])
    heard = feed.take("liquidity", series=SERIES, kind="complex_auction")
    assert pick(heard["legs"], "series", "side", "ratio") == [
        (SERIES, "buy", 1),
        (other, "sell", 2),
    ]
    shown = line(FeedMessage(f"rule515/md/{SERIES}/liquidity", heard, False))
    assert shown.endswith(f"buy 5 at -0.25, 100 ms (buy 1 {SERIES}, sell 2 {other})")
