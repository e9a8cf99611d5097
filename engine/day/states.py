"""The trading day of a class: pre-open, open, halt and close.

The state itself changes at once. Sweeps then open each series in turn, or cancel what may not stay.
"""

from collections.abc import Callable, Collection, Iterable

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.listing import Listing
from rule515.engine.book.option_class import OptionClass
from rule515.engine.book.series import Order, Series
from rule515.engine.book.sweeps import OrderSweep, Sweep, Sweeps
from rule515.engine.day.opening import open_series
from rule515.engine.matching import handling, timed
from rule515.engine.model import codes
from rule515.engine.model.commands import SetState
from rule515.engine.model.events import StateChanged
from rule515.engine.model.vocabulary import ReportKind, TimeInForce, TradingState


def end_events(ledger: Ledger, stops: Callable[[Series], bool]) -> None:
    """An auction is allocated first. Any other timed process just ends."""
    running = [o for o in ledger.timers.owners.values() if isinstance(o, timed.SeriesProcess)]
    for event in sorted(running, key=lambda each: each.series.number):
        if not stops(event.series):
            continue
        if event.is_auction:
            reason = codes.TRADING_STOPPED.under(f"{event.rule}(ii)")
            handling.end_event(ledger, event.series, reason)
        else:
            timed.close(ledger, event.series, codes.TRADING_STOPPED.under("504"))


def set_state(
    ledger: Ledger,
    listing: Listing,
    sweeps: Sweeps,
    classes: list[OptionClass],
    state: TradingState,
) -> None:
    symbols = {option_class.settings.symbol for option_class in classes}
    # An opening that is still going round is overtaken, as the new sweep visits every series.
    sweeps.pending = [s for s in sweeps.pending if not (type(s) is Rotation and s.lane in symbols)]
    new: list[Sweep[SetState]] = []
    for option_class in classes:
        request = SetState(option_class.settings.symbol, state)
        was_open = option_class.state is TradingState.OPEN
        option_class.state = state
        ledger.changed.mark_class(option_class)
        ledger.reports.emit(StateChanged(ledger.now_ns, request.symbol, state))
        rotation = Rotation(ledger, listing, request)
        rotation.hold_back_series()
        new.append(rotation)
        if state is not TradingState.OPEN and (was_open or state is not TradingState.PRE_OPEN):
            new.append(StopTrading(ledger, listing, request))
    sweeps.start(new)


class _Unopened:
    def __init__(self, rotation: "Rotation") -> None:
        self._rotation = rotation

    def __contains__(self, number: object) -> bool:
        rotation = self._rotation
        waiting = range(rotation.done_through + 1, rotation.series_count)
        return number in waiting and number not in rotation.caught_up


class Rotation(Sweep[SetState]):
    """Publishes each series' new state. At the open, a series is in pre-open until its turn."""

    kind = "rotation"

    @property
    def lane(self) -> str:
        return self.request.symbol

    @property
    def waits_for_all(self) -> bool:
        return self._opens  # or it would trade orders that are yet to be cancelled

    @property
    def _opens(self) -> bool:
        return self.request.state is TradingState.OPEN

    def hold_back_series(self) -> None:
        self.listing.classes[self.lane].unopened = _Unopened(self) if self._opens else ()

    def finish(self) -> None:
        self.listing.classes[self.lane].unopened = ()

    def is_behind_in(self, series: Series) -> bool:
        is_its_own = self._opens and series.settings.symbol == self.lane
        return is_its_own and series.number in series.option_class.unopened

    def catch_up(self, series: Series, orders: Iterable[Order]) -> None:
        self.caught_up.add(series.number)
        self.visit(series.number)

    def keys(self) -> Collection[int]:
        return self.listing.classes[self.lane].series_numbers

    def is_there(self, key: int) -> bool:
        return key < self.series_count and key not in self.caught_up

    def visit(self, key: int) -> int:
        series = self.listing.numbered[key]
        series.forget_top()
        self.ledger.changed.unsettled[series] = None
        if self._opens:
            open_series(self.ledger, series)
        return 1


class StopTrading(OrderSweep[SetState]):
    kind = "stop_trading"

    @property
    def lane(self) -> str:
        return self.request.symbol

    def keys(self) -> Collection[int]:
        return self.listing.classes[self.lane].order_ids

    def visit(self, key: int) -> int:
        order = self.ledger.order_index.open[key]
        ledger, is_close = self.ledger, self.request.state is TradingState.CLOSED
        if order.quote:
            ledger.cancel(order, codes.TRADING_STOPPED())
        elif order.is_priced_past_protection:
            ledger.cancel(order, codes.PROTECTION_AT_HALT(order.local_leaves, order.protection))
        elif is_close and order.terms.time_in_force is not TimeInForce.GTC:
            ledger.cancel(order, codes.DONE_FOR_DAY(order.local_leaves), ReportKind.DONE_FOR_DAY)
        elif order.protection is not None:
            order.protection = None
            ledger.changed.mark_order(order)
            return 1  # it must be saved, which costs as much as an event
        return 0
