"""Who is who: open orders, the latest finished ones, and the ClOrdIDs used today."""

from collections import OrderedDict, defaultdict
from typing import Final

from rule515.engine.book.changed import Changed
from rule515.engine.book.member import Member, cl_ord_id_table
from rule515.engine.book.series import Order
from rule515.engine.model.vocabulary import Status

NO_ORDER: Final = 0
# What stands for an order id once the order itself is forgotten. Snapshots store these.
_MARKS: Final = {Status.FILLED: -1, Status.CANCELLED: -2, Status.DONE_FOR_DAY: -3}
_STATUSES: Final = {mark: status for status, mark in _MARKS.items()}


class OrderIndex:
    def __init__(self, changed: Changed, most_finished: int) -> None:
        self._changed = changed
        self._most_finished = most_finished
        self.open: dict[int, Order] = {}
        self.by_session: dict[str, dict[int, Order]] = defaultdict(dict)
        self.finished: OrderedDict[int, Order] = OrderedDict()
        self.members: dict[str, Member] = defaultdict(Member)

    def get(self, order_id: int) -> Order | None:
        return self.open.get(order_id) or self.finished.get(order_id)

    def is_used(self, mpid: str, cl_ord_id: str) -> bool:
        member = self.members.get(mpid)
        return member is not None and (
            cl_ord_id in member.open_cl_ord_ids or cl_ord_id in member.finished_cl_ord_ids
        )

    def use(self, order: Order, cl_ord_id: str) -> None:
        """For an open order, or for a request about it."""
        order.member.open_cl_ord_ids[cl_ord_id] = order.id
        order.cl_ord_ids.append(cl_ord_id)
        self._changed.cl_ord_ids.append((order.terms.mpid, cl_ord_id, order.id))

    def use_for_no_order(self, mpid: str, cl_ord_id: str) -> None:
        self.members[mpid].finished_cl_ord_ids[cl_ord_id] = NO_ORDER
        self._changed.cl_ord_ids.append((mpid, cl_ord_id, NO_ORDER))

    def find(self, mpid: str, cl_ord_id: str) -> Order | Status | None:
        """By any of its ClOrdIDs. Of an order that finished long ago, only how it did."""
        member = self.members.get(mpid)
        if member is None:
            return None
        if order_id := member.open_cl_ord_ids.get(cl_ord_id):
            return self.open[order_id]
        order_id = member.finished_cl_ord_ids.get(cl_ord_id, NO_ORDER)
        return self.finished.get(order_id) or _STATUSES.get(order_id)

    def add(self, order: Order) -> None:
        member, session, series = order.member, order.terms.session, order.series
        self.open[order.id] = self.by_session[session][order.id] = order
        series.option_class.order_ids.add(order.id)
        member.order_ids.add(order.id)
        member.sessions[session] = member.sessions.get(session, 0) + 1
        if order.quote:
            series.quotes.setdefault(order.terms.mpid, []).append(order)
            member.quoted_series.add(series.number)
        else:
            member.open_orders += 1
            member.open_contracts += order.leaves

    def remove(self, order: Order) -> None:
        """It is no longer open."""
        member, terms, series = order.member, order.terms, order.series
        del self.open[order.id], self.by_session[terms.session][order.id]
        series.option_class.order_ids.remove(order.id)
        member.order_ids.remove(order.id)
        member.sessions[terms.session] -= 1
        if order.quote:
            series.quotes[terms.mpid].remove(order)
            if not series.quotes[terms.mpid]:
                del series.quotes[terms.mpid]
                member.quoted_series.remove(series.number)
            return
        member.open_orders -= 1
        member.open_contracts -= order.leaves
        for cl_ord_id in order.cl_ord_ids:
            member.finished_cl_ord_ids[cl_ord_id] = member.open_cl_ord_ids.pop(cl_ord_id)
        if self._changed.forgotten_mpids:  # a restart could not tell that it outlived that
            self._changed.cl_ord_ids += [(terms.mpid, each, order.id) for each in order.cl_ord_ids]

    def keep_finished(self, order: Order) -> None:
        if order.quote and not order.filled:
            return
        self.finished[order.id] = order
        if len(self.finished) > self._most_finished:
            _, oldest = self.finished.popitem(last=False)
            used = oldest.member.finished_cl_ord_ids
            for cl_ord_id in oldest.cl_ord_ids:
                if oldest.ended and used.get(cl_ord_id) == oldest.id:
                    used[cl_ord_id] = _MARKS[oldest.ended]

    def forget_cl_ord_ids(self, mpids: list[str]) -> list[dict[str, int]]:
        """Only those of open orders stay in use. Returns the others, which take time to free."""
        changed, forgotten = self._changed, []
        for mpid in filter(self.members.__contains__, mpids):
            member = self.members[mpid]
            forgotten.append(member.finished_cl_ord_ids)
            member.finished_cl_ord_ids = cl_ord_id_table()
            changed.forgotten_mpids[mpid] = None
        changed.cl_ord_ids = [each for each in changed.cl_ord_ids if self.is_used(*each[:2])]
        return forgotten
