"""Certification, of real clients: sound ones, faulty ones and absent ones."""

import shutil
import sys
from xml.etree import ElementTree

import pytest

from rule515.gateway.common.errors import UsageError
from rule515.gateway.tools.certify.plan import read_plan
from tests.support import IS_PREBUILT, ROOT, rule515

EXAMPLE = f"{sys.executable} examples/quickfix_client/client.py"


@pytest.fixture
def certify(tmp_path):
    """Returns the exit code, and for each case that was selected, why it failed or else ''."""

    def run(client, *flags):
        files = "--junit", tmp_path / "out.xml", "--html", tmp_path / "out.html"
        result = rule515("certify", "--client", client, *files, *flags)
        assert result.returncode in (0, 1), result.stderr
        cases = ElementTree.parse(tmp_path / "out.xml").iter("testcase")
        return result.returncode, {
            case.get("name"): case.findtext("failure", "")
            for case in cases
            if case.find("skipped") is None
        }

    return run


def faulty(bug):
    return f"{sys.executable} tests/faulty_client.py {bug}"


@pytest.mark.skipif(IS_PREBUILT, reason="quickfix-tls does not log on again after a Logout")
def test_the_example_client_passes_the_whole_plan(certify):
    status, cases = certify(EXAMPLE)
    assert (status, set(cases.values())) == (0, {""})
    assert len(cases) == len(read_plan("default")) >= 40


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
    ],
)
def test_a_planted_bug_fails_its_case_and_the_report_says_why(certify, tmp_path, bug, case, why):
    status, cases = certify(
        faulty(bug), "--case", "session/test-request", "--case", case, "--timeout", 6
    )
    assert (status, cases["session/test-request"]) == (1, "")
    assert why in cases[case]
    assert why in (tmp_path / "out.html").read_text()


def test_a_client_on_a_second_fix_engine_passes_the_session_and_order_cases(certify):
    if not (shutil.which("node") and (ROOT / "examples/node_client/node_modules").exists()):
        pytest.skip("needs Node.js, and: npm ci --prefix examples/node_client")
    flags = "--case=session", "--case=orders", "--features=market,gtc,ioc,fok,iso,opg,aoc"
    status, cases = certify("node examples/node_client/client.js", *flags)
    assert {name: why for name, why in cases.items() if why} == {}
    assert (status, len(cases)) == (0, 19)


def test_a_case_that_never_ran_is_no_pass(certify):
    status, cases = certify(f"{sys.executable} -c pass", "--features", "none")
    assert (status, set(cases.values())) == (1, {"not run: the client exited with status 0"})
    assert "orders/limit" in cases
    assert "orders/ioc" not in cases


def test_hostile_text_stays_text_in_the_page_and_the_xml(certify, page, tmp_path):
    _, cases = certify(faulty("WritesMarkup"), "--case", "orders/partial-fills")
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
