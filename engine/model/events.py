"""Everything that the exchange says. Prices are cents; times are nanoseconds since the epoch.

Journals store these by position: add a field only at the end, with a default.
"""

from typing import NamedTuple

from rule515.engine.model.commands import (
    Cancel,
    CancelQuotes,
    Leg,
    Market,
    MassCancel,
    MassStatus,
    NewOrder,
    Quote,
    Replace,
)
from rule515.engine.model.reasons import Reason
from rule515.engine.model.records import Record
from rule515.engine.model.vocabulary import (
    Condition,
    EventKind,
    ReportKind,
    RiskAction,
    RiskMeasure,
    RiskState,
    Side,
    Status,
    TradingState,
)


class Totals(NamedTuple):
    """One leg of a complex order, in that leg's contracts."""

    size: int
    filled: int
    leaves: int
    notional: int


class Fill(Record, frozen=True):
    trade_id: int
    price: int
    size: int
    away_market: str = ""  # set when the contracts were routed
    event_id: int | None = None
    leg: Leg | None = None  # one leg of a complex fill, with the side that this order took
    leg_totals: Totals | None = None


class Report(Record, frozen=True):
    """An execution report.

    A complex fill gives one for the strategy and then one for each leg; a leg's report repeats the
    strategy's totals, and has its own in its fill. A side of a quote is an order too, but reports
    only its fills.
    """

    time_ns: int
    kind: ReportKind
    exec_id: int
    order_id: int  # 0 in the answer to a status request for an unknown order
    terms: NewOrder
    status: Status
    filled: int
    leaves: int
    notional: int  # the sum of price times size over the fills
    reason: Reason
    fill: Fill | None = None
    cl_ord_id: str = ""  # with orig_cl_ord_id, set when this answers a cancel or a replace
    orig_cl_ord_id: str = ""
    ref_exec_id: int = 0  # the fill that is busted or corrected


class Booked(Record, frozen=True):
    """An order rests, or has been re-priced. Display price 0: it is not displayed."""

    time_ns: int
    order_id: int
    book_price: int | None  # None: it is still open, but has left the book
    display_price: int
    reason: Reason


class Noted(Record, frozen=True):
    """A step in an order's story that its sender gets no report of."""

    time_ns: int
    order_id: int
    reason: Reason


class Routed(Record, frozen=True):
    time_ns: int
    order_id: int
    market: str
    price: int
    size: int
    reason: Reason


class Returned(Record, frozen=True):
    """Routed contracts came back unfilled."""

    time_ns: int
    order_id: int
    market: str
    size: int
    reason: Reason


class CancelRejected(Record, frozen=True):
    time_ns: int
    order_id: int  # 0 if the order is not known
    request: Cancel | Replace
    status: Status
    reason: Reason


class MassCancelled(Record, frozen=True):
    """Follows the reports of the orders that were cancelled. With a refusal, none were."""

    time_ns: int
    request: MassCancel
    orders: int
    refusal: Reason | None = None


class MassStatusDone(Record, frozen=True):
    """Follows the status reports. With a refusal, there were none."""

    time_ns: int
    request: MassStatus
    orders: int
    refusal: Reason | None = None


class QuoteAccepted(Record, frozen=True):
    time_ns: int
    quote: Quote
    bid_order_id: int  # 0 for an empty side
    ask_order_id: int


class QuoteRejected(Record, frozen=True):
    time_ns: int
    request: Quote | CancelQuotes
    reason: Reason


class QuoteRemoved(Record, frozen=True):
    """What was left of one side of a quote is gone: replaced, cancelled or halted."""

    time_ns: int
    order_id: int
    reason: Reason


class QuotesCancelled(Record, frozen=True):
    time_ns: int
    request: CancelQuotes
    quotes: int


class Trade(Record, frozen=True):
    """A print on this exchange. It comes before its two reports. Routed fills do not print."""

    time_ns: int
    series: str
    trade_id: int
    price: int
    size: int
    condition: Condition
    buy_order_id: int
    sell_order_id: int


class Top(Record, frozen=True):
    """The top of a series' market, sent after a command or timer that changed it."""

    time_ns: int
    series: str
    mbbo: Market
    abbo: Market
    nbbo: Market
    bid_firm: bool
    ask_firm: bool
    state: TradingState


class EventStarted(Record, frozen=True):
    """The liquidity broadcast of a timed event. `order_id` and `reason` are not public.

    With `legs` the event is a strategy's, and `series`, its first leg, is not itself in an event.
    The legs, side and net price are as the initiating order has them.
    """

    time_ns: int
    series: str
    event_id: int
    kind: EventKind
    side: Side
    size: int
    price: int
    duration_ms: int
    matched: int
    routable: int
    imbalance: int
    must_fill: int
    order_id: int
    reason: Reason
    legs: tuple[Leg, ...] = ()


class EventEnded(Record, frozen=True):
    time_ns: int
    series: str
    event_id: int
    kind: EventKind
    order_id: int
    reason: Reason
    legs: tuple[Leg, ...] = ()


class RiskNotice(Record, frozen=True):
    """The Risk Protection Monitor or the kill switch tells a member's sessions."""

    time_ns: int
    mpid: str
    sessions: tuple[str, ...]
    state: RiskState
    measure: RiskMeasure | None  # None: the kill switch
    period_ms: int
    limit: int
    count: int
    action: RiskAction
    reason: Reason


class StateChanged(Record, frozen=True):
    time_ns: int
    symbol: str
    state: TradingState


class Refused(Record, frozen=True):
    """A command that has no reject of its own could not be carried out. Nothing changed."""

    time_ns: int
    reason: Reason


class WasReset(Record, frozen=True):
    time_ns: int


Event = (
    Report
    | Booked
    | Noted
    | Routed
    | Returned
    | CancelRejected
    | MassCancelled
    | QuoteAccepted
    | QuoteRejected
    | QuoteRemoved
    | QuotesCancelled
    | Trade
    | Top
    | EventStarted
    | EventEnded
    | StateChanged
    | Refused
    | WasReset
    | MassStatusDone
    | RiskNotice
)
