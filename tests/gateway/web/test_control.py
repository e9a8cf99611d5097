"""The control API: what it does, what it refuses, and who may call it."""

import ipaddress
import json
import socket

import psutil
import pytest
from prometheus_client.parser import text_string_to_metric_families

from rule515.gateway.fix.client import FixClient
from rule515.gateway.settings import Settings
from rule515.gateway.web.control.access import Access
from tests.support import ROOT, SERIES, ask, eventually, order, pick, until_closed

AWAY = f"/api/series/{SERIES}/away/MKT1"


def test_a_call_answers_after_the_orders_sent_before_it(control, client):
    for _ in range(200):
        client.send("D", order(size=1))
    assert control.series(SERIES)["mbbo"]["bid_size"] == 200


def test_a_series_shows_its_markets_event_and_depth(control, client):
    control.move_away(
        SERIES, {"A": {"bid": "1.01", "bid_size": 3}, "B": {"bid": "1.01", "bid_size": 4}}
    )
    control.set_quote(SERIES, "PLMM", "1.00", 10, "1.10", 10)
    control.set_quote(SERIES, "LMM1", ask="1.12", ask_size=5)
    ask(client, "D", order(size=25, price="1.11"))
    control.advance(5)
    market = control.series(SERIES)
    assert market["abbo"] == {"bid": "1.01", "bid_size": 7, "ask": "0.00", "ask_size": 0}
    assert pick([market["mbbo"]], "bid", "bid_size", "ask", "bid_firm", "ask_firm") == [
        ("1.10", 15, "1.12", True, False)
    ]
    assert pick([market["event"]], "kind", "remaining_ms") == [("refresh", 15)]
    assert pick(market["depth"]["bids"], "price", "size") == [("1.10", 15), ("1.00", 10)]


def test_the_displayed_book_has_no_hidden_price(control, client):
    control.set_away(SERIES, "MKT1", ask="1.05", ask_size=10)
    ask(client, "D", order(size=7, price="1.08", t76="DNR"))
    market = control.series(SERIES)
    assert pick(market["depth"]["bids"], "price", "size") == [("1.05", 7)]
    assert market["displayed"] == {"bids": [{"price": "1.04", "size": 7}], "asks": []}


def test_an_orders_history_gives_each_step_and_its_rule(control, client):
    control.set_quote(SERIES, "PLMM", "1.00", 10, "1.10", 10)
    order_id = ask(client, "D", order(size=25, price="1.15", t1090=2))[0][37]
    control.advance(20)
    told = control.order(order_id)
    assert pick(told["history"], "code", "rule") == [
        ("PROTECTED", "515(c)(1)"),
        ("TOOK", "515(b)"),
        ("SHOWN_IN_PAUSE", "515(c)(3)"),
        ("PAUSE", "515(c)(3)"),
        ("TIME_UP", "515(c)(3)(ii)"),
        ("PRICE_PROTECTION", "515(c)(1)"),
    ]
    assert "1.12, 2 MPV from the opposite NBBO of 1.10" in told["history"][0]["text"]
    assert pick([told], "status", "filled", "protection_limit") == [("cancelled", 10, "1.12")]


def test_a_reset_forgets_the_market_and_keeps_the_sessions(control, client):
    control.set_away(SERIES, "MKT1", "1.00", 10)
    order_id = ask(client, "D", order(t11="again"))[0][37]
    control.halt("XYZ")
    control.reset()
    assert pick([control.series(SERIES)], "state", "away") == [("open", {})]
    assert control.http.get(f"/api/orders/{order_id}").status_code == 404
    assert pick(ask(client, "D", order(t11="again")), 150) == [("0",)]


def test_a_json_number_is_read_exactly(control):
    assert (
        control.http.put(AWAY, content='{"bid": 1.15, "bid_size": 10.0}').json()["abbo"]["bid"]
        == "1.15"
    )


