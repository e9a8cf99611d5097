"""How requests are read in each version: spellings, what is kept, and what is said of the rest."""

import pytest

from rule515.engine.model.commands import Amend, Leg, NewOrder, Replace
from rule515.engine.model.events import Noted
from rule515.engine.model.reasons import sentence
from rule515.engine.model.vocabulary import BUY, SELL, Origin
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import FIELDS
from rule515.gateway.fix.orders import Decoder, client_reject_text, execution_report
from rule515.gateway.fix.versions import FIX42, FIX44, FIX50
from tests.gateway.fix.orders.desk import (
    Desk,
    both_dialects,
    every_version,
    framed,
    later_versions,
    pairs,
    validate,
)
from tests.support import SERIES, order, pick

PUT = "XYZ300118P00050000"
TERMS = "11=A|54=1|38=10|40=2|44=1.00|60=20300107-14:30:00|"
SPREAD = "11=A|54=1|38=5|40=2|44=0.10|60=20300107-14:30:00|167=MLEG|555=2|"
CALL_LEG = "600=XYZ|608=OC|611=20300118|612=50|623=1|624=1|"
PUT_LEG = "600=XYZ|608=OP|611=20300118|612=50|623=2|624=2|"
PARTIES = "453=2|448=DESK|447=D|452=3|802=1|523=east|803=4|448=123|452=4|"


def seller(size, price=100, **terms):
    return NewOrder("", "YOU", f"s{size}", SERIES, SELL, size, price, **terms)


@every_version
@pytest.mark.parametrize(
    "spelling",
    [
        "55=XYZ|200=203001|205=18|201=1|202=50",
        "55=XYZ|541=20300118|201=1|202=50",
        "55=XYZ|200=20300118|201=1|202=50.000",
        "55=XYZ|200=203001|541=20300118|461=OCASPS|202=50",
        "55=XYZ|167=OPT|200=20300118|205=18|541=20300118|461=OC|201=1|202=50",
        "55=XYZ|461=OXXXXX|541=20300118|201=1|202=50",
        "55=XYZ   300118C00050000",
        "55=XYZ|48=XYZ300118C00050000|22=8",
        "55=[N/A]|48=XYZ   300118C00050000",
        "48=XYZ300118C00050000",
    ],
)
def test_an_option_is_taken_as_order_systems_spell_it(version, spelling):
    desk = Desk(version)
    assert pick(desk.send("D", pairs(TERMS + spelling)), 150, 202) == [("0", "50")]
    assert desk.events[0].terms.series == SERIES
    assert desk.found("ignored_tag") == []
    validate(version, desk.frame)


@every_version
@pytest.mark.parametrize(
    "put",
    [
        "600=XYZ|608=OPXXXX|611=20300118|612=50",
        "600=XYZ|609=OPT|610=20300118|1358=0|612=50",
        "600=XYZ300118P00050000",
        "600=XYZ|602=XYZ   300118P00050000|603=8",
    ],
)
def test_a_leg_is_taken_in_the_same_spellings(version, put):
    desk = Desk(version)
    assert pick(desk.send("AB", pairs(f"{SPREAD}{CALL_LEG}{put}|623=1|624=2")), 150) == [("0",)]
    assert [leg.series for leg in desk.events[0].terms.legs] == [SERIES, PUT]
    validate(version, desk.frame)


@every_version
@pytest.mark.parametrize(
    "odd", ["461=oc", "461=OPT", "541=2030-01-18", "541=0", "48=XYZ301318C00050000"]
)
def test_a_senseless_second_spelling_is_passed_over_with_a_finding(version, odd):
    desk = Desk(version)
    option = f"55=XYZ|200=203001|205=18|201=1|202=50|{odd}"
    assert pick(desk.send("D", pairs(TERMS + option)), 150) == [("0",)]
    assert desk.events[0].terms.series == SERIES
    assert pick(desk.send("G", pairs(f"41=A|11=B|38=9|40=2|44=1.00|{option}")), 150) == [("5",)]
    assert pick(desk.send("F", pairs(f"41=B|11=C|55=XYZ|{odd}")), 150) == [("4",)]
    assert [text.split()[3] for text in desk.found("ignored_tag")] == [odd.split("=")[0]] * 3


