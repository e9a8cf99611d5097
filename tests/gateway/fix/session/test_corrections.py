"""Where QuickFIX alone would lose an order or a reply. The sessions here do not validate."""

import re
import socket

import pytest

from rule515.gateway.fix import wire
from tests.gateway.fix.session.line import LOGON, new_order
from tests.support import SERIES, eventually


@pytest.fixture
def line(dial):
    line = dial()
    line.log_on()
    return line


def numbers(control):
    session = control.request("GET", "/api/sessions/BROKER1")
    return session["next_in"], session["next_out"]


def garbled(frame):
    return frame[:-4] + b"999\x01"


@pytest.mark.parametrize("msg_type", ["D", "0", "2", "5"])
def test_a_faulty_header_gets_a_reject(line, msg_type):
    rows = [
        ({49: None}, "49", "1"),
        ({56: None}, "56", "1"),
        ({56: ""}, "56", "4"),
        ({52: None}, "52", "1"),
        ({52: ""}, "52", "4"),
        ({52: "noon"}, "52", "6"),
        ({52: "20301301-00:00:00"}, "52", "6"),
        ({52: wire.now() + "Z"}, "52", "6"),
        ({43: "Y"}, "122", "1"),
        ({43: "Y", 122: "then"}, "122", "6"),
        ({43: "maybe"}, "43", "6"),
    ]
    body = {"D": new_order(), "2": {7: 1, 16: 0}}.get(msg_type, {})
    for number, (header, _, _) in enumerate(rows, 2):
        line.send(msg_type, number, body | header)
    assert line.until(len(rows) + 2, 35, 45, 371, 372, 373) == [
        ("3", str(number), tag, msg_type, code) for number, (_, tag, code) in enumerate(rows, 2)
    ]


def test_the_cause_of_a_reject_is_in_the_log(start_sandbox, dial):
    sandbox = start_sandbox(feed=False)  # its own, since the log takes only 20 a second
    line = dial(to=sandbox)
    line.log_on()
    line.send("D", 2, new_order() | {52: "noon"})
    eventually(lambda: re.search(r"tag 52 \(SendingTime\) is \W+noon", sandbox.log()))


def test_a_faulty_session_message_gets_a_reject(line):
    rows = [
        ("1", {}, "112", "1"),
        ("2", {7: 1}, "16", "1"),
        ("2", {7: "x", 16: 0}, "7", "6"),
        ("2", {7: 3, 16: 2}, "16", "5"),
        ("2", {7: 500, 16: 0}, "7", "5"),
        ("4", {123: "Y"}, "36", "1"),
        ("*", {}, "35", "11"),
        ("ZZ", {}, "35", "11"),
        ("", {}, "35", "4"),
    ]
    for number, (msg_type, body, _, _) in enumerate(rows, 2):
        line.send(msg_type, number, body)
    assert line.until(len(rows) + 2, 35, 371, 373) == [("3", *row[2:]) for row in rows]


def test_an_original_time_may_be_finer_than_the_sending_time(line):
    second = wire.now()[:17]
    line.send("D", 2, new_order() | {52: second, 43: "Y", 122: f"{second}.999"})
    assert line.until(3, 150) == [("0",)]


def test_a_logout_out_of_sequence_uses_no_number(line, dial):
    line.write(garbled(line.frame("D", 2, new_order())))
    line.send("5", 3)
    assert line.rest(35) == [("5",)]
    line = dial()
    line.log_on(4, t141=None)
    assert line.take(1, 35, 7) == [("2", "2")]
    line.resend("D", 2, new_order())
    line.resend("4", 3, {123: "Y", 36: 5})
    assert line.until(5, 150) == [("0",)]


def test_a_logout_numbered_too_low_uses_no_number(line, control):
    line.send("5", 1)
    assert line.rest(35) == [("5",)]
    assert numbers(control) == (2, 3)


def test_a_reject_out_of_sequence_waits_for_its_turn(line):
    line.send("3", 3, {45: 1})
    assert line.take(1, 35, 7) == [("2", "2")]
    line.resend("D", 2, new_order())
    assert line.until(4, 150) == [("0",)]


def test_a_gap_after_a_gap_fill_is_asked_for(line):
    line.send("0", 4)
    line.resend("4", 2, {123: "Y", 36: 5})
    for number in 6, 7, 8:
        line.send("0", number)
    line.resend("0", 5)
    assert line.until(9, 35, 7) == [("2", "2"), ("2", "5")]