@pytest.mark.parametrize(
    ("method", "path", "body", "status", "words"),
    [
        ("PUT", AWAY, '{"bid": "1.001", "bid_size": 1}', 422, "bid: "),
        ("PUT", AWAY, '{"bid": "3.01", "bid_size": 1}', 422, "bid: 3.01 is not a multiple of 0.05"),
        ("PUT", AWAY, '{"bid": "1.00"}', 422, "bid_size: is needed"),
        ("PUT", AWAY, '{"bid": 1e999999999, "bid_size": 1}', 422, "bid: "),
        ("PUT", AWAY, '{"bid": NaN, "bid_size": true}', 422, "bid_size: "),
        ("PUT", AWAY, '{"offer": "1.00"}', 422, "offer: is not a field"),
        ("PUT", AWAY, "[]", 422, "body: must be a JSON object"),
        ("PUT", AWAY, "{", 400, "body: is not JSON"),
        pytest.param("PUT", AWAY, "[" * 100_000, 400, "body: is not JSON", id="deep"),
        pytest.param("PUT", AWAY, " " * (2**20 + 1), 413, "limits.request_bytes", id="large"),
        (
            "PUT",
            f"/api/series/{SERIES}/quotes/M",
            '{"bid":2,"bid_size":1,"ask":1,"ask_size":1}',
            422,
            "QUOTE_CROSSED",
        ),
        ("GET", "/api/series/XYZ", "", 422, "series: a series is named by its OCC symbol"),
        ("GET", "/api/series/QQQ300118C00050000", "", 404, "there is no class QQQ"),
        ("POST", "/api/classes/QQQ/halt", "", 404, "class: "),
        (
            "PATCH",
            "/api/classes/XYZ",
            '{"pause_ms": 1001}',
            422,
            "pause_ms: 1001 is not allowed; use 1 to 1000",
        ),
        ("POST", "/api/clock/advance", '{"ms": -1}', 422, "ms: "),
        ("GET", "/api/orders/x", "", 404, "order_id: "),
        ("POST", "/api/sessions", '{"name": "a b"}', 422, "name: "),
        ("GET", f"/api/messages?after={10**29}", "", 422, "after: "),
        ("GET", f"/api/messages?after={-(10**29)}", "", 422, "after: "),
        ("GET", f"/api/orders?limit={10**29}", "", 422, "limit: "),
        ("GET", f"/api/strategies?limit={10**29}", "", 422, "limit: "),
        ("GET", f"/api/orders/{10**29}", "", 404, "order_id: "),
        ("POST", f"/api/orders/{10**17}/fills/{10**17}/bust", "", 404, "exec_id: "),
        ("PUT", "/api/risk/M", f'{{"max_orders": {10**29}}}', 422, "max_orders: "),
        ("PUT", "/api/risk/M", '{"action": "stop"}', 422, "action: "),
        ("PUT", "/api/risk/M", '{"max_order": 1}', 422, "max_orders"),
        ("PUT", "/api/classes/QQQ/underlying", '{"price": 1}', 404, "--preset open"),
        pytest.param(
            "PUT", AWAY, json.dumps(dict.fromkeys(range(1001), 1)), 422, "1,000 fields", id="wide"
        ),
        ("GET", "/api/nothing", "", 404, "see /openapi.json"),
        ("GET", "/static/..%2Froutes.py", "", 404, "path: "),
    ],
)
def test_a_refusal_names_the_field_and_the_cause(control, method, path, body, status, words):
    response = control.http.request(method, path, content=body)
    assert (response.status_code, words in response.json()["detail"]) == (status, True), (
        response.text
    )


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Host": "other.example"}, 403),
        ({"Host": "localhost:8515", "Origin": "http://localhost:8515"}, 200),
    ],
)
def test_foreign_origins_and_hosts_are_refused(control, headers, status):
    assert control.http.post("/api/reset", headers=headers).status_code == status


def test_a_token_guards_all_but_health_and_the_empty_page(start_sandbox):
    sandbox = start_sandbox(env={"RULE515_TOKEN": "letmein"}, feed=False)
    paths = ("/api/sessions", "/metrics", "/api/health", "/")
    for token, statuses in (("letmein", [200] * 4), ("wrong", [401, 401, 200, 200])):
        headers = {"Authorization": f"Bearer {token}"}
        assert [sandbox.control.http.get(p, headers=headers).status_code for p in paths] == statuses
    assert "letmein" not in sandbox.log() + (sandbox.data_dir / "endpoints.json").read_text()


def test_off_loopback_a_token_is_made_and_kept(tmp_path):
    settings = Settings(host="0.0.0.0", data_dir=tmp_path)
    access, token = Access(settings, "0.0.0.0"), (tmp_path / "token").read_text().strip()
    assert (access.admits(""), access.admits(f"Bearer {token}")) == (False, True)
    assert Access(settings, "0.0.0.0").token == token
    assert (tmp_path / "token").stat().st_mode & 0o077 == 0


