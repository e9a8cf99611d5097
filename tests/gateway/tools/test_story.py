"""The stories of complex orders, of ignored tags and of pruned orders."""

import pytest

from rule515.control import ControlError
from tests.support import SERIES, ask, eventually, order, pick, rule515

HIGHER = "XYZ300118C00055000"
LEGS = [{"series": SERIES, "side": "buy"}, {"series": HIGHER, "side": "sell"}]


@pytest.fixture
def spread(control):
    """Sends a vertical whose legs add up to 0.40 x 0.60, and returns its OrderID."""
    control.set_quote(SERIES, "PLMM", "1.00", 10, "1.10", 10)
    control.set_quote(HIGHER, "PLMM", "0.50", 10, "0.60", 10)

    def send(route, side, price, **terms):
        ticket = {"series": SERIES, "legs": LEGS, "side": side, "size": 5, "price": price} | terms
        answer = control.request("POST", f"/api/console/{route}", ticket)
        assert answer["refusal"] is None
        return answer["report"]["order_id"]

    return send


def headlines(control, order_id):
    return [step["text"].partition(":")[0] for step in control.order(order_id)["history"]]


def test_a_legged_order_names_each_leg(control, spread):
    control.configure("XYZ", legging=True)
    told = headlines(control, spread("orders", "buy", "0.60"))
    assert f"+1 {SERIES} -1 {HIGHER}" in told[0]
    assert told[-3:] == [
        "Filled 5 at 0.60",
        f"Leg {SERIES}, bought 5 at 1.10",
        f"Leg {HIGHER}, sold 5 at 0.50",
    ]


@pytest.mark.parametrize(
    ("route", "terms", "kind", "name"),
    [
        ("orders", {"auction": "on_arrival"}, "complex_auction", "Complex Auction"),
        ("crosses", {"kind": "prime"}, "cprime", "cPRIME auction"),
    ],
)
def test_an_auction_is_in_the_strategy_book_and_the_story(
    control, spread, route, terms, kind, name
):
    order_id = spread(route, "buy", "0.55", **terms)
    (strategy,) = control.strategies("XYZ")
    assert strategy["implied"] == {"bid": "0.40", "ask": "0.60"}
    assert pick([strategy["event"]], "kind", "side", "price") == [(kind, "buy", "0.55")]
    assert control.strategies("SPY") == []
    spread("orders", "sell", "0.52", time_in_force="aoc", event_id=strategy["event"]["event_id"])
    control.advance(500)
    assert {name, f"{name} over", "Filled 5 at 0.52"} <= set(headlines(control, order_id))


def test_an_ignored_tag_is_a_step(control, client):
    order_id = ask(client, "D", order(t111=5))[0][37]
    steps = [s for s in control.order(order_id)["history"] if s["code"] == "IGNORED_TAG"]
    assert len(steps) == 1
    assert "111" in steps[0]["text"]


def test_a_pruned_story_says_so_and_an_open_orders_is_whole(start_sandbox, connect):
    sandbox = start_sandbox(feed=False, env={"RULE515_JOURNAL_KEEP_BYTES": "1"})
    client, control = connect(to=sandbox), sandbox.control
    resting = ask(client, "D", order(size=2))[0][37]
    done = ask(client, "D", order(2, size=1))[0][37]

    def is_pruned():
        ask(client, "D", order(t59=3))
        control.roll_journal()
        return control.http.get(f"/api/orders/{done}").status_code == 410

    eventually(is_pruned)
    with pytest.raises(ControlError, match=f"order {done} was pruned"):
        control.bust(done, 1)
    told = control.order(resting)
    assert (told["pruned"], told["history"][0]["kind"], told["filled"]) == (False, "new", 1)
    running = rule515("explain", done, "--data-dir", sandbox.data_dir)
    sandbox.kill()
    stopped = rule515("explain", done, "--data-dir", sandbox.data_dir)
    for result in (running, stopped):
        assert (result.returncode, "journal.keep_bytes" in result.stderr) == (2, True)
