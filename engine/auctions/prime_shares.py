"""Rule 515A(a)(2)(iii)(H) to (L): the Initiating Member's part, in PRIME and in cPRIME."""

from collections.abc import Iterator
from dataclasses import dataclass

from rule515.engine.auctions.auction import Interest, Step
from rule515.engine.book.series import Order
from rule515.engine.matching.allocation import Share, Sizes, by_origin, total
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross
from rule515.engine.model.prices import beyond


def auto_matches(cross: NewCross) -> bool:
    return cross.auto_match or cross.auto_match_limit is not None


@dataclass
class PrimeShares:
    cross: NewCross
    contra: Order
    size: int  # of the Agency Order when the auction began
    stop: int
    auto_match_limit: int | None
    unchanged: frozenset[Order] = frozenset()  # paragraph (J)

    def plan(self, interest: Interest) -> Iterator[Step]:
        """Who fills the Agency Order at each price. Nothing is traded here."""
        balance = self.size
        for price, sizes in (interest | {self.stop: interest.get(self.stop, {})}).items():
            matched = self._matched(price, sizes)
            if price == self.stop or sum(sizes.values()) + matched >= balance:
                yield price, self._final_shares(balance, price, sizes, matched)
                return
            shares = by_origin(sizes, balance)
            if matched:
                shares.append((self.contra, matched, codes.AUTO_MATCHED(matched)))
            balance -= total(shares)
            yield price, shares

    def _matched(self, price: int, sizes: Sizes) -> int:
        """Paragraph (I): auto-match matches responses, and no other interest."""
        if not auto_matches(self.cross) or beyond(self.contra.side, price, self.auto_match_limit):
            return 0
        return sum(size for order, size in sizes.items() if order.is_response)

    def _final_shares(self, balance: int, price: int, sizes: Sizes, matched: int) -> list[Share]:
        """Customers, the guarantee, unchanged resting interest, the others, and then the contra."""
        contra, last_priority = self.contra, self.cross.last_priority
        customers = {order: size for order, size in sizes.items() if order.is_customer}
        others = {order: size for order, size in sizes.items() if not order.is_customer}
        unchanged = {order: size for order, size in others.items() if order in self.unchanged}
        shares = by_origin(customers, balance)
        if (price == self.stop or matched) and not last_priority and total(shares) < balance:
            rule, percent, of = self._guarantee(balance, sizes, bool(unchanged))
            size = min(max(of * percent // 100, 1), balance - total(shares))
            shares.append((contra, size, codes.GUARANTEE.under(rule, size, percent, of)))
        first = by_origin(unchanged, balance - total(shares))
        shares += [(order, size, codes.UNCHANGED_INTEREST(size)) for order, size, _ in first]
        later = {order: size for order, size in others.items() if order not in unchanged}
        shares += by_origin(later, balance - total(shares))
        if total(shares) < balance:
            shares = [share for share in shares if share[0] is not contra]
            rule = "515A(a)(2)(iii)(L)" if last_priority else "515A(a)(2)(iii)"
            rest = balance - total(shares)
            shares.append((contra, rest, codes.STOPPED.under(rule, rest)))
        return shares

    def _guarantee(self, balance: int, sizes: Sizes, has_unchanged: bool) -> tuple[str, int, int]:
        """The paragraph, the percentage, and the contracts that it is taken of."""
        settings = self.contra.series.settings
        percent = settings.guarantee_percent
        if auto_matches(self.cross):
            return "515A(a)(2)(iii)(I)", percent, balance
        responders = {order.terms.mpid for order in sizes if order.is_response}
        if len(responders) == 1 and balance == self.size and not has_unchanged:
            percent = settings.sole_response_percent
        return "515A(a)(2)(iii)(H)", percent, self.size
