"""Rule 518: the Strategy Book. Complex orders trade only with each other, inside the icMBBO."""

from math import gcd
from typing import Final

from rule515.engine.book import fills
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order, Series, Shape, by_time_priority, new_books
from rule515.engine.book.timed import TimedProcess
from rule515.engine.complex.leg_prices import LegRange, leg_prices
from rule515.engine.matching.allocation import allocate
from rule515.engine.model import codes
from rule515.engine.model.commands import Leg, NewOrder
from rule515.engine.model.events import Fill, Trade
from rule515.engine.model.prices import MAX_PRICE, tighter
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import (
    BUY,
    OPPOSITE,
    SELL,
    Condition,
    ReportKind,
    Side,
    TimeInForce,
)

MOST_LEGS: Final = 8
LARGEST_RATIO: Final = 12


def problem(legs: tuple[Leg, ...]) -> str:
    ratios = [leg.ratio for leg in legs]
    written = ":".join(map(str, ratios[:MOST_LEGS]))
    if not 2 <= len(legs) <= MOST_LEGS:
        return f"it has {len(legs)} legs, not 2 to {MOST_LEGS}"
    if len({leg.series for leg in legs}) < len(legs):
        return "two legs are in one series"
    if min(ratios) < 1 or max(ratios) > min(3 * min(ratios), LARGEST_RATIO):
        return f"its ratios, {written}, are not from 1:3 to 3:1 and from 1 to {LARGEST_RATIO}"
    if gcd(*ratios) > 1:
        return f"its ratios, {written}, are not in their lowest terms"
    return ""


def shape(legs: tuple[Leg, ...]) -> Shape:
    """One name for a strategy, however it is written: legs in order, the first of them bought."""
    sign = min(legs).side
    return tuple(sorted((leg.series, sign * leg.side * leg.ratio) for leg in legs))


def turned(terms: NewOrder) -> tuple[Side, int]:
    """The order's side and net price in its strategy's shape."""
    sign = min(terms.legs).side
    return terms.side if sign > 0 else OPPOSITE[terms.side], sign * (terms.price or 0)


class Strategy:
    def __init__(self, legs: list[tuple[Series, int]]) -> None:
        self.legs = legs
        self.shape = tuple((series.name, weight) for series, weight in legs)
        self.option_class = legs[0][0].option_class
        self.books = new_books(self.option_class)
        self.event: TimedProcess[Order] | None = None

    @property
    def is_empty(self) -> bool:
        return not (self.books[BUY].best or self.books[SELL].best)

    def busy(self, rule: str) -> Reason | None:
        """Why no cross or auction can start now, if none can."""
        if self.event:
            return codes.STRATEGY_IN_AUCTION.under(rule, self.event.kind, self.event.id)
        for series, _ in self.legs:
            if series.event:
                return codes.SMAT_EVENT.under(rule, series.name, series.event.kind)
        return None

    def abandon(self) -> None:
        """Let go of every order, so that none is kept alive by a circle of references."""
        if self.event:
            self.event.orders.clear()
            self.event = None
        for book in self.books.values():
            book.abandon()

    def adopt(self, order: Order) -> None:
        order.side, order.limit = turned(order.terms)
        order.home = self.books[order.side]

    def implied(self, side: int) -> int | None:
        """The icMBBO, from each leg's best book price. None if a leg has none."""
        net = 0
        for series, weight in self.legs:
            if (price := series.booked(side if weight > 0 else -side)) is None:
                return None
            net += weight * price
        return net

    def best(self, side: int) -> int | None:
        """The more aggressive of the icMBBO and the Strategy Book."""
        level = self.books[side].best
        return tighter(-side, self.implied(side), level.price if level else None)

    def leg_prices(self, net: int) -> list[int] | None:
        ranges = [
            LegRange(weight, series.booked(BUY) or 1, series.booked(SELL) or MAX_PRICE)
            for series, weight in self.legs
        ]
        return leg_prices(ranges, net)


def receive(ledger: Ledger, strategy: Strategy, order: Order) -> None:
    _take(ledger, strategy, order)
    if order.local_leaves and order.terms.time_in_force is TimeInForce.IOC:
        ledger.cancel(order, codes.IOC_REMAINDER(order.local_leaves))
    elif order.local_leaves:
        ledger.rest(
            order, order.limit, 0, codes.ON_STRATEGY_BOOK(order.local_leaves, order.terms.price)
        )


def rematch(ledger: Ledger, strategy: Strategy) -> None:
    """Orders that cross each other may have been waiting for the legs' markets to allow it."""
    bids, asks = strategy.books[BUY], strategy.books[SELL]
    while bids.best and asks.best and bids.best.price >= asks.best.price:
        later = max(bids.best.first(), asks.best.first(), key=by_time_priority)
        _take(ledger, strategy, later)
        if later.local_leaves:
            return


def _take(ledger: Ledger, strategy: Strategy, order: Order) -> None:
    book = strategy.books[-order.side]
    assert order.limit is not None
    while order.series.is_open and order.local_leaves and (level := book.best):
        low, high = (level.price, order.limit) if order.side > 0 else (order.limit, level.price)
        if (bid := strategy.implied(BUY)) is not None:
            low = max(low, bid + 1)
        if (ask := strategy.implied(SELL)) is not None:
            high = min(high, ask - 1)
        # With ratios, the legs cannot make every net price, so take the nearest that they can.
        nets = range(low, high + 1)[:: order.side][: 2 * LARGEST_RATIO]
        prices = next(filter(None, map(strategy.leg_prices, nets)), None)
        if prices is None:
            return
        for maker, size, reason in allocate(level, order.local_leaves, book.price_time, None):
            why = codes.STRATEGY_FILL(size)
            trade(ledger, strategy, {order: why, maker: reason}, prices, size, Condition.COMPLEX)


def trade(
    ledger: Ledger,
    strategy: Strategy,
    parties: dict[Order, Reason],
    prices: list[int],
    size: int,
    condition: Condition,
) -> None:
    """Each leg prints. Each party gets a report for the strategy, and then one for each leg."""
    strategy_trade_id = ledger.ids.next_trade()
    buyer, seller = sorted(parties, key=lambda order: -order.side)
    prints: dict[str, Trade] = {}
    for (series, weight), price in zip(strategy.legs, prices, strict=True):
        buys, sells = (buyer, seller) if weight > 0 else (seller, buyer)
        prints[series.name] = fills.print_trade(
            ledger,
            series.name,
            buys,
            sells,
            price=price,
            size=size * abs(weight),
            condition=condition,
        )
    for order, reason in parties.items():
        legs = order.terms.legs
        net = sum(leg.side * leg.ratio * prints[leg.series].price for leg in legs)
        fills.fill(ledger, order, Fill(strategy_trade_id, net, size), reason)
        for leg in legs:
            _, _, trade_id, price, contracts, *_ = prints[leg.series]
            taken = leg._replace(side=Side(leg.side * order.terms.side))
            fill = Fill(trade_id, price, contracts, leg=taken)
            ledger.reports.on_order(
                order, ReportKind.FILL, codes.LEG_FILL(contracts, leg.series, price), fill=fill
            )
