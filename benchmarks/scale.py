"""An option chain of real size: what holds up a FIX client, and what a start or a reset costs.

Each part yields rows of (what, measured, must, holds). `python -m benchmarks.scale` prints them.
"""

import argparse
import multiprocessing
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
from multiprocessing.connection import Connection
from pathlib import Path
from statistics import median

import psutil
from paho.mqtt.client import CallbackAPIVersion, Client

from benchmarks import servers
from benchmarks.load import Load, new_id, pipeline
from rule515 import Sandbox
from rule515.engine.model.commands import NewOrder, StatusRequest
from rule515.engine.model.vocabulary import BUY, SELL, TimeInForce

Row = tuple[str, str, str, bool]

SERIES, ORDERS = 50_000, 200_000
_MOST_DELAY_MS = 50
_PROBED = "ABC300118C00020000"


def names(series: int) -> list[str]:
    return [f"XYZ30{n % 10 + 1:02}18{'CP'[n // 10 % 2]}{n // 20 + 1:05}000" for n in range(series)]


def away_csv(series: int) -> str:
    """Each series has a price of its own, as in a real file."""
    rows = (
        f"{name},MKT1,{(n % 900 + 100) / 20:.2f},{n % 99 + 1},{(n % 900 + 102) / 20:.2f},10\n"
        for n, name in enumerate(names(series))
    )
    return "series,market,bid,bid_size,ask,ask_size\n" + "".join(rows)


@contextmanager
def with_chain(series: int) -> Iterator[Sandbox]:
    """Not started yet."""
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "away.csv")).write_text(away_csv(series))
        yield servers.ours(f"--csv-away={path}", feed=True)


def _probe(port: int, pid: int, parent: Connection) -> None:
    """Send an order every 2 ms. Asked, tell the longest wait for an answer since the last time.

    The CPU time that the exchange's loop used in a wait leaves out what other programs caused.
    """
    loop_time = Path(f"/proc/{pid}/schedstat")

    def used_s() -> float:
        return int(loop_time.read_text().split()[0]) / 1e9 if loop_time.exists() else 0.0

    with Load(port, "BROKER7") as load:
        longest_s = busiest_s = 0.0
        while True:
            terms = NewOrder("", "", new_id(), _PROBED, BUY, 1, 5, TimeInForce.IOC)
            (frame,) = load.encode([terms])
            began, used = time.perf_counter(), used_s()
            load.socket.sendall(frame)
            load.client.receive()
            longest_s = max(longest_s, time.perf_counter() - began)
            busiest_s = max(busiest_s, used_s() - used)
            load.client.receive()  # its cancel, which was written with the acknowledgement
            if parent.poll(0.002):
                if not parent.recv():
                    return
                parent.send((1000 * longest_s, 1000 * busiest_s))
                longest_s = busiest_s = 0.0


def _rest(sandbox: Sandbox, session: str, orders: Iterator[NewOrder]) -> None:
    with Load(sandbox.fix_port, session) as load:
        while frames := load.encode(islice(orders, 20_000)):
            pipeline({load: frames})


