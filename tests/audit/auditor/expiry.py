"""An expired series keeps no orders or quotes and takes no more, and no other series is touched."""

from rule515.engine.model.commands import ExpireSeries

from .check import Check, Finding
from .ledger import symbol_of


class Expiry(Check):
    def __init__(self, ledger):
        super().__init__(ledger)
        self.last_days = {}  # by class, or "" for all, as YYMMDD

    def on_was_reset(self, _event):
        self.last_days = {}

    def on_command(self, command):
        if type(command) is ExpireSeries:
            day = command.last_day.replace("-", "")[2:]
            self.last_days[command.symbol] = max(day, self.last_days.get(command.symbol, ""))

    def has_expired(self, terms):
        return any(
            name[-15:-9] <= self.last_days.get(symbol, "")
            for name in [leg.series for leg in terms.legs] or [terms.series]
            for symbol in ("", symbol_of(name))
        )

    def on_report(self, report):
        if report.reason.code == "SERIES_EXPIRED" and not self.has_expired(report.terms):
            raise Finding("expiry", f"{report.terms.cl_ord_id} is ended before its expiry")

    def on_settled(self):
        if not self.last_days:
            return
        for order in self.ledger.arrived:
            if self.has_expired(order.terms) and not (order.fills or order.ended or order.pending):
                raise Finding("expiry", f"{order} is taken in an expired series")
        if type(self.ledger.command) is ExpireSeries:
            for order in self.ledger.open.values():
                if self.has_expired(order.terms) and not order.routes:
                    raise Finding("expiry", f"{order} outlives its series")
