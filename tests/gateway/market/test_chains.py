"""Chains from expiries and strikes, and the forms that CSV files give them in."""

from datetime import date

import pytest

from rule515.engine.model.settings import BUILT_IN_CLASSES
from rule515.gateway.common.errors import UsageError
from rule515.gateway.market.chains import chain, default_chain
from rule515.gateway.market.csv_files import read_away, read_series
from rule515.gateway.market.start import starting_market, with_csv_sessions
from rule515.gateway.settings.load import load_settings
from rule515.gateway.settings.values import BadSetting

CLASSES = {each.symbol: each for each in BUILT_IN_CLASSES}


def expiries(*cells):
    rows = "".join(f'XYZ,"{cell}",C,50\n' for cell in cells)
    found = read_series(f"class,expiry,right,strike\n{rows}", "a.csv", CLASSES)
    return [each.series[3:9] for each in found]


def test_a_chain_has_a_call_and_a_put_for_each_expiry_and_strike():
    names = chain("A", [date(2030, 1, 18), "15-Mar-30"], [47.5, "50-55/2.5", "50"])
    assert names[:3] == ["A300118C00047500", "A300118P00047500", "A300118C00050000"]
    assert (len(names), names[-1]) == (16, "A300315P00055000")
    assert chain("A", "2030-01-18, 2030-03-15", "47.5, 50-55/2.5") == names


@pytest.mark.parametrize(
    ("days", "strikes", "words"),
    [
        ("", "50", "expiries: is empty"),
        ("2030-02-30", "50", "expiries: .* is not a date"),
        ("2030-01-18", "0", "strikes: .* from 0.001"),
        ("2030-01-18", "50-60", "give its step too"),
        ("2030-01-18", "60-50/5", "lowest strike first"),
        ("2030-01-18", "1-99999/0.001", "over 100,000 series"),
        ("2030-01-18, 2030-01-25", "1-30000/1", "over 100,000 series"),
    ],
)
def test_a_bad_chain_names_the_field_and_the_cause(days, strikes, words):
    with pytest.raises(BadSetting, match=words):
        chain("A", days, strikes)


def test_the_default_chain_is_three_third_fridays_around_the_money():
    names = default_chain("A", 187_20, date(2030, 1, 18))
    assert sorted({name[1:7] for name in names}) == ["300215", "300315", "300419"]
    assert sorted({int(name[8:]) // 1000 for name in names}) == list(range(160, 211, 5))


@pytest.mark.parametrize(
    "cell",
    ["15-Mar-30", "15 MARCH 2030", "Mar 15, 2030", "15Mar30", "2030-Mar-15", "3/15/2030 12:00 AM"],
)
def test_a_month_may_be_named(cell):
    assert expiries(cell) == ["300315"]


def test_another_date_in_the_column_settles_the_order_of_day_and_month():
    assert expiries("4/5/2030", "3/15/2030") == ["300405", "300315"]
    assert expiries("4.5.2030", "15.3.2030") == ["300504", "300315"]
    with pytest.raises(UsageError, match=r"a\.csv:2: .*day first or month first"):
        expiries("4/5/2030", "3/15/2030", "15/3/2030")


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("XYZ300118C00000000,,A,1.00,1", "strike must be above zero"),
        ("XYZ300118C0005100x,,A,1.00,1", "OCC symbol"),
        ("XYZ300118C00051000,52,A,1.00,1", "is not that of"),
        ("ABC300118C00051000,,A,1.01,1", "not a multiple of 0.05"),
        ("QQQ300118C00051000,,A,1.01,1", "--preset open"),
    ],
)
def test_a_row_is_checked_however_like_it_is_to_an_earlier_one(row, words):
    with pytest.raises(UsageError, match=rf"a\.csv:3: .*{words}"):
        read_away(
            f"series,strike,market,bid,bid_size\nXYZ300118C00050000,,A,1.01,1\n{row}",
            "a.csv",
            CLASSES,
        )


def test_the_settings_list_chains_and_under_any_market_a_files_own_classes(tmp_path):
    text = "series,market,bid,bid_size\nQQQ300118C00050000,Z\xfcrich,1.00,5"
    (tmp_path / "away.csv").write_bytes(text.encode("cp1252"))
    (tmp_path / "my.toml").write_text(
        "market = 'any'\n[csv]\naway = 'away.csv'\n"
        "[chains.IBM]\nexpiries = [2030-01-18]\nstrikes = [50]"
    )
    settings = with_csv_sessions(load_settings(tmp_path / "my.toml", {}, {}))
    listed, (away,) = starting_market(settings)
    assert [each.series for each in listed] == ["IBM300118C00050000", "IBM300118P00050000"]
    assert [each.symbol for each in settings.classes[-2:]] == ["IBM", "QQQ"]
    assert away.markets[0][0] == "Z\xfcrich"
