"""The exchange as plain data. Restoring it runs no rule, so a corrected rule changes no past.

Journals store these by position: add a field only at the end, with a default.
"""

from collections.abc import Callable, Iterable
from operator import attrgetter
from typing import Final, NamedTuple, cast

from engine.away import Route
from engine.commands import AwayBehavior, Cancel, Market, NewCross, NewOrder, Replace
from engine.events import EventStarted
from engine.exchange import Exchange, reshapes
from engine.exposure import Exposure
from engine.order import Order
from engine.pause import Pause
from engine.prime import Prime
from engine.reasons import Reason
from engine.routing import RouteTimer
from engine.series import OptionClass, Series
from engine.settings import ClassSettings, Limits
from engine.solicitation import Solicitation
from engine.strategies import Strategy
from engine.symbols import parse_series
from engine.vocabulary import ReportKind, Status, TradingState

_EVENTS: Final = {each.kind: each for each in (Pause, RouteTimer, Exposure, Prime, Solicitation)}
_COUNTERS: Final = ("order", "execution", "trade", "event", "turn", "order_before_reset", "resets")


class SavedOrder(NamedTuple):
    id: int
    terms: NewOrder
    turn: int
    leaves: int
    here: int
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


class SavedEvent(NamedTuple):
    broadcast: EventStarted
    turn: int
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
    floor = exchange.floor
    if exchange.is_unsaved:
        saved = everything(exchange)
    else:
        saved = Saved(
            False,
            _counters(exchange.last),
            exchange.day_ends_ns,
            [_save_class(each) for each in exchange.unsaved_classes],
            [_save_series(series) for series in floor.unsaved_series],
            list(map(_order_fields, floor.unsaved_orders.values())),
            floor.roster.new_cl_ord_ids,
            {},
        )
    exchange.is_unsaved = False
    exchange.unsaved_classes, floor.unsaved_series, floor.unsaved_orders = {}, {}, {}
    floor.roster.new_cl_ord_ids = []
    return saved


def everything(exchange: Exchange) -> Saved:
    roster = exchange.floor.roster
    return Saved(
        True,
        _counters(exchange.last),
        exchange.day_ends_ns,
        [_save_class(each) for each in exchange.classes.values()],
        [_save_series(series) for series in exchange.series.values()],
        list(map(_order_fields, [*roster.finished.values(), *roster.open.values()])),
        [],
        dict(roster.cl_ord_ids),
    )


def _save_class(option_class: OptionClass) -> SavedClass:
    return SavedClass(option_class.settings, option_class.is_configured, option_class.state)


def _save_series(series: Series) -> SavedSeries:
    away, event = series.away, None
    if running := series.event:
        responses = [response.id for response in running.responses if response.leaves]
        ids = [*running.orders], responses
        event = SavedEvent(
            running.broadcast, running.turn, *ids, running.cross, running.opposite_at_start
        )
    return SavedSeries(series.name, away.quotes, [*away.behaviors.values()], away.routes, event)


def restore(classes: Iterable[ClassSettings], limits: Limits, history: Iterable[Saved]) -> Exchange:
    exchange = Exchange(classes, limits)
    saved_classes: dict[str, SavedClass] = {}
    saved_series: dict[str, SavedSeries] = {}
    saved_orders: dict[int, SavedOrder] = {}
    roster = exchange.floor.roster
    for saved in history:
        if saved.is_whole:
            saved_classes, saved_series, saved_orders = {}, {}, {}
            roster.cl_ord_ids.clear()
            roster.cl_ord_ids.update(saved.cl_ord_ids)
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
            roster.cl_ord_ids[mpid][cl_ord_id] = order_id

    in_use = {order.terms.series for order in saved_orders.values() if not order.ended}
    in_use.update(name for name, series in saved_series.items() if series.away)
    symbols_in_use = {parse_series(name).symbol for name in in_use}
    for symbol, stored in saved_classes.items():
        _restore_class(exchange, stored, symbol in symbols_in_use)
    for name in saved_series:
        exchange.series[name] = Series(name, exchange.classes[parse_series(name).symbol])
    for order in saved_orders.values():
        _restore_order(exchange, order)
    for series in saved_series.values():
        _restore_series(exchange, series)
    # New settings are saved whole, so that the next restart knows what the orders were sent under.
    stored_settings = {symbol: each.settings for symbol, each in saved_classes.items()}
    exchange.is_unsaved = stored_settings != {k: v.settings for k, v in exchange.classes.items()}
    return exchange


def _restore_class(exchange: Exchange, stored: SavedClass, is_in_use: bool) -> None:
    """The settings file wins, unless it has dropped the class or its orders would not fit."""
    symbol = stored.settings.symbol
    option_class = exchange.classes.setdefault(symbol, OptionClass(stored.settings))
    if stored.is_configured or (is_in_use and reshapes(stored.settings, option_class.settings)):
        option_class.configure(stored.settings)
    option_class.is_configured, option_class.state = stored.is_configured, stored.state


def _restore_order(exchange: Exchange, saved: SavedOrder) -> None:
    terms, roster = saved.terms, exchange.floor.roster
    series = exchange.series[terms.series]
    order = Order(saved.id, terms, series, saved.turn)
    order.leaves, order.here, order.filled, order.notional = saved[3:7]
    order.protection, order.crossed_on_receipt, order.quote = saved[7:10]
    order.pending_cancel, order.pending_replace, order.ending, order.ended = saved[10:14]
    if order.ended:
        roster.retire(order)
        return
    roster.add(order)
    if order.quote:
        series.quotes.setdefault(terms.mpid, []).append(order)
    strategy = exchange.listing.strategy(terms.legs) if terms.legs else None
    if isinstance(strategy, Strategy):
        strategy.adopt(order)
    order.home.place(order, saved.book_price, saved.display_price)
    order.exposed_ns = saved.exposed_ns
    if saved.is_managed:
        order.home.manage(order, True)
    if isinstance(strategy, Strategy):
        exchange.listing.keep(strategy)


def _restore_series(exchange: Exchange, saved: SavedSeries) -> None:
    floor, series = exchange.floor, exchange.series[saved.name]
    series.away.show(saved.away.items())
    series.away.behaviors = {behavior.market: behavior for behavior in saved.behaviors}
    series.away.routes = saved.routes
    for turn, route in saved.routes.items():
        floor.set_timer(route.due_ns, turn, series)
    if stored := saved.event:
        open_orders = floor.roster.open
        event = series.event = _EVENTS[stored.broadcast.kind](series, stored.broadcast, stored.turn)
        event.orders = {each: open_orders[each] for each in stored.orders if each in open_orders}
        event.responses = [open_orders[each] for each in stored.responses if each in open_orders]
        event.cross, event.opposite_at_start = stored.cross, stored.opposite_at_start
        floor.set_timer(event.due_ns, event.turn, series)
    series.top_has_changed()
