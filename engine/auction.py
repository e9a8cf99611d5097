"""Rule 515A: what PRIME and the solicitation auction share, from start to leftover responses."""

from collections import defaultdict

from engine import codes, timed
from engine.allocation import Share, Sizes, pro_rata
from engine.commands import NewCross, NewOrder
from engine.floor import Floor
from engine.order import Order
from engine.prices import beyond, tighter
from engine.reasons import Reason
from engine.sweep import level_in_reach
from engine.vocabulary import Condition, TimeInForce

MINIS_PER_CONTRACT = 10


class Auction(timed.TimedEvent):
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
        prices = {response.limit or 0 for response in self.responses if response.here}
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
        if any(response.here and response.locks_or_crosses(mbbo) for response in self.responses):
            return codes.RESPONSE_MATCHES_MBBO.under(f"{self.rule}(ii)", mbbo)
        return None

    def expired(self) -> Reason:
        return codes.TIME_UP.under(f"{self.rule}(ii)", self.broadcast.duration_ms)

    def conclude(self, floor: Floor, ender: Order | None, is_due: bool) -> None:
        agency, contra = self.agency, self.contra
        is_opposite = ender is not None and ender.side is not self.side
        self.allocate(floor, ender if is_opposite else None)
        if contra.leaves:
            floor.cancel(contra, codes.CONTRA_UNUSED.under(f"{self.rule}(iii)", contra.leaves))
        assert agency.ended
        if ender and not is_opposite:
            self._offer_leftovers(floor, ender)

    def allocate(self, floor: Floor, unrelated: Order | None) -> None:
        """Fill or cancel the Agency Order. `unrelated` is an opposite order that ended it."""

    def price_of(self, response: Order) -> int | None:
        """Rule 516(b)(4): it may not trade through an away market."""
        return response.reach

    def interest(self, unrelated: Order | None, its_price: int | None) -> dict[int, Sizes]:
        """All that the Agency Order could trade with, by price, best first, up to its own."""
        side, size = self.side, self.agency.here
        found: dict[int, Sizes] = defaultdict(dict)
        for level in self.series.books[-side].levels():
            if beyond(side, level.price, self.price):
                break
            found[level.price] = {order: order.here for order in level.orders()}
        for response in self.responses:
            if response.here and (price := self.price_of(response)):
                found[price][response] = min(response.here, size)  # (i)(G)
        if unrelated and its_price and unrelated.terms.time_in_force is not TimeInForce.FOK:
            found[its_price][unrelated] = unrelated.here
        prices = sorted(found, reverse=side < 0)
        return {price: found[price] for price in prices if not beyond(side, price, self.price)}

    def execute(self, floor: Floor, order: Order, price: int, shares: list[Share]) -> None:
        for other, size, reason in shares:
            why = codes.AUCTION_FILL.under(f"{self.rule}(iii)", size, price, self.id)
            floor.trade(order, other, price, size, self.condition, why, reason, self.id)

    def leftovers(self, price: int) -> Sizes:
        return {each: each.here for each in self.responses if each.here and each.limit == price}

    def _offer_leftovers(self, floor: Floor, order: Order) -> None:
        """Rule 515A(a)(2)(iii)(M), as far as the book has nothing that should come first."""
        for limit in self.response_prices():
            best, sizes = self.series.books[-self.side].best, self.leftovers(limit)
            price = tighter(-self.side, limit, self.series.away.best[self.side]) or limit
            yields = best and beyond(
                self.side, price + self.side * (best.customers > 0), best.price
            )
            is_fok = order.terms.time_in_force is TimeInForce.FOK
            too_few = is_fok and sum(sizes.values()) < order.here
            if yields or too_few or beyond(self.side, price, order.reach):
                return
            self.execute(floor, order, price, pro_rata(sizes, order.here, codes.LEFTOVER_RESPONSE))


def start_auction(
    floor: Floor, kind: type[Auction], cross: NewCross, agency: Order, contra: Order, price: int
) -> None:
    duration_ms, size = agency.series.settings.response_period_ms, agency.here
    reason = codes.AUCTION.under(f"{kind.rule}(i)", size, price, duration_ms)
    event = timed.start(floor, kind, agency, price, duration_ms, reason, matched=size)
    event.orders[contra.id] = contra
    event.cross = cross
    event.opposite_at_start = agency.series.books[contra.side].shown
