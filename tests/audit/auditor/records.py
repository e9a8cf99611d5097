"""What the auditor remembers of orders, series and timed events."""

from dataclasses import dataclass, field
from typing import NamedTuple

from rule515.engine.model.commands import Market, NewCross, NewOrder
from rule515.engine.model.events import EventStarted, Top
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import BUY, SELL, Origin, Status, TimeInForce, TradingState

from .grid import beyond, tightest

CUSTOMERS = (Origin.PRIORITY_CUSTOMER, Origin.OTHER_CUSTOMER)
LASTING = (TimeInForce.DAY, TimeInForce.GTC)


@dataclass(slots=True, eq=False)
class Order:
    id: int
    terms: NewOrder
    turn: int  # its place in time priority
    leaves: int
    side: int
    limit: int | None
    away: int = 0  # contracts that are at away markets
    filled: int = 0
    notional: int = 0
    ended: Status | None = None
    pending: Status | None = None
    book: int | None = None
    display: int = 0
    protection: int | None = None
    quote: Market | None = None  # the two-sided quote that it is a side of
    cross: NewCross | None = None
    routes: list = field(default_factory=list)  # Routed events, timed when they are due back
    fills: list = field(default_factory=list)  # Reports
    crossed_on_receipt: bool = False
    amended: bool = False
    is_managed: bool = False  # it rests short of its limit, or is not shown at it

    def __str__(self):
        return f"order {self.id} ({self.terms.cl_ord_id})"

    def came_back(self, market, size):
        index = next(i for i, route in enumerate(self.routes) if route.market == market)
        route = self.routes.pop(index)
        self.away -= size
        if route.size > size:
            self.routes.insert(index, route._replace(size=route.size - size))

    @property
    def here(self):
        """Open contracts that are not at an away market."""
        return self.leaves - self.away

    @property
    def is_priority_customer(self):
        return self.terms.origin is Origin.PRIORITY_CUSTOMER

    @property
    def is_market_maker(self):
        return self.terms.origin is Origin.MARKET_MAKER

    @property
    def is_response(self):
        return self.terms.time_in_force is TimeInForce.AOC

    @property
    def is_fill_or_kill(self):
        return self.terms.time_in_force is TimeInForce.FOK

    @property
    def is_lasting(self):
        return self.terms.time_in_force in LASTING and not self.terms.iso and not self.cross

    @property
    def is_priced_past_protection(self):
        if self.protection is None:
            return False
        return self.limit is None or beyond(self.side, self.limit, self.protection)

    @property
    def is_routable(self):
        return self.is_lasting and self.terms.origin in CUSTOMERS and not self.terms.do_not_route


@dataclass(slots=True)
class OptionClass:
    settings: ClassSettings
    state: TradingState = TradingState.OPEN


class BookSide(NamedTuple):
    orders: list
    booked: int | None  # the best price, hidden prices included
    shown: int | None
    shown_size: int


def book_side(orders, side):
    resting, booked, shown, size = [], None, None, 0
    for order in orders:
        if order.side == side and order.book is not None and (here := order.leaves - order.away):
            resting.append(order)
            if booked is None or side * order.book > side * booked:
                booked = order.book
            if order.display == shown:
                size += here
            elif order.display and (shown is None or side * order.display > side * shown):
                shown, size = order.display, here
    return BookSide(resting, booked, shown, size)


@dataclass(slots=True, eq=False)
class Series:
    name: str
    option_class: OptionClass
    orders: dict = field(default_factory=dict)  # open simple orders and quote sides, by id
    away: dict = field(default_factory=lambda: {BUY: {}, SELL: {}})  # {market: (price, size)}
    away_best: dict = field(default_factory=lambda: {BUY: None, SELL: None})
    sides: dict = field(default_factory=dict)  # BookSides, dropped when one of their orders changes
    behavior: dict = field(default_factory=dict)
    event: EventStarted | None = None
    top: Top | None = None

    @property
    def settings(self):
        return self.option_class.settings

    @property
    def is_open(self):
        return self.option_class.state is TradingState.OPEN

    def show_away(self, side, market, price, size):
        quotes = self.away[side]
        if size > 0:
            quotes[market] = price, size
        else:
            quotes.pop(market, None)
        self.away_best[side] = (max if side > 0 else min)(quotes.values())[0] if quotes else None

    def take_away(self, side, market, size):
        """A market that will not fill all that it is sent has no more at that price."""
        price, shown = self.away[side].get(market, (0, 0))
        most = self.behavior[market].fill_at_most if market in self.behavior else None
        self.show_away(side, market, price, shown - size if most is None or most >= size else 0)

    def side(self, side):
        if side not in self.sides:
            self.sides[side] = book_side(self.orders.values(), side)
        return self.sides[side]

    def resting(self, side):
        return self.side(side).orders

    def at(self, side, price):
        """What rests at a price, as {order: size}."""
        return {order: order.here for order in self.side(side).orders if order.book == price}

    def responses(self):
        return [order for order in self.orders.values() if order.is_response]

    def booked(self, side):
        return self.side(side).booked

    def mbbo(self, side):
        return self.side(side).shown

    def mbbo_size(self, side):
        return self.side(side).shown_size

    def abbo(self, side):
        return self.away_best[side]

    def abbo_size(self, side):
        best_price = self.away_best[side]
        return sum([size for price, size in self.away[side].values() if price == best_price])

    def nbbo(self, side):
        here, away = self.side(side).shown, self.away_best[side]
        return here if away is None or (here and side * here > side * away) else away

    def nbbo_overlap(self):
        """Above zero when the NBBO is crossed, zero when it is locked."""
        bid, ask = self.nbbo(BUY), self.nbbo(SELL)
        return -1 if bid is None or ask is None else bid - ask

    def reach(self, order):
        """The worst price at which it may trade here now. None: any."""
        away = None if order.terms.iso else self.away_best[-order.side]
        return tightest(order.side, order.limit, order.protection, away)
