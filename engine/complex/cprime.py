"""Rule 515A, Interpretation .12: cPRIME, the price improvement auction for complex orders.

The auction keeps the last market of its legs in which the stop price could trade. When a leg moves
so as to end it, it trades on that market, as though it had ended just before the move.
"""

from rule515.engine.auctions.auction import Interest
from rule515.engine.auctions.prime_shares import PrimeShares, auto_matches
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order
from rule515.engine.complex import timed
from rule515.engine.complex.strategies import Strategy, turn
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross
from rule515.engine.model.prices import beyond
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import BUY, SELL, Condition, EventKind


def objection(cross: NewCross, strategy: Strategy) -> Reason | None:
    terms, settings, rule = cross.agency, strategy.option_class.settings, CPrime.rule
    stop, limit = terms.price or 0, cross.auto_match_limit
    if not settings.cprime:
        return codes.NOT_OFFERED.under(rule, "cPRIME", settings.symbol)
    if cross.last_priority and auto_matches(cross):
        return codes.CROSS_TERMS("last priority goes with a single price, not with auto-match")
    if limit is not None and not beyond(terms.side, stop, limit):
        return codes.AUTO_MATCH_LIMIT(limit, stop)
    if reason := strategy.busy(rule) or strategy.not_inside(terms, rule):
        return reason
    if strategy.market().prices(turn(terms, stop) or 0) is None:
        return codes.NO_LEG_PRICES.under(rule, stop)
    return None


def begin(
    ledger: Ledger, strategy: Strategy, cross: NewCross, agency: Order, contra: Order
) -> None:
    assert agency.limit is not None
    duration_ms = strategy.option_class.settings.response_period_ms
    event = timed.start(
        ledger,
        CPrime,
        strategy,
        agency,
        net=agency.limit,
        duration_ms=duration_ms,
        matched=agency.leaves,
    )
    event.enrol(contra)
    event.cross, event.market = cross, strategy.market()


class CPrime(timed.StrategyProcess):
    kind = EventKind.CPRIME
    rule = "515A.12"
    condition = Condition.CPRIME
    started = codes.CPRIME

    def holds(self, order: Order) -> bool:
        return order.id in self.orders

    def upset(self) -> Reason | None:
        strategy, stop = self.strategy, self.broadcast.price
        market = strategy.market()
        if market.nearest(self.side, self.price, self.price) is None:
            return codes.STOP_REACHED("icMBBO", stop)
        self.market = market
        for side in (BUY, SELL):
            level = strategy.books[side].best
            if level and not beyond(side, self.price, level.price):
                return codes.STOP_REACHED("Strategy Book", stop)
        return None

    def conclude(self, ender: Order | None, is_due: bool) -> None:
        agency, contra = self.orders.values()
        cross, market, size = self.cross, self.market, agency.leaves
        assert cross
        assert market
        interest: Interest = {}
        for offered, sizes in self.interest(self.price).items():
            net, _ = market.nearest(self.side, offered, self.price) or (self.price, [])
            capped = {o: min(n, size) if o.is_response else n for o, n in sizes.items()}
            interest.setdefault(net, {}).update(capped)
        limit = turn(agency.terms, cross.auto_match_limit)
        plan = PrimeShares(cross, contra, size=size, stop=self.price, auto_match_limit=limit)
        for net, shares in plan.plan(interest):
            prices = market.prices(net)
            assert prices
            self.execute(agency, net, prices, shares)
        if contra.leaves:
            self.ledger.cancel(contra, codes.CONTRA_UNUSED.under(self.rule, contra.leaves))
