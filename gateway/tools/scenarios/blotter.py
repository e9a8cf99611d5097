"""Ties the exchange's reports, from the engine or from FIX, to the names in the file."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Final, NamedTuple

from rule515.engine.model.commands import (
    Cancel,
    Command,
    NewCross,
    NewOrder,
    Quote,
    Replace,
    StatusRequest,
)
from rule515.engine.model.vocabulary import ReportKind, Side, Status
from rule515.gateway.tools.scenarios.script import OrderIs, Outcome, Send, venue

_KINDS: Final = {
    ReportKind.NEW: "ack",
    ReportKind.FILL: "fill",
    ReportKind.DONE_FOR_DAY: "expiry",
    ReportKind.CANCELLED: "cancel",
    ReportKind.REPLACED: "replace",
    ReportKind.PENDING_CANCEL: "pending-cancel",
    ReportKind.PENDING_REPLACE: "pending-replace",
    ReportKind.REJECTED: "reject",
    ReportKind.STATUS: "status",
    ReportKind.BUSTED: "bust",
    ReportKind.CORRECTED: "correction",
}


class StageError(Exception):
    """A step could not be carried out. The scenario fails there."""


class Execution(NamedTuple):
    """What an execution report says, whichever way it came."""

    kind: ReportKind
    order_id: int
    exec_id: int
    mpid: str
    cl_ord_id: str
    status: Status
    size: int
    filled: int
    leaves: int
    average: Fraction
    text: str
    trade_id: int = 0
    last_size: int = 0
    last_price: int = 0
    away_market: str = ""
    leg: tuple[str, Side] | None = None


class Rejection(NamedTuple):
    """A no that is not an execution report. It has the kind of the outcome that it becomes."""

    kind: str
    request_id: str
    text: str


Message = Execution | Rejection


def _code(text: str) -> str:
    code, colon, _ = text.partition(":")
    return code if colon and code.isupper() and " " not in code else ""


class Blotter:
    def __init__(self) -> None:
        self.cl_ord_ids: dict[str, str] = {}  # each order's latest accepted one
        self.latest: dict[str, Execution] = {}
        self.fills: dict[str, list[Execution]] = defaultdict(list)
        self.names: dict[int, str] = {}
        self.unanswered: list[tuple[str, str]] = []  # the ClOrdID and name of orders just sent
        self._first_ids: dict[str, str] = {}
        self._quoters: set[str] = set()
        self._requests: dict[str, str] = {}
        self._subject = ""
        self._event_id = 1

    def resolve(self, action: Send, running_event: Callable[[str], int | None]) -> Command:
        """The action's command as it would go out now."""
        command = action.command
        if not action.live:
            return command
        if isinstance(command, NewOrder):
            self._event_id = running_event(venue(command.series, command.legs)) or self._event_id
            return command._replace(event_id=self._event_id)
        if isinstance(command, Cancel | Replace):
            return command._replace(orig_cl_ord_id=self.cl_ord_id(action.names[0]))
        assert isinstance(command, StatusRequest)
        return command._replace(cl_ord_id=self.cl_ord_id(action.names[0]))

    def send(self, action: Send, running_event: Callable[[str], int | None]) -> Command:
        """Resolve the command, and put its answers under the action's names."""
        command = self.resolve(action, running_event)
        self._subject = action.names[0] if action.names else ""
        self.unanswered = []
        match command:
            case NewOrder():
                self.unanswered = [(command.cl_ord_id, self._subject)]
            case NewCross(agency=agency, contra=contra):
                ids = agency.cl_ord_id, contra.cl_ord_id
                self.unanswered = list(zip(ids, action.names, strict=True))
            case Cancel() | Replace():
                self._requests[command.cl_ord_id] = self._subject
            case Quote():
                self._quoters.add(command.market_maker)
        for cl_ord_id, name in self.unanswered:
            self.cl_ord_ids[name] = self._first_ids[name] = cl_ord_id
        return command

    def first_id(self, name: str) -> str:
        return self._first_ids.get(name, name)

    def cl_ord_id(self, name: str) -> str:
        return self.cl_ord_ids.get(name, name)

    def order_id(self, name: str) -> int:
        if name not in self.latest:
            raise StageError(f"the exchange does not know {name}")
        return self.latest[name].order_id

    def trade(self, name: str, number: int | None) -> list[Execution]:
        """An order's fill, counted from 1 or else its last, and then the other party's."""
        fills = self.fills[name]
        number = len(fills) if number is None else number
        if not 1 <= number <= len(fills):
            raise StageError(f"{name} has had {len(fills)} fills, so there is no such fill")
        own = fills[number - 1]
        everyone = (fill for fills in self.fills.values() for fill in fills)
        return [own, *(f for f in everyone if f.trade_id == own.trade_id and f is not own)]

    def order(self, name: str) -> OrderIs:
        report = self.latest.get(name)
        if report is None:
            return OrderIs(name, None)
        return OrderIs(name, report.status, report.filled, report.leaves, report.average)

    def outcomes(self, messages: Iterable[Message]) -> list[Outcome]:
        """Reports about other people's orders are left out."""
        named = [(self._name(message), message) for message in messages]
        parties = defaultdict(list)
        for name, message in named:
            if isinstance(message, Execution) and message.kind is ReportKind.FILL and name:
                parties[message.trade_id, message.leg is None].append((name, message))
        outcomes = []
        for name, message in named:
            if isinstance(message, Rejection):
                kind, _, text = message
                outcomes.append(Outcome(kind, name, code=_code(text), text=text))
            elif name:
                in_trade = parties[message.trade_id, True]
                other = next((p for p in in_trade if p[1].order_id != message.order_id), None)
                outcomes.append(self._record(name, message, other))
        return outcomes

    def _name(self, message: Message) -> str:
        if isinstance(message, Rejection):
            if message.kind == "refusal":
                return ""
            return self._requests.get(message.request_id, self._subject)
        if message.order_id in self.names:
            return self.names[message.order_id]
        if message.kind is ReportKind.STATUS:
            return self._subject
        if message.kind not in (ReportKind.NEW, ReportKind.REJECTED):
            return message.mpid if message.mpid in self._quoters else ""
        for entry in self.unanswered:
            if entry[0] == message.cl_ord_id:
                self.unanswered.remove(entry)
                if message.order_id:
                    self.names[message.order_id] = entry[1]
                return entry[1]
        return ""

    def _record(self, name: str, report: Execution, other: tuple[str, Execution] | None) -> Outcome:
        kind = _KINDS[report.kind]
        if report.leg:
            series, side = report.leg
            return Outcome("leg", name, report.last_size, report.last_price, side, series)
        self.latest[name] = report
        if kind in ("fill", "bust", "correction"):
            traded = Outcome(kind, name, report.last_size, report.last_price)
            if kind != "fill":
                same = (f.trade_id == report.trade_id for f in self.fills[name])
                self.fills[name] = [
                    report if s else f for s, f in zip(same, self.fills[name], strict=True)
                ]
                return traded
            self.fills[name].append(report)
            if other:
                return traded._replace(other=other[0], other_price=other[1].last_price)
            return traded._replace(away=report.away_market)
        if kind == "replace":
            self.cl_ord_ids[name] = report.cl_ord_id
        size = report.size - report.filled if kind in ("cancel", "expiry") else None
        return Outcome(kind, name, size, code=_code(report.text), text=report.text)
