"""Playing a scenario straight on an engine of its own."""

import sys
from collections import defaultdict
from collections.abc import Iterable
from typing import Any, Final

from rule515.engine import views
from rule515.engine.exchange import Exchange
from rule515.engine.model.commands import (
    Amend,
    Command,
    Configure,
    Disconnected,
    ForceCancel,
    ReleaseHeld,
    Reset,
    Tick,
)
from rule515.engine.model.events import Event, EventStarted
from rule515.engine.model.settings import BUILT_IN_CLASSES, ClassSettings
from rule515.gateway.fix.session.faults import Faults
from rule515.gateway.tools.scenarios import from_events
from rule515.gateway.tools.scenarios.blotter import Blotter, StageError
from rule515.gateway.tools.scenarios.script import (
    CLIENT_SESSION,
    Action,
    Ask,
    Fault,
    Outcome,
    Send,
    Set,
    Step,
    TopIs,
    is_strategy,
    venue,
)

START_NS: Final = 1_894_026_600_000_000_000  # 2030-01-07, 09:30 in New York


class EngineStage:
    def __init__(self, classes: Iterable[ClassSettings] = BUILT_IN_CLASSES) -> None:
        self.blotter = Blotter()
        self.events: list[Event] = []  # of the latest step
        self._exchange = Exchange(classes)
        self._now_ns = START_NS
        self._faults: dict[str, Faults] = defaultdict(Faults)
        self._cancel_on_disconnect: set[str] = set()

    @property
    def exchange(self) -> Exchange:
        return self._exchange

    def perform(self, step: Step) -> list[Outcome]:
        self.events = self._run(Tick(), step.delay_ns)
        for command in self._commands(step.action) if step.action else ():
            self.events = self.events + self._run(command, 0)
        return from_events.outcomes(self.events, self.blotter)

    def await_public(self) -> list[Outcome]:
        return []

    def top(self, which: str, series: str) -> TopIs:
        top = self._view(series).top
        firmness = (top.bid_firm, top.ask_firm) if which == "mbbo" else ()
        return TopIs(which, series, getattr(top, which), *firmness)

    def event(self, series: str) -> str:
        event = self._auction(series) if is_strategy(series) else self._view(series).event
        return event.kind if event else "none"

    def state(self, series: str) -> str:
        return self._view(series).top.state

    def prices(self, order_id: int) -> tuple[int | None, int]:
        order = views.order_view(self.exchange, order_id)
        return (order.book_price, order.display_price or 0) if order else (None, 0)

    def _run(self, command: Command, delay_ns: int) -> list[Event]:
        self._now_ns += delay_ns
        return self._exchange.apply(command, self._now_ns)

    def _view(self, series: str) -> views.SeriesView:
        view = views.series_view(self.exchange, series)
        if view is None:
            raise StageError(f"{series} is not a series of a known class")
        return view

    def _running_event(self, series: str) -> int | None:
        view = views.series_view(self.exchange, series)
        event = view.event if view else self._auction(series)
        return event.event_id if event else None

    def _auction(self, place: str) -> EventStarted | None:
        events = (each.event for each in views.strategies(self.exchange, None, sys.maxsize))
        return next((e for e in events if e and venue(e.series, e.legs) == place), None)

    def _commands(self, action: Action) -> list[Command]:
        match action:
            case Send():
                return self._with_faults(self.blotter.send(action, self._running_event))
            case Set(symbol, changes):
                known = views.class_view(self.exchange, symbol)
                values: dict[str, Any] = changes
                base = known.settings if known else ClassSettings(symbol)
                return [Configure(base._replace(**values))]
            case Fault():
                return self._fault(action)
            case Ask("logon", flags):
                asks = "cancel-on-disconnect" in flags
                self._cancel_on_disconnect = {CLIENT_SESSION} if asks else set()
            case Ask("logout"):
                return self._fault(Fault("disconnect", CLIENT_SESSION, {}))
        return []

    def _fault(self, fault: Fault) -> list[Command]:
        if fault.kind == "cancel":
            return [ForceCancel(self.blotter.order_id(fault.name))]
        if fault.kind in ("bust", "correct"):
            price = fault.options.get("price")
            return [
                Amend(
                    fill.order_id,
                    fill.exec_id,
                    fill.trade_id,
                    fill.last_size,
                    fill.last_price,
                    price,
                )
                for fill in self.blotter.trade(fault.name, fault.options.get("fill"))
            ]
        if fault.kind == "release":
            return [ReleaseHeld(fault.session)]
        if fault.kind == "disconnect":
            return [Disconnected(fault.session, fault.session in self._cancel_on_disconnect)]
        # Of the rest only `hold` and `reject` matter here: the engine has no line to disturb.
        self._faults[fault.session].armed[fault.kind] += fault.options.get("count", 1)
        return []

    def _with_faults(self, command: Command) -> list[Command]:
        if isinstance(command, Reset):
            self._faults.clear()
        session = getattr(getattr(command, "agency", command), "session", "")
        return self._faults[session].inbound(command)
