"""A scenario once it has been read: steps, each an action and what must follow from it."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Final, NamedTuple

from rule515.engine.model.commands import Command, Leg, Market
from rule515.engine.model.vocabulary import Side, Status

DEFAULT_SERIES: Final = "XYZ300621C00050000"
DEFAULT_SESSION: Final = "SCENARIO"
CLIENT_SESSION: Final = "CLIENT"

# Outcomes that fail a step unless it expects them.
MUST_EXPECT: Final = frozenset(
    {"fill", "cancel", "expiry", "reject", "cancel-reject", "bust", "correction", "refusal"}
)
# Outcomes that everyone sees on the feed.
PUBLIC: Final = frozenset({"trade", "broadcast"})
# What a broadcast says beside its side, size and price.
FIGURES: Final = ("duration_ms", "matched", "routable", "imbalance", "must_fill")


def venue(series: str, legs: tuple[Leg, ...]) -> str:
    """Where a timed event runs: the series, or one name for a strategy however it is written."""
    if not legs:
        return series
    sign = min(legs).side
    return " ".join(f"{sign * leg.side * leg.ratio:+d} {leg.series}" for leg in sorted(legs))


def is_strategy(place: str) -> bool:
    return place.startswith("+")


class Send(NamedTuple):
    """An engine command, and the file's names for the orders or the quote in it."""

    command: Command
    names: tuple[str, ...] = ()
    live: bool = False  # its OrigClOrdID or event id is whichever is current when it is sent
    by_client: bool = False


class Set(NamedTuple):
    symbol: str
    changes: dict[str, object]


class Fault(NamedTuple):
    kind: str
    session: str
    options: dict[str, int]
    name: str = ""


class Ask(NamedTuple):
    """Something that only a real client can do, such as log on or answer a TestRequest."""

    kind: str
    flags: tuple[str, ...] = ()


Action = Send | Set | Fault | Ask


class Outcome(NamedTuple):
    """Something that happened. In an expectation, an empty field matches anything."""

    kind: str
    name: str = ""
    size: int | None = None
    price: int | None = None
    side: Side | None = None
    series: str = ""  # for a broadcast, its venue
    other: str = ""  # the counterparty
    away: str = ""  # the market that filled it
    code: str = ""  # a reason code, a trade's condition, a broadcast's kind or a risk state
    figures: tuple[tuple[str, int], ...] = ()  # a broadcast's further numbers
    text: str = ""  # shown with what happened, never compared
    other_price: int | None = None  # its sign differs if the counterparty wrote the legs reversed

    @property
    def other_half(self) -> "Outcome":
        """The counterparty's fill."""
        return self._replace(
            name=self.other, other=self.name, price=self.other_price, other_price=self.price
        )


def each_trade_once(outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
    """Leave out a fill whose counterparty's has already named it."""
    halves: list[Outcome] = []
    for outcome in outcomes:
        if outcome in halves:
            halves.remove(outcome)
            continue
        if outcome.other:
            halves.append(outcome.other_half)
        yield outcome


class TopIs(NamedTuple):
    which: str  # mbbo, abbo or nbbo
    series: str
    market: Market
    bid_firm: bool = True
    ask_firm: bool = True


class EventIs(NamedTuple):
    series: str  # its venue
    kind: str  # "none" when no timed event runs


class StateIs(NamedTuple):
    series: str
    state: str


class OrderIs(NamedTuple):
    name: str
    status: Status | None  # None: it has had no report
    filled: int | None = None
    leaves: int | None = None
    average: Fraction | None = None


class Resting(NamedTuple):
    name: str
    size: int
    book_price: int | None  # None: not on the book
    display_price: int = 0  # 0: not displayed


Expectation = Outcome | TopIs | EventIs | StateIs | OrderIs | Resting


class Check(NamedTuple):
    line: int
    expectation: Expectation


class Step(NamedTuple):
    """Let `delay_ns` pass, then act. A `wait` has no action."""

    line: int
    text: str
    delay_ns: int
    action: Action | None
    checks: list[Check]


class Scenario(NamedTuple):
    path: str
    title: str
    source: str
    steps: list[Step]
    exemptions: dict[str, str]  # for each variant that it does not hold in, why not
    variant: str = ""
    series: str = DEFAULT_SERIES  # the one that it ends in

    @property
    def client_orders(self) -> list[str]:
        sends = (step.action for step in self.steps if isinstance(step.action, Send))
        return list(dict.fromkeys(name for send in sends if send.by_client for name in send.names))
