"""What the Complex Auction and cPRIME share. A strategy runs one of them at a time."""

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order
from rule515.engine.book.timed import TimedProcess
from rule515.engine.complex import fills
from rule515.engine.complex.leg_prices import LegMarket
from rule515.engine.complex.strategies import Strategy, turn, turned_side
from rule515.engine.matching.allocation import Share
from rule515.engine.matching.timed import expire_responses
from rule515.engine.model import codes
from rule515.engine.model.commands import NewOrder
from rule515.engine.model.events import EventEnded, EventStarted
from rule515.engine.model.prices import beyond, tighter
from rule515.engine.model.reasons import Code, Reason
from rule515.engine.model.vocabulary import OPPOSITE, Condition


class StrategyProcess(TimedProcess[Order]):
    """`side` and `price` are in the strategy's shape; the broadcast is as the order wrote it."""

    is_auction = True
    condition: Condition
    started: Code

    def __init__(
        self, ledger: Ledger, strategy: Strategy, broadcast: EventStarted, time_priority: int
    ) -> None:
        super().__init__(broadcast, time_priority)
        self.ledger = ledger
        self.strategy = strategy
        self.market: LegMarket | None = None  # what cPRIME will trade on
        if min(broadcast.legs).side < 0:
            self.side, self.price = OPPOSITE[self.side], -self.price

    @property
    def initiator(self) -> Order | None:
        return self.orders.get(self.broadcast.order_id)

    def objection(self, response: NewOrder) -> Reason | None:
        if turned_side(response) is self.side:
            return codes.RESPONSE_SIDE.under(self.rule, self.id, response.side.name.lower())
        return None

    def enrol(self, order: Order) -> None:
        self.orders[order.id] = order
        order.strategy_event = self

    def end(self, reason: Reason) -> None:
        ledger, broadcast = self.ledger, self.broadcast
        self.strategy.event = None
        for order in self.orders.values():
            order.strategy_event = None
        ledger.timers.cancel(self.time_priority)
        ledger.changed.unsettled[self.strategy.legs[0][0]] = None
        ledger.reports.emit(
            EventEnded(
                ledger.now_ns,
                broadcast.series,
                self.id,
                self.kind,
                broadcast.order_id,
                reason,
                legs=broadcast.legs,
            )
        )
        self.conclude(None, is_due=False)
        expire_responses(ledger, self)

    def interest(self, worst: int | None) -> dict[int, dict[Order, int]]:
        """Responses and the Strategy Book by price, best first.

        None passes an order that rests behind the auction on its own side, and so they are a cent
        better than a Priority Customer there.
        """
        side, books = self.side, self.strategy.books
        behind = next(
            (lv for lv in books[side].levels() if beyond(side, self.price, lv.price)), None
        )
        best = behind.price + (side if behind.customers else 0) if behind else None
        everyone = [response for response in self.responses if response.leaves]
        for level in books[-side].levels():
            if beyond(side, level.price, worst):
                break
            everyone += level.orders()
        found: dict[int, dict[Order, int]] = {}
        for order in everyone:
            price = tighter(-side, order.limit, best)
            if price is not None and not beyond(side, price, worst):
                found.setdefault(price, {})[order] = order.leaves
        return dict(sorted(found.items(), reverse=side < 0, key=lambda entry: entry[0]))

    def execute(self, order: Order, net: int, prices: list[int], shares: list[Share]) -> None:
        for other, size, reason in shares:
            why = codes.AUCTION_FILL.under(self.rule, size, turn(order.terms, net), self.id)
            fills.trade(
                self.ledger,
                self.strategy,
                {order: why, other: reason},
                prices=prices,
                size=size,
                condition=self.condition,
                event_id=self.id,
            )


def start(
    ledger: Ledger,
    kind: type[StrategyProcess],
    strategy: Strategy,
    order: Order,
    *,
    net: int,
    duration_ms: int,
    matched: int,
) -> StrategyProcess:
    terms, size = order.terms, order.leaves
    price = turn(terms, net) or 0
    broadcast = EventStarted(
        time_ns=ledger.now_ns,
        series=terms.series,
        event_id=ledger.ids.next_event(),
        kind=kind.kind,
        side=terms.side,
        size=size,
        price=price,
        duration_ms=duration_ms,
        matched=matched,
        routable=0,
        imbalance=size - matched,
        must_fill=0,
        order_id=order.id,
        reason=kind.started(size, price, duration_ms),
        legs=tuple(leg._replace(leg_id="") for leg in terms.legs),
    )
    event = strategy.event = kind(ledger, strategy, broadcast, ledger.ids.next_time_priority())
    event.enrol(order)
    ledger.timers.set(event.due_ns, event.time_priority, event)
    ledger.reports.emit(broadcast)
    return event


def running(ledger: Ledger) -> list[StrategyProcess]:
    """In the order in which they began."""
    owners = ledger.timers.owners
    return [each for key in sorted(owners) if isinstance(each := owners[key], StrategyProcess)]
