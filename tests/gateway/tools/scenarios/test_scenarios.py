"""The shipped scenarios, and the scenario language."""

import codecs
import threading
from xml.etree import ElementTree

import pytest

from rule515.gateway.common.errors import UsageError
from rule515.gateway.fix import wire
from rule515.gateway.tools.scenarios import library, referee
from rule515.gateway.tools.scenarios.engine_stage import EngineStage
from rule515.gateway.tools.scenarios.lens import VARIANTS
from rule515.gateway.tools.scenarios.reading.lines import parse
from tests.support import rule515

SHIPPED = library.shipped()
MARKET = "quote PLMM 1.00 (10) x 1.10 (10)\n"


def told(text):
    return "\n".join(map(str, referee.mismatches(parse(text, "my.scenario"), EngineStage())))


@pytest.mark.parametrize("entry", SHIPPED, ids=lambda entry: entry.name)
def test_it_passes_on_the_engine_in_each_variant(entry):
    for variant in ("", *VARIANTS):
        scenario = entry.load(variant)
        assert scenario.title
        assert scenario.source
        assert "\n".join(map(str, referee.mismatches(scenario, EngineStage()))) == ""


def test_every_example_of_the_filings_runs_on_both_sides():
    examples = [entry for entry in SHIPPED if entry.name.startswith("2014-")]
    one_sided = [entry.name for entry in examples if entry.load("mirror").variant != "mirror"]
    assert (len(examples), one_sided) == (40, ["2014-08/example-11"])  # it rounds up


def test_all_pass_over_fix_and_mqtt_in_each_variant(tmp_path):
    result = rule515(
        "scenario", "run", "--all", "--wire", "--variants", "--junit", tmp_path / "out.xml"
    )
    assert result.returncode == 0, result.stdout
    suite = ElementTree.parse(tmp_path / "out.xml").find("testsuite")
    assert suite.get("failures") == "0"
    assert len(suite) > 2 * len(SHIPPED)


def test_a_running_sandbox_can_be_played_on(start_sandbox):
    sandbox = start_sandbox("--strict", clock="real", market="demo")
    result = rule515(
        "scenario", "run", "2014-08", "faults", "--attach", "--data-dir", sandbox.data_dir
    )
    assert result.stdout.splitlines()[-1] == "14 passed, 0 failed"
    assert sandbox.control.health()["clock"]["mode"] == "real"


@pytest.mark.parametrize("version", ["4.4", "5.0"])
def test_all_pass_in_the_later_fix_versions(version):
    result = rule515("scenario", "run", "--all", "--fix-version", version)
    assert result.stdout.splitlines()[-1] == f"{len(SHIPPED)} passed, 0 failed", result.stdout


def test_a_generated_market_stands_aside_and_comes_back(start_sandbox):
    sandbox = start_sandbox(preset="open")
    result = rule515("scenario", "run", "pause", "--attach", "--data-dir", sandbox.data_dir)
    assert result.returncode == 0, result.stdout
    assert sandbox.trader().order("buy", 1, "AAPL300118C00190000")[-1].status == "filled"


def test_a_mismatch_shows_expected_beside_actual_with_its_line():
    assert told(MARKET + "order O1 buy 5 @ 1.10\n  expect fill O1 5 @ 1.09").splitlines() == [
        "my.scenario:3:",
        "  expected  fill O1 5 @ 1.09",
        "  actual    fill O1 5 @ 1.10 with PLMM",
    ]


@pytest.mark.parametrize(
    "expectation",
    [
        "expect ack O1",  # the fill was not expected
        "expect fill O1 4 @ 1.10 with PLMM",
        "expect fill O1 5 @ 1.10",  # nor was the other party's
        "expect fill O1 5 @ 1.10 via MKT1",
        "expect fill O1 5 @ 1.10 with PLMM\nexpect mbbo 1.00 (10) x 1.10 (10)",
        "expect fill O1 5 @ 1.10 with PLMM\nexpect mbbo 1.00 (10) x 1.10 (5) non-firm",
        "expect fill O1 5 @ 1.10 with PLMM\nexpect broadcast refresh buy 5 @ 1.10",
        "expect fill O1 5 @ 1.10 with PLMM\nexpect order O1 filled average 1.11",
        "expect fill O1 5 @ 1.10 with PLMM\nexpect resting O1 5 @ 1.10",
    ],
)
def test_a_wrong_or_missing_expectation_fails(expectation):
    assert "expected" in told(f"{MARKET}order O1 buy 5 @ 1.10\n{expectation}")


