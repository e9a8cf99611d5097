"""The engine with no I/O: its speed, and what more orders or more series cost it."""

import gc
import time
from collections.abc import Callable, Iterable
from random import Random
from statistics import median

from benchmarks import mix
from benchmarks.load import SERIES, new_id, resting, trading
from rule515.engine import saved
from rule515.engine.exchange import Exchange
from rule515.engine.model import commands as c
from rule515.engine.model.vocabulary import BUY, SELL, Origin

_TIMED = 3000
_ROUNDS = 7


def seconds_each(exchange: Exchange, commands: Iterable[c.Command]) -> float:
    batch, now_ns = list(commands), exchange.ledger.now_ns
    gc.disable()
    began = time.perf_counter()
    for command in batch:
        now_ns += 100_000
        exchange.apply(command, now_ns)
    seconds = time.perf_counter() - began
    gc.enable()
    saved.changes(exchange)
    return seconds / len(batch)


def per_second() -> tuple[float, float]:
    """Orders of which every second one trades, and commands of the mix."""
    loads = (trading(50_000), mix.commands(50_000))
    plain, mixed = (1 / seconds_each(Exchange(), load) for load in loads)
    return plain, mixed


def _book(orders: int, series: int) -> tuple[Exchange, list[str]]:
    exchange, names = Exchange(), mix.series_names(series)
    spread = (o._replace(series=names[i % series]) for i, o in enumerate(resting(orders)))
    seconds_each(exchange, spread)
    return exchange, names


def _costs(exchange: Exchange, names: list[str]) -> list[float]:
    """Of an order, a cancel and an away move."""
    random = Random(2)
    orders = [order._replace(series=random.choice(names)) for order in resting(_TIMED)]
    cancels = [c.Cancel("", "", new_id(), order.cl_ord_id) for order in orders]
    moves = [mix.away(random, random.choice(names)) for _ in range(_TIMED)]
    return [seconds_each(exchange, commands) for commands in (orders, cancels, moves)]


def _ratio(small: Callable[[], list[float]], large: Callable[[], list[float]]) -> float:
    """The worst of the median ratios."""
    rounds = [[b / a for a, b in zip(small(), large(), strict=True)] for _ in range(_ROUNDS)]
    return max(map(median, zip(*rounds, strict=True)))


def growth(small: tuple[int, int], large: tuple[int, int]) -> float:
    """Each book is so many resting orders in so many series."""
    one, other = _book(*small), _book(*large)
    return _ratio(lambda: _costs(*one), lambda: _costs(*other))


def deep_level() -> float:
    """One contract against 10,000 orders at one price, over the same against 10."""

    def level(orders: int) -> Callable[[], list[float]]:
        exchange = Exchange()
        bid = c.NewOrder("", "", "", SERIES, BUY, 900_000, 100, origin=Origin.FIRM)
        seconds_each(exchange, (bid._replace(cl_ord_id=new_id()) for _ in range(orders)))
        one = bid._replace(side=SELL, size=1)
        return lambda: [
            seconds_each(exchange, (one._replace(cl_ord_id=new_id()) for _ in range(_TIMED)))
        ]

    return _ratio(level(10), level(10_000))
