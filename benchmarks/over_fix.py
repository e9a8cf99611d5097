"""Measurements of a whole sandbox, with the journal on."""

import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path
from random import Random
from statistics import median

import psutil

from benchmarks import mix, servers
from benchmarks.load import Load, pipeline, resting, trading
from rule515 import Sandbox
from rule515.engine.model import commands as c
from rule515.gateway.fix.orders.requests import Sendable


def orders_per_second(port: int, orders: int, session: str = "BROKER1") -> float:
    with Load(port, session) as load:
        seconds, reports = pipeline({load: load.encode(trading(orders))})
    assert reports == 2 * orders, reports
    return orders / seconds


def with_validation(orders: int) -> float:
    with servers.ours() as sandbox:
        sandbox.control.add_session("CHECKED", validate=True)
        return orders_per_second(sandbox.fix_port, orders, "CHECKED")


def with_mosquitto(orders: int) -> float:
    """The rate over FIX. It returns once a subscriber has every report."""
    with (
        tempfile.TemporaryDirectory() as name,
        servers.mosquitto(folder := Path(name)) as (_, port),
    ):
        url = f"mqtt://rule515:{(folder / 'password').read_text()}@127.0.0.1:{port}"
        topic, wanted = "rule515/md/+/report", str(2 * orders)
        subscribe = ("mosquitto_sub", "-p", str(port), "-t", topic, "-C", wanted, "-F", "%l")
        with (
            open(folder / "heard", "wb") as heard,
            servers.running(*subscribe, stdout=heard) as subscriber,
            servers.ours("--mqtt-url", url, feed=True) as sandbox,
        ):
            while sandbox.control.health()["feed"]["state"] != "connected":
                time.sleep(0.05)
            rate = orders_per_second(sandbox.fix_port, orders)
            assert subscriber.wait(120) == 0
    return rate


def round_trips(port: int, per_second: int = 0) -> list[float]:
    with Load(port) as load:
        return load.round_trips(1500 if per_second else 6000, per_second)[300:]


def mixed_per_second(count: int) -> float:
    """Away quotes are set first, since they do not come over FIX."""
    with servers.ours() as sandbox:
        random = Random(3)
        rows = [
            f"{name},MKT1,{bid / 100:.2f},{bid_size},{ask / 100:.2f},{ask_size}"
            for name in mix.series_names(1000)
            for _, (bid, bid_size, ask, ask_size) in mix.away(random, name).markets
        ]
        header = "series,market,bid,bid_size,ask,ask_size"
        sandbox.control.http.post("/api/csv/away", content="\n".join([header, *rows]))
        by_session: dict[str, list[Sendable]] = defaultdict(list)
        for command in mix.commands(count):
            if not isinstance(command, c.AwayQuotes):
                by_session[command.session].append(command)
        loads = {name: Load(sandbox.fix_port, name) for name in by_session}
        seconds, _ = pipeline({loads[n]: loads[n].encode(each) for n, each in by_session.items()})
        for load in loads.values():
            load.socket.close()
    return sum(map(len, by_session.values())) / seconds


def _send(sandbox: Sandbox, make: Callable[[int], Iterable[Sendable]], orders: int) -> int:
    """Returns the bytes of memory that the process then has."""
    with Load(sandbox.fix_port) as load:
        for _ in range(orders // 50_000):
            pipeline({load: load.encode(make(50_000))})
    return int(psutil.Process(sandbox.process.pid).memory_info().rss)


def bytes_per_resting_order(orders: int = 200_000) -> tuple[float, float]:
    """The whole process over its orders, and the seconds that a reset of them takes."""
    with servers.ours() as sandbox:
        size = _send(sandbox, resting, orders)
        began = time.perf_counter()
        sandbox.control.reset()
        return size / orders, time.perf_counter() - began


def long_day(orders: int) -> tuple[float, float]:
    """Bytes kept for each finished order in the second half, and seconds to restart after it."""
    with servers.ours() as sandbox:
        half, whole = (_send(sandbox, trading, orders // 2) for _ in range(2))
        sandbox.kill()
        began = time.perf_counter()
        sandbox.start().control.health()
        return (whole - half) / (orders / 2), time.perf_counter() - began


def start_and_reset() -> tuple[float, float]:
    """With the defaults: the demo market and the embedded broker."""
    starts, resets = [], []
    for _ in range(5):
        began = time.perf_counter()
        with Sandbox(clock="real", market="demo") as sandbox:
            sandbox.control.health()
            starts.append(time.perf_counter() - began)
            for _ in range(5):
                with Load(sandbox.fix_port) as load:
                    pipeline({load: load.encode(resting(100))})
                time.sleep(0.1)
                began = time.perf_counter()
                sandbox.control.reset()
                resets.append(time.perf_counter() - began)
    return median(starts), median(resets)
