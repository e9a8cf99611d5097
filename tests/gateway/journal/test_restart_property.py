"""All that a user can observe is the same whether or not the sandbox was restarted.

Two sandboxes are given one random history of FIX messages and API calls. One of them is also
killed, stopped, rolled, and started under other settings, with and without its snapshot. Every
answer must be the same. The exceptions are those of docs/recovery.md, which no history has.
RESTART_SEEDS=200 makes it the long run.
"""

import os
from random import Random

import pytest

from rule515.control import ControlError
from rule515.engine.model import commands as c
from rule515.engine.model.vocabulary import BUY, OPPOSITE, SELL, CrossKind, Origin, TimeInForce
from rule515.gateway.fix.client import FixClient
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.fix.versions import VERSIONS
from rule515.gateway.fix.wire import BEGIN_STRINGS
from rule515.gateway.market.demo import QUOTE_ID

SEEDS = int(os.environ.get("RESTART_SEEDS", "4"))
SERIES = ("XYZ300118C00050000", "XYZ300118P00050000", "XYZ300118C00055000")
SESSIONS = dict(zip(("BROKER1", "BROKER2", "BROKER3"), BEGIN_STRINGS, strict=True))
VIEWS = ("/api/orders", "/api/classes/XYZ", "/api/strategies", "/api/risk", "/api/clock")
OF_THE_WALL_CLOCK = {9, 10, 52, 122}
# The market, and whether it follows the trading day.
SETUPS = (
    ("--market=demo",),
    ("--preset=trading-day",),
    ("--market=any",),
    ("--market=demo", "--preset=trading-day"),
)
OTHER_SETTINGS = (
    "",
    "[journal]\nsnapshot_every = 5",
    "[journal]\nsnapshot_every = 20\nroll_bytes = 6000\nroll_at_reset = true",
    "[classes.NEW]\npause_ms = 7\n[limits]\nopen_orders = 5000\n[journal]\nsnapshot_every = 9",
)


def api_call(random, orders):
    series, order_id = random.choice(SERIES), random.randint(max(orders - 20, 1), orders + 1)
    bid = random.randint(95, 115)
    market = {"bid": bid / 100, "bid_size": 10, "ask": (bid + 6) / 100, "ask_size": 5}
    away, member = f"/api/series/{series}/away/MKT{random.randint(1, 2)}", random.choice(["A", "B"])
    calls = [
        (6, "PUT", away, market),
        (2, "PUT", f"{away}/behavior", {"delay_ms": random.choice((0, 50)), "fill_at_most": 2}),
        (5, "PUT", f"/api/series/{series}/quotes/{random.choice(['PLMM', 'LMM1'])}", market),
        (1, "DELETE", f"/api/series/{series}/quotes/PLMM", None),
        (6, "POST", "/api/clock/advance", {"ms": random.choice((5, 30, 200, 1000))}),
        (1, "POST", "/api/clock/advance", {"ms": 23 * 3_600_000}),
        (1, "POST", f"/api/classes/XYZ/{random.choice(['halt', 'close', 'pre-open'])}", None),
        (4, "POST", "/api/classes/XYZ/open", None),
        (2, "PATCH", "/api/classes/XYZ", {"legging": True, "pause_ms": random.randint(10, 900)}),
        (2, "POST", f"/api/orders/{order_id}/cancel", None),
        (2, "GET", f"/api/orders/{order_id}", None),
        (1, "PUT", f"/api/risk/{member}", {"max_orders": 4, "period_ms": 2000, "action": "block"}),
        (0.5, "POST", f"/api/risk/{member}/kill", None),
        (2, "POST", f"/api/risk/{member}/reset", None),
        (1, "POST", "/api/sessions", {"name": f"ADDED{bid % 3}", "dialect": "plain"}),
        (1, "PUT", "/api/classes/XYZ/underlying", {"price": f"{bid / 2:.2f}"}),
        (0.5, "POST", "/api/reset", None),
    ]
    return random.choices(calls, [weight for weight, *_ in calls])[0][1:]


