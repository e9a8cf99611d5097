"""The depth lists the orders at a price by time priority, however they came to be there."""

import pytest

from rule515.engine import views
from rule515.engine.exchange import Exchange
from rule515.engine.model import commands as c
from rule515.engine.model.vocabulary import BUY, SELL
from tests.support import SERIES


@pytest.mark.parametrize("side", [BUY, SELL])
def test_a_managed_order_that_joins_a_price_keeps_its_place(side):
    def away(price):
        market = c.Market(0, 0, price, 10) if side is BUY else c.Market(price, 10, 0, 0)
        return c.AwayQuotes(SERIES, (("MKT1", market),))

    def order(name, price):
        return c.NewOrder("A", "A", name, SERIES, side, 1, price, do_not_route=True)

    exchange = Exchange()
    for command in (away(110), order("early", 110), order("late", 110 - side), away(110 - side)):
        exchange.apply(command, 0)
    view = views.series_view(exchange, SERIES, levels=5, orders=5)
    (level,) = view.bids if side is BUY else view.asks
    assert [each.terms.cl_ord_id for each in level.orders] == ["early", "late"]
