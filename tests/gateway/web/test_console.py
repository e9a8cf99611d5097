"""The console, in Chromium. The `page` fixture fails a test on any error or dialog."""

import csv
import json

import pytest
from playwright.sync_api import expect

from rule515 import Sandbox
from rule515.gateway.fix.client import FixError
from tests.support import SERIES, ask, order

MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture(scope="module")
def shared_sandbox():
    with Sandbox(market="demo", feed=False) as sandbox:
        yield sandbox


@pytest.fixture
def console(page, sandbox):
    page.goto(sandbox.http_url)
    expect(page.locator("#link")).to_have_text("Live")
    return page


def fill(page, form, **fields):
    for name, value in fields.items():
        page.fill(f"#{form} [name={name}]", value)


def exported(page, button):
    with page.expect_download() as download:
        page.click(button)
    return download.value.path().read_text("utf-8-sig")


def test_the_ticket_sends_an_order_and_a_pause_begins_and_ends(console):
    expect(console.locator("#orders")).to_contain_text("Send the one in the ticket")
    expect(console.locator("#ticket-fix")).to_contain_text("1090=3")
    console.click("#ticket button")
    expect(console.locator("#event")).to_contain_text("Refresh pause buy 15 at 1.10")
    expect(console.locator("#event")).to_contain_text("20 ms left")
    expect(console.locator("#tops .mbbo")).to_contain_text("non-firm")

    console.keyboard.press("Escape")
    console.keyboard.press("a")
    expect(console.locator("#event")).to_contain_text("No pause")
    expect(console.locator("#story")).to_contain_text("Filled 15 at 1.12")
    expect(console.locator("#story")).to_contain_text("Rule 515(c)(3)")
    expect(console.locator("#story svg circle")).to_have_count(2)
    expect(console.locator("#story svg rect")).to_have_count(1)
    expect(console.locator("#trades tbody tr")).to_have_count(2)


def test_a_managed_order_follows_an_away_quote(console):
    def rung(price):
        return console.locator("#ladder tr", has=console.locator(".price", has_text=price))

    fill(console, "quote", ask="1.05")
    console.click("#quote button")
    expect(console.locator("#tops .abbo")).to_contain_text("1.05")
    fill(console, "ticket", size="7", price="1.08")
    console.check("#ticket [name=do_not_route]")
    console.click("#ticket button")
    expect(rung("1.05")).to_contain_text("7 hidden")
    expect(rung("1.04")).to_contain_text("managed")

    fill(console, "quote", ask="1.07")
    console.click("#quote button")
    expect(rung("1.07")).to_contain_text("7 hidden")
    expect(rung("1.06")).to_contain_text("managed")
    expect(console.locator("#story")).to_contain_text("Booked at 1.07")


def test_a_scenario_is_stepped_through_while_the_ladder_moves(console):
    console.select_option("#scenario-name", "2014-08/example-08")
    console.click("#scenario-load")
    for played in range(1, 10):
        console.click("#scenario-step")
        expect(console.locator("#scenario li.done")).to_have_count(played)
        if played == 6:
            expect(console.locator("#event")).to_contain_text("buy 90 at 1.10")
    expect(console.locator("#scenario")).to_contain_text("Every expectation held.")
    expect(console.locator("#tops .mbbo")).to_contain_text("1.13 \u00d7 80")


def test_sessions_show_messages_by_name_refusals_and_faults(console, client, connect):
    ask(client, "D", order(t1090=4))
    with pytest.raises(FixError):
        connect("NOBODY")
    console.keyboard.press("2")
    expect(console.locator("#refusals")).to_contain_text("fix.accept_any_sender")
    expect(console.locator("#findings")).to_contain_text("204")
    console.fill("#message-filter", "1090=4")
    expect(console.locator("#messages tbody tr")).to_have_count(2)
    console.locator("#messages tbody tr").first.click()
    expect(console.locator("#fields")).to_contain_text("ExecType")
    console.click("#fault button:has-text('Add')")
    expect(console.locator("#session-list")).to_contain_text("drop \u00d7 1")
    console.click("#clear-faults")
    expect(console.locator("#session-list")).not_to_contain_text("drop \u00d7 1")


def test_markup_stays_text_in_the_page_and_in_exports(console, control, client):
    control.set_away(SERIES, MARKUP, ask="1.05", ask_size=10)
    ask(client, "D", order(price="1.05", t11=MARKUP, t58="<script>alert(2)</script>"))
    ask(client, "D", order(t11="=1+1", t58="x,@SUM(A1)"))
    expect(console.locator("#ladder")).to_contain_text(MARKUP)
    control.advance(50)
    console.locator("#orders tr", has_text=MARKUP).click()
    expect(console.locator("#story")).to_contain_text(f"Routed 10 to {MARKUP}")
    assert json.loads(exported(console, "#export-story"))["cl_ord_id"] == MARKUP
    rows = list(csv.reader(exported(console, "#export-orders").splitlines()))
    assert [row[0] for row in rows[1:]] == ["'=1+1", MARKUP]

    console.click("nav >> text=Sessions")
    expect(console.locator("#messages")).to_contain_text("58=<script>alert(2)</script>")
    assert "58=x,'@SUM(A1)" in exported(console, "#export-messages")
    assert console.locator("body img, body script").count() == 0


def test_it_shows_a_certification_run(console, control):
    cases = [{"name": "a", "title": "First", "verdict": "passed", "reason": ""}]
    cases.append({"name": "b", "title": "Second", "verdict": "failed", "reason": MARKUP})
    control.request("PUT", "/api/certification", {"session": "S", "running": True, "cases": cases})
    console.keyboard.press("3")
    expect(console.locator("#certification-summary")).to_have_text("of S: 1 of 2 passed so far")
    expect(console.locator("#cases")).to_contain_text(MARKUP)


def test_its_lists_are_bounded_under_the_background_market(console, control):
    control.set_background(1000)
    control.advance(3000)
    expect(console.locator("#orders tbody tr")).to_have_count(100)
    expect(console.locator("#trades tbody tr")).to_have_count(100)
    console.click("#halt")
    expect(console.locator("#state")).to_have_text("halted")


def test_it_asks_for_a_token_shows_a_lost_server_and_recovers(page, page_errors, start_sandbox):
    sandbox = start_sandbox(market="demo", feed=False, env={"RULE515_TOKEN": "letmein"})
    page.goto(sandbox.http_url)
    page.fill("#token-form input", "letmein")
    page.keyboard.press("Enter")
    expect(page.locator("#link")).to_have_text("Live")
    sandbox.kill()
    expect(page.locator("#lost")).to_be_visible()
    sandbox.start()
    expect(page.locator("#lost")).to_be_hidden()
    page.close()
    page_errors[:] = [each for each in page_errors if "Failed to load resource" not in each]