@every_version
@pytest.mark.parametrize("odd", ["564=X", "565=Y", "610=x", "1358=P", "9018=N"])
def test_a_spread_is_taken_without_an_optional_value_that_we_cannot_read(version, odd):
    desk = Desk(version)
    reports = desk.send("AB", pairs(f"{SPREAD}{CALL_LEG}{PUT_LEG}{odd}"))
    assert pick(reports, 150, 77, 9018) == [("0", "O", None)]
    assert [text.split()[3] for text in desk.found("ignored_tag")] == [odd.split("=")[0]]


@both_dialects
@every_version
def test_a_refusal_names_the_tag_that_was_sent_and_the_cure(version, plain):
    rest = "|201=1|202=50"
    for spelling, *words in [
        ("55=XYZ|200=203002|541=20300118" + rest, "tag 541", "tag 200"),
        ("55=XYZ|200=20300118|205=19" + rest, "tag 205", "tag 200"),
        ("55=XYZ|541=20300118|461=OPXXXX" + rest, "tag 461", "tag 201"),
        ("55=SPY|48=XYZ300118C00050000", "tag 48", "tag 55"),
        ("55=XYZ300118C00050000|202=51", "tag 202", "tag 55"),
        ("55=XYZ|541=20300230" + rest, "tag 541", "YYYYMMDD"),
        ("55=XYZ|200=203002|205=30" + rest, "tag 205", "a day in 203002"),
        ("55=XYZ|200=203001" + rest, "tag 205", "541"),
        ("55=AAPL|541=20300118" + rest, "tag 55", "--preset open"),
        ("48=AAPL300118C00050000", "tag 48", "--preset open"),
        ("55=xyz|541=20300118" + rest, "tag 55", "capital letters"),
        ("55=XYZ|167=CS", "tag 167", "only options"),
        ("55=XYZ|461=ESXXXX", "tag 461", "only options"),
        (f"55={SERIES}|167=OPT|461=ESXXXX", "tag 461", "tag 167"),
        ("55=XYZ|541=20300118|461=call|202=50", "tag 461", "OC or OP"),
        ("48=XYZ301318C00050000", "tag 48", "not a date"),
        ("55=XYZ", "tag 200", "OCC name"),
        (f"55={SERIES}|59=6", "tag 59", "send 59=1"),
    ]:
        (report,) = Desk(version, plain).send("D", pairs(TERMS + spelling))
        assert report[39] == "8"
        assert all(each in report[58] for each in words), report[58]
    (report,) = Desk(version, plain).send("D", order(t40=3, t99="1.00"))
    assert "no stop orders" in report[58]
    legs = (CALL_LEG + PUT_LEG).replace("XYZ", "AAPL")
    (report,) = Desk(version, plain).send("AB", pairs(SPREAD + legs))
    assert "tag 600" in report[58]


@pytest.mark.parametrize(
    ("msg_type", "text", "tag"),
    [
        ("D", TERMS + "55=XYZ|167=OPT|541=20300118|201=1|202=50", "200"),
        ("D", TERMS + "55=XYZ|167=OPT|200=20300118|205=18|201=1|202=50", "200"),
        ("AB", f"{SPREAD}{CALL_LEG}654=a|{PUT_LEG.replace('OP', 'OPXXXX')}654=b", "608"),
    ],
)
def test_strict_mode_takes_only_the_real_interfaces_spelling(msg_type, text, tag):
    (report,) = Desk(strict=True).send(msg_type, pairs("59=0|204=0|77=O|" + text))
    assert report[39] == "8"
    assert f"tag {tag} " in report[58]


