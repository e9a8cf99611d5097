"""FIX 4.2, 4.4 and 5.0 on one port, and the setting `validate`."""

from contextlib import ExitStack

import pytest

from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import DICTIONARIES
from rule515.gateway.fix.session.validation import validate
from rule515.gateway.fix.versions import VERSIONS
from tests.fuzz import samples
from tests.gateway.fix.session.line import new_order
from tests.initiator import Initiator
from tests.support import IS_PREBUILT, SERIES, pick

FILL = {wire.FIX42: "2", wire.FIX44: "F", wire.FIXT: "F"}


@pytest.mark.parametrize("stock", [False, True])
def test_quickfix_initiators_of_all_versions_trade_with_no_reject(sandbox, control, stock):
    if IS_PREBUILT and stock:
        pytest.skip("quickfix-tls has no stock dictionary")
    with ExitStack() as stack:
        clients = []
        for place, version in enumerate(wire.BEGIN_STRINGS):
            control.add_session(f"QF{place}", dialect="plain" if stock else "full", validate=True)
            client = Initiator(sandbox, f"QF{place}", version=version, stock=stock)
            clients.append(stack.enter_context(client))
        for buyer, seller in zip(clients, clients[1:] + clients[:1], strict=True):
            buyer.send("D", new_order("A", size=20))
            buyer.send("G", new_order("B", t41="A"))
            assert pick(buyer.take(2), 150) == [("0",), ("5",)]
            seller.send("D", new_order("S", side=2))
            assert pick(seller.take(2), 150, 39) == [("0", "0"), (FILL[seller.version], "2")]
            assert pick(buyer.take(), 150, 32) == [(FILL[buyer.version], "10")]
            buyer.send("F", {11: "C", 41: "B", 54: 1, 55: "XYZ", 38: 10, 60: wire.now()})
            assert pick(buyer.take(), 35, 39) == [("9", "2")]
        assert [client.rejects for client in clients] == [[], [], []]


def test_each_drop_copy_gets_each_report_in_its_own_version(dial, control):
    copies = []
    for place, version in enumerate(wire.BEGIN_STRINGS):
        control.add_session(f"COPY{place}", drop_copy=True, copies=["BROKER1", "BROKER2"])
        copies.append(dial(version, f"COPY{place}"))
        copies[-1].log_on()
    for side, version in (1, wire.FIX42), (2, wire.FIXT):
        trader = dial(version, f"BROKER{side}")
        trader.log_on()
        trader.send("D", 2, new_order(side=side))
        trader.until(3)
    for copy in copies:
        transaction = "0" if copy.version == wire.FIX42 else None
        expected = [("0", transaction)] * 2 + [(FILL[copy.version], transaction)] * 2
        assert copy.until(2, 150, 20) == expected


def test_a_change_of_version_needs_a_reset(dial):
    line = dial(wire.FIX44)
    line.log_on()
    line.send("5", 2)
    line.rest()
    assert "speaks FIX.4.4; to change" in dial(wire.FIXT).log_on(3, t141=None)[58]
    line = dial(wire.FIX44)
    assert line.log_on(3, t141=None)[34] == "3"
    line.send("5", 4)
    line.rest()
    assert pick([dial(wire.FIXT).log_on()], 35, 34) == [("A", "1")]


def test_a_session_can_be_held_to_one_version(dial, control):
    control.add_session("ONLY44", version="FIX.4.4")
    assert "use FIX.4.4" in dial(wire.FIX42, "ONLY44").log_on()[58]
    assert pick([dial(wire.FIX44, "ONLY44").log_on(t141=None)], 35, 34) == [("A", "1")]


def test_fixt_carries_only_fix_50_sp2(dial):
    for wrong in None, 7:
        assert "send 1137=9" in dial(wire.FIXT).log_on(t1137=wrong)[58]
    line = dial(wire.FIXT)
    line.log_on()
    line.send("D", 2, new_order() | {1128: 6})
    line.send("D", 3, new_order() | {1128: 9})
    assert line.until(4, 35, 373) == [("3", "18"), ("8", None)]


