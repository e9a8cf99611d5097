"""The Complex Auction and cPRIME: when each may start, when it must end, and who gets what.

Prices here are what the initiating order pays, so it is always the buyer. Shares are checked
exactly where the legs can surely make each price: in ratios of one, strictly inside the icMBBO.
"""

from collections import Counter

from rule515.engine.model.commands import NewCross
from rule515.engine.model.vocabulary import BUY, CrossKind, EventKind, ReportKind

from .allocation import by_time, pro_rata
from .auction_shares import Auction, by_price, share_a_prime
from .auctions import spelled
from .check import Check, Finding
from .grid import beyond, tightest
from .strategies import implied_cost, most_paid, resting, reverse, shape


def best_cost(ledger, bought):
    """The better of the icMBBO and the Strategy Book, for a buyer of these legs."""
    offers = (-most_paid(order) for order in resting(ledger, reverse(bought)))
    return tightest(BUY, implied_cost(ledger, bought), *offers)


def is_inside(ledger, bought, paid):
    sides = (bought, paid), (reverse(bought), -paid)
    return not any(beyond(BUY, price + 1, best_cost(ledger, legs)) for legs, price in sides)


def legs_can_make(ledger, bought, prices):
    """Surely, and without passing an order that is bidding for the same strategy."""
    ask, bid = implied_cost(ledger, bought), implied_cost(ledger, reverse(bought))
    if ask is None or bid is None or any(abs(n) > 1 for _, n in bought):
        return False
    return -best_cost(ledger, reverse(bought)) < min(prices) and max(prices) < ask


def implied_displayed_cost(ledger, bought):
    prices = [(n, ledger.series(name).mbbo(-1 if n > 0 else 1)) for name, n in bought]
    return None if any(p is None for _, p in prices) else sum(n * p for n, p in prices)


def share_a_complex_auction(auction, prices):
    given = Counter()
    for price, sizes in by_price(auction, prices).items():
        customers = {order: n for order, n in sizes.items() if order.is_priority_customer}
        shares = by_time(customers, auction.size - given.total())
        others = {order: n for order, n in sizes.items() if order not in customers}
        shares |= pro_rata(others, auction.size - given.total() - sum(shares.values()))
        given += Counter({(order, price): size for order, size in shares.items()})
    return given


class ComplexAuctions(Check):
    def __init__(self, ledger):
        super().__init__(ledger)
        self.running = {}  # by event id
        self.ended = {}  # by initiating order: the auction, what is due or None, and what is given

    def on_was_reset(self, _event):
        self.running.clear()

    def on_event_started(self, event):
        if not event.legs:
            return
        ledger, order = self.ledger, self.ledger.orders[event.order_id]
        bought, paid, cross = shape(order.terms), order.side * event.price, order.cross
        contra = limit = None
        if event.kind is EventKind.CPRIME:
            if not is_inside(ledger, bought, paid):
                raise Finding("cPRIME", f"{order} is stopped at {event.price}, which is not inside")
            if any(ledger.series(name).event for name, _ in bought):
                raise Finding("cPRIME", f"{order} starts one while a leg is in a timed event")
            contra = ledger.by_name[cross.contra.mpid, cross.contra.cl_ord_id]
            limit = None if cross.auto_match_limit is None else order.side * cross.auto_match_limit
        else:
            start = tightest(BUY, most_paid(order), implied_displayed_cost(ledger, bought))
            if not order.terms.auction or paid != start:
                raise Finding("complex auction", f"{order} starts one at {event.price}")
            paid = most_paid(order)  # it may go on to its limit
        self.running[event.event_id] = Auction(order, contra, BUY, paid, limit, event.size, 0, None)

    def on_event_ended(self, event):
        if event.legs:
            auction = self.running.pop(event.event_id)
            self.ended[auction.agency] = auction, self.due(auction), Counter()

    def due(self, auction):
        ledger, order = self.ledger, auction.agency
        bought = shape(order.terms)
        prices = {
            other: -most_paid(other)
            for other in ledger.complex_orders.values()
            if shape(other.terms) == reverse(bought)
            and (other.is_response or other.book is not None)
        }
        in_play = [*by_price(auction, prices), *([auction.stop] if auction.contra else [])]
        if order.ended or not (in_play and legs_can_make(ledger, bought, in_play)):
            return None
        if auction.contra:
            return share_a_prime(auction, ledger.series_of(order), prices)[0]
        return share_a_complex_auction(auction._replace(size=order.here), prices)

    def on_report(self, report):
        terms, command = report.terms, self.ledger.command
        is_cross = type(command) is NewCross and command.kind is not CrossKind.PRIME
        if (
            report.kind is ReportKind.NEW
            and is_cross
            and terms.legs
            and self.ledger.event_for(terms)
        ):
            raise Finding(
                "complex", f"a {command.kind} is taken while its strategy is in an auction"
            )
        if self.ended and report.kind is ReportKind.FILL and terms.legs and not report.fill.leg:
            self.note_fill(self.ledger.orders[report.order_id], report.fill)

    def note_fill(self, order, fill):
        for initiator, (auction, _, given) in self.ended.items():
            if (
                order is initiator
                and beyond(BUY, order.side * fill.price, auction.stop)
                and order.cross
            ):
                raise Finding("cPRIME", f"{order} trades at {fill.price}, worse than its stop")
            if order is not initiator and self.traded_with(initiator, fill):
                given[order, -order.side * fill.price] += fill.size

    def traded_with(self, initiator, fill):
        return any(
            getattr(event, "fill", None)
            and (event.order_id, event.fill.trade_id) == (initiator.id, fill.trade_id)
            for event in self.ledger.events
        )

    def on_settled(self):
        while self.ended:
            order, (auction, due, given) = self.ended.popitem()
            kind = "cPRIME" if auction.contra else "complex auction"
            if auction.contra and not (given.total() == auction.size and auction.contra.ended):
                raise Finding(kind, f"{order} is stopped, and trades {given.total()}")
            if order.terms.auction == "only" and not order.ended:
                raise Finding(kind, f"{order} outlives its auction")
            if due is not None and given != due:
                raise Finding(kind, f"{order} gives {spelled(given)}; due: {spelled(due)}")
        for auction in self.running.values():
            if auction.contra and not is_inside(
                self.ledger, shape(auction.agency.terms), auction.stop
            ):
                raise Finding("cPRIME", f"the market has reached the stop of {auction.agency}")
        for order in self.ledger.complex_orders.values():
            if order.book is None and not self.ledger.event_for(order.terms):
                raise Finding("lost order", f"{order} is open, and is nowhere")
