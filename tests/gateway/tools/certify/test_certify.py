"""Certification, of real clients: sound ones, faulty ones and absent ones."""

import hashlib
import re
import shutil
import signal
import subprocess
import sys

import pytest

from rule515.gateway.common.errors import UsageError
from rule515.gateway.tools.certify.plan import read_plan
from tests.support import IS_PREBUILT, ROOT, eventually, rule515

EXAMPLE = f"{sys.executable} {ROOT}/examples/quickfix_client/client.py"
SERIES = "AAPL270618P00187500"

MARKED = {
    "CountsARepeatTwice": r"Most likely mishandled</mark> Fill, \w+: 4 at 1.00 \(sent again\)",
    "IgnoresAnUnsolicitedCancel": "Most likely mishandled</mark> Cancelled",
    "IgnoresABust": r"Most likely mishandled</mark> Bust, \w+: 3 at 1.10",
    "TakesTheNewSizeForLeaves": "Most likely mishandled</mark> Replaced",
    "KeepsTheOldClOrdId": "Not as asked</mark> Cancel",
    "RejectsEachReport": "Rejected by the client</mark> Accepted",
}


def headline(tmp_path):
    return re.search(r"<h1.*?>(.*?)</h1>", (tmp_path / "out.html").read_text())[1]


@pytest.mark.skipif(IS_PREBUILT, reason="quickfix-tls does not log on again after a Logout")
@pytest.mark.parametrize(
    ("version", "name"), [("4.2", "FIX 4.2"), ("4.4", "FIX 4.4"), ("5.0", "FIX 5.0 SP2")]
)
def test_the_example_client_passes_the_whole_plan(certify, tmp_path, version, name):
    status, cases = certify(EXAMPLE, "--fix-version", version)  # it offers every feature
    assert (status, set(cases.values())) == (0, {""})
    assert len(cases) == len(read_plan("default")) >= 40
    assert headline(tmp_path) == f"passed: {len(cases)} of {len(cases)} cases"
    assert f"<td>{name}</td>" in (tmp_path / "out.html").read_text()


@pytest.mark.skipif(IS_PREBUILT, reason="quickfix-tls does not log on again after a Logout")
def test_one_series_of_any_class_is_enough_and_harmless_requests_are_allowed(certify, tmp_path):
    groups = ("orders", "halts", "handling", "recovery/cut-line", "rejects")
    status, cases = certify(
        "AsksForStatusAtEachLogon", "--series", SERIES, *(f"--case={group}" for group in groups)
    )
    assert (status, set(cases.values())) == (0, {""})
    page = (tmp_path / "out.html").read_text()
    assert set(re.findall(r">55=(\w+)<.*?>202=([\d.]+)<", page)) == {("AAPL", "187.5")}
    assert "Note: It asked for the status of an order (35=H)." in page


def test_one_case_is_a_partial_certification_and_the_report_says_of_what(certify, tmp_path):
    assert certify(EXAMPLE, "--case", "orders/limit") == (0, {"orders/limit": ""})
    assert headline(tmp_path) == f"partial: 1 of {len(read_plan('default'))} cases"
    page = (tmp_path / "out.html").read_text()
    assert hashlib.sha256((ROOT / "config/plans/default.plan").read_bytes()).hexdigest() in page
    assert rule515("--version").stdout.strip() in page


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_leaves_a_report_the_clock_as_it_was_and_a_run_to_resume(
    sandbox, client, tmp_path, stop
):
    control, files = sandbox.control, ("--html", "out.html", "--resume", "run.json")
    flags = "--url", control.url, "--case=session/test-request", "--case=orders/limit", *files

    def run_until_the_order_is_asked_for():
        command = [sys.executable, "-m", "rule515", "certify", *flags]
        path = "/api/certification/instruction"
        earlier = control.request("GET", path)["id"]

        def is_asked():
            told = control.request("GET", path)
            return client.sync() == [] and told["id"] > earlier and told.get("fix")

        with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as run:
            try:
                eventually(is_asked)
                assert control.health()["clock"]["mode"] == "manual"
                assert control.request("GET", "/api/sessions/BROKER1")["validate"]
            finally:
                run.send_signal(stop)
            return run.communicate()[0], run.returncode

    control.request("PUT", "/api/clock", {"mode": "real"})
    try:
        printed, status = run_until_the_order_is_asked_for()
        assert (status, control.health()["clock"]["mode"]) == (1, "real")
        assert not control.request("GET", "/api/sessions/BROKER1")["validate"]
        assert f"Stopped at orders/limit: interrupted by {stop.name}" in printed
        assert "session/test-request" in printed
        printed, _ = run_until_the_order_is_asked_for()
        assert "session/test-request" not in printed
        assert headline(tmp_path).startswith("partial: 1 of ")
    finally:
        control.request("PUT", "/api/clock", {"mode": "manual"})


