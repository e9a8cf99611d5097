"""The exchange's state, or what has changed in it, as records."""

from collections.abc import Collection, Iterable
from operator import attrgetter
from typing import Any, Final, cast, get_args

from rule515.engine.book.option_class import OptionClass
from rule515.engine.book.series import Order, Series
from rule515.engine.book.sweeps import Sweep
from rule515.engine.book.timed import TimedProcess
from rule515.engine.complex.timed import StrategyProcess, running
from rule515.engine.exchange import Exchange
from rule515.engine.model.records import constructor
from rule515.engine.risk.limits import Watch
from rule515.engine.saved.records import (
    COUNTERS,
    Saved,
    SavedClass,
    SavedEvent,
    SavedOrder,
    SavedRequest,
    SavedRisk,
    SavedSeries,
    SavedSweep,
)

_counters: Final = attrgetter(*COUNTERS)
_saved: Final = constructor(Saved)
_REQUEST_FIELDS: Final = {
    get_args(hint)[0]: name for name, hint in SavedRequest.__annotations__.items()
}


def changes(exchange: Exchange) -> Saved:
    """Since the last call. Encode the result before the exchange goes on."""
    changed, watches = exchange.ledger.changed, exchange.state.risk.watches
    if changed.everything:
        saved = everything(exchange)
    else:
        saved = _record(exchange, changed.classes, changed.series, changed.orders.values())
        if changed.forgotten_mpids or changed.risk_mpids:
            saved = saved._replace(
                forgotten_mpids=tuple(changed.forgotten_mpids),
                risk=tuple(_save_risk(watches[mpid], whole=False) for mpid in changed.risk_mpids),
            )
    for mpid in changed.risk_mpids:
        watches[mpid].mark_saved()
    changed.mark_saved()
    return saved


def everything(exchange: Exchange) -> Saved:
    order_index, listing = exchange.ledger.order_index, exchange.listing
    orders = [*order_index.finished.values(), *order_index.open.values()]
    return _record(exchange, listing.classes.values(), listing.numbered, orders)._replace(
        is_whole=True,
        new_cl_ord_ids=[],
        cl_ord_ids={
            mpid: used
            for mpid, member in order_index.members.items()
            if (used := member.finished_cl_ord_ids | member.open_cl_ord_ids)
        },
        risk=tuple(_save_risk(each, whole=True) for each in exchange.state.risk.watches.values()),
    )


def _record(
    exchange: Exchange,
    classes: Collection[OptionClass],
    series: Collection[Series],
    orders: Iterable[Order],
) -> Saved:
    state = exchange.state
    ledger, sweeps = state.ledger, state.sweeps.pending
    return _saved(
        is_whole=False,
        counters=_counters(exchange.ids),
        day_ends_ns=exchange.day_ends_ns,
        classes=[*map(_save_class, classes)] if classes else [],
        series=[*map(_save_series, series)] if series else [],
        orders=_save_orders(orders),
        new_cl_ord_ids=ledger.changed.cl_ord_ids,
        cl_ord_ids={},
        sweeps=tuple(map(_save_sweep, sweeps)) if sweeps else (),
        strategy_events=tuple(map(_save_event, running(ledger))) if ledger.timers.owners else (),
        state_of_new_classes=state.listing.state,
        expired_through=state.listing.expired_through,
    )


def _save_orders(orders: Iterable[Order]) -> list[SavedOrder]:
    """A bare tuple is stored just as a SavedOrder is, and is quicker to make."""
    rows = [
        (
            o.id, o.terms, o.time_priority, o.leaves, o.local_leaves, o.filled, o.notional,
            o.protection, o.crossed_on_receipt, o.quote, o.pending_cancel, o.pending_replace,
            o.ending, o.ended, o.book_price, o.display_price, o.is_managed, o.exposed_ns,
            o.time_ns, o.leg_notionals,
        )
        for o in orders
    ]  # fmt: skip
    return cast("list[SavedOrder]", rows)


def _save_class(each: OptionClass) -> SavedClass:
    return SavedClass(each.settings, each.is_configured, each.state, each.expired_through)


def _save_series(series: Series) -> SavedSeries:
    away, event = series.away, _save_event(series.event) if series.event else None
    return SavedSeries(series.name, away.quotes, [*away.behaviors.values()], away.routes, event)


def _save_event(event: TimedProcess[Order]) -> SavedEvent:
    return SavedEvent(
        event.broadcast,
        event.time_priority,
        orders=[*event.orders],
        responses=[response.id for response in event.responses if response.leaves],
        cross=event.cross,
        opposite_at_start=event.opposite_at_start,
        leg_market=event.market if isinstance(event, StrategyProcess) else None,
    )


def _save_risk(watch: Watch, whole: bool) -> SavedRisk:
    return SavedRisk(
        watch.limits,
        watch.is_configured,
        watch.block,
        sessions=sorted(watch.sessions),
        is_afresh=whole or watch.is_afresh,
        counted={
            measure: list(window.entries if whole else window.unsaved)
            for measure, window in watch.windows.items()
        },
    )


def _save_sweep(sweep: Sweep[Any]) -> SavedSweep:
    return SavedSweep(
        sweep.kind,
        SavedRequest(**{_REQUEST_FIELDS[type(sweep.request)]: sweep.request}),
        last_order_id=sweep.last_order_id,
        series_count=sweep.series_count,
        done_through=sweep.done_through,
        acted_on=sweep.count,
        total=sweep.total,
        caught_up=tuple(sorted(sweep.caught_up)),
    )
