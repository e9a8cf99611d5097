"""An hour of background market, with resets and a journal limit: does memory or disk grow?

Both rise and fall between two resets, so each period's peak is taken. The first two periods warm
up. `python -m benchmarks.soak --minutes 6` runs the same six periods, each shorter.
"""

import argparse
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from benchmarks.scale import Row, resident_bytes
from rule515 import Sandbox

RATE = 1000
_PERIODS, _WARMING_UP = 6, 2
_KEEP_BYTES_A_MINUTE = 2**20  # far less than the flow writes, so pruning is well under way
_NOISE = 1.05


def _disk_bytes(directory: Path) -> int:
    total = 0
    for path in directory.iterdir():
        with suppress(FileNotFoundError):
            total += 0 if path.suffix == ".draft" else path.stat().st_size
    return total


def _orders(sandbox: Sandbox) -> float:
    metrics = sandbox.control.http.get("/metrics").text
    return float(metrics.partition('kind="NewOrder"} ')[2].split()[0])


def soak(minutes: float = 60) -> Iterator[Row]:
    settings = f"[journal]\nkeep_bytes = {int(minutes * _KEEP_BYTES_A_MINUTE)}"
    peaks: dict[str, list[int]] = {"Memory": [], "Disk": []}
    with Sandbox(f"--background-rate={RATE}", clock="real", settings=settings) as sandbox:
        began = time.monotonic()
        for period in range(1, _PERIODS + 1):
            samples = []
            while time.monotonic() < began + 60 * minutes * period / _PERIODS:
                samples.append((resident_bytes(sandbox), _disk_bytes(sandbox.data_dir)))
                time.sleep(0.25)
            for values, peak in zip(peaks.values(), zip(*samples, strict=True), strict=True):
                values.append(max(peak))
            sandbox.control.reset()
        rate = _orders(sandbox) / (time.monotonic() - began)
    what = f"Background orders/s over {minutes:g} minutes"
    yield what, f"{rate:,.0f}", f"{RATE:,}", rate >= RATE / _NOISE
    for name, values in peaks.items():
        shown = ", ".join(f"{value / 1e6:.0f}" for value in values) + " MB"
        holds = max(values[_WARMING_UP:]) <= _NOISE * max(values[:_WARMING_UP])
        yield f"{name}: the peak between each two resets", shown, "flat after the second", holds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=float, default=60)
    rows = list(soak(parser.parse_args().minutes))
    for what, measured, must, holds in rows:
        print(f"| {what} | {measured} | {must}{'' if holds else ': MISSED'} |")
    return int(not all(holds for *_, holds in rows))


if __name__ == "__main__":
    sys.exit(main())