@pytest.mark.parametrize("how", ["garbled", "left out"])
def test_a_hole_in_a_resend_is_asked_for_again(line, how):
    line.send("0", 6)
    line.resend("0", 2)
    if how == "garbled":
        line.write(garbled(line.frame("D", 3, new_order())))
    line.resend("0", 4)
    line.resend("0", 5)
    line.resend("D", 3, new_order())
    assert line.until(7, 35, 7) == [("2", "2"), ("2", "3"), ("8", None)]


def test_a_gap_that_was_filled_is_asked_for_again_after_a_rewind(line, control):
    line.send("0", 4)
    line.resend("4", 2, {123: "Y", 36: 4})
    control.add_fault("BROKER1", "sequence", next_in=3)
    line.send("0", 5)
    assert line.take(2, 35, 7) == [("2", "2"), ("2", "3")]


def test_an_early_resend_request_is_served_once_and_the_gap_asked_for(line):
    line.send("2", 3, {7: 1, 16: 0})
    line.resend("0", 2)
    assert line.until(4, 35, 7) == [("4", None), ("2", "2")]


def test_many_early_orders_are_taken_in_order(line, control):
    line.write(b"".join(line.frame("D", n, new_order(f"E{n}")) for n in range(3, 500)))
    line.resend("0", 2)
    assert control.series(SERIES)["mbbo"]["bid_size"] == 4970
    assert line.until(500, 11)[1:] == [(f"E{n}",) for n in range(3, 500)]


@pytest.mark.parametrize("half_closes", [False, True])
def test_a_resend_comes_before_the_logout_that_follows_its_request(line, half_closes):
    line.write(b"".join(line.frame("D", n, new_order(f"E{n}")) for n in range(2, 1002)))
    line.take(1000)
    line.write(line.frame("2", 1002, {7: 2, 16: 0}) + line.frame("5", 1003))
    if half_closes:
        line.socket.shutdown(socket.SHUT_WR)
    assert line.rest(35, 43) == [("8", "Y")] * 1000 + [("5", None)]


@pytest.mark.parametrize(
    "fault", [{56: "CBOE"}, {52: "20200101-00:00:00"}, {43: "Y", 122: "20990101-00:00:00"}]
)
def test_nothing_is_taken_after_our_logout(line, control, fault):
    line.write(line.frame("0", 2, fault) + line.frame("D", 3, new_order()))
    (_, why), (msg_type, why_again) = line.rest(35, 58)
    assert (msg_type, why_again in why) == ("5", True)
    assert control.series(SERIES)["mbbo"]["bid_size"] == 0
    assert numbers(control) == (3, 4)


@pytest.mark.parametrize("fault", [{56: "CBOE"}, {98: 1}, {52: "20200101-00:00:00"}, {789: 9}])
def test_a_refused_reset_changes_no_number(line, dial, control, fault):
    line.send("D", 2, new_order())
    line.send("A", 1, LOGON | fault)
    line.send("0", 2)
    answers = line.rest(35, 34)
    assert [number for _, number in answers] == [str(n) for n in range(2, len(answers) + 2)]
    assert (answers[-1][0], numbers(control)) == ("5", (3, len(answers) + 2))
    line = dial()
    line.log_on(3, t141=None)
    line.send("2", 4, {7: 2, 16: 2})
    assert line.take(1, 11) == [("A",)]


@pytest.mark.parametrize(
    ("msg_type", "fault"), [("D", {54: None}), ("1", {}), ("D", {49: None}), ("D", {56: "CBOE"})]
)
def test_every_reject_is_routed_back(line, msg_type, fault):
    body = new_order() if msg_type == "D" else {}
    line.send(msg_type, 2, body | fault | {115: "A", 116: "B", 144: "C"})
    reject = line.next()
    assert [pair for pair in reject.pairs if pair[0] in (35, 128, 129, 145)] == [
        (35, "3"),
        (128, "A"),
        (129, "B"),
        (145, "C"),
    ]


