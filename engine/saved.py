"""The exchange as plain data. Restoring it runs no rule, so a corrected rule changes no past.

Journals store these by position: add a field only at the end, with a default.
"""

from collections.abc import Callable, Iterable
from operator import attrgetter
from typing import Final, NamedTuple, cast

from rule515.engine.auctions.prime import Prime
from rule515.engine.auctions.solicitation import Solicitation
from rule515.engine.book.away import Route
from rule515.engine.book.option_class import OptionClass
from rule515.engine.book.series import Order, Series
from rule515.engine.complex.strategies import Strategy
from rule515.engine.exchange import Exchange, reshapes
from rule515.engine.matching.exposure import Exposure
from rule515.engine.matching.pause import Pause
from rule515.engine.matching.routing import RouteTimer
from rule515.engine.model.commands import AwayBehavior, Cancel, Market, NewCross, NewOrder, Replace
from rule515.engine.model.events import EventStarted
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import ClassSettings, Limits, RiskLimits
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import ReportKind, Status, TradingState

_EVENTS: Final = {each.kind: each for each in (Pause, RouteTimer, Exposure, Prime, Solicitation)}
_COUNTERS: Final = (
    "order",
    "execution",
    "trade",
    "event",
    "time_priority",
    "order_before_reset",
    "resets",
)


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


class SavedEvent(NamedTuple):
    broadcast: EventStarted
    time_priority: int
    orders: list[int]
    responses: list[int]
    cross: NewCross | None
    opposite_at_start: int | None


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


# A bare tuple is stored just as a SavedOrder is, and is quicker to make.
_order_fields: Final = cast(Callable[[Order], SavedOrder], attrgetter(*SavedOrder._fields))
_counters: Final = attrgetter(*_COUNTERS)


def changes(exchange: Exchange) -> Saved:
    """Since the last call. Encode the result before the exchange goes on."""
    ledger = exchange.ledger
    if ledger.changed.everything:
        saved = everything(exchange)
    else:
        saved = Saved(
            False,
            _counters(exchange.last),
            exchange.day_ends_ns,
            [_save_class(each) for each in ledger.changed.classes],
            [_save_series(series) for series in ledger.changed.series],
            list(map(_order_fields, ledger.changed.orders.values())),
            ledger.order_index.new_cl_ord_ids,
            {},
        )
    ledger.changed.mark_saved()
    ledger.order_index.new_cl_ord_ids = []
    return saved


def everything(exchange: Exchange) -> Saved:
    order_index = exchange.ledger.order_index
    return Saved(
        True,
        _counters(exchange.last),
        exchange.day_ends_ns,
        [_save_class(each) for each in exchange.classes.values()],
        [_save_series(series) for series in exchange.series.values()],
        list(map(_order_fields, [*order_index.finished.values(), *order_index.open.values()])),
        [],
        dict(order_index.cl_ord_ids),
    )


def _save_class(option_class: OptionClass) -> SavedClass:
    return SavedClass(option_class.settings, option_class.is_configured, option_class.state)


def _save_series(series: Series) -> SavedSeries:
    away, event = series.away, None
    if running := series.event:
        responses = [response.id for response in running.responses if response.leaves]
        ids = [*running.orders], responses
        event = SavedEvent(
            running.broadcast, running.time_priority, *ids, running.cross, running.opposite_at_start
        )
    return SavedSeries(series.name, away.quotes, [*away.behaviors.values()], away.routes, event)


