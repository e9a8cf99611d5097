"""What the exchange looks like now, as plain data. Looking changes nothing."""

from collections.abc import Iterator, Mapping
from heapq import nsmallest
from itertools import islice
from typing import NamedTuple

from rule515.engine.book.levels import BookSide
from rule515.engine.book.member import Member
from rule515.engine.book.series import Order
from rule515.engine.complex.strategies import Strategy
from rule515.engine.exchange import Exchange as Exchange  # for the edges' annotations
from rule515.engine.model.commands import Leg, Market, NewOrder
from rule515.engine.model.events import EventStarted, RiskNotice, Top
from rule515.engine.model.settings import ClassSettings, RiskLimits
from rule515.engine.model.symbols import symbol_of
from rule515.engine.model.vocabulary import BUY, SELL, RiskMeasure, Status, TradingState
from rule515.engine.risk.limits import Watch

Depth = tuple[tuple[int, int], ...]  # prices and sizes, best first


class Counts(NamedTuple):
    open_orders: int  # sides of quotes included
    series: int
    resets: int
    order_before_reset: int


class ClassView(NamedTuple):
    settings: ClassSettings
    state: TradingState


class OrderView(NamedTuple):
    order_id: int
    terms: NewOrder
    status: Status
    filled: int
    leaves: int
    routed: int
    notional: int
    protection: int | None
    book_price: int | None
    display_price: int
    is_quote: bool
    time_ns: int = 0  # when it was accepted; 0 if an earlier release saved it


class LevelView(NamedTuple):
    price: int
    size: int
    customer_size: int
    order_count: int
    orders: list[OrderView]  # the first few


class SeriesView(NamedTuple):
    top: Top
    event: EventStarted | None
    away: dict[str, Market]
    bids: list[LevelView]
    asks: list[LevelView]


class Quoting(NamedTuple):
    """What a Market Maker must know of a series to quote in it."""

    quotes: dict[str, Market]  # what is left of each Market Maker's
    quote_ids: set[str]
    away: Mapping[str, Market]
    order_bid: int | None  # the best book price of any order that is not a quote
    order_ask: int | None
    has_event: bool


class StrategyView(NamedTuple):
    """Prices are for the legs as they stand here: in order, and the first of them bought."""

    legs: tuple[Leg, ...]
    implied_bid: int | None  # the icMBBO
    implied_ask: int | None
    event: EventStarted | None
    bids: list[LevelView]
    asks: list[LevelView]


class RiskView(NamedTuple):
    limits: RiskLimits
    block: RiskNotice | None  # what told the member of the block that is in force
    orders: int  # in the period; each is counted only while it has a limit
    contracts: int
    open_orders: int
    open_contracts: int


def now_ns(exchange: Exchange) -> int:
    """The time of the last command."""
    return exchange.ledger.now_ns


def counts(exchange: Exchange) -> Counts:
    ledger = exchange.ledger
    return Counts(
        open_orders=len(ledger.order_index.open),
        series=series_count(exchange),
        resets=ledger.ids.resets,
        order_before_reset=ledger.ids.order_before_reset,
    )


def held_back(exchange: Exchange) -> dict[str, tuple[str, ...]]:
    """By class, the changed settings that a restart left alone because the class was in use."""
    return exchange.held_back


# Classes and series


def classes(exchange: Exchange) -> Iterator[ClassView]:
    return (ClassView(each.settings, each.state) for each in exchange.listing.classes.values())


def class_view(exchange: Exchange, symbol: str) -> ClassView | None:
    found = exchange.listing.classes.get(symbol)
    return ClassView(found.settings, found.state) if found else None


def class_symbols(exchange: Exchange) -> list[str]:
    return list(exchange.listing.classes)


def series_names(exchange: Exchange, symbol: str | None = None) -> list[str]:
    """Those of the chain first."""
    names = [*exchange.listing.chain, *exchange.listing.outside_chain]
    return names if symbol is None else [name for name in names if symbol_of(name) == symbol]


def class_series(exchange: Exchange, symbol: str) -> list[str] | None:
    return series_names(exchange, symbol) if symbol in exchange.listing.classes else None


def series_count(exchange: Exchange) -> int:
    return len(exchange.listing.chain) + len(exchange.listing.outside_chain)


def is_listed(exchange: Exchange, name: str) -> bool:
    return name in exchange.listing.series or name in exchange.listing.chain


# The market in a series. One that is not listed yet is empty; None if it could not be listed.


def top(exchange: Exchange, name: str) -> Top | None:
    series = exchange.listing.peek(name)
    return series.top(now_ns(exchange)) if series else None


def tops(exchange: Exchange) -> list[Top]:
    """Of the series that have been used."""
    return [series.top(now_ns(exchange)) for series in exchange.listing.numbered]


def series_view(
    exchange: Exchange, name: str, levels: int = 50, orders: int = 20
) -> SeriesView | None:
    series = exchange.listing.peek(name)
    if series is None:
        return None
    bids, asks = (_levels(series.books[side], levels, orders) for side in (BUY, SELL))
    event = series.event.broadcast if series.event else None
    return SeriesView(series.top(now_ns(exchange)), event, dict(series.away.quotes), bids, asks)


def displayed_depth(exchange: Exchange, name: str, most_levels: int) -> tuple[Depth, Depth]:
    """The bids and the offers, with no hidden price."""
    series = exchange.listing.series.get(name)
    if series is None:
        return (), ()
    return series.bids.displayed(most_levels), series.asks.displayed(most_levels)


