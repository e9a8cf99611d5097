"""Playing a scenario straight on an engine of its own."""

from collections import Counter
from collections.abc import Iterable
from typing import Any, Final, NamedTuple

from engine.exchange import Exchange

from engine import codes, views
from engine.commands import (
    Amend,
    Cancel,
    Command,
    Configure,
    ForceCancel,
    Invalid,
    NewOrder,
    ReleaseHeld,
    Replace,
    Reset,
    Tick,
)
from engine.events import Event
from engine.settings import BUILT_IN_CLASSES, ClassSettings
from gateway.scenarios import from_events
from gateway.scenarios.ledger import Ledger, StageError
from gateway.scenarios.script import Action, Fault, Outcome, Send, Set, Step, TopIs

START_NS: Final = 1_894_026_600_000_000_000  # 2030-01-07, 09:30 in New York


class Applied(NamedTuple):
    time_ns: int
    command: Command
    events: list[Event]


class EngineStage:
    def __init__(self, classes: Iterable[ClassSettings] = BUILT_IN_CLASSES) -> None:
        self.exchange = Exchange(classes)
        self.ledger = Ledger()
        self.applied: list[Applied] = []  # by the latest step
        self._now_ns = START_NS
        self._armed: Counter[tuple[str, str]] = Counter()  # by kind of fault and session

    def perform(self, step: Step) -> list[Outcome]:
        self.applied = []
        self._now_ns += step.delay_ns
        if step.delay_ns or step.action is None:
            self._apply(Tick())
        if step.action is not None:
            self._apply(self._command(step.action))
        events = (event for applied in self.applied for event in applied.events)
        return from_events.outcomes(events, self.ledger)

    def await_public(self) -> list[Outcome]:
        return []

    def top(self, which: str, series: str) -> TopIs:
        top = self._view(series).top
        firmness = (top.bid_firm, top.ask_firm) if which == "mbbo" else ()
        return TopIs(which, series, getattr(top, which), *firmness)

    def event(self, series: str) -> str:
        event = self._view(series).event
        return event.kind if event else "none"

    def state(self, series: str) -> str:
        return self._view(series).top.state

    def prices(self, order_id: int) -> tuple[int | None, int]:
        order = views.order_view(self.exchange, order_id)
        return (order.book_price, order.display_price or 0) if order else (None, 0)

    def _apply(self, command: Command) -> None:
        events = self.exchange.apply(command, self._now_ns)
        self.applied.append(Applied(self._now_ns, command, events))

    def _view(self, series: str) -> views.SeriesView:
        view = views.series_view(self.exchange, series)
        if view is None:
            raise StageError(f"{series} is not a series of a known class")
        return view

    def _running_event(self, series: str) -> int | None:
        view = views.series_view(self.exchange, series)
        return view.event.event_id if view and view.event else None

    def _command(self, action: Action) -> Command:
        match action:
            case Send():
                return self._with_faults(self.ledger.send(action, self._running_event))
            case Set(symbol, changes):
                known = self.exchange.classes.get(symbol)
                values: dict[str, Any] = changes
                base = known.settings if known else ClassSettings(symbol)
                return Configure(base._replace(**values))
            case Fault():
                return self._fault(action)

    def _fault(self, fault: Fault) -> Command:
        if fault.kind == "cancel":
            return ForceCancel(self.ledger.order_id(fault.name))
        if fault.kind in ("bust", "correct"):
            fill = self.ledger.fill(fault.name, fault.options.get("fill"))
            old = fill.order_id, fill.exec_id, fill.trade_id, fill.last_size, fill.last_price
            return Amend(*old, fault.options.get("price"))
        if fault.kind == "release":
            return ReleaseHeld(fault.session)
        # Of the rest only `hold` and `reject` matter here: the engine has no line to disturb.
        self._armed[fault.kind, fault.session] += fault.options.get("count", 1)
        return Tick()

    def _with_faults(self, command: Command) -> Command:
        if isinstance(command, Cancel | Replace) and self._fires("hold", command.session):
            return command._replace(hold=True)
        if isinstance(command, NewOrder) and self._fires("reject", command.session):
            return Invalid(command, codes.FORCED_REJECT())
        if isinstance(command, Reset):
            self._armed.clear()
        return command

    def _fires(self, kind: str, session: str) -> bool:
        armed = self._armed[kind, session] > 0
        self._armed[kind, session] -= armed
        return armed
