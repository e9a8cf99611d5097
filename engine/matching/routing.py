"""Rule 529(b): routing to away markets, at once or after the route timer."""

from rule515.engine.book import fills
from rule515.engine.book.away import Route
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order, by_time_priority
from rule515.engine.matching import timed
from rule515.engine.matching.figures import figures_at
from rule515.engine.matching.managed import manage
from rule515.engine.matching.sweep import level_in_reach
from rule515.engine.model import codes
from rule515.engine.model.events import Fill, Returned, Routed
from rule515.engine.model.prices import beyond
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import NS_PER_MS, EventKind


def route_or_wait(ledger: Ledger, order: Order, away: int, was_locked: bool) -> bool:
    """Returns whether it was routed at once. If another event is running, it waits for that."""
    series, event = order.series, order.series.event
    joins = isinstance(event, RouteTimer) and event.side is order.side
    if not joins and (reason := _reason_to_route_at_once(order, away, was_locked)):
        route(ledger, [order], reason)
        return True
    manage(ledger, order, away)
    if event is None:
        duration_ms = series.settings.route_timer_ms
        routable = min(order.local_leaves, series.away.abbo.half(-order.side)[1])
        reason = codes.ROUTE_TIMER(away, duration_ms)
        figures = figures_at(order, away)._replace(routable=routable)
        timed.start(
            ledger,
            RouteTimer,
            order,
            price=away,
            duration_ms=duration_ms,
            reason=reason,
            figures=figures,
        )
    elif joins:
        timed.join(ledger, event, order)
    return False


def _reason_to_route_at_once(order: Order, away: int, was_locked: bool) -> Reason | None:
    series, side = order.series, order.side
    if was_locked or series.overlap >= 0:
        return codes.ROUTED_IN_LOCKED_MARKET()
    # Rule 529(b)(1)(ii). (E) asks that a sell order find a bid here, which (B) implies.
    book, away_size = series.books[-side], series.away.abbo.half(-side)[1]
    if (
        order.crosses(away)  # (A)
        and book.shown == series.option_class.increments.step(away, side)  # (B)
        and order.local_leaves >= 3 * away_size  # (C)
        and 2 * (book.shown_size + away_size) >= order.local_leaves  # (D)
        and book.shown_size >= 3 * away_size  # (F)
    ):
        return codes.ROUTED_AT_ONCE(order.local_leaves, away_size, book.shown_size)
    return None


def route(ledger: Ledger, orders: list[Order], reason: Reason) -> None:
    """Each market at the ABBO gets up to its displayed size, from the orders in turn."""
    series, side = orders[0].series, orders[0].side
    price = series.away.best[-side]
    if price is None:
        return
    reasons = dict.fromkeys(_resting_along(orders[0], price), codes.ROUTED_ALONG())
    reasons |= dict.fromkeys(orders, reason)
    ledger.changed.mark_series(series)
    series.needs_review = True
    for order in sorted(reasons, key=by_time_priority):
        for market, shown in series.away.at_best(-side):
            if order.local_leaves and order.reach == price == series.away.best[-side]:
                _send(ledger, order, market, price, min(shown, order.local_leaves), reasons[order])


def _resting_along(order: Order, away: int) -> list[Order]:
    """Rule 529(b)(1)(i): routable orders at an MBBO that the ABBO locks or crosses."""
    book = order.home
    if book.shown is None or beyond(order.side, away, book.shown):
        return []
    found = []
    for level in book.levels():
        if beyond(order.side, book.shown, level.price):
            break
        found += [o for o in level.orders() if o.is_routable and o.display_price == book.shown]
    return found


def _send(ledger: Ledger, order: Order, market: str, price: int, size: int, why: Reason) -> None:
    series = order.series
    ledger.reports.emit(Routed(ledger.now_ns, order.id, market, price, size, why))
    ledger.resize(order, order.local_leaves - size)
    filled, delay_ms = series.away.hit(market, -order.side, size)
    sent = Route(ledger.now_ns + delay_ms * NS_PER_MS, order.id, market, price, size, filled)
    if delay_ms:
        time_priority = ledger.ids.next_time_priority()
        series.away.routes[time_priority] = sent
        ledger.timers.set(sent.due_ns, time_priority, series)
        return
    was_booked = order.book_price is not None
    hear_back(ledger, order, sent)
    if order.local_leaves and not was_booked:
        order.home.manage(order, True)  # so that it is reevaluated, whoever routed it


def hear_back(ledger: Ledger, order: Order, sent: Route) -> None:
    if sent.fills:
        fill = Fill(ledger.ids.next_trade(), sent.price, sent.fills, sent.market)
        fills.fill(ledger, order, fill, codes.AWAY_FILL(sent.market, sent.fills, sent.price))
    if unfilled := sent.size - sent.fills:
        ledger.resize(order, order.local_leaves + unfilled)
        reason = codes.AWAY_RETURNED(sent.market, unfilled, sent.size)
        ledger.reports.emit(Returned(ledger.now_ns, order.id, sent.market, unfilled, reason))


class RouteTimer(timed.SeriesProcess):
    """Its orders are managed meanwhile, so they follow the away price and can be traded with."""

    kind = EventKind.ROUTE
    rule = "529(b)(2)"

    def waits(self, order: Order) -> bool:
        return order.is_managed

    def ended_by(self, order: Order) -> Reason | None:
        if order.side is self.side and order.terms.iso:
            return codes.ENDED_BY_ISO.under(self.rule)
        return None

    def upset(self) -> Reason | None:
        order, away = self.first(), self.series.away.best[-self.side]
        if self.series.overlap > 0:
            return codes.NBBO_CROSSED.under(self.rule)
        if order and (away is None or order.reach != away or level_in_reach(order)):
            return codes.AWAY_MOVED(away)
        return None

    def conclude(self, ender: Order | None, is_due: bool) -> None:
        waiting = [order for order in self.orders.values() if self.waits(order)]
        if waiting and (is_due or ender):
            route(self.ledger, waiting, codes.ROUTED_AFTER_TIMER())
