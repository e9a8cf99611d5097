"""The mirror image of a run gives the mirror image of its events.

A second exchange gets each command with buys and sells exchanged, and each price reflected about
AXIS. An episode is no longer compared once it meets one of the rules that are not symmetric:

- The increments change at $3.00, and prices end at zero.
- The midpoint of an uncrossing is rounded up, and so is an opening price on a tie.

The legs of a trade between two complex orders are not compared, since only their net is ruled.
"""

from collections import Counter

from rule515.engine.exchange import Exchange
from rule515.engine.model import commands as c
from rule515.engine.model import events as e
from rule515.engine.model.vocabulary import OPPOSITE, Condition, ReportKind

from .auditor import Finding
from .auditor.trades import COMPLEX
from .steps import apply_whole

AXIS = 1200
EVEN_GRID = range(305, 2 * AXIS - 304)


def reflect(price, legs=()):
    if price is None:
        return None
    if legs:
        return 2 * AXIS * sum(leg.side * leg.ratio for leg in legs) - price
    return 2 * AXIS - price if 0 < price < 2 * AXIS else price


def reflect_market(market):
    bid, bid_size, ask, ask_size = market
    return c.Market(reflect(ask), ask_size, reflect(bid), bid_size)


def reflect_command(command, ledger):
    match command:
        case c.NewOrder(side=side, price=price, legs=legs):
            return command._replace(side=OPPOSITE[side], price=reflect(price, legs))
        case c.NewCross(agency=agency, contra=contra, auto_match_limit=limit):
            return command._replace(
                agency=reflect_command(agency, ledger),
                contra=reflect_command(contra, ledger),
                auto_match_limit=reflect(limit, agency.legs),
            )
        case c.Replace(side=side, price=price):
            order = ledger.by_name.get((command.mpid, command.orig_cl_ord_id))
            legs = order.terms.legs if order else ()
            return command._replace(side=side and OPPOSITE[side], price=reflect(price, legs))
        case c.Quote(market=market):
            return command._replace(market=reflect_market(market))
        case c.AwayQuotes(markets=markets):
            return command._replace(markets=tuple((n, reflect_market(m)) for n, m in markets))
    return command


def as_it_is(price, legs=()):
    return price


def outline(events, names, is_reflected):
    """What the events say, in no order, with the mirror's prices turned back."""
    price, sign = (reflect, -1) if is_reflected else (as_it_is, 1)
    said = Counter()
    for event in events:
        match event:
            case e.Report(kind=ReportKind.FILL, fill=fill) if not fill.leg:
                name, paid = names.get(event.order_id, event.order_id), fill.price
                said["fill", name, price(paid, event.terms.legs), fill.away_market] += fill.size
            case e.Report(fill=None):
                said[event.kind, event.order_id, event.status, event.leaves, event.reason.code] += 1
            case e.Trade() if event.condition not in COMPLEX:
                said["trade", event.series, price(event.price), event.condition] += event.size
            case e.Routed():
                said["routed", event.order_id, event.market, price(event.price)] += event.size
            case e.Top():
                market = reflect_market(event.mbbo) if is_reflected else event.mbbo
                said["top", event.series, market, (event.bid_firm, event.ask_firm)[::sign]] += 1
            case e.EventStarted():
                figures = event.size, event.matched, event.imbalance, event.must_fill
                said[event.kind, sign * event.side, price(event.price, event.legs), figures] += 1
            case e.EventEnded():
                said[event.kind, event.reason.code] += 1
    return said


def leaves_the_even_grid(command, events, ledger):
    booked = [each for each in events if type(each) is e.Booked and each.order_id in ledger.orders]
    prices = [each.book_price for each in booked if not ledger.orders[each.order_id].terms.legs]
    if type(command) is c.NewOrder and not command.legs:
        prices.append(command.price)
    return any(price and 0 < price < 10**7 and price not in EVEN_GRID for price in prices)


def rounds_up(events):
    conditions = {event.condition for event in events if type(event) is e.Trade}
    return bool(conditions & {Condition.UNCROSSING, Condition.OPENING})


class Mirror:
    def __init__(self, classes):
        self.exchange = Exchange(classes)
        self.names = {}  # of each side of a quote here, the id that it has in the run
        self.holds = True

    def follow(self, _step, command, now_ns, events, ledger):
        self.holds = self.holds and not leaves_the_even_grid(command, events, ledger)
        if not self.holds:
            return
        own = apply_whole(self.exchange, reflect_command(command, ledger), now_ns)
        if type(command) is c.Quote:
            self.pair_quotes(events, own)
        ours, its = outline(events, {}, False), outline(own, self.names, True)
        if ours != its:
            if not rounds_up(events):
                text = f"the run has {dict(ours - its)}; its mirror image has {dict(its - ours)}"
                raise Finding("mirror", text)
            self.holds = False

    def pair_quotes(self, events, own):
        accepted = [event for event in (*events, *own) if type(event) is e.QuoteAccepted]
        if len(accepted) == 2:
            ours, its = accepted
            self.names[its.ask_order_id] = ours.bid_order_id
            self.names[its.bid_order_id] = ours.ask_order_id
