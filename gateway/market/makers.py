"""The Market Makers and away markets of `market = "any"`: what they quote, and from what.

No two quotes of a class may offer an arbitrage, yet they change one command at a time. So a move
has two passes. The first widens each series until it holds both its old value and its new one. The
second narrows it around the new. At every instant one valuation lies within all of the quotes, and
so a large class can move in slices while others trade.

Each method that returns commands is lazy: apply each command before asking for the next.
"""

from collections import OrderedDict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import lru_cache
from typing import Final, NamedTuple

from rule515.engine import views
from rule515.engine.model.commands import Command, ListSeries
from rule515.engine.model.prices import INCREMENTS
from rule515.engine.model.symbols import parse_series
from rule515.gateway.market import ladder, quoter
from rule515.gateway.market.pricing import Valuation, at_the_money
from rule515.gateway.market.quoter import Room
from rule515.gateway.market.underlying import Source
from rule515.gateway.sequencer.task import EngineTask

MAX_QUOTED: Final = 10_000
SMALL_CLASS: Final = 70  # quoted series: few enough to move in one turn of the loop

_KEPT: Final = "any/"
_CLASS_KEY: Final = f"{_KEPT}class/"
_SERIES_KEY: Final = f"{_KEPT}series/"  # True: we quote it. False: someone else has
_NS_PER_DAY: Final = 86_400 * 10**9
_NO_ROOM: Final = Room()

contract_of: Final = lru_cache(maxsize=2 * MAX_QUOTED)(parse_series)


class Pricing(NamedTuple):
    """Journals store this by position: add a field only at the end, with a default."""

    valuation: Valuation
    source: Source
    anchor: int  # the price that was set or placed, which a wandering one returns toward
    leaving: Valuation | None = None  # during a move's first pass
    is_moving: bool = False


@dataclass(slots=True)
class _Class:
    pricing: Pricing
    quoted: dict[str, None] = field(default_factory=dict)
    unmoved: list[str] = field(default_factory=list)  # what this pass has still to do


