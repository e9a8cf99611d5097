"""The versions through a real sandbox, with real QuickFIX initiators."""

import pytest
import quickfix

from rule515.engine.model.commands import Leg, Market, MassCancel, NewCross, NewOrder, Quote
from rule515.engine.model.vocabulary import BUY, SELL, CrossKind
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.fix.versions import FIX42, VERSIONS
from tests.gateway.fix.orders.desk import every_version
from tests.initiator import Initiator
from tests.support import IS_PREBUILT, SERIES, ask, eventually, frame, order, pick, rule515

LEGS = (Leg(SERIES, BUY), Leg("XYZ300118P00050000", SELL))
needs_stock = pytest.mark.skipif(IS_PREBUILT, reason="quickfix-tls has no stock dictionary")


def findings(control, kind):
    found = control.request("GET", "/api/findings")
    return [each["text"] for each in found if each["kind"] == kind]


@every_version
@pytest.mark.parametrize("stock", [False, pytest.param(True, marks=needs_stock)])
def test_a_validating_initiator_trades_with_no_reject(sandbox, version, stock):
    name = f"V{version.name[::2]}{stock:d}"
    sandbox.control.add_session(name, dialect="plain" if stock else "full", validate=True)
    mine = NewOrder("", "", "A", SERIES, BUY, 10, 110)
    with Initiator(sandbox, name, version=version.begin_string, stock=stock) as client:
        client.send(*request(Quote("", "", "q", SERIES, Market(100, 4, 110, 4)), version))
        assert pick(client.take(), 297) == [("0",)]
        client.send("D", order(price="1.10", t11="A", t21=1, t1="ACC", t100="XMIO", t15="USD"))
        fill = next(report for report in client.take(3) if report[11] == "A" and 32 in report)
        assert pick([fill], 150, 39, 1) == [("1" if version is FIX42 else "F", "1", "ACC")]
        sandbox.control.bust(fill[37], fill[17])
        assert pick(client.take(2), 14) == [("0",), ("0",)]
        client.send("G", order(size=8, t11="B", t41="A", t21=1))
        client.send(*request(MassCancel("", "M"), version))
        assert pick(client.take(2), 150, 151) == [("5", "8"), ("4", "0")]
        if version is not FIX42:
            assert pick(client.take(), 35, 533) == [("r", "1")]
        if not (stock and version is FIX42):  # which has neither message
            client.send(*request(mine._replace(cl_ord_id="S", legs=LEGS, price=-50), version))
            assert pick(client.take(), 11, 150) == [("S", "0")]
            sides = mine._replace(cl_ord_id="C"), mine._replace(cl_ord_id="D", side=SELL)
            msg_type, fields = request(NewCross(CrossKind.CUSTOMER, "X", *sides), version)
            client.send(msg_type, [each for each in fields if not (stock and each[0] == 204)])
            assert pick(client.take(4)[2:], 11, 39) == [("C", "2"), ("D", "2")]
    assert client.rejects == []


def test_versions_trade_with_each_other_and_a_drop_copy_has_its_own(sandbox):
    old, new, copy = (
        sandbox.trader(name, version=version).client
        for name, version in (
            ("BROKER1", wire.FIX42),
            ("BROKER2", wire.FIX44),
            ("DROP1", wire.FIXT),
        )
    )
    ask(old, "D", order())
    assert pick(ask(new, "D", order(2))[1:], 8, 20, 150, 541) == [
        ("FIX.4.4", None, "F", "20300118")
    ]
    assert pick(old.sync(), 8, 20, 150, 205) == [("FIX.4.2", "0", "2", "18")]
    assert pick(copy.sync(), 8, 150) == [("FIXT.1.1", kind) for kind in "00FF"]


def test_a_possible_resend_right_behind_its_order_gets_the_status(client, control):
    fields = order(t11="A")
    client.socket.sendall(frame("D", 2, fields) + frame("D", 3, fields, t97="Y"))
    client.next_seq = 4
    ack, status = client.sync()
    assert pick([status], 20, 37, 39) == [("3", ack[37], "0")]
    assert findings(control, "reused_cl_ord_id") == []


def test_an_ignored_tag_is_a_finding_and_a_line_of_the_story(client, control):
    (ack,) = ask(client, "D", order(t110=10))
    assert ["tag 110" in text for text in findings(control, "ignored_tag")] == [True]
    assert "110 (MinQty)" in control.order(ack[37])["history"][1]["text"]


@needs_stock
def test_a_stock_client_on_a_full_session_is_told_the_tag_and_the_cure(sandbox):
    with Initiator(sandbox, "BROKER1", stock=True) as client:
        client.send("D", order(t21=1))
        (text,) = eventually(lambda: findings(sandbox.control, "client_reject"))
    assert all(each in text for each in ("tag 204", "rule515 dictionary", "BROKER8"))


@every_version
def test_quickfix_logs_on_with_the_printed_settings(sandbox, version, tmp_path):
    name, path = f"CFG{version.name[::2]}", tmp_path / "initiator.cfg"
    sandbox.control.add_session(name)
    flags = ("--fix-version", version.begin_string, "--session", name, "--output", path)
    assert rule515("dictionary", *flags, "--data-dir", sandbox.data_dir).returncode == 0
    application, settings = Initiator(sandbox), quickfix.SessionSettings(str(path))
    initiator = quickfix.SocketInitiator(application, quickfix.MemoryStoreFactory(), settings)
    initiator.start()
    try:
        assert eventually(initiator.isLoggedOn)
    finally:
        initiator.stop()


def test_the_dictionary_of_each_version_is_printed():
    transport = VERSIONS[wire.FIXT].transport_dictionary
    assert rule515("dictionary", "--fix-version", "FIXT").stdout == transport.read_text()
    assert "FIX50SP2" in rule515("dictionary", "--fix-version", "5.0", "--path").stdout
    refused = rule515("dictionary", "--fix-version", "4.3")
    assert (refused.returncode, "4.2, 4.4, 5.0, FIXT" in refused.stderr) == (2, True)
