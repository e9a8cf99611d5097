"""Rule 515A(a)(2)(ii): an unrelated order ends an auction when it should, and loses nothing by it.

An opposite order that ends one gets, contract for contract, at least the prices that the book alone
would have given it. The book is counted only as far as its first quote, where a pause may begin,
and without what paragraph (iii)(K) gives to the responses, which came first.
"""

from rule515.engine.model.vocabulary import Condition, EventKind, ReportKind

from .check import Check, Finding
from .grid import best_first, beyond, reaches
from .trades import parties

AUCTIONS = (EventKind.PRIME, EventKind.SOLICITATION)


def ends_the_auction(series, order):
    side, auction = order.side, series.event
    if reaches(side, series.reach(order), series.booked(-side)):
        return True
    responses = [response.limit for response in series.responses()]
    if side == auction.side:
        improves = order.limit is None or beyond(side, order.limit, auction.price)
        return improves or any(reaches(side, order.limit, price) for price in responses)
    improves = (order.limit is None or beyond(side, order.limit, price) for price in responses)
    return not order.quote and any(improves)


def is_unrelated(series, order):
    """It has just come in, and has not yet been dealt with."""
    is_waiting = order.id in series.orders and order.book is None and order.here
    return is_waiting and not (order.is_response or order.cross)


def opposite_ender(ledger, series):
    for order in ledger.arrived:
        is_opposite = order.side != series.event.side and is_unrelated(series, order)
        if is_opposite and ends_the_auction(series, order):
            return order
    return None


def on_the_book_alone(series, order):
    """A price for each contract that it would trade."""
    side, prices = order.side, []
    for price in best_first(side, {resting.book for resting in series.resting(-side)}):
        if not reaches(side, series.reach(order), price):
            break
        level = series.at(-side, price)
        prices += [price] * sum(level.values())
        if order.is_fill_or_kill or any(resting.quote for resting in level):
            break
    return [] if order.is_fill_or_kill and len(prices) < order.here else prices[: order.here]


class Interruption(Check):
    def __init__(self, ledger):
        super().__init__(ledger)
        self.enders = {}  # the prices that each would have had, and those that it has had

    def on_event_ended(self, event):
        series = self.ledger.series(event.series)
        if event.kind in AUCTIONS and (order := opposite_ender(self.ledger, series)):
            self.enders[order] = on_the_book_alone(series, order), []

    def on_booked(self, event):
        order = self.ledger.orders[event.order_id]
        series = self.ledger.series_of(order)
        is_running = series.event and series.event.kind in AUCTIONS
        is_new = is_running and order in self.ledger.arrived and is_unrelated(series, order)
        if is_new and ends_the_auction(series, order):
            raise Finding("auction", f"{order} is booked, and should have ended the auction")

    def on_trade(self, trade):
        if not self.enders or trade.condition is not Condition.PRIME:
            return
        pair = parties(self.ledger, trade)
        is_with_the_book = any(order.is_priority_customer and order.book for order in pair)
        if is_with_the_book and not any(order.cross or order in self.enders for order in pair):
            for alone, _ in self.enders.values():
                for _ in range(min(trade.size, alone.count(trade.price))):
                    alone.remove(trade.price)

    def on_report(self, report):
        if self.enders and report.kind is ReportKind.FILL:
            order = self.ledger.orders[report.order_id]
            if order in self.enders:
                self.enders[order][1].extend([report.fill.price] * report.fill.size)

    def on_settled(self):
        while self.enders:
            order, (alone, got) = self.enders.popitem()
            pairs = zip(best_first(order.side, got), alone, strict=False)
            if len(got) < len(alone) or any(beyond(order.side, *pair) for pair in pairs):
                text = f"{order} ends an auction, and does worse than {len(alone)} from {alone[0]}"
                raise Finding("book alone", text)
