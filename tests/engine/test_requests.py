"""What the edges rely on and a scenario cannot say."""

import msgspec

from rule515.engine import saved, views
from rule515.engine.exchange import Exchange
from rule515.engine.model import codes
from rule515.engine.model import commands as c
from rule515.engine.model import events as e
from rule515.engine.model.settings import ClassSettings, Limits, RiskLimits
from rule515.engine.model.vocabulary import BUY, SELL, TradingState

LOW, HIGH = "XYZ300118C00050000", "XYZ300118C00055000"
XYZ = ClassSettings("XYZ", legging=True)


def order(name, side=BUY, size=10, price=100, series=LOW, **terms):
    return c.NewOrder("S", "S", name, series, side, size, price, **terms)


def of(kind, events):
    return [event for event in events if type(event) is kind]


class Restarts:
    """An exchange that is rebuilt from its journal before every command."""

    def __init__(self, risk=()):
        self.classes, self.risk, self.history = [XYZ], risk, []

    def apply(self, command, now_ns=0):
        self.exchange = saved.restore(self.classes, Limits(), self.history, self.risk)
        events = self.exchange.apply(command, now_ns)
        encoded = msgspec.msgpack.encode(saved.changes(self.exchange))
        self.history.append(msgspec.msgpack.decode(encoded, type=saved.Saved))
        return events


def test_a_bust_restates_the_size_of_an_open_order():
    exchange = Restarts()
    exchange.apply(order("B"))
    fill = of(e.Report, exchange.apply(order("S", SELL, 4)))[-1]
    (bust,) = exchange.apply(c.Amend(fill.order_id, fill.exec_id, fill.fill.trade_id, 4, 100))
    assert (bust.terms.size, bust.filled, bust.leaves) == (6, 0, 6)
    (replaced,) = of(e.Report, exchange.apply(c.Replace("S", "S", "B2", "B", 8, 100)))
    assert replaced.leaves == views.risk_view(exchange.exchange, "S").open_contracts == 8


def test_a_leg_has_its_own_totals():
    exchange = Restarts()
    exchange.apply(c.Quote("", "M1", "Q", LOW, c.Market(200, 10, 210, 2)))
    exchange.apply(c.Quote("", "M1", "Q", HIGH, c.Market(100, 20, 110, 20)))
    exchange.apply(order("B", size=6, price=10, legs=(c.Leg(LOW, BUY), c.Leg(HIGH, SELL, 2))))
    events = exchange.apply(c.Quote("", "M1", "Q", LOW, c.Market(200, 10, 208, 3)))
    assert [each.fill.leg_totals for each in of(e.Report, events) if each.fill.leg] == [
        e.Totals(size=6, filled=5, leaves=1, notional=2 * 210 + 3 * 208),
        e.Totals(size=12, filled=10, leaves=2, notional=10 * 100),
    ]


def test_a_status_request_finds_an_order_by_any_of_its_ids_even_when_it_is_forgotten():
    exchange = Exchange(limits=Limits(finished_orders=1))
    exchange.apply(order("A"), 0)
    exchange.apply(c.Replace("S", "S", "B", "A", 5, 100), 0)
    assert exchange.apply(c.StatusRequest("S", "S", "A"), 0)[0].terms.cl_ord_id == "B"
    exchange.apply(c.Cancel("S", "S", "C", "B"), 0)
    exchange.apply(order("D", time_in_force=c.TimeInForce.IOC), 0)
    answers = [exchange.apply(c.StatusRequest("S", "S", name), 0)[0] for name in "ABC"]
    assert [answer.status for answer in answers] == ["cancelled"] * 3


def test_a_mass_status_numbers_the_orders_that_match():
    exchange = Exchange()
    for each in (order("A"), order("B", SELL, price=120), order("C", series=HIGH)):
        exchange.apply(each, 0)
    *reports, done = exchange.apply(c.MassStatus("S", "M", side=BUY), 0)
    assert [(each.terms.cl_ord_id, each.reason.facts) for each in reports] == [
        ("A", ("M", 1, 2)),
        ("C", ("M", 2, 2)),
    ]
    assert done.orders == 2


def test_a_replace_keeps_the_echo_that_it_does_not_name_and_notes_what_was_ignored():
    exchange = Exchange()
    events = exchange.apply(order("A", echo="1=X\x0158=a\x01", ignored="tag 110"), 0)
    assert of(e.Noted, events)[0].reason == codes.IGNORED_TAG("tag 110")
    replace = c.Replace("S", "S", "B", "A", 5, 100, echo="58=b\x01", keeps_echo=True)
    events = exchange.apply(replace._replace(ignored="tag 111"), 0)
    assert events[0].terms.echo == "1=X\x0158=b\x01"
    assert of(e.Noted, events)[0].reason == codes.IGNORED_TAG("tag 111")


def test_counts_and_a_block_survive_restarts_and_a_reset_brings_back_the_settings():
    limits = RiskLimits("S", max_orders=2)
    exchange = Restarts([limits])
    notices = [of(e.RiskNotice, exchange.apply(order(name))) for name in "ABC"]
    assert [[(each.count, each.sessions) for each in found] for found in notices] == [
        [],
        [],
        [(3, ("S",))],
    ]
    exchange.apply(c.SetRisk(RiskLimits("S", max_orders=100)))
    assert exchange.apply(order("D"), 10**10)[0].reason.code == "RISK_BLOCKED"
    exchange.apply(c.Reset(), 10**10)
    assert exchange.apply(order("D"), 10**10)[0].kind == "new"
    assert views.risk_view(exchange.exchange, "S").limits == limits


def test_a_restart_holds_back_only_the_settings_that_would_not_fit():
    exchange = Restarts()
    exchange.apply(order("A", price=101))
    exchange.classes = [XYZ._replace(increments="standard", pause_ms=77)]
    exchange.apply(c.Tick())
    assert views.class_view(exchange.exchange, "XYZ").settings == XYZ._replace(pause_ms=77)
    assert views.held_back(exchange.exchange) == {"XYZ": ("increments",)}


def test_a_class_listed_later_has_the_state_and_the_expiry_of_all():
    exchange = Restarts()
    exchange.apply(c.SetState("", TradingState.PRE_OPEN))
    exchange.apply(c.ExpireSeries("2030-01-18"))
    exchange.apply(c.ListClass(ClassSettings("NEW")))
    expired = exchange.apply(order("A", series="NEW300118C00050000"))
    later = exchange.apply(order("B", series="NEW300119C00050000"))
    assert (expired[0].reason.code, later[1].reason.code) == ("SERIES_EXPIRED", "AWAITS_OPENING")
