"""The book, rebuilt from events: where each order may rest, and what Top must say of it."""

from msgspec.structs import astuple

from rule515.engine.model.commands import Market
from rule515.engine.model.vocabulary import BUY, SELL, EventKind, TimeInForce, TradingState

from .check import Check, Finding
from .grid import beyond, on_grid, reaches, snap, tightest, walk

EMPTY = Market()


def displayed(series):
    """The MBBO, ABBO and NBBO."""
    mbbo, abbo, nbbo = [], [], []
    for side in (BUY, SELL):
        _, _, here, here_size = series.side(side)
        away, away_size, price = series.abbo(side), series.abbo_size(side), series.nbbo(side)
        mbbo += here or 0, here_size
        abbo += away or 0, away_size
        nbbo += price or 0, here_size * (here == price) + away_size * (away == price)
    return tuple(mbbo), tuple(abbo), tuple(nbbo)


class Book(Check):
    def on_booked(self, event):
        order = self.ledger.orders[event.order_id]
        side, book, display = order.side, event.book_price, event.display_price
        if book is None:
            return
        if order.ended or beyond(side, book, order.limit):
            raise Finding("book price", f"{order}, limit {order.limit}, is booked at {book}")
        if order.terms.legs:
            return
        series = self.ledger.series_of(order)
        if order.is_response and display:
            raise Finding("display", f"{order} is a response, and is displayed")
        if display and (
            beyond(side, display, book) or not on_grid(series.settings.increments, display)
        ):
            raise Finding("display", f"{order} is booked at {book} and displayed at {display}")
        away = series.abbo(-side)
        if not series.is_open or away is None:
            return
        if beyond(side, book, away) or (display and reaches(side, display, away)):
            text = f"{order} is booked at {book} and displayed at {display}; away is {away}"
            raise Finding("locked away", text)

    def on_settled(self):
        for series in self.ledger.touched.values():
            self.top(series)
            if series.is_open:
                self.not_crossed(series)
                for order in series.orders.values():
                    if order.book is None or order.is_managed or not order.is_lasting:
                        self.in_its_place(series, order)

    def top(self, series):
        event = series.event
        paused = event.side if event and event.kind is EventKind.REFRESH else None
        state = series.option_class.state
        expected = (*displayed(series), paused is not SELL, paused is not BUY, state)
        sent = astuple(series.top)[2:] if series.top else (EMPTY, EMPTY, EMPTY, True, True, state)
        if state is not TradingState.OPEN:
            expected, sent = (expected[1], state), (sent[1], sent[-1])
        if sent != expected:
            raise Finding("top", f"the last Top says {sent}; the events make {expected}")

    def not_crossed(self, series):
        """Rule 515(b): a bid and an offer that could trade inside the ABBO have done so."""
        bid, ask = series.booked(BUY), series.booked(SELL)
        if bid is None or ask is None or bid < ask:
            return
        low, high = tightest(SELL, ask, series.abbo(BUY)), tightest(BUY, bid, series.abbo(SELL))
        if low <= high:
            raise Finding("crossed book", f"{bid} bid, {ask} offered, could trade at {low}")

    def in_its_place(self, series, order):
        """At its limit, or managed at the away price, or waiting in a timed event."""
        if not order.here or order.cross:
            return
        side, event = order.side, series.event
        if order.is_response and event:
            return
        if not order.is_lasting and order.terms.time_in_force is not TimeInForce.OPG:
            raise Finding("time in force", f"{order} outlives the command that brought it")
        if order.book is None and order.routes:  # its end waits for what is away
            return
        if order.book is None:
            raise Finding("lost order", f"{order} is open, and is nowhere")
        is_exposed = series.settings.proprietary and order.book == order.protection
        if event and (is_exposed or (event.side, event.price) == (side, order.book)):
            return
        increments, away = series.settings.increments, series.abbo(-side)
        if order.book == order.limit and order.display == snap(increments, order.limit, -side):
            return
        if not reaches(side, order.limit, away) or (order.book, order.display) != (
            away,
            walk(increments, away, -side),
        ):
            rests = f"{order}, limit {order.limit}, rests at {order.book}, shown at {order.display}"
            raise Finding("managed interest", f"{rests}; away is {away}")
