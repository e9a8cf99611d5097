"""An exchange from its records: they are first added up, and then built once."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, Final

from rule515.engine.auctions.prime import Prime
from rule515.engine.auctions.solicitation import Solicitation
from rule515.engine.book.series import Order
from rule515.engine.book.sweeps import Sweep
from rule515.engine.book.timed import TimedProcess
from rule515.engine.complex.auction import ComplexAuction
from rule515.engine.complex.cprime import CPrime
from rule515.engine.complex.strategies import Strategy
from rule515.engine.day.expiry import Expiry
from rule515.engine.day.states import Rotation, StopTrading
from rule515.engine.exchange import Exchange
from rule515.engine.matching.exposure import Exposure
from rule515.engine.matching.pause import Pause
from rule515.engine.matching.routing import RouteTimer
from rule515.engine.model.settings import ClassSettings, Limits, RiskLimits, structural_changes
from rule515.engine.model.symbols import symbol_of
from rule515.engine.requests import bulk
from rule515.engine.saved.records import (
    COUNTERS,
    Counted,
    Saved,
    SavedClass,
    SavedEvent,
    SavedOrder,
    SavedRisk,
    SavedSeries,
    SavedSweep,
)

_EVENTS: Final = {each.kind: each for each in (Pause, RouteTimer, Exposure, Prime, Solicitation)}
_STRATEGY_EVENTS: Final = {each.kind: each for each in (ComplexAuction, CPrime)}
_SWEEPS: Final[tuple[type[Sweep[Any]], ...]] = (
    Rotation,
    StopTrading,
    Expiry,
    bulk.CancelMatching,
    bulk.ReportMatching,
    bulk.CancelOnDisconnect,
    bulk.RemoveQuotes,
    bulk.CancelEverything,
    bulk.CancelDayOrders,
)


class _Sum:
    """The latest record of each thing."""

    def __init__(self) -> None:
        self.classes: dict[str, SavedClass] = {}
        self.series: dict[str, SavedSeries] = {}
        self.orders: dict[int, SavedOrder] = {}
        self.cl_ord_ids: dict[str, dict[str, int]] = defaultdict(dict)
        self.risk: dict[str, SavedRisk] = {}
        self.counted: dict[str, list[Counted]] = defaultdict(list)

    def add(self, saved: Saved) -> None:
        orders = self.orders
        self.classes.update((each.settings.symbol, each) for each in saved.classes)
        self.series.update((each.name, each) for each in saved.series)
        for order in saved.orders:
            if order.ended:
                orders.pop(order.id, None)  # so that they stand in the order of finishing
            orders[order.id] = order
        self.cl_ord_ids.update((mpid, dict(used)) for mpid, used in saved.cl_ord_ids.items())
        for mpid in saved.forgotten_mpids:
            self.cl_ord_ids[mpid] = {
                cl_ord_id: order_id
                for cl_ord_id, order_id in self.cl_ord_ids[mpid].items()
                if order_id in orders and not orders[order_id].ended
            }
        for mpid, cl_ord_id, order_id in saved.new_cl_ord_ids:
            self.cl_ord_ids[mpid][cl_ord_id] = order_id
        for risk in saved.risk:
            mpid = risk.limits.mpid
            self.risk[mpid] = risk
            if risk.is_afresh:
                self.counted[mpid].clear()
            self.counted[mpid].append(risk.counted)


def restore(
    classes: Iterable[ClassSettings],
    limits: Limits,
    history: Iterable[Saved],
    risk: Iterable[RiskLimits] = (),
) -> Exchange:
    exchange = Exchange(classes, limits, risk)
    total, last = _Sum(), None
    for last in history:
        if last.is_whole:
            total = _Sum()
        total.add(last)
    if last is None:
        return exchange

    listing = exchange.listing
    for name, value in zip(COUNTERS, last.counters, strict=False):
        setattr(exchange.ids, name, value)
    exchange.day_ends_ns = last.day_ends_ns
    listing.state, listing.expired_through = last.state_of_new_classes, last.expired_through
    _restore_classes(exchange, total)
    for name in total.series:
        listing.add_series(name, listing.classes[symbol_of(name)])
    _restore_orders(exchange, total)
    for sweep in last.sweeps:
        _restore_sweep(exchange, sweep)
    for series in total.series.values():
        _restore_series(exchange, series)
    for event in last.strategy_events:
        _restore_strategy_event(exchange, event)
    for mpid, each in total.risk.items():
        _restore_risk(exchange, each, total.counted[mpid])

    changed = exchange.ledger.changed
    changed.mark_saved()
    # New settings are saved, so that the next restart knows what the orders were sent under.
    for symbol, option_class in listing.classes.items():
        if symbol not in total.classes or total.classes[symbol].settings != option_class.settings:
            changed.mark_class(option_class)
    return exchange


def _restore_classes(exchange: Exchange, total: _Sum) -> None:
    """The settings file wins, but for a class that it has dropped and for what would not fit."""
    listing = exchange.listing
    in_use = {symbol_of(order.terms.series) for order in total.orders.values() if not order.ended}
    in_use.update(symbol_of(name) for name, series in total.series.items() if series.away)
    for option_class in listing.classes.values():
        option_class.state, option_class.expired_through = listing.state, listing.expired_through
    for symbol, stored in total.classes.items():
        option_class = listing.classes.get(symbol) or listing.add_class(stored.settings)
        wanted = option_class.settings
        if stored.is_configured:
            option_class.configure(stored.settings)
        elif symbol in in_use and (keys := structural_changes(stored.settings, wanted)):
            exchange.held_back[symbol] = keys
            option_class.configure(
                wanted._replace(**{k: getattr(stored.settings, k) for k in keys})
            )
        option_class.is_configured, option_class.state = stored.is_configured, stored.state
        option_class.expired_through = stored.expired_through


def _restore_orders(exchange: Exchange, total: _Sum) -> None:
    members = exchange.ledger.order_index.members
    by_order: dict[int, list[str]] = defaultdict(list)
    for mpid, used in total.cl_ord_ids.items():
        members[mpid].finished_cl_ord_ids = used
        for cl_ord_id, order_id in used.items():
            if order_id in total.orders:
                by_order[order_id].append(cl_ord_id)
    for saved in total.orders.values():
        series = exchange.listing.series[saved.terms.series]
        order = Order(saved.id, saved.terms, series, members[saved.terms.mpid], saved.time_priority)
        order.cl_ord_ids = by_order[saved.id]
        order.leaves, order.local_leaves = saved.leaves, saved.local_leaves
        order.filled, order.notional = saved.filled, saved.notional
        order.protection, order.crossed_on_receipt = saved.protection, saved.crossed_on_receipt
        order.pending_cancel, order.pending_replace = saved.pending_cancel, saved.pending_replace
        order.ending, order.ended, order.quote = saved.ending, saved.ended, saved.quote
        order.time_ns, order.leg_notionals = saved.time_ns, saved.leg_notionals
        if order.ended:
            exchange.ledger.order_index.keep_finished(order)
        else:
            _reopen(exchange, order, saved)


def _reopen(exchange: Exchange, order: Order, saved: SavedOrder) -> None:
    state, member, terms = exchange.state, order.member, order.terms
    state.ledger.order_index.add(order)
    for cl_ord_id in order.cl_ord_ids:
        member.open_cl_ord_ids[cl_ord_id] = member.finished_cl_ord_ids.pop(cl_ord_id)
    if order.pending and order.pending.hold:
        state.held.setdefault(terms.session, set()).add(order.id)
    strategy = state.strategies.find(terms.legs) if terms.legs else None
    if isinstance(strategy, Strategy):
        strategy.adopt(order)
        state.strategies.add(strategy)
    order.home.place(order, saved.book_price, saved.display_price)
    order.exposed_ns = saved.exposed_ns
    if saved.is_managed:
        order.home.manage(order, True)


def _restore_series(exchange: Exchange, saved: SavedSeries) -> None:
    ledger, series = exchange.ledger, exchange.listing.series[saved.name]
    series.away.show(saved.away.items())
    series.away.behaviors = {behavior.market: behavior for behavior in saved.behaviors}
    series.away.routes = saved.routes
    for key, route in saved.routes.items():
        ledger.timers.set(route.due_ns, key, series)
    if stored := saved.event:
        kind = _EVENTS[stored.broadcast.kind]
        series.event = kind(ledger, series, stored.broadcast, stored.time_priority)
        _resume(exchange, series.event, stored)
    series.top_has_changed()


def _restore_strategy_event(exchange: Exchange, stored: SavedEvent) -> None:
    strategy = exchange.state.strategies.find(stored.broadcast.legs)
    assert isinstance(strategy, Strategy)
    kind = _STRATEGY_EVENTS[stored.broadcast.kind]
    event = strategy.event = kind(exchange.ledger, strategy, stored.broadcast, stored.time_priority)
    event.market = stored.leg_market
    _resume(exchange, event, stored)
    for order in event.orders.values():
        order.strategy_event = event


def _resume(exchange: Exchange, event: TimedProcess[Order], stored: SavedEvent) -> None:
    open_orders = exchange.ledger.order_index.open
    event.orders = {each: open_orders[each] for each in stored.orders if each in open_orders}
    event.responses = [open_orders[each] for each in stored.responses if each in open_orders]
    event.cross, event.opposite_at_start = stored.cross, stored.opposite_at_start
    exchange.ledger.timers.set(event.due_ns, event.time_priority, event)


def _restore_risk(exchange: Exchange, saved: SavedRisk, counted: list[Counted]) -> None:
    """The settings file gives the limits, unless a command has."""
    watch = exchange.state.risk.watch(saved.limits.mpid)
    if saved.is_configured:
        watch.limits, watch.is_configured = saved.limits, True
    watch.block, watch.sessions = saved.block, set(saved.sessions)
    for measure, entries in (pair for each in counted for pair in each.items()):
        for time_ns, amount in entries:
            watch.windows[measure].add(time_ns, amount, watch.limits.period_ms)
    watch.mark_saved()


def _restore_sweep(exchange: Exchange, saved: SavedSweep) -> None:
    kind = next(each for each in _SWEEPS if each.kind == saved.kind)
    sweep = kind(exchange.ledger, exchange.listing, next(filter(None, saved.request)))
    sweep.last_order_id, sweep.series_count = saved.last_order_id, saved.series_count
    sweep.done_through, sweep.count, sweep.total = saved.done_through, saved.acted_on, saved.total
    sweep.caught_up = set(saved.caught_up)
    if isinstance(sweep, Rotation):
        sweep.hold_back_series()
    exchange.state.sweeps.pending.append(sweep)
