"""Each request and its answers in each version, validated against ours and the stock dictionary."""

from xml.etree import ElementTree

import pytest

from rule515.engine.model.commands import (
    Allocation,
    Cancel,
    CancelQuotes,
    Kill,
    Leg,
    Market,
    MassCancel,
    MassStatus,
    NewCross,
    NewOrder,
    Quote,
    Replace,
    ResetRisk,
    SetRisk,
    StatusRequest,
    Tick,
)
from rule515.engine.model.settings import RiskLimits
from rule515.engine.model.vocabulary import (
    BUY,
    SELL,
    AuctionRequest,
    CrossKind,
    Origin,
    RiskAction,
    TimeInForce,
)
from rule515.gateway.fix.dictionary import Member
from rule515.gateway.fix.versions import FIX42
from scripts.dictionaries import LAST_TAG_OF_SP2, Tree
from scripts.dictionaries import dictionaries as written
from tests.gateway.fix.orders.desk import (
    Desk,
    both_dialects,
    every_version,
    later_versions,
    pairs,
    validate,
)
from tests.initiator import OURS, dictionaries
from tests.support import IS_PREBUILT, SERIES, order, pick

PUT = "XYZ300118P00050000"
LEGS = (Leg(SERIES, BUY, 1, "call"), Leg(PUT, SELL, 1, "put"))
BUYER = NewOrder("ME", "ME", "A", SERIES, BUY, 50, 110)
SELLER = BUYER._replace(cl_ord_id="B", side=SELL, origin=Origin.FIRM)
SPREAD = BUYER._replace(legs=LEGS, price=5)

needs_stock = pytest.mark.skipif(IS_PREBUILT, reason="quickfix-tls has no stock dictionary")


def quoted(desk):
    for series in (SERIES, PUT):
        desk.apply(Quote("", "RMM1", "q", series, Market(100, 100, 120, 100)))
    return desk


def later(desk):
    desk.now_ns += 10**9
    return desk.apply(Tick())


@both_dialects
@every_version
def test_all_that_our_client_spells_is_valid_and_answered(version, plain):
    desk = quoted(Desk(version, plain, strict=True))
    whole = BUYER._replace(protection_mpvs=2, do_not_route=True, cancel_on_disconnect=True)
    terms = TimeInForce.DAY, BUY, SERIES, Origin.PRIORITY_CUSTOMER
    for command, statuses in [
        (whole._replace(directed_to="LMM1"), "0"),
        (Replace("ME", "ME", "A2", "A", 40, 110, *terms), "5" if version is FIX42 else "0"),
        (StatusRequest("ME", "ME", "A2", BUY, SERIES), "0"),
        (Cancel("ME", "ME", "A3", "A2", BUY, SERIES), "4"),
        (Cancel("ME", "ME", "A3", "A2"), "4"),
        (BUYER._replace(cl_ord_id="S", size=0), "8"),
        (BUYER._replace(cl_ord_id="I", price=301), "8"),
        (BUYER._replace(cl_ord_id="R", time_in_force=TimeInForce.AOC, event_id=9), "8"),
        (SPREAD._replace(cl_ord_id="M"), "0"),
        (MassCancel("ME", "X", "ME", time_in_force=TimeInForce.DAY), "4"),
    ]:
        assert "".join(answer[39] for answer in desk.request(command)) == statuses, command
    assert desk.findings == []


@both_dialects
@every_version
def test_quotes_are_answered_in_the_versions_own_message(version, plain):
    desk = Desk(version, plain)
    quote = Quote("ME", "ME", "q", SERIES, Market(100, 10, 120, 10))
    answers = desk.request(quote) + desk.request(quote._replace(market=Market(130, 1, 120, 1)))
    for scope in ({"series": SERIES}, {"symbol": "XYZ"}, {}):
        answers += desk.request(CancelQuotes("ME", "ME", "q", **scope))
    answers += desk.send("S", {117: "q", 55: "XYZ"})
    msg_type = "b" if version is FIX42 else "AI"
    assert pick(answers, 35, 117, 297) == [(msg_type, "q", status) for status in "051345"]


