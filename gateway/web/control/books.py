"""The JSON of what a series' book and a Strategy Book have in common."""

from rule515.engine import views
from rule515.engine.model.events import EventStarted
from rule515.engine.model.prices import dollars
from rule515.engine.model.vocabulary import NS_PER_MS
from rule515.gateway.feed import payloads
from rule515.gateway.tools.story import Json


def event_json(event: EventStarted | None, now_ns: int) -> Json | None:
    if event is None:
        return None
    left_ns = event.time_ns + event.duration_ms * NS_PER_MS - now_ns
    return payloads.liquidity(event) | {"remaining_ms": max(left_ns, 0) // NS_PER_MS}


def depth_json(book: views.SeriesView | views.StrategyView) -> Json:
    return {"bids": [*map(_level, book.bids)], "asks": [*map(_level, book.asks)]}


def _level(level: views.LevelView) -> Json:
    return {
        "price": dollars(level.price),
        "size": level.size,
        "customer_size": level.customer_size,
        "order_count": level.order_count,
        "orders": [
            {
                "order_id": str(order.order_id),
                "mpid": order.terms.mpid,
                "cl_ord_id": order.terms.cl_ord_id,
                "size": order.leaves - order.routed,
                "display_price": dollars(order.display_price) if order.display_price else None,
                "is_quote": order.is_quote,
            }
            for order in level.orders
        ],
    }
