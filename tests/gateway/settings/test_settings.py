"""Settings from a file, variables and flags, and CSV as spreadsheets save it."""

import json
from dataclasses import astuple

import pytest

from rule515.engine.model.commands import AwayQuotes, Market
from rule515.engine.model.settings import BUILT_IN_CLASSES
from rule515.gateway.common.errors import UsageError
from rule515.gateway.market.csv_files import read_away, read_series
from rule515.gateway.settings import RiskSettings
from rule515.gateway.settings.load import load_settings
from tests.support import ROOT, SERIES, rule515

CLASSES = {each.symbol: each for each in BUILT_IN_CLASSES}


@pytest.fixture
def load(tmp_path):
    def from_text(text, variables=(), encoding="utf-8", **flags):
        (tmp_path / "my.toml").write_bytes(text.encode(encoding))
        return load_settings(tmp_path / "my.toml", dict(variables), flags)

    return from_text


def test_a_flag_wins_over_a_variable_and_that_over_the_file(load):
    text, variables = "[fix]\nport = 1", {"RULE515_FIX_PORT": "2"}
    loaded = load(text), load(text, variables), load(text, variables, fix_port="3")
    assert [settings.fix.port for settings in loaded] == [1, 2, 3]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_any_unicode_encoding_and_line_ending_reads_the_same(load, encoding):
    text = "clock = 'manual'\n[classes.XYZ]\npause_ms = 30\n"
    assert load(text.replace("\n", "\r\n").replace("manual", "Manual"), encoding=encoding) == load(
        text
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("clock = 'fast'", 'clock: "fast" is not allowed; use "manual" or "real"'),
        ("[fix]\nprot = 1", "fix.prot: unknown key; did you mean fix.port?"),
        ("[fix]\nport = 70000", "a whole number from 0 to 65535"),
        (
            "[classes.XYZ]\npause_ms = 2000",
            "classes.XYZ.pause_ms: 2000 is not allowed; use 1 to 1000",
        ),
        ("[classes.XYZ]\nmax_protection_mpvs = 50", "up to 99 if protection_rules = 2014"),
        ("[classes.xyz]", "capital letters"),
        ("[sessions.A]\npassword = 'caf\xe9'", "password: this value is not allowed"),
        ("clock = \u201cmanual\u201d", "left double quotation mark"),
        ("[fix]\ntls_cert = 'missing.pem'", "there is no file"),
    ],
)
def test_an_error_names_the_file_the_key_and_what_is_allowed(load, text, words):
    with pytest.raises(UsageError, match=r"my\.toml: ") as error:
        load(text)
    assert words in str(error.value)


def test_the_shipped_files_load_and_no_password_is_shown():
    shown = rule515("serve", "--check", "--config", ROOT / "config/example.toml").stdout
    assert "XYZ300315C00047500 MKT2 1.01 (25) x 1.22 (1500)" in json.loads(shown)["csv"]["away"]
    assert "change-me" not in shown
    assert all(
        c.protection_can_be_off
        for c in load_settings(ROOT / "config/2014-rules.toml", {}, {}).classes
    )


@pytest.mark.parametrize(
    "text",
    [
        f"series,market,bid,bid_size,ask,ask_size\n{SERIES},A,1.5,1000,,",
        f"Title\n\nSeries;Exchange;Bid;Bid Size;Offer;Offer Size\n{SERIES};A;1,50;1000;;\n;;;;;",
        f'market,series,bid,bid_size,note\nA,{SERIES.lower()},$1.50,"1,000",first',
        "symbol\texpiration\ttype\tstrike\tmarket\tbid\tbid_size\nxyz\t1/18/2030\tCall\t50.00\tA\t1.5\t1000.0",
    ],
)
def test_a_spreadsheets_ways_of_saving_one_quote_agree(text):
    assert read_away(text, "a.csv", CLASSES) == [AwayQuotes(SERIES, (("A", Market(150, 1000)),))]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("XYZ,03/04/2030,call,50", "day first or month first"),
        ("XYZ,2030-03-04,call,5E+1", "may have lost digits"),
        ("QQQ,2030-03-04,call,50", "there is no class"),
        ("XYZ,2030-03-04,call,50,5", "has no heading"),
    ],
)
def test_a_cell_that_could_be_misread_is_refused(row, words):
    with pytest.raises(UsageError, match=rf"^a\.csv:2: .*{words}"):
        read_series(f"class,expiry,right,strike\n{row}", "a.csv", CLASSES)


def test_a_preset_lies_under_the_users_own_file(load):
    settings = load(
        "market = 'empty'\n[classes.QQQ]\nmax_protection_mpvs = 50", preset="open 2014-rules"
    )
    assert (settings.market, settings.fix.accept_any_sender) == ("empty", True)
    assert [each.max_protection_mpvs for each in settings.classes] == [99, 99, 99, 99, 50]
    assert settings.all_classes.protection_can_be_off


@pytest.mark.parametrize("written", ["'Open'", "['open']"])
def test_presets_add_up_wherever_they_are_named(load, written):
    settings = load(f"preset = {written}", {"RULE515_PRESET": "2014-rules"}, preset="open")
    assert settings.preset == ("open", "2014-rules")
    assert (settings.market, settings.classes[0].protection_rules) == ("any", 2014)


def test_an_unknown_preset_is_refused_with_those_that_there_are(load):
    with pytest.raises(UsageError, match=r'--preset: .*"2014-rules" or "open" or "trading-day"'):
        load("", preset="opne")


def test_a_version_and_an_action_are_read_in_any_letter_case(load):
    settings = load("[sessions.A]\nversion = 'fix.4.4'\n[risk.A]\nmax_orders = 5\naction = 'WARN'")
    assert settings.fix.sessions[-1].version == "FIX.4.4"
    assert settings.risk == (RiskSettings("A", max_orders=5, action="warn"),)


def test_dates_times_and_numbers_need_no_quotes(load):
    settings = load(
        "clock_start = 2030-03-08T07:00:00-05:00\n"
        "[schedule]\nopen = 09:45:00\nclosed_days = [2030-07-05]\n"
        "[chains.AAPL]\nexpiries = 2030-01-18\nstrikes = [187.5, '150-160/5']\nunderlying = 187.2"
    )
    assert settings.clock_start == "2030-03-08T07:00:00-05:00"
    assert (settings.schedule.open, settings.schedule.closed_days) == ("09:45", ("2030-07-05",))
    assert astuple(settings.chains[0]) == (
        "AAPL",
        ("2030-01-18",),
        ("187.5", "150-160/5"),
        "187.2",
        "",
    )
    assert settings.classes[-1].symbol == "AAPL"