@pytest.mark.parametrize("flags", [(), ("--wire",)])
def test_a_failure_gives_exit_code_1_and_well_formed_junit(tmp_path, flags):
    path = tmp_path / "a&b.scenario"
    path.write_text(MARKET + 'order "<b>\\u0002" buy 5 @ 1.10\n')
    assert rule515("scenario", "run", path, *flags, "--junit", tmp_path / "out.xml").returncode == 1
    assert "<b>" in ElementTree.parse(tmp_path / "out.xml").find(".//failure").text


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("ordr O1 buy 5 @ 1.10", 'did you mean "order"?'),
        ("order O1 buy 5 @ 1,10", "a price such as 1.10"),
        ("order O1 buy 5 @ 1.105", "whole number of cents"),
        ("order O1 buy 5 @ 1.10 swiftly", "the end of the line"),
        ("expect fill O9 5 @ 1.10", 'no earlier order or quote is named "O9"'),
        ("expect cancel PLMM PRICE_PROTECTON", 'did you mean "PRICE_PROTECTION"?'),
        ("set pause-ms 5000", "1 to 1000"),
        ("wait 20", "ms or s"),
        ("quote LMM1 1.00 x 1.20", "write a market as 1.00 (10) x 1.20 (10)"),
        ("expect cancel PLMM CANCELED", "CANCELLED is a status"),
    ],
)
def test_a_line_that_cannot_be_read_is_named(line, words):
    with pytest.raises(UsageError, match=r"^my\.scenario:2: ") as error:
        parse(MARKET + line, "my.scenario")
    assert words in str(error.value)


def test_an_away_market_named_as_the_counterparty_is_pointed_to_via():
    with pytest.raises(UsageError, match="write `via MKT1`"):
        parse("away MKT1 - x 1.10 (5)\norder O1 buy 5 @ 1.10\nexpect fill O1 5 @ 1.10 with MKT1")


def test_a_forgotten_wait_is_named_by_its_timer():
    text = "away MKT1 - x 1.10 (5)\norder O1 buy 5 @ 1.10\nexpect fill O1 5 @ 1.10 via MKT1"
    assert "the route timer is still running, so is a `wait` missing?" in told(text)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.replace("\n", "\r").encode("utf-16-be"),
        lambda text: text.upper().replace(" ", "\t").encode(),
        lambda text: text.replace(" x ", "\xa0\u00d7\xa0").encode(),
    ],
)
def test_a_file_passes_however_it_was_saved(tmp_path, save):
    (original,) = library.find(["2014-08/example-08"])
    (path := tmp_path / "copy.scenario").write_bytes(save(original.text()))
    scenario = library.ScenarioFile("copy", path).load()
    assert [step.action for step in scenario.steps] == [s.action for s in original.load().steps]
    assert referee.mismatches(scenario, EngineStage()) == []


def test_a_scenario_plays_the_market_around_the_users_own_client(sandbox, client):
    def follow():
        """Send what the two instructions ask for."""
        last = sandbox.control.request("GET", "/api/certification/instruction")["id"]
        ready.set()
        for cl_ord_id, extra in (("mine", []), ("undo", [(41, "mine")])):
            told = sandbox.control.request(
                "GET", f"/api/certification/instruction?after={last}&wait_ms=25000"
            )
            last = told["id"]
            fields = [(tag, value) for tag, value in told["fix"]["fields"] if tag != 41]
            client.send(
                told["fix"]["msg_type"], [(11, cl_ord_id), (60, wire.now()), *fields, *extra]
            )

    ready = threading.Event()
    threading.Thread(target=follow, daemon=True).start()
    ready.wait()
    flags = "--client", "BROKER1", "--data-dir", sandbox.data_dir
    result = rule515("scenario", "run", "faults/your-own-client", *flags)
    assert (result.returncode, "> Cancel mine." in result.stdout) == (0, True), result.stdout
    assert [report[150] for report in client.sync()] == ["1", "1", "4"]  # it drops the ack
