"""The console, in Chromium. The `page` fixture fails a test on any error or dialog."""

import csv
import json

import pytest
from playwright.sync_api import expect

from rule515 import Sandbox
from rule515.gateway.fix import wire
from rule515.gateway.fix.client import FixClient, FixError
from tests.gateway.web.pages import CLIPPED, MARKUP, exported, fill
from tests.support import SERIES, ask, order, pick


@pytest.fixture(scope="module")
def shared_sandbox():
    with Sandbox(market="demo", feed=False) as sandbox:
        yield sandbox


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
    expect(console.locator("#market-chart circle title")).to_contain_text(
        ["10 at 1.10", "15 at 1.12"]
    )
    console.select_option("#chart-axis", "time")
    expect(console.locator("#market-chart circle")).to_have_count(2)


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
    expect(console.locator("#messages tbody tr")).to_contain_text(["Accepted", "New order"])
    expect(console.locator("#messages tbody tr").last).to_contain_text(
        "buy 10 XYZ 2030-01-18 50C at 1.00"
    )
    console.locator("#messages tbody tr").first.click()
    expect(console.locator("#fields")).to_contain_text("ExecType")
    console.click("#fault button:has-text('Add')")
    expect(console.locator("#session-list")).to_contain_text("drop \u00d7 1")
    console.click("#clear-faults")
    expect(console.locator("#session-list")).not_to_contain_text("drop \u00d7 1")
    # Sooner than the notice would go by itself.
    assert console.locator("#notice").text_content() == ""

    fill(console, "new-session", name="DESK9", version="FIX.4.4")
    console.click("#new-session button")
    console.locator("#session-list tr", has_text="DESK9").click()
    fill(console, "sequence", next_in="70", next_out="80")
    console.click("#sequence button")
    console.check("#validate")
    expect(console.locator("#session-list .chosen td")).to_have_text(
        ["DESK9", "down", "FIX.4.4", "70", "80", "validates"]
    )


def test_the_log_reads_every_version_alike(console, sandbox, control):
    for name, version in (("BROKER5", "FIX.4.2"), ("BROKER6", "FIX.4.4")):
        with FixClient(sandbox.host, sandbox.fix_port, name, version=version) as client:
            client.logon()
            fill_report = ask(client, "D", order(size=2, price="1.10", t11="mine"))[1]
            control.bust(fill_report[37], fill_report[17])
            ask(client, "F", {11: "late", 41: "unknown", 60: wire.now()})
            console.goto(f"{sandbox.http_url}/#sessions")
            console.select_option("#message-session", name)
            expect(console.locator("#messages td.wide")).to_contain_text(
                [
                    "Cancel reject unknown",
                    "Cancel unknown",
                    "Busted mine: buy 2 XYZ 2030-01-18 50C at 1.10",
                    "Fill mine: buy 2 XYZ 2030-01-18 50C at 1.10, 0 left",
                    "Accepted mine: buy 2 XYZ 2030-01-18 50C at 1.10",
                    f"Logon {version}",
                ]
            )


def test_tickets_replace_cross_and_send_a_spread(console, control):
    latest = console.locator("#orders tbody tr").first
    fill(console, "ticket", size="4", price="1.02", cl_ord_id="first")
    console.click("#ticket button")
    console.click("#ticket-tabs >> text=Replace")
    expect(console.locator("#replace [name=price]")).to_have_value("1.02")
    console.locator("#ladder .price", has_text="1.04").click()
    fill(console, "replace", size="6")
    expect(console.locator("#ticket-fix")).to_contain_text("41=first")
    console.click("#replace button")
    expect(console.locator("#tops .mbbo")).to_contain_text("1.04 \u00d7 6")

    console.click("#ticket-tabs >> text=Cross")
    fill(console, "cross", price="1.07")
    console.click("#cross button")
    expect(console.locator("#event")).to_contain_text("PRIME auction buy 50 at 1.07")
    control.advance(500)
    expect(console.locator("#trades tbody tr")).to_contain_text(["prime"])

    console.click("#ticket-tabs >> text=Spread")
    fill(console, "spread", price="-0.05")
    console.click("#add-leg")
    console.get_by_label("Series of leg 3").fill("xyz 300118P00050000")
    console.get_by_label("Remove leg 2").click()
    console.click("#spread .primary")
    expect(latest).to_contain_text("+1 XYZ 50C+1 XYZ 50P")
    console.click("nav >> text=Spreads")
    expect(console.locator("#strategies tbody tr")).to_contain_text(["-0.05 \u00d7 5"])
    # The call is 1.04 x 1.10 and the put 1.40 x 1.50.
    expect(console.locator("#strategies")).to_contain_text("2.44 / 2.60")


