"""The frozen data directory of format version 2 opens whole. tests/data/freeze.py made it."""

import shutil

import pytest

from rule515.control import ControlError
from rule515.gateway.fix.client import FixClient
from tests.data.freeze import UNTOUCHED
from tests.support import ROOT, ask, order, pick


@pytest.mark.parametrize("with_snapshot", [True, False])
def test_version_2_opens_whole(quick, with_snapshot):
    """It was pruned, and then killed in a Complex Auction, with a fill not yet sent."""
    sandbox = quick("", "--preset=trading-day")
    sandbox.kill()
    shutil.rmtree(sandbox.data_dir)
    shutil.copytree(ROOT / "tests/data/version-2", sandbox.data_dir)
    if not with_snapshot:
        (sandbox.data_dir / "snapshot").unlink()
    control = sandbox.start().control
    assert "ignored" not in sandbox.log()

    steps = control.order(1)["history"]
    assert [step["kind"] for step in steps] == ["new", "booked", "fill"]
    with pytest.raises(ControlError, match="pruned"):
        control.order(2)
    assert pick([control.series(UNTOUCHED)["abbo"]], "bid", "ask_size") == [("1.00", 6)]
    assert control.strategies()[0]["event"]["remaining_ms"] == 60

    with FixClient(sandbox.host, sandbox.fix_port, "BROKER1", version="FIX.4.4") as back:
        back.next_seq = control.sessions()[0]["next_in"]
        back.logon(reset=False)
        resent = [each for each in ask(back, "2", {7: 1, 16: 0}) if each.msg_type == "8"]
        assert pick(resent, 11, 150, 151) == [("carried", "0", "10"), ("carried", "F", "6")]
        for member, code in (("LIMITED", "MAX_ORDER_SIZE"), ("BLOCKED", "RISK_BLOCKED")):
            assert code in ask(back, "D", order(size=8, t50=member))[0][58]

    control.advance(6 * 3_600_000)  # past the close
    assert pick(control.request("GET", "/api/orders"), "cl_ord_id") == [("carried",)]
