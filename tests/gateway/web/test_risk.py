"""The routes for risk limits and the kill switch."""

from tests.support import ask, order, pick


def reports(messages):
    return pick([each for each in messages if each[35] == "8"], 150)


def test_limits_are_set_replaced_and_removed(control, client):
    control.set_risk("BROKER1", max_order_size=10, max_open_orders=5)
    assert reports(ask(client, "D", order(size=11)) + ask(client, "D", order())) == [("8",), ("0",)]
    used = ("max_order_size", "open_orders", "open_contracts", "blocked")
    assert pick(control.all_risk(), "mpid", *used) == [("BROKER1", 10, 1, 10, False)]
    control.set_risk("BROKER1", max_open_orders=2)
    assert reports(ask(client, "D", order(size=11)) + ask(client, "D", order())) == [("0",), ("8",)]
    control.clear_risk("BROKER1")
    assert (control.all_risk(), control.risk("BROKER1")["max_open_orders"]) == ([], None)
    assert reports(ask(client, "D", order())) == [("0",)]


def test_a_tripped_limit_blocks_until_it_is_reset_and_the_story_says_why(control, client):
    control.set_risk("BROKER1", max_orders=1, period_ms=500)
    _, _, refused = (ask(client, "D", order())[0] for _ in range(3))
    member = control.risk("BROKER1")
    assert member["blocked"]
    assert "2 orders in 500 ms" in member["blocked_by"]
    assert pick(control.order(refused[37])["history"], "code", "rule") == [("RISK_BLOCKED", "519A")]
    control.reset_risk("BROKER1")
    assert reports(ask(client, "D", order())) == [("0",)]


def test_the_count_falls_as_the_period_slides(control, client):
    control.set_risk("BROKER1", max_orders=5, period_ms=500)
    counts = []
    for _ in range(3):
        ask(client, "D", order())
        control.advance(200)
        counts.append(control.risk("BROKER1")["orders"])
    assert counts == [1, 2, 2]


def test_the_kill_switch_has_cancelled_all_when_it_answers(control, client):
    for _ in range(500):
        client.send("D", order(size=1))
    control.kill_switch("BROKER1")
    assert control.health()["open_orders"] == 0
    assert reports(client.sync()) == [("0",)] * 500 + [("4",)] * 500
    assert pick(control.all_risk(), "mpid", "blocked") == [("BROKER1", True)]
    control.reset()
    assert control.all_risk() == []
