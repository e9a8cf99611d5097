"""What resting strategies cost a quote in a series that none of them contains."""

from itertools import combinations, islice
from statistics import median

from benchmarks.engine_alone import seconds_each
from benchmarks.load import new_id
from rule515.engine import views
from rule515.engine.exchange import Exchange
from rule515.engine.model import commands as c
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import BUY, SELL

_ELSEWHERE, *_LEGS = (f"XYZ300118C{strike:05d}000" for strike in range(1, 52))
_TIMED = 3000
_ROUNDS = 9


def _quote(series: str, bid: int) -> c.Quote:
    return c.Quote("", "PLMM", "Q", series, c.Market(bid, 10, bid + 10, 10))


def _with_strategies(count: int) -> Exchange:
    exchange = Exchange([ClassSettings("XYZ", legging=True)])
    seconds_each(exchange, (_quote(series, 100) for series in _LEGS))
    for bought, sold in islice(combinations(_LEGS, 2), count):
        legs = (c.Leg(bought, BUY), c.Leg(sold, SELL))
        seconds_each(exchange, [c.NewOrder("", "", new_id(), bought, BUY, 1, 0, legs=legs)])
    assert len(views.strategies(exchange, None, count + 1)) == count
    return exchange


def quote_cost(strategies: int = 1000) -> float:
    """With that many strategies, over the same with none. The median of paired rounds."""
    none, many = _with_strategies(0), _with_strategies(strategies)
    quotes = [_quote(_ELSEWHERE, 100 + number % 5) for number in range(_TIMED)]
    return median(seconds_each(many, quotes) / seconds_each(none, quotes) for _ in range(_ROUNDS))


if __name__ == "__main__":
    print(f"{quote_cost():.2f} x")