def restore(
    classes: Iterable[ClassSettings],
    limits: Limits,
    history: Iterable[Saved],
    risk: Iterable[RiskLimits] = (),
) -> Exchange:
    exchange = Exchange(classes, limits, risk)
    saved_classes: dict[str, SavedClass] = {}
    saved_series: dict[str, SavedSeries] = {}
    saved_orders: dict[int, SavedOrder] = {}
    order_index = exchange.ledger.order_index
    for saved in history:
        if saved.is_whole:
            saved_classes, saved_series, saved_orders = {}, {}, {}
            order_index.cl_ord_ids.clear()
            order_index.cl_ord_ids.update(saved.cl_ord_ids)
        for name, value in zip(_COUNTERS, saved.counters, strict=False):
            setattr(exchange.last, name, value)
        exchange.day_ends_ns = saved.day_ends_ns
        saved_classes.update((each.settings.symbol, each) for each in saved.classes)
        saved_series.update((each.name, each) for each in saved.series)
        for order in saved.orders:
            if order.ended:
                saved_orders.pop(order.id, None)  # so that they stand in the order of finishing
            saved_orders[order.id] = order
        for mpid, cl_ord_id, order_id in saved.new_cl_ord_ids:
            order_index.cl_ord_ids[mpid][cl_ord_id] = order_id

    in_use = {order.terms.series for order in saved_orders.values() if not order.ended}
    in_use.update(name for name, series in saved_series.items() if series.away)
    symbols_in_use = {parse_series(name).symbol for name in in_use}
    for symbol, stored in saved_classes.items():
        _restore_class(exchange, stored, symbol in symbols_in_use)
    for name in saved_series:
        exchange.listing.add_series(name, exchange.classes[parse_series(name).symbol])
    for order in saved_orders.values():
        _restore_order(exchange, order)
    for series in saved_series.values():
        _restore_series(exchange, series)
    # New settings are saved whole, so that the next restart knows what the orders were sent under.
    stored_settings = {symbol: each.settings for symbol, each in saved_classes.items()}
    exchange.ledger.changed.everything = stored_settings != {
        k: v.settings for k, v in exchange.classes.items()
    }
    return exchange


def _restore_class(exchange: Exchange, stored: SavedClass, is_in_use: bool) -> None:
    """The settings file wins, unless it has dropped the class or its orders would not fit."""
    symbol = stored.settings.symbol
    option_class = exchange.classes.setdefault(symbol, OptionClass(stored.settings))
    if stored.is_configured or (is_in_use and reshapes(stored.settings, option_class.settings)):
        option_class.configure(stored.settings)
    option_class.is_configured, option_class.state = stored.is_configured, stored.state


def _restore_order(exchange: Exchange, saved: SavedOrder) -> None:
    terms, order_index = saved.terms, exchange.ledger.order_index
    series = exchange.series[terms.series]
    order = Order(saved.id, terms, series, saved.time_priority)
    order.leaves, order.local_leaves, order.filled, order.notional = saved[3:7]
    order.protection, order.crossed_on_receipt, order.quote = saved[7:10]
    order.pending_cancel, order.pending_replace, order.ending, order.ended = saved[10:14]
    order.time_ns = saved.time_ns
    if order.ended:
        order_index.retire(order)
        return
    order_index.add(order)
    if order.quote:
        series.quotes.setdefault(terms.mpid, []).append(order)
    strategy = exchange.strategies.find(terms.legs) if terms.legs else None
    if isinstance(strategy, Strategy):
        strategy.adopt(order)
    order.home.place(order, saved.book_price, saved.display_price)
    order.exposed_ns = saved.exposed_ns
    if saved.is_managed:
        order.home.manage(order, True)
    if isinstance(strategy, Strategy):
        exchange.strategies.keep(strategy)


def _restore_series(exchange: Exchange, saved: SavedSeries) -> None:
    ledger, series = exchange.ledger, exchange.series[saved.name]
    series.away.show(saved.away.items())
    series.away.behaviors = {behavior.market: behavior for behavior in saved.behaviors}
    series.away.routes = saved.routes
    for time_priority, route in saved.routes.items():
        ledger.timers.set(route.due_ns, time_priority, series)
    if stored := saved.event:
        open_orders = ledger.order_index.open
        event = series.event = _EVENTS[stored.broadcast.kind](
            ledger, series, stored.broadcast, stored.time_priority
        )
        event.orders = {each: open_orders[each] for each in stored.orders if each in open_orders}
        event.responses = [open_orders[each] for each in stored.responses if each in open_orders]
        event.cross, event.opposite_at_start = stored.cross, stored.opposite_at_start
        ledger.timers.set(event.due_ns, event.time_priority, event)
    series.top_has_changed()