@every_version
def test_a_possible_resend_gets_the_status_of_what_was_already_taken(version):
    desk = Desk(version)
    (ack,) = desk.send("D", order(t11="A"))
    desk.send("G", order(size=12, t11="B", t41="A"))
    again = desk.send("D", order(t11="A", t97="Y"))
    again += desk.send("G", order(size=12, t11="B", t41="A", t97="Y"))
    assert pick(again, 37, 17, 39, 151) == [(ack[37], "0", "0", "12")] * 2
    for _ in range(2):
        assert pick(desk.send("F", {97: "Y", 11: "C", 41: "B"}), 35, 39) == [("8", "4")]


@every_version
def test_a_replace_keeps_each_tag_that_it_leaves_out(version):
    desk = Desk(version)
    desk.send("D", order(t11="A", t1="ACC", t77="C", t439=123, t115="OBO"))
    reports = desk.send("G", order(t11="B", t41="A", t58="note"))
    reports += desk.send("G", order(t11="C", t41="B", t77="O", t1="NEW"))
    assert pick(reports, 1, 77, 439, 128, 58) == [
        ("ACC", "C", "123", "OBO", "note"),
        ("NEW", "O", "123", "OBO", "note"),
    ]


@every_version
def test_an_echo_that_the_first_release_stored_is_spelled_and_replaced(version):
    stored = "128=OBO\x01\x01|77=C\x011=ACC\x01\x01|58=a|b\x01\x01|\x01|"
    desk = Desk(version)
    reports = desk.apply(NewOrder("ME", "ME", "A", SERIES, BUY, 10, 100, echo=stored))
    reports += desk.send("G", order(t11="B", t41="A", t77="O"))
    reports += desk.apply(Replace("ME", "ME", "C", "B", 5, 100, echo="\x01|77=C\x01" + "\x01|" * 3))
    assert pick(reports, 128, 77, 1, 58) == [
        ("OBO", "C", "ACC", "a|b"),
        ("OBO", "O", "ACC", "a|b"),
        (None, "C", None, None),
    ]


@every_version
def test_a_bust_restates_a_live_orders_size(version):
    desk = Desk(version)
    desk.send("D", order())
    (fill,) = desk.apply(seller(4))
    reports = desk.apply(Amend(*(int(fill[tag]) for tag in (37, 17, 1003, 32)), 100))
    assert pick(reports + desk.apply(seller(6)), 38, 14, 151) == [("6", "0", "6"), ("6", "6", "0")]


@every_version
@pytest.mark.parametrize(
    ("call", "put", "effects"),
    [("564=C|", "564=C|", ["C", "C", "C"]), ("564=C|", "", [None, "C", "O"]), ("", "", ["O"] * 3)],
)
def test_a_legs_report_has_its_own_totals_and_terms(version, call, put, effects):
    desk = Desk(version)
    desk.send("AB", pairs(f"{SPREAD}{CALL_LEG}{call}565=1|{PUT_LEG}{put}"))
    legs = (Leg(SERIES, BUY), Leg(PUT, SELL, 2))
    reports = desk.apply(seller(3, 10, legs=legs))
    assert pick(reports, 442, 38, 32, 14, 151, 203) == [
        ("3", "5", "3", "3", "2", None),
        ("2", "5", "3", "3", "2", "1"),
        ("2", "10", "6", "6", "4", None),
    ]
    assert [report[6] for report in reports] == [report[31] for report in reports]
    assert [report.get(77) for report in reports] == effects


@every_version
def test_a_tag_with_no_effect_is_in_a_finding_and_in_the_story(version):
    desk = Desk(version)
    desk.send("D", order(t11="A", t110=10, t111=5, t5000="x", t21=1))
    desk.send("G", order(t41="A", t1090=3, t21=3, t48="037833100"))
    assert [text.split()[3].rstrip(",") for text in desk.found("ignored_tag")] == [
        *("110", "111", "5000"),
        *("1090", "21", "48"),
    ]
    notes = [e.reason for e in desk.events if type(e) is Noted and "IGNORED" in e.reason.code]
    assert "tag 110 (MinQty), tag 111 (MaxFloor), tag 5000" in sentence(notes[0])
    assert "tag 1090" in sentence(notes[1])


