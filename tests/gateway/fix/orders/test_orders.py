"""Orders over FIX: what the reports say, and how bad ones are answered."""

import pytest

from rule515.engine.model.commands import Leg, NewCross, NewOrder
from rule515.engine.model.vocabulary import BUY, SELL, CrossKind
from rule515.gateway.fix.orders.requests import request
from tests.initiator import OURS, STOCK, Initiator
from tests.support import IS_PREBUILT, SERIES, SERIES_TAGS, ask, frame, order, pick

PUT = "XYZ300118P00050000"


@pytest.mark.parametrize(("session", "dictionary"), [("BROKER1", OURS), ("BROKER8", STOCK)])
def test_a_validating_initiator_goes_through_an_orders_life(sandbox, session, dictionary):
    if IS_PREBUILT and dictionary == STOCK:
        pytest.skip("quickfix-tls has no stock dictionary")
    control = sandbox.control
    control.set_quote(SERIES, "RMM1", ask="1.10", ask_size=3)
    control.set_away(SERIES, "MKT1", ask="1.10", ask_size=4)
    with Initiator(sandbox, session, dictionary) as client:
        client.send("D", order(price="1.11", t11="A", t21=1, t204=0, t77="O"))
        assert pick(client.take(2), 150, 39, 32, 14, 151) == [
            ("0", "0", None, "0", "10"),
            ("1", "1", "3", "3", "7"),
        ]
        control.advance(50)
        assert pick(client.take(), 31, 32, 207, 151) == [("1.10", "4", "MKT1", "3")]
        client.send("G", order(size=12, price="1.05", t11="B", t41="A", t21=1))
        assert pick(client.take(), 150, 11, 41, 38, 151) == [("5", "B", "A", "12", "5")]
        for cl_ord_id in "CD":
            client.send("F", order(t11=cl_ord_id, t41="B", t40=None, t44=None))
        assert pick(client.take(2), 35, 39, 102) == [("8", "4", None), ("9", "4", "0")]
        client.send("D", order(price="3.01", t21=1))
        client.send("D", order(t59=5, t21=1))
        assert pick(client.take(2), 150) == [("8",), ("8",)]
        client.send("H", {11: "unknown", 54: 1, 55: "XYZ"})
        assert pick(client.take(), 20, 39, 103) == [("3", "8", "5")]
        client.send("S", {117: "q", **SERIES_TAGS, 132: "1.00", 134: 5, 133: "1.20", 135: 5})
        assert pick(client.take(), 35, 297) == [("b", "0")]
    assert client.rejects == []


def test_a_validating_initiator_takes_crosses_legs_and_busts(sandbox):
    agency = NewOrder("", "", "A", SERIES, BUY, 50, 120)
    legs = (Leg(SERIES, BUY, 1, "call"), Leg(PUT, SELL, 2, "put"))
    spread = agency._replace(cl_ord_id="C", legs=legs, price=-10)
    with Initiator(sandbox) as client:
        client.send(
            *request(
                NewCross(CrossKind.PRIME, "X", agency, agency._replace(cl_ord_id="B", side=SELL))
            )
        )
        assert pick(client.take(2), 11, 150, 548) == [("A", "0", "X"), ("B", "0", "X")]
        event_id = sandbox.control.series(SERIES)["event"]["event_id"]
        sandbox.control.advance(500)
        fills = client.take(2)
        assert pick(fills, 11, 31, 9385) == [("A", "1.20", event_id), ("B", "1.20", event_id)]
        sandbox.control.bust(fills[0][37], fills[0][17])
        assert pick(client.take(2), 20, 19, 14) == [("1", fill[17], "0") for fill in fills]
        contra = spread._replace(cl_ord_id="D", side=SELL)
        client.send(*request(NewCross(CrossKind.CUSTOMER, "Y", spread, contra)))
        assert pick(client.take(8)[2:5], 11, 442, 654, 54, 32) == [
            ("C", "3", None, "1", "50"),
            ("C", "2", "call", "1", "50"),
            ("C", "2", "put", "2", "100"),
        ]
    assert client.rejects == []


