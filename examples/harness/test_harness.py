"""A broker's test, on the `rule515` fixture. Your own FIX client takes the place of `send`."""

import socket
import time
from decimal import Decimal

import pytest

SERIES = "XYZ300118C00050000"


@pytest.fixture
def send(rule515):
    """Logs on as BROKER1, and gives a function that sends a message. It reads nothing."""
    with socket.create_connection((rule515.host, rule515.fix_port)) as line:
        numbers = iter(range(1, 1000))

        def send(msg_type, fields):
            now = time.strftime("%Y%m%d-%H:%M:%S", time.gmtime())
            header = {35: msg_type, 49: "BROKER1", 56: "MIAX", 34: next(numbers), 52: now}
            tags = header | fields | ({60: now} if msg_type == "D" else {})
            body = "".join(f"{tag}={value}\x01" for tag, value in tags.items())
            text = f"8=FIX.4.2\x019={len(body)}\x01{body}".encode()
            line.sendall(text + b"10=%03d\x01" % (sum(text) % 256))

        send("A", {98: 0, 108: 30, 141: "Y"})
        line.recv(1000)
        yield send
        rule515.control.add_fault("BROKER1", "disconnect")


def test_an_order_pauses_and_then_fills(rule515, send):
    control, feed = rule515.control, rule515.feed()
    control.set_quote(SERIES, "PLMM", "1.00", 10, "1.10", 10)
    control.set_quote(SERIES, "LMM1", "1.00", 10, "1.11", 10)

    send("D", {11: "first", 54: 1, 38: 15, 40: 2, 44: "1.11", 55: SERIES})
    pause = feed.take("liquidity", kind="refresh")
    assert (pause["size"], pause["price"]) == (5, "1.10")

    control.advance(pause["duration_ms"])  # the clock is manual, so nothing sleeps
    last = feed.take("report", cl_ord_id="first", status="filled")
    assert Decimal(last["last_price"]) == Decimal("1.11")


def test_a_do_not_route_order_is_managed(rule515, send):
    rule515.control.set_away(SERIES, "MKT1", "1.00", 10, "1.10", 10)
    send("D", {11: "first", 54: 1, 38: 5, 40: 2, 44: "1.11", 55: SERIES, 76: "DNR"})
    assert rule515.control.series(SERIES)["mbbo"]["bid"] == "1.09"
