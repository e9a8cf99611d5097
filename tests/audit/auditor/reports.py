"""Every request is answered, and every order's reports follow FIX's state table and add up."""

from msgspec.structs import astuple

from rule515.engine.model import commands as c
from rule515.engine.model import events as e
from rule515.engine.model.reasons import CODES
from rule515.engine.model.vocabulary import ReportKind, Status

from .check import Check, Finding
from .ledger import ENDINGS, PENDING

AFTER_THE_END = (ReportKind.STATUS, ReportKind.BUSTED, ReportKind.CORRECTED)
OPENINGS = (ReportKind.NEW, ReportKind.REJECTED)


def totals_after(order, report):
    """Filled, leaves and notional, worked out from the reports before this one."""
    filled, leaves, notional = order.filled, order.leaves, order.notional
    kind, fill = report.kind, report.fill
    if kind is ReportKind.FILL and not fill.leg:
        return filled + fill.size, leaves - fill.size, notional + fill.size * fill.price
    if kind in ENDINGS:
        return filled, 0, notional
    if kind is ReportKind.REPLACED:
        return filled, max(leaves + report.terms.size - order.terms.size, 0), notional
    if kind in (ReportKind.BUSTED, ReportKind.CORRECTED):
        old = next(r.fill for r in order.fills if r.exec_id == report.ref_exec_id)
        notional -= old.size * old.price
        if kind is ReportKind.BUSTED:
            return filled - old.size, leaves, notional
        return filled, leaves, notional + old.size * fill.price
    return filled, leaves, notional


def statuses_after(order, report):
    """FIX 4.2's order of precedence: pending, then ended, then partly filled, then replaced."""
    kind = report.kind
    if kind in ENDINGS or kind in PENDING:
        return ((ENDINGS | PENDING)[kind],)
    if order.ended:
        busted = order.ended is Status.FILLED and report.filled < order.terms.size
        return (order.ended, Status.CANCELLED) if busted else (order.ended,)
    if not report.leaves:
        return (Status.FILLED, order.pending)
    if order.pending and kind is not ReportKind.REPLACED:
        return (order.pending,)
    if report.filled:
        return (Status.PARTIALLY_FILLED,)
    return (Status.REPLACED,) if kind is ReportKind.REPLACED else (Status.NEW, Status.REPLACED)


class Reports(Check):
    last_exec_id = 0
    last_order_id = 0

    def on_report(self, report):
        if report.kind is not ReportKind.STATUS:
            if report.exec_id <= self.last_exec_id:
                raise Finding("ids", f"ExecID {report.exec_id} follows {self.last_exec_id}")
            self.last_exec_id = report.exec_id
        order = self.ledger.orders.get(report.order_id)
        if order:
            self.later_report(order, report)
        elif report.kind in OPENINGS:
            self.first_report(report)
        elif report.kind is not ReportKind.STATUS:
            raise Finding("state table", f"order {report.order_id} begins with {report.kind}")

    def first_report(self, report):
        terms, is_new = report.terms, report.kind is ReportKind.NEW
        expected = (Status.NEW, 0, terms.size) if is_new else (Status.REJECTED, 0, 0)
        if (report.status, report.filled, report.leaves) != expected:
            raise Finding("state table", f"a first report is not {expected}: {report}")
        if not is_new:
            return
        if report.order_id <= self.last_order_id:
            raise Finding("ids", f"OrderID {report.order_id} follows {self.last_order_id}")
        self.last_order_id = report.order_id
        if (terms.mpid, terms.cl_ord_id) in self.ledger.by_name:
            raise Finding("ids", f"ClOrdID {terms.cl_ord_id} was accepted twice")
        priced = terms.legs or terms.price is None or 0 < terms.price < 10_000_000
        if not (priced and 0 < terms.size < 1_000_000):
            raise Finding("invalid input", f"accepted {terms}")

    def later_report(self, order, report):
        kind = report.kind
        of_a_leg = report.fill and report.fill.leg
        if kind in OPENINGS or (order.ended and kind not in AFTER_THE_END and not of_a_leg):
            raise Finding("state table", f"{order}, {order.ended or 'open'}, is reported {kind}")
        if kind in PENDING and order.pending is PENDING[kind]:
            raise Finding("state table", f"{order} is {kind} twice")
        totals, reported = (
            totals_after(order, report),
            (report.filled, report.leaves, report.notional),
        )
        if reported != totals or report.leaves < 0:
            raise Finding("conservation", f"{order} reports {reported}; its fills make {totals}")
        if report.status not in statuses_after(order, report):
            raise Finding("state table", f"{order} is {report.status} in a report of {kind}")

    def on_any(self, event):
        if event.time_ns != self.ledger.now_ns:
            raise Finding("time", f"{event} when the time is {self.ledger.now_ns}")
        reason = getattr(event, "reason", None)
        if reason and len(reason.facts) != len(CODES[reason.code].fields):
            raise Finding("wording", f"{reason} does not fit its code's sentence")

    def on_cancel_rejected(self, event):
        order = self.ledger.orders.get(event.order_id)
        if order and order.ended in ENDINGS.values() and event.status is not order.ended:
            raise Finding("state table", f"{order} is {order.ended}, and is called {event.status}")

    def on_settled(self):
        command, events = self.ledger.command, self.ledger.events
        if not is_answered(command, events):
            raise Finding("answer", f"none to {command}")


def is_answered(command, events):
    def opened(terms):
        return (
            sum(
                type(r) is e.Report
                and r.kind in OPENINGS
                and astuple(r.terms)[:6] == astuple(terms)[:6]
                for r in events
            )
            == 1
        )

    def sent(*kinds):
        return any(type(event) in kinds for event in events)

    match command:
        case c.NewOrder():
            return opened(command)
        case c.Invalid():
            return opened(command.terms)
        case c.NewCross():
            return opened(command.agency) and opened(command.contra)
        case c.Cancel() | c.Replace():
            name = command.cl_ord_id
            reported = any(type(r) is e.Report and r.cl_ord_id == name for r in events)
            return reported or sent(e.CancelRejected)
        case c.StatusRequest():
            return sent(e.Report)
        case c.MassCancel():
            return sent(e.MassCancelled)
        case c.Quote():
            return sent(e.QuoteAccepted, e.QuoteRejected)
        case c.CancelQuotes():
            return sent(e.QuotesCancelled, e.QuoteRejected)
    return True
