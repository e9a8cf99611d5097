"""Rule 515A(a)(2)(iii) and (b)(2)(iii): what each party is due when an auction ends.

Each function gives {(order, price): contracts}, worked out before the first trade.
"""

from collections import Counter, defaultdict
from typing import NamedTuple

from rule515.engine.model.vocabulary import BUY, SELL

from .allocation import by_time, has_priority_quote, is_by_time, pro_rata
from .grid import best_first, beyond, reaches, tightest
from .records import Order


class Auction(NamedTuple):
    agency: Order
    contra: Order
    side: int
    stop: int
    match_limit: int | None
    size: int
    turn: int  # orders with an earlier turn were there before it began
    shown_at_start: int | None  # the MBBO on the contra's side


class Shares:
    """Hands out an Agency Order's contracts."""

    def __init__(self, auction, series):
        self.series, self.left, self.given = series, auction.size, Counter()
        self.spent_quotes = set()  # by MPID: a quote with a side gone gives no priority

    def give(self, price, shares):
        for order, size in shares.items():
            if size:
                self.given[order, price] += size
                self.left -= size

    def has_priority(self, order):
        name = order.terms.mpid
        counts = order.quote or (
            order.is_response and order.is_market_maker and not order.terms.legs
        )
        return counts and name not in self.spent_quotes and has_priority_quote(self.series, name)

    def by_origin(self, price, sizes):
        """Paragraphs (B), (C) and (D)."""
        customers = {o: n for o, n in sizes.items() if o.is_priority_customer}
        makers = {o: n for o, n in sizes.items() if self.has_priority(o)}
        others = {o: n for o, n in sizes.items() if o not in customers and o not in makers}
        self.give(price, by_time(customers, self.left))
        self.give(price, pro_rata(makers, self.left))
        self.give(price, pro_rata(others, self.left))

    def close_level(self, sizes):
        self.spent_quotes |= {order.terms.mpid for order in sizes if order.quote}


def by_price(auction, prices):
    """{price: {order: size}}, best first and up to the stop."""
    side, levels = auction.side, defaultdict(dict)
    for order, price in prices.items():
        is_capped = order.is_response and auction.contra
        levels[price][order] = min(order.here, auction.size) if is_capped else order.here
    return {p: levels[p] for p in best_first(side, levels) if reaches(side, auction.stop, p)}


def on_the_book(auction, series):
    return {order: order.book for order in series.resting(-auction.side)}


def with_or_without(share_out, prices, ender, its_price):
    """A FOK order takes part only if that fills it whole."""
    if ender and its_price:
        shares = share_out(prices | {ender: its_price})
        got = sum(size for (order, _), size in shares.items() if order is ender)
        if got == ender.here or not ender.is_fill_or_kill:
            return shares
    return share_out(prices)


def midpoint_price(auction, series, ender):
    """Paragraphs (F) and (G), but no worse for the order than its own bounds or the book."""
    side = auction.side
    response = tightest(side, auction.stop, *(order.limit for order in series.responses()))
    quote = series.nbbo(side)
    other = quote if reaches(ender.side, ender.limit, quote) else ender.limit or response
    middle = other + int((response - other) / 2)
    return tightest(ender.side, middle, series.reach(ender), series.booked(side))


def prime_shares(auction, series, ender):
    def share_out(prices):
        given, last = share_a_prime(auction, series, prices)
        final = final_price(auction, series, last, given)
        return Counter(
            {(o, final if price == last else price): n for (o, price), n in given.items()}
        )

    prices = on_the_book(auction, series) | {each: each.limit for each in series.responses()}
    return with_or_without(
        share_out, prices, ender, ender and midpoint_price(auction, series, ender)
    )


def share_a_prime(auction, series, prices):
    """The shares, and the last price."""
    shares, cross, contra = Shares(auction, series), auction.agency.cross, auction.contra
    levels = by_price(auction, prices)
    levels.setdefault(auction.stop, {})
    for price, sizes in levels.items():
        matched = 0
        if matches(cross) and reaches(-auction.side, auction.match_limit, price):
            matched = sum(size for order, size in sizes.items() if order.is_response)
        if price == auction.stop or sum(sizes.values()) + matched >= shares.left:
            break
        shares.give(price, sizes | {contra: matched})
        shares.close_level(sizes)

    customers = {o: n for o, n in sizes.items() if o.is_priority_customer}
    unchanged = {
        o: n
        for o, n in sizes.items()
        if price == auction.shown_at_start and o.turn < auction.turn and o not in customers
    }
    later = {o: n for o, n in sizes.items() if o not in customers and o not in unchanged}
    takes_part = (price == auction.stop or matched) and not cross.last_priority
    guaranteed = guarantee(auction, series, shares.left, sizes, unchanged) if takes_part else 0
    shares.give(price, by_time(customers, shares.left))
    shares.give(price, {contra: min(guaranteed, shares.left)})
    shares.by_origin(price, unchanged)
    shares.by_origin(price, later)
    shares.give(price, {contra: shares.left})
    return shares.given, price


def matches(cross):
    return cross.auto_match or cross.auto_match_limit is not None


def guarantee(auction, series, balance, sizes, unchanged):
    """Paragraphs (H) and (I). Example 2 of the filing shows 40% once a better price has traded."""
    percent = series.settings.guarantee_percent
    if matches(auction.agency.cross):
        return max(balance * percent // 100, 1)
    members = {order.terms.mpid for order in sizes if order.is_response}
    if len(members) == 1 and balance == auction.size and not unchanged:
        percent = series.settings.sole_response_percent
    return max(auction.size * percent // 100, 1)


def final_price(auction, series, price, given):
    """Paragraph (K): a cent worse, unless the responses can also fill the customers at it."""
    side = auction.side
    waiting = sum(n for order, n in series.at(side, price).items() if order.is_priority_customer)
    spare = sum(o.here - given[o, price] for o in series.responses() if o.limit == price)
    return price + side if spare < waiting and price != auction.stop else price


def solicitation_shares(auction, series, ender):
    shown = series.mbbo(auction.side)
    prices = on_the_book(auction, series)
    prices |= {o: tightest(o.side, series.reach(o), shown) for o in series.responses()}
    its_price = None
    if ender:
        quote = series.nbbo(auction.side)
        its_price = quote if reaches(ender.side, ender.limit, quote) else series.reach(ender)
        its_price = tightest(ender.side, its_price, series.booked(auction.side))
    return with_or_without(
        lambda p: share_a_solicitation(auction, series, p), prices, ender, its_price
    )


def share_a_solicitation(auction, series, prices):
    side, stop, shares = auction.side, auction.stop, Shares(auction, series)
    levels = by_price(auction, prices)
    levels = {p: sizes for p, sizes in levels.items() if not beyond(side, p, series.nbbo(-side))}
    offered = {price: sum(sizes.values()) for price, sizes in levels.items()}
    if sum(size for price, size in offered.items() if price != stop) < auction.size:
        if any(beyond(each, stop, series.nbbo(-each)) for each in (BUY, SELL)):
            return Counter()
        if not any(o.is_priority_customer and o.book for sizes in levels.values() for o in sizes):
            return Counter({(auction.contra, stop): auction.size})
        if sum(offered.values()) < auction.size:
            return Counter()
    for price, sizes in levels.items():
        if is_by_time(series):
            shares.give(price, by_time(sizes, shares.left))
        else:
            shares.by_origin(price, sizes)
        shares.close_level(sizes)
    return shares.given
