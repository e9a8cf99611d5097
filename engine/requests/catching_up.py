"""A sweep that is under way deals with a series out of turn, before anything can trade in it.

So no order meets one that was to be cancelled, and none waits for an opening that has been asked
for. A series is taken together with the other legs of its strategies.
"""

from collections.abc import Iterable, Iterator

from rule515.engine.book.series import Order, Series
from rule515.engine.complex.strategies import Strategy
from rule515.engine.complex.timed import StrategyProcess
from rule515.engine.matching.timed import SeriesProcess
from rule515.engine.model import commands as c
from rule515.engine.requests.state import State


def catch_up(state: State, touched: Iterable[Series]) -> bool:
    """Returns whether any sweep had yet to come to one of them."""
    group: dict[Series, None] = {}
    for series in touched:
        group[series] = None
        for shape in sorted(series.strategies):
            group.update((leg, None) for leg, _ in state.strategies.listed[shape].legs)
    was_behind = False
    for sweep in state.sweeps.pending:
        for series in group:
            if sweep.is_behind_in(series):
                sweep.catch_up(series, _orders_in(state, series))
                was_behind = True
    return was_behind


def touched_by(state: State, command: c.Command) -> list[Series]:
    order_index = state.ledger.order_index
    orders: list[object] = []
    if isinstance(command, c.Cancel | c.Replace):
        orders = [order_index.find(command.mpid, command.orig_cl_ord_id)]
    elif isinstance(command, c.StatusRequest):
        orders = [order_index.find(command.mpid, command.cl_ord_id)]
    elif isinstance(command, c.ForceCancel):
        orders = [order_index.open.get(command.order_id)]
    elif isinstance(command, c.ReleaseHeld):
        orders = [order_index.open.get(key) for key in sorted(state.held.get(command.session, ()))]
    about = [command, *(order.terms for order in orders if isinstance(order, Order))]
    names = (name for each in about for name in c.series_named(each))
    return [series for name in names if (series := state.listing.series.get(name))]


def with_a_timer(state: State) -> list[Series]:
    """These can trade with no command that names them."""
    found: list[Series] = []
    for _, owner in sorted(state.ledger.timers.owners.items()):
        if isinstance(owner, Series):
            found.append(owner)
        elif isinstance(owner, SeriesProcess):
            found.append(owner.series)
        elif isinstance(owner, StrategyProcess):
            found += (series for series, _ in owner.strategy.legs)
    return found


def _orders_in(state: State, series: Series) -> Iterator[Order]:
    """A complex order is in the series of its first leg. An order may come more than once."""
    strategies = [state.strategies.listed[shape] for shape in series.strategies]
    orders = [state.ledger.order_index.open[each.order_id] for each in series.away.routes.values()]
    markets: list[Series | Strategy] = [series, *strategies]
    for market in markets:
        for book in (market.bids, market.asks):
            orders += book.managed.values()
            orders += (order for level in book.levels() for order in level.orders())
        if event := market.event:
            orders += [*event.orders.values(), *event.responses]
    yield from (order for order in orders if order.series is series)
