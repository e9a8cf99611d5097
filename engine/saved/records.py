"""Journals store these by position: add a field only at the end, with a default."""

from typing import Final, NamedTuple

from rule515.engine.book.away import Route
from rule515.engine.complex.leg_prices import LegMarket
from rule515.engine.model import commands as c
from rule515.engine.model.commands import AwayBehavior, Cancel, Market, NewCross, NewOrder, Replace
from rule515.engine.model.events import EventStarted, RiskNotice
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import ClassSettings, RiskLimits
from rule515.engine.model.vocabulary import ReportKind, RiskMeasure, Status, TradingState

COUNTERS: Final = (
    "order", "execution", "trade", "event", "time_priority", "order_before_reset", "resets",
)  # fmt: skip


Counted = dict[RiskMeasure, list[tuple[int, int]]]  # times and amounts


class SavedOrder(NamedTuple):
    id: int
    terms: NewOrder
    time_priority: int
    leaves: int
    local_leaves: int
    filled: int
    notional: int
    protection: int | None
    crossed_on_receipt: bool
    quote: Market | None
    pending_cancel: Cancel | None
    pending_replace: Replace | None
    ending: tuple[ReportKind, Reason] | None
    ended: Status | None
    book_price: int | None
    display_price: int
    is_managed: bool
    exposed_ns: int | None
    time_ns: int = 0
    leg_notionals: tuple[int, ...] = ()


class SavedEvent(NamedTuple):
    broadcast: EventStarted
    time_priority: int
    orders: list[int]
    responses: list[int]
    cross: NewCross | None
    opposite_at_start: int | None
    leg_market: LegMarket | None = None


class SavedSeries(NamedTuple):
    name: str
    away: dict[str, Market]
    behaviors: list[AwayBehavior]
    routes: dict[int, Route]
    event: SavedEvent | None


class SavedClass(NamedTuple):
    settings: ClassSettings
    is_configured: bool
    state: TradingState
    expired_through: str = ""


class SavedRisk(NamedTuple):
    limits: RiskLimits
    is_configured: bool
    block: RiskNotice | None
    sessions: list[str]
    is_afresh: bool  # or else `counted` goes on from the last record
    counted: Counted


class SavedRequest(NamedTuple):
    """Exactly one is set. A stored tuple does not say of which type it is, so each has a place."""

    mass_cancel: c.MassCancel | None = None
    mass_status: c.MassStatus | None = None
    cancel_quotes: c.CancelQuotes | None = None
    disconnected: c.Disconnected | None = None
    set_state: c.SetState | None = None
    expire_series: c.ExpireSeries | None = None
    kill: c.Kill | None = None


class SavedSweep(NamedTuple):
    kind: str
    request: SavedRequest
    last_order_id: int
    series_count: int
    done_through: int
    acted_on: int
    total: int
    caught_up: tuple[int, ...] = ()


class Saved(NamedTuple):
    """What has changed, or with `is_whole`, all that there is."""

    is_whole: bool
    counters: tuple[int, ...]
    day_ends_ns: int
    classes: list[SavedClass]
    series: list[SavedSeries]
    orders: list[SavedOrder]
    new_cl_ord_ids: list[tuple[str, str, int]]
    cl_ord_ids: dict[str, dict[str, int]]
    forgotten_mpids: tuple[str, ...] = ()  # before `new_cl_ord_ids` were used
    risk: tuple[SavedRisk, ...] = ()
    # These four are always whole.
    sweeps: tuple[SavedSweep, ...] = ()
    strategy_events: tuple[SavedEvent, ...] = ()
    state_of_new_classes: TradingState = TradingState.OPEN
    expired_through: str = ""
