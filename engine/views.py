"""What the exchange looks like now, as plain data. Looking changes nothing."""

from itertools import islice
from typing import NamedTuple

from rule515.engine.book.series import OptionClass, Order, Series
from rule515.engine.exchange import Exchange
from rule515.engine.model.commands import Market, NewOrder
from rule515.engine.model.events import EventStarted, Top
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import BUY, SELL, Status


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


def series_view(
    exchange: Exchange, name: str, levels: int = 50, orders: int = 20
) -> SeriesView | None:
    """A series that is not listed yet is empty. None if it could not be listed."""
    series = exchange.series.get(name)
    if series is None:
        option_class = exchange.listing.class_of(name)
        if isinstance(option_class, Reason):
            return None
        unlisted = OptionClass(option_class.settings)
        unlisted.state = option_class.state
        series = Series(name, unlisted)
    bids, asks = (_depth(series, side, levels, orders) for side in (BUY, SELL))
    event = series.event.broadcast if series.event else None
    return SeriesView(
        series.top(exchange.ledger.now_ns), event, dict(series.away.quotes), bids, asks
    )


def tops(exchange: Exchange) -> list[Top]:
    return [series.top(exchange.ledger.now_ns) for series in exchange.series.values()]


def find_order(exchange: Exchange, mpid: str, cl_ord_id: str) -> int | None:
    order = exchange.ledger.order_index.find(mpid, cl_ord_id)
    return order.id if isinstance(order, Order) else None


def order_view(exchange: Exchange, order_id: int) -> OrderView | None:
    order = exchange.ledger.order_index.get(order_id)
    return _view(order) if order else None


def open_orders(exchange: Exchange, session: str | None, most: int) -> list[OrderView]:
    """The latest first."""
    order_index = exchange.ledger.order_index
    orders = order_index.open if session is None else order_index.by_session.get(session, {})
    return [_view(order) for order in islice(reversed(orders.values()), most)]


def _depth(series: Series, side: int, levels: int, orders: int) -> list[LevelView]:
    views = []
    for level in islice(series.books[side].levels(), levels):
        quotes = {} if series.books[side].price_time else level.quotes
        tiers = (level.by_time.orders, quotes, level.by_size.orders)
        first = islice((order for tier in tiers for order in tier.values()), orders)
        count = sum(map(len, tiers))
        views.append(
            LevelView(level.price, level.size, level.customers, count, [*map(_view, first)])
        )
    return views


def _view(order: Order) -> OrderView:
    terms, book_price = order.terms, order.book_price
    return OrderView(
        order.id,
        terms,
        order.status,
        order.filled,
        order.leaves,
        order.leaves - order.local_leaves,
        order.notional,
        order.protection,
        terms.price if terms.legs and book_price is not None else book_price,
        order.display_price,
        order.quote is not None,
    )
