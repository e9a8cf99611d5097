"""The trading day: what may trade in each state, and what must be gone after each change."""

from rule515.engine.model.commands import SetState
from rule515.engine.model.vocabulary import Condition, ReportKind, TimeInForce, TradingState

from .check import Check, Finding


class TradingDay(Check):
    def on_command(self, _command):
        self.opening_prices = {}

    def on_trade(self, trade):
        series, command = self.ledger.series(trade.series), self.ledger.command
        if trade.condition is Condition.OPENING:
            if type(command) is not SetState or command.state is not TradingState.OPEN:
                raise Finding("opening", f"an opening trade on {command}")
            if self.opening_prices.setdefault(trade.series, trade.price) != trade.price:
                raise Finding("opening", f"{trade.series} opens at two prices")
        elif not series.is_open:
            raise Finding("not open", f"a trade while {series.option_class.state}")

    def on_routed(self, event):
        if not self.ledger.series_of(self.ledger.orders[event.order_id]).is_open:
            raise Finding("not open", f"order {event.order_id} is routed")

    def on_report(self, report):
        order = self.ledger.orders.get(report.order_id)
        is_fok = order and order.terms.time_in_force is TimeInForce.FOK
        if is_fok and report.kind is ReportKind.CANCELLED and order.filled and not order.amended:
            raise Finding("fill or kill", f"{order} is filled in part")
        if report.kind is ReportKind.DONE_FOR_DAY and order.terms.time_in_force is TimeInForce.GTC:
            raise Finding("close", f"{order} is good till cancelled, and is done for the day")

    def on_settled(self):
        command = self.ledger.command
        if type(command) is not SetState:
            return
        for order in self.ledger.open.values():
            series = self.ledger.series_of(order)
            if command.symbol in ("", series.settings.symbol) and not order.routes:
                self.may_stay(order, series.option_class.state)

    def may_stay(self, order, state):
        lasts = order.terms.time_in_force
        if (state is TradingState.CLOSED and lasts is not TimeInForce.GTC) or (
            state is TradingState.OPEN and lasts is TimeInForce.OPG
        ):
            raise Finding("trading day", f"{order} ({lasts}) is still open when {state}")
