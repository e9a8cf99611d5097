"""Logons, sequence numbers, resends, faults on demand and client findings."""

import socket
import ssl
import time
from datetime import datetime, timedelta

import pytest

from rule515 import ControlError
from rule515.gateway.fix import wire
from rule515.gateway.fix.client import FixError, Message
from tests.support import SERIES, ask, eventually, frame, order, pick, until_closed

LOGON = {98: 0, 108: 30, 141: "Y"}


def answer_to(sandbox, data):
    with socket.create_connection((sandbox.host, sandbox.fix_port)) as line:
        line.sendall(data)
        return Message(until_closed(line).decode("latin-1"))


def findings(control):
    return {each["kind"]: each["text"] for each in control.request("GET", "/api/findings")}


def raw(client, how_many):
    """Messages as they come, session messages included."""
    data = b""
    while data.count(b"\x0110=") < how_many or not data.endswith(b"\x01"):
        data += client.socket.recv(65536)
    return [Message(f"8=FIX{part}") for part in data.decode("latin-1").split("8=FIX")[1:]]


@pytest.mark.parametrize(
    ("header", "fields", "advice"),
    [
        ({"sender": "NOBODY"}, LOGON, "fix.accept_any_sender"),
        ({"t56": "CBOE"}, LOGON, "use MIAX"),
        ({"t52": "20200101-00:00:00"}, LOGON, "fix.max_latency_s"),
        ({"t52": "noon"}, LOGON, "YYYYMMDD-HH:MM:SS"),
        ({}, {98: 0, 108: "x"}, "HeartBtInt"),
        ({"t34": None}, LOGON, "MsgSeqNum"),
    ],
)
def test_a_refused_logon_is_told_what_to_change(sandbox, connect, header, fields, advice):
    answer = answer_to(sandbox, frame("A", 1, fields, **header))
    assert (answer.msg_type, advice in answer[58]) == ("5", True)
    assert advice in sandbox.log()
    assert advice in sandbox.control.request("GET", "/api/refusals")[-1]["cause"]
    assert connect().sync() == []


def test_another_fix_version_is_refused(sandbox):
    head = frame("A", 1, LOGON)[:-7].replace(b"FIX.4.2", b"FIX.4.3")
    data = head + wire.TRAILERS[sum(head) % 256].encode()
    assert "use FIX.4.2, FIX.4.4 or FIXT.1.1" in answer_to(sandbox, data)[58]


def test_a_logon_numbered_too_low_is_refused(sandbox, client):
    client.close()
    answer = answer_to(sandbox, frame("A", 1, {98: 0, 108: 30}))
    assert "expecting 3 but received 1" in answer[58]


def test_passwords_are_checked_and_reach_no_log_journal_or_page(start_sandbox, connect):
    sandbox = start_sandbox(
        "--log-level", "debug", settings='[sessions.BROKER1]\npassword = "s3cret!"'
    )
    for wrong in (None, "s3cret?"):
        with pytest.raises(FixError, match=r"Password \(554\)"):
            connect(to=sandbox, password=wrong)
    ask(connect(to=sandbox, password="s3cret!"), "D", order())
    sandbox.control.add_session("NEW2", password="other")
    sandbox.control.add_session("NEW", password="s3cret#")
    assert connect("NEW", to=sandbox, password="s3cret#").sync() == []
    answer_to(sandbox, frame("A", 1, LOGON | {95: 7, 96: "s3cret$"}, sender="NEW2"))
    paths = ("messages?decode=true", "sessions", "refusals", "health")
    pages = [sandbox.control.http.get(f"/api/{path}").text for path in paths]
    files = [path.read_text("latin-1") for path in sandbox.data_dir.iterdir()]
    assert "s3cret" not in "".join([sandbox.log(), *pages, *files])


def test_sessions_can_be_added_or_any_sender_accepted(start_sandbox, connect):
    settings = "[fix]\naccept_any_sender = true\n[limits]\nsessions = 15"
    sandbox = start_sandbox(settings=settings, feed=False)
    sandbox.control.add_session("ADDED", dialect="plain")
    assert pick(ask(connect("ADDED", to=sandbox), "D", order()), 150, 204) == [("0", None)]
    with pytest.raises(FixError, match="letters, digits"):
        connect("../odd", to=sandbox)
    assert pick(ask(connect("STRANGER", to=sandbox), "D", order()), 57) == [("STRANGER",)]
    with pytest.raises(FixError, match=r"limits\.sessions"):
        connect("ONE-TOO-MANY", to=sandbox)


def test_fix_over_tls(start_sandbox, connect, certificate):
    settings = '[fix]\ntls_cert = "{}"\ntls_key = "{}"'.format(*certificate)
    sandbox = start_sandbox(settings=settings, feed=False)
    client = connect(to=sandbox, tls=ssl.create_default_context(cafile=certificate[0]))
    client.send("D", order())
    assert sandbox.control.series(SERIES)["mbbo"]["bid_size"] == 10
    with pytest.raises(ConnectionError):
        connect("BROKER2", to=sandbox)


def test_a_resend_repeats_reports_and_fills_the_gaps(client):
    first, second = ask(client, "D", order()) + ask(client, "D", order())
    client.send("2", {7: 1, 16: 0})
    resent = raw(client, 5)
    assert pick(resent, 35, 34, 43, 36, 17) == [
        ("4", "1", "Y", "2", None),
        ("8", "2", "Y", None, first[17]),
        ("4", "3", "Y", "4", None),
        ("8", "4", "Y", None, second[17]),
        ("4", "5", "Y", "6", None),
    ]
    assert resent[1][122] == first[52]


