"""The FIX standard's order state matrices, each as it goes here, in every version.

A line is a step, then `>` and the answers with `;` between them. An answer is the ClOrdID, with
`<` and the OrigClOrdID if it has one, the kind, the status, and OrderQty, CumQty and LeavesQty.
A name has the matrix's number in FIX 4.2 and then in FIX 4.4. docs/fix-orders.md lists them all.
"""

import re

import pytest

from rule515.engine.model.commands import Amend, ForceCancel, NewOrder, ReleaseHeld, SetState
from rule515.engine.model.vocabulary import SELL, TimeInForce, TradingState
from rule515.gateway.fix.versions import FIX42
from tests.gateway.fix.orders.desk import Desk, every_version
from tests.support import ROOT, SERIES, order

OPENED = "order X 10 > X new new 10 0 10\n"
PARTLY = OPENED + "fill 2 > X fill partial 10 2 8\n"
OVERNIGHT = """order X 10 59=1 > X new new 10 0 10
    fill 2 > X fill partial 10 2 8
    closed >
    open >
"""
MATRICES = {
    "D1 A.1.a": PARTLY + "fill 1 > X fill partial 10 3 7\n fill 7 > X fill filled 10 10 0",
    "D2 A.1.b": PARTLY + "closed > X done done 10 2 0",
    "D3 B.1.a": OPENED
    + """hold cancel Y X > Y<X pending-cancel pending-cancel 10 0 10
    release > Y<X cancelled cancelled 10 0 0""",
    "D4 B.1.b": PARTLY
    + """hold cancel Y X > Y<X pending-cancel pending-cancel 10 2 8
    fill 3 > X fill pending-cancel 10 5 5
    release > Y<X cancelled cancelled 10 5 0""",
    "D5 B.1.c": PARTLY
    + """hold cancel Y X > Y<X pending-cancel pending-cancel 10 2 8
    fill 8 > X fill filled 10 10 0; Y<X refused:0 filled""",
    "B.1.d B.1.e": OPENED + "cancel Y X > Y<X cancelled cancelled 10 0 0",
    "B.1.f": "cancel Y X > Y<X refused:1 rejected",
    "D6 C.1.a": OPENED
    + """hold replace Y X 11 > Y<X pending-replace pending-replace 10 0 10
    release > Y<X replaced replaced 11 0 11
    fill 1 > Y fill partial 11 1 10""",
    "D7 C.1.b": PARTLY
    + """hold replace Y X 12 > Y<X pending-replace pending-replace 10 2 8
    fill 1 > X fill pending-replace 10 3 7
    release > Y<X replaced partial 12 3 9
    fill 9 > Y fill filled 12 12 0""",
    "D8 C.1.c": OPENED + "fill 10 > X fill filled 10 10 0\n replace Y X 12 > Y<X refused:0 filled",
    "D9 C.2.a": PARTLY
    + "fill 8 > X fill filled 10 10 0\n replace Y X 10 44=1.01 > Y<X refused:0 filled",
    "D10 C.3.a": PARTLY
    + "replace Y X 8 > Y<X replaced partial 8 2 6\n fill 6 > Y fill filled 8 8 0",
    "D11 C.3.b": PARTLY + "replace Y X 2 > Y<X replaced filled 2 2 0",
    "D12 C.3.c": PARTLY + "replace Y X 1 > Y<X replaced filled 2 2 0",
    "D13 D.1.a": PARTLY
    + """replace Y X 8 > Y<X replaced partial 8 2 6
    fill 1 > Y fill partial 8 3 5
    replace Z Y 6 > Z<Y replaced partial 6 3 3
    fill 3 > Z fill filled 6 6 0""",
    "D14 D.1.b": PARTLY
    + """replace Y X 8 54=2 > Y<X refused:2 partial
    replace Z X 6 > Z<X replaced partial 6 2 4""",
    "D15 D.1.c": PARTLY
    + """hold replace Y X 12 44=9.00 > Y<X pending-replace pending-replace 10 2 8
    offer 5 110 >
    release > Y<X refused:2 partial
    replace Z X 6 > Z<X replaced partial 6 2 4""",
    "D16 D.2.a D.2.b": PARTLY
    + "replace Y X 8 > Y<X replaced partial 8 2 6\n replace Z Y 7 > Z<Y replaced partial 7 2 5",
    "D.2.c": PARTLY
    + "replace Y X 8 54=2 > Y<X refused:2 partial\n replace Z Y 7 > Z<Y refused:1 rejected",
    "D17 D.2.d": PARTLY
    + """hold replace Y X 8 > Y<X pending-replace pending-replace 10 2 8
    replace Z Y 7 > Z<Y refused:3 pending-replace
    release > Y<X replaced partial 8 2 6""",
    "D19 E.1.b": PARTLY + "force > X cancelled cancelled 10 2 0",
    "E.1.e": "order X 10 18=Z > X rejected:11 rejected 10 0 0",
    "D22 F.1.a": PARTLY
    + "order X 10 > X rejected:6 rejected 10 0 0\n status X > X status partial 10 2 8",
    "D24 G.1.a": OPENED + "status Y > Y status:5 rejected - 0 0",
    "D25 G.1.b": OPENED + "status X > X status new 10 0 10",
    "D26 G.1.c": PARTLY
    + """status X > X status partial 10 2 8
    replace Y X 12 > Y<X replaced partial 12 2 10
    status X > Y status partial 12 2 10
    fill 10 > Y fill filled 12 12 0
    status Y > Y status filled 12 12 0""",
    "D27 H.1.a": OVERNIGHT + "fill 1 > X fill partial 10 3 7",
    "D29 H.1.c": OVERNIGHT + "cancel Y X > Y<X cancelled cancelled 10 2 0",
    "D30 H.1.d": OVERNIGHT + "replace Y X 15 > Y<X replaced partial 15 2 13",
    "D31 F.1.b": OPENED
    + "order X 10 97=Y > X status new 10 0 10\n order Y 5 97=Y > Y new new 5 0 5",
    "D32 I.1.a": "offer 9 >\n order X 10 59=4 > X new new 10 0 10; X cancelled cancelled 10 0 0",
    "D33 I.1.b": """offer 1 >
    order X 10 59=3 > X new new 10 0 10; X fill partial 10 1 9; X cancelled cancelled 10 1 0""",
    "D34 J.1.a": PARTLY
    + """fill 8 > X fill filled 10 10 0
    correct 2 > X corrected filled 10 10 0
    bust 1 > X busted cancelled 10 8 0""",
    "D35 J.1.b": PARTLY
    + "cancel Y X > Y<X cancelled cancelled 10 2 0\n bust 1 > X busted cancelled 10 0 0",
    "D36 J.1.c": OVERNIGHT
    + """fill 1 > X fill partial 10 3 7
    correct 1 > X corrected partial 10 3 7
    bust 2 > X busted partial 9 2 7""",
    "J.1.d": PARTLY
    + """fill 1 > X fill partial 10 3 7
    closed > X done done 10 3 0
    correct 1 > X corrected done 10 3 0
    bust 2 > X busted done 10 2 0""",
    "K.1.a": OPENED + "halted >\n open >\n fill 10 > X fill filled 10 10 0",
    "K.1.b": "order X 10 18=K > X rejected:11 rejected 10 0 0",
    "L.1.b": "order X - 152=1000 > X rejected:0 rejected - 0 0",
}