@both_dialects
@every_version
@pytest.mark.parametrize("legs", [(), LEGS], ids=["simple", "complex"])
def test_a_prime_auction_fills_both_sides(version, plain, legs):
    desk = quoted(Desk(version, plain))
    agency, contra = (o._replace(legs=legs, price=5 if legs else 110) for o in (BUYER, SELLER))
    parts = (Allocation(20, Origin.FIRM), Allocation(30, Origin.FIRM, "OTHER"))
    cross = NewCross(CrossKind.PRIME, "X", agency, contra, contra_allocations=parts)
    assert pick(desk.request(cross), 11, 39) == [("A", "0"), ("B", "0")]
    done = {report[11] for report in later(desk) if report[39] == "2"}
    assert done == {"A", "B"}
    assert desk.found("ignored_tag") == []


@later_versions
def test_a_cross_is_taken_in_the_standards_layout_and_in_miaxs(version):
    head = f"548=X|549=4|550=0|40=2|44=1.10|55={SERIES}|60=20300107-14:30:00|"
    standard = "552=2|54=1|11=A|453=1|448=P|38=5|528=A|54=2|11=B|78=1|79=ACC|80=5|38=5"
    miax = "38=5|552=2|54=1|11=A|78=1|80=5|77=C|204=0|54=2|11=B|78=1|80=5|77=O|204=0"
    for sides, tag, echoed in ((standard, 448, "P"), (miax, 77, "C")):
        desk = Desk(version)
        fills = desk.send("s", pairs(head + sides))[2:]
        assert pick(fills, 11, 32) == [("A", "5"), ("B", "5")]
        assert fills[0][tag] == echoed
        validate(version, desk.frame)


@both_dialects
@every_version
def test_a_spread_is_replaced_auctioned_and_sent_at_the_market(version, plain):
    desk = quoted(Desk(version, plain, legging=True))
    desk.request(SPREAD)
    replace = Replace("ME", "ME", "A2", "A", 7, 6, legs=LEGS)
    assert pick(desk.request(replace), 150, 38, 44) == [("5", "7", "0.06")]
    other = replace._replace(cl_ord_id="A3", orig_cl_ord_id="A2", legs=(LEGS[0], Leg(PUT, BUY)))
    assert pick(desk.request(other), 35, 434) == [("9", "2")]
    desk.request(Cancel("ME", "ME", "A4", "A2"))

    desk.request(SPREAD._replace(cl_ord_id="C", auction=AuctionRequest.ONLY))
    event_id = next(e.event_id for e in reversed(desk.events) if hasattr(e, "duration_ms"))
    terms = {"time_in_force": TimeInForce.AOC, "event_id": event_id, "side": SELL, "size": 20}
    assert pick(desk.request(SPREAD._replace(cl_ord_id="R", **terms)), 39) == [("0",)]
    ends = [report for report in later(desk) if report[442] == "3" and report[11] == "C"]
    assert pick(ends, 39, 14) == [("1", "20"), ("4", "20")]

    reports = desk.request(SPREAD._replace(cl_ord_id="M", price=None))
    assert pick(reports[1:], 442, 31) == [("3", "0.20"), ("2", "1.20"), ("2", "1.00")]


@both_dialects
@later_versions
@pytest.mark.parametrize(
    ("scope", "names"),
    [
        ({}, "abcde"),
        ({"mpid": "X"}, "e"),
        ({"symbol": "XYZ"}, "abce"),
        ({"series": SERIES}, "abe"),
        ({"series": SERIES, "side": SELL}, "b"),
        ({"series": "XYZ300118C00099000"}, ""),
    ],
)
def test_mass_status_and_mass_cancel_keep_to_their_scope(version, plain, scope, names):
    desk = Desk(version, plain)
    for tags in (
        {"t11": "a"},
        {"t11": "b", "t54": 2, "t44": "1.10"},
        {"t11": "c", "t201": 0},
        {"t11": "d", "t55": "SPY"},
        {"t11": "e", "t50": "X"},
    ):
        desk.send("D", order(**tags))
    total = str(len(names))
    assert pick(desk.request(MassStatus("ME", "s", **scope)), 11, 150, 584, 911, 912) == [
        (name, "I", "s", total, "Y" if name in (names[-1:], "NONE") else "N")
        for name in names or ["NONE"]
    ]
    *reports, last = desk.request(MassCancel("ME", "m", **scope))
    assert pick(reports, 11, 150) == [(name, "4") for name in names]
    assert pick([last], 35, 11, 531, 533) == [("r", "m", last[530], total)]


