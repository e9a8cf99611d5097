"""Rule 515A(b): the solicitation auction, in which both orders are all-or-none."""

from rule515.engine.auctions.auction import MINIS_PER_CONTRACT, Auction, start_auction
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order, Series
from rule515.engine.matching.allocation import Sizes, by_origin
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross
from rule515.engine.model.prices import beyond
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
        series, side, price, agency = self.series, self.side, self.price, self.agency
        # No midpoint here: the order trades at its own price (SR-MIAX-2014-09, Example 27).
        its_price = None
        if unrelated:
            is_marketable = unrelated.locks_or_crosses(series.nbbo(side))
            its_price = series.nbbo(side) if is_marketable else unrelated.reach
        everyone = self.interest(unrelated, its_price)
        interest = {
            p: sizes for p, sizes in everyone.items() if not beyond(side, p, series.nbbo(-side))
        }
        improving = {p: sizes for p, sizes in interest.items() if p != price}
        resting = [order for sizes in interest.values() for order in sizes if order.counted]

        if _size(improving) >= agency.local_leaves:
            self.ledger.reports.note(agency, codes.SOLICITATION_IMPROVED(_size(improving), price))
            self._trade_with(improving)
        elif series.is_outside_nbbo(price):
            nbbo = series.nbbo(BUY), series.nbbo(SELL)
            self._cancel_both(codes.OUTSIDE_NBBO.under("515A(b)(2)(iii)(A)", price, *nbbo))
        elif not any(order.is_customer for order in resting):
            size = agency.local_leaves
            self.execute(agency, price, [(self.contra, size, codes.SOLICITED(size))])
        elif _size(interest) >= agency.local_leaves:
            self.ledger.reports.note(
                agency, codes.SOLICITATION_CUSTOMER_FIRST(price, _size(interest))
            )
            self._trade_with(interest)
        else:
            self._cancel_both(
                codes.SOLICITATION_BLOCKED(price, _size(interest), agency.local_leaves)
            )

    def _trade_with(self, interest: dict[int, Sizes]) -> None:
        agency = self.agency
        for price, sizes in interest.items():
            self.execute(agency, price, by_origin(sizes, agency.local_leaves))

    def _cancel_both(self, reason: Reason) -> None:
        self.ledger.cancel(self.agency, reason)
        self.ledger.cancel(self.contra, reason)


def _size(interest: dict[int, Sizes]) -> int:
    return sum(size for sizes in interest.values() for size in sizes.values())
