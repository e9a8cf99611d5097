"""The background flow of `market = "any"`: it trades the series that users are looking at."""

import math
from collections.abc import Iterator
from itertools import islice
from typing import Final

from rule515.engine import views
from rule515.engine.model.commands import Command, NewCross, NewOrder
from rule515.engine.model.prices import INCREMENTS, MAX_PRICE, Increments
from rule515.engine.model.vocabulary import (
    BUY,
    NS_PER_MS,
    OPPOSITE,
    SELL,
    CrossKind,
    Origin,
    Side,
    TimeInForce,
    TradingState,
)
from rule515.gateway.market.any_market import AnyMarket
from rule515.gateway.market.demo import FIRST_SERIES
from rule515.gateway.market.flow import MPID, ORIGINS, Flow, Progress, cancel
from rule515.gateway.market.makers import contract_of
from rule515.gateway.market.pricing import allowed_price
from rule515.gateway.sequencer.task import EngineTask

IDLE_NS: Final = 600_000 * NS_PER_MS
FAVOURITES: Final = 8  # the latest looked at: they get half of the orders, and are never idle

_MOVE_EVERY_NS: Final = 1000 * NS_PER_MS
_MOVE_NS_PER_SERIES: Final = 10 * NS_PER_MS  # so that a large class costs no more than a small one
# Each move is as large as a minute's of trading, and gives back a little of the earlier ones.
_YEARS_PER_MOVE: Final = 1 / (252 * 390)
_PULL: Final = 0.002


class WatchedFlow(Flow):
    def __init__(self, task: EngineTask, market: AnyMarket, seed: int, progress: Progress) -> None:
        super().__init__(seed, progress)
        self._task = task
        self._market = market
        self._makers = market.makers
        self._next_move_ns = task.now_ns() + _MOVE_EVERY_NS
        self._round: list[str] = []

    @property
    def series(self) -> list[str]:
        return list(self._makers.used_ns)

    def opening(self) -> Iterator[Command]:
        if not self._makers.used_ns and views.class_view(self._task.exchange, FIRST_SERIES[:3]):
            yield from self._makers.use(FIRST_SERIES)

    def step(self) -> Iterator[Command]:
        makers = self._makers
        if not makers.used_ns:
            return
        name = self._pick()
        if self._is_idle(name):
            yield from makers.withdraw(name)
            name = self._random.choice(self._favourites())
        symbol = contract_of(name).symbol
        option_class = views.class_view(self._task.exchange, symbol)
        if option_class is None or option_class.state is not TradingState.OPEN:
            return
        if self._task.now_ns() >= self._next_move_ns and not makers.is_moving:
            yield from self._wander(symbol)
        yield from makers.refill(name)
        if order := self._order(name, INCREMENTS[option_class.settings.increments]):
            yield order
            yield from self._tidy()

    def cancels_in(self, symbol: str) -> Iterator[Command]:
        """Before the class moves, or they would be left at prices that offer an arbitrage."""
        for cl_ord_id in self.latest_ids():
            order_id = views.find_order(self._task.exchange, MPID, cl_ord_id)
            order = views.order_view(self._task.exchange, order_id) if order_id else None
            rests = order and order.leaves and order.book_price
            if order and rests and contract_of(order.terms.series).symbol == symbol:
                yield cancel(cl_ord_id)

    def _favourites(self) -> list[str]:
        return list(islice(reversed(self._makers.used_ns), FAVOURITES))

    def _pick(self) -> str:
        if self._random.random() < 0.5:
            self._round = self._round or sorted(self._makers.used_ns)
            place = self._random.randrange(len(self._round))
            self._round[place], self._round[-1] = self._round[-1], self._round[place]
            if (name := self._round.pop()) in self._makers.used_ns:
                return name
        return self._random.choice(self._favourites())

    def _is_idle(self, name: str) -> bool:
        if self._task.now_ns() - self._makers.used_ns[name] < IDLE_NS or name in self._favourites():
            return False
        now = views.quoting(self._task.exchange, name)
        has_orders = now is not None and bool(now.order_bid or now.order_ask or now.has_event)
        return not (has_orders or self._market.is_subscribed(name))

    def _wander(self, symbol: str) -> Iterator[Command]:
        makers = self._makers
        pricing = makers.pricing(symbol)
        assert pricing
        old = pricing.valuation
        drift = _PULL * math.log(pricing.anchor / old.price)
        change = self._random.gauss(drift, old.volatility * math.sqrt(_YEARS_PER_MOVE))
        # Rounded at random, or a price of a few dollars would never move.
        price = allowed_price(old.price * math.exp(change) + self._random.uniform(-0.5, 0.5))
        wait_ns = max(_MOVE_EVERY_NS, _MOVE_NS_PER_SERIES * len(makers.quoted_in(symbol)))
        self._next_move_ns = self._task.now_ns() + wait_ns
        new = old._replace(price=price, day=makers.today())
        yield from makers.move(symbol, pricing._replace(valuation=new))

    def _order(self, name: str, increments: Increments) -> Command | None:
        random = self._random
        bid, ask = self._makers.best_prices(name)
        side = random.choice((BUY, SELL))
        own, opposite = (bid, ask) if side is BUY else (ask, bid)
        size, time_in_force = random.randint(1, 10), TimeInForce.IOC
        draw = random.random()
        if draw < 0.50:  # rests, never inside the quotes
            price, time_in_force = (
                increments.step(own, -side * random.randint(0, 3)),
                TimeInForce.DAY,
            )
        elif draw < 0.96:  # takes the best price, which may be a user's
            price = opposite
        elif draw < 0.99:  # a market order that sweeps, and so pauses and routes
            order = self._terms(name, side, random.randint(150, 250), None, TimeInForce.DAY)
            return order if opposite else None
        else:
            return self._auction(name, side, opposite) if bid else None
        if not 0 < price <= MAX_PRICE:
            return None
        return self._terms(name, side, size, price, time_in_force, random.choice(ORIGINS))

    def _auction(self, name: str, side: Side, opposite: int) -> NewCross | None:
        now = views.quoting(self._task.exchange, name)
        if now is None or now.has_event:
            return None
        size = self._random.randint(50, 100)
        agency = self._terms(name, side, size, opposite - side, TimeInForce.DAY)
        contra = agency._replace(
            cl_ord_id=f"{agency.cl_ord_id}x", side=OPPOSITE[side], origin=Origin.FIRM
        )
        return NewCross(CrossKind.PRIME, agency.cl_ord_id, agency, contra)

    def _terms(
        self,
        name: str,
        side: Side,
        size: int,
        price: int | None,
        time_in_force: TimeInForce,
        origin: Origin = Origin.PRIORITY_CUSTOMER,
    ) -> NewOrder:
        return NewOrder("", MPID, self._next_id(), name, side, size, price, time_in_force, origin)
