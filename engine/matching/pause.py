"""Rule 515(c)(3): the liquidity refresh pause."""

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.levels import Level
from rule515.engine.book.series import Order
from rule515.engine.matching import timed
from rule515.engine.matching.figures import figures_at
from rule515.engine.model import codes
from rule515.engine.model.prices import beyond, tighter
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import IMMEDIATE, EventKind


def pause_price(order: Order, level: Level[Order]) -> int | None:
    """The MBBO, if the order is about to use up a quote that is part of it, alone at the NBBO.

    A managed quote counts too, though it trades at a better price than it displays.
    """
    series, side = order.series, order.side
    mbbo, away = series.books[-side].shown, series.away.best[-side]
    if (
        mbbo is not None
        and order.local_leaves > level.size
        and order.crosses(mbbo)
        and not order.is_market_maker
        and any(quote.display_price == mbbo for quote in level.quotes.values())
        and (away is None or beyond(side, away, mbbo))
        and not order.crossed_on_receipt
        and series.overlap <= 0
        and series.event is None
    ):
        return tighter(side, mbbo, order.bound)
    return None


def start_pause(ledger: Ledger, order: Order, price: int) -> None:
    duration_ms = order.series.settings.pause_ms
    ledger.rest(order, price, price, codes.SHOWN_IN_PAUSE(order.local_leaves, price), managed=True)
    reason = codes.PAUSE(price, duration_ms)
    figures = figures_at(order, price)
    timed.start(
        ledger, Pause, order, price=price, duration_ms=duration_ms, reason=reason, figures=figures
    )


class Pause(timed.SeriesProcess):
    """The order is on the book at the exhausted price, where opposite interest meets it."""

    kind = EventKind.REFRESH
    rule = "515(c)(3)"

    @property
    def non_firm_side(self) -> int:
        return -self.side

    def holds(self, order: Order) -> bool:
        return order.id == self.broadcast.order_id and order.id in self.orders

    def goes_first(self) -> Order | None:
        order = self.orders.get(self.broadcast.order_id)
        # One that a replace has had received anew may have joined, but it did not start the pause.
        is_initiator = order and order.time_priority < self.time_priority
        return order if order and is_initiator and order.counted else None

    def welcomes(self, order: Order) -> bool:
        return order.locks_or_crosses(self.price)

    def ended_by(self, order: Order) -> Reason | None:
        if order.side is not self.side:
            return None
        if order.terms.iso:
            return codes.ENDED_BY_ISO.under("515(c)(3)(i)(G)")
        nbbo = self.series.nbbo(-self.side)
        # A hidden price is the NBBO's too, since the newcomer would otherwise take it first.
        if order.locks_or_crosses(nbbo) or order.locks_or_crosses(self.series.booked(-self.side)):
            is_immediate = order.terms.time_in_force in IMMEDIATE
            rule = "515(c)(3)(i)(E)" if is_immediate else "515(c)(3)(i)(C)"
            return codes.ENDED_BY_SAME_SIDE.under(rule, nbbo)
        return None

    def upset(self) -> Reason | None:
        if self.series.overlap > 0:
            return codes.NBBO_CROSSED.under("515(c)(3)(i)(H)")
        away = self.series.away.best[self.side]
        if away is not None and beyond(self.side, away, self.price):
            return codes.AWAY_CROSSED_PAUSE(away, self.price)
        return None

    def spent(self) -> Reason:
        return codes.INTEREST_GONE.under("515(c)(3)(i)(D)")

    def expired(self) -> Reason:
        return codes.TIME_UP.under("515(c)(3)(ii)", self.broadcast.duration_ms)
