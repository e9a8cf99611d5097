"""The background market's commands. The same seed always gives the same ones."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from random import Random

from rule515.engine.model.commands import AwayQuotes, Cancel, Command, Market, NewOrder, Quote
from rule515.engine.model.prices import INCREMENTS, Increments
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.symbols import Contract
from rule515.engine.model.vocabulary import BUY, SELL, Origin, TimeInForce

MPID = "FLOW"
EXPIRY = date(2030, 2, 15)  # its own, so that it moves no other series
MAX_CLASSES = 8
MAX_RESTING = 200

_VALUE_BY_STRIKE = {45: 260, 50: 180, 55: 120}  # of the call; the puts run the other way
_LOWEST_VALUE, _HIGHEST_VALUE = 100, 600
_MOVES_PER_ORDER = 0.08
_ORIGINS = (Origin.PRIORITY_CUSTOMER,) * 3 + (Origin.FIRM, Origin.BROKER_DEALER)


@dataclass(slots=True)
class _Option:
    series: str
    increments: Increments
    market_makers: tuple[str, ...]
    value: int


class Flow:
    """Each series has a value that wanders. Quotes stand around it, and orders rest or take."""

    def __init__(self, classes: Sequence[ClassSettings], seed: int, id_prefix: str) -> None:
        self._random = Random(seed)
        self._options = [option for each in classes[:MAX_CLASSES] for option in _options(each)]
        self._id_prefix = id_prefix
        self._latest: deque[str] = deque()
        self.orders = 0

    @property
    def series(self) -> list[str]:
        return [option.series for option in self._options]

    def opening(self) -> Iterator[Command]:
        for option in self._options:
            yield from self._quotes(option)

    def step(self) -> Iterator[Command]:
        """One order, at times after a move, and a cancel of the order sent MAX_RESTING before."""
        random = self._random
        option = random.choice(self._options)
        if random.random() < _MOVES_PER_ORDER:
            moved = option.increments.step(option.value, random.choice((-1, 1)))
            option.value = min(max(moved, _LOWEST_VALUE), _HIGHEST_VALUE)
            yield from self._quotes(option)
        order = self._order(option)
        yield order
        self._latest.append(order.cl_ord_id)
        if len(self._latest) > MAX_RESTING:
            yield _cancel(self._latest.popleft())

    def closing(self) -> Iterator[Command]:
        return map(_cancel, self._latest)

    def _order(self, option: _Option) -> NewOrder:
        random = self._random
        side = random.choice((BUY, SELL))
        size, time_in_force = random.randint(1, 10), TimeInForce.DAY
        draw = random.random()
        if draw < 0.50:  # rests
            mpvs = -random.randint(1, 4)
        elif draw < 0.88:  # takes the best price
            mpvs = 2
        elif draw < 0.97:
            mpvs, time_in_force = 3, TimeInForce.IOC
        else:  # sweeps, and so pauses, routes or meets its protection limit
            mpvs, size = 5, random.randint(40, 120)
        self.orders += 1
        return NewOrder(
            "",
            MPID,
            f"{self._id_prefix}-{self.orders}",
            option.series,
            side,
            size,
            option.increments.step(option.value, side * mpvs),
            time_in_force,
            random.choice(_ORIGINS),
        )

    def _quotes(self, option: _Option) -> Iterator[Command]:
        """Two MPVs or more from the value, so that a move of one never locks an older quote."""
        away = (("MKT1", self._around(option, 3)), ("MKT2", self._around(option, 4)))
        yield AwayQuotes(option.series, away)
        for mpvs, name in enumerate(option.market_makers, start=2):
            yield Quote("", name, MPID, option.series, self._around(option, mpvs))

    def _around(self, option: _Option, mpvs: int) -> Market:
        step, size = option.increments.step, self._random.randint
        bid, ask = step(option.value, -mpvs), step(option.value, mpvs)
        return Market(bid, 10 * size(2, 6), ask, 10 * size(2, 6))


def _options(option_class: ClassSettings) -> Iterator[_Option]:
    increments = INCREMENTS[option_class.increments]
    market_makers = (option_class.primary_market_maker, *option_class.lead_market_makers[:1])
    values = list(_VALUE_BY_STRIKE.values())
    for is_call in (True, False):
        for strike, value in zip(
            _VALUE_BY_STRIKE, values if is_call else values[::-1], strict=True
        ):
            series = Contract(option_class.symbol, EXPIRY, is_call, strike * 1000).name
            yield _Option(series, increments, market_makers, value)


def _cancel(cl_ord_id: str) -> Cancel:
    return Cancel("", MPID, f"{cl_ord_id}c", cl_ord_id)
