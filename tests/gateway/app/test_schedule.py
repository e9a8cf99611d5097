"""The trading day. The dates are from the NYSE's published rules for its holidays."""

from datetime import UTC, datetime
from itertools import islice

import pytest

from rule515.gateway.app.calendar import Calendar
from rule515.gateway.common.errors import UsageError
from rule515.gateway.fix.client import FixClient
from rule515.gateway.settings.model import ScheduleSettings
from tests.support import ask, eventually, order, pick, refused_start

GTC = {"t59": 1}
LATE = "[classes.SPY]\nlate_close = true\n"


def utc(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC)


def starting(quick, time, settings=LATE):
    return quick(settings, "--preset=trading-day", f"--clock-start={time}Z")


def go_to(sandbox, time):
    now = datetime.fromisoformat(sandbox.control.request("GET", "/api/clock")["time"])
    sandbox.control.advance(round((utc(time) - now).total_seconds() * 1000))


def states(sandbox):
    return tuple(sandbox.control.option_class(symbol)["state"] for symbol in ("XYZ", "SPY"))


def open_orders(sandbox):
    return sorted(each["cl_ord_id"] for each in sandbox.control.request("GET", "/api/orders"))


def log_on_as_new(sandbox):
    """With MsgSeqNum 1 and no ResetSeqNumFlag, as a client does each morning."""
    client = FixClient(sandbox.host, sandbox.fix_port, "BROKER1")
    assert client.logon(reset=False)[34] == "1"
    return client


def test_a_week_with_a_holiday_an_early_close_and_a_change_of_the_clocks(quick):
    """Thanksgiving is 28 November 2030."""
    sandbox = starting(quick, "2030-11-01T11:00")  # a Friday, and New York is at UTC-4
    opened, closed, waiting = ("open",) * 2, ("closed",) * 2, ("pre_open",) * 2
    for time, expected in (
        ("11-01T11:29:59.999", closed),
        ("11-01T11:30", waiting),
        ("11-01T13:29:59.999", waiting),
        ("11-01T13:30", opened),
        ("11-01T19:59:59.999", opened),
        ("11-01T20:00", ("closed", "open")),
        ("11-01T20:15", closed),
        ("11-02T15:00", closed),
        ("11-03T15:00", closed),  # the clocks went back, to UTC-5
        ("11-04T13:30", waiting),
        ("11-04T14:30", opened),
        ("11-04T20:59", opened),
        ("11-04T21:15", closed),
        ("11-25T15:00", opened),
        ("11-26T15:00", opened),
        ("11-27T20:59", opened),
        ("11-28T15:00", closed),
        ("11-29T17:59:59.999", opened),
        ("11-29T18:00", ("closed", "open")),
        ("11-29T18:15", closed),
        ("12-02T20:59", opened),
    ):
        go_to(sandbox, f"2030-{time}")
        assert states(sandbox) == expected, time
    assert len(list(sandbox.data_dir.glob("journal-*"))) == 20  # the nights after trading days


def test_a_day_from_the_first_order_to_the_next_morning(quick):
    sandbox = starting(quick, "2030-01-18T12:00")  # the series' last day, at 07:00
    later = {"t200": "203002", "t205": "15"}
    with log_on_as_new(sandbox) as client:
        assert pick(ask(client, "D", order()), 150) == [("8",)]
        go_to(sandbox, "2030-01-18T12:30")
        for fields in (order(t11="day"), order(side=2, size=4), order(t11="expires", **GTC)):
            assert pick(ask(client, "D", fields), 150) == [("0",)]
        ask(client, "D", order(t11="stays", **GTC, **later))

        go_to(sandbox, "2030-01-19T03:59")
        reports = client.sync()
        assert {(r[60], int(r[32])) for r in reports if r[150] in "12"} >= {
            ("20300118-14:30:00.000", 4)
        }
        ended = [r for r in reports if r[150] not in "12"]
        assert pick(ended, 11, 151, 60) == [
            (name, "0", "20300118-21:00:00.000") for name in ("day", "expires")
        ]
        go_to(sandbox, "2030-01-19T04:00")
        assert pick([client.receive()], 35) == [("5",)]

    go_to(sandbox, "2030-01-21T15:00")  # Martin Luther King Jr. Day
    assert states(sandbox)[0] == "closed"
    go_to(sandbox, "2030-01-22T15:00")
    with log_on_as_new(sandbox) as client:
        assert open_orders(sandbox) == ["stays"]
        assert "SERIES_EXPIRED" in ask(client, "D", order())[0][58]
        assert pick(ask(client, "D", order(t11="day", **later)), 150) == [("0",)]
        sandbox.control.reset()
        assert "SERIES_EXPIRED" in ask(client, "D", order())[0][58]


