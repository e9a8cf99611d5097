"""Rule 518: what becomes of a complex order. It takes the Strategy Book and the legs by price."""

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order, by_time_priority
from rule515.engine.complex import fills, legging
from rule515.engine.complex.legging import LegOffer
from rule515.engine.complex.strategies import Strategy
from rule515.engine.matching.allocation import allocate
from rule515.engine.model import codes
from rule515.engine.model.prices import beyond
from rule515.engine.model.vocabulary import BUY, SELL, AuctionRequest, Condition, TimeInForce


def receive(ledger: Ledger, strategy: Strategy, order: Order) -> None:
    _take(ledger, strategy, order, may_leg=True)
    come_to_rest(ledger, order)


def come_to_rest(ledger: Ledger, order: Order) -> None:
    terms, size = order.terms, order.local_leaves
    if not size:
        return
    if terms.auction is AuctionRequest.ONLY:
        ledger.cancel(order, codes.AUCTION_ONLY(size))
    elif terms.time_in_force is TimeInForce.IOC:
        ledger.cancel(order, codes.IOC_REMAINDER(size))
    elif order.limit is None:
        ledger.cancel(order, codes.COMPLEX_MARKET_REMAINDER(size))
    else:
        ledger.rest(order, order.limit, 0, codes.ON_STRATEGY_BOOK(size, terms.price))


def legs_go_first(strategy: Strategy, side: int, legs: LegOffer, other_net: int) -> bool:
    """At a better price than other complex interest, or at the same with a Priority Customer."""
    return beyond(side, other_net, legs.net) or (
        other_net == legs.net and strategy.has_customer(-side)
    )


def rematch(ledger: Ledger, strategy: Strategy) -> None:
    """Orders that cross each other may have been waiting for the legs' markets to allow it."""
    bids, asks = strategy.bids, strategy.asks
    while bids.best and asks.best and bids.best.price >= asks.best.price:
        later = max(bids.best.first(), asks.best.first(), key=by_time_priority)
        _take(ledger, strategy, later, may_leg=False)
        if later.local_leaves:
            return


def leg_resting(ledger: Ledger, strategies: list[Strategy]) -> None:
    """In a strategy the best price goes first, and then time. Between strategies, time does."""
    while True:
        ready = [
            (level.earliest(), strategy, legs)
            for strategy in strategies
            for side, book in ((BUY, strategy.bids), (SELL, strategy.asks))
            if (level := book.best) and (legs := legging.offer(strategy, side, level.price))
        ]
        if not ready:
            return
        order, strategy, legs = min(ready, key=lambda each: each[0].time_priority)
        legging.execute(ledger, strategy, order, legs)
        for each in strategies:  # the legs have moved, which may let crossing orders meet
            rematch(ledger, each)


def _take(ledger: Ledger, strategy: Strategy, order: Order, may_leg: bool) -> None:
    side, book = order.side, strategy.books[-order.side]
    while order.local_leaves and strategy.is_open:
        legs = legging.offer(strategy, side, order.limit) if may_leg else None
        level, found = book.best, None
        if level:
            market = strategy.market(may_match=strategy.option_class.settings.legging)
            found = market.nearest(side, level.price, order.limit)
        if legs and (found is None or legs_go_first(strategy, side, legs, found[0])):
            legging.execute(ledger, strategy, order, legs)
        elif level and found:
            for maker, size, reason in allocate(level, order.local_leaves, book.price_time, None):
                parties = {order: codes.STRATEGY_FILL(size), maker: reason}
                fills.trade(
                    ledger,
                    strategy,
                    parties,
                    prices=found[1],
                    size=size,
                    condition=Condition.COMPLEX,
                )
        else:
            return
