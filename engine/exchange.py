"""The exchange: commands and the time go in, events come out."""

from collections.abc import Callable, Iterable
from typing import Any, Final

from rule515.engine.book.ids import Ids
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.listing import Listing
from rule515.engine.book.option_class import OptionClass
from rule515.engine.book.reports import Reports
from rule515.engine.book.series import Series
from rule515.engine.complex import strategies
from rule515.engine.complex.listing import StrategyListing
from rule515.engine.day import states
from rule515.engine.matching import handling, routing
from rule515.engine.matching.managed import await_opening
from rule515.engine.matching.timed import SeriesProcess
from rule515.engine.model import codes
from rule515.engine.model import commands as c
from rule515.engine.model.events import Event, WasReset
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import (
    BUILT_IN_CLASSES,
    ClassSettings,
    Limits,
    RiskLimits,
    problems,
)
from rule515.engine.model.vocabulary import TradingState
from rule515.engine.requests.changes import Changes
from rule515.engine.requests.orders import OrderEntry
from rule515.engine.requests.quotes import Quotes

_NS_PER_DAY: Final = 86_400 * 10**9
_MOST_CLASSES: Final = 10_000


class Exchange:
    def __init__(
        self,
        classes: Iterable[ClassSettings] = BUILT_IN_CLASSES,
        limits: Limits | None = None,
        risk: Iterable[RiskLimits] = (),
    ) -> None:
        self.limits = limits or Limits()
        self.last = Ids()
        self.reports = Reports(self.last)
        self.day_ends_ns = 0
        self._starting_classes = tuple(classes)
        self._starting_risk = tuple(risk)
        self.held_back: dict[str, tuple[str, ...]] = {}
        self.start_afresh()

    @property
    def chain(self) -> c.Chain:
        """The starting market. It outlasts a Reset, and is no part of the saved state."""
        return self.listing.chain

    @chain.setter
    def chain(self, chain: c.Chain) -> None:
        self.listing.use_chain(chain)

    @property
    def is_sweeping(self) -> bool:
        return False

    def tidy(self) -> bool:
        return False

    def start_afresh(self) -> None:
        self.ledger = ledger = Ledger(self.limits, self.last, self.reports)
        self.listing = listing = Listing(ledger.changed, self._starting_classes, self.limits.series)
        self.classes, self.series = listing.classes, listing.series
        self.strategies = StrategyListing(listing)
        self._changes = changes = Changes(ledger, listing, self.strategies)
        entry = OrderEntry(ledger, listing, self.strategies, self.limits.open_orders)
        quotes = Quotes(ledger, listing, self.limits)
        self._handlers: dict[type, Callable[[Any], object]] = {
            c.NewOrder: entry.new_order,
            c.NewCross: entry.new_cross,
            c.Invalid: lambda command: ledger.reports.reject(*command),
            c.Cancel: changes.request,
            c.Replace: changes.request,
            c.StatusRequest: changes.status,
            c.MassCancel: changes.mass_cancel,
            c.Disconnected: changes.disconnected,
            c.ReleaseHeld: changes.release,
            c.ForceCancel: changes.force_cancel,
            c.Amend: changes.amend,
            c.Quote: quotes.quote,
            c.CancelQuotes: quotes.cancel,
            c.AwayQuotes: quotes.away_quotes,
            c.AwayBehavior: quotes.away_behavior,
            c.ListSeries: self._list,
            c.ListClass: self._list_class,
            c.SetState: self._set_state,
            c.Configure: self._configure,
            c.Reset: self._reset,
            c.Tick: lambda command: None,
        }

    def apply(self, command: c.Command, now_ns: int) -> list[Event]:
        """Timers that are due fire first, each at its own deadline."""
        reports, timers = self.reports, self.ledger.timers
        events: list[Event] = []
        reports.events = events
        while timers.owners and (due := timers.pop_due(now_ns)):
            reports.now_ns, key, owner = due
            if isinstance(owner, Series):
                self._hear_back(owner, key)
            elif isinstance(owner, SeriesProcess):
                handling.end_event(self.ledger, owner.series, owner.expired(), is_due=True)
            self._settle()
        reports.now_ns = now_ns
        if now_ns >= self.day_ends_ns:
            self.day_ends_ns = now_ns - now_ns % _NS_PER_DAY + _NS_PER_DAY
            self._begin_day()
        self._handlers[type(command)](command)
        self._settle()
        return events

    def next_deadline(self) -> int | None:
        return self.ledger.timers.next_deadline()

    def _hear_back(self, series: Series, key: int) -> None:
        """A slow away market answers."""
        ledger, route = self.ledger, series.away.routes.pop(key)
        order = ledger.order_index.open[route.order_id]
        ledger.changed.mark_series(series)
        routing.hear_back(ledger, order, route)
        if order.leaves:
            self._changes.carry_out(order)
        if not order.local_leaves or order.ending or order.counted:
            return  # what came back has joined the part that was resting
        if series.is_open:
            handling.receive(ledger, order)
        else:
            await_opening(ledger, order)

    def _settle(self) -> None:
        ledger = self.ledger
        for series in list(ledger.changed.unsettled):
            if series.event or series.needs_review:
                handling.settle(ledger, series)
            if series.strategies:
                for shape in sorted(series.strategies):
                    strategy = self.strategies.listed[shape]
                    strategies.rematch(ledger, strategy)
                    self.strategies.keep(strategy)
            if series.top_has_changed():
                self.reports.events.append(series.top(self.reports.now_ns))
        ledger.changed.unsettled.clear()

    def _begin_day(self) -> None:
        self.ledger.order_index.begin_day()
        self.ledger.changed.everything = True

    def _list(self, command: c.ListSeries) -> None:
        if isinstance(series := self.listing.find(command.series), Reason):
            self.ledger.reports.refuse(series)

    def _list_class(self, command: c.ListClass) -> None:
        if command.settings.symbol not in self.classes:
            self._configure(c.Configure(command.settings))

    def _set_state(self, command: c.SetState) -> None:
        option_class = self.classes.get(command.symbol)
        if option_class is None:
            self.ledger.reports.refuse(codes.UNKNOWN_CLASS(command.symbol))
            return
        if option_class.state is TradingState.CLOSED is not command.state:
            self._begin_day()
        self.ledger.changed.mark_class(option_class)
        states.set_state(self.ledger, self.listing, option_class, command.state)

    def _configure(self, command: c.Configure) -> None:
        new = command.settings
        option_class = self.classes.get(new.symbol)
        if found := problems(new):
            self.ledger.reports.refuse(codes.BAD_SETTING(*found[0]))
        elif option_class is None and len(self.classes) >= _MOST_CLASSES:
            self.ledger.reports.refuse(codes.OVER_LIMIT("classes", _MOST_CLASSES))
        elif (
            option_class
            and is_in_use(self.listing, option_class)
            and reshapes(option_class.settings, new)
        ):
            self.ledger.reports.refuse(codes.CLASS_IN_USE(new.symbol))
        else:
            option_class = self.classes.setdefault(new.symbol, OptionClass(new))
            option_class.configure(new)
            option_class.is_configured = True
            self.ledger.changed.mark_class(option_class)

    def _reset(self, _: c.Reset) -> None:
        self.last.order_before_reset = self.last.order
        self.last.resets += 1
        chain = self.chain
        self.start_afresh()
        self.chain = chain
        self.reports.emit(WasReset(self.reports.now_ns))


def reshapes(old: ClassSettings, new: ClassSettings) -> bool:
    """Whether orders and quotes placed under the old settings would not fit the new."""
    return any(
        getattr(old, k) != getattr(new, k) for k in ("increments", "allocation", "proprietary")
    )


def is_in_use(listing: Listing, option_class: OptionClass) -> bool:
    return any(
        series.event
        or series.strategies
        or series.away.quotes
        or series.away.routes
        or any(book.best or book.managed for book in series.books.values())
        for series in map(listing.numbered.__getitem__, option_class.series_numbers)
    )
