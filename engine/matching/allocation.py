"""Rule 514: who gets the contracts at one price."""

from collections.abc import Iterable, Iterator

from rule515.engine.book.levels import Level
from rule515.engine.book.series import Order, by_time_priority
from rule515.engine.model import codes
from rule515.engine.model.reasons import Code, Reason

Share = tuple[Order, int, Reason]
Sizes = dict[Order, int]

SMALL_ORDER = 5


def total(shares: Iterable[Share]) -> int:
    return sum([share[1] for share in shares])


def in_turn(sizes: Sizes, contracts: int, code: Code) -> list[Share]:
    shares = []
    for order in sorted(sizes, key=by_time_priority):
        if contracts <= 0:
            break
        size = min(sizes[order], contracts)
        shares.append((order, size, code(size)))
        contracts -= size
    return shares


def pro_rata(sizes: Sizes, contracts: int, code: Code, unlisted: int = 0) -> list[Share]:
    """Rule 514(c)(2): round down, then hand out what is left one at a time by size, then time.

    `unlisted` is the size of further orders, each too small to get any.
    """
    whole = sum(sizes.values()) + unlisted
    contracts = min(contracts, whole)
    if contracts <= 0:
        return []
    parts = {order: size * contracts // whole for order, size in sizes.items()}
    if left := contracts - sum(parts.values()):
        for order in sorted(sizes, key=lambda order: (-sizes[order], order.time_priority))[:left]:
            parts[order] += 1
    return [
        (order, parts[order], code(parts[order], contracts, sizes[order], whole))
        for order in sorted(sizes, key=by_time_priority)
        if parts[order]
    ]


def by_origin(sizes: Sizes, contracts: int) -> list[Share]:
    """Priority Customers, priority quotes, then Professional Interest, with no entitlement."""
    customers = {order: size for order, size in sizes.items() if order.is_customer}
    quotes = {order: size for order, size in sizes.items() if _has_priority(order)}
    others = {o: size for o, size in sizes.items() if o not in customers and o not in quotes}
    shares = in_turn(customers, contracts, codes.CUSTOMER_PRIORITY)
    shares += pro_rata(quotes, contracts - total(shares), codes.PRIORITY_QUOTE)
    return shares + pro_rata(others, contracts - total(shares), codes.PRO_RATA)


def by_algorithm(sizes: Sizes, contracts: int, price_time: bool) -> list[Share]:
    """The class's own, for interest that is not all on the book."""
    if price_time:
        return in_turn(sizes, contracts, codes.TIME_PRIORITY)
    return by_origin(sizes, contracts)


def allocate(
    level: Level[Order], contracts: int, price_time: bool, taker: Order | None, ratio: int = 1
) -> list[Share]:
    """With no `taker` there is no entitlement. `ratio` is this leg's, in a complex taker."""
    shares = []
    if level.by_time.size:
        code = codes.TIME_PRIORITY if price_time else codes.CUSTOMER_PRIORITY
        for order in level.by_time.leading(contracts):
            size = min(order.counted, contracts)
            shares.append((order, size, code(size)))
            contracts -= size
    if price_time or not contracts:
        return shares

    professional: Sizes = {}
    if level.quotes:
        priority: Sizes = {}
        for quote in level.quotes.values():
            (priority if _has_priority(quote) else professional)[quote] = quote.counted
        to_quotes = _entitlement(priority, contracts, taker, ratio) if taker and priority else []
        for holder, _, _ in to_quotes:
            del priority[holder]
        to_quotes += pro_rata(priority, contracts - total(to_quotes), codes.PRIORITY_QUOTE)
        shares += to_quotes
        contracts -= total(to_quotes)

    largest = {order: order.counted for order in level.by_size.leading(contracts)}
    unlisted = level.by_size.size - sum(largest.values())
    return shares + pro_rata(professional | largest, contracts, codes.PRO_RATA, unlisted)


def pairs(
    ones: list[Share], others: list[Share]
) -> Iterator[tuple[Order, Order, int, Reason, Reason]]:
    """Two allocations of the same contracts, as the trades between them."""
    waiting = iter(others)
    unmatched = 0
    for one, size, why_one in ones:
        while size:
            if not unmatched:
                other, unmatched, why_other = next(waiting)
            part = min(size, unmatched)
            size, unmatched = size - part, unmatched - part
            yield one, other, part, why_one, why_other


def _has_priority(order: Order) -> bool:
    """A quote, or under Rule 515A(a)(2)(iii)(C) a response, of a Market Maker with priority."""
    counts = order.quote or (order.is_market_maker and order.is_response and not order.terms.legs)
    return bool(counts) and order.series.has_priority_quote(order.terms.mpid)


def _entitlement(quotes: Sizes, contracts: int, taker: Order, ratio: int) -> list[Share]:
    """Rule 514(g) and (h): the directed Lead Market Maker's, else the Primary's."""
    series, name = next(iter(quotes)).series, taker.terms.directed_to
    settings = series.settings
    by_name = {quote.terms.mpid: quote for quote in quotes}
    is_lead = name in settings.lead_market_makers or name == settings.primary_market_maker
    is_directed = taker.is_customer and is_lead and name in by_name
    holder = by_name.get(name if is_directed else settings.primary_market_maker)
    if holder is None or holder.book_price != series.nbbo(holder.side):
        return []
    if not is_directed and taker.terms.size * ratio <= SMALL_ORDER:
        size = min(contracts, quotes[holder])
        return [(holder, size, codes.SMALL_ORDER(size, SMALL_ORDER))]
    percent = 60 if len(quotes) == 2 else 40
    by_size = total(s for s in pro_rata(quotes, contracts, codes.PRO_RATA) if s[0] is holder)
    size = min(max(by_size, contracts * percent // 100, int(is_directed)), quotes[holder])
    code = codes.DIRECTED_ENTITLEMENT if is_directed else codes.ENTITLEMENT
    return [(holder, size, code(size, percent, contracts, by_size))] if size else []