@both_dialects
@later_versions
def test_a_mass_request_that_cannot_be_met_is_refused_in_its_own_answer(version, plain):
    desk = Desk(version, plain)
    answers = desk.send("q", {11: "m", 530: 2, 311: "AAPL"}) + desk.send("q", {11: "n", 530: 3})
    assert pick(answers, 35, 531, 532) == [("r", "0", "2"), ("r", "0", "0")]
    assert "tag 311" in answers[0][58]
    assert pick(desk.send("q", {11: "m", 530: "Z"}), 35, 371) == [("3", "530")]
    (report,) = desk.send("AF", {584: "s", 585: 8})
    assert pick([report], 39, 584, 912) == [("8", "s", "Y")]
    assert "tag 585" in report[58]
    assert pick(desk.send("H", {11: "x", 54: 1, 790: "why"}), 150, 790) == [("I", "why")]


def test_fix_42_says_what_to_send_in_place_of_a_later_message():
    (reject,) = Desk().send("q", {11: "m", 530: 7})
    assert pick([reject], 35, 380) == [("j", "3")]
    assert "9100" in reject[58]


@both_dialects
@every_version
def test_a_member_is_told_of_its_risk_limits(version, plain):
    desk = Desk(version, plain)
    desk.apply(SetRisk(RiskLimits("ME", max_orders=1, period_ms=500, action=RiskAction.BLOCK)))
    heard = [message for _ in range(3) for message in desk.send("D", order())]
    assert pick(heard[-1:], 39, 103) == [("8", "3")]
    heard += desk.apply(ResetRisk("ME")) + desk.apply(Kill("ME"))
    notices = [message for message in heard if message.msg_type != "8"]
    if plain:
        assert pick(notices, 35, 57) == [("B", "ME")] * 3
    else:
        assert pick(notices[:1], 9002, 9005, 9006, 9007, 9010) == [("O", "500", "1", "2", "B")]
        assert pick(notices, 35, 9003) == [("CB", "T"), ("CB", "R"), ("CB", "T")]


@needs_stock
def test_the_dictionaries_are_those_that_the_source_gives():
    stale = [path.name for path, text in written().items() if path.read_text() != text]
    assert stale == [], "run: python -m scripts.dictionaries"


def _lacking(stock, node, ours: dict[str, Member]):
    for tag, member in stock.members(node).items():
        if int(tag) > LAST_TAG_OF_SP2:
            continue
        if tag not in ours:
            yield tag
        elif member.tag == "group":
            first = next(iter(stock.members(member)), None)
            yield from [] if first in (None, next(iter(ours[tag].members))) else [f"{tag} opens"]
            yield from _lacking(stock, member, ours[tag].members)


@needs_stock
@every_version
def test_our_dictionary_takes_every_tag_and_value_that_the_stock_one_does_in_a_request(version):
    stock = Tree(dictionaries(version.begin_string, stock=True)[1])
    for msg_type in ("D", "F", "G", "H", "S", "Z", "s", "q", "AB", "AC", "AF", "V", "c", "e", "x"):
        if msg_type in stock.messages:
            assert [*_lacking(stock, stock.messages[msg_type], version.places(msg_type))] == []
    for tag, field in version.application.fields.items():
        known = {*field.values, *field.other_values}
        values = {value.get("enum") for value in stock.fields.get(tag, ())}
        assert not known or values <= known, tag


def test_the_fix_42_dictionary_keeps_the_components_that_clients_are_built_on():
    order = ElementTree.parse(OURS).find("messages/message[@msgtype='D']")
    assert {"Series", "Clearing"} <= {node.get("name") for node in order.iterfind("component")}
