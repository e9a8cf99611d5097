"""Timed engine commands, and what came of them, as the text of a scenario file."""

from collections.abc import Iterable, Sequence

from rule515.engine.exchange import Exchange
from rule515.engine.model import commands as c
from rule515.engine.model.commands import Command
from rule515.engine.model.events import (
    Event,
    EventEnded,
    EventStarted,
    Refused,
    Report,
    Top,
    WasReset,
)
from rule515.engine.model.prices import dollars
from rule515.engine.model.reasons import CODES
from rule515.engine.model.settings import BUILT_IN_CLASSES, ClassSettings
from rule515.engine.model.vocabulary import ReportKind
from rule515.gateway.common.errors import printable
from rule515.gateway.tools.scenarios import from_events, spelling, wording
from rule515.gateway.tools.scenarios.blotter import Blotter
from rule515.gateway.tools.scenarios.script import (
    DEFAULT_SERIES,
    MUST_EXPECT,
    Outcome,
    Send,
    TopIs,
    each_trade_once,
    venue,
)
from rule515.gateway.tools.scenarios.wording import join, name, option

Timed = tuple[int, Command] | tuple[int, Command, Sequence[Event]]


def write(
    steps: Iterable[Timed],
    title: str = "",
    classes: Iterable[ClassSettings] = BUILT_IN_CLASSES,
) -> str:
    """Each step is (time_ns, command) or (time_ns, command, events), from a new exchange on.

    Commands with no events are run on an engine to learn them. The text expects
    every fill, cancel, reject, broadcast and change of the MBBO that there was.
    """
    classes, steps = tuple(classes), list(steps)
    exchange = Exchange(classes)
    writer = _Writer([step[1] for step in steps], classes)
    for time_ns, command, *given in steps:
        writer.add(time_ns, command, given[0] if given else exchange.apply(command, time_ns))
    heading = [f"title {printable(title)}", ""] if title.strip() else []
    return "\n".join([*heading, *(writer.lines or ["wait 0ms"]), ""])


