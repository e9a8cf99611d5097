"""Rule 515A(b): the solicitation auction, in which both orders are all-or-none."""

from collections.abc import Iterator

from rule515.engine.auctions.auction import (
    MINIS_PER_CONTRACT,
    Auction,
    Interest,
    Step,
    fills_whole,
    start_auction,
)
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order, Series
from rule515.engine.matching.allocation import Sizes, by_algorithm, in_turn, total
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross
from rule515.engine.model.prices import beyond, tighter
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import BUY, SELL, Condition, EventKind, Origin


def objection(cross: NewCross, series: Series) -> Reason | None:
    settings = series.settings
    smallest = settings.solicitation_size * (MINIS_PER_CONTRACT if settings.mini else 1)
    origins = {cross.contra.origin, *(part.origin for part in cross.contra_allocations)}
    if not settings.solicitation:
        return codes.NOT_OFFERED.under("515A(b)(1)", "solicitation", settings.symbol)
    if cross.agency.size < smallest:
        return codes.TOO_SMALL.under("515A(b)(1)", cross.agency.size, smallest)
    if Origin.MARKET_MAKER in origins:
        return codes.SOLICITED_MARKET_MAKER(settings.symbol)
    return None


def begin(ledger: Ledger, cross: NewCross, agency: Order, contra: Order) -> None:
    assert agency.limit
    start_auction(ledger, Solicitation, cross, agency, contra, agency.limit)


class Solicitation(Auction):
    kind = EventKind.SOLICITATION
    rule = "515A(b)(2)"
    condition = Condition.SOLICITATION

    def allocate(self, unrelated: Order | None) -> None:
        series, price, agency = self.series, self.price, self.agency
        interest = self._eligible(unrelated)
        if (
            unrelated
            and unrelated.is_fill_or_kill
            and not fills_whole(unrelated, self._plan(interest))
        ):
            interest = self._eligible(None)
        improving = {p: sizes for p, sizes in interest.items() if p != price}
        resting = [order for sizes in interest.values() for order in sizes if order.counted]

        if _size(improving) >= agency.local_leaves:
            self._trade_with(improving, codes.SOLICITATION_IMPROVED(_size(improving), price))
        elif series.is_outside_nbbo(price):
            nbbo = series.nbbo(BUY), series.nbbo(SELL)
            self._cancel_both(codes.OUTSIDE_NBBO.under("515A(b)(2)(iii)(A)", price, *nbbo))
        elif not any(order.is_customer for order in resting):
            size = agency.local_leaves
            self.execute(agency, price, [(self.contra, size, codes.SOLICITED(size))])
        elif _size(interest) >= agency.local_leaves:
            self._trade_with(interest, codes.SOLICITATION_CUSTOMER_FIRST(price, _size(interest)))
        else:
            self._cancel_both(
                codes.SOLICITATION_BLOCKED(price, _size(interest), agency.local_leaves)
            )

    def share_leftovers(self, order: Order, price: int, responses: Sizes) -> None:
        if not order.home.price_time:
            super().share_leftovers(order, price, responses)
            return
        level = self.series.books[-self.side].at(price)
        booked = {each: each.counted for each in level.orders()} if level else {}
        self.execute(
            order, price, in_turn(booked | responses, order.local_leaves, codes.TIME_PRIORITY)
        )

    def _eligible(self, unrelated: Order | None) -> Interest:
        """An opposite order that ended it gets no midpoint (SR-MIAX-2014-09, Example 27)."""
        series, side = self.series, self.side
        its_price = None
        if unrelated:
            is_marketable = unrelated.locks_or_crosses(series.nbbo(side))
            its_price = series.nbbo(side) if is_marketable else unrelated.reach
            its_price = tighter(-side, its_price, series.booked(side))
        everyone = self.interest(unrelated, its_price)
        return {
            p: sizes for p, sizes in everyone.items() if not beyond(side, p, series.nbbo(-side))
        }

    def _plan(self, interest: Interest) -> Iterator[Step]:
        """By the class's own algorithm. A quote that one price uses up has no priority after it."""
        balance = self.agency.local_leaves
        for price, sizes in interest.items():
            shares = by_algorithm(sizes, balance, self.series.option_class.price_time)
            balance -= total(shares)
            yield price, shares

    def _trade_with(self, interest: Interest, reason: Reason) -> None:
        self.ledger.reports.note(self.agency, reason)
        for price, shares in self._plan(interest):
            self.execute(self.agency, price, shares)

    def _cancel_both(self, reason: Reason) -> None:
        self.ledger.cancel(self.agency, reason)
        self.ledger.cancel(self.contra, reason)


def _size(interest: Interest) -> int:
    return sum(size for sizes in interest.values() for size in sizes.values())