class Makers:
    def __init__(self, task: EngineTask, seed: int) -> None:
        self.used_ns: OrderedDict[str, int] = OrderedDict()  # each quoted series, the latest last
        self.before_move: Callable[[str], Iterable[Command]] = lambda symbol: ()
        self._task = task
        self._seed = seed
        self._classes: dict[str, _Class] = {}
        self._moving: dict[str, _Class] = {}
        self._to_refill: OrderedDict[str, bool] = OrderedDict()  # with whether it may trade

    def recover(self, *, with_series: bool) -> None:
        task = self._task
        for key in task.kept_keys(_CLASS_KEY):
            if pricing := task.kept(key, Pricing):
                self._classes[key.removeprefix(_CLASS_KEY)] = _Class(pricing)
        for key in task.kept_keys(_SERIES_KEY):
            if not with_series:
                task.keep(key, None)  # nobody watches now for others' quotes in it
            elif task.kept(key, bool):
                name = key.removeprefix(_SERIES_KEY)
                self._classes[contract_of(name).symbol].quoted[name] = None
                self.used_ns[name] = task.now_ns()
        for symbol, each in self._classes.items():
            if each.pricing.is_moving:
                self._begin_pass(symbol, each.pricing)

    def forget(self) -> None:
        for key in self._task.kept_keys(_KEPT):
            self._task.keep(key, None)
        for each in (self.used_ns, self._classes, self._moving, self._to_refill):
            each.clear()

    def today(self) -> date:
        return date(1970, 1, 1) + timedelta(self._task.now_ns() // _NS_PER_DAY)

    def pricing(self, symbol: str) -> Pricing | None:
        return self._classes[symbol].pricing if symbol in self._classes else None

    def quoted_in(self, symbol: str) -> list[str]:
        return list(self._classes[symbol].quoted) if symbol in self._classes else []

    def best_prices(self, name: str) -> tuple[int, int]:
        """Where its best quotes stand if no order is in their way. Its class must be priced."""
        contract = contract_of(name)
        pricing = self._classes[contract.symbol].pricing
        values = [each.value(contract) for each in (pricing.valuation, pricing.leaving) if each]
        increments = INCREMENTS[self._class_view(name).settings.increments]
        return ladder.best_prices(min(values), max(values), increments)

    def is_left_alone(self, name: str) -> bool:
        if name in self.used_ns:
            return False
        now = views.quoting(self._task.exchange, name)
        has_quotes = now is not None and bool(now.quotes or now.away)
        return has_quotes or self._task.kept(_SERIES_KEY + name, bool) is False

    def guess(self, names: list[str]) -> None:
        """Price a class, if nothing has yet, so that these series of it are around the money."""
        symbol = contract_of(names[0]).symbol
        if symbol not in self._classes:
            valuation = at_the_money([(parse_series(name), 1) for name in names], self.today())
            self.keep(symbol, Pricing(valuation, "default", valuation.price))

    def keep(self, symbol: str, pricing: Pricing) -> None:
        self._classes.setdefault(symbol, _Class(pricing)).pricing = pricing
        self._task.keep(_CLASS_KEY + symbol, pricing)

    def move(self, symbol: str, new: Pricing) -> Iterator[Command]:
        """Begin to move a class. `finish_move` or `work` does the rest."""
        each = self._classes.get(symbol)
        if not (each and each.quoted):
            self.keep(symbol, new._replace(leaving=None, is_moving=False))
            return
        yield from self.before_move(symbol)
        leaving = each.pricing.leaving or each.pricing.valuation
        self._begin_pass(symbol, new._replace(leaving=leaving, is_moving=True))

    def finish_move(self, symbol: str) -> Iterator[Command]:
        """At once, if the class is small."""
        while symbol in self._moving and len(self._moving[symbol].quoted) <= SMALL_CLASS:
            yield from self._move_one(symbol)

    def revalue(self, symbol: str) -> Iterator[Command]:
        """Time passes for a class a day at a time, and only once somebody uses it."""
        pricing, today = self.pricing(symbol), self.today()
        if pricing and pricing.valuation.day != today:
            valuation = pricing.valuation._replace(day=today)
            yield from self.move(symbol, pricing._replace(valuation=valuation))
            yield from self.finish_move(symbol)

    def use(self, name: str, room: Room = _NO_ROOM) -> Iterator[Command]:
        """List a series of a listed class, and quote it unless someone else has."""
        symbol = contract_of(name).symbol
        is_new = name not in self.used_ns
        if is_new:
            if not views.is_listed(self._task.exchange, name):
                yield ListSeries(name)
            if self.is_left_alone(name) or not views.is_listed(self._task.exchange, name):
                return
            if len(self.used_ns) >= MAX_QUOTED:
                yield from self.withdraw(next(iter(self.used_ns)))
            self.guess([name])
        yield from self.revalue(symbol)
        if is_new:
            self._classes[symbol].quoted[name] = None
            self._task.keep(_SERIES_KEY + name, True)
        self.used_ns[name] = self._task.now_ns()
        self.used_ns.move_to_end(name)
        yield from self.refill(name, room)

    def refill(self, name: str, room: Room = _NO_ROOM) -> Iterator[Command]:
        """Not during a pause or an auction, which is the users' time to answer."""
        may_trade = self._to_refill.pop(name, False)
        now = views.quoting(self._task.exchange, name)
        if now and not now.has_event and name in self.used_ns:
            yield from self._requote(name, now, may_trade, room)

    def refill_later(self, name: str, *, may_trade: bool = False) -> None:
        if name in self.used_ns:
            self._to_refill[name] = may_trade or self._to_refill.get(name, False)

    def withdraw(self, name: str) -> Iterator[Command]:
        """Until the series is used again."""
        if self.used_ns.pop(name, None) is not None:
            del self._classes[contract_of(name).symbol].quoted[name]
            self._task.keep(_SERIES_KEY + name, None)
            if now := views.quoting(self._task.exchange, name):
                yield from quoter.withdraw(name, now)

    def leave_alone(self, name: str) -> Iterator[Command]:
        """Until the next reset."""
        yield from self.withdraw(name)
        if self._task.kept(_SERIES_KEY + name, bool) is None:
            self._task.keep(_SERIES_KEY + name, False)

    @property
    def is_moving(self) -> bool:
        return bool(self._moving)

    @property
    def has_work(self) -> bool:
        return bool(self._moving or self._to_refill)

    def work(self, most_series: int) -> Iterator[Command]:
        """A slice of the refills and moves that wait."""
        for _ in range(min(most_series, len(self._to_refill))):
            if self._to_refill:
                yield from self.refill(next(iter(self._to_refill)))
        for _ in range(most_series):
            if self._moving:
                yield from self._move_one(next(iter(self._moving)))

    def _begin_pass(self, symbol: str, pricing: Pricing) -> None:
        self.keep(symbol, pricing)
        each = self._moving[symbol] = self._classes[symbol]
        each.unmoved = sorted(each.quoted, reverse=True)

    def _move_one(self, symbol: str) -> Iterator[Command]:
        each = self._moving[symbol]
        if each.unmoved:
            name = each.unmoved.pop()
            if name in each.quoted and (now := views.quoting(self._task.exchange, name)):
                may_trade = each.pricing.leaving is None
                yield from self._requote(name, now, may_trade, _NO_ROOM)
        elif each.pricing.leaving:
            self._begin_pass(symbol, each.pricing._replace(leaving=None))
        else:
            self.keep(symbol, each.pricing._replace(is_moving=False))
            del self._moving[symbol]

    def _requote(
        self, name: str, now: views.Quoting, may_trade: bool, room: Room
    ) -> Iterator[Command]:
        option_class, best = self._class_view(name), self.best_prices(name)
        return quoter.requote(
            name, now, option_class, best, self._seed, may_trade=may_trade, room=room
        )

    def _class_view(self, name: str) -> views.ClassView:
        view = views.class_view(self._task.exchange, contract_of(name).symbol)
        assert view
        return view