def test_orders_are_told_apart_searched_and_amended(console, control, client):
    rows, name = console.locator("#orders tbody tr"), "ACCOUNT-7-2030-01-02-0000000"
    ask(client, "D", order(t11=f"{name}1"))
    ask(client, "D", order(t11=f"{name}2", t200="203002", t205="15"))
    ask(client, "D", order(size=4, price="1.10", t11="taker"))
    control.set_quote(SERIES, "PLMM", ask="1.11", ask_size=10)
    expect(rows).to_have_count(4)
    expect(rows.filter(has_text="PLMM")).to_contain_text("cancelled")
    saved = list(csv.DictReader(exported(console, "#export-orders").splitlines()))
    assert pick(saved, "Session", "Expiry", "Average", "Status") == [
        ("BROKER1", "2030-01-18", "1.10", "filled"),
        ("BROKER1", "2030-02-15", "", "new"),
        ("BROKER1", "2030-01-18", "", "new"),
        ("PLMM", "2030-01-18", "1.10", "cancelled"),
    ]

    console.fill("#order-search", "broker1 2030-02-15 50c")
    expect(rows).to_contain_text([f"{name}2"])
    expect(rows).to_have_count(1)
    console.select_option("#order-status", "filled")
    expect(console.locator("#orders")).to_contain_text("No order matches.")
    console.fill("#order-search", "")
    rows.filter(has_text="taker").click()
    fill(console, "amend", price="1.09")
    console.click("#amend >> text=Correct")
    expect(rows.filter(has_text="taker")).to_contain_text("1.09")
    expect(console.locator("#amend option")).to_contain_text("4 at 1.09")
    console.click("#bust")
    expect(console.locator("#story")).to_contain_text("Busted 4")
    expect(console.locator("#amend")).to_be_hidden()


def test_a_chain_is_listed_and_a_click_opens_the_ladder(console, control, expected_refusals):
    console.fill("#series", "nonsense")
    console.keyboard.press("Enter")
    expect(console.locator("#notice")).to_contain_text("OCC symbol")
    console.fill("#series", "xyz300118p00050000")
    console.keyboard.press("Enter")
    expect(console.locator("#series-words")).to_have_text("XYZ 2030-01-18 50P")
    assert console.locator("#notice").text_content() == ""

    console.click("nav >> text=Chain")
    fill(console, "list-chain", low="1", high="100", step="1")
    console.click("#list-chain button")
    fill(console, "underlying", price="50.50")
    console.click("#underlying button")
    expect(console.locator("#chain-underlying")).to_contain_text("50.50")
    strikes = console.locator("#strikes td.strike")
    expect(strikes).to_have_count(60)
    expect(console.locator("#strikes .above-underlying .strike")).to_have_text("51")
    console.click("text=Higher strikes")
    expect(strikes.last).to_have_text("100")
    at_50 = console.locator("#strikes tr", has=console.locator(".strike", has_text="50"))
    expect(at_50.locator(".bid")).to_have_text(["1.00", "1.40"])
    console.check("#class-settings [name=legging]")
    expect(console.locator("#notice")).to_contain_text("legging")
    assert control.option_class("XYZ")["legging"] is True
    console.click("#expiries >> text=2030-02-15")
    console.click("[title=XYZ300215P00060000].ask")
    expect(console.locator("#ladder")).to_be_visible()
    expect(console.locator("#series")).to_have_value("XYZ300215P00060000")


