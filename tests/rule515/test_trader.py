"""`Sandbox.trader`: a test's own counterparty."""

import asyncio
from decimal import Decimal

import pytest

from rule515 import RequestRefused
from tests.support import SERIES

HIGHER = "XYZ300118C00055000"
VERTICAL = [("buy", 1, SERIES), ("sell", 1, HIGHER)]


def kinds(reports):
    return [report.kind for report in reports]


@pytest.mark.parametrize("version", ["FIX.4.2", "FIX.4.4", "FIXT.1.1"])
def test_an_order_is_filled_replaced_and_cancelled(sandbox, version):
    seller, buyer = sandbox.trader("BROKER2", version=version), sandbox.trader("NEWCOMER")
    (ack,) = seller.order("sell", 10, SERIES, "1.10", cl_ord_id="S")
    assert (ack.kind, ack.series, ack.side, ack.price) == ("new", SERIES, "sell", Decimal("1.10"))

    _, fill = buyer.order("buy", 4, SERIES, 1.1, time_in_force="ioc")
    assert (fill.status, fill.last_size, fill.last_price) == ("filled", 4, Decimal("1.10"))

    (replaced,) = seller.replace("S", price=Decimal("1.12"))
    assert (replaced.size, replaced.price, replaced.leaves) == (10, Decimal("1.12"), 6)
    seller.replace("S", 8)
    assert (seller.status(ack).leaves, seller.status(ack).price) == (4, Decimal("1.12"))
    assert kinds(seller.cancel("S")) == ["cancelled"]
    (late,) = seller.cancel("S")
    assert (late.kind, late.code) == ("cancel_rejected", "TOO_LATE")
    assert [(each.cl_ord_id, each.filled) for each in seller.reports()] == [("S", 4)]
    assert seller.reports() == []


def test_a_spread_reports_the_strategy_and_then_each_leg(sandbox):
    sandbox.control.set_quote(SERIES, "PLMM", "1.00", 10, "1.20", 10)
    sandbox.control.set_quote(HIGHER, "PLMM", "0.50", 10, "0.70", 10)
    seller = sandbox.trader("BROKER2")
    (ack,) = seller.spread("sell", 5, VERTICAL, "0.55")
    assert kinds(seller.replace(ack, price="0.50")) == ["replaced"]
    _, whole, first, second = sandbox.trader("BROKER3").spread("buy", 5, VERTICAL, "0.50")
    assert (whole.series, whole.is_leg, whole.last_price) == ("", False, Decimal("0.50"))
    assert [(leg.series, leg.side) for leg in (first, second)] == [
        (SERIES, "buy"),
        (HIGHER, "sell"),
    ]
    assert first.last_price - second.last_price == Decimal("0.50")


def test_a_prime_is_answered_and_ends_with_the_clock(sandbox):
    sandbox.control.set_quote(SERIES, "PLMM", "1.00", 10, "1.20", 10)
    feed, broker, responder = sandbox.feed(), sandbox.trader("BROKER2"), sandbox.trader("MM1")
    assert kinds(broker.cross("prime", "buy", 50, SERIES, "1.15", cl_ord_id="A")) == ["new", "new"]
    event_id = feed.take("liquidity")["event_id"]
    responder.order("sell", 50, SERIES, "1.14", time_in_force="aoc", event_id=event_id)
    sandbox.control.advance(500)
    assert [(each.cl_ord_id, each.kind, each.last_price) for each in broker.reports()] == [
        ("A", "fill", Decimal("1.14")),
        ("A-contra", "cancelled", None),
    ]


def test_a_slip_is_named(sandbox):
    trader = sandbox.trader()
    assert trader.order("buy", 1, SERIES, "3.01")[0].code == "BAD_INCREMENT"
    with pytest.raises(ValueError, match="side: 'long' is not one of buy, sell"):
        trader.order("long", 1, SERIES, "1.00")
    with pytest.raises(TypeError, match="tif is not an option"):
        trader.order("buy", 1, SERIES, "1.00", tif="ioc")
    with pytest.raises(ValueError, match="no order with the ClOrdID 'X'"):
        trader.cancel("X")
    with pytest.raises(RequestRefused, match="11"):
        trader.order("buy", 1, SERIES, "1.00", tags={11: ""})


async def test_its_calls_can_be_awaited_side_by_side(sandbox):
    trader = await sandbox.async_trader("BROKER2")
    prices = [Decimal(f"1.0{n}") for n in range(8)]
    answers = await asyncio.gather(*(trader.order("buy", 1, SERIES, price) for price in prices))
    assert [ack.price for (ack,) in answers] == prices
