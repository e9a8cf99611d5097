"""A series, the market in it, and its orders.

A series holds its orders and an order knows its series, so they share this module. Each side of
a Market Maker's quote is an order too.
"""

from typing import Final

from rule515.engine.book.away import AwayMarkets, best_of
from rule515.engine.book.levels import BookSide
from rule515.engine.book.member import Member
from rule515.engine.book.option_class import OptionClass
from rule515.engine.book.timed import TimedProcess
from rule515.engine.model.commands import Cancel, Market, NewOrder, Replace
from rule515.engine.model.events import Top
from rule515.engine.model.prices import MAX_PRICE, beyond, tighter
from rule515.engine.model.reasons import Reason
from rule515.engine.model.records import constructor
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.symbols import expiry_of
from rule515.engine.model.vocabulary import (
    BUY,
    SELL,
    Origin,
    ReportKind,
    Side,
    Status,
    TimeInForce,
    TradingState,
    by_side,
)

# A strategy's one name: its legs' series in order, each with its ratio, negative if it is sold.
Shape = tuple[tuple[str, int], ...]

_market: Final = constructor(Market)
_PUBLIC_CUSTOMERS: Final = frozenset({Origin.PRIORITY_CUSTOMER, Origin.OTHER_CUSTOMER})
_PRIORITY_CUSTOMER: Final = Origin.PRIORITY_CUSTOMER
_MARKET_MAKER: Final = Origin.MARKET_MAKER
_NEW: Final = Status.NEW
_PARTIALLY_FILLED: Final = Status.PARTIALLY_FILLED
_OPEN: Final = TradingState.OPEN


class Series:
    __slots__ = (
        "_last_top", "asks", "away", "bids", "books", "event", "name", "needs_review", "number",
        "option_class", "quotes", "strategies",
    )  # fmt: skip

    def __init__(self, name: str, option_class: OptionClass, number: int) -> None:
        self.name = name
        self.number = number
        self.option_class = option_class
        self.bids: BookSide[Order] = BookSide(BUY, option_class)
        self.asks: BookSide[Order] = BookSide(SELL, option_class)
        self.books = by_side(self.bids, self.asks)
        self.away = AwayMarkets()
        self.quotes: dict[str, list[Order]] = {}  # each Market Maker's live sides
        self.event: TimedProcess[Order] | None = None
        self.strategies: dict[Shape, None] = {}  # those with a leg here
        self.needs_review = False  # of its managed interest
        self._last_top: object = (None, 0, None, 0, Market(), 0, _OPEN)

    @property
    def settings(self) -> ClassSettings:
        return self.option_class.settings

    @property
    def is_open(self) -> bool:
        option_class = self.option_class
        return option_class.state is _OPEN and self.number not in option_class.unopened

    @property
    def state(self) -> TradingState:
        option_class = self.option_class
        return TradingState.PRE_OPEN if self.number in option_class.unopened else option_class.state

    @property
    def has_expired(self) -> bool:
        return expiry_of(self.name) <= self.option_class.expired_through

    def nbbo(self, side: int) -> int | None:
        """A non-firm side counts (SR-MIAX-2014-08, Example 9)."""
        here, away = self.books[side].shown, self.away.best[side]
        return away if here is None or (away is not None and side * (away - here) > 0) else here

    @property
    def overlap(self) -> int:
        """Above zero if the NBBO is crossed, zero if it is locked."""
        bid, ask = self.nbbo(BUY), self.nbbo(SELL)
        return -1 if bid is None or ask is None else bid - ask

    def is_outside_nbbo(self, price: int) -> bool:
        return any(beyond(side, price, self.nbbo(-side)) for side in (BUY, SELL))

    def booked(self, side: int) -> int | None:
        """The best price on the book, hidden prices included."""
        level = self.books[side].best
        return level.price if level else None

    def has_managed_interest(self, side: int) -> bool:
        """Under Rule 515(c), which leaves Market Makers to paragraph (d)."""
        return any(not order.is_market_maker for order in self.books[side].managed.values())

    def has_customer_at(self, price: int) -> bool:
        levels = self.bids.at(price), self.asks.at(price)
        return any(level and level.customers for level in levels)

    def has_priority_quote(self, market_maker: str) -> bool:
        """Rule 517(b)(1): two-sided, narrow enough, and large enough when it was entered."""
        sides, settings = self.quotes.get(market_maker, ()), self.settings
        if len(sides) < 2 or (quote := sides[0].quote) is None:
            return False
        widest = min(settings.valid_quote_width_cents, settings.priority_quote_width_cents)
        smaller = min(quote.bid_size, quote.ask_size)
        return quote.ask - quote.bid <= widest and smaller >= settings.priority_quote_size

    def top(self, time_ns: int) -> Top:
        bids, asks, abbo = self.bids, self.asks, self.away.abbo
        mbbo = _market(bids.shown or 0, bids.shown_size, asks.shown or 0, asks.shown_size)
        nbbo = best_of((mbbo, abbo)) if self.away.quotes else mbbo
        non_firm_side = self.event.non_firm_side if self.event else 0
        bid_firm, ask_firm = non_firm_side != BUY, non_firm_side != SELL
        return Top(time_ns, self.name, mbbo, abbo, nbbo, bid_firm, ask_firm, self.state)

    def forget_top(self) -> None:
        """Have its top published again, as a restart cannot know whether it was."""
        self._last_top = None

    def top_has_changed(self) -> bool:
        """Since this was last asked."""
        bids, asks, before = self.bids, self.asks, self._last_top
        self._last_top = (
            bids.shown,
            bids.shown_size,
            asks.shown,
            asks.shown_size,
            self.away.abbo,
            self.event.non_firm_side if self.event else 0,
            self.state if self.option_class.unopened else self.option_class.state,
        )
        return self._last_top != before


