"""The events of the command in hand, and the reports among them."""

from rule515.engine.book.ids import Ids
from rule515.engine.book.series import Order
from rule515.engine.model.commands import Cancel, NewOrder, Replace
from rule515.engine.model.events import CancelRejected, Event, Fill, Noted, Refused, Report
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import ReportKind, Status


class Reports:
    """Reporting changes no order."""

    def __init__(self, ids: Ids) -> None:
        self._ids = ids
        self.now_ns = 0
        self.events: list[Event] = []

    def emit(self, event: Event) -> None:
        self.events.append(event)

    def on_order(
        self,
        order: Order,
        kind: ReportKind,
        reason: Reason,
        *,
        fill: Fill | None = None,
        request: Cancel | Replace | None = None,
        ref_exec_id: int = 0,
    ) -> None:
        status, cl_ord_id, orig_cl_ord_id = order.status, "", ""
        if request:
            cl_ord_id, orig_cl_ord_id = request.cl_ord_id, request.orig_cl_ord_id
            if kind is ReportKind.REPLACED and status is Status.NEW:
                status = Status.REPLACED
        ids = self._ids
        ids.execution += 1
        report = Report(
            self.now_ns,
            kind,
            ids.execution,
            order.id,
            order.terms,
            status,
            order.filled,
            order.leaves,
            order.notional,
            reason,
            fill,
            cl_ord_id,
            orig_cl_ord_id,
            ref_exec_id,
        )
        self.events.append(report)

    def on_terms(
        self, kind: ReportKind, order_id: int, terms: NewOrder, status: Status, reason: Reason
    ) -> None:
        """For an order that the exchange does not hold."""
        report = Report(
            self.now_ns,
            kind,
            exec_id=self._ids.next_execution(),
            order_id=order_id,
            terms=terms,
            status=status,
            filled=0,
            leaves=0,
            notional=0,
            reason=reason,
        )
        self.events.append(report)

    def note(self, order: Order, reason: Reason) -> None:
        self.events.append(Noted(self.now_ns, order.id, reason))

    def reject(self, terms: NewOrder, reason: Reason) -> None:
        self.on_terms(ReportKind.REJECTED, self._ids.next_order(), terms, Status.REJECTED, reason)

    def reject_request(self, order: Order, request: Cancel | Replace, reason: Reason) -> None:
        self.events.append(CancelRejected(self.now_ns, order.id, request, order.status, reason))

    def refuse(self, reason: Reason) -> None:
        """A control that cannot be carried out."""
        self.events.append(Refused(self.now_ns, reason))