@every_version
@pytest.mark.parametrize("msg_type", ["D", "AB"])
def test_no_tag_of_an_order_is_passed_over_in_silence(version, msg_type):
    base = TERMS + f"55={SERIES}|" if msg_type == "D" else SPREAD + CALL_LEG + PUT_LEG
    findings = []
    decoder = Decoder("ME", False, lambda kind, text: findings.append(kind), version)
    unchanged = decoder.decode(framed(version, msg_type, wire.join(pairs(base))))
    of_the_session = {"8", "9", "10", "43", "57", "97", "122", "128", "129", "369", "1128"}
    for tag in sorted({*FIELDS, "5000"} - of_the_session):
        findings.clear()
        frame = framed(version, msg_type, wire.join(pairs(f"{tag}=7|{base}")))
        assert decoder.decode(frame) != unchanged or "ignored_tag" in findings, tag


@every_version
def test_allocations_are_taken_and_only_a_lone_one_directs_the_order(version):
    desk, head = Desk(version), f"{TERMS}55={SERIES}|"
    assert pick(desk.send("D", pairs(head + "78=2|79=X|80=4|79=Y|80=6")), 150, 79) == [("0", None)]
    assert len(desk.found("ignored_tag")) == 3
    validate(version, desk.frame)
    assert pick(Desk(version).send("D", pairs(head + "78=1|79=LMM1")), 79) == [("LMM1",)]


@both_dialects
@later_versions
def test_parties_are_echoed_in_a_version_that_has_them(version, plain):
    desk = Desk(version, plain)
    reports = desk.send("D", pairs(f"{TERMS}{PARTIES}55={SERIES}"))
    reports += desk.send("G", order(t11="B", t41="A"))
    reports += desk.send("D", pairs(f"{TERMS}{PARTIES}55=XYZ|167=CS"))
    assert [PARTIES in repr(report) for report in reports] == [True] * 3
    assert 453 not in Desk().received(execution_report(desk.events[0], FIX42))


def test_a_drop_copy_is_not_sent_a_value_that_its_version_lacks():
    desk = Desk(FIX50)
    desk.send("D", pairs(f"{TERMS}55={SERIES}|528=M|453=1|448=A|447=D|452=83"))
    copy = Desk(FIX44, plain=True).received(execution_report(desk.events[0], FIX44, True))
    assert pick([copy], 448, 447, 452, 528) == [("A", "D", None, None)]


@later_versions
@pytest.mark.parametrize(
    ("tags", "origin"),
    [
        ({"t528": "A"}, Origin.PRIORITY_CUSTOMER),
        ({"t528": "P"}, Origin.FIRM),
        ({"t528": "W"}, Origin.BROKER_DEALER),
        ({"t528": "P", "t529": "1 5"}, Origin.MARKET_MAKER),
        ({"t528": "P", "t204": 8}, Origin.OTHER_CUSTOMER),
    ],
)
def test_the_capacity_gives_the_origin_where_there_is_no_204(version, tags, origin):
    desk = Desk(version)
    assert pick(desk.send("D", order(**tags)), 528) == [(tags["t528"],)]
    assert desk.events[0].terms.origin is origin


def test_an_order_for_an_expired_series_is_taken_with_a_finding():
    desk = Desk()
    for day in ("07", "04"):
        assert pick(desk.send("D", order(t205=day)), 150) == [("0",)]
    assert desk.found("expired_series") == [
        "XYZ300104C00050000 has expired, so MIAX would refuse it"
    ]


def test_a_clients_reject_is_told_with_its_tag_and_the_cure():
    reject = {"35": "3", "45": "2", "371": "204", "372": "8", "373": "2", "58": "Tag not defined"}
    text = client_reject_text(reject, FIX44, plain=False)
    assert all(each in text for each in ("tag 204", "--fix-version 4.4", "plain"))
    late = {"35": "3", "45": "2", "373": "10"}
    assert "dictionary" not in client_reject_text(late, FIX44, plain=False)
