"""Everything that can be asked of the exchange. Prices are cents; series are OCC names.

Journals store these by position: add a field only at the end, with a default.
`echo` is the sender's own data. The engine hands it back untouched.
"""

from typing import Final, NamedTuple

from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import CrossKind, Origin, Side, TimeInForce, TradingState

LARGEST_PROTECTION: Final = -1


class Leg(NamedTuple):
    series: str
    side: Side
    ratio: int = 1
    leg_id: str = ""


class NewOrder(NamedTuple):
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


class Allocation(NamedTuple):
    """One account's part in a side of a cross."""

    size: int
    origin: Origin
    mpid: str = ""


class NewCross(NamedTuple):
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


class Invalid(NamedTuple):
    """Reject an order that its edge could not accept, so that it is reported like any other."""

    terms: NewOrder
    reason: Reason


class Cancel(NamedTuple):
    session: str
    mpid: str
    cl_ord_id: str
    orig_cl_ord_id: str
    side: Side | None = None  # side and series, when given, must be the order's
    series: str = ""
    hold: bool = False  # stay pending until ReleaseHeld
    echo: str = ""
    refusal: Reason | None = None  # its edge could not accept it, so only reject it


class Replace(NamedTuple):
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


class StatusRequest(NamedTuple):
    session: str
    mpid: str
    cl_ord_id: str
    side: Side = Side.BUY  # side, series and echo serve only to answer for an unknown order
    series: str = ""
    echo: str = ""


class MassCancel(NamedTuple):
    """Cancel a session's orders. An empty filter matches all."""

    session: str
    cl_ord_id: str
    mpid: str = ""
    symbol: str = ""
    time_in_force: TimeInForce | None = None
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


class Quote(NamedTuple):
    """Takes the place of the Market Maker's quote in the series. No session: the control API."""

    session: str
    market_maker: str
    quote_id: str
    series: str
    market: Market
    echo: str = ""


class CancelQuotes(NamedTuple):
    """In one series, in one class, or with neither, everywhere."""

    session: str
    market_maker: str
    quote_id: str
    series: str = ""
    symbol: str = ""
    echo: str = ""


class Disconnected(NamedTuple):
    """Cancel what asked for it, or with `everything`, all of the session's orders and quotes.

    GTC orders are spared.
    """

    session: str
    everything: bool = False


class AwayQuotes(NamedTuple):
    """Away markets move as one step. Those not named keep their quotes."""

    series: str
    markets: tuple[tuple[str, Market], ...]


class AwayBehavior(NamedTuple):
    """How an away market treats orders routed to it in a series."""

    series: str
    market: str
    delay_ms: int = 0
    fill_at_most: int | None = None  # contracts of each routed order; 0 refuses


class ListSeries(NamedTuple):
    series: str


class SetState(NamedTuple):
    symbol: str
    state: TradingState


class Configure(NamedTuple):
    """Add a class or change its settings, until the next Reset."""

    settings: ClassSettings


class ReleaseHeld(NamedTuple):
    """Carry out the session's held cancels and replaces."""

    session: str


class ForceCancel(NamedTuple):
    order_id: int


class Amend(NamedTuple):
    """Correct the price of one order's fill, or with no new price, bust it.

    Busted contracts do not return to the book.
    """

    order_id: int
    exec_id: int
    trade_id: int
    size: int
    old_price: int
    new_price: int | None = None


class Tick(NamedTuple):
    """Only let time pass. Every command first fires the timers that are due."""


class Reset(NamedTuple):
    """Forget books, orders, ClOrdIDs, away markets, states and Configure. Ids keep counting."""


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
)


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
