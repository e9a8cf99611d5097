"""Rule 515(h): Customer Crosses and Qualified Contingent Crosses, simple and complex."""

from typing import Final

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.order import Order
from rule515.engine.book.series import Series
from rule515.engine.complex.leg_prices import LegRange, leg_prices
from rule515.engine.complex.strategies import Strategy, turned
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross
from rule515.engine.model.prices import MAX_PRICE, beyond
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import BUY, SELL, Condition, CrossKind, Origin

QCC_SIZE: Final = 1000


def rule_of(cross: NewCross) -> str:
    return f"515(h)({1 + (cross.kind is CrossKind.QCC) + 2 * bool(cross.agency.legs)})"


def objection(cross: NewCross, series: Series) -> Reason | None:
    rule, price = rule_of(cross), cross.agency.price or 0
    if reason := _ineligible(cross):
        return reason
    if any(series.has_managed_interest(side) for side in (BUY, SELL)):
        return codes.MANAGED_INTEREST.under(rule, series.name)
    if series.is_outside_nbbo(price):
        return codes.OUTSIDE_NBBO.under(rule, price, series.nbbo(BUY), series.nbbo(SELL))
    if series.has_customer_at(price):
        return codes.CUSTOMER_AT_PRICE.under(rule, price)
    passes_the_book = any(beyond(side, price, series.booked(-side)) for side in (BUY, SELL))
    if passes_the_book and cross.kind is CrossKind.CUSTOMER:
        return codes.OUTSIDE_BOOK(price)
    return None


def execute(ledger: Ledger, cross: NewCross, agency: Order, contra: Order) -> None:
    assert agency.limit
    reason = codes.CROSSED.under(rule_of(cross), agency.local_leaves, agency.limit)
    ledger.trade(
        agency, contra, agency.limit, agency.local_leaves, Condition(cross.kind), reason, reason
    )


def complex_prices(cross: NewCross, strategy: Strategy) -> list[int] | Reason:
    """The price of each leg, or why there can be none."""
    rule, settings = rule_of(cross), strategy.legs[0][0].settings
    _, net = turned(cross.agency)
    if not settings.complex_crosses:
        return codes.NOT_OFFERED.under(rule, "a complex cross", settings.symbol)
    if reason := _ineligible(cross):
        return reason
    for series, _ in strategy.legs:
        if series.event:
            return codes.SMAT_EVENT.under(rule, series.name, series.event.kind)
    if cross.kind is CrossKind.QCC:
        ranges = [
            LegRange(weight, leg.nbbo(BUY) or 1, leg.nbbo(SELL) or MAX_PRICE, leg.has_customer_at)
            for leg, weight in strategy.legs
        ]
        return leg_prices(ranges, net) or codes.NO_LEG_PRICES.under(rule, cross.agency.price)
    bid, ask = strategy.best(BUY), strategy.best(SELL)
    if (bid is not None and net <= bid) or (ask is not None and net >= ask):
        if net != cross.agency.price:  # as the sender wrote the legs
            bid, ask = ask and -ask, bid and -bid
        return codes.NOT_INSIDE_COMPLEX_MARKET(cross.agency.price, bid, ask)
    return strategy.leg_prices(net) or codes.NO_LEG_PRICES.under(rule, cross.agency.price)


def _ineligible(cross: NewCross) -> Reason | None:
    agency = cross.agency
    if cross.kind is CrossKind.QCC:
        size = agency.size * min((leg.ratio for leg in agency.legs), default=1)
        return codes.TOO_SMALL.under(rule_of(cross), size, QCC_SIZE) if size < QCC_SIZE else None
    parts = (*cross.agency_allocations, *cross.contra_allocations)
    origins = {agency.origin, cross.contra.origin, *(part.origin for part in parts)}
    if origins != {Origin.PRIORITY_CUSTOMER}:
        return codes.NOT_CUSTOMERS.under(rule_of(cross))
    return None