def test_a_complex_auction_is_answered_from_the_strategy_book(console, control):
    control.set_quote("XYZ300118C00055000", "PLMM", "0.50", 10, "0.60", 10)
    console.click("nav >> text=Spreads")
    console.click("#trade-strategy")
    fill(console, "spread", price="0.55", kind="on_arrival")
    expect(console.locator("#ticket-fix")).to_contain_text("9018=A")
    console.click("#spread .primary")
    expect(console.locator("#story")).to_contain_text("Complex Auction")
    console.click("nav >> text=Spreads")
    expect(console.locator("#strategy")).to_contain_text("Complex Auction buy 5 at 0.55")
    assert console.evaluate(CLIPPED) == []
    fill(console, "response", price="0.52")
    console.click("#response button")
    expect(console.locator("#notice")).to_contain_text("accepted")
    control.advance(100)
    console.click("nav >> text=Market")
    expect(console.locator("#story")).to_contain_text("Filled 5 at 0.52")


def test_limits_are_set_and_the_kill_switch_is_used(console, control, client):
    ask(client, "D", order())
    control.kill_switch(MARKUP)
    control.set_risk("BROKER1", max_order_size=70)
    console.keyboard.press("r")
    row = console.locator("#members tr", has_text="BROKER1")
    expect(console.locator("[name=max_order_size]")).to_have_value("70")
    fill(console, "limits", max_open_orders="4")
    console.click("#limits .primary")
    expect(row).to_contain_text("1 / 4")
    console.click("#kill")
    expect(row).to_contain_text("0 / 4")
    expect(row).to_contain_text("blocked")
    console.click("#lift-block")
    expect(row).to_contain_text("trading")
    console.click("#clear-limits")
    expect(console.locator("#members tbody tr")).to_contain_text([MARKUP])
    expect(row).to_have_count(0)


def test_nothing_is_clipped_on_a_laptop_a_tablet_or_a_phone(console, client):
    ask(client, "D", order(size=25, price="1.13", t11="ACCOUNT-7-2030-01-02-00000001"))
    console.locator("#orders tr", has_text="ACCOUNT-7").click()

    def check(what):
        for width in (1440, 1024, 390):
            console.set_viewport_size({"width": width, "height": 800})
            assert console.evaluate(CLIPPED) == [], (what, width)

    for ticket in ("Replace", "Cross", "Spread", "Order"):
        console.click(f"#ticket-tabs >> text={ticket}")
        check(ticket)
    views = {
        "Chain": "#strikes td.strike",
        "Spreads": "#strategy p",
        "Risk": "#members p",
        "Sessions": "#messages td",
        "Certification": "#certification h2",
        "Market": "#story li",
    }
    for view, loaded in views.items():
        console.click(f"nav >> text={view}")
        console.wait_for_selector(loaded)
        check(view)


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


def test_it_shows_the_trading_day_and_a_new_class_under_the_presets(page, start_sandbox):
    flags = ("--preset", "trading-day", "--clock-start", "2027-03-01T14:00:00Z")
    sandbox = start_sandbox(*flags, preset="open", market="any", feed=False)
    page.goto(f"{sandbox.http_url}/#chain")
    expect(page.locator("#day")).to_contain_text("pre open until Mon 09:30")
    sandbox.control.advance(sandbox.control.clock()["schedule"]["next_in_ms"])
    expect(page.locator("#day")).to_contain_text("open until Mon 16:00")
    page.fill("#chain-class", "aapl")
    page.keyboard.press("Enter")
    page.locator("[title^=AAPL270319C].bid").first.click()
    expect(page.locator("#series-words")).to_contain_text("AAPL 2027-03-19")
    expect(page.locator("#ticket [name=side]")).to_have_value("sell")
    page.click("#ticket button")
    expect(page.locator("#story li.fill").first).to_be_visible()