def test_faults_and_resends_keep_the_version(dial, control, version):
    line = dial(version)
    line.log_on()
    for kind in "drop", "duplicate":
        control.add_fault("BROKER1", kind)
    line.send("D", 2, new_order("A"))
    line.send("D", 3, new_order("B"))
    line.send("2", 4, {7: 1, 16: 2})
    assert line.until(5, 11, 43) == [("B", None), ("B", "Y"), (None, "Y"), ("A", "Y")]


@pytest.fixture
def validated(dial, control, version):
    control.add_session("CHECKED", validate=True)
    line = dial(version, "CHECKED")
    assert line.log_on(t95=3, t96="\x01\xff\x01").msg_type == "A"
    return line


def test_data_fields_and_bytes_that_are_not_utf8_pass_validation(validated):
    data = "\xff\xfe\x0110=000\x01\x00"
    validated.send("D", 2, new_order(t58="\xe9\xff\x00") | {354: len(data), 355: data})
    assert validated.until(3, 150, 58) == [("0", "\xe9\xff\x00")]


def test_a_false_length_of_a_data_field_is_rejected(validated, control):
    rows = [
        ("354=99999999|355=abc|", "5"),
        ("354=2|355=abc|", "5"),
        ("354=-5|355=abc|", "6"),
        ("354=4294967299|355=abc|", "6"),
        ("355=abc|", "1"),
        ("354=99999999|58=between|355=abc|", "1"),
    ]
    for number, (tail, _) in enumerate(rows, 2):
        validated.send("D", number, new_order(), tail=tail)
    assert validated.until(len(rows) + 2, 371, 373) == [("354", code) for _, code in rows]
    assert control.series(SERIES)["mbbo"]["bid_size"] == 0


def test_every_data_field_of_our_dictionaries_is_kept_from_quickfix():
    fields = (each for dictionary in DICTIONARIES.values() for each in dictionary.fields.items())
    data_tags = {int(tag) for tag, field in fields if field.type in ("DATA", "XMLDATA")}
    assert {96, 355} <= data_tags <= {*wire.DATA_TAGS.values()}


def test_validation_can_be_switched_while_a_client_is_logged_on(dial, control):
    line = dial()
    line.log_on()
    for number, validates, answer in (2, True, "3"), (4, False, "8"):
        control.request("PATCH", "/api/sessions/BROKER1", {"validate": validates})
        line.send("D", number, new_order(t5999="x"))
        assert line.until(number + 1, 35) == [(answer,)]


def test_a_stock_client_on_a_full_session_is_told_the_tag_and_the_cure(dial, control):
    line = dial()
    line.log_on()
    line.send("3", 2, {45: 1, 371: 204, 372: 8, 373: 2, 58: "Tag not defined"})
    line.send("j", 3, {45: 1, 372: 8, 380: 3})
    line.send("Q", 4, {37: 1, 17: 1, 127: "D"})
    assert line.until(5, 35, 372) == [("j", "Q")]
    found = control.request("GET", "/api/findings")
    assert [each["kind"] for each in found] == ["client_reject"] * 3
    assert all(words in found[0]["text"] for words in ("204", "plain", "rule515 dictionary"))


def test_every_request_of_the_shipped_scenarios_passes_validation(version):
    header = [(49, "A"), (56, "MIAX"), (34, 1), (52, wire.now())]
    spoken, checked = VERSIONS[version], set()
    for msg_type, messages in samples(spoken).items():
        for fields in messages:
            validate(
                wire.frame(msg_type, wire.join(header + fields), version), None, msg_type, spoken
            )
            checked.add(msg_type)
    assert checked >= {"D", "F", "G", "S", "Z", "s", "AB", "As", "V"}
