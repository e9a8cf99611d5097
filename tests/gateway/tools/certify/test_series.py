"""A case on the series of the user's choice, and which cases a run takes."""

import pytest

from rule515.gateway.common.errors import UsageError
from rule515.gateway.tools.certify.plan import load_plan
from rule515.gateway.tools.certify.record import Options
from rule515.gateway.tools.certify.selection import new_record, select
from rule515.gateway.tools.certify.series import SeriesChoice

CALL, PUT = "SPY270618C00500000", "SPY270618P00450000"
SPREAD = """series XYZ300621C00050000
strategy S = buy 1 XYZ300621C00050000, sell 1 XYZ300621C00055000
client order O1 buy 1 @ 0.10 in S
halt XYZ
"""


def test_the_series_of_a_case_become_the_users_in_order():
    text = SeriesChoice.checked(["spy   270618c00500000", PUT], "").placed(SPREAD, 1)
    assert f"buy 1 {CALL}, sell 1 {PUT}" in text
    assert "XYZ" not in text


def test_a_class_makes_up_the_series_that_are_lacking():
    assert SeriesChoice.checked([CALL], "").lacks(SPREAD) == 1
    choice = SeriesChoice.checked([CALL], "spy")
    assert choice.lacks(SPREAD) == 0
    assert f"buy 1 {CALL}, sell 1 SPY270618C00505000" in choice.placed(SPREAD, 1)


@pytest.mark.parametrize(
    ("series", "symbol", "words"),
    [
        (["SPY"], "", "OCC symbol"),
        ([CALL, "QQQ270618C00500000"], "", "not in the class SPY"),
        ([CALL], "QQQ", "not in the class QQQ"),
        ([], "S&P", "1 to 6 letters"),
    ],
)
def test_a_bad_choice_is_refused(series, symbol, words):
    with pytest.raises(UsageError, match=words):
        SeriesChoice.checked(series, symbol)


@pytest.mark.parametrize(
    ("options", "by_adapter", "taken"),
    [
        ({}, [], "ab"),
        ({"features": "all"}, [], "ab"),
        ({}, ["new"], "abc"),
        ({"features": "none"}, ["new"], "a"),
        ({"features": "new"}, [], "ac"),
        ({"features": "all,optional"}, [], "abc"),
        ({"names": ("c",)}, [], "c"),
    ],
)
def test_an_optional_feature_is_tested_only_when_it_is_offered(
    tmp_path, options, by_adapter, taken
):
    text = "optional new\ncase a\nhalt\ncase b\nneeds old\nhalt\ncase c\nneeds new\nhalt\n"
    (tmp_path / "my.plan").write_text(text)
    plan = load_plan("my.plan", tmp_path)
    record = new_record(plan, Options("BROKER1", **options))
    select(record, plan, by_adapter)
    selected = [result for result in record.results if result.verdict == "not run"]
    assert "".join(result.name for result in selected) == taken
    for result in selected:
        result.verdict = "passed"
    assert record.verdict == ("partial" if "names" in options else "passed")
    assert f": {len(taken)} of 3 cases" in record.headline
