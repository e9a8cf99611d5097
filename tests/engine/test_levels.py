"""One side of a book, against sums that are worked out afresh after each change."""

from collections import Counter
from random import Random
from types import SimpleNamespace

import pytest

from rule515.engine.book.levels import BookSide
from rule515.engine.book.option_class import OptionClass
from rule515.engine.model.commands import Market
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import BUY, SELL

PRICES = range(-2, 7)  # a Strategy Book has prices of zero and below


def best_first(side, orders, price_name):
    sizes = Counter()
    for order in orders:
        sizes[getattr(order, price_name)] += order.counted
    return sorted(sizes.items(), key=lambda level: -side * level[0])


@pytest.mark.parametrize("side", [BUY, SELL])
@pytest.mark.parametrize("seed", range(5))
def test_orders_that_are_booked_at_one_price_and_displayed_at_another(side, seed):
    random, book = Random(seed), BookSide(side, OptionClass(ClassSettings("XYZ")))
    orders = [
        SimpleNamespace(
            time_priority=n, counted=0, is_customer=n < 3, quote=Market() if n > 4 else None
        )
        for n in range(7)
    ]
    for _ in range(1000):
        order, price = random.choice(orders), random.choice([*PRICES, None, None, None])
        order.local_leaves = random.randint(1, 9)
        if order.counted and random.random() < 0.3:
            book.resize(order, order.local_leaves)
        else:
            book.place(order, price, random.choice([0, price or 0, random.choice(PRICES)]))
        resting = [each for each in orders if each.counted]
        booked = best_first(side, resting, "book_price")
        shown = best_first(side, [each for each in resting if each.display_price], "display_price")
        assert [(level.price, level.size) for level in book.levels()] == booked
        assert book.best is next(book.levels(), None)
        assert [*book.displayed(3)] == shown[:3]
        assert (book.shown, book.shown_size) == (shown[0] if shown else (None, 0))
        for price in PRICES:
            here = [each for each in resting if each.book_price == price]
            customers = [each for each in here if each.is_customer]
            if (level := book.at(price)) is None:
                assert not here
            else:
                assert level.orders() == here != []
                assert level.by_time.leading(99) == customers
                assert level.customers == sum(each.counted for each in customers)
