"""Option classes, their series, and the market in each."""

from typing import TYPE_CHECKING, Final

from rule515.engine.book.away import AwayMarkets, best_of
from rule515.engine.book.levels import BookSide
from rule515.engine.book.order import Order
from rule515.engine.model.commands import Market
from rule515.engine.model.events import Top
from rule515.engine.model.prices import INCREMENTS, beyond
from rule515.engine.model.reasons import make
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import BUY, SELL, TradingState

if TYPE_CHECKING:
    from rule515.engine.complex.strategies import Strategy
    from rule515.engine.matching.timed import TimedProcess

_OPEN: Final = TradingState.OPEN


def new_books(settings: ClassSettings) -> dict[int, BookSide]:
    return {side: BookSide(side, settings.allocation == "price-time") for side in (BUY, SELL)}


class OptionClass:
    def __init__(self, settings: ClassSettings) -> None:
        self.settings = settings
        self.increments = INCREMENTS[settings.increments]
        self.state = _OPEN
        self.is_configured = False  # by a command, which outlasts a restart
        self.series: list[Series] = []

    def configure(self, settings: ClassSettings) -> None:
        self.settings = settings
        self.increments = INCREMENTS[settings.increments]
        for series in self.series:
            for book in series.books.values():
                book.price_time = settings.allocation == "price-time"


class Series:
    __slots__ = (
        "_last_top", "away", "books", "event", "name", "needs_review", "option_class", "quotes",
        "strategies",
    )  # fmt: skip

    def __init__(self, name: str, option_class: OptionClass) -> None:
        self.name = name
        self.option_class = option_class
        self.books = new_books(option_class.settings)
        self.away = AwayMarkets()
        self.quotes: dict[str, list[Order]] = {}  # each Market Maker's live sides
        self.event: TimedProcess | None = None
        self.strategies: dict[Strategy, None] = {}  # those with a leg here
        self.needs_review = False  # of its managed interest
        self._last_top: object = (None, 0, None, 0, Market(), 0, _OPEN)
        option_class.series.append(self)

    @property
    def settings(self) -> ClassSettings:
        return self.option_class.settings

    @property
    def is_open(self) -> bool:
        return self.option_class.state is _OPEN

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
        return any((level := book.at(price)) and level.customers for book in self.books.values())

    def has_priority_quote(self, market_maker: str) -> bool:
        """Rule 517(b)(1): two-sided, narrow enough, and large enough when it was entered."""
        sides, settings = self.quotes.get(market_maker, ()), self.settings
        if len(sides) < 2 or (quote := sides[0].quote) is None:
            return False
        widest = min(settings.valid_quote_width_cents, settings.priority_quote_width_cents)
        smaller = min(quote.bid_size, quote.ask_size)
        return quote.ask - quote.bid <= widest and smaller >= settings.priority_quote_size

    def top(self, time_ns: int) -> Top:
        bids, asks, abbo = self.books[BUY], self.books[SELL], self.away.abbo
        mbbo = make(Market, (bids.shown or 0, bids.shown_size, asks.shown or 0, asks.shown_size))
        nbbo = best_of((mbbo, abbo)) if self.away.quotes else mbbo
        soft = self.event.non_firm_side if self.event else 0
        state = self.option_class.state
        return make(Top, (time_ns, self.name, mbbo, abbo, nbbo, soft != BUY, soft != SELL, state))

    def top_has_changed(self) -> bool:
        """Since this was last asked."""
        bids, asks, before = self.books[BUY], self.books[SELL], self._last_top
        self._last_top = (
            bids.shown,
            bids.shown_size,
            asks.shown,
            asks.shown_size,
            self.away.abbo,
            self.event.non_firm_side if self.event else 0,
            self.option_class.state,
        )
        return self._last_top != before
