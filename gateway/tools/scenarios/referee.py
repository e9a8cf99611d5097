"""Plays the steps on a stage, and holds what each expected against what happened."""

from collections.abc import Collection, Iterator
from fractions import Fraction
from typing import Final, NamedTuple, Protocol

from rule515.gateway.common.errors import printable
from rule515.gateway.tools.scenarios import wording
from rule515.gateway.tools.scenarios.blotter import Blotter, StageError
from rule515.gateway.tools.scenarios.script import (
    MUST_EXPECT,
    PUBLIC,
    EventIs,
    Expectation,
    OrderIs,
    Outcome,
    Resting,
    Scenario,
    StateIs,
    Step,
    TopIs,
    each_trade_once,
)

_AVERAGE_TOLERANCE: Final = Fraction(1, 100)  # of a cent: an average need not terminate


class Stage(Protocol):
    """Where a scenario is played."""

    blotter: Blotter

    def perform(self, step: Step) -> list[Outcome]: ...

    def await_public(self) -> list[Outcome]:
        """More of this step's trades and broadcasts. Empty once no more can be hoped for."""

    def top(self, which: str, series: str) -> TopIs: ...

    def event(self, series: str) -> str: ...

    def state(self, series: str) -> str: ...

    def prices(self, order_id: int) -> tuple[int | None, int]:
        """The book price, None when it is not resting, and the display price."""


class Mismatch(NamedTuple):
    path: str
    line: int
    expected: str
    actual: tuple[str, ...]

    def __str__(self) -> str:
        lines = [f"{self.path}:{self.line}:", f"  expected  {self.expected}"]
        labels = ["actual", *[""] * (len(self.actual) - 1)]
        lines += [f"  {label:8}  {text}" for label, text in zip(labels, self.actual, strict=True)]
        return "\n".join(map(printable, lines))


class Played(NamedTuple):
    step: Step
    outcomes: list[Outcome]
    mismatches: list[Mismatch]


def play(scenario: Scenario, stage: Stage, only: Collection[str] | None = None) -> Iterator[Played]:
    """Yields after each step. It stops after the first that fails, as the rest build on it.

    With `only`, what happens to orders of other names need not be expected.
    """
    for step in scenario.steps:
        outcomes: list[Outcome] = []
        try:
            outcomes = stage.perform(step)
            found = list(_judge(step, stage, list(outcomes), only, scenario.series))
        except StageError as error:
            found = [(step.line, step.text, (str(error),))]
        yield Played(step, outcomes, [Mismatch(scenario.path, *parts) for parts in found])
        if found:
            return


def mismatches(
    scenario: Scenario, stage: Stage, only: Collection[str] | None = None
) -> list[Mismatch]:
    return [mismatch for played in play(scenario, stage, only) for mismatch in played.mismatches]


def _judge(
    step: Step, stage: Stage, unclaimed: list[Outcome], only: Collection[str] | None, series: str
) -> Iterator[tuple[int, str, tuple[str, ...]]]:
    missed = []
    for line, expected in step.checks:
        if isinstance(expected, Outcome):
            if not _claim(expected, unclaimed, stage):
                missed.append((line, expected))
        elif (actual := _observe(expected, stage)) != expected:
            yield line, wording.expectation(expected), (wording.expectation(actual),)
    explained: list[Outcome] = []
    for line, expected in missed:
        near = [outcome for outcome in unclaimed if _is_near(expected, outcome)]
        explained += near
        actual_lines = _told(near) or (_absent(expected, stage, series),)
        yield line, wording.expectation(expected), actual_lines
    surprises = [o for o in unclaimed if o.kind in MUST_EXPECT and o not in explained]
    surprises = [o for o in surprises if only is None or o.name in ("", *only)]
    if told := _told([o for o in surprises if o.other_half not in explained]):
        yield step.line, "no other fill, cancel or reject", told


def _absent(expected: Outcome, stage: Stage, series: str) -> str:
    """The usual cause is a timer that the file has not waited for."""
    try:
        event = stage.event(expected.series or series)
    except StageError:
        event = "none"
    if event == "none" or expected.kind == "broadcast":
        return f"no such {expected.kind}"
    return f"no such {expected.kind}; the {event} timer is still running, so is a `wait` missing?"


def _claim(expected: Outcome, unclaimed: list[Outcome], stage: Stage) -> bool:
    """Take what meets the expectation out of `unclaimed`. `with` claims both parties' fills."""
    while not (taken := _find(expected, unclaimed)):
        more = stage.await_public() if expected.kind in PUBLIC else []
        if not more:
            return False
        unclaimed += more
    for outcome in taken:
        unclaimed.remove(outcome)
    for half in (fill.other_half for fill in taken if expected.other):
        if half in unclaimed:
            unclaimed.remove(half)
        else:
            unclaimed += taken
            return False
    return True


def _find(expected: Outcome, unclaimed: list[Outcome]) -> list[Outcome]:
    for outcome in unclaimed:
        if _meets(expected, outcome):
            return [outcome]
    # No rule says into how many reports the contracts at one price are cut.
    parts = [outcome for outcome in unclaimed if _meets(expected._replace(size=None), outcome)]
    whole = expected.kind in ("fill", "leg") and sum(p.size or 0 for p in parts) == expected.size
    return parts if whole else []


def _meets(expected: Outcome, actual: Outcome) -> bool:
    wanted = expected._replace(figures=actual.figures, text="")
    return (
        all(want in (None, "", have) for want, have in zip(wanted, actual, strict=True))
        and expected.away == actual.away
        and set(expected.figures) <= set(actual.figures)
    )


def _is_near(expected: Outcome, actual: Outcome) -> bool:
    if actual.name != expected.name:
        return False
    return actual.kind == expected.kind or actual.kind in MUST_EXPECT


def _told(outcomes: list[Outcome]) -> tuple[str, ...]:
    """Each trade once, as the line that would expect it, with the exchange's own words."""
    lines = []
    for outcome in each_trade_once(outcomes):
        words = outcome.text.removeprefix(f"{outcome.code}: ")
        lines.append(wording.join(wording.expectation(outcome), words and f" # {words}"))
    return tuple(lines)


def _observe(expected: TopIs | EventIs | StateIs | OrderIs | Resting, stage: Stage) -> Expectation:
    """What is so, in the expectation's shape."""
    match expected:
        case TopIs(which, series):
            return stage.top(which, series)
        case EventIs(series):
            return EventIs(series, stage.event(series))
        case StateIs(series):
            return StateIs(series, stage.state(series))
        case Resting(name):
            book_price, display_price = stage.prices(stage.blotter.order_id(name))
            return Resting(name, stage.blotter.latest[name].leaves, book_price, display_price)
        case OrderIs(name, status, filled, leaves, average):
            actual = stage.blotter.order(name)
            agrees = (
                status is actual.status
                and filled in (None, actual.filled)
                and leaves in (None, actual.leaves)
                and (average is None or abs(average - (actual.average or 0)) < _AVERAGE_TOLERANCE)
            )
            return expected if agrees else actual