def test_next_expected_number_in_a_logon(dial, control, version):
    line = dial(version)
    assert line.log_on(t789=1)[789] == "2"
    line.send("D", 2, new_order())
    line.send("5", 3)
    line.rest()
    line = dial(version)
    answer = line.log_on(4, t141=None, t789=2)
    assert (answer[34], answer[789]) == ("4", "5")
    assert line.until(5, 35, 34, 43, 36) == [("8", "2", "Y", None), ("4", "3", "Y", "5")]
    line.send("5", 6)
    line.rest()
    answer = dial(version).log_on(7, t141=None, t789=8)
    assert (answer.msg_type, "expecting at most 7 but received 8" in answer[58]) == ("5", True)
    line = dial(version)
    assert line.log_on(9, t141=None, t789=8)[789] == "7"
    line.resend("4", 7, {123: "Y", 36: 10})
    assert line.until(10, 35) == []


def test_a_tag_that_a_session_message_does_not_use_is_a_finding(line, control):
    line.send("0", 2, tail="999=x|")
    assert line.until(3, 35) == []
    (finding,) = control.request("GET", "/api/findings")
    assert (finding["kind"], "999" in finding["text"]) == ("ignored_tag", True)


@pytest.mark.parametrize("value", ["0", "x"])
def test_a_next_expected_number_that_is_no_number_is_passed_over(dial, control, value):
    line = dial()
    answer = line.log_on(t789=value)
    assert (answer.msg_type, 789 in answer) == ("A", False)
    assert line.until(2, 35) == []
    (finding,) = control.request("GET", "/api/findings")
    assert (finding["kind"], "789" in finding["text"]) == ("ignored_tag", True)


def test_an_early_order_that_a_gap_fill_passes_over_is_a_finding(line, control):
    line.send("D", 3, new_order("early"))
    assert line.take(1, 35, 7) == [("2", "2")]
    line.resend("4", 2, {123: "Y", 36: 4})
    assert line.until(4, 35) == []
    (finding,) = control.request("GET", "/api/findings")
    assert finding["kind"] == "skipped_request"
    assert 'message 3 with ClOrdID "early"' in finding["text"]


MANY = 1000  # more orders than one step of a sweep takes


def rest_many(line):
    """Returns the next MsgSeqNum."""
    line.write(b"".join(line.frame("D", 2 + n, new_order(f"O{n}")) for n in range(MANY)))
    assert line.take(MANY, 39) == [("0",)] * MANY
    return 2 + MANY


def test_no_message_passes_a_large_mass_request(dial):
    line = dial(wire.FIX44)
    line.log_on()
    number = rest_many(line)
    line.write(
        line.frame("AF", number, {584: "all", 585: 7})
        + line.frame("q", number + 1, {11: "Q", 530: 7, 60: wire.now()})
        + line.frame("1", number + 2, {112: "barrier"})
    )
    assert line.take(2 * MANY + 2, 35, 150) == (
        [("8", "I")] * MANY + [("8", "4")] * MANY + [("r", None), ("0", None)]
    )


def test_a_logout_waits_for_a_large_mass_cancel(dial):
    line = dial()
    line.log_on()
    number = rest_many(line)
    cancel = line.frame("F", number, {11: "Q", 9100: 31, 60: wire.now()})
    line.write(cancel + line.frame("5", number + 1))
    assert line.rest(35, 39) == [("8", "4")] * MANY + [("5", None)]


def burst(line, last):
    """Three good orders and one more, in one write and with one SendingTime."""
    now = {52: wire.now()}
    orders = [now | new_order(name) | {34: number} for number, name in enumerate("ABC", 2)]
    orders.append(now | new_order("D") | {34: 5} | last)
    line.write(b"".join(line.frame("D", None, order) for order in orders))


@pytest.mark.parametrize(
    ("last", "answers"),
    [
        ({49: "OTHER"}, [("3", "9"), ("5", None)]),
        ({56: "OTHER"}, [("3", "9"), ("5", None)]),
        ({52: "20200101-00:00:00.000"}, [("3", "10"), ("5", None)]),
        ({34: 4}, [("5", None)]),
    ],
)
def test_a_wrong_header_cannot_hide_in_a_burst(line, last, answers):
    burst(line, last)
    assert line.take(3 + len(answers), 35, 373) == [("8", None)] * 3 + answers


def test_a_duplicate_at_the_end_of_a_burst_is_taken_once(line):
    burst(line, {34: 4, 43: "Y", 122: "20200101-00:00:00"})
    assert line.until(5, 11) == [("A",), ("B",), ("C",)]
