"""Rule 515(h)(3) and (4): complex Customer Crosses and complex Qualified Contingent Crosses."""

from rule515.engine.auctions.crosses import ineligible, rule_of
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order
from rule515.engine.complex import fills
from rule515.engine.complex.leg_prices import LegRange, leg_prices
from rule515.engine.complex.strategies import Strategy, turn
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
    fills.trade(
        ledger,
        strategy,
        {agency: reason, contra: reason},
        prices=prices,
        size=size,
        condition=condition,
    )


def _leg_prices(cross: NewCross, strategy: Strategy) -> list[int] | Reason:
    """The price of each leg, or why there can be none."""
    rule, net = rule_of(cross), turn(cross.agency, cross.agency.price) or 0
    if cross.kind is CrossKind.QCC:
        ranges = [
            LegRange(weight, leg.nbbo(BUY) or 1, leg.nbbo(SELL) or MAX_PRICE, leg.has_customer_at)
            for leg, weight in strategy.legs
        ]
        return leg_prices(ranges, net) or codes.NO_LEG_PRICES.under(rule, cross.agency.price)
    if reason := strategy.not_inside(cross.agency, rule):
        return reason
    return strategy.market().prices(net) or codes.NO_LEG_PRICES.under(rule, cross.agency.price)
