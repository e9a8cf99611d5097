"""Certification from the browser, of a FIX client that knows nothing of the control API."""

import os
import pty
import ssl
import subprocess
import sys
import threading
from contextlib import ExitStack, suppress
from datetime import datetime

import pytest
from playwright.sync_api import expect

from rule515.control import ControlError
from rule515.gateway.fix import wire
from rule515.gateway.fix.client import FixClient
from tests.support import eventually

SERIES = "AAPL270618P00187500"
CONTRACT = {55: "AAPL", 167: "OPT", 200: "202706", 205: "18", 201: "0", 202: "187.5"}
MARKUP = "<img src=x onerror=alert(1)>"


class OrderSystem:
    """Its FIX engine runs by itself, and a person enters its orders."""

    def __init__(self, sandbox, tls=None):
        self.client = FixClient(sandbox.host, sandbox.fix_port, "BROKER1", tls=tls)
        self.client.logon(heartbeat_s=0)
        self.reports = []
        self.is_open = True
        self.lock = threading.Lock()
        self.engine = threading.Thread(target=self.read)
        self.engine.start()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.is_open = False
        self.engine.join()
        self.client.socket.close()

    def read(self):
        with suppress(ConnectionError):
            while self.is_open:
                with self.lock, suppress(TimeoutError):
                    self.reports.append(self.client.receive(0.01))
                threading.Event().wait(0.002)

    def send(self, msg_type, fields):
        with self.lock:
            self.client.send(msg_type, {50: "BROKER1", **fields, **CONTRACT, 60: wire.now()})

    def order(self, name, side, size, price, **tags):
        fields = {11: name, 54: side, 38: size, 40: 2, 44: price, 59: 0, 204: 0, 77: "O"}
        self.send("D", fields | {int(tag[1:]): value for tag, value in tags.items()})


@pytest.fixture
def stack():
    with ExitStack() as opened:
        yield opened


def type_view(page, order, status, filled="", leaves="", average=""):
    expect(page.locator("#instruction")).to_contain_text(f"your own view of {order}:")
    form = page.locator("#certification-answer")
    form.get_by_label("Status").select_option(status)
    for label, value in (("Filled", filled), ("Leaves", leaves), ("Average price", average)):
        form.locator(f"input[name^={label.split()[0].lower()}]").fill(str(value))
    return form


def answer(page, *view):
    type_view(page, *view).get_by_role("button", name="Answer").click()


def test_a_slip_a_retry_a_waiver_and_a_resume_across_a_restart(
    page, start_sandbox, stack, tmp_path
):
    sandbox = start_sandbox(clock="real", market="demo", feed=False)
    page.goto(f"{sandbox.http_url}/#certification")
    told = page.locator("#instruction")
    start = page.locator("#certification-start")
    start.get_by_label("Class or OCC symbol").fill("aapl")
    start.get_by_label("Expiry").fill("2027-06-18")
    start.get_by_label("Strike").fill("187.5")
    start.get_by_label("Call or put").select_option("Put")
    start.get_by_label("Auction responses").check()
    start.get_by_label("Cases").fill(
        "orders/limit, orders/fill orders/cancel orders/aoc orders/gtc"
    )
    start.get_by_role("button", name="Start").click()
    expect(told).to_contain_text(f"Connect to 127.0.0.1:{sandbox.fix_port}")
    system = stack.enter_context(OrderSystem(sandbox))

    # A slip is explained and asked for again, and the wrong order does not stay open.
    expect(told).to_contain_text("buy 10 AAPL 18 Jun 2027 187.5 put at 1.00, Day")
    system.order("slip", 1, 100, "1.01")
    expect(told.locator("tbody tr")).to_have_text(["size (38)10100", "price (44)1.001.01"])
    eventually(lambda: ("slip", "4") in [(each[11], each[39]) for each in system.reports])
    system.send("H", {11: "slip", 54: 1})
    expect(page.locator("#certification-messages")).to_contain_text("Noted and allowed")
    system.order("A", 1, 10, "1.00")
    expect(page.locator("#certification-messages")).to_contain_text("Accepted, A")
    answer(page, "A", "new", 0, 10)

    # Three wrong answers fail a case, and a retry mends that.
    expect(told).to_contain_text("sell 10 AAPL")
    system.order("B", 2, 10, "1.20")
    answer(page, "B", "filled", 10, 1, "1.20")
    expect(told).to_contain_text("Look again at the leaves")
    answer(page, "B", "filled", 10, 0, "1.02")
    expect(told).to_contain_text("Look again at the average price")
    answer(page, "B", "filled", 3, 0, "1.20")
    expect(page.locator("#cases")).to_contain_text("filled is 3, and should be 10")
    page.get_by_role("button", name="Retry orders/fill").click()
    expect(told).to_contain_text("sell 10 AAPL")
    system.order("C", 2, 10, "1.20")
    form = type_view(page, "C", "filled", 10, 0)
    form.get_by_label("Reason for the waiver").fill(f"No average on the blotter {MARKUP}")
    form.get_by_role("button", name="Waive").click()

    # The sandbox dies in the middle of a case.
    expect(told).to_contain_text("buy 10 AAPL")
    system.order("D", 1, 10, "1.00")
    expect(told).to_contain_text("Cancel D.")
    page.goto("about:blank")
    sandbox.kill()
    sandbox.start()
    page.goto(f"{sandbox.http_url}/#certification")
    expect(page.locator("#certification-verdict")).to_contain_text("partial: 2 of")
    system = stack.enter_context(OrderSystem(sandbox))
    page.get_by_role("button", name="Resume").click()

    # A request that is rejected is asked for again on the spot.
    expect(told).to_contain_text("buy 10 AAPL")
    system.order("E", 1, 10, "1.00")
    expect(told).to_contain_text("Cancel E.")
    system.send("F", {11: "wrong", 41: "A", 54: 1})
    expect(told.locator("tbody tr")).to_have_text(["OrigClOrdID (41)EA"])
    system.send("F", {11: "right", 41: "E", 54: 1})
    answer(page, "E", "cancelled", 0, 0)

    expect(told).to_contain_text("GTC")
    page.get_by_label("Reason for skipping").fill("Not set up yet")
    page.get_by_role("button", name="Skip this case").click()

    # An auction of 500 ms waits for the person.
    expect(told).to_contain_text("answering auction")
    page.wait_for_timeout(700)
    auction = told.locator("dl div", has_text="Auction id").locator("dd").inner_text()
    system.order("F", 2, 60, "1.18", t59=9, t9385=auction)
    answer(page, "F", "cancelled", 50, 0, "$1.18")

    expect(page.locator("#certification-verdict")).to_contain_text("partial: 4 of")
    expect(start).to_be_visible()
    assert sandbox.control.health()["clock"]["mode"] == "real"
    with page.expect_download() as download:
        page.get_by_role("button", name="Save report").click()
    download.value.save_as(tmp_path / "report.html")
    page.goto((tmp_path / "report.html").as_uri())
    expect(page.locator("h1")).to_contain_text("with 1 waiver")
    for words in (
        f"The average price of C in the client's own view\tNo average on the blotter {MARKUP}",
        "A request was asked for again: its size is 100, not 10 (tag 38)",
        "failed. its view of B is wrong",
        "Not set up yet",
        SERIES,
    ):
        assert words in page.inner_text("body")