def quoting(exchange: Exchange, name: str) -> Quoting | None:
    """None if it is not listed."""
    series = exchange.listing.peek(name) if is_listed(exchange, name) else None
    if series is None:
        return None
    return Quoting(
        quotes={market_maker: _left_of(sides) for market_maker, sides in series.quotes.items()},
        quote_ids={sides[0].terms.cl_ord_id for sides in series.quotes.values()},
        away=series.away.quotes,
        order_bid=_best_order_price(series.bids),
        order_ask=_best_order_price(series.asks),
        has_event=series.event is not None,
    )


# Strategies


def strategies(exchange: Exchange, symbol: str | None, most: int) -> list[StrategyView]:
    """The latest first, of those with a resting order or an auction."""
    latest = reversed(exchange.state.strategies.listed.values())
    wanted = (each for each in latest if symbol in (None, each.option_class.settings.symbol))
    return [_strategy_view(strategy) for strategy in islice(wanted, most)]


# Members


def risk_views(exchange: Exchange, at_ns: int = 0) -> list[RiskView]:
    """Of each member that has limits or is blocked."""
    return [
        risk_view(exchange, mpid, at_ns)
        for mpid, watch in exchange.state.risk.watches.items()
        if watch.block or watch.limits != RiskLimits(mpid)
    ]


def risk_view(exchange: Exchange, mpid: str, at_ns: int = 0) -> RiskView:
    """The counts are as of `at_ns`, or of the last command if that is later."""
    watch = exchange.state.risk.watches.get(mpid) or Watch(RiskLimits(mpid))
    member = exchange.ledger.order_index.members.get(mpid) or Member()
    period = max(at_ns, now_ns(exchange)), watch.limits.period_ms
    return RiskView(
        watch.limits,
        watch.block,
        orders=watch.windows[RiskMeasure.ORDERS].count_at(*period),
        contracts=watch.windows[RiskMeasure.CONTRACTS].count_at(*period),
        open_orders=member.open_orders,
        open_contracts=member.open_contracts,
    )


# Orders


def find_order(exchange: Exchange, mpid: str, cl_ord_id: str) -> int | None:
    order = exchange.ledger.order_index.find(mpid, cl_ord_id)
    return order.id if isinstance(order, Order) else None


def has_order(exchange: Exchange, session: str, mpid: str, cl_ord_id: str) -> bool:
    """Whether a status request would find it."""
    order = exchange.ledger.order_index.find(mpid, cl_ord_id)
    return order.terms.session == session if isinstance(order, Order) else order is not None


def has_open_orders(exchange: Exchange, session: str) -> bool:
    return bool(exchange.ledger.order_index.by_session.get(session))


def order_ids(exchange: Exchange) -> list[int]:
    """Of the open orders, and of the finished ones that are still kept."""
    order_index = exchange.ledger.order_index
    return [*order_index.finished, *order_index.open]


def order_terms(exchange: Exchange, order_id: int) -> NewOrder | None:
    order = exchange.ledger.order_index.get(order_id)
    return order.terms if order else None


def order_view(exchange: Exchange, order_id: int) -> OrderView | None:
    order = exchange.ledger.order_index.get(order_id)
    return _order_view(order) if order else None


def open_orders(exchange: Exchange, session: str | None, most: int) -> list[OrderView]:
    """The latest first."""
    order_index = exchange.ledger.order_index
    orders = order_index.open if session is None else order_index.by_session.get(session, {})
    return [_order_view(order) for order in islice(reversed(orders.values()), most)]


def _left_of(sides: list[Order]) -> Market:
    halves = {side.side: (side.limit or 0, side.leaves) for side in sides}
    return Market(*halves.get(BUY, (0, 0)), *halves.get(SELL, (0, 0)))


def _best_order_price(book: BookSide[Order]) -> int | None:
    return next((level.price for level in book.levels() if level.has_order), None)


def _strategy_view(strategy: Strategy) -> StrategyView:
    legs = (Leg(name, BUY if weight > 0 else SELL, abs(weight)) for name, weight in strategy.shape)
    return StrategyView(
        legs=tuple(legs),
        implied_bid=strategy.implied(BUY),
        implied_ask=strategy.implied(SELL),
        event=strategy.event.broadcast if strategy.event else None,
        bids=_levels(strategy.bids, levels=10, orders=5),
        asks=_levels(strategy.asks, levels=10, orders=5),
    )


def _levels(book: BookSide[Order], levels: int, orders: int) -> list[LevelView]:
    views = []
    for level in islice(book.levels(), levels):
        quotes = {} if book.price_time else level.quotes
        tiers = (level.by_time.orders, quotes, level.by_size.orders)
        by_time = (tier[priority] for tier in tiers for priority in nsmallest(orders, tier))
        first = islice(by_time, orders)
        count = sum(map(len, tiers))
        views.append(
            LevelView(level.price, level.size, level.customers, count, [*map(_order_view, first)])
        )
    return views


def _order_view(order: Order) -> OrderView:
    terms, book_price = order.terms, order.book_price
    return OrderView(
        order_id=order.id,
        terms=terms,
        status=order.status,
        filled=order.filled,
        leaves=order.leaves,
        routed=order.leaves - order.local_leaves,
        notional=order.notional,
        protection=order.protection,
        book_price=terms.price if terms.legs and book_price is not None else book_price,
        display_price=order.display_price,
        is_quote=order.quote is not None,
        time_ns=order.time_ns,
    )


def is_sweeping_for(exchange: Exchange, session: str) -> bool:
    """Whether a mass request of the session, or its cancel on disconnect, is still under way."""
    pending = exchange.state.sweeps.pending
    return any(getattr(sweep.request, "session", None) == session for sweep in pending)
