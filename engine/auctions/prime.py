"""Rule 515A(a): the PRIME price improvement auction."""

from collections.abc import Iterable
from typing import Final

from rule515.engine.auctions.auction import (
    MINIS_PER_CONTRACT,
    Auction,
    Step,
    fills_whole,
    start_auction,
)
from rule515.engine.auctions.prime_shares import PrimeShares
from rule515.engine.book import fills
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order, Series
from rule515.engine.matching.allocation import (
    Share,
    allocate,
    in_turn,
    pro_rata,
    total,
)
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross
from rule515.engine.model.prices import beyond, midpoint, tighter
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import Condition, EventKind

SMALL_BELOW: Final = 50


def worst_stop(cross: NewCross, series: Series) -> int | None:
    """Rule 515A(a)(1)(ii) and (iii): the NBBO, improved by a cent for a small order."""
    side = cross.agency.side
    small_below = SMALL_BELOW * (MINIS_PER_CONTRACT if series.settings.mini else 1)
    nbbo = series.nbbo(-side)
    if nbbo is None or cross.agency.size >= small_below:
        return nbbo
    return nbbo - side


def objection(cross: NewCross, series: Series) -> Reason | None:
    side, worst = cross.agency.side, worst_stop(cross, series)
    if not series.settings.prime:
        return codes.NOT_OFFERED.under("515A(a)(1)(i)", "PRIME", series.settings.symbol)
    if cross.last_priority and (cross.auto_match or cross.auto_match_limit is not None):
        return codes.CROSS_TERMS("last priority goes with a single price, not with auto-match")
    stop = cross.agency.price or worst
    if not stop:
        return codes.NO_STOP_PRICE()
    if beyond(side, stop, worst):
        return codes.STOP_PRICE(stop, cross.agency.size, worst, series.nbbo(-side))
    level = series.books[side].best
    if level:
        least = level.price + side if level.has_order else level.price
        if beyond(side, least, stop):
            return codes.STOP_BEHIND_BOOK(stop, level.price)
    if beyond(-side, stop, series.nbbo(side)):
        return codes.STOP_THROUGH_NBBO(stop, series.nbbo(side))
    limit = cross.auto_match_limit
    if limit is not None and (limit <= 0 or not beyond(side, stop, limit)):
        return codes.AUTO_MATCH_LIMIT(limit, stop)
    return None


def begin(ledger: Ledger, cross: NewCross, agency: Order, contra: Order) -> None:
    series, side = agency.series, agency.side
    stop = agency.limit or worst_stop(cross, series)
    assert stop
    # Interpretation .06: managed interest that the stop price reaches goes first.
    book = series.books[-side]
    if series.has_managed_interest(-side) and book.shown == series.nbbo(-side):
        level = book.best
        if level and not beyond(side, level.price, stop):
            for maker, size, reason in allocate(level, agency.local_leaves, book.price_time, None):
                why = codes.MANAGED_INTEREST_FIRST(size, level.price)
                fills.trade(
                    ledger,
                    agency,
                    maker,
                    price=level.price,
                    size=size,
                    condition=Condition.PRIME,
                    why_taker=why,
                    why_maker=reason,
                )
    if agency.leaves:
        start_auction(ledger, Prime, cross, agency, contra, stop)
    else:
        ledger.cancel(contra, codes.CONTRA_UNUSED.under("515A.06", contra.leaves))


class Prime(Auction):
    kind = EventKind.PRIME
    rule = "515A(a)(2)"
    condition = Condition.PRIME

    def allocate(self, unrelated: Order | None) -> None:
        agency = self.agency
        for price, shares in self._plan(unrelated):
            if total(shares) < agency.local_leaves:
                self.execute(agency, price, shares)
            else:
                self._finish(price, shares)

    def _plan(self, unrelated: Order | None) -> Iterable[Step]:
        """A FOK order that ended the auction takes part only if that fills it whole."""
        assert self.cross
        shares = PrimeShares(
            self.cross,
            self.contra,
            size=self.broadcast.size,
            stop=self.price,
            auto_match_limit=self.cross.auto_match_limit,
            unchanged=self._unchanged(),
        )
        if unrelated:
            price, reason = self._midpoint(unrelated)
            interest = self.interest(unrelated, price)
            if not unrelated.is_fill_or_kill or fills_whole(unrelated, shares.plan(interest)):
                self.ledger.reports.note(unrelated, reason)
                return shares.plan(interest)
        return shares.plan(self.interest(None, None))

    def _unchanged(self) -> frozenset[Order]:
        """Paragraph (iii)(J): what has rested at the opposite MBBO since before the auction."""
        level = self.series.books[-self.side].at(self.opposite_at_start or 0)
        resting = level.orders() if level else []
        return frozenset(order for order in resting if order.time_priority < self.time_priority)

    def price_of(self, response: Order) -> int | None:
        """Rule 1401(b)(9): the execution of a stopped order is no trade-through."""
        return response.limit

    def _midpoint(self, unrelated: Order) -> tuple[int | None, Reason]:
        """Paragraphs (iii)(F) and (G): the price of the opposite order that ended the auction."""
        side, series = self.side, self.series
        best = tighter(side, next(iter(self.response_prices()), None), self.price)
        assert best
        nbbo = series.nbbo(side)
        is_marketable = unrelated.locks_or_crosses(nbbo)
        other = (nbbo if is_marketable else unrelated.limit) or best
        price = tighter(-side, midpoint(best, toward=other), unrelated.reach)
        price = tighter(-side, price, series.booked(side))
        rule = "515A(a)(2)(iii)(F)" if is_marketable else "515A(a)(2)(iii)(G)"
        return price, codes.AUCTION_MIDPOINT.under(rule, price, best, other)

    def _finish(self, price: int, shares: list[Share]) -> None:
        """Paragraph (iii)(K): the final price may lock a Priority Customer on the agency's side."""
        agency, level = self.agency, self.series.books[self.side].at(price)
        if level is None or not level.customers:
            self.execute(agency, price, shares)
            return
        used = total(share for share in shares if share[0].is_response)
        spare = sum(self.leftovers(price).values()) - used
        stepped = price if spare >= level.customers or price == self.price else price + self.side
        self.ledger.reports.note(
            agency, codes.CUSTOMER_LOCKED(price, level.customers, spare, stepped)
        )
        self.execute(agency, stepped, shares)
        if beyond(-self.side, price, self.series.away.best[self.side]):
            return  # only the stopped order's own trade may pass an away price
        customers = {order: order.local_leaves for order in level.orders() if order.is_customer}
        for customer, size, _ in in_turn(customers, spare, codes.CUSTOMER_PRIORITY):
            served = pro_rata(self.leftovers(price), size, codes.LEFTOVER_RESPONSE)
            self.execute(customer, price, served)