class Order:
    __slots__ = (
        "book_price", "cl_ord_ids", "counted", "crossed_on_receipt", "display_price", "ended",
        "ending", "exposed_ns", "filled", "home", "id", "is_customer", "is_managed",
        "is_market_maker", "leaves", "leg_notionals", "limit", "local_leaves", "member", "notional",
        "pending_cancel", "pending_replace", "protection", "quote", "series", "side",
        "strategy_event", "terms", "time_ns", "time_priority",
    )  # fmt: skip

    def __init__(
        self, order_id: int, terms: NewOrder, series: Series, member: Member, time_priority: int
    ) -> None:
        self.id = order_id
        self.terms = terms
        self.series = series
        self.member = member
        self.cl_ord_ids: list[str] = []  # its own, and those of the requests about it
        self.time_priority = time_priority
        # A complex order's side and limit are turned to fit its Strategy Book.
        self.side: Side = terms.side
        self.limit = terms.price
        self.home: BookSide[Order] = series.books[terms.side]
        self.is_customer = terms.origin is _PRIORITY_CUSTOMER
        self.is_market_maker = terms.origin is _MARKET_MAKER
        self.leaves = terms.size
        self.local_leaves = terms.size  # the leaves that are not at an away market
        self.filled = 0
        self.notional = 0
        self.leg_notionals: tuple[int, ...] = ()
        self.protection: int | None = None
        self.time_ns = 0  # when it was accepted
        self.crossed_on_receipt = False
        self.book_price: int | None = None
        self.display_price = 0
        self.exposed_ns: int | None = None  # since when it has been displayed at its limit
        self.counted = 0  # the size that the book holds for it
        self.is_managed = False  # it does not rest at its limit, so it will be looked at again
        self.strategy_event: TimedProcess[Order] | None = None  # the auction that it started
        self.quote: Market | None = None
        self.pending_cancel: Cancel | None = None
        self.pending_replace: Replace | None = None
        self.ending: tuple[ReportKind, Reason] | None = None  # once routed contracts are back
        self.ended: Status | None = None

    @property
    def status(self) -> Status:
        """In FIX 4.2's order of precedence."""
        if self.ended:
            return self.ended
        if self.pending_cancel or self.ending:
            return Status.PENDING_CANCEL
        if self.pending_replace:
            return Status.PENDING_REPLACE
        return _PARTIALLY_FILLED if self.filled else _NEW

    @property
    def pending(self) -> Cancel | Replace | None:
        return self.pending_cancel or self.pending_replace

    @property
    def is_public_customer(self) -> bool:
        return self.terms.origin in _PUBLIC_CUSTOMERS

    @property
    def is_routable(self) -> bool:
        """Rule 529(b)."""
        return self.terms.origin in _PUBLIC_CUSTOMERS and not self.terms.do_not_route

    @property
    def is_response(self) -> bool:
        return self.terms.time_in_force is TimeInForce.AOC

    @property
    def is_in_auction(self) -> bool:
        """As the Agency Order or its contra, neither of which can be changed or cancelled."""
        event = self.strategy_event or self.series.event
        return event is not None and event.is_auction and event.holds(self)

    @property
    def is_fill_or_kill(self) -> bool:
        return self.terms.time_in_force is TimeInForce.FOK

    @property
    def bound(self) -> int | None:
        """The worst price that its limit and its price protection allow."""
        return tighter(self.side, self.limit, self.protection)

    @property
    def reach(self) -> int | None:
        """The worst price that it may trade at here and now. Rule 515(a)."""
        if self.terms.iso:
            return self.limit
        return tighter(self.side, self.bound, self.series.away.best[-self.side])

    @property
    def is_priced_past_protection(self) -> bool:
        """Rule 515.04, by which a market order has the most extreme price that there is."""
        furthest = MAX_PRICE if self.side > 0 else self.series.option_class.increments.below
        return beyond(self.side, furthest if self.limit is None else self.limit, self.protection)

    def crosses(self, price: int) -> bool:
        return self.limit is None or beyond(self.side, self.limit, price)

    def locks_or_crosses(self, price: int | None) -> bool:
        return price is not None and not beyond(self.side, price, self.limit)


def by_time_priority(order: Order) -> int:
    return order.time_priority
