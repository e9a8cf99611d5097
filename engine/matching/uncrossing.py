"""Rule 515, Interpretation .02: Handled Interest on both sides, once the ABBO uncrosses.

For the moment, each managed order is booked as far as it may now go, which ranks it. The two sides
then trade for as long as managed orders cross each other. A price never passes what is on offer
here: an ordinary resting order's price, or the price at which a managed one is displayed. What is
left is reevaluated like any managed order, so it meets the book at the resting prices.
"""

from rule515.engine.book import fills
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.levels import BookSide
from rule515.engine.book.series import Order, Series
from rule515.engine.matching.allocation import allocate
from rule515.engine.model import codes
from rule515.engine.model.prices import tighter
from rule515.engine.model.vocabulary import BUY, SELL, Condition

Prices = dict[Order, tuple[int | None, int]]  # each order's book and display price


def uncross(ledger: Ledger, series: Series) -> None:
    bids, asks = series.bids, series.asks
    if not (bids.managed and asks.managed):
        return
    bid, ask = bids.shown or series.booked(BUY), asks.shown or series.booked(SELL)
    if bid is None or ask is None:
        return
    middle = series.option_class.increments.round((bid + ask + 1) // 2, 1)

    handled = [*bids.managed.values(), *asks.managed.values()]
    before: Prices = {order: (order.book_price, order.display_price) for order in handled}
    known = [middle, bid, ask, *filter(None, (order.reach for order in handled))]
    for order in handled:
        # A market order with no bound goes as far as any other.
        order.home.place(order, order.reach or (max(known) if order.side > 0 else min(known)), 0)

    is_first = True
    while bids.best and asks.best and _handled_interest_crosses(bids, asks):
        taker = min(bids.best.first(), asks.best.first(), key=_managed_then_smaller)
        own, opposite = (bids.best, asks.best) if taker.side > 0 else (asks.best, bids.best)
        price = middle if is_first else own.price
        for book in (bids, asks):
            price = tighter(-book.side, price, _on_offer(book, before)) or price
        price = min(max(price, asks.best.price), bids.best.price)
        why = codes.UNCROSSED_AT_MIDPOINT(price, bid, ask) if is_first else codes.UNCROSSED(price)
        for other, size, _ in allocate(opposite, taker.local_leaves, bids.price_time, None):
            fills.trade(
                ledger,
                taker,
                other,
                price=price,
                size=size,
                condition=Condition.UNCROSSING,
                why_taker=why,
                why_maker=why,
            )
        is_first = False

    # Paragraph (b): what is left is managed, booked or cancelled when it is reevaluated.
    for order, prices in before.items():
        if order.local_leaves:
            order.home.place(order, *prices)


def _handled_interest_crosses(bids: BookSide[Order], asks: BookSide[Order]) -> bool:
    buys, sells = ([o.book_price or 0 for o in book.managed.values()] for book in (bids, asks))
    return bool(buys and sells) and max(buys) >= min(sells)


def _managed_then_smaller(order: Order) -> tuple[bool, int, int]:
    return not order.is_managed, order.local_leaves, order.time_priority


def _on_offer(book: BookSide[Order], before: Prices) -> int | None:
    """The best price that one side was known to trade at, among what is left of it."""
    ordinary = (
        level.price
        for level in book.levels()
        if not all(order.is_managed for order in level.orders())
    )
    best = next(ordinary, None)
    for order in book.managed.values():
        best = tighter(-book.side, best, before[order][1] or None)
    return best
