"""The session test cases of the FIX standard, under its numbers, in each version.

docs/fix-session.md has the table of results. The sessions here validate.
"""

import pytest

from rule515.gateway.fix import wire
from tests.gateway.fix.session.line import new_order
from tests.support import SERIES

LONG_AGO, FAR_AHEAD = "20200101-00:00:00", "20990101-00:00:00"
SENDER = "STANDARD"
LEGS = "600=XYZ|608=OCXXXX|611=20300118|612=50|623=1|624=1|654=c|"
LEGS += "600=XYZ|608=OPXXXX|611=20300118|612=50|623=1|624=2|654=p|"


def spread():
    return {11: "S", 21: 1, 54: 1, 55: "XYZ", 38: 5, 40: 2, 44: "0.40", 167: "MLEG", 60: wire.now()}


@pytest.fixture
def call(control, dial, version):
    control.add_session(SENDER, validate=True)
    return lambda sender=SENDER, **options: dial(version, sender, **options)


@pytest.fixture
def line(call):
    """Logged on. Its next number is 2, and so is ours."""
    line = call()
    assert line.log_on().msg_type == "A"
    return line


def reason(code, version):
    """FIX 4.2 has no SessionRejectReason above 11."""
    return None if version == wire.FIX42 and code > 11 else str(code)


def assert_logged_out(line, number, *first):
    """Reject and Logout; then the client's Logout is awaited, and the line closes."""
    assert line.take(len(first) + 1, 35, 373) == [*first, ("5", None)]
    line.send("5", number)
    assert line.rest(35) == []


def test_1a_a_valid_logon_is_answered(call, version):
    answer = call().log_on(t108=45)
    expected = ["A", "1", "MIAX", SENDER, "0", "45", "Y", "9" if version == wire.FIXT else None]
    assert [answer.get(tag) for tag in (35, 34, 49, 56, 98, 108, 141, 1137)] == expected


def test_1a_a_logon_numbered_too_high_is_answered_and_the_gap_asked_for(line, call):
    line.send("5", 2)
    line.rest()
    line = call()
    assert line.log_on(7, t141=None).msg_type == "A"
    assert line.take(1, 35, 7, 16) == [("2", "3", "0")]
    line.resend("4", 3, {123: "Y", 36: 7})
    assert line.until(8, 35) == []


def test_1b_a_second_logon_of_one_identity_is_cut_off_with_no_message(line, call):
    assert call().log_on() is None
    assert line.until(2, 35) == []


@pytest.mark.parametrize("who", [{"sender": "NOBODY"}, {"target": "ELSEWHERE"}])
def test_1c_a_logon_with_unknown_comp_ids_is_refused(call, who):
    line = call(**who)
    assert "--preset open" in line.log_on()[58]
    assert line.rest() == []


@pytest.mark.parametrize(
    ("tags", "words"),
    [
        ({"t52": LONG_AGO}, "SendingTime"),
        ({"t108": None}, "HeartBtInt"),
        ({"t98": None}, "tag 98"),
        ({"t999": "x"}, "tag 999"),
    ],
)
def test_1d_an_invalid_logon_gets_a_logout_with_the_cause(call, tags, words):
    line = call()
    answer = line.log_on(**tags)
    assert (answer.msg_type, words in answer[58], line.rest()) == ("5", True, [])


def test_1d_a_logon_with_a_wrong_length_is_cut_off(call):
    line = call()
    line.write(line.frame("A", 1, {98: 0, 108: 30}).replace(b"\x0198=0", b"\x0198=000"))
    assert line.rest() == []


def test_1e_a_first_message_that_is_no_logon_ends_the_connection(call):
    line = call()
    line.send("0", 1)
    assert line.rest(35) == [("5",)]


def test_2a_2h_2j_2l_2n_2p_2s_3a_3d_5_correct_messages_are_taken(line):
    line.send("0", 2)
    line.send("D", 3, new_order())
    assert line.until(4, 35, 34, 150) == [("8", "2", "0")]


def test_2b_a_number_too_high_brings_one_resend_request(line):
    line.send("D", 4, new_order("C"))
    line.send("D", 5, new_order("D"))
    assert line.take(1, 35, 7, 16) == [("2", "2", "0")]
    for number, cl_ord_id in enumerate("ABCD", 2):
        line.resend("D", number, new_order(cl_ord_id))
    assert line.until(6, 11, 150) == [(cl_ord_id, "0") for cl_ord_id in "ABCD"]


def test_2c_a_number_too_low_ends_the_session(line):
    line.send("0", 2)
    line.send("D", 2, new_order())
    assert line.rest(35, 58) == [("5", "MsgSeqNum too low, expecting 3 but received 2")]


