"""Rule 515A: what PRIME and the solicitation auction share, from start to leftover responses.

Responses wait off the book. At the end `interest` puts them together with the book and with an
opposite order that ended the auction, and each kind of auction makes its own plan from that.
"""

from collections import defaultdict
from collections.abc import Iterable

from rule515.engine.book import fills
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order
from rule515.engine.matching import timed
from rule515.engine.matching.allocation import Share, Sizes, in_turn, pro_rata, total
from rule515.engine.matching.figures import Figures
from rule515.engine.matching.sweep import level_in_reach, take, take_shares
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross, NewOrder
from rule515.engine.model.prices import beyond, tighter
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import Condition

MINIS_PER_CONTRACT = 10

Interest = dict[int, Sizes]  # by price, best first
Step = tuple[int, list[Share]]  # a price, and who trades at it


def fills_whole(order: Order, plan: Iterable[Step]) -> bool:
    given = (total(share for share in shares if share[0] is order) for _, shares in plan)
    return order.local_leaves in given


class Auction(timed.SeriesProcess):
    is_auction = True
    condition: Condition

    @property
    def agency(self) -> Order:
        return self.orders[self.broadcast.order_id]

    @property
    def contra(self) -> Order:
        return next(order for order in self.orders.values() if order is not self.agency)

    def holds(self, order: Order) -> bool:
        return order.id in self.orders

    def waits(self, order: Order) -> bool:
        return True

    def objection(self, response: NewOrder) -> Reason | None:
        mbbo, price = self.series.books[self.side].shown, response.price or 0
        if response.side is not self.side and beyond(response.side, price, mbbo):
            return codes.RESPONSE_CROSSES.under(f"{self.rule}(i)", price, mbbo)
        return super().objection(response)

    def response_prices(self) -> list[int]:
        """Best first."""
        prices = {response.limit or 0 for response in self.responses if response.local_leaves}
        return sorted(prices, reverse=self.side < 0)

    def ended_by(self, order: Order) -> Reason | None:
        rule, prices = f"{self.rule}(ii)", self.response_prices()
        if level := level_in_reach(order):
            code = codes.QUOTE_LOCK if order.quote and level.quotes else codes.UNRELATED_MARKETABLE
            return code.under(rule, level.price)
        if order.side is self.side:
            if prices and order.locks_or_crosses(prices[0]):
                return codes.UNRELATED_MEETS_RESPONSE.under(rule, prices[0])
            if order.crosses(self.price):  # SR-MIAX-2014-09, Example 23
                return codes.UNRELATED_IMPROVES_STOP.under(rule, self.price)
        elif prices and not order.quote and order.crosses(prices[-1]):
            return codes.UNRELATED_IMPROVES_RESPONSE.under(rule, prices[-1])
        return None

    def upset(self) -> Reason | None:
        mbbo = self.series.books[self.side].shown
        if any(
            response.local_leaves and response.locks_or_crosses(mbbo) for response in self.responses
        ):
            return codes.RESPONSE_MATCHES_MBBO.under(f"{self.rule}(ii)", mbbo)
        return None

    def expired(self) -> Reason:
        return codes.TIME_UP.under(f"{self.rule}(ii)", self.broadcast.duration_ms)

    def conclude(self, ender: Order | None, is_due: bool) -> None:
        agency, contra = self.agency, self.contra
        is_opposite = ender is not None and ender.side is not self.side
        self.allocate(ender if is_opposite else None)
        if contra.leaves:
            self.ledger.cancel(
                contra, codes.CONTRA_UNUSED.under(f"{self.rule}(iii)", contra.leaves)
            )
        assert agency.ended
        if ender and not is_opposite:
            self._offer_leftovers(ender)

    def allocate(self, unrelated: Order | None) -> None:
        """Fill or cancel the Agency Order. `unrelated` is an opposite order that ended it."""

    def price_of(self, response: Order) -> int | None:
        """Rule 516(b)(4): it may not trade through an away market, nor through our own MBBO."""
        return tighter(response.side, response.reach, self.series.books[self.side].shown)

    def interest(self, unrelated: Order | None, its_price: int | None) -> Interest:
        """All that the Agency Order could trade with, by price, best first, up to its own."""
        side, size = self.side, self.agency.local_leaves
        found: dict[int, Sizes] = defaultdict(dict)
        for level in self.series.books[-side].levels():
            if beyond(side, level.price, self.price):
                break
            found[level.price] = {order: order.local_leaves for order in level.orders()}
        for response in self.responses:
            if response.local_leaves and (price := self.price_of(response)):
                found[price][response] = min(response.local_leaves, size)  # (i)(G)
        if unrelated and its_price:
            found[its_price][unrelated] = unrelated.local_leaves
        prices = sorted(found, reverse=side < 0)
        return {price: found[price] for price in prices if not beyond(side, price, self.price)}

    def execute(self, order: Order, price: int, shares: list[Share]) -> None:
        for other, size, reason in shares:
            why = codes.AUCTION_FILL.under(f"{self.rule}(iii)", size, price, self.id)
            fills.trade(
                self.ledger,
                order,
                other,
                price=price,
                size=size,
                condition=self.condition,
                why_taker=why,
                why_maker=reason,
                event_id=self.id,
            )

    def leftovers(self, price: int) -> Sizes:
        return {
            each: each.local_leaves
            for each in self.responses
            if each.local_leaves and each.limit == price
        }

    def share_leftovers(self, order: Order, price: int, responses: Sizes) -> None:
        """Priority Customers on the book at that price keep their place."""
        level = self.series.books[-self.side].at(price)
        if level and level.customers:
            customers = {each: each.counted for each in level.orders() if each.is_customer}
            shares = in_turn(customers, order.local_leaves, codes.CUSTOMER_PRIORITY)
            take_shares(self.ledger, order, level, shares)
        self.execute(order, price, pro_rata(responses, order.local_leaves, codes.LEFTOVER_RESPONSE))

    def _offer_leftovers(self, order: Order) -> None:
        """Rule 515A(a)(2)(iii)(M): responses and the book together, best price first."""
        side, book = self.side, self.series.books[-self.side]
        by_price: Interest = defaultdict(dict)
        for limit in self.response_prices():
            by_price[tighter(-side, limit, self.series.away.best[side]) or limit] |= self.leftovers(
                limit
            )
        for price, responses in by_price.items():
            if beyond(side, price, order.reach):
                if (
                    order.local_leaves
                    and order.is_routable
                    and not beyond(side, price, order.bound)
                ):
                    timed.offer_responses(self.ledger, self)  # it may be routed at once, and go on
                return
            if order.is_fill_or_kill:
                if book.best and beyond(side, price, book.best.price):
                    return  # it must fill at the book's better price, or not at all
                level = book.at(price)
                if sum(responses.values()) + (level.size if level else 0) < order.local_leaves:
                    continue
            while order.local_leaves and book.best and beyond(side, price, book.best.price):
                take(self.ledger, order, book.best)
            self.share_leftovers(order, price, responses)


def start_auction(
    ledger: Ledger, kind: type[Auction], cross: NewCross, agency: Order, contra: Order, price: int
) -> None:
    duration_ms, size = agency.series.settings.response_period_ms, agency.local_leaves
    reason = codes.AUCTION.under(f"{kind.rule}(i)", size, price, duration_ms)
    event = timed.start(
        ledger,
        kind,
        agency,
        price=price,
        duration_ms=duration_ms,
        reason=reason,
        figures=Figures(matched=size),
    )
    event.orders[contra.id] = contra
    event.cross = cross
    event.opposite_at_start = agency.series.books[contra.side].shown
