"""Who is who: open orders, the latest finished ones, and the ClOrdIDs used today."""

from collections import OrderedDict, defaultdict
from typing import Final

from rule515.engine.book.series import Order
from rule515.engine.model.vocabulary import Status

NO_ORDER: Final = 0
# What stands for an order id once the order itself is forgotten. Snapshots store these.
_MARKS: Final = {Status.FILLED: -1, Status.CANCELLED: -2, Status.DONE_FOR_DAY: -3}
_STATUSES: Final = {mark: status for status, mark in _MARKS.items()}


class OrderIndex:
    def __init__(self, most_finished: int) -> None:
        self._most_finished = most_finished
        self.open: dict[int, Order] = {}
        self.by_session: dict[str, dict[int, Order]] = defaultdict(dict)
        self.finished: OrderedDict[int, Order] = OrderedDict()
        self.cl_ord_ids: dict[str, dict[str, int]] = defaultdict(dict)  # by MPID
        self.new_cl_ord_ids: list[tuple[str, str, int]] = []

    def get(self, order_id: int) -> Order | None:
        return self.open.get(order_id) or self.finished.get(order_id)

    def is_used(self, mpid: str, cl_ord_id: str) -> bool:
        return cl_ord_id in self.cl_ord_ids.get(mpid, ())

    def use(self, mpid: str, cl_ord_id: str, order_id: int) -> None:
        self.cl_ord_ids[mpid][cl_ord_id] = order_id
        self.new_cl_ord_ids.append((mpid, cl_ord_id, order_id))

    def find(self, mpid: str, cl_ord_id: str) -> Order | Status | None:
        """Of an order that finished long ago, only how it did."""
        order_id = self.cl_ord_ids.get(mpid, {}).get(cl_ord_id, NO_ORDER)
        return self.get(order_id) or _STATUSES.get(order_id)

    def add(self, order: Order) -> None:
        self.open[order.id] = self.by_session[order.terms.session][order.id] = order

    def retire(self, order: Order) -> None:
        if self.open.pop(order.id, None):
            del self.by_session[order.terms.session][order.id]
        if order.quote and not order.filled:
            return
        self.finished[order.id] = order
        if len(self.finished) > self._most_finished:
            _, oldest = self.finished.popitem(last=False)
            used = self.cl_ord_ids[oldest.terms.mpid]
            if oldest.ended and used.get(oldest.terms.cl_ord_id) == oldest.id:
                used[oldest.terms.cl_ord_id] = _MARKS[oldest.ended]

    def begin_day(self) -> None:
        """Only the ClOrdIDs of open orders stay in use."""
        for mpid, used in list(self.cl_ord_ids.items()):
            kept = {name: order_id for name, order_id in used.items() if order_id in self.open}
            if kept:
                self.cl_ord_ids[mpid] = kept
            else:
                del self.cl_ord_ids[mpid]
