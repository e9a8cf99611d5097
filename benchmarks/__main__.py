"""Measure, and print the table of docs/performance.md. Exits with 1 if a "must" does not hold."""

import argparse
import shutil
import sys
from collections.abc import Callable, Iterator
from statistics import median, quantiles
from typing import NamedTuple

from benchmarks import (
    console,
    engine_alone,
    lateness,
    machine,
    market_data,
    over_fix,
    servers,
    strategies,
)
from benchmarks import scale as large_chain


class Row(NamedTuple):
    what: str
    measured: str
    must: str = "none"
    holds: bool = True


def p99(values: list[float]) -> float:
    return quantiles(values, n=100)[98]


def in_turn(
    rounds: int, of_ours: Callable[[], float], of_baseline: Callable[[int], float]
) -> tuple[float, float, float]:
    """The medians of ours, of the baseline, and of the ratios."""
    pairs = []
    for _ in range(rounds):
        with servers.baseline() as port:
            plain = of_baseline(port)
        pairs.append((of_ours(), plain))
    ours, plain = map(median, zip(*pairs, strict=True))
    return ours, plain, median(one / other for one, other in pairs)


def on_ours(measure: Callable[[int], float]) -> Callable[[], float]:
    def run() -> float:
        with servers.ours() as sandbox:
            return measure(sandbox.fix_port)

    return run


def latency(rounds: int, half_load: float) -> Iterator[Row]:
    def round_trip(what: str, measure: Callable[[int], float], most: float = 0) -> Row:
        ours, plain, ratio = in_turn(rounds, on_ours(measure), measure)
        shown = f"{ratio:.2f} x ({ours * 1e6:,.0f} against {plain * 1e6:,.0f} µs)"
        return Row(what, shown, f"{most} x", ratio <= most) if most else Row(what, shown)

    yield round_trip(
        "Median round trip of one order", lambda p: median(over_fix.round_trips(p)), 0.8
    )
    yield round_trip("At 500 orders/s: median", lambda p: median(over_fix.round_trips(p, 500)))
    yield round_trip(
        "At 500 orders/s: 99th percentile", lambda p: p99(over_fix.round_trips(p, 500)), 1.2
    )
    runs = [[1000 * p99(late) for late in lateness.of_a_pause(half_load)] for _ in range(3)]
    pause_ms, timer_ms = sorted(runs, key=lambda run: run[0] - run[1])[1]
    yield Row(
        "Lateness of a 20 ms pause at half load, 99th percentile, above a bare timer's",
        f"{pause_ms - timer_ms:.1f} ms ({pause_ms:.1f} against {timer_ms:.1f})",
        "2 ms",
        pause_ms - timer_ms <= 2,
    )


def speed(rounds: int) -> Iterator[Row]:
    def plain_rate(port: int) -> float:
        return over_fix.orders_per_second(port, 20_000)

    full = on_ours(lambda port: over_fix.orders_per_second(port, 100_000))
    rate, plain, ratio = in_turn(rounds, full, plain_rate)
    shown = f"{ratio:.1f} x ({rate:,.0f} against {plain:,.0f})"
    yield Row("Orders/s over FIX, feed off", shown, "4 x", ratio >= 4)

    if shutil.which("mosquitto_sub"):
        fed, plain, ratio = in_turn(rounds, lambda: over_fix.with_mosquitto(100_000), plain_rate)
        shown = f"{ratio:.1f} x ({fed:,.0f} against {plain:,.0f})"
        yield Row("The same, feed to Mosquitto and a subscriber", shown, "3 x", ratio >= 3)
    else:
        yield Row("The same, feed to Mosquitto", "Mosquitto is not installed", "3 x", False)

    mixed, plain, ratio = in_turn(rounds, lambda: over_fix.mixed_per_second(50_000), plain_rate)
    shown = f"{ratio:.1f} x ({mixed:,.0f} against {plain:,.0f})"
    yield Row("The mix over FIX, in messages/s: 1,000 series, 8 sessions", shown, "2 x", ratio >= 2)
    yield from latency(rounds, rate / 2)


