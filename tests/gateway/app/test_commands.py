"""The command line: serve, order, watch, explain and dictionary."""

import json
import signal
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import psutil
import pytest

from tests.support import ROOT, SERIES, ask, eventually, order, refused_start, rule515


def on(sandbox, *arguments):
    return rule515(*arguments, "--data-dir", sandbox.data_dir)


def test_order_prints_its_reports_and_explain_tells_why(start_sandbox):
    sandbox = start_sandbox(market="demo", clock="real")
    result = on(
        sandbox, "order", "buy", 100, "1.20", "--protection", 2, "--id", "why", "--wait", 30
    )
    rows = [line[14:].split() for line in result.stdout.splitlines()[2:-1]]
    assert [row[:5] for row in rows[1:3]] == [
        ["partial", "fill", "10", "at", "1.10"],
        ["partial", "fill", "20", "at", "1.12"],
    ]
    assert "PRICE_PROTECTION: 70 cancelled" in result.stdout

    running = on(sandbox, "explain", "why").stdout
    words = " ".join(running.split())
    assert (
        "the protection limit is 1.12, 2 MPV from the opposite NBBO of 1.10 (Rule 515(c)(1))"
        in words
    )
    assert words.count("Liquidity refresh pause:") == 2
    assert on(sandbox, *result.stdout.split()[-2:]).stdout == running  # by OrderID

    assert sandbox.stop() == 0
    assert on(sandbox, "explain", "why").stdout == running


def test_a_rejected_order_exits_with_1(sandbox):
    result = on(sandbox, "order", "sell", 1, "3.01")
    assert (result.returncode, "BAD_INCREMENT" in result.stdout) == (1, True)


def test_a_terminal_is_shown_no_control_characters(sandbox, client):
    order_id = ask(client, "D", order(t11="\x1b[2J\n"))[0][37]
    assert "ClOrdID \\x1b[2J\\n," in on(sandbox, "explain", order_id).stdout


def test_watch_follows_the_feed(sandbox):
    feed = sandbox.feed()
    sandbox.control.set_quote(SERIES, "PLMM", "1.00", 10)
    feed.take("top", series=SERIES)
    assert "MBBO 1.00 (10) x -" in on(sandbox, "watch", SERIES, "--count", 1).stdout


def test_the_dictionary_is_the_shipped_one():
    printed = rule515("dictionary").stdout
    assert printed == (ROOT / "fix_specs/FIX42-rule515.xml").read_text()
    assert ElementTree.fromstring(printed).find("fields/field[@number='1090']") is not None


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("order",), "no sandbox is running"),
        (("order", "buy", "ten"), "does not fit"),
        (("watch",), "no sandbox with a feed"),
        (("explain", "1"), "has no journal"),
        (("replay",), "has no journal"),
        (("scenario", "run", "pause/respones"), 'did you mean "pause/responses"?'),
        (("certify", "--features", "iocs"), 'did you mean "ioc"?'),
        (("serve", "--clock", "fast"), "--clock: "),
        (("serve", "--config", "none.toml"), "none.toml: cannot be read"),
        (("serve", "--colour"), "No such option"),
    ],
)
def test_bad_usage_is_one_line_and_exit_code_2(tmp_path, arguments, words):
    result = rule515(*arguments, cwd=tmp_path)
    (line,) = result.stderr.splitlines()
    assert (result.returncode, words in line) == (2, True), line


@pytest.mark.parametrize("flag", ["--fix-port", "--http-port", "--mqtt-port"])
def test_a_taken_port_is_one_line(sandbox, tmp_path, flag):
    line = refused_start("--data-dir", tmp_path, "--feed", flag, sandbox.fix_port)
    assert f"{sandbox.fix_port}: Address already in use; see {flag}" in line


def test_sigterm_logs_clients_out_and_logs_are_json(start_sandbox, connect):
    sandbox = start_sandbox()
    client = connect(to=sandbox)
    (reject,) = ask(client, "D", order(size=0, t11="bad"))
    children = psutil.Process(sandbox.process.pid).children()
    sandbox.process.terminate()
    assert client.receive()[58] == "the sandbox is stopping"
    assert sandbox.stop() == 0
    assert not any(child.is_running() for child in children)
    assert not (sandbox.data_dir / "endpoints.json").exists()
    lines = [json.loads(line) for line in sandbox.log().splitlines() if line.startswith("{")]
    (logged,) = (line for line in lines if line["event"] == "order rejected")
    assert (logged["session"], logged["order"], logged["cl_ord_id"]) == (
        "BROKER1",
        int(reject[37]),
        "bad",
    )


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("stage", ["importing", "opening the journal"])
def test_sigterm_just_after_the_start_is_a_clean_exit(tmp_path, stage):
    ports = [word for name in ("fix", "http", "mqtt") for word in (f"--{name}-port", "0")]
    command = [sys.executable, "-m", "rule515", "serve", "--data-dir", tmp_path, *ports]
    with subprocess.Popen(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:

        def handles_sigterm():
            caught = Path(f"/proc/{process.pid}/status").read_text().split("SigCgt:")[1].split()[0]
            return int(caught, 16) >> (signal.SIGTERM - 1) & 1

        eventually(handles_sigterm if stage == "importing" else (tmp_path / "lock").exists)
        process.terminate()
        _, errors = process.communicate(timeout=60)
    assert (process.returncode, b"Traceback" in errors) == (0, False)
