"""`market = "any"` at work: it goes before users' commands, and refills and moves in slices."""

import asyncio
from collections.abc import Callable, Iterable, Iterator
from typing import Final

import structlog

from rule515.engine import views
from rule515.engine.model.commands import Command
from rule515.engine.model.events import EventEnded, StateChanged, Top
from rule515.engine.model.settings import ClassSettings
from rule515.gateway.market.chains import default_chain
from rule515.gateway.market.first_use import FirstUse, class_of
from rule515.gateway.market.makers import SMALL_CLASS, Makers
from rule515.gateway.sequencer.task import Applied, EngineTask

SLICE: Final = 20  # series in one turn of the loop
_DEFAULT_UNDERLYING_CENTS: Final = 100_00

log = structlog.get_logger()


class AnyMarket:
    def __init__(
        self,
        task: EngineTask,
        makers: Makers,
        class_settings: Callable[[str], ClassSettings],
        is_subscribed: Callable[[str], bool],
    ) -> None:
        self.makers = makers
        self.is_on = False
        self.is_subscribed = is_subscribed
        self._task = task
        self._first_use = FirstUse(task, makers, class_settings)
        self._today = makers.today()
        self._sending: Command | None = None
        self._next_slice: asyncio.Handle | None = None
        task.prepare(self._before)
        task.listen(self._on_batch)

    def send(self, commands: Iterable[Command]) -> None:
        """Apply the market's own commands, each before the next is asked for."""
        with self._task.batch():
            self._task.take([])  # what waits goes first
            for self._sending in commands:
                self._task.take([self._sending])
        self._work_soon()

    def list_class(self, symbol: str) -> None:
        self.send(self._first_use.list_class(symbol))

    def look_at(self, names: list[str]) -> None:
        self.send(self._looking_at(names))

    def look_at_class(self, symbol: str) -> None:
        """A class with no series gets a chain. The first series of any other are quoted."""
        self.list_class(symbol)
        if views.class_view(self._task.exchange, symbol):
            pricing = self.makers.pricing(symbol)
            price = pricing.valuation.price if pricing else _DEFAULT_UNDERLYING_CENTS
            names = views.series_names(self._task.exchange, symbol) or default_chain(
                symbol, price, self.makers.today()
            )
            if names:
                self.makers.guess(names[:: len(names) // SMALL_CLASS + 1])
                self.look_at(names[:SMALL_CLASS])

    async def settle(self) -> None:
        """Return once no move is under way, and what waited then is refilled."""
        while self.is_on and self.makers.is_moving:
            self._work()
            await asyncio.sleep(0)
        if self.makers.has_work:
            self._work()

    def revalue_subscribed(self) -> None:
        """On a new day. Any other class waits until it is used."""
        makers = self.makers
        if self.is_on and makers.today() != self._today:
            self._today = makers.today()
            for symbol in sorted(
                {class_of(name) for name in filter(self.is_subscribed, makers.used_ns)}
            ):
                self.send(makers.revalue(symbol))

    def _looking_at(self, names: list[str]) -> Iterator[Command]:
        for name in names:
            yield from self._first_use.list_class(symbol := class_of(name))
            if views.class_view(self._task.exchange, symbol):
                yield from self.makers.use(name)

    def _before(self, command: Command) -> Iterator[Command]:
        if self.is_on and command is not self._sending:
            try:
                yield from self._first_use.before(command)
            except Exception:
                log.exception("no market was made for a command; it goes on", command=repr(command))

    def _on_batch(self, batch: list[Applied]) -> None:
        makers = self.makers
        for applied in batch:
            for event in applied.events:
                if type(event) is Top or type(event) is EventEnded:
                    makers.refill_later(event.series)
                elif type(event) is StateChanged:
                    for name in makers.quoted_in(event.symbol) if event.symbol else makers.used_ns:
                        makers.refill_later(name, may_trade=True)
        self._work_soon()

    def _work_soon(self) -> None:
        if self._next_slice is None and self.is_on and self.makers.has_work:
            self._next_slice = asyncio.get_running_loop().call_soon(self._work)

    def _work(self) -> None:
        if self._next_slice:
            self._next_slice.cancel()
        self._next_slice = None
        if self.is_on:
            self.send(self.makers.work(SLICE))
