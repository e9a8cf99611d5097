"""What the operator asks for: classes and their settings, states, expiry and risk limits."""

from collections.abc import Callable
from datetime import date
from typing import Final

from rule515.engine.book.option_class import OptionClass
from rule515.engine.book.scrap import Scrap, emptying
from rule515.engine.book.series import Series
from rule515.engine.complex import timed as complex_timed
from rule515.engine.day import states
from rule515.engine.day.expiry import Expiry
from rule515.engine.model import codes
from rule515.engine.model import commands as c
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import RiskLimits, problems, risk_problems, structural_changes
from rule515.engine.model.symbols import symbol_of
from rule515.engine.model.vocabulary import RiskAction, RiskState, TradingState
from rule515.engine.requests.bulk import CancelDayOrders, CancelEverything
from rule515.engine.requests.state import Handler, State

_MOST_CLASSES: Final = 10_000
_MOST_WATCHES: Final = 10_000


class Controls(Handler):
    def __init__(self, state: State, scrap: Scrap) -> None:
        super().__init__(state)
        self._scrap = scrap
        self._refuse = state.ledger.reports.refuse

    def list_series(self, command: c.ListSeries) -> None:
        if isinstance(series := self.listing.find(command.series), Reason):
            self._refuse(series)

    def list_class(self, command: c.ListClass) -> None:
        if command.settings.symbol in self.listing.classes:
            return
        if reason := self._bad_settings(command):
            self._refuse(reason)
        else:
            self.listing.add_class(command.settings)

    def configure(self, command: c.Configure) -> None:
        if reason := self._bad_settings(command):
            self._refuse(reason)
            return
        new = command.settings
        option_class = self.listing.classes.get(new.symbol) or self.listing.add_class(new)
        starts_legging = new.legging and new != option_class.settings
        option_class.configure(new)
        if starts_legging:
            self.strategies.unsettle(self.ledger, option_class)
        option_class.is_configured = True
        self.ledger.changed.mark_class(option_class)

    def set_state(self, command: c.SetState) -> None:
        classes = [
            each for each in self._classes(command.symbol) if each.state is not command.state
        ]
        if not command.symbol:
            self.listing.state = command.state
        if any(each.state is TradingState.CLOSED for each in classes):
            self.begin_day()
        stopping = set(classes)
        self._end_events(lambda series: series.option_class in stopping)
        states.set_state(self.ledger, self.listing, self.sweeps, classes, command.state)

    def expire(self, command: c.ExpireSeries) -> None:
        try:
            day = date.fromisoformat(command.last_day)
        except ValueError:
            day = date.min
        if not 2000 <= day.year < 2100:
            self._refuse(codes.BAD_SETTING("last_day", "a date of this century, as in 2030-01-18"))
            return
        last_day, listing = f"{day:%y%m%d}", self.listing
        if not command.symbol:
            listing.expired_through = max(listing.expired_through, last_day)
        classes = [
            each for each in self._classes(command.symbol) if each.expired_through < last_day
        ]
        for option_class in classes:
            option_class.expired_through = last_day
            self.ledger.changed.mark_class(option_class)
        self._end_events(lambda series: series.has_expired)
        self.sweeps.start(
            Expiry(self.ledger, listing, command._replace(symbol=each.settings.symbol))
            for each in classes
        )

    def begin_day(self) -> None:
        self._forget(list(self.ledger.order_index.members))

    def forget_cl_ord_ids(self, command: c.ForgetClOrdIds) -> None:
        self._forget([command.mpid])

    def set_risk(self, command: c.SetRisk) -> None:
        if found := risk_problems(command.limits):
            self._refuse(codes.BAD_SETTING(*found[0]))
        elif self._can_watch(command.limits.mpid):
            self.risk.set_limits(command.limits)

    def clear_risk(self, command: c.ClearRisk) -> None:
        if command.mpid in self.risk.watches:
            self.risk.reset(command.mpid)
            self.risk.set_limits(RiskLimits(command.mpid))

    def kill(self, command: c.Kill) -> None:
        if self._can_watch(command.mpid):
            self.risk.kill(command.mpid)

    def reset_risk(self, command: c.ResetRisk) -> None:
        self.risk.reset(command.mpid)

    def give_risk_notices(self) -> None:
        """Each is followed by the cancels that it calls for."""
        notices, self.risk.notices = self.risk.notices, []
        for notice in notices:
            self.ledger.reports.emit(notice)
            if notice.state is RiskState.TRIPPED and notice.action is RiskAction.CANCEL:
                kind = CancelDayOrders if notice.measure else CancelEverything
                self.sweeps.start([kind(self.ledger, self.listing, c.Kill(notice.mpid))])

    def _end_events(self, stops: Callable[[Series], bool]) -> None:
        for event in complex_timed.running(self.ledger):
            if any(stops(series) for series, _ in event.strategy.legs):
                event.end(codes.TRADING_STOPPED.under(event.rule))
        states.end_events(self.ledger, stops)

    def _forget(self, mpids: list[str]) -> None:
        forgotten = self.ledger.order_index.forget_cl_ord_ids(mpids)
        self._scrap.jobs.extend(map(emptying, filter(None, forgotten)))

    def _can_watch(self, mpid: str) -> bool:
        if mpid in self.risk.watches or len(self.risk.watches) < _MOST_WATCHES:
            return True
        self._refuse(codes.OVER_LIMIT("MPIDs with risk limits", _MOST_WATCHES))
        return False

    def _classes(self, symbol: str) -> list[OptionClass]:
        """All of them for no symbol. An unknown one is refused."""
        if not symbol:
            return list(self.listing.classes.values())
        if symbol not in self.listing.classes:
            self._refuse(codes.UNKNOWN_CLASS(symbol))
            return []
        return [self.listing.classes[symbol]]

    def _bad_settings(self, command: c.Configure | c.ListClass) -> Reason | None:
        new, classes = command.settings, self.listing.classes
        known = classes.get(new.symbol)
        if found := problems(new):
            return codes.BAD_SETTING(*found[0])
        if known is None and len(classes) >= _MOST_CLASSES:
            return codes.OVER_LIMIT("classes", _MOST_CLASSES)
        if known and structural_changes(known.settings, new) and self._is_in_use(known):
            return codes.CLASS_IN_USE(new.symbol)
        return None

    def _is_in_use(self, option_class: OptionClass) -> bool:
        listing, symbol = self.listing, option_class.settings.symbol
        return (
            bool(option_class.order_ids)
            or any(listing.numbered[number].away.quotes for number in option_class.series_numbers)
            or any(
                quotes and symbol_of(name) == symbol and name not in listing.series
                for name, quotes in listing.chain.items()
            )
        )
