"""What scenarios cannot show: the engine's arithmetic, its bounds, and the work that it does."""

import ast
import sys
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rule515.engine import saved
from rule515.engine.complex.leg_prices import LegRange, leg_prices
from rule515.engine.exchange import Exchange
from rule515.engine.model import commands as c
from rule515.engine.model.events import Report
from rule515.engine.model.prices import INCREMENTS
from rule515.engine.model.settings import Limits
from rule515.engine.model.vocabulary import BUY, SELL, Origin
from rule515.engine.saved.records import SavedOrder
from tests.support import ROOT, SERIES

quick = settings(derandomize=True, max_examples=300, deadline=None, database=None)
DAY_NS = 86_400 * 10**9


def bid(name, size=10, price=100, **terms):
    return c.NewOrder("S", "S", name, SERIES, BUY, size, price, **terms)


def reports(events):
    return [(e.kind, e.status, e.reason.code) for e in events if type(e) is Report]


def calls(exchange, command):
    made = []
    sys.setprofile(lambda *_: made.append(None))
    try:
        exchange.apply(command, 0)
    finally:
        sys.setprofile(None)
    return len(made)


def test_it_imports_nothing_that_does_io():
    paths = list((ROOT / "engine").rglob("*.py"))
    assert {"book", "matching", "complex"} <= {path.parent.name for path in paths}
    imported = set()
    for node in (node for path in paths for node in ast.walk(ast.parse(path.read_text()))):
        if isinstance(node, ast.Import):
            imported |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            imported.add(node.module)
    outside = {name.split(".")[0] for name in imported if not name.startswith("rule515.engine")}
    assert outside <= sys.stdlib_module_names | {"msgspec"}  # for its records alone
    assert outside.isdisjoint({"os", "io", "time", "random", "socket", "asyncio", "pathlib"})


@pytest.mark.parametrize(
    ("kind", "price", "mpvs", "expected"),
    [
        ("penny", 298, 3, 305),
        ("penny", 305, -3, 298),
        ("standard", 290, 3, 310),
        ("standard", 300, -1, 295),
        ("all-penny", 299, 2, 301),
        ("standard", 5, -4, 0),
    ],
)
def test_a_count_of_mpvs_steps_one_increment_at_a_time(kind, price, mpvs, expected):
    assert INCREMENTS[kind].step(price, mpvs) == expected


@quick
@given(
    st.lists(
        st.tuples(st.sampled_from([-3, -2, -1, 1, 2, 3]), st.integers(1, 30), st.integers(0, 9)),
        min_size=2,
        max_size=3,
    ),
    st.integers(-25, 25),
    st.integers(1, 39),
)
def test_leg_prices_are_found_whenever_any_exist(legs, offset, barred):
    ranges = [LegRange(n, low, low + width, barred.__eq__) for n, low, width in legs]
    net = sum(leg.weight * leg.low for leg in ranges) + offset
    choices = [[p for p in range(leg.low, leg.high + 1) if p != barred] for leg in ranges]
    possible = [
        list(prices)
        for prices in product(*choices)
        if sum(leg.weight * price for leg, price in zip(ranges, prices, strict=True)) == net
    ]
    assert leg_prices(ranges, net) in (possible or [None])


@pytest.mark.parametrize("origin", [Origin.FIRM, Origin.PRIORITY_CUSTOMER])
@pytest.mark.parametrize(
    "command",
    [
        bid("one", 1)._replace(side=SELL),
        c.Cancel("S", "S", "cancel", "5"),
        c.AwayQuotes(SERIES, (("MKT1", c.Market(90, 10, 120, 10)),)),
    ],
)
def test_ten_thousand_resting_orders_make_no_more_work_than_ten(origin, command):
    work = []
    for depth in (10, 10_000):
        exchange = Exchange()
        for number in range(depth):
            exchange.apply(bid(str(number), origin=origin), 0)
        work.append(calls(exchange, command))
    assert work[1] < 1.2 * work[0]


def test_an_order_that_finished_long_ago_keeps_its_id_and_status():
    exchange = Exchange(limits=Limits(finished_orders=2))
    for name in "ABCD":
        exchange.apply(bid(name, time_in_force=c.TimeInForce.IOC), 0)
    status = exchange.apply(c.StatusRequest("S", "S", "A"), 0)
    assert reports(status) == [("status", "cancelled", "FORGOTTEN")]
    assert reports(exchange.apply(bid("A"), 0)) == [("rejected", "rejected", "DUPLICATE_ID")]


def test_a_new_day_frees_the_ids_of_finished_orders_alone():
    exchange = Exchange()
    exchange.apply(bid("done", time_in_force=c.TimeInForce.IOC), 0)
    exchange.apply(bid("open", time_in_force=c.TimeInForce.GTC), 0)
    assert [reports(exchange.apply(bid(name), DAY_NS))[0][0] for name in ("done", "open")] == [
        "new",
        "rejected",
    ]


def test_each_field_of_a_saved_order_stands_in_its_place():
    exchange = Exchange()
    exchange.apply(bid("A"), 0)
    (order,) = exchange.ledger.order_index.open.values()
    for name in SavedOrder._fields:
        setattr(order, name, name)
    assert saved.everything(exchange).orders == [SavedOrder._fields]
