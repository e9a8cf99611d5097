"""Rule 515, Interpretation .02: managed interest on both sides, once the ABBO uncrosses."""

from rule515.engine.book import fills
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Series
from rule515.engine.matching.allocation import allocate
from rule515.engine.model import codes
from rule515.engine.model.prices import tighter
from rule515.engine.model.vocabulary import BUY, SELL, Condition


def uncross(ledger: Ledger, series: Series) -> None:
    bids, asks = series.books[BUY], series.books[SELL]
    if not (bids.managed and asks.managed):
        return
    bid, ask = bids.shown or series.booked(BUY), asks.shown or series.booked(SELL)
    if bid is None or ask is None:
        return
    middle = series.option_class.increments.round((bid + ask + 1) // 2, 1)

    # Each is booked as far as it may now go. A market order with no bound goes as far as any other.
    handled = [*bids.managed.values(), *asks.managed.values()]
    reaches = [order.reach for order in handled]
    known = [middle, bid, ask, *(reach for reach in reaches if reach)]
    before = [(order.book_price, order.display_price) for order in handled]
    for order, reach in zip(handled, reaches, strict=True):
        order.home.place(order, reach or (max(known) if order.side > 0 else min(known)), 0)

    is_first = True
    while bids.best and asks.best:
        low = tighter(SELL, asks.best.price, series.away.best[BUY])
        high = tighter(BUY, bids.best.price, series.away.best[SELL])
        if low is None or high is None or low > high:
            break
        lesser = min(
            bids.best.first(), asks.best.first(), key=lambda o: (o.local_leaves, o.time_priority)
        )
        own, opposite = (bids.best, asks.best) if lesser.side > 0 else (asks.best, bids.best)
        price = min(max(middle if is_first else own.price, low), high)
        why = codes.UNCROSSED_AT_MIDPOINT(price, bid, ask) if is_first else codes.UNCROSSED(price)
        for other, size, _ in allocate(opposite, lesser.local_leaves, bids.price_time, None):
            fills.trade(
                ledger,
                lesser,
                other,
                price=price,
                size=size,
                condition=Condition.UNCROSSING,
                why_taker=why,
                why_maker=why,
            )
        is_first = False

    # Paragraph (b): what is left is managed, booked or cancelled when it is reevaluated.
    for order, prices in zip(handled, before, strict=True):
        if order.local_leaves:
            order.home.place(order, *prices)
