"""Rule 519: the order monitor turns away just the orders that it should."""

from rule515.engine.model.commands import NewOrder
from rule515.engine.model.vocabulary import BUY, SELL, ReportKind

from .check import Check, Finding


def too_far(series, terms):
    bid, ask = series.nbbo(BUY), series.nbbo(SELL)
    if terms.price is None:
        return bool(bid and ask) and ask - bid >= series.settings.market_order_width_cents
    opposite = series.nbbo(-terms.side)
    if opposite is None or (terms.side == SELL and opposite <= 25):
        return False
    through = terms.side * (terms.price - opposite)
    if terms.side == BUY and opposite <= 50:
        return through >= 25
    return 2 * through > min(opposite, 500)


class Monitor(Check):
    def on_report(self, report):
        terms, by_monitor = report.terms, report.reason.code in ("ORDER_MONITOR", "MARKET_TOO_WIDE")
        if type(self.ledger.command) is not NewOrder or not (
            by_monitor or report.kind is ReportKind.NEW
        ):
            return
        series = self.ledger.series(terms.series)
        applies = series.settings.order_monitor and series.is_open and not terms.legs
        if by_monitor != bool(applies and too_far(series, terms)):
            market = f"{series.nbbo(BUY)} x {series.nbbo(SELL)}"
            raise Finding(
                "order monitor", f"{terms.side.name} {terms.price} is {report.kind} in {market}"
            )
