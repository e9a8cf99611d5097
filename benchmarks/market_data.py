"""`python -m benchmarks.market_data`: what subscribers over FIX cost the orders of others."""

import select
import time
from collections.abc import Iterator
from multiprocessing import Event, Process
from multiprocessing.synchronize import Event as Signal
from random import Random
from statistics import median

import psutil

from benchmarks import servers
from benchmarks.load import Load, new_id, pipeline
from rule515.engine.model.commands import NewOrder
from rule515.engine.model.vocabulary import BUY, SELL

SERIES = [f"XYZ300118C{strike * 1000:08d}" for strike in range(1, 1001)]
SUBSCRIBERS = (*(f"BROKER{number}" for number in range(2, 8)), "MM1", "MM2")
_WHOLE_CLASS = [(262, "all"), (263, 1), (264, 0), (265, 1), (146, 1), (55, "XYZ")]


def _orders(count: int) -> Iterator[NewOrder]:
    """Each changes a book, and about a third trade."""
    random = Random(1)
    for _ in range(count):
        side = random.choice((BUY, SELL))
        price = 110 - side * random.randint(-2, 4)
        yield NewOrder("", "", new_id(), random.choice(SERIES), side, random.randint(1, 9), price)


def _subscribe(port: int, sessions: tuple[str, ...], ready: Signal, done: Signal) -> None:
    loads = [Load(port, name) for name in sessions]
    for load in loads:
        load.client.send("V", _WHOLE_CLASS)
        for _ in SERIES:
            assert load.client.receive().msg_type == "W"
    ready.set()
    while not done.is_set():
        for socket in select.select([load.socket for load in loads], [], [], 0.1)[0]:
            assert socket.recv(1 << 20), "a subscriber was cut off"


def orders_per_second(subscribers: int, orders: int = 30_000) -> tuple[float, float]:
    """By the clock, and by the sandbox's CPU time, which other work on the machine moves less."""
    ready, done = Event(), Event()
    with servers.ours() as sandbox, Load(sandbox.fix_port) as load:
        pipeline({load: load.encode(NewOrder("", "", new_id(), s, BUY, 1, 100) for s in SERIES)})
        arguments = (sandbox.fix_port, SUBSCRIBERS[:subscribers], ready, done)
        readers = Process(target=_subscribe, args=arguments)
        readers.start()
        try:
            frames = load.encode(_orders(orders))
            assert ready.wait(120)
            process = psutil.Process(sandbox.process.pid)
            before = sum(process.cpu_times()[:2])
            seconds, _ = pipeline({load: frames})
            return orders / seconds, orders / (sum(process.cpu_times()[:2]) - before)
        finally:
            done.set()
            readers.join()


def share_kept(pairs: int = 5) -> tuple[float, float]:
    """Orders a second with 8 subscribers to 1,000 series, over that with none: the medians."""
    runs = [(orders_per_second(0), orders_per_second(len(SUBSCRIBERS))) for _ in range(pairs)]
    by_clock, by_cpu = (median(many[at] / none[at] for none, many in runs) for at in (0, 1))
    return by_clock, by_cpu


def large_class(series: int = 50_000) -> tuple[float, float]:
    """Seconds for the snapshots of a class, and the longest that another session waits in them."""
    with servers.ours() as sandbox, Load(sandbox.fix_port) as load:
        for month in range(1, series // 10_000 + 1):
            sandbox.control.list_chain("XYZ", [f"2031-{month:02d}-17"], ["1-5000/1"])
        with Load(sandbox.fix_port, "BROKER2") as other:
            began, heard, longest = time.perf_counter(), 0, 0.0
            load.client.send("V", _WHOLE_CLASS)
            while heard < series:
                asked = time.perf_counter()
                other.client.sync()
                longest = max(longest, time.perf_counter() - asked)
                while select.select([load.socket], [], [], 0)[0]:
                    heard += load.socket.recv(1 << 20).count(b"W")
            return time.perf_counter() - began, longest


if __name__ == "__main__":
    print(
        "with 8 subscribers, orders/s is {:.0%} by the clock, {:.0%} by CPU".format(*share_kept())
    )
    print("50,000 snapshots take {:.1f} s; the longest wait is {:.3f} s".format(*large_class()))
