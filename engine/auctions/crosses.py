"""Rule 515(h): Customer Crosses and Qualified Contingent Crosses."""

from typing import Final

from rule515.engine.book import fills
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order, Series
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross
from rule515.engine.model.prices import beyond
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import BUY, SELL, Condition, CrossKind, Origin

QCC_SIZE: Final = 1000
_SIMPLE_RULES: Final = {CrossKind.CUSTOMER: "515(h)(1)", CrossKind.QCC: "515(h)(2)"}
_COMPLEX_RULES: Final = {CrossKind.CUSTOMER: "515(h)(3)", CrossKind.QCC: "515(h)(4)"}


def rule_of(cross: NewCross) -> str:
    return (_COMPLEX_RULES if cross.agency.legs else _SIMPLE_RULES)[cross.kind]


def objection(cross: NewCross, series: Series) -> Reason | None:
    """Why it is rejected."""
    if reason := ineligible(cross):
        return reason
    if any(series.has_managed_interest(side) for side in (BUY, SELL)):
        return codes.MANAGED_INTEREST.under(rule_of(cross), series.name)
    return None


def _bad_price(cross: NewCross, series: Series) -> Reason | None:
    """Why it cannot be executed, and so is cancelled."""
    rule, price = rule_of(cross), cross.agency.price or 0
    if series.is_outside_nbbo(price):
        return codes.OUTSIDE_NBBO.under(rule, price, series.nbbo(BUY), series.nbbo(SELL))
    if series.has_customer_at(price):
        return codes.CUSTOMER_AT_PRICE.under(rule, price)
    passes_the_book = any(beyond(side, price, series.booked(-side)) for side in (BUY, SELL))
    if passes_the_book and cross.kind is CrossKind.CUSTOMER:
        return codes.OUTSIDE_BOOK(price)
    return None


def execute(ledger: Ledger, cross: NewCross, agency: Order, contra: Order) -> None:
    if reason := _bad_price(cross, agency.series):
        ledger.cancel(agency, reason)
        ledger.cancel(contra, reason)
        return
    assert agency.limit
    reason = codes.CROSSED.under(rule_of(cross), agency.local_leaves, agency.limit)
    fills.trade(
        ledger,
        agency,
        contra,
        price=agency.limit,
        size=agency.local_leaves,
        condition=Condition(cross.kind),
        why_taker=reason,
        why_maker=reason,
    )


def ineligible(cross: NewCross) -> Reason | None:
    agency = cross.agency
    if cross.kind is CrossKind.QCC:
        size = agency.size * min((leg.ratio for leg in agency.legs), default=1)
        return codes.TOO_SMALL.under(rule_of(cross), size, QCC_SIZE) if size < QCC_SIZE else None
    parts = (*cross.agency_allocations, *cross.contra_allocations)
    origins = {agency.origin, cross.contra.origin, *(part.origin for part in parts)}
    if origins != {Origin.PRIORITY_CUSTOMER}:
        return codes.NOT_CUSTOMERS.under(rule_of(cross))
    return None
