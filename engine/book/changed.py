"""What has changed: since the rules last looked, and since the state was last saved."""

from rule515.engine.book.option_class import OptionClass
from rule515.engine.book.series import Order, Series


class Changed:
    """Dictionaries stand for sets here, as their order is the same on every run."""

    def __init__(self) -> None:
        self.unsettled: dict[Series, None] = {}  # to be looked at when the command is done
        self.everything = True
        self.classes: dict[OptionClass, None] = {}
        self.series: dict[Series, None] = {}
        self.orders: dict[int, Order] = {}
        self.cl_ord_ids: list[tuple[str, str, int]] = []  # each with its MPID and order id
        self.forgotten_mpids: dict[str, None] = {}  # whose finished ClOrdIDs are free again
        self.risk_mpids: dict[str, None] = {}

    def mark_class(self, option_class: OptionClass) -> None:
        self.classes[option_class] = None

    def mark_series(self, series: Series) -> None:
        """Something in it other than an order."""
        self.unsettled[series] = self.series[series] = None

    def mark_listed(self, series: Series) -> None:
        self.series[series] = None

    def mark_order(self, order: Order) -> None:
        self.orders[order.id] = order
        self.unsettled[order.series] = None

    def mark_saved(self) -> None:
        self.everything = False
        self.classes, self.series, self.orders = {}, {}, {}
        self.cl_ord_ids, self.forgotten_mpids, self.risk_mpids = [], {}, {}
