"""A case that is being written. Each step is played on an engine, which says what to expect.

A draft takes only steps that any correct client can follow, and whose outcome FIX leaves in no
doubt. So whatever is left out of a case, what remains is still a fair one.
"""

from collections.abc import Iterable
from typing import Final

from rule515.engine.model import commands as c
from rule515.engine.model.vocabulary import ReportKind, Status
from rule515.gateway.common.errors import UsageError
from rule515.gateway.tools.certify.plan import Case
from rule515.gateway.tools.scenarios import wording
from rule515.gateway.tools.scenarios.blotter import StageError
from rule515.gateway.tools.scenarios.engine_stage import EngineStage
from rule515.gateway.tools.scenarios.reading.lines import parse
from rule515.gateway.tools.scenarios.script import (
    DEFAULT_SERIES,
    MUST_EXPECT,
    Action,
    Ask,
    Fault,
    Outcome,
    Send,
)

LOG_ON: Final = "client logon"
_PENDING: Final = (Status.PENDING_CANCEL, Status.PENDING_REPLACE)


class Draft:
    def __init__(self, steps: Iterable[str] = ()) -> None:
        """Steps that no longer fit are left out."""
        self._start()
        for step in steps:
            self.add(step)

    def add(self, line: str) -> bool:
        """False, and nothing changes, if the step does not fit here."""
        try:
            played = parse("\n".join(["wait 0ms", *self.steps, line])).steps[-1]
        except UsageError:  # it names an order that is not there
            return False
        if played.line != len(self.steps) + 2:  # it only declares something
            self.steps.append(line)
            self._expected.append([])
            return True
        if not self._is_fair(played.action):
            return False
        try:
            outcomes = self.stage.perform(played)
        except StageError:
            return False
        if any(outcome.kind == "refusal" for outcome in outcomes):
            steps = self.steps
            self._start()
            for step in steps:
                self.add(step)
            return False
        self._record(line, played.action, outcomes)
        return True

    def case(self, name: str, title: str) -> Case:
        lines = [f"title {title}"]
        if any(step.startswith("strategy") for step in self.steps):
            lines.append(f"series {DEFAULT_SERIES}")  # by the name that the strategy has for it
        for step, expected in zip(self.steps, self._expected, strict=True):
            lines += [step, *(f"  expect {each}" for each in expected)]
        if not self.is_connected:
            lines.append(LOG_ON)
        return Case(name, frozenset(), name, 1, "\n".join(lines) + "\n")

    def working(self) -> list[str]:
        """The client's orders that are open."""
        latest = self.stage.blotter.latest
        return [name for name in self.orders if name in latest and latest[name].leaves]

    def is_pending(self, name: str) -> bool:
        return self.stage.blotter.latest[name].status in _PENDING

    def _start(self) -> None:
        self.steps: list[str] = []
        self.stage = EngineStage()
        self.orders: dict[str, c.NewOrder] = {}  # the client's, with their latest prices
        self.is_connected = True
        self._expected: list[list[str]] = []

    def _is_fair(self, action: Action | None) -> bool:
        match action:
            case Ask():
                return not self.is_connected
            case Fault("disconnect"):
                return self.is_connected
            case Fault("cancel", name=name):
                return name in self.working()
            case Fault("bust" | "correct", name=name):
                return self._may_amend(name, action.options.get("fill", 0))
            case Send(c.SetRisk() | c.Kill() | c.ResetRisk()):
                return bool(self.orders)  # until then the client's MPID is not known
            case Send(by_client=True):
                return self.is_connected and self._may_send(action)
        return True

    def _may_send(self, action: Send) -> bool:
        command, blotter = action.command, self.stage.blotter
        if isinstance(command, c.MassCancel):
            return bool(self.working()) and not any(map(self.is_pending, self.working()))
        if isinstance(command, c.Cancel | c.Replace | c.StatusRequest):
            name = action.names[0]
            if name not in self.working() or self.is_pending(name):
                return False
            if isinstance(command, c.Replace):
                # Clients differ on whether the size of a replace counts busted contracts.
                was_busted = any(fill.kind is ReportKind.BUSTED for fill in blotter.fills[name])
                return command.size > blotter.latest[name].filled and not was_busted
        return True

    def _may_amend(self, name: str, number: int) -> bool:
        fills = self.stage.blotter.fills[name]
        if not 1 <= number <= len(fills) or self.orders[name].legs or self.is_pending(name):
            return False
        return fills[number - 1].kind is not ReportKind.BUSTED

    def _record(self, line: str, action: Action | None, outcomes: list[Outcome]) -> None:
        match action:
            case Send(c.NewOrder() as order, (name,), by_client=True):
                self.orders[name] = order
            case Send(c.NewCross() as cross, names, by_client=True):
                self.orders |= zip(names, (cross.agency, cross.contra), strict=True)
            case Send(c.Replace(price=price), (name,), by_client=True):
                self.orders[name] = self.orders[name]._replace(price=price)
            case Ask() | Fault("disconnect"):
                self.is_connected = isinstance(action, Ask)
        own = (o for o in outcomes if o.kind in MUST_EXPECT and o.name in self.orders)
        self.steps.append(line)
        self._expected.append([wording.expectation(each._replace(other="")) for each in own])
