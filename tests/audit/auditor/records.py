"""What the auditor remembers of orders, series and timed events."""

from dataclasses import dataclass, field

from rule515.engine.model.commands import Market, NewCross, NewOrder
from rule515.engine.model.events import EventStarted, Top
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import BUY, SELL, Origin, Status, TimeInForce, TradingState

from .grid import best, beyond

CUSTOMERS = (Origin.PRIORITY_CUSTOMER, Origin.OTHER_CUSTOMER)
LASTING = (TimeInForce.DAY, TimeInForce.GTC)


@dataclass(slots=True, eq=False)
class Order:
    id: int
    terms: NewOrder
    turn: int  # its place in time priority
    leaves: int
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
        if route.size > size:
            self.routes.insert(index, route._replace(size=route.size - size))

    @property
    def side(self):
        return self.terms.side

    @property
    def limit(self):
        return self.terms.price

    @property
    def here(self):
        """Open contracts that are not at an away market."""
        return (
            self.leaves - sum(route.size for route in self.routes) if self.routes else self.leaves
        )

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


@dataclass(slots=True, eq=False)
class Series:
    name: str
    option_class: OptionClass
    orders: dict = field(default_factory=dict)  # open simple orders and quote sides, by id
    away: dict = field(default_factory=dict)  # by side: {market: (price, size)}
    behavior: dict = field(default_factory=dict)
    event: EventStarted | None = None
    top: Top | None = None

    def __post_init__(self):
        self.away = {BUY: {}, SELL: {}}

    @property
    def settings(self):
        return self.option_class.settings

    @property
    def is_open(self):
        return self.option_class.state is TradingState.OPEN

    def show_away(self, side, market, price, size):
        if size > 0:
            self.away[side][market] = price, size
        else:
            self.away[side].pop(market, None)

    def take_away(self, side, market, size):
        """A market that will not fill all that it is sent has no more at that price."""
        price, shown = self.away[side].get(market, (0, 0))
        most = self.behavior[market].fill_at_most if market in self.behavior else None
        self.show_away(side, market, price, shown - size if most is None or most >= size else 0)

    def resting(self, side):
        return [
            order
            for order in self.orders.values()
            if order.book is not None and order.terms.side == side and order.here
        ]

    def booked(self, side):
        """MIAX's best price on a side, hidden prices included."""
        return best(side, [order.book for order in self.resting(side)])

    def mbbo(self, side):
        return best(side, [order.display for order in self.resting(side) if order.display])

    def abbo(self, side):
        return best(side, [price for price, _ in self.away[side].values()])

    def nbbo(self, side):
        return best(side, (self.mbbo(side), self.abbo(side)))

    def mbbo_size(self, side):
        price = self.mbbo(side)
        return sum(order.here for order in self.resting(side) if order.display == price)

    def abbo_size(self, side):
        best_price = self.abbo(side)
        return sum(size for price, size in self.away[side].values() if price == best_price)

    def nbbo_overlap(self):
        """Above zero when the NBBO is crossed, zero when it is locked."""
        bid, ask = self.nbbo(BUY), self.nbbo(SELL)
        return -1 if bid is None or ask is None else bid - ask