def test_a_report_echoes_the_orders_terms_and_turns_its_header(client):
    tags = {"t50": "FIRM", "t115": "OBO", "t116": "DESK", "t1": "acct", "t77": "C", "t1090": 3}
    (ack,) = ask(client, "D", order(t76="DNR", t58="hello", t59=1, t204=8, **tags))
    assert pick([ack], 57, 128, 129, 1, 77, 1090, 76, 58, 59, 204) == [
        ("FIRM", "OBO", "DESK", "acct", "C", "3", "DNR", "hello", "1", "8")
    ]
    assert {tag: ack[tag] for tag in SERIES_TAGS} == SERIES_TAGS


def test_the_average_price_is_the_true_one(client):
    for size, price in ((1, "1.10"), (2, "1.11")):
        ask(client, "D", order(2, size, price))
    reports = ask(client, "D", order(1, 3, "1.11", t11="mine"))
    assert [r[6] for r in reports if r[11] == "mine"] == ["0", "1.10", "1.10666667"]


@pytest.mark.parametrize(
    "tags",
    [
        {"t44": "1.1"},
        {"t44": "01.100", "t38": "10.0"},
        {"t44": "1.10", "t202": "50.000", "t60": "20300101-10:00:00.123456789", "t21": 1},
        {
            "t44": "1.10",
            "t55": "XYZ   300118C00050000",
            **dict.fromkeys(["t200", "t205", "t201", "t202"]),
        },
        {"t44": "1.10", "t5000": "a=b", "t354": 3, "t355": "x y"},
    ],
)
def test_ordinary_spellings_are_accepted(client, control, tags):
    assert pick(ask(client, "D", order(**tags)), 150) == [("0",)]
    assert pick([control.series(SERIES)["mbbo"]], "bid", "bid_size") == [("1.10", 10)]


@pytest.mark.parametrize(
    ("tags", "reason", "words"),
    [
        ({"t38": 0}, "0", "BAD_SIZE: tag 38"),
        ({"t38": 1_000_000}, "0", "BAD_SIZE: tag 38"),
        ({"t38": "1.5"}, "0", "tag 38 (OrderQty)"),
        ({"t44": "abc"}, "0", "tag 44 (Price)"),
        ({"t44": "1e2"}, "0", "tag 44 (Price)"),
        ({"t44": "1.001"}, "0", "tag 44 (Price)"),
        ({"t44": "-1"}, "0", "BAD_PRICE: tag 44"),
        ({"t44": None}, "0", "MISSING_FIELD: tag 44"),
        ({"t44": "3.01"}, "0", "(Rule 510)"),
        ({"t40": 3}, "11", "tag 40"),
        ({"t59": 6}, "11", "tag 59"),
        ({"t59": 9}, "0", "tag 9385"),
        ({"t55": "NOPE"}, "1", "UNKNOWN_CLASS"),
        ({"t205": 32}, "0", "tag 205"),
        ({"t1090": 21}, "0", "tag 1090"),
        ({"t1090": -2}, "0", "tag 1090"),
        ({"t11": "x" * 31}, "0", "tag 11"),
        ({"t60": "today"}, "0", "tag 60"),
    ],
)
def test_a_bad_order_is_rejected_with_its_tag_and_cause(client, tags, reason, words):
    (report,) = ask(client, "D", order(**tags))
    assert (report[150], report[39], report[103]) == ("8", "8", reason)
    assert words in report[58]


@pytest.mark.parametrize(
    ("tags", "tag"), [({"t11": None}, "11"), ({"t54": 7}, "54"), ({"t44": ""}, "44")]
)
def test_an_order_that_cannot_be_reported_on_gets_a_session_reject(client, tags, tag):
    assert pick(ask(client, "D", order(**tags)), 35, 371) == [("3", tag)]
    assert pick(ask(client, "D", order()), 150) == [("0",)]


def test_an_unknown_message_type_is_answered(client):
    assert pick(ask(client, "E", {66: "x"}), 35, 372, 380) == [("j", "E", "3")]


