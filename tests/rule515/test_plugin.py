"""The pytest plugin, in somebody else's project."""

import subprocess
import sys

import pytest

TESTS = """
import pytest

import engine
import gateway

SERIES = "XYZ300118C00050000"


@pytest.mark.parametrize("attempt", range(4))
async def test_each_starts_clean(rule515, attempt):
    assert gateway.OWNER == engine.OWNER == "the broker"
    assert rule515.control.series(SERIES)["mbbo"]["bid_size"] == 0
    feed = rule515.feed()
    rule515.control.set_quote(SERIES, "PLMM", "1.00", 10 + attempt)
    assert feed.take("top", lambda top: top["mbbo"]["bid_size"] == 10 + attempt)


def test_one_that_kills_it(rule515):
    rule515.kill()
    assert not rule515.running


def test_the_next_has_another(rule515):
    assert rule515.control.health()["strict"]


@pytest.mark.rule515(market="demo")
def test_a_marker_chooses_the_market(rule515):
    assert rule515.control.series(SERIES)["mbbo"]["ask"] == "1.10"
"""


@pytest.mark.parametrize("workers", ["0", "2"])
def test_it_works_beside_a_projects_own_gateway_and_engine(tmp_path, workers):
    for package in ("gateway", "engine"):
        (tmp_path / package).mkdir()
        (tmp_path / package / "__init__.py").write_text("OWNER = 'the broker'")
    (tmp_path / "pytest.ini").write_text("[pytest]\nasyncio_mode = auto\nrule515_flags = --strict")
    (tmp_path / "test_theirs.py").write_text(TESTS)
    command = [sys.executable, "-m", "pytest", "-n", workers]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300)
    assert (result.returncode, "7 passed" in result.stdout) == (0, True), result.stdout
