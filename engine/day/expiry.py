"""A series expires: its orders and quotes end, and so does each complex order with a leg in it."""

from collections.abc import Collection

from rule515.engine.book.series import Order
from rule515.engine.book.sweeps import OrderSweep
from rule515.engine.model import codes
from rule515.engine.model.commands import ExpireSeries, series_named
from rule515.engine.model.symbols import expiry_of


class Expiry(OrderSweep[ExpireSeries]):
    kind = "expiry"

    @property
    def lane(self) -> str:
        return self.request.symbol

    def keys(self) -> Collection[int]:
        return self.listing.classes[self.lane].order_ids

    def handle(self, order: Order) -> None:
        last_day = order.series.option_class.expired_through
        first_to_expire = min(series_named(order.terms), key=expiry_of)
        if expiry_of(first_to_expire) <= last_day:
            self.ledger.cancel(order, codes.SERIES_EXPIRED(first_to_expire))
