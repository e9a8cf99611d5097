"""Who may log on: any CompIDs, passwords and removed sessions, before and after a kill."""

import pytest

from rule515.gateway.fix import wire
from tests.gateway.fix.session.line import new_order
from tests.support import SERIES, pick

OPEN = """
[fix]
accept_any_sender = true
accept_any_target = true
new_session_dialect = "auto"
[sessions.BROKER2]
password = "in the file"
"""


@pytest.fixture
def restart(start_sandbox, tmp_path):
    """Kill the sandbox, if one runs, and start one on the same data."""
    started = []

    def start(settings=""):
        if started:
            started[-1].process.kill()
            started[-1].process.wait()
        started.append(start_sandbox(settings=settings, data_dir=tmp_path / "data", feed=False))
        return started[-1]

    return start


def test_any_pair_of_comp_ids_is_a_session_of_its_own_across_a_kill(restart, dial):
    sandbox = restart(OPEN)
    pairs = [("OMS", "ORDERS"), ("OMS", "PRICES"), ("BROKER1", "CBOE")]
    pairs += [("desk 1/a", "X:Y"), ("desk 1/a", "Z"), ("desk 1:a", "Z")]
    for place, pair in enumerate(pairs):
        line = dial(wire.FIX44, *pair, to=sandbox)
        assert pick([line.log_on(t141=None)], 35, 56, 49, 34) == [("A", *pair, "1")]
        line.send("D", 2, new_order(f"O{place}"))
        assert line.until(3, 150, 56, 49) == [("0", *pair)]
    names = {each["name"] for each in sandbox.control.sessions() if each["logged_on"]}
    assert names == {"OMS", "OMS.PRICES", "BROKER1", "desk1a", "desk1a.Z", "desk1a-2"}
    assert "printable" in dial(wire.FIX44, "caf\xe9", to=sandbox).log_on()[58]
    assert dial(wire.FIX44, "BROKER2", to=sandbox).log_on(t554="in the file").msg_type == "A"
    assert "Password" in dial(wire.FIX44, "BROKER2", "BACK", to=sandbox).log_on()[58]

    sandbox = restart(OPEN)
    for place, pair in reversed([*enumerate(pairs)]):
        line = dial(wire.FIX44, *pair, to=sandbox)
        assert line.log_on(4, t141=None)[34] == "4"
        line.send("2", 5, {7: 2, 16: 2})
        assert line.take(1, 11, 43, 56, 49) == [(f"O{place}", "Y", *pair)]


def test_a_removed_session_takes_its_other_targets_with_it(restart, dial):
    any_target = "[fix]\naccept_any_target = true\n"
    sandbox = restart(f'{any_target}[sessions.DESK]\npassword = "p"')
    for target in "ORDERS", "PRICES":
        assert dial(sender="DESK", target=target, to=sandbox).log_on(t554="p").msg_type == "A"
    answer = dial(sender="DESK", target="PRICES", to=restart(any_target)).log_on()
    assert "is not a session" in answer[58]


def test_the_dialect_is_plain_until_the_client_sends_a_tag_of_miax(restart, dial):
    line = dial(sender="OMS", to=restart(OPEN))
    line.log_on()
    line.send("D", 2, new_order("A", t204=0))
    assert line.until(3, 204) == [(None,)]
    line.send("D", 4, new_order("B", t1090=3))
    assert line.until(5, 204, 1090) == [("0", "3")]
    line = dial(sender="OMS", to=restart(OPEN))
    line.log_on(6, t141=None)
    line.send("D", 7, new_order("C"))
    assert line.until(8, 204) == [("0",)]


def test_what_the_api_and_the_file_say_of_sessions_across_kills(restart, dial):
    kept = '[sessions.KEPT]\npassword = "file"\n'
    sandbox = restart(f"{kept}[sessions.GONE]\n[sessions.EDITED]\n")
    sandbox.control.add_session("BROKER2", password="given")
    sandbox.control.add_session("ADDED", password="given")
    sandbox.control.add_session("EDITED", password="given", dialect="plain")
    sandbox.control.add_session("BROKER3", dialect="plain", version="FIX.4.4", validate=True)
    assert dial(sender="KEPT", to=sandbox).log_on(t554="file").msg_type == "A"
    gone = dial(sender="GONE", to=sandbox)
    gone.log_on()
    gone.send("D", 2, new_order())
    gone.until(3)

    for _ in range(2):
        sandbox = restart(f'{kept}[sessions.EDITED]\npassword = "new"\n')
        for name, password in ("BROKER2", None), ("BROKER2", "given"), ("ADDED", None):
            assert "is locked" in dial(sender=name, to=sandbox).log_on(t554=password)[58]
        assert "is not a session" in dial(sender="GONE", to=sandbox).log_on()[58]
        for name, password in ("KEPT", "file"), ("EDITED", "new"):
            assert dial(sender=name, to=sandbox).log_on(t554=password).msg_type == "A"
        dialects = {each["name"]: each["dialect"] for each in sandbox.control.sessions()}
        assert [dialects.get(n) for n in ("BROKER3", "EDITED", "GONE")] == ["plain", "full", None]
        assert "use FIX.4.4" in dial(sender="BROKER3", to=sandbox).log_on()[58]

    sandbox.control.add_session("BROKER2", password="again")
    assert dial(sender="BROKER2", to=sandbox).log_on(t554="again").msg_type == "A"
    sandbox.control.set_quote(SERIES, "RMM1", ask="1.00", ask_size=10)
    sandbox.control.add_session("GONE")
    gone = dial(sender="GONE", to=sandbox)
    gone.log_on(4, t141=None, t789=4)
    assert gone.take(1, 39, 43) == [("2", "Y")]


def test_market_data_is_numbered_but_not_stored_or_resent(restart, dial):
    sandbox = restart()
    line = dial(wire.FIX44, to=sandbox)
    line.log_on()
    line.send("D", 2, new_order())
    line.send("V", 3, {262: "book", 263: 1, 264: 0, 265: 1}, tail=f"267=1|269=0|146=1|55={SERIES}|")
    line.send("D", 4, new_order("B"))
    assert line.until(5, 35, 34) == [("8", "2"), ("W", "3"), ("8", "4"), ("X", "5")]
    line.send("D", 6, new_order("C"))
    assert line.take(2, 35, 34) == [("8", "7"), ("X", "8")]

    line = dial(wire.FIX44, to=restart())
    assert line.log_on(7, t141=None)[34] == "9"
    line.send("2", 8, {7: 2, 16: 0})
    assert line.until(9, 35, 34) == [*zip("848484", "234578", strict=True)]


def test_the_end_of_a_day_logs_out_and_starts_the_numbers_again(start_sandbox, dial):
    sandbox = start_sandbox(
        "--clock-start", "2030-01-14T10:00-05:00", preset="trading-day", feed=False
    )
    line = dial(wire.FIX44, to=sandbox)
    line.log_on()
    line.send("D", 2, new_order())
    line.until(3)
    sandbox.control.advance(24 * 3600 * 1000)
    assert line.rest(35, 34, 39) == [("8", "4", "3"), ("5", "5", None)]
    line = dial(to=sandbox)
    assert line.log_on(t141=None)[34] == "1"
    for number in 2, 3, 4:
        line.send("D", number, new_order(f"N{number}"))
    line.send("2", 5, {7: 2, 16: 0})
    assert line.until(6, 11, 43)[3:] == [("N2", "Y"), ("N3", "Y"), ("N4", "Y")]
