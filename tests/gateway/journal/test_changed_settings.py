"""A restart under other settings, files or clock: what stays, and what the log says."""

from rule515.gateway.fix import wire
from tests.support import SERIES, ask, order, pick, rule515

PUT = "XYZ300118P00050000"
HEADING = "series,market,bid,bid_size,ask,ask_size\n"


def away(sandbox, series):
    return pick([sandbox.control.series(series)["abbo"]], "bid", "ask", "ask_size")[0]


def test_a_csv_quote_that_was_routed_away_stays_gone(quick, connect, tmp_path):
    (csv := tmp_path / "away.csv").write_text(f"{HEADING}{SERIES},MKT1,,,1.10,5\n")
    sandbox = quick("", f"--csv-away={csv}")
    client = connect(to=sandbox)
    ask(client, "D", order(size=8, price="1.10"))
    sandbox.control.advance(1000)
    assert ("5", "1.10") in pick(client.sync(), 32, 31)
    before = sandbox.control.series(SERIES)
    assert away(sandbox, SERIES) == ("0.00", "0.00", 0)
    assert sandbox.restart().control.series(SERIES) == before

    assert "the events are the same" in rule515("replay", sandbox.data_dir).stdout
    rule515("replay", sandbox.data_dir, "--scenario", scenario := tmp_path / "day.scenario")
    assert "via MKT1" in scenario.read_text()
    assert rule515("scenario", "run", scenario).returncode == 0

    sandbox.control.reset()
    assert away(sandbox, SERIES) == ("0.00", "1.10", 5)


def test_a_changed_csv_adds_at_a_restart_and_replaces_at_a_reset(quick, tmp_path):
    (csv := tmp_path / "away.csv").write_text(f"{HEADING}{SERIES},MKT1,1.00,5,1.10,5\n")
    sandbox = quick("", f"--csv-away={csv}")
    csv.write_text(f"{HEADING}{SERIES},MKT1,2.00,5,2.10,5\n{PUT},MKT1,0.50,5,0.60,7\n")
    for first, action in (("1.00", sandbox.restart),) * 2 + (
        ("2.00", lambda: sandbox.control.reset()),
        ("2.00", sandbox.restart),
    ):
        action()
        assert (away(sandbox, SERIES)[0], away(sandbox, PUT)) == (first, ("0.50", "0.60", 7))


def test_a_reset_writes_nothing_for_the_series_of_a_csv(quick, tmp_path):
    rows = (f"XYZ300118C{strike:05}000,MKT1,1.00,5,1.10,5\n" for strike in range(1, 2001))
    (csv := tmp_path / "away.csv").write_text(HEADING + "".join(rows))
    control = quick("", f"--csv-away={csv}").control
    before = control.health()
    control.reset()
    after = control.health()
    assert (before["series"], after["series"]) == (2000, 2000)
    assert after["journal_bytes"] - before["journal_bytes"] < 2000


def test_only_the_settings_that_its_orders_would_not_fit_are_held_back(quick, connect):
    sandbox = quick()
    ask(connect(to=sandbox), "D", order(price="1.01"))
    sandbox.settings = "[classes.XYZ]\nincrements = 'standard'\npause_ms = 77"
    for _ in range(2):
        shown = sandbox.restart().control.option_class("XYZ")
        assert (shown["increments"] != "standard", shown["pause_ms"]) == (True, 77)
    assert sandbox.log().count("XYZ has orders or quotes, so it keeps its old increments") == 2
    sandbox.control.reset()
    assert sandbox.control.option_class("XYZ")["increments"] == "standard"


def test_a_clock_that_is_ahead_says_how_to_get_back(quick, connect):
    sandbox = quick()
    sandbox.control.advance(30 * 86_400_000 + 3_600_000)
    assert "ahead of" not in sandbox.restart().log()
    sandbox.flags += ("--clock=real",)
    assert "30 days" in sandbox.restart().log()
    assert "--fresh" in sandbox.log()
    sandbox.flags += ("--fresh",)
    earliest = wire.now()
    (ack,) = ask(connect(to=sandbox.restart()), "D", order())
    assert earliest <= ack[60] <= wire.now()
