"""Bugs to plant in the engine, one or more for each mechanism, and the findings that show each."""

from collections.abc import Callable
from itertools import count
from typing import NamedTuple

from rule515.engine.auctions import auction, prime, prime_shares
from rule515.engine.book import fills, timed
from rule515.engine.book.series import Order
from rule515.engine.complex import auction as complex_auction
from rule515.engine.complex import cprime, legging, matching
from rule515.engine.day import expiry
from rule515.engine.matching import allocation, handling, uncrossing
from rule515.engine.model import codes, prices
from rule515.engine.requests import bulk, orders
from rule515.engine.risk import limits


class Bug(NamedTuple):
    plant: Callable
    findings: tuple[str, ...]
    seed: int  # one that shows it, which saves a search


BUGS = []


def shows_as(*findings, seed=0):
    return lambda plant: BUGS.append(Bug(plant, findings, seed))


def wrap(patch, owner, name, wrapper):
    """`wrapper` gets the real function, and then its arguments."""
    real = getattr(owner, name)
    patch(owner, name, lambda *arguments, **named: wrapper(real, *arguments, **named))


@shows_as("protection", seed=2)
def protection_one_cent_too_wide(patch):
    def wider(protect, order):
        reason = protect(order)
        order.protection = order.protection and order.protection + order.side
        return reason

    wrap(patch, orders, "protect", wider)


@shows_as("trade-through", seed=0)
def ioc_orders_trade_through(patch):
    reach = Order.reach.fget
    patch(
        Order, "reach", property(lambda o: o.bound if o.terms.time_in_force == "ioc" else reach(o))
    )


@shows_as("locked away", seed=0)
def managed_orders_shown_at_the_away_price(patch):
    def manage(ledger, order, away):
        ledger.rest(order, away, away, codes.MANAGED(away, away), managed=True)

    patch(handling, "manage", manage)


@shows_as("allocation", "customers first", seed=0)
def customers_share_pro_rata(patch):
    def without_priority(start, order, *arguments, **named):
        start(order, *arguments, **named)
        order.is_customer = False

    wrap(patch, Order, "__init__", without_priority)


@shows_as("allocation", seed=0)
def pro_rata_goes_by_time(patch):
    def by_time(sizes, contracts, code, unlisted=0):
        return allocation.in_turn(sizes, contracts, codes.TIME_PRIORITY)

    patch(allocation, "pro_rata", by_time)


@shows_as("conservation", seed=0)
def a_fill_is_counted_twice(patch):
    numbers = count()

    def miscount(fill, ledger, order, what, reason):
        order.filled += what.size * (next(numbers) % 50 == 49)
        fill(ledger, order, what, reason)

    wrap(patch, fills, "fill", miscount)


@shows_as("timer", seed=0)
def timers_run_long(patch):
    patch(timed, "NS_PER_MS", timed.NS_PER_MS + 1000)


@shows_as("display", "managed interest", "protection", seed=0)
def increments_widen_late(patch):
    patch(prices, "WIDER_FROM", 400)


@shows_as("best price", seed=5)
def an_uncrossing_ignores_the_display(patch):
    patch(uncrossing, "_on_offer", lambda *arguments: None)


@shows_as("AOC passed over", seed=4)
def leftover_responses_expire_unoffered(patch):
    patch(auction.Auction, "_offer_leftovers", lambda self, order: None)


@shows_as("FOK passed over", seed=73)
def a_fok_order_is_left_out_of_an_auction(patch):
    patch(prime, "fills_whole", lambda order, plan: False)


@shows_as("book alone", seed=0)
def an_ioc_order_is_spent_by_ending_an_auction(patch):
    def cancelling(conclude, self, ender, is_due):
        is_dropped = ender and ender.side != self.side and ender.terms.time_in_force == "ioc"
        conclude(self, ender, is_due)
        if is_dropped and ender.leaves:
            self.ledger.cancel(ender, codes.IOC_REMAINDER(ender.leaves))

    wrap(patch, auction.Auction, "conclude", cancelling)


@shows_as("auction shares", seed=123)
def the_guarantee_is_of_the_balance(patch):
    def of_the_balance(guarantee, self, balance, *others):
        return (*guarantee(self, balance, *others)[:2], balance)

    wrap(patch, prime_shares.PrimeShares, "_guarantee", of_the_balance)


@shows_as("mirror", seed=4)
def only_sellers_get_a_route_timer_of_their_own(patch):
    def for_buyers_never(route_or_wait, ledger, order, away, was_locked):
        return route_or_wait(ledger, order, away, was_locked or order.side > 0)

    wrap(patch, handling, "route_or_wait", for_buyers_never)


@shows_as("legging", seed=0)
def one_way_strategies_leg(patch):
    patch(legging, "_is_one_way", lambda strategy: False)


@shows_as("legging", seed=3)
def resting_orders_never_leg(patch):
    patch(matching, "leg_resting", lambda ledger, strategies: None)


@shows_as("complex auction", seed=30)
def a_complex_auction_goes_by_time(patch):
    def by_time(sizes, contracts, code):
        return allocation.in_turn(sizes, contracts, codes.TIME_PRIORITY)

    patch(complex_auction, "pro_rata", by_time)


@shows_as("cPRIME", seed=4)
def a_cprime_outlasts_the_market(patch):
    patch(cprime.CPrime, "upset", lambda self: None)


@shows_as("cPRIME", seed=19)
def a_cprime_gives_no_guarantee(patch):
    def with_last_priority(shares, cross, *others, **named):
        return shares(cross._replace(last_priority=True), *others, **named)

    wrap(patch, cprime, "PrimeShares", with_last_priority)


@shows_as("risk limit", seed=2)
def open_orders_are_not_limited(patch):
    def unlimited(too_much, most, *others):
        return too_much(most._replace(max_open_orders=None), *others)

    wrap(patch, limits, "_too_much", unlimited)


@shows_as("risk monitor", seed=2)
def the_monitor_never_forgets(patch):
    wrap(patch, limits.Window, "add", lambda add, self, now_ns, n, _: add(self, now_ns, n, 10**9))


@shows_as("kill switch", seed=0)
def the_kill_switch_spares_gtc_orders(patch):
    def sparing(handle, self, order):
        if order.terms.time_in_force != "gtc":
            handle(self, order)

    wrap(patch, bulk.CancelEverything, "handle", sparing)


@shows_as("expiry", seed=67)
def only_a_first_leg_expires(patch):
    patch(expiry, "series_named", lambda terms: (terms.series,))