def fix_request(random, number, sent):
    """The session, and what it asks."""
    side, name = random.choice((BUY, SELL)), f"o{number}"
    session, earlier = random.choice(sent[-8:]) if sent else ("BROKER1", None)
    kind = random.choice(
        ["order"] * 5 + ["spread", "prime", "cancel", "replace", "status", "again"]
    )
    if earlier and kind == "cancel":
        return session, c.Cancel("", earlier.mpid, name, earlier.cl_ord_id)
    if earlier and kind == "replace":
        return session, c.Replace("", earlier.mpid, name, earlier.cl_ord_id, 12, 104)
    if earlier and kind == "status":
        about = earlier.mpid, earlier.cl_ord_id, earlier.side, earlier.series
        return session, c.StatusRequest("", *about)
    if earlier and kind == "again":
        return session, earlier
    session, member = random.choice(list(SESSIONS)), random.choice(["A", "B"])
    terms = c.NewOrder("", member, name, random.choice(SERIES), side, random.randint(1, 25))
    terms = terms._replace(
        price=random.randint(98, 120),
        time_in_force=random.choice((TimeInForce.DAY, TimeInForce.GTC)),
        origin=random.choice((Origin.PRIORITY_CUSTOMER, Origin.FIRM)),
    )
    if kind == "spread":
        legs = c.Leg(SERIES[0], BUY), c.Leg(SERIES[2], SELL)
        terms = terms._replace(legs=legs, series=SERIES[0], price=random.randint(1, 12))
    sent.append((session, terms))
    if kind == "prime":
        terms = terms._replace(time_in_force=TimeInForce.DAY)
        contra = terms._replace(cl_ord_id=f"c{number}", side=OPPOSITE[side], origin=Origin.FIRM)
        return session, c.NewCross(CrossKind.PRIME, name, terms, contra)
    return session, terms


class User:
    def __init__(self, sandbox):
        self.sandbox = sandbox
        self.clients = {}

    def log_on(self):
        numbers = {each["name"]: each["next_in"] for each in self.sandbox.control.sessions()}
        for name, version in SESSIONS.items():
            client = FixClient(self.sandbox.host, self.sandbox.fix_port, name, version=version)
            self.clients[name], client.next_seq = client, numbers[name]
            client.logon(reset=False, heartbeat_s=0, cancel_on_disconnect=name == "BROKER3")

    def log_out(self):
        for client in self.clients.values():
            client.close()
            self.sandbox.control.health()
        self.clients = {}

    def call(self, method, path, body=None):
        try:
            return self.sandbox.control.request(method, path, body)
        except ControlError as error:
            return error.status, str(error)

    def send(self, session, command):
        self.clients[session].send(*request(command, VERSIONS[SESSIONS[session]]))
        return self.received(session)

    def received(self, *first):
        messages = [each for name in (*first, *SESSIONS) for each in self.clients[name].sync()]
        return [[pair for pair in m.pairs if pair[0] not in OF_THE_WALL_CLOCK] for m in messages]

    def observe(self):
        paths = [*VIEWS, *(f"/api/series/{name}" for name in SERIES)]
        seen = {path: self.call("GET", path) for path in paths}
        seen["series"] = sorted(self.call("GET", "/api/series"))
        return seen | {each["name"]: each for each in self.sandbox.control.sessions()}


def cancels_a_demo_quote(user, path):
    """One of the exceptions: a restart may refill it sooner."""
    demo = (each for each in user.call("GET", "/api/orders") if each["cl_ord_id"] == QUOTE_ID)
    return path in [f"/api/orders/{each['order_id']}/cancel" for each in demo]


def restart(sandbox, random):
    if random.random() < 0.3:
        sandbox.control.request("POST", "/api/journal/roll")
    random.choice((sandbox.kill, sandbox.kill, sandbox.stop))()
    if random.random() < 0.2:
        (sandbox.data_dir / "snapshot").unlink(missing_ok=True)
    sandbox.settings = random.choice(OTHER_SETTINGS)
    sandbox.start()


@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_restart_changes_nothing_that_a_user_can_observe(quick, tmp_path, seed):
    random, sent, orders = Random(seed), [], 0
    away = tmp_path / "away.csv"
    away.write_text(f"series,market,bid,bid_size,ask,ask_size\n{SERIES[2]},MKT1,1.00,5,1.05,5\n")
    flags = "--clock-start=2030-01-16T10:00-05:00", f"--csv-away={away}", *SETUPS[seed % 4]
    steady, restarted = (User(quick(text, *flags)) for text in OTHER_SETTINGS[:2])

    def both(act, *arguments):
        expected, found = (act(user, *arguments) for user in (steady, restarted))
        assert found == expected, arguments
        return found

    for stretch in range(5):
        both(User.log_on)
        for number in range(30 * stretch, 30 * stretch + 30):
            if random.random() < 0.6:
                answers = both(User.send, *fix_request(random, number, sent))
                ids = (dict(message).get(37, "") for message in answers)
                orders = max([orders, *map(int, filter(str.isdigit, ids))])
                continue
            call = api_call(random, orders)
            if call[1].endswith("/cancel") and cancels_a_demo_quote(steady, call[1]):
                continue
            is_overnight = call[2] == {"ms": 23 * 3_600_000}
            if is_overnight:
                both(User.log_out)
            both(User.call, *call)
            both(User.log_on if is_overnight else User.received)
        both(User.log_out)
        both(User.observe)
        restart(restarted.sandbox, random)
        both(User.observe)
    assert orders > 20