def test_orders_that_come_early_wait_for_the_gap_and_keep_their_order(client):
    client.socket.sendall(frame("D", 3, order(t11="second")) + frame("D", 4, order(t11="third")))
    assert pick(raw(client, 1), 35, 7) == [("2", "2")]
    again = frame("D", 2, order(t11="first"), t43="Y", t122=wire.now())
    client.socket.sendall(again + again)
    client.next_seq = 5
    assert pick(client.sync(), 11) == [("first",), ("second",), ("third",)]


def test_a_stale_order_is_rejected_and_not_booked(client, control):
    client.socket.sendall(frame("D", 2, order(), t52="20200101-00:00:00"))
    assert pick(raw(client, 2), 35, 373) == [("3", "10"), ("5", None)]
    assert control.series(SERIES)["mbbo"]["bid_size"] == 0


def test_a_dropped_report_is_there_to_be_resent(client, control):
    control.add_fault("BROKER1", "drop", count=1)
    assert ask(client, "D", order(t11="lost")) == []
    client.send("2", {7: 2, 16: 2})
    assert pick([client.receive()], 11, 43) == [("lost", "Y")]


def test_duplicate_repeat_and_garble(client, control):
    for kind in ("duplicate", "repeat"):
        control.add_fault("BROKER1", kind)
    assert pick(ask(client, "D", order()), 34, 43, 97) == [
        ("2", None, None),
        ("2", "Y", None),
        ("3", None, "Y"),
    ]
    control.add_fault("BROKER1", "garble")
    (report,) = ask(client, "D", order())
    assert int(report[10]) != sum(report.raw[:-7].encode()) % 256


@pytest.mark.parametrize("fault", [{"kind": "delay", "ms": 30}, {"kind": "split"}])
def test_late_and_split_reports_stay_whole_and_in_order(client, control, fault):
    control.add_fault("BROKER1", **fault)
    client.send("D", order(t11="a"))
    assert pick(ask(client, "D", order(t11="b")), 11) == [("a",), ("b",)]


def test_silence_holds_back_everything_and_still_takes_orders(client, control):
    control.add_fault("BROKER1", "silence")
    client.send("D", order())
    client.send("1", {112: "anyone"})
    assert control.series(SERIES)["mbbo"]["bid_size"] == 10
    control.add_fault("BROKER1", "release")
    client.send("1", {112: "again"})
    assert pick([client.receive()], 34, 112) == [("4", "again")]


def test_disconnect_refuse_logon_and_sequence(client, control, connect):
    control.add_fault("BROKER1", "sequence", next_out=70, next_in=40)
    client.next_seq = 40
    assert pick(ask(client, "D", order()), 34) == [("70",)]
    control.add_fault("BROKER1", "disconnect")
    assert until_closed(client.socket) == b""
    control.add_fault("BROKER1", "refuse_logon")
    with pytest.raises(FixError, match="a test asked"):
        connect()
    assert connect().sync() == []


def test_a_reset_forgets_faults_and_a_bad_fault_is_refused(client, control):
    control.add_fault("BROKER1", "drop", count=5)
    control.reset()
    assert pick(ask(client, "D", order()), 150) == [("0",)]
    for session, kind, words in (
        ("NOBODY", "drop", "session"),
        ("MM1", "melt", "kind"),
        ("MM1", "bust", "order_id"),
    ):
        with pytest.raises(ControlError, match=words):
            control.add_fault(session, kind)


def test_findings_about_ids_and_tags(client, control):
    whole = {"t59": 0, "t204": 0, "t77": "O"}
    ask(client, "D", order(t11="A", **whole))
    assert findings(control) == {}
    ask(client, "D", order(t11="A", **whole | {"t204": None}))
    ask(client, "G", order(t11="B", t41="A", **whole))
    for cl_ord_id, original in ("CA", "DB", "EB"):
        ask(client, "F", {11: cl_ord_id, 41: original, 60: wire.now()})
    assert findings(control) == {
        "missing_tag": "35=D has no tag 204 (CustomerOrFirm), which MIAX demands",
        "reused_cl_ord_id": "BROKER1 has already used the ClOrdID A today",
        "stale_orig_cl_ord_id": "A: A has been replaced; the order is now B",
        "cancel_of_finished_order": "B: the order is already cancelled",
    }


@pytest.mark.parametrize(
    ("wait_ms", "away_ask", "is_found"),
    [(999, "1.20", True), (1000, "1.20", False), (5000, "1.00", True)],
)
def test_trading_with_ones_own_agency_order_before_it_is_exposed(
    client, control, wait_ms, away_ask, is_found
):
    control.set_away(SERIES, "MKT1", ask=away_ask, ask_size=1)
    ask(client, "D", order(t76="DNR"))
    control.advance(wait_ms)
    assert len(ask(client, "D", order(2, t204=1))) == 3
    assert ("unexposed_agency_order" in findings(control)) is is_found


def test_a_silent_client_is_found_tested_and_dropped(connect, control):
    client = connect(heartbeat_s=1)
    assert b"\x0135=1\x01" in until_closed(client.socket)
    assert eventually(lambda: "missed_heartbeat" in findings(control))


def test_a_heartbeat_is_not_missed_until_a_fifth_more_than_its_interval(sandbox, connect):
    time.sleep((0.95 - time.time()) % 1)  # where a count of whole seconds is furthest ahead
    before = wire.now()
    client = connect(heartbeat_s=2)
    test_request = until_closed(client.socket).decode().partition("\x0135=1\x01")[2]
    sent = test_request.partition("\x0152=")[2][: len(before)]
    logon, tested = (datetime.strptime(at, "%Y%m%d-%H:%M:%S.%f") for at in (before, sent))
    assert tested >= logon + timedelta(seconds=2.4)
