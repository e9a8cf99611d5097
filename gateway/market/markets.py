"""The market that surrounds the users, as the rest of the gateway sees it."""

import asyncio
from collections.abc import Callable, Iterable
from itertools import islice
from typing import Final

from rule515.engine import views
from rule515.engine.model.commands import ListClass, ListSeries, Tick
from rule515.engine.model.events import Refused
from rule515.engine.model.reasons import text
from rule515.engine.model.settings import ClassSettings, problems
from rule515.gateway.common.errors import quoted
from rule515.gateway.market.any_market import SLICE, AnyMarket
from rule515.gateway.market.background import Background
from rule515.gateway.market.chains import Given, chain
from rule515.gateway.market.demo import DemoMarket
from rule515.gateway.market.first_use import class_of
from rule515.gateway.market.makers import Makers, Pricing, contract_of
from rule515.gateway.market.pricing import DEFAULT_VOLATILITY, Valuation
from rule515.gateway.market.start import starting_underlyings
from rule515.gateway.market.underlying import Underlying, check_underlying
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.settings import Settings
from rule515.gateway.settings.values import BadSetting

_LISTED_IN_A_TURN: Final = 250


class Markets:
    """What only `market = "any"` does, the other markets pass over."""

    def __init__(self, settings: Settings, task: EngineTask) -> None:
        self.mode = settings.market
        self.is_subscribed: Callable[[str], bool] = lambda series: False
        self._settings = settings
        self._task = task
        self._makers = Makers(task, settings.background.seed)
        self._demo = DemoMarket(settings, task)
        self._any: AnyMarket | None = None
        if self.mode == "any":
            self._any = AnyMarket(
                task, self._makers, self.class_settings, lambda name: self.is_subscribed(name)
            )
        self.background = Background(task, settings.classes, self._any)

    def start(self) -> None:
        """After recovery. What was there before a restart stays as it was."""
        self._makers.recover(with_series=self._any is not None)
        self._set_up()

    def before_reset(self) -> None:
        """Apply the Reset before the next `await`, so that one record holds it and this."""
        self.background.stop()
        self._demo.forget()
        self._makers.forget()
        if self._any:
            self._any.is_on = False

    def after_reset(self, market: bool = True) -> None:
        """Without `market`, nothing is quoted or sent until the next reset that has it."""
        if market:
            self._set_up()

    def stop(self) -> None:
        self.background.suspend()
        if self._any:
            self._any.is_on = False

    def class_settings(self, symbol: str) -> ClassSettings:
        """Those of a class that is listed on first use."""
        return self._settings.all_classes._replace(symbol=symbol)

    def list_class(self, symbol: str) -> None:
        if market := self._any_market():
            market.list_class(symbol)

    def on_request(self, symbol: str, series: str) -> None:
        """A client asks about a series, or with none, about a class. Not from inside a listener."""
        if market := self._any_market():
            if series:
                market.look_at([series])
            else:
                market.look_at_class(symbol)

    async def looked_at(self, names: Iterable[str]) -> None:
        """List and quote these series, which are of one class."""
        names = list(filter(class_of, names))
        if names and (market := self._any_market()):
            self.list_class(class_of(names[0]))
            if views.class_view(self._task.exchange, class_of(names[0])):
                self._makers.guess(names)
            rest = iter(names)
            while market.is_on and (part := list(islice(rest, SLICE))):
                market.look_at(part)
                await asyncio.sleep(0)
            await market.settle()

    async def looked_at_class(self, symbol: str) -> None:
        if market := self._any_market():
            market.look_at_class(symbol)
            await market.settle()

    def underlying(self, symbol: str) -> Underlying | None:
        pricing = self._makers.pricing(symbol)
        return Underlying(*pricing.valuation[:2], pricing.source) if pricing else None

    def theoretical(self, series: str) -> int | None:
        """In cents, once the class has an underlying."""
        pricing = self._makers.pricing(class_of(series))
        return round(pricing.valuation.value(contract_of(series))) if pricing else None

    async def set_underlying(
        self, symbol: str, price: int | None, volatility: float | None
    ) -> Underlying:
        """What is None stays. On return the class's quotes have moved. Raises BadSetting."""
        check_underlying(price, volatility)
        await self._task.call(Tick())
        if price is None and self._makers.pricing(symbol) is None:
            raise BadSetting("price", f"is needed, since {quoted(symbol)} has none yet")
        self._require_class(symbol, may_add=self._any_market() is not None)
        pricing = self._set_underlying(symbol, price, volatility)
        if self._any:
            await self._any.settle()
        return Underlying(*pricing.valuation[:2], pricing.source)

    async def list_chain(self, symbol: str, expiries: Given, strikes: Given) -> list[str]:
        """Until the next reset. A class that is not known is added. Raises BadSetting."""
        names = await asyncio.to_thread(chain, symbol, expiries, strikes)
        await self._task.call(Tick())
        new = [name for name in names if not views.is_listed(self._task.exchange, name)]
        most = self._settings.limits.series
        if views.series_count(self._task.exchange) + len(new) > most:
            raise BadSetting("strikes", f"{len(new):,} more series pass limits.series, {most:,}")
        self._require_class(symbol, may_add=True)
        for start in range(0, len(new), _LISTED_IN_A_TURN):
            with self._task.batch():
                self._task.take([*map(ListSeries, new[start : start + _LISTED_IN_A_TURN])])
            await asyncio.sleep(0)
        return names

    def _any_market(self) -> AnyMarket | None:
        return self._any if self._any and self._any.is_on else None

    def _set_up(self) -> None:
        with self._task.batch():
            if self._any:
                self._any.is_on = True
                self._any.send(())  # a move that a restart cut short goes on
            for symbol, (price, volatility) in starting_underlyings(self._settings).items():
                if self._makers.pricing(symbol) is None:
                    self._set_underlying(symbol, price, volatility)
            self._demo.start()
            self.background.start(self._settings.background)

    def _set_underlying(self, symbol: str, price: int | None, volatility: float | None) -> Pricing:
        old = self._makers.pricing(symbol)
        valuation = Valuation(
            price or (old.valuation.price if old else 0),
            volatility or (old.valuation.volatility if old else DEFAULT_VOLATILITY),
            self._makers.today(),
        )
        new = Pricing(valuation, "set", valuation.price)
        if self._any:
            self._any.send(self._makers.move(symbol, new))
        else:
            self._makers.keep(symbol, new)
        return new

    def _require_class(self, symbol: str, *, may_add: bool) -> None:
        if views.class_view(self._task.exchange, symbol):
            return
        settings = self.class_settings(symbol)
        if found := problems(settings):
            raise BadSetting("class", f"{quoted(symbol)} is not {found[0][1]}")
        if not may_add:
            raise BadSetting("class", f"there is no {quoted(symbol)}; --preset open lists any")
        for event in self._task.apply_now(ListClass(settings)):
            if type(event) is Refused:
                raise BadSetting("class", text(event.reason))