def test_every_listener_is_on_loopback(sandbox):
    sandbox.feed()
    process = psutil.Process(sandbox.process.pid)
    sockets = [c for p in (process, *process.children()) for c in p.net_connections()]
    addresses = {each.laddr for each in sockets if each.status == "LISTEN"}
    assert len(addresses) == 3  # FIX, HTTP and MQTT
    assert all(ipaddress.ip_address(address.ip).is_loopback for address in addresses)


def test_a_declared_body_over_the_limit_is_refused_before_it_comes(sandbox):
    with socket.create_connection((sandbox.host, sandbox.endpoints.http_port)) as line:
        head = "POST /api/reset HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
        line.sendall(f"{head}Content-Length: 9999999999\r\n\r\n".encode())
        assert until_closed(line).startswith(b"HTTP/1.1 413")


def test_metrics_count_what_happened(control, client):
    def read():
        families = text_string_to_metric_families(control.http.get("/metrics").text)
        return {sample.name: sample.value for family in families for sample in family.samples}

    before = read()
    ask(client, "D", order(1, 10))
    ask(client, "D", order(2, 4))
    after = read()
    assert after["rule515_contracts_total"] - before["rule515_contracts_total"] == 4
    assert pick([after], "rule515_open_orders", "rule515_fix_sessions_logged_on") == [(1, 1)]


def test_csv_files_load_while_it_runs_and_a_bad_one_changes_nothing(control):
    text = (ROOT / "config/away.csv").read_text()
    bad = control.http.post("/api/csv/away", content=text + "XYZ300315C00047500,MKT3,one,1,,\n")
    assert bad.json()["detail"].startswith("body:6: bid: ")
    assert control.request("GET", "/api/series") == []
    control.http.post("/api/csv/away", content=text.replace(",", ";").encode("utf-16"))
    assert pick([control.series("XYZ300315C00047500")["abbo"]], "bid", "ask") == [("1.01", "1.20")]


def test_the_background_market_keeps_its_rate_and_its_seed(control):
    def run(seed):
        control.reset()
        names = control.request("PUT", "/api/background", {"rate": 200, "seed": seed})["series"]
        control.advance(2000)
        latest = control.request("GET", "/api/console?series=" + names[0])["orders"]
        assert any(each["cl_ord_id"].endswith("-400") for each in latest)
        return [control.series(name)["nbbo"] for name in names]

    assert run(1) == run(1) != run(2)


def test_the_demo_market_refills_until_someone_else_quotes(start_sandbox, connect):
    sandbox = start_sandbox(market="demo", clock="real", feed=False)
    client, control = connect(to=sandbox), sandbox.control
    for _ in range(3):
        eventually(lambda: control.series(SERIES)["mbbo"]["ask"] == "1.10")
        assert pick(ask(client, "D", order(price="1.10")), 150, 31) == [("0", None), ("2", "1.10")]
    control.set_quote(SERIES, "PLMM", ask="1.11", ask_size=10)
    ask(client, "D", order(price="1.11"))
    assert control.series(SERIES)["mbbo"]["ask"] == "1.12"
    assert "--clock manual" in control.http.post("/api/clock/advance", json={"ms": 1}).text


def test_the_typed_client_drives_the_day_and_amends_a_trade(control, client):
    control.pre_open("XYZ")
    ask(client, "D", order(1, 10, t11="buy"))
    ask(client, "D", order(2, 4))
    control.open_class("XYZ")
    fill = next(report for report in client.sync() if report[11] == "buy")
    control.correct(fill[37], fill[17], "0.98")
    assert pick(client.sync(), 20, 31, 6) == [("2", "0.98", "0.98")] * 2
    control.close_class("XYZ")
    assert pick(client.sync(), 11, 150, 14) == [("buy", "3", "4")]
    assert pick(ask(client, "D", order()), 150, 103) == [("8", "2")]


def test_a_session_shows_its_version_and_validates_when_told_to(control, sandbox):
    def shown():
        session = control.request("GET", "/api/sessions/DESK44")
        return session["version"], session["fix_version"], session["validate"]

    control.add_session("DESK44")
    assert shown() == ("any", None, False)
    with FixClient(sandbox.host, sandbox.fix_port, "DESK44", version="FIX.4.4") as client:
        client.logon()
        control.set_validate("DESK44", True)
        assert shown() == ("any", "FIX.4.4", True)
        assert pick(ask(client, "D", order(t7777="x")), 35) == [("3",)]
        control.set_validate("DESK44", None)
        assert pick(ask(client, "D", order(t7777="x")), 35) == [("8",)]
