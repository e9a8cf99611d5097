"""The opening: one price that trades the most contracts inside the ABBO. Rule 503 is assumed."""

from collections import defaultdict

from rule515.engine.book import fills
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order, Series, by_time_priority
from rule515.engine.matching import handling
from rule515.engine.matching.allocation import Share, Sizes, by_algorithm, pairs, total
from rule515.engine.matching.managed import book_at_limit
from rule515.engine.model import codes
from rule515.engine.model.prices import MAX_PRICE, beyond, tighter
from rule515.engine.model.vocabulary import BUY, SELL, Condition, TimeInForce

Interest = dict[int, Sizes]  # by limit price, best first


def open_series(ledger: Ledger, series: Series) -> None:
    waiting = {*series.bids.managed.values(), *series.asks.managed.values()}
    bids, asks = _interest(series, BUY), _interest(series, SELL)
    if found := _price_and_size(series, bids, asks):
        price, size = found
        reason = codes.OPENING(price, size)
        for buyer, seller, part, _, _ in pairs(_shares(bids, size), _shares(asks, size)):
            fills.trade(
                ledger,
                buyer,
                seller,
                price=price,
                size=part,
                condition=Condition.OPENING,
                why_taker=reason,
                why_maker=reason,
            )

    # Whatever could still trade, here or away, is received anew. The rest simply rests.
    everyone = [order for side in (bids, asks) for sizes in side.values() for order in sizes]
    for order in everyone:
        if order.leaves and order.terms.time_in_force is TimeInForce.OPG:
            ledger.cancel(order, codes.OPENING_ONLY(order.local_leaves))
    best: dict[int, int | None] = {side: _best_limit(series, side) for side in (BUY, SELL)}
    again = []
    for order in sorted(
        (order for order in everyone if order.counted or order.is_managed), key=by_time_priority
    ):
        opposite = tighter(order.side, best[-order.side], series.away.best[-order.side])
        if order.limit is None or order.locks_or_crosses(opposite):
            ledger.rest(order, None, 0, codes.REEVALUATED_AT_OPEN())
            again.append(order)
        elif order in waiting:
            book_at_limit(ledger, order, order.limit)
    for order in again:
        handling.receive(ledger, order)


def _limit(order: Order) -> int:
    return order.limit or (MAX_PRICE + 1 if order.side > 0 else 0)


def _interest(series: Series, side: int) -> Interest:
    """The orders that waited, and those on the book that could trade here or away."""
    book = series.books[side]
    opposite = tighter(side, _best_limit(series, -side), series.away.best[-side])
    orders: set[Order] = set()
    for level in book.levels():
        if opposite is None or beyond(side, opposite, level.price):
            break
        orders.update(level.orders())
    found: Interest = defaultdict(dict)
    for order in sorted(orders | set(book.managed.values()), key=by_time_priority):
        found[_limit(order)][order] = order.local_leaves
    return {price: found[price] for price in sorted(found, reverse=side > 0)}


def _best_limit(series: Series, side: int) -> int | None:
    best = series.booked(side)
    for order in series.books[side].managed.values():
        best = tighter(-side, best, _limit(order))
    return best


def _price_and_size(series: Series, bids: Interest, asks: Interest) -> tuple[int, int] | None:
    low, high = series.away.best[BUY], series.away.best[SELL]
    candidates = sorted(
        price
        for price in {*bids, *asks, low or 0, high or 0}
        if 0 < price <= MAX_PRICE and not beyond(SELL, price, low) and not beyond(BUY, price, high)
    )
    demand, supply = _depth(BUY, bids, candidates[::-1]), _depth(SELL, asks, candidates)
    sizes = {price: min(demand[price], supply[price]) for price in candidates}
    most = max(sizes.values(), default=0)
    if not most:
        return None
    tied = [price for price in candidates if sizes[price] == most]
    twice_middle = low + high if low and high else tied[0] + tied[-1]
    middle = series.option_class.increments.round((twice_middle + 1) // 2, 1)
    return min(max(middle, tied[0]), tied[-1]), most


def _depth(side: int, interest: Interest, prices: list[int]) -> dict[int, int]:
    """The contracts that would trade at each price. Prices come most aggressive first."""
    depth, size, limits = {}, 0, list(reversed(interest))
    for price in prices:
        while limits and not beyond(side, price, limits[-1]):
            size += sum(interest[limits.pop()].values())
        depth[price] = size
    return depth


def _shares(interest: Interest, contracts: int) -> list[Share]:
    shares: list[Share] = []
    for sizes in interest.values():
        if contracts <= 0:
            break
        more = by_algorithm(sizes, contracts, next(iter(sizes)).home.price_time)
        shares += more
        contracts -= total(more)
    return shares