def test_2d_3c_a_garbled_message_is_ignored(line):
    line.send("D", 2, new_order() | {49: None}, tail="4x9=STANDARD|")
    line.send("0", 3)
    assert line.take(1, 35, 7) == [("2", "2")]
    line.resend("D", 2, new_order())
    assert line.until(4, 150) == [("0",)]


def test_2e_a_possible_duplicate_is_taken_once(line):
    line.resend("D", 2, new_order())
    line.resend("D", 2, new_order())
    assert line.until(3, 150) == [("0",)]


@pytest.mark.parametrize("number", [1, 2])
def test_2f_an_original_time_after_the_sending_time_ends_the_session(line, number):
    line.resend("D", number, new_order() | {122: FAR_AHEAD})
    assert_logged_out(line, number + 1, ("3", "10"))


@pytest.mark.parametrize("number", [1, 2])
def test_2g_a_possible_duplicate_needs_its_original_time(line, number):
    line.resend("F", number, {122: None, 11: "B", 41: "A", 54: 1, 55: "XYZ", 60: wire.now()})
    assert line.until(number + 1, 35, 45, 371, 372, 373) == [("3", str(number), "122", "F", "1")]


def test_2i_another_begin_string_ends_the_session(line, version):
    line.version = "FIX.4.1"
    line.send("0", 2)
    line.version = version
    assert line.rest(35, 58) == [("5", f'BeginString is "FIX.4.1"; use {version}')]


@pytest.mark.parametrize("wrong", [{49: "MM1"}, {56: "CBOE"}])
def test_2k_wrong_comp_ids_end_the_session(line, control, wrong):
    line.send("D", 2, new_order() | wrong)
    assert_logged_out(line, 3, ("3", "9"))
    assert control.request("GET", f"/api/sessions/{SENDER}")["next_in"] == 4


@pytest.mark.parametrize("error", [-20, 20])
def test_2m_a_wrong_body_length_is_ignored_and_the_next_message_read(line, error):
    start, length, rest = line.frame("D", 2, new_order()).split(b"\x01", 2)
    line.write(b"\x01".join([start, b"9=%d" % (int(length[2:]) + error), rest]))
    line.send("D", 3, new_order("B"))
    assert line.take(1, 35, 7) == [("2", "2")]
    line.resend("D", 2, new_order())
    assert line.until(4, 11) == [("A",), ("B",)]


@pytest.mark.parametrize("sending_time", [LONG_AGO, FAR_AHEAD])
def test_2o_a_sending_time_out_of_range_ends_the_session(line, sending_time):
    line.send("0", 2, {52: sending_time})
    assert_logged_out(line, 3, ("3", "10"))


def test_2q_an_invalid_message_type_is_rejected(line):
    line.send("*", 2)
    assert line.until(3, 35, 45, 372, 373) == [("3", "2", "*", "11")]


@pytest.mark.parametrize("msg_type", ["E", "8", "U7"])
def test_2r_an_unsupported_message_type_gets_a_business_reject(line, msg_type):
    line.send(msg_type, 2, {66: "list"})
    assert line.until(3, 35, 45, 372, 380) == [("j", "2", msg_type, "3")]


@pytest.mark.parametrize("order", [(2, 0, 1, 3), (0, 2, 1, 3), (0, 1, 3, 2)])
def test_2t_the_first_three_fields_out_of_order_are_ignored(line, order):
    fields = line.frame("1", 2, {112: "lost"}).split(b"\x01")
    line.write(b"\x01".join([*(fields[place] for place in order), *fields[4:]]))
    assert line.until(2, 35) == []


@pytest.mark.parametrize("trailer", [b"10=256\x01", b"10=1\x01", b"10=0001\x01", b""])
def test_3b_3e_a_wrong_or_malformed_checksum_is_ignored(line, trailer):
    line.write(line.frame("1", 2, {112: "lost"})[: -wire.TRAILER_BYTES] + trailer)
    assert line.until(2, 35) == []


def test_4a_6_a_quiet_line_gets_a_heartbeat_then_a_test_request_then_is_cut(dial):
    line = dial()
    line.log_on(t108=1)
    number = 2
    while (message := line.next()).msg_type != "0":  # a loaded machine may make us look silent
        line.send("0", number, {112: message[112]})
        number += 1
    assert 112 not in message
    assert ("1",) in line.rest(35)


def test_4b_a_test_request_is_answered_with_its_id(line):
    line.send("1", 2, {112: "are you there \xe9"})
    assert line.take(1, 35, 112) == [("0", "are you there \xe9")]


def test_7_a_reject_is_noted_and_uses_its_number(line, control):
    line.send("3", 2, {45: 1, 58: "no thanks"})
    assert line.until(3, 35) == []
    (finding,) = control.request("GET", "/api/findings")
    assert (finding["kind"], "no thanks" in finding["text"]) == ("client_reject", True)


