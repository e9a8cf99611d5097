"""No order trades at a price worse than one that was there for it.

That is a price on the book, displayed or not, or that of interest which could have traded with the
order and is cancelled unfilled in the same command. The exceptions:

- The opening has one price, and complex orders that meet each other have a net price.
- What the opening leaves is received anew in time order, so an order is not there before its turn.
- An order that waits off the book for its routed contracts is not there until they are back.
- Hidden prices do not bind a response, a contra, a QCC, a solicited order or an uncrossing.
- A response or a contra keeps its word to a stopped order, wherever the market has since gone.
- A resting order that trades at its own price asked for no better. Nor did a response or a contra,
  and neither they nor a complex order can trade with a response.
- Responses are there for no other order while their event runs, nor for one that has left it.
- A FOK order cannot take a part, and a solicited order is all or none.
- An Agency Order gives up a cent to a Priority Customer on its side: Rule 515A(a)(2)(iii)(K).
- An order that ends a PRIME is priced between the market and the responses, so it is passed over
  only if a response or the contra is preferred to it.
"""

from typing import NamedTuple

from rule515.engine.model.commands import SetState
from rule515.engine.model.vocabulary import BUY, SELL, Condition, ReportKind, TradingState

from .check import Check, Finding
from .grid import beyond, tightest
from .records import Order
from .trades import COMPLEX, parties


class PassedOver(NamedTuple):
    taker: Order
    paid: int
    size: int
    asked: int


def best_on_the_book(series, side, trade, order, other):
    if trade.condition is Condition.UNCROSSING:
        away = series.abbo(-side)  # a managed order must step back to it
        prices = (
            (o.display and tightest(side, o.display, away)) or None if o.is_managed else o.book
            for o in series.resting(side)
        )
        return tightest(-side, *prices)
    if other.cross and not is_free_to_choose(order) and trade.condition is Condition.PRIME:
        return None
    is_all_or_none = trade.condition in (Condition.QCC, Condition.SOLICITATION)
    if (is_all_or_none and order.cross and other.cross) or not (
        is_free_to_choose(order) or order.terms.legs
    ):
        return series.mbbo(side)
    return series.booked(side)


def is_free_to_choose(order):
    is_contra = order.cross and order.side != order.cross.agency.side
    return not (is_contra or order.is_response or order.terms.legs)


def price_for(series, taker, counterparty, interest):
    """The best price that `interest` could surely have given the taker. None: it is excepted."""
    side = taker.side
    price = tightest(-side, series.reach(interest), series.booked(side))  # nor may it pass the book
    if taker.is_fill_or_kill and interest.here < taker.terms.size:
        return None
    if interest.routes or (interest.is_response and series.event):
        return None
    if taker.cross:
        if taker.cross.kind == "solicitation" and counterparty.cross:
            return None
        if not interest.is_response:
            if not (counterparty.is_response or counterparty.cross):
                return None
            price = tightest(-side, price, series.nbbo(side))
        if any(order.is_priority_customer for order in series.at(side, price)):
            return None
    return price


class BestPrice(Check):
    is_deserted = False

    def on_command(self, command):
        self.passed_over = {}  # by the interest that was
        self.expired = []  # responses, with the size that each had
        self.is_opening = type(command) is SetState and command.state is TradingState.OPEN

    def on_event_ended(self, event):
        self.is_deserted = event.reason.code == "INTEREST_GONE"

    def on_trade(self, trade):
        if trade.condition is Condition.OPENING or trade.condition in COMPLEX:
            return
        series, (buyer, seller) = self.ledger.series(trade.series), parties(self.ledger, trade)
        for order, other in ((buyer, seller), (seller, buyer)):
            side = BUY if order is buyer else SELL
            best = best_on_the_book(series, -side, trade, order, other)
            if beyond(side, trade.price, best):
                raise Finding("best price", f"{order} trades at {trade.price} with {best} booked")
            if order.book != trade.price and is_free_to_choose(order):
                self.look_for_better(series, order, other, trade)

    def look_for_better(self, series, taker, other, trade):
        for interest in () if self.is_opening else series.orders.values():
            if interest.side == taker.side or interest.book or interest.cross or interest is other:
                continue
            asked = price_for(series, taker, other, interest)
            if interest.here and beyond(taker.side, trade.price, asked):
                passed = PassedOver(taker, trade.price, trade.size, asked)
                self.passed_over.setdefault(interest, []).append(passed)
        for response, size in self.expired:
            if response.terms.series != series.name or response.side == taker.side:
                continue
            asked = series.reach(response)
            is_enough = size >= taker.terms.size or not taker.is_fill_or_kill
            if is_enough and beyond(taker.side, trade.price, asked):
                self.found(response, PassedOver(taker, trade.price, trade.size, asked))

    def on_report(self, report):
        if report.kind is not ReportKind.CANCELLED:
            return
        order = self.ledger.orders[report.order_id]
        if report.reason.code == "RESPONSE_EXPIRED" and not (self.is_deserted or order.terms.legs):
            self.expired.append((order, order.here))
        passed = self.passed_over.get(order)
        if passed and (not order.is_fill_or_kill or sum(p.size for p in passed) >= order.here):
            self.found(order, passed[0])

    def found(self, interest, passed):
        trades = f"{passed.taker} trades at {passed.paid}"
        kind = f"{interest.terms.time_in_force.name} passed over"
        raise Finding(kind, f"{trades}, and {interest} is cancelled at {passed.asked}")