def test_a_restart_in_the_day_repeats_nothing_and_a_reset_follows_the_time(quick, connect):
    sandbox = starting(quick, "2030-01-15T15:00")
    ask(connect(to=sandbox), "D", order(t11="day"))
    sandbox.control.halt("SPY")
    numbers = pick(sandbox.control.sessions()[:1], "next_in", "next_out")
    assert states(sandbox.restart()) == ("open", "halted")
    assert open_orders(sandbox) == ["day"]
    assert pick(sandbox.control.sessions()[:1], "next_in", "next_out") == numbers

    go_to(sandbox, "2030-01-15T21:05")
    sandbox.control.reset()
    assert states(sandbox) == ("closed", "open")
    sandbox.flags = sandbox.flags[:2]  # with no schedule, nothing else would open it again
    assert states(sandbox.restart()) == ("open", "open")


@pytest.mark.parametrize("hours", ["open", "closed"])
def test_after_days_off_the_real_clock_catches_up(quick, connect, hours):
    sandbox = starting(quick, "2020-01-14T15:00")
    client = connect(to=sandbox)
    ask(client, "D", order(t11="day", t200="209901"))
    ask(client, "D", order(t11="stays", t200="209901", **GTC))
    ask(client, "D", order(t11="expired", t200="202002", **GTC))
    sandbox.kill()
    sandbox.flags = ("--clock=real", "--market=empty", "--preset=trading-day")
    if hours == "closed":  # after the close and before the night, at nearly any time of a weekday
        times = dict.fromkeys(("pre_open", "open", "early_close", "close", "late_close"), "00:00")
        lines = (f"{name} = '{time}'" for name, time in (times | {"overnight": "23:59"}).items())
        sandbox.settings = "\n".join(("[schedule]", *lines))
    sandbox.start()
    assert open_orders(sandbox) == ["stays"]
    log_on_as_new(sandbox).close()
    eventually(lambda: len(list(sandbox.data_dir.glob("journal-*"))) == 1)


def test_the_real_clock_opens_the_market_by_itself(quick):
    sandbox = starting(quick, "2098-01-14T14:29:59.900")
    assert states(sandbox)[0] == "pre_open"
    sandbox.control.request("PUT", "/api/clock", {"mode": "real"})
    assert eventually(lambda: states(sandbox) == ("open", "open"))


def test_years_pass_in_one_call(quick, connect):
    sandbox = starting(quick, "2027-01-12T15:00")
    ask(connect(to=sandbox), "D", order(**GTC))
    go_to(sandbox, "2030-01-22T15:00")
    assert (states(sandbox), open_orders(sandbox)) == (("open", "open"), [])


def test_a_series_dated_on_a_day_off_expires_on_the_trading_day_before():
    calendar = Calendar(ScheduleSettings(closed_days=("2030-04-22",)))
    before_good_friday = utc("2030-04-18").date()
    assert str(calendar.last_expiry(before_good_friday)) == "2030-04-22"


def test_the_clocks_go_forward_too_and_a_calendar_may_be_left_out():
    def opens(settings, after):
        moments = Calendar(settings).after(int(utc(after).timestamp()) * 10**9)
        found = (datetime.fromtimestamp(m.time_ns / 1e9, UTC) for m in moments if m.step == "open")
        return [f"{time:%d %H:%M}" for time in islice(found, 2)]

    assert opens(ScheduleSettings(), "2030-03-08") == ["08 14:30", "11 13:30"]
    assert opens(ScheduleSettings(), "2030-07-03") == ["03 13:30", "05 13:30"]
    assert opens(ScheduleSettings(calendar=""), "2030-07-03") == ["03 13:30", "04 13:30"]


@pytest.mark.parametrize(
    ("setting", "value"),
    [
        ("time_zone", "New York"),
        ("time_zone", "../x"),
        ("calendar", "MOON"),
        ("closed_days", ("2030-02-30",)),
        ("close", "09:00"),
        ("early_close", "08:00"),
    ],
)
def test_a_bad_schedule_names_its_setting(setting, value):
    with pytest.raises(UsageError, match=f"^schedule.{setting}: "):
        Calendar(ScheduleSettings(**{setting: value}))


def test_a_start_time_needs_its_offset(tmp_path):
    flags = "--clock=manual", "--clock-start=2030-01-14T09:30", f"--data-dir={tmp_path}"
    assert "clock_start" in refused_start(*flags)
