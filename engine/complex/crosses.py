"""Rule 515(h)(3) and (4): complex Customer Crosses and complex Qualified Contingent Crosses."""

from rule515.engine.auctions.crosses import ineligible, rule_of
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order
from rule515.engine.complex import strategies
from rule515.engine.complex.leg_prices import LegRange, leg_prices
from rule515.engine.complex.strategies import Strategy, turned
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross
from rule515.engine.model.prices import MAX_PRICE
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import BUY, SELL, Condition, CrossKind


def objection(cross: NewCross, strategy: Strategy) -> Reason | None:
    """Why it is rejected."""
    rule, settings = rule_of(cross), strategy.option_class.settings
    if not settings.complex_crosses:
        return codes.NOT_OFFERED.under(rule, "a complex cross", settings.symbol)
    if reason := ineligible(cross):
        return reason
    return strategy.busy(rule)


def execute(
    ledger: Ledger, strategy: Strategy, cross: NewCross, agency: Order, contra: Order
) -> None:
    prices = _leg_prices(cross, strategy)
    if isinstance(prices, Reason):
        ledger.cancel(agency, prices)
        ledger.cancel(contra, prices)
        return
    size = agency.leaves
    reason = codes.CROSSED.under(rule_of(cross), size, cross.agency.price)
    condition = Condition(f"complex_{cross.kind}")
    strategies.trade(ledger, strategy, {agency: reason, contra: reason}, prices, size, condition)


def _leg_prices(cross: NewCross, strategy: Strategy) -> list[int] | Reason:
    """The price of each leg, or why there can be none."""
    rule, (_, net) = rule_of(cross), turned(cross.agency)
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
