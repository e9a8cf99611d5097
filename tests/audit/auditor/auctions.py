"""Rule 515A: when an auction may start, and that each party gets exactly its share of it."""

from collections import Counter

from rule515.engine.model.vocabulary import CrossKind

from .auction_shares import Auction, prime_shares, solicitation_shares
from .check import Check, Finding
from .grid import beyond
from .interruption import AUCTIONS, opposite_ender
from .trades import parties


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


def spelled(shares):
    return ", ".join(f"{n} at {price} to {order}" for (order, price), n in shares.items()) or "none"


class Auctions(Check):
    def __init__(self, ledger):
        super().__init__(ledger)
        self.running = {}  # by series
        self.ended = {}  # by Agency Order: the auction, the shares that are due, and those given

    def on_event_started(self, event):
        if event.kind not in AUCTIONS:
            return
        agency, series = self.ledger.orders[event.order_id], self.ledger.series(event.series)
        cross = agency.cross
        if what := bar_to_starting(series, cross, event.price):
            raise Finding("auction", f"{agency} starts one in spite of {what}")
        contra = self.ledger.by_name[cross.contra.mpid, cross.contra.cl_ord_id]
        self.running[event.series] = Auction(
            agency,
            contra,
            side=agency.side,
            stop=event.price,
            match_limit=cross.auto_match_limit,
            size=event.size,
            turn=next(self.ledger.turns),
            shown_at_start=series.mbbo(contra.side),
        )

    def on_event_ended(self, event):
        if event.kind not in AUCTIONS:
            return
        auction, series = self.running.pop(event.series), self.ledger.series(event.series)
        shares = prime_shares if event.kind == "prime" else solicitation_shares
        due = shares(auction, series, opposite_ender(self.ledger, series))
        self.ended[auction.agency] = auction, due, Counter()

    def on_was_reset(self, _event):
        self.running.clear()

    def on_trade(self, trade):
        if self.ended:
            buyer, seller = parties(self.ledger, trade)
            for agency, other in ((buyer, seller), (seller, buyer)):
                if agency in self.ended:
                    self.ended[agency][2][other, trade.price] += trade.size

    def on_settled(self):
        while self.ended:
            agency, (auction, due, given) = self.ended.popitem()
            if not (agency.ended and auction.contra.ended):
                raise Finding("auction", f"{agency} or its contra outlives the auction")
            if given != due:
                text = f"{agency} gives {spelled(given)}; due: {spelled(due)}"
                raise Finding("auction shares", text)
