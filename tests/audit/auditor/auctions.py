"""Rule 515A: when an auction may start, and what its Agency Order is owed at the end."""

from collections import Counter

from rule515.engine.model.vocabulary import CrossKind, EventKind

from .check import Check, Finding
from .grid import beyond, tightest
from .trades import parties

AUCTIONS = (EventKind.PRIME, EventKind.SOLICITATION)


def bar_to_starting(series, cross, stop):
    side, settings = cross.agency.side, series.settings
    scale = 10 if settings.mini else 1
    if any(o.is_managed and not o.is_market_maker for o in series.resting(side)):
        return "managed interest on its side"  # Interpretation .07
    if cross.kind is CrossKind.SOLICITATION:
        return "its size" if cross.agency.size < settings.solicitation_size * scale else ""
    improvement = 1 if cross.agency.size < 50 * scale else 0
    if beyond(side, stop + side * improvement, series.nbbo(-side)):
        return "the NBBO"
    at_the_mbbo = [o for o in series.resting(side) if o.display == series.mbbo(side)]
    if any(not o.quote and not beyond(side, stop, o.book) for o in at_the_mbbo):
        return "a booked order on its side"
    return ""


class Auction:
    """One auction's conclusion: who could have traded with the Agency Order, and who did."""

    def __init__(self, event, agency, contra):
        self.stop, self.size, self.agency, self.contra = event.price, event.size, agency, contra
        self.cross = agency.cross
        self.offered = None  # {order: (price, size)}, as the first trade found them
        self.trades = []  # (order, price, size)

    def take_stock(self, series):
        # Only a stopped order excuses a response that trades through an away market.
        away = None if self.cross.kind is CrossKind.PRIME else series.abbo(self.agency.side)
        self.offered = {
            order: (
                tightest(order.side, order.limit, away) if order.is_response else order.book,
                order.here,
            )
            for order in series.orders.values()
            if order.side != self.agency.side and (order.is_response or order.book) and order.here
        }

    def judge(self):
        side, traded = self.agency.side, Counter()
        for order, _, size in self.trades:
            traded[order] += size
        if traded.total() != self.size and (self.trades or self.cross.kind is CrossKind.PRIME):
            raise Finding("auction", f"{self.agency} trades {traded.total()} of {self.size}")
        if not self.trades:
            return
        if any(beyond(side, price, self.stop) for _, price, _ in self.trades):
            raise Finding("auction", f"{self.agency} trades worse than its stop, {self.stop}")
        if self.cross.kind is CrossKind.SOLICITATION and traded[self.contra]:
            return self.judge_solicited(traded)
        # A party ranks at its own price, though (F), (G) and (K) may make it trade at another.
        ranks = {o: self.offered[o][0] for o, _, _ in self.trades if o in self.offered}
        for order, (price, size) in self.offered.items():
            if traded[order] >= min(size, self.size):
                continue
            for other, rank in ranks.items():
                if beyond(side, rank, price):
                    raise Finding("price priority", f"{other} trades at {rank} before {order}")
                if rank == price and order.is_priority_customer and not other.is_priority_customer:
                    raise Finding("customers first", f"{other} trades before {order}")

    def judge_solicited(self, traded):
        side = self.agency.side
        if len(traded) > 1:
            raise Finding("auction", f"{self.contra} is all or none, and shares {self.agency}")
        better = sum(n for price, n in self.offered.values() if beyond(side, self.stop, price))
        customer = any(
            o.is_priority_customer and o.book == self.stop and not o.is_response
            for o in self.offered
        )
        if customer or better >= self.size:
            raise Finding("auction", f"{self.contra} trades ahead of a customer or better prices")


class Auctions(Check):
    def __init__(self, ledger):
        super().__init__(ledger)
        self.running = {}  # by series
        self.ended = []

    def on_event_started(self, event):
        if event.kind not in AUCTIONS:
            return
        agency = self.ledger.orders[event.order_id]
        cross = agency.cross
        if what := bar_to_starting(self.ledger.series(event.series), cross, event.price):
            raise Finding("auction", f"{agency} starts one in spite of {what}")
        contra = self.ledger.by_name[cross.contra.mpid, cross.contra.cl_ord_id]
        self.running[event.series] = Auction(event, agency, contra)

    def on_event_ended(self, event):
        if event.kind in AUCTIONS:
            self.ended.append(event.series)

    def on_was_reset(self, _event):
        self.running.clear()

    def on_trade(self, trade):
        auction, both = self.running.get(trade.series), parties(self.ledger, trade)
        if auction is None or auction.agency not in both:
            return
        if auction.offered is None:
            auction.take_stock(self.ledger.series(trade.series))
        other = both[both[0] is auction.agency]
        auction.trades.append((other, trade.price, trade.size))

    def on_settled(self):
        while self.ended:
            auction = self.running.pop(self.ended.pop())
            if not (auction.agency.ended and auction.contra.ended):
                raise Finding("auction", f"{auction.agency} or its contra outlives the auction")
            auction.judge()
