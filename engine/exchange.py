"""The exchange: commands and the time go in, events come out.

`apply` fires the timers that are due, hands the command to its handler in `requests`, and then
settles: it applies the rules again to each series that was touched, and publishes its new top.
"""

from collections.abc import Callable, Iterable
from typing import Any, Final

from rule515.engine.book.ids import Ids
from rule515.engine.book.reports import Reports
from rule515.engine.book.scrap import Scrap, dismantling
from rule515.engine.book.series import Series
from rule515.engine.complex.timed import StrategyProcess
from rule515.engine.matching import handling
from rule515.engine.matching.timed import SeriesProcess
from rule515.engine.model import commands as c
from rule515.engine.model.events import Event, WasReset
from rule515.engine.model.settings import BUILT_IN_CLASSES, ClassSettings, Limits, RiskLimits
from rule515.engine.requests.bulk import Bulk
from rule515.engine.requests.catching_up import catch_up, touched_by, with_a_timer
from rule515.engine.requests.changes import Changes
from rule515.engine.requests.controls import Controls
from rule515.engine.requests.orders import OrderEntry
from rule515.engine.requests.quotes import Quotes
from rule515.engine.requests.state import State

_NS_PER_DAY: Final = 86_400 * 10**9
_FREED_WHEN_IDLE: Final = 150
_FREED_BY_A_COMMAND: Final = 4  # more than a command makes, so that scrap cannot pile up


def _may_trade_unasked(series: Series) -> bool:
    return series.is_open and bool(series.event or series.needs_review or series.strategies)


class Exchange:
    def __init__(
        self,
        classes: Iterable[ClassSettings] = BUILT_IN_CLASSES,
        limits: Limits | None = None,
        risk: Iterable[RiskLimits] = (),
    ) -> None:
        self.limits = limits or Limits()
        self.ids = Ids()
        self.reports = Reports(self.ids)
        self.day_ends_ns = 0
        self.held_back: dict[str, tuple[str, ...]] = {}  # see `views.held_back`
        self._classes, self._risk = tuple(classes), tuple(risk)
        self._scrap = Scrap()
        self._start_afresh()

    def _start_afresh(self) -> None:
        self.state = state = State(self._classes, self.limits, self._risk, self.ids, self.reports)
        self.ledger, self.listing = state.ledger, state.listing
        self._changes = changes = Changes(state)
        self._controls = controls = Controls(state, self._scrap)
        entry, quotes, bulk = OrderEntry(state), Quotes(state), Bulk(state)
        self._handlers: dict[type, Callable[[Any], object]] = {
            c.NewOrder: entry.new_order,
            c.NewCross: entry.new_cross,
            c.Invalid: lambda command: self.reports.reject(command.terms, command.reason),
            c.Cancel: changes.request,
            c.Replace: changes.request,
            c.StatusRequest: changes.status,
            c.ReleaseHeld: changes.release,
            c.ForceCancel: changes.force_cancel,
            c.Amend: changes.amend,
            c.MassCancel: bulk.mass_cancel,
            c.MassStatus: bulk.mass_status,
            c.Disconnected: bulk.disconnected,
            c.CancelQuotes: bulk.cancel_quotes,
            c.Quote: quotes.quote,
            c.AwayQuotes: quotes.away_quotes,
            c.AwayBehavior: quotes.away_behavior,
            c.ListSeries: controls.list_series,
            c.ListClass: controls.list_class,
            c.Configure: controls.configure,
            c.SetState: controls.set_state,
            c.ExpireSeries: controls.expire,
            c.ForgetClOrdIds: controls.forget_cl_ord_ids,
            c.SetRisk: controls.set_risk,
            c.ClearRisk: controls.clear_risk,
            c.Kill: controls.kill,
            c.ResetRisk: controls.reset_risk,
            c.Reset: self._reset,
            c.Tick: lambda command: state.sweeps.go_on(),
        }

    @property
    def chain(self) -> c.Chain:
        """The starting market. It outlasts a Reset, and is no part of the saved state."""
        return self.listing.chain

    @chain.setter
    def chain(self, chain: c.Chain) -> None:
        self.listing.use_chain(chain)

    @property
    def is_sweeping(self) -> bool:
        """Whether a command has left work over, of which each Tick does a step."""
        return bool(self.state.sweeps.pending)

    def next_deadline(self) -> int | None:
        """When a Tick next has something to do."""
        if self.state.sweeps.pending:
            return self.reports.now_ns
        return self.ledger.timers.next_deadline()

    def tidy(self) -> bool:
        """Free a little of what a Reset or a new day left behind. Returns whether there is more."""
        self._scrap.free(_FREED_WHEN_IDLE)
        return bool(self._scrap.jobs)

    def apply(self, command: c.Command, now_ns: int) -> list[Event]:
        """Timers that are due fire first, each at its own deadline."""
        reports, timers = self.reports, self.ledger.timers
        events: list[Event] = []
        reports.events = events
        while timers.owners and (due := timers.pop_due(now_ns)):
            reports.now_ns, key, owner = due
            if isinstance(owner, Series):
                self._changes.hear_back(owner, key)
            elif isinstance(owner, SeriesProcess):
                handling.end_event(self.ledger, owner.series, owner.expired(), is_due=True)
            elif isinstance(owner, StrategyProcess):
                owner.end(owner.expired())
            self._settle()
        reports.now_ns = now_ns
        if now_ns >= self.day_ends_ns:
            self.day_ends_ns = now_ns - now_ns % _NS_PER_DAY + _NS_PER_DAY
            self._controls.begin_day()
        if self.state.sweeps.pending and catch_up(self.state, touched_by(self.state, command)):
            self._settle()
        self._handlers[type(command)](command)
        self._settle()
        if self._scrap.jobs:
            self._scrap.free(_FREED_BY_A_COMMAND)
        return events

    def _settle(self) -> None:
        state = self.state
        ledger, risk = state.ledger, state.risk
        unsettled = ledger.changed.unsettled
        while unsettled or risk.notices:
            if risk.notices:
                self._controls.give_risk_notices()
                continue
            series = next(iter(unsettled))
            if state.sweeps.pending and _may_trade_unasked(series) and catch_up(state, [series]):
                continue
            if series.event or series.needs_review:
                handling.settle(ledger, series)
            del unsettled[series]
            if series.strategies:
                self.state.strategies.review(ledger, series)
            if series.top_has_changed():
                self.reports.events.append(series.top(self.reports.now_ns))
        if state.sweeps.pending and catch_up(state, with_a_timer(state)):
            self._settle()

    def _reset(self, _: c.Reset) -> None:
        old = self.state
        self.ids.order_before_reset = self.ids.order
        self.ids.resets += 1
        self.held_back = {}
        self._start_afresh()
        self.chain = old.listing.chain
        self._scrap.jobs += (old.strategies.dismantling(), dismantling(old.ledger, old.listing))
        self.tidy()
        self.reports.emit(WasReset(self.reports.now_ns))
