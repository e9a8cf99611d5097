"""Rule 514: the best price trades first, and at one price each party gets its share."""

from rule515.engine.model.vocabulary import BUY, EventKind

from .check import Check, Finding
from .grid import beyond
from .trades import CONTINUOUS, maker_and_taker


def has_priority_quote(series, name):
    sides = [o for o in series.orders.values() if o.quote and o.terms.mpid == name]
    if len(sides) < 2:
        return False
    quote, settings = sides[0].quote, series.settings
    if min(quote.bid_size, quote.ask_size) < settings.priority_quote_size:
        return False
    widest = min(settings.valid_quote_width_cents, settings.priority_quote_width_cents)
    return quote.ask - quote.bid <= widest


def by_time(sizes, wanted):
    shares = {}
    for order in sorted(sizes, key=lambda order: order.turn):
        shares[order] = min(sizes[order], wanted - sum(shares.values()))
    return shares


def pro_rata(sizes, wanted):
    """Round down, then hand out what is left one at a time by size, then time."""
    total = sum(sizes.values())
    if total <= wanted:
        return dict(sizes)
    shares = {order: size * wanted // total for order, size in sizes.items()}
    left = wanted - sum(shares.values())
    for order in sorted(sizes, key=lambda order: (-sizes[order], order.turn))[:left]:
        shares[order] += 1
    return shares


def entitlement(series, taker, quotes, wanted):
    """The one Market Maker's entitlement, as {quote: contracts}."""
    settings = series.settings
    by_name = {order.terms.mpid: order for order in quotes}
    leads = (*settings.lead_market_makers, settings.primary_market_maker)
    name = taker.terms.directed_to
    directed = taker.is_priority_customer and name in leads and name in by_name
    holder = by_name.get(name if directed else settings.primary_market_maker)
    if holder is None or not wanted or holder.book != series.nbbo(holder.side):
        return {}
    if not directed and taker.terms.size <= 5:
        return {holder: min(wanted, quotes[holder])}
    percent = 60 if len(quotes) == 2 else 40
    share = max(pro_rata(quotes, wanted)[holder], wanted * percent // 100, directed)
    return {holder: min(share, quotes[holder])}


def allocate(series, taker, sizes, wanted):
    """With no `taker` there is no entitlement."""
    if series.settings.allocation == "price-time":
        return by_time(sizes, wanted)
    shares = by_time({o: n for o, n in sizes.items() if o.is_priority_customer}, wanted)
    quotes = {
        o: n for o, n in sizes.items() if o.quote and has_priority_quote(series, o.terms.mpid)
    }
    if taker:
        shares |= entitlement(series, taker, quotes, wanted - sum(shares.values()))
    for tier in (quotes, sizes):
        rest = {o: n for o, n in tier.items() if o not in shares}
        shares |= pro_rata(rest, wanted - sum(shares.values()))
    return shares


class Allocation(Check):
    def __init__(self, ledger):
        super().__init__(ledger)
        self.taker = None
        self.pause_turns = {}  # by series: an order replaced since then is a new one
        self.due = {}  # what is left of the allocation under way

    def on_trade(self, trade):
        if trade.condition not in CONTINUOUS:
            return
        series = self.ledger.series(trade.series)
        maker, taker = maker_and_taker(self.ledger, trade)
        if not self.due:
            self.begin(series, maker, taker, trade.price)
        if taker is not self.taker or trade.size > self.due.get(maker, 0):
            due = ", ".join(f"{size} to {order}" for order, size in self.due.items())
            raise Finding("allocation", f"{maker} gets {trade.size} of {taker}; due: {due}")
        waiting = [order for order in self.due if order.is_priority_customer]
        goes_first = maker.is_priority_customer or maker is self.paused_order(series)
        if waiting and not goes_first and series.settings.allocation == "pro-rata":
            raise Finding("customers first", f"{maker} trades before {waiting[0]}")
        self.due[maker] -= trade.size
        if not self.due[maker]:
            del self.due[maker]

    def paused_order(self, series):
        event = series.event
        if event and event.kind is EventKind.REFRESH:
            order = self.ledger.orders[event.order_id]
            return order if order.turn < self.pause_turns[series.name] else None
        return None

    def on_event_started(self, event):
        self.pause_turns[event.series] = next(self.ledger.turns)

    def begin(self, series, maker, taker, price):
        if maker.book != price:
            raise Finding("price priority", f"neither {maker} nor {taker} rests at {price}")
        if beyond(maker.side, series.booked(maker.side), price):
            side = "bid" if maker.side == BUY else "offer"
            raise Finding("price priority", f"{maker} trades at {price} past a better {side}")
        sizes, shares, paused = series.at(maker.side, price), {}, self.paused_order(series)
        if paused in sizes:  # Rule 515(c)(3)(i)(B)
            shares[paused] = min(sizes.pop(paused), taker.here)
        shares |= allocate(series, taker, sizes, taker.here - sum(shares.values()))
        self.taker, self.due = taker, {order: size for order, size in shares.items() if size}

    def on_settled(self):
        if self.due:
            raise Finding("allocation", f"{self.taker} leaves {next(iter(self.due))} short")