STATUSES = {
    "new": "0",
    "partial": "1",
    "filled": "2",
    "done": "3",
    "cancelled": "4",
    "replaced": "5",
    "pending-cancel": "6",
    "rejected": "8",
    "pending-replace": "E",
}
FROM_44 = {"fill": "F", "corrected": "G", "busted": "H", "status": "I"}
TRANSACTIONS = {"busted": "1", "corrected": "2", "status": "3"}


def expected(answer, version):
    ids, kind, status, *sizes = answer.split()
    cl_ord_id, _, original = ids.partition("<")
    kind, _, why = kind.partition(":")
    code = "0" if status == "replaced" and version is not FIX42 else STATUSES[status]
    tags = {11: cl_ord_id, 41: original or None, 39: code}
    if kind == "refused":
        return tags | {35: "9", 102: why}
    if version is not FIX42:
        tags |= {20: None, 150: FROM_44.get(kind) or STATUSES[kind]}
    elif kind == "fill":
        tags |= {20: "0", 150: "2" if sizes[2] == "0" else "1"}
    else:
        tags |= {20: TRANSACTIONS.get(kind, "0"), 150: STATUSES.get(kind, code)}
    tags |= {17: "0"} if kind == "status" else {}
    sizes = [None if size == "-" else size for size in sizes]
    return tags | {35: "8", 103: why or None, **dict(zip((38, 14, 151), sizes, strict=True))}


