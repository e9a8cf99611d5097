"""The sizes in a liquidity broadcast, as MIAX's feed specification defines them."""

from typing import NamedTuple

from rule515.engine.book.series import Order
from rule515.engine.model.prices import beyond


class Figures(NamedTuple):
    matched: int = 0  # would match at the next MIAX price
    routable: int = 0
    imbalance: int = 0  # unfilled, and priced at or through the event's price
    must_fill: int = 0  # the part of that which is priced through it


def figures_at(order: Order, price: int) -> Figures:
    """For the interest on the side of an order that has just been booked at the event's price."""
    series, side = order.series, order.side
    interest = dict.fromkeys(order.home.managed.values())
    for level in order.home.levels():
        if beyond(side, price, level.price):
            break
        interest |= dict.fromkeys(level.orders())
    unfilled = [each for each in interest if each.locks_or_crosses(price)]
    opposite = series.books[-side]
    # In a proprietary product the protection limit steps on, so only the limit price holds.
    steps = series.settings.proprietary
    reaching = sum(
        each.local_leaves
        for each in unfilled
        if opposite.shown and not beyond(side, opposite.shown, each.limit if steps else each.bound)
    )
    return Figures(
        matched=min(reaching, opposite.shown_size),
        imbalance=sum(each.local_leaves for each in unfilled),
        must_fill=sum(each.local_leaves for each in unfilled if each.crosses(price)),
    )
