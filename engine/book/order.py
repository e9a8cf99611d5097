"""An order that the exchange has accepted. Each side of a Market Maker's quote is one too."""

from typing import TYPE_CHECKING, Final

from rule515.engine.model.commands import Cancel, Market, NewOrder, Replace
from rule515.engine.model.prices import beyond, tighter
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import Origin, ReportKind, Side, Status, TimeInForce

if TYPE_CHECKING:
    from rule515.engine.book.levels import BookSide
    from rule515.engine.book.series import Series

_PUBLIC_CUSTOMERS: Final = frozenset({Origin.PRIORITY_CUSTOMER, Origin.OTHER_CUSTOMER})
_PRIORITY_CUSTOMER: Final = Origin.PRIORITY_CUSTOMER
_MARKET_MAKER: Final = Origin.MARKET_MAKER
_NEW: Final = Status.NEW
_PARTIALLY_FILLED: Final = Status.PARTIALLY_FILLED


class Order:
    __slots__ = (
        "book_price",
        "counted",
        "crossed_on_receipt",
        "display_price",
        "ended",
        "ending",
        "exposed_ns",
        "filled",
        "home",
        "id",
        "is_customer",
        "is_managed",
        "is_market_maker",
        "leaves",
        "limit",
        "local_leaves",
        "notional",
        "pending_cancel",
        "pending_replace",
        "protection",
        "quote",
        "series",
        "side",
        "terms",
        "time_priority",
    )  # fmt: skip

    def __init__(
        self, order_id: int, terms: NewOrder, series: "Series", time_priority: int
    ) -> None:
        self.id = order_id
        self.terms = terms
        self.series = series
        self.time_priority = time_priority  # its place in time priority
        # A complex order's side and limit are turned to fit its Strategy Book.
        self.side: Side = terms.side
        self.limit = terms.price
        self.home: BookSide = series.books[terms.side]
        self.is_customer = terms.origin is _PRIORITY_CUSTOMER
        self.is_market_maker = terms.origin is _MARKET_MAKER
        self.leaves = terms.size
        self.local_leaves = terms.size  # the leaves that are not at an away market
        self.filled = 0
        self.notional = 0
        self.protection: int | None = None
        self.crossed_on_receipt = False
        self.book_price: int | None = None
        self.display_price = 0
        self.exposed_ns: int | None = None  # since when it has been displayed at its limit
        self.counted = 0  # the size that the book holds for it
        self.is_managed = False  # it does not rest at its limit, so it will be looked at again
        self.quote: Market | None = None
        self.pending_cancel: Cancel | None = None
        self.pending_replace: Replace | None = None
        self.ending: tuple[ReportKind, Reason] | None = None  # once routed contracts are back
        self.ended: Status | None = None

    @property
    def status(self) -> Status:
        """In FIX 4.2's order of precedence."""
        if self.ended:
            return self.ended
        if self.pending_cancel or self.ending:
            return Status.PENDING_CANCEL
        if self.pending_replace:
            return Status.PENDING_REPLACE
        return _PARTIALLY_FILLED if self.filled else _NEW

    @property
    def pending(self) -> Cancel | Replace | None:
        return self.pending_cancel or self.pending_replace

    @property
    def is_public_customer(self) -> bool:
        return self.terms.origin in _PUBLIC_CUSTOMERS

    @property
    def is_routable(self) -> bool:
        """Rule 529(b)."""
        return self.terms.origin in _PUBLIC_CUSTOMERS and not self.terms.do_not_route

    @property
    def is_response(self) -> bool:
        return self.terms.time_in_force is TimeInForce.AOC

    @property
    def bound(self) -> int | None:
        """The worst price that its limit and its price protection allow."""
        return tighter(self.side, self.limit, self.protection)

    @property
    def reach(self) -> int | None:
        """The worst price that it may trade at here and now. Rule 515(a)."""
        if self.terms.iso:
            return self.limit
        return tighter(self.side, self.bound, self.series.away.best[-self.side])

    @property
    def is_priced_past_protection(self) -> bool:
        return self.protection is not None and self.crosses(self.protection)

    def crosses(self, price: int) -> bool:
        return self.limit is None or beyond(self.side, self.limit, price)

    def locks_or_crosses(self, price: int | None) -> bool:
        return price is not None and not beyond(self.side, price, self.limit)


def by_time_priority(order: Order) -> int:
    return order.time_priority