class _Writer:
    def __init__(self, commands: list[Command], classes: Sequence[ClassSettings]) -> None:
        self.lines: list[str] = []
        self.blotter = Blotter()
        self.classes = classes
        self.taken = {x.market_maker for x in commands if isinstance(x, c.Quote | c.CancelQuotes)}
        self.terms: dict[str, c.NewOrder] = {}
        self.holders: dict[tuple[str, str], str] = {}  # who first used an MPID's ClOrdID
        self.strategies: dict[tuple[c.Leg, ...], str] = {}
        self.running: dict[str, int] = {}
        self.clock_ns: int | None = None
        self.amended: tuple[int, int | None] = (0, None)
        self.settings: dict[str, ClassSettings] = {}
        self.series: str = next(
            filter(None, (getattr(x, "series", "") for x in commands)), DEFAULT_SERIES
        )
        if self.series != DEFAULT_SERIES:
            self.lines.append(f"series {wording.series(self.series)}")
        self._set_classes()

    def add(self, time_ns: int, command: Command, events: Sequence[Event]) -> None:
        if isinstance(command, c.Tick) and not events:
            return
        delay_ns = 0 if self.clock_ns is None else max(time_ns - self.clock_ns, 0)
        self.clock_ns = max(time_ns, self.clock_ns or 0)
        # Timers fire before the command, and may change which event an AOC order finds.
        answers = (i for i, e in enumerate(events) if _is_first_report(e))
        answer = next(answers, len(events))
        self._follow(events[:answer])
        settings = dict(self.settings) if any(type(e) is Refused for e in events) else None
        action = self._action(command)
        self.settings = settings or self.settings  # what was refused has changed nothing
        self._follow(events[answer:])
        delay = wording.duration(delay_ns)
        after = f"after {delay} " if delay_ns else ""
        if action or delay_ns or not isinstance(command, c.Amend):
            self.lines.append(after + action if action else f"wait {delay}")
        outcomes = from_events.outcomes(events, self.blotter)
        if not action:  # such as a cancel of an order that never was, which no line can send
            outcomes = [outcome for outcome in outcomes if outcome.kind != "refusal"]
        self._expect(command, outcomes, events)
        if isinstance(command, c.Reset):
            self._set_classes()

    def _set_classes(self) -> None:
        self.settings = {settings.symbol: settings for settings in BUILT_IN_CLASSES}
        for settings in self.classes:
            if self.settings.get(settings.symbol) != settings:
                self.lines.append(self._action(c.Configure(settings)))

    def _follow(self, events: Sequence[Event]) -> None:
        for event in events:
            if isinstance(event, EventStarted):
                self.running[venue(event.series, event.legs)] = event.event_id
            elif isinstance(event, EventEnded):
                self.running.pop(venue(event.series, event.legs), None)
            elif isinstance(event, WasReset):
                self.running.clear()
                self.holders.clear()

    def _expect(self, command: Command, outcomes: list[Outcome], events: Sequence[Event]) -> None:
        expected: list[Outcome | TopIs] = []
        for outcome in each_trade_once(outcomes):
            if outcome.kind == "risk":
                expected.append(outcome)
            elif outcome.kind in MUST_EXPECT or outcome.kind == "broadcast":
                # An edge's reject is played as a forced one, which has a code of its own.
                forced = isinstance(command, c.Invalid) and outcome.kind == "reject"
                known = outcome.kind == "broadcast" or (outcome.code in CODES and not forced)
                expected.append(outcome._replace(code=outcome.code if known else "", figures=()))
        for top in {event.series: event for event in events if isinstance(event, Top)}.values():
            if not isinstance(command, c.Reset):
                expected.append(TopIs("mbbo", top.series, top.mbbo, top.bid_firm, top.ask_firm))
        self.lines += [f"  expect {wording.expectation(e, self.series)}" for e in expected]

    def _action(self, command: Command) -> str:
        """Empty for a command that only lets time pass."""
        match command:
            case c.Invalid(terms):
                self.lines.append(f"fault reject {spelling.session(terms.session)}".strip())
                return self._action(terms)
            case c.NewOrder():
                label = self._declare(command)
                self._sent(command, label)
                return f"order {self._order(label, command)}"
            case c.NewCross(agency=agency, contra=contra):
                first, second = self._declare(agency), self._declare(contra)
                self._sent(command, first, second)
                return spelling.cross(
                    command, self._order(first, agency), self._order(second, contra, agency)
                )
            case c.Cancel() | c.Replace() | c.StatusRequest():
                return self._request(command)
            case c.Quote() | c.CancelQuotes():
                self._sent(command, command.market_maker)
            case c.ListClass(settings) if settings.symbol in self.settings:
                return ""
            case c.Configure(settings) | c.ListClass(settings):
                before = self.settings.get(settings.symbol, ClassSettings(settings.symbol))
                self.settings[settings.symbol] = settings
                return spelling.configure(before, settings)
            case c.ForceCancel(order_id):
                label = self.blotter.names.get(order_id, "")
                return label and f"fault cancel {name(label)}"
            case c.Amend():
                return self._amend(command)
        return spelling.command(command, self.series)

    def _sent(self, command: Command, *names: str) -> None:
        self.blotter.send(Send(command, names), self.running.get)

    def _new_name(self, cl_ord_id: str) -> str:
        label = cl_ord_id
        if not label or label in self.taken:
            label = f"{cl_ord_id or 'order'}~{len(self.taken)}"
        self.taken.add(label)
        return label

    def _declare(self, terms: c.NewOrder) -> str:
        label = self._new_name(terms.cl_ord_id)
        self.terms[label] = terms
        self.holders.setdefault((terms.mpid, terms.cl_ord_id), label)
        if terms.legs and terms.legs not in self.strategies:
            self.strategies[terms.legs] = f"S{len(self.strategies) + 1}"
            self.lines.append(spelling.strategy(self.strategies[terms.legs], terms.legs))
        return label

    def _order(self, label: str, terms: c.NewOrder, agency: c.NewOrder | None = None) -> str:
        if terms.legs:
            where = f"in {self.strategies[terms.legs]}"
        else:
            implied = self.series if agency is None else "" if agency.legs else agency.series
            where = wording.in_series(terms.series, implied)
        running_event = self.running.get(venue(terms.series, terms.legs))
        return spelling.order(label, terms, where, running_event, agency)

    def _request(self, request: c.Cancel | c.Replace | c.StatusRequest) -> str:
        is_status = isinstance(request, c.StatusRequest)
        about = (
            request.cl_ord_id if isinstance(request, c.StatusRequest) else request.orig_cl_ord_id
        )
        label = self.holders.get((request.mpid, about), "")
        if label:
            terms, target = self.terms[label], name(label)
            self.holders.setdefault((request.mpid, request.cl_ord_id), label)
        else:
            label = self._new_name(about)
            terms, target = spelling.UNKNOWN._replace(series=self.series), f"unknown {name(label)}"
        stale = option("id" if is_status else "orig", about, self.blotter.cl_ord_id(label))
        self._sent(request, label)
        if not isinstance(request, c.StatusRequest) and request.hold:
            self.lines.append(f"fault hold {spelling.session(request.session)}".strip())
        return join(spelling.request(request, target, terms), stale)

    def _amend(self, amend: c.Amend) -> str:
        label = self.blotter.names.get(amend.order_id, "")
        exec_ids = [fill.exec_id for fill in self.blotter.fills[label]]
        if amend.exec_id not in exec_ids:
            return ""
        if (amend.trade_id, amend.new_price) == self.amended:  # one line does it for both parties
            return ""
        self.amended = amend.trade_id, amend.new_price
        fill = f"{name(label)} fill {exec_ids.index(amend.exec_id) + 1}"
        if amend.new_price is None:
            return f"fault bust {fill}"
        return f"fault correct {fill} to {dollars(amend.new_price)}"


def _is_first_report(event: Event) -> bool:
    return isinstance(event, Report) and event.kind in (ReportKind.NEW, ReportKind.REJECTED)