def _book(series: int, orders: int) -> Iterator[NewOrder]:
    """Four deep over the whole chain, below its away quotes."""
    chain = names(series)
    for n in range(orders):
        yield NewOrder(
            "", "BIG", new_id(), chain[n % series], BUY, 1 + n % 9, 5 + 5 * (n // series)
        )


def _subscribe(sandbox: Sandbox, filters: list[str], messages: int) -> None:
    topics, deadline = set(), time.monotonic() + 20
    client = Client(CallbackAPIVersion.VERSION2)
    client.on_message = lambda _client, _data, message: topics.add(message.topic)
    client.connect(sandbox.host, sandbox.endpoints.mqtt_port or 0)
    client.subscribe([(each, 0) for each in filters])
    while len(topics) < messages and time.monotonic() < deadline:
        client.loop(0.1)
    client.disconnect()


def _market_data(sandbox: Sandbox, series: int) -> None:
    with Load(sandbox.fix_port, "BROKER6") as load:
        fields = [(262, "all"), (263, 1), (264, 1), (265, 1), (267, 2), (269, 0), (269, 1)]
        load.client.send("V", [*fields, (146, 1), (55, "XYZ")])
        for _ in range(series):
            if (message := load.client.receive()).msg_type not in "WX":
                raise RuntimeError(f"market data was refused: {message}")


def _actions(
    sandbox: Sandbox, series: int, orders: int
) -> Iterator[tuple[str, Callable[[], object]]]:
    control, first, swept = sandbox.control, names(1)[0], "SPY300118C00500000"
    control.http.timeout = 600

    def get(*paths: str) -> Callable[[], object]:
        return lambda: [control.http.get(path).raise_for_status() for path in paths]

    def roll_and_snapshot() -> None:
        control.request("POST", "/api/journal/roll")
        (snapshot := sandbox.data_dir / "snapshot").unlink(missing_ok=True)
        status = StatusRequest("", "BIG", "unknown", BUY, first)
        with Load(sandbox.fix_port, "BROKER5") as load:
            while not snapshot.exists():  # one is due after so many commands
                pipeline({load: load.encode([status] * 1000)})

    def bust() -> None:
        steps = control.order(filled)["history"]
        control.bust(filled, next(step["exec_id"] for step in steps if step["kind"] == "fill"))

    def upload() -> None:
        control.http.post("/api/csv/away", content=away_csv(series // 4)).raise_for_status()

    _rest(
        sandbox, "BROKER2", (NewOrder("", "", new_id(), swept, BUY, 1, 100) for _ in range(10**4))
    )
    filled = control.request("GET", "/api/orders?limit=1")[0]["order_id"]
    _rest(sandbox, "BROKER3", iter([NewOrder("", "", new_id(), swept, SELL, 10**4, 100)]))
    yield "taking the orders", lambda: _rest(sandbox, "BROKER1", _book(series, orders))
    yield "health and metrics", get("/api/health", "/metrics", "/openapi.json", "/api/risk")
    yield "lists", get("/api/series", "/api/orders?limit=10000", "/api/strategies", "/api/classes")
    yield "decoded messages", get("/api/messages?limit=5000&decode=true")
    yield "the console", get(f"/api/console?series={first}", "/api/console/chain/XYZ")
    yield "a search", get("/api/console/orders?search=nothing", "/api/orders?cl_ord_id=nothing")
    yield "a story and a bust in a sweep of 10,000", bust
    yield "a roll and a snapshot", roll_and_snapshot
    yield "a CSV upload", upload
    yield "a change of settings", lambda: control.configure("XYZ", pause_ms=30)
    yield "an MQTT subscription", lambda: _subscribe(sandbox, ["rule515/#"], series)
    yield "FIX market data for the class", lambda: _market_data(sandbox, series)
    yield (
        "reopening an empty class",
        lambda: (control.close_class("SPY"), control.open_class("SPY")),
    )
    yield "a halt and an opening", lambda: (control.halt("XYZ"), control.open_class("XYZ"))
    yield "the kill switch", lambda: (control.kill_switch("BIG"), control.reset_risk("BIG"))
    _rest(sandbox, "BROKER1", _book(series, orders))
    yield "the close", lambda: (control.close_class("XYZ"), control.open_class("XYZ"))
    _rest(sandbox, "BROKER1", _book(series, orders))
    yield "a reset", lambda: (control.reset(), time.sleep(5))


def delays(series: int = SERIES, orders: int = ORDERS) -> Iterator[Row]:
    with with_chain(series) as sandbox, sandbox:
        ours, theirs = multiprocessing.Pipe()
        arguments = sandbox.fix_port, sandbox.process.pid, theirs
        prober = multiprocessing.Process(target=_probe, args=arguments, daemon=True)
        prober.start()

        def longest() -> tuple[float, float]:
            ours.send(True)
            return ours.recv()  # type: ignore[no-any-return]

        for what, action in _actions(sandbox, series, orders):
            longest()
            action()
            time.sleep(0.3)
            wait_ms, busy_ms = longest()
            shown = f"{wait_ms:.0f} ms ({busy_ms:.0f} ms of CPU)"
            what = f"Longest wait of a FIX client in {what}"
            yield what, shown, f"{_MOST_DELAY_MS} ms", wait_ms <= _MOST_DELAY_MS
        ours.send(False)
        prober.join()


def _seconds(action: Callable[[], object]) -> float:
    began = time.perf_counter()
    action()
    return time.perf_counter() - began


def start_and_reset(series: int = SERIES, orders: int = ORDERS) -> Iterator[Row]:
    demo, first = [], []
    for round_number in range(3):
        plain = servers.ours("--market=demo", feed=True)
        demo.append(_seconds(plain.start))
        plain.close()
        with with_chain(series) as sandbox:
            try:
                first.append(_seconds(sandbox.start))
                if round_number == 2:
                    _rest(sandbox, "BROKER1", _book(series, orders))
                    reset_s = _seconds(sandbox.control.reset)
            finally:
                sandbox.close()
    demo_s, first_s = median(demo), median(first)
    shown = f"{first_s / demo_s:.1f} x ({first_s:.2f} against {demo_s:.2f} s)"
    what = f"First start with {series:,} series, over the demo market's"
    yield what, shown, "3 x", first_s <= 3 * demo_s
    what = f"Reset of those and {orders:,} orders"
    yield what, f"{reset_s:.2f} s", "the demo's start", reset_s <= demo_s


def resident_bytes(sandbox: Sandbox) -> int:
    """Of the exchange and its feed. A forked copy that writes a snapshot is left out."""
    feed = sandbox.control.health()["feed"]
    pids = [sandbox.process.pid, *([feed["pid"]] if feed else [])]
    return sum(psutil.Process(pid).memory_info().rss for pid in pids)


def resets(times: int = 1000, series: int = 1000) -> Iterator[Row]:
    """Between two resets, a hundred of the series get an order."""
    with with_chain(series) as sandbox, sandbox, Load(sandbox.fix_port) as load:
        for number in range(1, times + 1):
            pipeline({load: load.encode(_book(100, 100))})
            sandbox.control.reset()
            if number == 10:
                early = resident_bytes(sandbox)
        late = resident_bytes(sandbox)
    shown = f"{late / early:.2f} x ({late / 1e6:.0f} against {early / 1e6:.0f} MB)"
    what = f"Memory after {times:,} resets with {series:,} series, over that after 10"
    yield what, shown, "1.1 x", late <= 1.1 * early


def main() -> int:
    parts = {part.__name__: part for part in (delays, start_and_reset, resets)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts)
    only, all_hold = parser.parse_args().only, True
    for part in [parts[only]] if only else parts.values():
        for what, measured, must, holds in part():
            print(f"| {what} | {measured} | {must}{'' if holds else ': MISSED'} |", flush=True)
            all_hold &= holds
    return int(not all_hold)


if __name__ == "__main__":
    sys.exit(main())