@pytest.mark.parametrize(
    ("bug", "case", "why"),
    [
        ("CountsARepeatTwice", "recovery/duplicate-in-sequence", "filled is 8, and should be 4"),
        (
            "IgnoresAnUnsolicitedCancel",
            "unsolicited/cancel",
            "status is new, and should be cancelled",
        ),
        ("NeverAsksForAResend", "recovery/lost-fill", "waiting for: a ResendRequest"),
        (
            "LosesAFillThatCrossesACancel",
            "races/fill-crosses-cancel",
            "filled is 0, and should be 4",
        ),
        (
            "PricesFillsAtItsLimit",
            "orders/partial-fills",
            "average price is 1.1100, and should be 1.1057",
        ),
        ("TakesTheNewSizeForLeaves", "replace/partly-filled", "leaves is 7, and should be 3"),
        ("KeepsTheOldClOrdId", "replace/then-cancel", "its OrigClOrdID is"),
        ("IgnoresABust", "unsolicited/bust", "filled is 7, and should be 4"),
        ("LeavesOutATag", "orders/fill", "tag 204"),
        ("RejectsEachReport", "orders/limit", "rejected our message"),
    ],
)
def test_a_planted_bug_fails_its_case_and_the_report_says_why(certify, tmp_path, bug, case, why):
    status, cases = certify(bug, "--case", "session/test-request", "--case", case, "--timeout", 6)
    assert (status, cases["session/test-request"]) == (1, "")
    assert why in cases[case]
    page = (tmp_path / "out.html").read_text()
    assert headline(tmp_path).startswith("failed: 1 of ")
    assert page.index(why) < page.index("session/test-request")
    if marked := MARKED.get(bug):
        assert re.search(f"<mark>{marked}", page)


@pytest.mark.parametrize("version", ["4.2", "4.4"])
def test_a_client_on_a_second_fix_engine_passes_the_session_and_order_cases(certify, version):
    if not (shutil.which("node") and (ROOT / "examples/node_client/node_modules").exists()):
        pytest.skip("needs Node.js, and: npm ci --prefix examples/node_client")
    flags = "--case=session", "--case=orders", "--features=market,gtc,ioc,fok,iso,opg,aoc"
    status, cases = certify(
        f"node {ROOT}/examples/node_client/client.js", *flags, "--fix-version", version
    )
    assert {name: why for name, why in cases.items() if why} == {}
    assert (status, len(cases)) == (0, 19)


def test_a_case_that_never_ran_is_no_pass(certify):
    status, cases = certify(f"{sys.executable} -c pass", "--features", "none")
    assert (status, set(cases.values())) == (1, {"not run: the client exited with status 0"})
    assert "orders/limit" in cases
    assert "orders/ioc" not in cases


def test_hostile_text_stays_text_in_the_page_and_the_xml(certify, page, tmp_path):
    _, cases = certify("WritesMarkup", "--case", "orders/partial-fills")
    assert "its view of <img src=x onerror=alert(1)> is wrong" in cases["orders/partial-fills"]
    page.goto((tmp_path / "out.html").as_uri())
    assert page.locator("img, script").count() == 0
    assert "58=</td><script>alert(2)</script>]]>\\x02" in page.inner_text("details[open]")


def test_a_plan_extends_the_built_in_one(certify, tmp_path):
    text = "include default\n\nCASE mine/large\nclient order O1 buy 5000 @ 1.00\n  expect ack O1\n"
    (tmp_path / "my.plan").write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
    flags = "--plan", tmp_path / "my.plan", "--case", "mine", "--case", "orders/limit"
    assert certify(EXAMPLE, *flags) == (0, {"orders/limit": "", "mine/large": ""})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("case a\n\nclient ordr O1", r"my\.plan:3: "),
        ("order O1 buy 1 @ 1.00", "expected `case NAME`"),
        ("include my.plan", "more than 8 deep"),
        ("# nothing", "no cases"),
    ],
)
def test_a_bad_plan_is_refused(tmp_path, text, words):
    (tmp_path / "my.plan").write_text(text)
    with pytest.raises(UsageError, match=words):
        read_plan("my.plan", tmp_path)