def test_transact_time_keeps_up_and_a_second_run_is_refused(start_sandbox, stack):
    sandbox = start_sandbox(feed=False, env={"RULE515_TOKEN": "secret"})
    control, system = sandbox.control, stack.enter_context(OrderSystem(sandbox))

    def run():
        return control.request("GET", "/api/certification")

    start = {"session": "BROKER1", "series": [SERIES], "cases": ["orders/limit"]}
    for change, words in (({"series": ["AAPL"]}, "OCC symbol"), ({"session": "X"}, "there is no")):
        with pytest.raises(ControlError, match=words):
            control.request("POST", "/api/certification/start", start | change)
    control.request("POST", "/api/certification/start", start)
    with pytest.raises(ControlError, match="under way"):
        control.request("POST", "/api/certification/start", start)
    eventually(lambda: run()["instruction"]["action"] == "order")
    asked_at = datetime.now().astimezone()
    eventually(lambda: datetime.fromisoformat(control.health()["clock"]["time"]) > asked_at)
    control.request("POST", "/api/certification/command", {"kind": "stop"})
    eventually(lambda: not run()["is_busy"])
    assert (run()["stopped"], run()["verdict"]) == ("stopped by the tester", "partial")
    assert system.reports == []


def test_by_hand_at_a_terminal_on_a_sandbox_with_tls(start_sandbox, stack, certificate):
    cert, key = certificate
    sandbox = start_sandbox(feed=False, settings=f'[fix]\ntls_cert = "{cert}"\ntls_key = "{key}"')
    system = stack.enter_context(OrderSystem(sandbox, ssl.create_default_context(cafile=cert)))
    keyboard, terminal = pty.openpty()
    stack.callback(os.close, keyboard)
    stack.callback(os.close, terminal)
    flags = ["--by-hand", "--url", sandbox.http_url, "--series", SERIES]
    flags += ["--case", "orders/partial-fills", "--case", "orders/cancel"]
    command = [sys.executable, "-m", "rule515", "certify", *flags]
    run = stack.enter_context(
        subprocess.Popen(command, stdin=terminal, stdout=subprocess.PIPE, text=True)
    )
    stack.callback(run.kill)

    def read_until(words):
        assert any(words in line for line in run.stdout), words

    read_until("buy 10 AAPL")
    system.order("slip", 1, 10, "1.10")  # it trades, so the market must be set up again
    read_until("its price is 1.10, not 1.11")
    read_until("buy 10 AAPL")
    system.order("A", 1, 10, "1.11")
    read_until("your own view of A")
    os.write(keyboard, b"half 7 3\n")
    read_until("Type a view such as")
    os.write(keyboard, b"Partially-Filled 7 3 1.11\n")  # (3 x 1.10 + 4 x 1.11) / 7 is 1.1057
    read_until("The screen rounds the average of A to 1.11.")
    read_until("buy 10 AAPL")
    os.write(keyboard, b"skip not today\n")
    read_until("1 passed, 1 skipped")
    assert run.wait() == 1


def test_the_console_shows_a_run_of_the_command_line(page, sandbox):
    cases = [{"name": "a", "title": "First", "verdict": "passed", "reason": ""}]
    cases.append({"name": "b", "title": "Second", "verdict": "failed", "reason": MARKUP})
    progress = {"session": "S", "running": True, "cases": cases}
    sandbox.control.request("PUT", "/api/certification", progress)
    page.goto(f"{sandbox.http_url}/#certification")
    expect(page.locator("#certification-summary")).to_have_text("of S: 1 of 2 passed so far")
    expect(page.locator("#cases")).to_contain_text(MARKUP)
    sandbox.control.request("PUT", "/api/certification", {})