def test_bytes_that_are_not_utf8_come_back_as_they_were(client, sandbox):
    feed = sandbox.feed()
    client.socket.sendall(frame("D", 2, order(t11="caf\xe9\xff", t58="\x80/#+")))
    client.socket.sendall(frame("1", 3, {112: "\xfe"}))
    assert pick([client.receive(), client.receive()], 11, 58, 112) == [
        ("caf\xe9\xff", "\x80/#+", None),
        (None, None, "\xfe"),
    ]
    client.next_seq = 4
    assert feed.take("report")["cl_ord_id"] == "caf\xe9\xff"


def test_cl_ord_ids_are_unique_for_each_mpid_across_sessions(connect, client):
    ask(client, "D", order(t11="same", t50="FIRM"))
    other = connect("BROKER2")
    assert pick(ask(other, "D", order(t11="same", t50="FIRM")), 150, 103) == [("8", "6")]
    assert pick(ask(other, "D", order(t11="same")), 150) == [("0",)]
    assert pick(ask(other, "F", {11: "c", 41: "same", 50: "FIRM"}), 35, 102) == [("9", "1")]


def test_a_replace_inherits_its_instructions(client):
    ask(client, "D", order(t11="A", t18="o", t76="DNR", t1090=4))
    (report,) = ask(client, "G", order(price="1.01", t41="A"))
    assert pick([report], 150, 18, 76, 1090) == [("5", "o", "DNR", "4")]


@pytest.mark.parametrize(
    ("scope", "cancelled"),
    [(31, "abc"), (32, "b"), (33, "ac"), (34, "ab"), (35, "b"), (36, "a"), (37, "abcd")],
)
def test_mass_cancel_scopes(client, scope, cancelled):
    for tags in (
        {"t11": "a"},
        {"t11": "b", "t59": 1},
        {"t11": "c", "t55": "SPY"},
        {"t11": "d", "t50": "X"},
    ):
        ask(client, "D", order(**tags))
    reports = ask(client, "F", {11: "mass", 9100: scope, 55: "XYZ"})
    assert pick(reports, 11, 150) == [(name, "4") for name in cancelled]


def test_a_market_maker_quotes_is_filled_and_cancels(connect, client, control):
    maker = connect("MM1")
    quote = {117: "q1", **SERIES_TAGS, 132: "1.00", 134: 10, 133: "1.20", 135: 10}
    assert pick(ask(maker, "S", quote), 35, 297) == [("b", "0")]
    assert pick(ask(maker, "S", quote | {132: "1.30"}), 297, 300) == [("5", "7")]
    ask(client, "D", order(1, 4, "1.20"))
    assert pick(maker.sync(), 11, 54, 32, 151) == [("q1", "2", "4", "6")]
    assert pick(ask(maker, "Z", {117: "q2", 298: 4}), 35, 297) == [("b", "4")]
    assert control.series(SERIES)["depth"] == {"bids": [], "asks": []}


def test_strict_mode_demands_the_real_interfaces_tags(start_sandbox, connect):
    client = connect(to=start_sandbox("--strict", feed=False))
    whole = {"t59": 0, "t204": 0, "t77": "O"}
    assert pick(ask(client, "D", order(**whole)), 150) == [("0",)]
    for name in (*whole, "t167"):
        (report,) = ask(client, "D", order(**whole | {name: None}))
        assert report[58].startswith(f"MISSING_FIELD: tag {name[1:]} ")


def test_cancel_on_disconnect_spares_gtc_orders(connect, control):
    client = connect(cancel_on_disconnect=True)
    ask(client, "D", order(size=1))
    ask(client, "D", order(size=2, t59=1))
    client.close()
    assert control.series(SERIES)["mbbo"]["bid_size"] == 2


def test_a_drop_copy_hears_every_sessions_reports_and_sends_none(connect, client):
    copy = connect("DROP1")
    reports = ask(client, "D", order()) + ask(connect("BROKER2"), "D", order(2)) + client.sync()
    assert sorted(pick(copy.sync(), 17, 57, 150)) == sorted(pick(reports, 17, 57, 150))
    assert pick(ask(copy, "D", order()), 35) == [("j",)]