def scale(_rounds: int) -> Iterator[Row]:
    plain, mixed = engine_alone.per_second()
    yield Row("The engine alone: orders; the mix", f"{plain:,.0f}/s; {mixed:,.0f}/s")
    for what, small, large in (
        ("resting orders", (10_000, 1), (100_000, 1)),
        ("series", (1000, 100), (10_000, 1000)),
    ):
        ratio = engine_alone.growth(small, large)
        what = f"Order, cancel or away move with 10 times the {what}"
        yield Row(what, f"{ratio:.2f} x", "1.3 x", ratio <= 1.3)
    ratio = strategies.quote_cost()
    what = "A quote beside 1,000 strategies that do not contain its series, over none"
    yield Row(what, f"{ratio:.2f} x", "1.2 x", ratio <= 1.2)
    ratio = engine_alone.deep_level()
    yield Row("One contract against 10,000 orders at a price, over 10", f"{ratio:.2f} x")


def size(_rounds: int) -> Iterator[Row]:
    each, reset_s = over_fix.bytes_per_resting_order()
    yield Row("Memory for a resting order, whole process", f"{each:,.0f} B", "2 KB", each <= 2000)
    kept, restart_s = over_fix.long_day(1_000_000)
    yield Row("Memory kept for each finished order of a million", f"{kept:,.0f} B")
    yield Row("Restart after those and `kill -9`", f"{restart_s:.1f} s", "5 s", restart_s <= 5)
    start_s, small_reset_s = over_fix.start_and_reset()
    yield Row("Start to ready", f"{start_s:.2f} s", "2 s", start_s <= 2)
    yield Row("Reset", f"{small_reset_s * 1000:.0f} ms", "50 ms", small_reset_s <= 0.05)
    yield Row("Reset of 200,000 resting orders", f"{reset_s * 1000:.0f} ms")


def chain(_rounds: int) -> Iterator[Row]:
    for part in (large_chain.delays, large_chain.start_and_reset, large_chain.resets):
        yield from (
            Row(what, measured, must or "none", holds) for what, measured, must, holds in part()
        )


def options(rounds: int) -> Iterator[Row]:
    plain = on_ours(lambda port: over_fix.orders_per_second(port, 30_000))
    share = median(over_fix.with_validation(30_000) / plain() for _ in range(rounds))
    yield Row("Orders/s with `validate` on, against off", f"{share:.0%}")
    share, _ = market_data.share_kept(rounds)
    what = "Orders/s with 8 FIX subscribers to 1,000 series, against none"
    yield Row(what, f"{share:.0%}", "70%", share >= 0.7)


def tab(_rounds: int) -> Iterator[Row]:
    if chromium := shutil.which("chromium"):
        rate, frame_ms, ticket_ms = console.watch(chromium, 1000)
        yield Row("Background market at 1,000 orders/s, with a console open", f"{rate:,.0f}/s")
        shown = f"{frame_ms:.0f} ms; {ticket_ms:.0f} ms"
        yield Row("That tab's longest frame; from Send to the order's story", shown)


def main() -> int:
    parts = {part.__name__: part for part in (speed, scale, size, chain, options, tab)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts)
    parser.add_argument("--rounds", type=int, default=5)
    given = parser.parse_args()
    if given.only in (None, "speed"):
        servers.optimized_quickfix()  # so that its compile stands before the table
    print(machine.hardware(), end="\n\n")
    print("| With the journal on | Measured | Must |\n|---|---|---|", flush=True)
    all_hold, stolen_s = True, machine.stolen_s()
    for part in [parts[given.only]] if given.only else parts.values():
        for what, measured, must, holds in part(given.rounds):
            print(f"| {what} | {measured} | {must}{'' if holds else ': MISSED'} |", flush=True)
            all_hold &= holds
    if waited_s := round(machine.stolen_s() - stolen_s):
        print(f"\nThis machine's host kept its cores waiting for {waited_s} s in all.")
    return int(not all_hold)


if __name__ == "__main__":
    sys.exit(main())
