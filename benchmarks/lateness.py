"""How late a pause ends under load, beside a bare timer that shows the machine's own share."""

import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import Event, Process
from multiprocessing.synchronize import Event as Signal

from benchmarks import servers
from benchmarks.load import Load, new_id, trading
from rule515 import ControlClient
from rule515.engine.model import commands as c
from rule515.engine.model.vocabulary import BUY
from rule515.gateway.fix.orders.requests import request

_PAUSED = "XYZ300118P00050000"
_PAUSE_S = 0.02


def _steady_load(port: int, per_second: float, seconds: float, begun: Signal) -> None:
    load = Load(port)
    frames = load.encode(trading(int(per_second * seconds)))
    begun.set()
    load.pace(frames, per_second)


def _bare_timer(seconds: float) -> list[float]:
    late = []
    for _ in range(int(seconds / _PAUSE_S)):
        due = time.perf_counter() + _PAUSE_S
        time.sleep(_PAUSE_S)
        late.append(time.perf_counter() - due)
    return late


def _deadline(control: ControlClient, order_id: str) -> float:
    """The order's story has the pause's start exactly, where tag 60 has whole milliseconds."""
    steps = control.request("GET", f"/api/orders/{order_id}")["history"]
    (began_ms,) = (step["time_ms"] for step in steps if step["kind"] == "event_started")
    return float(began_ms) / 1000 + _PAUSE_S


def of_a_pause(per_second: float, seconds: float = 12) -> tuple[list[float], list[float]]:
    """Seconds from each pause's deadline until its fill is read, and the bare timer's lateness."""
    read_at, begun = {}, Event()
    with (
        ProcessPoolExecutor(1) as other_process,
        servers.ours() as sandbox,
        Load(sandbox.fix_port, "BROKER2") as probe,
    ):
        client = probe.client
        client.send(*request(c.Quote("", "LMM1", "deep", _PAUSED, c.Market(0, 0, 111, 999_999))))
        flood = Process(target=_steady_load, args=(sandbox.fix_port, per_second, seconds, begun))
        flood.start()
        begun.wait()
        bare = other_process.submit(_bare_timer, seconds)
        while flood.is_alive():
            client.send(*request(c.Quote("", "PLMM", "top", _PAUSED, c.Market(0, 0, 110, 1))))
            client.send(*request(c.NewOrder("", "", f"P{new_id()}", _PAUSED, BUY, 2, 111)))
            while (report := client.receive()).get(31) != "1.11":
                pass
            read_at[report[37]] = time.time()
            client.sync()
        late = [read - _deadline(sandbox.control, order) for order, read in read_at.items()]
        timer = bare.result()
        other_process.shutdown()  # it was forked with the sandbox's pipe open
        return late, timer
