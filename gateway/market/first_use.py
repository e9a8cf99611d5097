"""What `market = "any"` does just before a user's command, so that the command finds a market."""

from collections.abc import Callable, Iterator
from typing import Final

from rule515.engine import views
from rule515.engine.model import commands as c
from rule515.engine.model.prices import INCREMENTS, MAX_PRICE, MAX_SIZE, Increments
from rule515.engine.model.settings import ClassSettings, problems
from rule515.engine.model.vocabulary import BUY
from rule515.gateway.market import quoter
from rule515.gateway.market.makers import SMALL_CLASS, Makers, Pricing, contract_of
from rule515.gateway.market.pricing import at_the_money, implied_by
from rule515.gateway.market.quoter import Room
from rule515.gateway.sequencer.task import EngineTask

_MOST_LEGS: Final = 16
_LEAST_MARKET_ORDER_CENTS: Final = 25  # so that a first market order finds a bid
_FURTHEST_THROUGH_CENTS: Final = 250  # Rule 519


class FirstUse:
    def __init__(
        self, task: EngineTask, makers: Makers, class_settings: Callable[[str], ClassSettings]
    ) -> None:
        self._task = task
        self._makers = makers
        self._class_settings = class_settings

    def before(self, command: c.Command) -> Iterator[c.Command]:
        match command:
            case c.NewOrder():
                yield from self._before_order(command, is_cross=False)
            case c.NewCross():
                yield from self._before_order(command.agency, is_cross=True)
            case c.Quote():
                yield from self._before_quotes(command.series, [command.market], is_away=False)
            case c.AwayQuotes():
                markets = [market for _, market in command.markets]
                yield from self._before_quotes(command.series, markets, is_away=True)
            case c.CancelQuotes() if command.series in self._makers.used_ns:
                settings = self._settings(contract_of(command.series).symbol)
                if settings and command.market_maker in quoter.market_makers(settings):
                    yield from self._makers.leave_alone(command.series)
            case c.ListSeries() | c.AwayBehavior() if symbol := class_of(command.series):
                yield from self.list_class(symbol)
            case c.SetState():
                yield from self.list_class(command.symbol)
            case c.Configure():
                yield from self._before_configure(command.settings)
            case c.ExpireSeries():
                yield from self._before_expiry(command)

    def list_class(self, symbol: str, first_price: int | None = None) -> Iterator[c.Command]:
        """A first price that is off the usual increments shows that the class trades in pennies."""
        if self._settings(symbol) is None and not problems(new := self._class_settings(symbol)):
            if first_price and not INCREMENTS[new.increments].allows(first_price):
                new = new._replace(increments="all-penny")
            yield c.ListClass(new)

    def _settings(self, symbol: str) -> ClassSettings | None:
        view = views.class_view(self._task.exchange, symbol)
        return view.settings if view else None

    def _before_quotes(
        self, name: str, markets: list[c.Market], *, is_away: bool
    ) -> Iterator[c.Command]:
        """A quote that the exchange will refuse takes nothing away."""
        symbol = class_of(name)
        yield from self.list_class(symbol)
        if settings := self._settings(symbol):
            allows = INCREMENTS[settings.increments].allows
            sides = [side for market in markets for side in (market[:2], market[2:]) if side[1]]
            is_sound = all(0 < price <= MAX_PRICE and allows(price) for price, _ in sides)
            is_crossed = not is_away and len(sides) == 2 and sides[0][0] >= sides[1][0]
            if is_sound and not is_crossed:
                yield from self._makers.leave_alone(name)

    def _before_configure(self, new: ClassSettings) -> Iterator[c.Command]:
        """Our quotes make way for a change that the exchange refuses in a class that is in use."""
        old, quoted = self._settings(new.symbol), self._makers.quoted_in(new.symbol)
        if old and _shape(old) != _shape(new) and len(quoted) <= 4 * SMALL_CLASS:
            for name in quoted:
                if now := views.quoting(self._task.exchange, name):
                    yield from quoter.withdraw(name, now)
        for name in quoted:
            self._makers.refill_later(name)

    def _before_expiry(self, command: c.ExpireSeries) -> Iterator[c.Command]:
        for name in list(self._makers.used_ns):
            symbol, expiry, *_ = contract_of(name)
            if command.symbol in ("", symbol) and expiry.isoformat() <= command.last_day:
                # The exchange takes the Market Makers' quotes down itself, and in slices.
                commands = self._makers.leave_alone(name)
                yield from (each for each in commands if type(each) is c.AwayQuotes)

    def _before_order(self, order: c.NewOrder, *, is_cross: bool) -> Iterator[c.Command]:
        makers = self._makers
        legs = order.legs or (c.Leg(order.series, BUY),)
        symbols = {class_of(leg.series) for leg in legs}
        if len(symbols) > 1 or len(legs) > _MOST_LEGS:
            return
        (symbol,) = symbols
        yield from self.list_class(symbol, None if order.legs or is_cross else order.price)
        if (settings := self._settings(symbol)) is None:
            return
        pricing, room = makers.pricing(symbol), Room()
        source = pricing.source if pricing else "default"
        is_unseen = any(leg.series not in makers.used_ns for leg in legs)
        if (source == "default" or (source == "order" and is_unseen)) and (
            _is_sane(order) and not any(makers.is_left_alone(leg.series) for leg in legs)
        ):
            if source == "default":
                yield from self._place(order, legs, is_cross=is_cross, is_unseen=is_unseen)
            yield from makers.revalue(symbol)
            if not order.legs:
                if not self._fits(order, legs, is_cross=is_cross):
                    room = _room(order, INCREMENTS[settings.increments], is_cross=is_cross)
                if is_unseen and not is_cross and self._takes(order, room):
                    room = room._replace(size=order.size)
        for leg in legs:
            yield from makers.use(leg.series, room)

    def _place(
        self, order: c.NewOrder, legs: tuple[c.Leg, ...], *, is_cross: bool, is_unseen: bool
    ) -> Iterator[c.Command]:
        """The class's first order. Quotes that its sender may have seen stay, if it fits them."""
        makers, symbol = self._makers, class_of(legs[0].series)
        old = makers.pricing(symbol)
        stays = (not is_unseen and self._fits(order, legs, is_cross=is_cross)) or (
            len(makers.quoted_in(symbol)) > SMALL_CLASS
        )
        if old and stays:
            makers.keep(symbol, old._replace(source="order"))
            return
        position = [(contract_of(leg.series), leg.side * leg.ratio) for leg in legs]
        valuation = at_the_money(position, makers.today())
        if order.price is not None:
            valuation = implied_by(position, order.price, makers.today())
        elif not order.legs and valuation.net_value(position) < _LEAST_MARKET_ORDER_CENTS:
            valuation = implied_by(position, _LEAST_MARKET_ORDER_CENTS, makers.today())
        yield from makers.move(symbol, Pricing(valuation, "order", valuation.price))
        yield from makers.finish_move(symbol)

    def _fits(self, order: c.NewOrder, legs: tuple[c.Leg, ...], *, is_cross: bool) -> bool:
        """Whether our prices would let the order in, or let it fill if it is a market order."""
        bid = ask = 0
        for leg in legs:
            ends = [leg.side * leg.ratio * each for each in self._makers.best_prices(leg.series)]
            bid, ask = bid + min(ends), ask + max(ends)
        if is_cross:
            return order.price is None or bid <= order.price <= ask
        opposite = ask if order.side is BUY else bid
        if order.legs or order.price is None:
            return bool(order.legs or opposite)
        through = order.side * (order.price - opposite)
        return through <= 0 or through < min(opposite // 2, _FURTHEST_THROUGH_CENTS)

    def _takes(self, order: c.NewOrder, room: Room) -> bool:
        bid, ask = self._makers.best_prices(order.series)
        if order.price is None or room != Room():
            return True
        return order.price >= ask if order.side is BUY else order.price <= bid


def class_of(name: str) -> str:
    """Empty for what is not a series' name."""
    try:
        contract = contract_of(name)
    except ValueError:
        return ""
    return "" if " " in name else contract.symbol


def _is_sane(order: c.NewOrder) -> bool:
    lowest = -MAX_PRICE if order.legs else 1
    has_sane_price = order.price is None or lowest <= order.price <= MAX_PRICE
    return has_sane_price and 0 < order.size <= MAX_SIZE


def _room(order: c.NewOrder, increments: Increments, *, is_cross: bool) -> Room:
    """A cross goes between the quotes. An order far through them meets them at its price."""
    price = order.price
    if price is None:
        return Room()
    if is_cross:
        return Room(increments.step(price, -1), increments.step(price, 1))
    if order.side is BUY:
        return Room(lowest_ask=increments.round(price, -1))
    return Room(highest_bid=increments.round(price, 1))


def _shape(settings: ClassSettings) -> tuple[object, ...]:
    return settings.increments, settings.allocation, settings.proprietary
