"""The routes of a class: its underlying and its chain, with `market = "any"`."""

from datetime import date
from decimal import Decimal

import pytest

from rule515 import Sandbox
from rule515.control import ControlError
from tests.support import ask, order, pick

CALL, PUT = "AAPL300118C00180000", "AAPL300118P00180000"


@pytest.fixture(scope="module")
def shared_sandbox():
    with Sandbox(market="any", feed=False) as sandbox:
        yield sandbox


def middle(control, series):
    nbbo = control.series(series)["nbbo"]
    return (Decimal(nbbo["bid"]) + Decimal(nbbo["ask"])) / 2


def test_quotes_have_moved_when_the_underlying_is_set(control):
    control.set_underlying("AAPL", "187.20", "0.30")
    call, put = middle(control, CALL), middle(control, PUT)
    control.set_underlying("AAPL", Decimal(200))
    assert middle(control, CALL) > call
    assert middle(control, PUT) < put
    call = middle(control, CALL)
    control.set_underlying("AAPL", volatility=0.625)
    assert middle(control, CALL) > call
    assert control.underlying("AAPL") == {"price": "200.00", "volatility": "0.625", "source": "set"}


def test_a_chain_has_a_call_and_a_put_for_each_expiry_and_strike(control):
    names = control.list_chain("AAPL", [date(2030, 1, 18), "2030-02-15"], ["175-185/5", 187.5])
    strikes = ("00175000", "00180000", "00185000", "00187500")
    wanted = {f"AAPL{d}{r}{k}" for d in ("300118", "300215") for r in "CP" for k in strikes}
    assert set(names) == set(control.request("GET", "/api/series?class=AAPL")) == wanted
    numbers = {"expiries": "2030-01-18", "strikes": [180, 182.5]}
    assert control.request("POST", "/api/classes/AAPL/chain", numbers)["listed"] == 4


def test_the_ticket_refuses_a_name_that_fix_cannot_carry(control):
    ticket = {"series": CALL, "side": "buy", "size": 1, "cl_ord_id": "a\x0158=b"}
    with pytest.raises(ControlError, match="cl_ord_id: must be printable ASCII"):
        control.request("POST", "/api/console/orders", ticket)


def test_a_file_may_name_a_new_class_and_be_in_windows_1252(control):
    text = f"series,market,bid,bid_size\n{CALL},Montr\u00e9al,0.01,1\n"
    assert control.http.post("/api/csv/away", content=text.encode("cp1252")).json() == {"loaded": 1}
    assert "Montr\u00e9al" in control.series(CALL)["away"]


def test_the_consoles_chain_of_a_new_class_is_listed_and_quoted(control):
    rows = control.request("GET", "/api/console/chain/MSFT")["strikes"]
    assert rows
    assert all(row[right]["nbbo"]["ask_size"] for row in rows for right in ("call", "put"))


def test_expiry_and_the_state_of_every_class(control, client):
    ask(client, "D", order(t59=1))
    control.expire("2030-01-17")
    assert client.sync() == []
    control.expire(date(2030, 1, 18), "XYZ")
    assert pick(client.sync(), 151) == [("0",)]
    control.set_every_class("halt")
    assert [control.option_class(name)["state"] for name in ("SPY", "NEW")] == ["halted"] * 2


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda c: c.set_underlying("AAPL", "0"), "price: must be from 0.01"),
        (lambda c: c.set_underlying("AAPL", "1", 30), "volatility: .* written 0.30"),
        (lambda c: c.set_underlying("AAPL", "1", "nan"), "volatility: .* not a decimal"),
        (lambda c: c.set_underlying("AAPL", volatility=1), "price: is needed"),
        (lambda c: c.set_underlying("a b", "1"), 'class: there is no class "a b"'),
        (lambda c: c.underlying("ABC"), "ABC has no underlying price"),
        (lambda c: c.list_chain("AAPL", ["soon"], [1]), "expiries: "),
        (lambda c: c.list_chain("AAPL", "2030-01-18", "1-99999/0.001"), "strikes: .* over"),
        (lambda c: c.list_chain("AAPL", "2030-01-18", range(10_001)), "strikes: must be a list"),
        (lambda c: c.expire("tomorrow"), "last_day: "),
    ],
)
def test_a_refusal_names_the_field_and_the_cause(control, call, words):
    with pytest.raises(ControlError, match=words):
        call(control)
