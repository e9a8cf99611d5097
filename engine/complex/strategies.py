"""Rule 518: a strategy, its Strategy Book and the market that its legs imply.

Inside, a strategy has one shape however an order writes it, and each order's side and limit are
turned to fit. Reports turn them back.
"""

from math import gcd
from typing import Final

from rule515.engine.book.levels import BookSide
from rule515.engine.book.series import Order, Series, Shape
from rule515.engine.book.timed import TimedProcess
from rule515.engine.complex.leg_prices import LARGEST_RATIO, LegMarket
from rule515.engine.model import codes
from rule515.engine.model.commands import Leg, NewOrder
from rule515.engine.model.prices import MAX_PRICE, tighter
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import (
    BUY,
    OPPOSITE,
    SELL,
    Side,
    by_side,
)

MOST_LEGS: Final = 8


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


def turn(terms: NewOrder, price: int | None) -> int | None:
    """A net price as the order writes it, in its strategy's shape. It also turns one back."""
    return None if price is None else min(terms.legs).side * price


def turned_side(terms: NewOrder) -> Side:
    return terms.side if min(terms.legs).side > 0 else OPPOSITE[terms.side]


class Strategy:
    def __init__(self, legs: list[tuple[Series, int]]) -> None:
        self.legs = legs
        self.shape = tuple((series.name, weight) for series, weight in legs)
        self.option_class = legs[0][0].option_class
        self.bids: BookSide[Order] = BookSide(BUY, self.option_class)
        self.asks: BookSide[Order] = BookSide(SELL, self.option_class)
        self.books = by_side(self.bids, self.asks)
        self.event: TimedProcess[Order] | None = None

    @property
    def is_empty(self) -> bool:
        return not (self.bids.best or self.asks.best or self.event)

    @property
    def is_open(self) -> bool:
        return all(series.is_open for series, _ in self.legs)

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
        for book in (self.bids, self.asks):
            book.abandon()

    def adopt(self, order: Order) -> None:
        order.side, order.limit = turned_side(order.terms), turn(order.terms, order.terms.price)
        order.home = self.books[order.side]

    def implied(self, side: int, displayed: bool = False) -> int | None:
        """The icMBBO, from each leg's best book price or displayed price. None if one has none."""
        net = 0
        for series, weight in self.legs:
            its_side = side if weight > 0 else -side
            price = series.books[its_side].shown if displayed else series.booked(its_side)
            if price is None:
                return None
            net += weight * price
        return net

    def has_customer(self, side: int) -> bool:
        """Whether a Priority Customer is part of that side of the icMBBO."""
        levels = (series.books[side if weight > 0 else -side].best for series, weight in self.legs)
        return any(level and level.customers for level in levels)

    def best(self, side: int) -> int | None:
        """The more aggressive of the icMBBO and the Strategy Book."""
        level = self.books[side].best
        return tighter(-side, self.implied(side), level.price if level else None)

    def market(self, may_match: bool = False) -> LegMarket:
        """Inside the icMBBO, or with `may_match` also at a side that has no Priority Customer."""
        bounds = []
        for side in (BUY, SELL):
            bound = self.implied(side)
            if bound is not None and (not may_match or self.has_customer(side)):
                bound += side
            bounds.append(bound)
        legs = tuple(
            (weight, series.booked(BUY) or 1, series.booked(SELL) or MAX_PRICE)
            for series, weight in self.legs
        )
        return LegMarket(legs, low=bounds[0], high=bounds[1])

    def not_inside(self, terms: NewOrder, rule: str) -> Reason | None:
        """Unless the order's price is a cent inside both the icMBBO and the Strategy Book."""
        net, bid, ask = turn(terms, terms.price) or 0, self.best(BUY), self.best(SELL)
        if (bid is None or bid < net) and (ask is None or net < ask):
            return None
        if turned_side(terms) is not terms.side:
            bid, ask = turn(terms, ask), turn(terms, bid)
        return codes.NOT_INSIDE_COMPLEX_MARKET.under(rule, terms.price, bid, ask)
