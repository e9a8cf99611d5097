"""Rule 518(d): the Complex Auction, which exposes a complex order to responses on its arrival."""

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order
from rule515.engine.complex import legging, matching, timed
from rule515.engine.complex.strategies import Strategy
from rule515.engine.matching.allocation import in_turn, pro_rata, total
from rule515.engine.model import codes
from rule515.engine.model.prices import tighter
from rule515.engine.model.reasons import Reason, sentence
from rule515.engine.model.vocabulary import Condition, EventKind


def begin(ledger: Ledger, strategy: Strategy, order: Order) -> None:
    """An order that cannot have its auction is handled without one."""
    side, settings = order.side, strategy.option_class.settings
    net = tighter(side, order.limit, strategy.implied(-side, displayed=True))
    if not settings.complex_auction:
        cause = f"none is offered in {settings.symbol}"
    elif not strategy.is_open:
        cause = "the class is not open"
    elif busy := strategy.busy(ComplexAuction.rule):
        cause = sentence(busy)
    elif net is None:
        cause = "the legs display no price to start from"
    else:
        duration_ms = settings.complex_auction_ms
        timed.start(
            ledger, ComplexAuction, strategy, order, net=net, duration_ms=duration_ms, matched=0
        )
        return
    ledger.reports.note(order, codes.NO_COMPLEX_AUCTION(cause))
    matching.receive(ledger, strategy, order)


class ComplexAuction(timed.StrategyProcess):
    kind = EventKind.COMPLEX_AUCTION
    rule = "518(d)"
    condition = Condition.COMPLEX_AUCTION
    started = codes.COMPLEX_AUCTION

    def upset(self) -> Reason | None:
        order = self.initiator
        return None if order and order.leaves else self.spent()

    def conclude(self, ender: Order | None, is_due: bool) -> None:
        if order := self.initiator:
            while order.leaves and self._take_best(order):
                pass
            matching.come_to_rest(self.ledger, order)

    def _take_best(self, order: Order) -> bool:
        """Returns whether anything traded."""
        strategy, side = self.strategy, self.side
        legs = legging.offer(strategy, side, order.limit)
        offered, sizes = next(iter(self.interest(order.limit).items()), (0, {}))
        found = (
            strategy.market(may_match=True).nearest(side, offered, order.limit) if sizes else None
        )
        if legs and (found is None or matching.legs_go_first(strategy, side, legs, found[0])):
            legging.execute(self.ledger, strategy, order, legs)
        elif found:
            customers = {each: size for each, size in sizes.items() if each.is_customer}
            others = {each: size for each, size in sizes.items() if not each.is_customer}
            shares = in_turn(customers, order.leaves, codes.CUSTOMER_PRIORITY)
            shares += pro_rata(others, order.leaves - total(shares), codes.PRO_RATA)
            self.execute(order, *found, shares)
        return bool(legs or found)
