"""Everything that can be asked of the exchange. Prices are cents; series are OCC names.

Journals store these by position: add a field only at the end, with a default.
`echo` is the sender's own data. The engine hands it back untouched. Only a replace looks
inside, and takes it for `name=value` entries that each end with the character 1.
"""

from collections.abc import Mapping
from typing import Final, NamedTuple

from rule515.engine.model.reasons import Reason
from rule515.engine.model.records import Record
from rule515.engine.model.settings import ClassSettings, RiskLimits
from rule515.engine.model.vocabulary import (
    AuctionRequest,
    CrossKind,
    Origin,
    Side,
    TimeInForce,
    TradingState,
)

LARGEST_PROTECTION: Final = -1


class Leg(NamedTuple):
    series: str
    side: Side
    ratio: int = 1
    leg_id: str = ""


class NewOrder(Record, frozen=True):
    """An order's terms.

    With `legs` it is a complex order and `series` is that of its first leg. A buy trades the legs
    as written and pays the net price; a sell does the reverse.
    """

    session: str
    mpid: str
    cl_ord_id: str
    series: str
    side: Side
    size: int
    price: int | None = None  # None: at the market
    time_in_force: TimeInForce = TimeInForce.DAY
    origin: Origin = Origin.PRIORITY_CUSTOMER
    protection_mpvs: int | None = None  # None: the class default. -1: the largest, or off
    do_not_route: bool = False
    iso: bool = False
    cancel_on_disconnect: bool = False
    event_id: int | None = None  # the timed event that an AOC order answers
    directed_to: str = ""
    legs: tuple[Leg, ...] = ()
    echo: str = ""
    ignored: str = ""  # what the sender asked for and its edge passed over, for the order's story
    auction: AuctionRequest | None = None


class Allocation(NamedTuple):
    """One account's part in a side of a cross."""

    size: int
    origin: Origin
    mpid: str = ""


class NewCross(Record, frozen=True):
    """Two orders with one size and price: for PRIME the stop price, None to have it derived.

    A side with no allocations is all for its own `origin`.
    """

    kind: CrossKind
    cross_id: str
    agency: NewOrder
    contra: NewOrder
    last_priority: bool = False
    auto_match: bool = False
    auto_match_limit: int | None = None
    agency_allocations: tuple[Allocation, ...] = ()
    contra_allocations: tuple[Allocation, ...] = ()


class Invalid(Record, frozen=True):
    """Reject an order that its edge could not accept, so that it is reported like any other."""

    terms: NewOrder
    reason: Reason


class Cancel(Record, frozen=True):
    session: str
    mpid: str
    cl_ord_id: str
    orig_cl_ord_id: str
    side: Side | None = None  # side and series, when given, must be the order's
    series: str = ""
    hold: bool = False  # stay pending until ReleaseHeld
    echo: str = ""
    refusal: Reason | None = None  # its edge could not accept it, so only reject it


class Replace(Record, frozen=True):
    """`size` is the new total, filled contracts included. Terms not named here are inherited."""

    session: str
    mpid: str
    cl_ord_id: str
    orig_cl_ord_id: str
    size: int
    price: int | None
    time_in_force: TimeInForce | None = None
    side: Side | None = None  # side, series and origin, when given, must be the order's
    series: str = ""
    origin: Origin | None = None
    hold: bool = False
    echo: str = ""  # when not empty it takes the place of the order's
    refusal: Reason | None = None
    ignored: str = ""
    keeps_echo: bool = False  # the entries of the order's echo that `echo` does not name are kept
    legs: tuple[Leg, ...] = ()  # when given, they must be the order's


class StatusRequest(Record, frozen=True):
    session: str
    mpid: str
    cl_ord_id: str
    side: Side = Side.BUY  # side, series and echo serve only to answer for an unknown order
    series: str = ""
    echo: str = ""


class MassCancel(Record, frozen=True):
    """Cancel a session's orders. An empty filter matches all."""

    session: str
    cl_ord_id: str
    mpid: str = ""
    symbol: str = ""
    time_in_force: TimeInForce | None = None
    echo: str = ""
    series: str = ""
    side: Side | None = None


class MassStatus(Record, frozen=True):
    """Report on a session's open orders. An empty filter matches all."""

    session: str
    request_id: str
    mpid: str = ""
    symbol: str = ""
    series: str = ""
    side: Side | None = None
    echo: str = ""


class Market(NamedTuple):
    """A bid and an offer. An empty side has price 0 and size 0."""

    bid: int = 0
    bid_size: int = 0
    ask: int = 0
    ask_size: int = 0

    def half(self, side: int) -> tuple[int, int]:
        """The price and size of the bid, or of the offer."""
        return self[:2] if side > 0 else self[2:]