def test_8_a_resend_repeats_application_messages_and_fills_the_rest(line):
    line.send("1", 2, {112: "x"})
    line.send("D", 3, new_order())
    line.send("1", 4, {112: "y"})
    first = [line.next() for _ in range(3)][1]
    line.send("2", 5, {7: 1, 16: 0})
    line.send("2", 6, {7: 3, 16: 3})
    again = ("8", "3", "Y", None, first[17])
    assert line.until(7, 35, 34, 43, 36, 17) == [
        ("4", "1", "Y", "3", None),
        again,
        ("4", "4", "Y", "5", None),
        again,
    ]


def test_9_numbers_can_be_set_by_hand_or_start_again_in_a_session(line, control):
    control.add_fault(SENDER, "sequence", next_in=50, next_out=70)
    line.send("D", 50, new_order())
    assert line.take(1, 34) == [("70",)]
    answer = line.log_on()
    assert (answer[34], answer[141]) == ("1", "Y")
    line.send("D", 2, new_order("B"))
    line.send("2", 3, {7: 2, 16: 0})
    assert line.until(4, 34, 11, 43) == [("2", "B", None), ("2", "B", "Y")]


def test_10a_a_gap_fill_numbered_too_high_brings_a_resend_request(line):
    line.send("4", 5, {123: "Y", 36: 20})
    assert line.take(1, 35, 7, 16) == [("2", "2", "0")]
    line.resend("4", 2, {123: "Y", 36: 5})
    assert line.until(20, 35) == []


def test_10b_a_gap_fill_in_its_turn_moves_the_number(line):
    line.send("4", 2, {123: "Y", 36: 20})
    assert line.until(20, 35) == []


def test_10c_10d_a_gap_fill_numbered_too_low_is_ignored_only_as_a_duplicate(line):
    line.resend("4", 1, {123: "Y", 36: 20})
    assert line.until(2, 35) == []
    line.send("4", 1, {123: "Y", 36: 20})
    assert line.rest(35, 58) == [("5", "MsgSeqNum too low, expecting 3 but received 1")]


@pytest.mark.parametrize("following", [1, 2])
def test_10e_a_gap_fill_that_does_not_lead_on_is_rejected(line, following):
    line.send("4", 2, {123: "Y", 36: following})
    assert line.until(2, 35, 371, 373) == [("3", "36", "5")]


@pytest.mark.parametrize("number", [0, 2, 99])
def test_11a_11b_11c_a_sequence_reset_may_raise_the_number_but_not_lower_it(line, number):
    line.send("4", number, {36: 2})
    line.send("4", number, {36: 25, 123: "N"})
    line.send("4", number, {36: 24})
    assert line.until(25, 35, 45, 373) == [("3", str(number), "5")]


def test_12_13a_our_logout_waits_for_the_answer_but_not_for_ever(dial):
    line = dial()
    line.log_on(t108=0)
    line.send("0", 2, {56: "CBOE"})
    assert line.rest(35) == [("3",), ("5",)]


def test_13b_a_logout_is_answered(line):
    line.send("5", 2, {58: "goodbye"})
    assert line.rest(35, 34) == [("5", "2")]


@pytest.mark.parametrize(
    ("msg_type", "changes", "tail", "tag", "code"),
    [
        pytest.param("0", {}, "999=x|", "999", 0, id="14a unknown"),
        pytest.param("0", {}, "0=x|", "0", 0, id="14a zero"),
        pytest.param("0", {}, "-1=x|", "-1", 0, id="14a negative"),
        pytest.param("D", {}, "5999=x|", "5999", 0, id="14a user-defined"),
        pytest.param("0", {56: None}, "", "56", 1, id="14b header"),
        pytest.param("D", {11: None}, "", "11", 1, id="14b body"),
        pytest.param("0", {}, "58=x|", "58", 2, id="14c"),
        pytest.param("0", {56: ""}, "", "56", 4, id="14d header"),
        pytest.param("D", {58: ""}, "", "58", 4, id="14d body"),
        pytest.param("D", {54: "#"}, "", "54", 5, id="14e"),
        pytest.param("D", {38: "+200"}, "", "38", 6, id="14f size"),
        pytest.param("D", {60: "20300101"}, "", "60", 6, id="14f time"),
        pytest.param("D", {}, "50=DESK|", "50", 14, id="14g"),
        pytest.param("D", {}, "40=2|", "40", 13, id="14h"),
        pytest.param("AB", {}, f"555=3|{LEGS}", "555", 16, id="14i"),
        pytest.param("AB", {}, f"555=2|623=1|{LEGS.replace('623=1|', '', 1)}", "555", 15, id="14j"),
        pytest.param("AB", {}, f"555=2|{LEGS.replace('=50', '=5x')}", "612", 6, id="leg format"),
        pytest.param("AB", {}, f"555=2|{LEGS.replace('624=2', '624=')}", "624", 4, id="leg empty"),
    ],
)
def test_14_a_faulty_field_gets_its_reject_and_the_number_is_used(
    line, version, control, msg_type, changes, tail, tag, code
):
    fields = {"0": {}, "D": new_order(), "AB": spread()}[msg_type]
    line.send(msg_type, 2, fields | changes, tail=tail)
    assert line.until(3, 35, 45, 371, 372, 373) == [
        ("3", "2", tag, msg_type, reason(code, version))
    ]
    assert control.request("GET", "/api/orders") == []


