"""Rule 515(c)(2): the liquidity exposure process, for over-sized orders in proprietary products."""

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order
from rule515.engine.matching import timed
from rule515.engine.matching.figures import figures_at
from rule515.engine.model import codes
from rule515.engine.model.prices import MAX_PRICE, beyond
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import EventKind


def expose(ledger: Ledger, order: Order, price: int) -> None:
    """The order rests at its protected price. If another event is running, it waits for that."""
    series, event, size = order.series, order.series.event, order.local_leaves
    ledger.rest(order, price, price, codes.SHOWN_AT_PROTECTION(size, price), managed=True)
    if event is None:
        duration_ms = series.settings.exposure_ms
        reason = codes.EXPOSURE(price, duration_ms)
        figures = figures_at(order, price)
        timed.start(
            ledger,
            Exposure,
            order,
            price=price,
            duration_ms=duration_ms,
            reason=reason,
            figures=figures,
        )
    elif isinstance(event, Exposure) and event.side is order.side:
        timed.join(ledger, event, order)


class Exposure(timed.SeriesProcess):
    kind = EventKind.EXPOSURE
    rule = "515(c)(2)(i)"

    def ended_by(self, order: Order) -> Reason | None:
        nbbo = self.series.nbbo(-self.side)
        if order.side is self.side and order.crosses(self.price) and order.locks_or_crosses(nbbo):
            return codes.ENDED_BY_SAME_SIDE.under(self.rule, nbbo)
        return None

    def conclude(self, ender: Order | None, is_due: bool) -> None:
        """The limit steps on from itself, or from the price of the interest that joined."""
        series, side = self.series, self.side
        mpvs = series.settings.exposure_step_mpvs
        joiner = (ender.limit or series.nbbo(-side)) if ender else None
        for order in self.orders.values():
            if (base := order.protection) is not None and self.waits(order):
                if joiner is not None and beyond(side, joiner, base):
                    base = joiner
                stepped = series.option_class.increments.step(base, side * mpvs)
                order.protection = stepped if stepped <= MAX_PRICE else None
                self.ledger.changed.mark_order(order)
                self.ledger.reports.note(
                    order, codes.PROTECTION_STEPPED(order.protection, mpvs, base)
                )