class Quote(Record, frozen=True):
    """Takes the place of the Market Maker's quote in the series. No session: the control API."""

    session: str
    market_maker: str
    quote_id: str
    series: str
    market: Market
    echo: str = ""


class CancelQuotes(Record, frozen=True):
    """In one series, in one class, or with neither, everywhere."""

    session: str
    market_maker: str
    quote_id: str
    series: str = ""
    symbol: str = ""
    echo: str = ""


class Disconnected(Record, frozen=True):
    """Cancel what asked for it, or with `everything`, all of the session's orders and quotes.

    GTC orders are spared.
    """

    session: str
    everything: bool = False


class AwayQuotes(Record, frozen=True):
    """Away markets move as one step. Those not named keep their quotes."""

    series: str
    markets: tuple[tuple[str, Market], ...]


# A starting market: the away quotes that each series has when it is first used.
Chain = Mapping[str, tuple[tuple[str, Market], ...]]


class AwayBehavior(Record, frozen=True):
    """How an away market treats orders routed to it in a series."""

    series: str
    market: str
    delay_ms: int = 0
    fill_at_most: int | None = None  # contracts of each routed order; 0 refuses


class ListSeries(Record, frozen=True):
    series: str


class ListClass(Record, frozen=True):
    """Add a class, unless it is listed already."""

    settings: ClassSettings


class ExpireSeries(Record, frozen=True):
    """End all trading in the series that expire on or before a day, such as 2030-01-18."""

    last_day: str
    symbol: str = ""  # empty: in every class, and in those that are listed later


class SetRisk(Record, frozen=True):
    """Takes the place of the member's limits, until the next Reset. A block stays."""

    limits: RiskLimits


class ClearRisk(Record, frozen=True):
    """Remove the member's limits, and lift any block."""

    mpid: str


class Kill(Record, frozen=True):
    """Rule 519C: cancel all of the member's orders and quotes, and block it."""

    mpid: str


class ResetRisk(Record, frozen=True):
    """Lift any block on the member, and start its counts again."""

    mpid: str


class ForgetClOrdIds(Record, frozen=True):
    """As a new day does for all: only the ClOrdIDs of the member's open orders stay in use."""

    mpid: str


class SetState(Record, frozen=True):
    """With no symbol it is for every class, and for those that are listed later."""

    symbol: str
    state: TradingState


class Configure(Record, frozen=True):
    """Add a class or change its settings, until the next Reset."""

    settings: ClassSettings


class ReleaseHeld(Record, frozen=True):
    """Carry out the session's held cancels and replaces."""

    session: str


class ForceCancel(Record, frozen=True):
    order_id: int


class Amend(Record, frozen=True):
    """Correct the price of one order's fill, or with no new price, bust it.

    Busted contracts do not return to the book.
    """

    order_id: int
    exec_id: int
    trade_id: int
    size: int
    old_price: int
    new_price: int | None = None


class Tick(Record, frozen=True):
    """Let time pass, and take the next step of any sweep that is under way.

    Every command first fires the timers that are due.
    """


class Reset(Record, frozen=True):
    """Go back to the settings, with no series, orders or blocks. Ids keep counting."""


Command = (
    NewOrder
    | NewCross
    | Invalid
    | Cancel
    | Replace
    | StatusRequest
    | MassCancel
    | Quote
    | CancelQuotes
    | Disconnected
    | AwayQuotes
    | AwayBehavior
    | ListSeries
    | SetState
    | Configure
    | ReleaseHeld
    | ForceCancel
    | Amend
    | Tick
    | Reset
    | MassStatus
    | ListClass
    | ExpireSeries
    | SetRisk
    | ClearRisk
    | Kill
    | ResetRisk
    | ForgetClOrdIds
)

_IN_ONE_SERIES: Final = (NewOrder, Quote, AwayQuotes, AwayBehavior, ListSeries)


def series_named(command: Command) -> tuple[str, ...]:
    """The series that a command would list, if they were not listed yet."""
    if type(command) is NewCross:
        command = command.agency
    if type(command) is NewOrder and command.legs:
        return tuple(leg.series for leg in command.legs)
    if isinstance(command, _IN_ONE_SERIES):
        return (command.series,)
    return ()


def side_terms(quote: Quote, side: Side) -> NewOrder:
    """One side of a quote, as the order that stands for it."""
    price, size = quote.market.half(side)
    return NewOrder(
        session=quote.session,
        mpid=quote.market_maker,
        cl_ord_id=quote.quote_id,
        series=quote.series,
        side=side,
        size=size,
        price=price,
        origin=Origin.MARKET_MAKER,
        echo=quote.echo,
    )
