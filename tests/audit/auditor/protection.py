"""Rule 515(c)(1) and (2): nothing passes its protection limit, and nothing is cancelled short of it."""

from engine.vocabulary import ReportKind

from .check import Check, Finding
from .grid import beyond, reaches


class Protection(Check):
    def within(self, order, price, verb):
        if beyond(order.side, price, order.protection):
            raise Finding("protection", f"{order}, protected at {order.protection}, {verb} {price}")

    def on_booked(self, event):
        self.within(self.ledger.orders[event.order_id], event.book_price, "is booked at")

    def on_routed(self, event):
        self.within(self.ledger.orders[event.order_id], event.price, "is routed at")

    def on_report(self, report):
        order = self.ledger.orders.get(report.order_id)
        if report.kind is ReportKind.FILL and not report.fill.away_market:
            self.within(order, report.fill.price, "is filled at")
        elif report.kind is ReportKind.CANCELLED and report.reason.code == "PRICE_PROTECTION":
            self.cancelled(order, report.reason)

    def cancelled(self, order, reason):
        series, side, limit = self.ledger.series_of(order), order.side, order.protection
        if limit is None or limit not in reason.facts or not order.is_priced_past_protection:
            raise Finding("protection", f"{order}, protected at {limit}, is cancelled: {reason}")
        for price in (series.booked(-side), series.abbo(-side)):
            if reaches(side, limit, price):
                raise Finding("protection", f"{order} is cancelled at {limit} with {price} to take")