def test_14k_a_delimiter_inside_a_value_is_rejected(line, version):
    line.send("D", 2, new_order(), tail="58=two|parts|")
    assert line.until(3, 371, 373) == [(None, "0") if version == wire.FIX42 else ("58", "17")]


def test_14l_14m_what_the_application_cannot_take_is_refused_in_its_own_terms(line, control):
    line.send("D", 2, new_order(price=None))
    assert line.until(3, 35, 150) == [("8", "8")]
    control.request("POST", "/api/classes/XYZ/close")
    line.send("D", 4, new_order("B", t59=3))
    assert line.until(5, 35, 150) == [("8", "8")]


def test_15_fields_may_come_in_any_order_within_header_and_body(line):
    header = f"52={wire.now()}\x0156=MIAX\x0134=2\x0149={SENDER}\x01"
    body = wire.join(reversed(new_order().items()))
    line.write(wire.frame("D", header + body, line.version).encode())
    assert line.until(3, 150) == [("0",)]


def test_16_what_is_queued_on_both_sides_while_the_line_is_down_is_exchanged(line, call, control):
    line.send("D", 2, new_order())
    line.send("5", 3)
    line.rest()
    control.set_quote(SERIES, "RMM1", ask="1.00", ask_size=10)
    line = call()
    assert line.log_on(5, t141=None)[34] == "5"
    assert line.take(1, 35, 7) == [("2", "4")]
    line.send("2", 6, {7: 4, 16: 0})
    assert line.take(2, 35, 34, 39, 36) == [("8", "4", "2", None), ("4", "5", None, "7")]
    line.resend("D", 4, new_order("B", price="0.50"))
    line.resend("4", 5, {123: "Y", 36: 7})
    assert line.until(7, 11, 150) == [("B", "0")]


def test_17_encryption_is_refused(call):
    assert "EncryptMethod (98) must be 0" in call().log_on(t98=1)[58]


def test_18_third_party_addresses_come_back_turned_round(line):
    line.send("D", 2, new_order() | {115: "FUND", 116: "PM"})
    assert line.until(3, 150, 128, 129) == [("0", "FUND", "PM")]
    line.send("D", 4, new_order(t40="#") | {115: "A", 116: "B", 144: "C"})
    line.send("D", 5, new_order(t40="#") | {128: "A", 129: "B", 145: "C"})
    line.send("D", 6, new_order() | {115: "", 116: "B"})
    assert line.until(7, 35, 128, 129, 145, 115, 116, 144) == [
        ("3", "A", "B", "C", None, None, None),
        ("3", None, None, None, "A", "B", "C"),
        ("3", None, "B", None, None, None, None),
    ]


def test_19_a_possible_resend_is_booked_only_if_it_is_new(line, control):
    for number in 2, 3:
        line.send("D", number, new_order() | {97: "Y"})
    new, status = line.until(4, 37, 39)
    assert (status, new[1]) == (new, "0")
    assert control.series(SERIES)["mbbo"]["bid_size"] == 10


def test_20_a_resend_request_is_served_while_ours_is_open(line):
    line.send("D", 2, new_order())
    line.send("0", 5)
    assert line.take(2, 35, 7) == [("8", None), ("2", "3")]
    line.send("2", 6, {7: 2, 16: 2})
    assert line.take(1, 35, 43) == [("8", "Y")]
    line.resend("4", 3, {123: "Y", 36: 5})
    assert line.until(7, 35) == []


def test_21_a_group_may_count_no_entries(line):
    line.send("D", 2, new_order(), tail="78=0|")
    assert line.until(3, 150) == [("0",)]


def test_a_resent_message_that_is_rejected_still_closes_the_gap(line):
    line.send("1", 3, {112: "early"})
    line.resend("D", 2, new_order(t38="x"))
    assert line.until(4, 35, 373, 112) == [
        ("2", None, None),
        ("3", "6", None),
        ("0", None, "early"),
    ]
