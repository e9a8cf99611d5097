"""The background market's commands. The same seed always gives the same ones."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from random import Random
from typing import NamedTuple

from rule515.engine.model.commands import (
    AwayQuotes,
    Cancel,
    Command,
    ForgetClOrdIds,
    Market,
    NewOrder,
    Quote,
)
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
_ORDERS_REMEMBERED = 10_000
_MOVES_PER_ORDER = 0.08
ORIGINS = (Origin.PRIORITY_CUSTOMER,) * 3 + (Origin.FIRM, Origin.BROKER_DEALER)


@dataclass(slots=True)
class _Option:
    series: str
    increments: Increments
    market_makers: tuple[str, ...]
    value: int


class Progress(NamedTuple):
    """How far a flow has come. Journals store this by position."""

    id_prefix: str
    orders: int = 0
    values: tuple[int, ...] = ()


class Flow(ABC):
    """It cancels each of its orders MAX_RESTING orders later, if that is still open."""

    def __init__(self, seed: int, progress: Progress) -> None:
        self._random = Random(f"{seed} {progress.orders}" if progress.orders else seed)
        self._id_prefix = progress.id_prefix
        self._orders = progress.orders

    @property
    @abstractmethod
    def series(self) -> list[str]:
        """Those that it trades now."""

    @abstractmethod
    def opening(self) -> Iterator[Command]:
        """What must stand before the first order."""

    @abstractmethod
    def step(self) -> Iterator[Command]:
        """One order, with what goes before and after it."""

    @property
    def progress(self) -> Progress:
        return Progress(self._id_prefix, self._orders)

    def latest_ids(self) -> list[str]:
        first = max(self._orders - MAX_RESTING, 0) + 1
        return [f"{self._id_prefix}-{number}" for number in range(first, self._orders + 1)]

    def _next_id(self) -> str:
        self._orders += 1
        return f"{self._id_prefix}-{self._orders}"

    def _tidy(self) -> Iterator[Command]:
        if self._orders > MAX_RESTING:
            yield cancel(f"{self._id_prefix}-{self._orders - MAX_RESTING}")
        if self._orders % _ORDERS_REMEMBERED == 0:
            yield ForgetClOrdIds(MPID)  # or they would fill the memory until midnight


class OwnSeriesFlow(Flow):
    """Each series has a value that wanders. Quotes stand around it, and orders rest or take."""

    def __init__(self, classes: Sequence[ClassSettings], seed: int, progress: Progress) -> None:
        super().__init__(seed, progress)
        self._options = [option for each in classes[:MAX_CLASSES] for option in _options(each)]
        for option, value in zip(self._options, progress.values, strict=False):
            option.value = value

    @property
    def series(self) -> list[str]:
        return [option.series for option in self._options]

    @property
    def progress(self) -> Progress:
        return super().progress._replace(values=tuple(option.value for option in self._options))

    def opening(self) -> Iterator[Command]:
        for option in self._options:
            yield from self._quotes(option)

    def step(self) -> Iterator[Command]:
        random = self._random
        option = random.choice(self._options)
        if random.random() < _MOVES_PER_ORDER:
            moved = option.increments.step(option.value, random.choice((-1, 1)))
            option.value = min(max(moved, _LOWEST_VALUE), _HIGHEST_VALUE)
            yield from self._quotes(option)
        yield self._order(option)
        yield from self._tidy()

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
        return NewOrder(
            "",
            MPID,
            self._next_id(),
            option.series,
            side,
            size,
            option.increments.step(option.value, side * mpvs),
            time_in_force,
            random.choice(ORIGINS),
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


def cancel(cl_ord_id: str) -> Cancel:
    return Cancel("", MPID, f"{cl_ord_id}c", cl_ord_id)