def act(desk, words, heard):
    hold = words[0] == "hold"
    verb, *rest = [word for word in words[hold:] if "=" not in word]
    tags = {f"t{tag}": value for tag, _, value in (w.partition("=") for w in words) if value}
    fills = [report for report in heard if 32 in report and 19 not in report]
    match verb:
        case "order":
            size = None if rest[1] == "-" else rest[1]
            return desk.send("D", order(size=size, t11=rest[0], **tags))
        case "replace":
            return desk.send("G", order(size=rest[2], t11=rest[0], t41=rest[1], **tags), hold)
        case "cancel":
            return desk.send("F", {11: rest[0], 41: rest[1]}, hold)
        case "status":
            return desk.send("H", {11: rest[0], 54: 1, 55: "XYZ"})
        case "fill" | "offer":
            lasts = TimeInForce.IOC if verb == "fill" else TimeInForce.DAY
            size, price, *_ = *map(int, rest), 100
            name = f"s{len(heard)}"
            return desk.apply(NewOrder("", "YOU", name, SERIES, SELL, size, price, lasts))
        case "release":
            return desk.apply(ReleaseHeld("ME"))
        case "force":
            return desk.apply(ForceCancel(int(heard[0][37])))
        case "bust" | "correct":
            fill = fills[int(rest[0]) - 1]
            ids = [int(fill[tag]) for tag in (37, 17, 1003, 32)]
            (report,) = desk.apply(Amend(*ids, 100, 99 if verb == "correct" else None))
            assert report[19] == fill[17]
            return [report]
    return desk.apply(SetState("XYZ", TradingState(verb)))


@every_version
@pytest.mark.parametrize("name", MATRICES)
def test_an_order_state_matrix(name, version):
    desk, heard = Desk(version), []
    for line in MATRICES[name].splitlines():
        step, _, answers = line.partition(">")
        got = act(desk, step.split(), heard)
        wanted = [expected(each, version) for each in answers.split(";") if each.strip()]
        assert len(got) == len(wanted), (line, got)
        for message, tags in zip(got, wanted, strict=True):
            assert {tag: message.get(tag) for tag in tags} == tags, line
        heard += got


def test_the_manual_has_a_result_for_every_matrix():
    rows = (ROOT / "docs/fix-orders.md").read_text().partition("## The standard's")[2].splitlines()
    numbers = [re.findall(r"D\d+|[A-L]\.\d\.[a-f]", "".join(row.split("|")[1:3])) for row in rows]
    listed = {number: row for row, found in zip(rows, numbers, strict=True) for number in found}
    assert {f"D{number}" for number in range(1, 38)} <= set(listed)
    tested = {number for name in MATRICES for number in name.split()}
    assert {number for number, row in listed.items() if "Never arises" not in row} == tested
