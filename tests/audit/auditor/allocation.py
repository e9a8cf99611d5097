"""Rule 514: at one price, each party gets exactly its share."""

from rule515.engine.model.vocabulary import Condition, EventKind

from .check import Check, Finding
from .grid import reaches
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


def is_by_time(series):
    return series.settings.allocation == "price-time"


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
    ratio = next((leg.ratio for leg in taker.terms.legs if leg.series == series.name), 1)
    if not directed and taker.terms.size * ratio <= 5:
        return {holder: min(wanted, quotes[holder])}
    percent = 60 if len(quotes) == 2 else 40
    share = max(pro_rata(quotes, wanted)[holder], wanted * percent // 100, directed)
    return {holder: min(share, quotes[holder])} if share else {}


def allocate(series, taker, sizes, wanted):
    """With no `taker` there is no entitlement."""
    if is_by_time(series):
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


def leftovers_for(series, taker):
    """The responses that an auction has left for the order that ended it, with their prices."""
    if series.event or taker.is_response:
        return {}
    unbooked = (o for o in series.responses() if o.book is None and o.side != taker.side)
    prices = {response: series.reach(response) for response in unbooked}
    return {
        o: price for o, price in prices.items() if reaches(taker.side, series.reach(taker), price)
    }


class Allocation(Check):
    def __init__(self, ledger):
        super().__init__(ledger)
        self.taker = self.last_ended = None
        self.due = {}  # what is left of the allocation under way
        self.paused = {}  # by series, the paused order and its turn, which a replace may change

    def on_event_started(self, event):
        if event.kind is EventKind.REFRESH:
            order = self.ledger.orders[event.order_id]
            self.paused[event.series] = order, order.turn
        elif not event.legs:
            self.paused.pop(event.series, None)

    def on_event_ended(self, event):
        self.last_ended = event.kind

    def on_booked(self, event):
        if self.paused:  # it has been reevaluated
            order = self.ledger.orders[event.order_id]
            if not self.ledger.series_of(order).event and self.first(order.terms.series) is order:
                del self.paused[order.terms.series]

    def first(self, name):
        order, turn = self.paused.get(name, (None, None))
        return order if order and order.turn == turn else None

    def on_trade(self, trade):
        series = self.ledger.series(trade.series)
        maker, taker = maker_and_taker(self.ledger, trade)
        if trade.condition in (Condition.PRIME, Condition.SOLICITATION):
            unplaced = [o for o in (maker, taker) if not (o.book or o.is_response)]
            if maker.cross or taker.cross or not unplaced:
                return
            maker, taker = (taker, maker) if maker in unplaced else (maker, taker)
        elif trade.condition not in CONTINUOUS:
            return
        if not self.due:
            self.begin(series, maker, taker, trade.price)
        if taker is not self.taker or trade.size > self.due.get(maker, 0):
            due = ", ".join(f"{size} to {order}" for order, size in self.due.items())
            raise Finding("allocation", f"{maker} gets {trade.size} of {taker}; due: {due}")
        if not (is_by_time(series) or maker.is_priority_customer):
            waiting = [order for order in self.due if order.is_priority_customer and order.book]
            if waiting and maker is not self.first(series.name):
                raise Finding("customers first", f"{maker} trades before {waiting[0]}")
        self.due[maker] -= trade.size
        if not self.due[maker]:
            del self.due[maker]

    def begin(self, series, maker, taker, price):
        leftovers = {o: o.here for o, at in leftovers_for(series, taker).items() if at == price}
        sizes, shares, paused = series.at(maker.side, price), {}, self.first(series.name)
        # Rule 515(c)(3)(i)(B). Once the pause is over, it is first at a better price here too.
        is_freed = paused is maker and sizes and taker.is_response and not series.event
        if paused in sizes or is_freed:
            shares[paused] = min(paused.here, taker.here)
        if not (maker in sizes or maker in leftovers or maker in shares):
            raise Finding("price priority", f"neither {maker} nor {taker} rests at {price}")
        if leftovers and self.last_ended == "solicitation" and is_by_time(series):
            sizes |= leftovers
        elif leftovers:  # Rule 515A(a)(2)(iii)(M)
            shares = by_time({o: n for o, n in sizes.items() if o.is_priority_customer}, taker.here)
            shares |= pro_rata(leftovers, taker.here - sum(shares.values()))
        rest = {order: size for order, size in sizes.items() if order not in shares}
        shares |= allocate(series, taker, rest, taker.here - sum(shares.values()))
        self.taker, self.due = taker, {order: size for order, size in shares.items() if size}

    def on_settled(self):
        if self.due:
            raise Finding("allocation", f"{self.taker} leaves {next(iter(self.due))} short")
        for name in [name for name in self.paused if not self.ledger.series(name).event]:
            del self.paused[name]
