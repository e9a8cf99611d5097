"""Rule 515(a) to (d): what becomes of an order, on receipt and each time it is reevaluated."""

from collections.abc import Iterable

from engine import codes, immediate, timed
from engine.exposure import expose
from engine.floor import Floor
from engine.managed import await_opening, book_at_limit, manage
from engine.order import Order, by_turn
from engine.pause import start_pause, starts_pause
from engine.prices import beyond
from engine.reasons import Reason
from engine.routing import route_or_wait
from engine.series import Series
from engine.sweep import level_in_reach, take
from engine.uncrossing import uncross
from engine.vocabulary import IMMEDIATE


def receive(floor: Floor, order: Order) -> None:
    series, terms = order.series, order.terms
    if not series.is_open:
        await_opening(floor, order)
        return
    if series.event and order.is_response:
        _respond(floor, order, series.event)
        return
    # The orders that were waiting go first, and may start a new event that this one ends too.
    while order.here and (event := series.event) and (reason := event.ended_by(order)):
        end_event(floor, event, reason, order)
    if not order.here:
        return
    if terms.iso or terms.time_in_force in IMMEDIATE:
        immediate.execute(floor, order)
        return
    evaluate(floor, order)
    event = series.event
    if event and event.side is order.side and order.counted and event.welcomes(order):
        event.orders[order.id] = order
        floor.touch(series)


def evaluate(floor: Floor, order: Order) -> None:
    """Trade here, then route or be managed, until a limit is reached."""
    series, side, bound = order.series, order.side, order.bound
    book, abbo = series.books[-side], series.away.best
    was_locked = abbo[-side] is not None and series.overlap >= 0
    while order.here:
        level, away = book.best, abbo[-side]
        if level and not beyond(side, level.price, bound) and not beyond(side, level.price, away):
            pauses = level.quotes and starts_pause(order, level)
            take(floor, order, level)
            if pauses:
                start_pause(floor, order, level.price)
                return
        elif away is None or beyond(side, away, bound):
            _come_to_rest(floor, order)
            return
        elif not order.is_routable:
            manage(floor, order, away)
            return
        elif route_or_wait(floor, order, away, was_locked):
            was_locked = False
        else:
            return


def _come_to_rest(floor: Floor, order: Order) -> None:
    """Nothing is left to take within the order's limit price and its protection limit."""
    series, limit, protection = order.series, order.limit, order.protection
    if limit is not None and not beyond(order.side, limit, protection):
        book_at_limit(floor, order, limit)
        return
    if protection is None:
        reason = codes.NO_MARKET(order.here)
    elif not series.settings.proprietary:
        reason = codes.PRICE_PROTECTION(order.here, protection)
    elif limit is None and not (series.nbbo(-order.side) or series.booked(-order.side)):
        reason = codes.NO_MARKET(order.here)
    else:
        expose(floor, order, protection)
        return
    if order.here < order.leaves:
        floor.rest(order, None, 0, codes.AWAITS_ROUTED(order.leaves - order.here))
    else:
        floor.cancel(order, reason)


def _respond(floor: Floor, response: Order, event: timed.TimedEvent) -> None:
    """Rule 515(c)(3)(i)(B). In an auction it only waits."""
    event.responses.append(response)
    floor.touch(response.series)
    _meet_waiting(floor, response, event)
    if response.here:
        floor.note(response, codes.RESPONSE_WAITS(event.id))


def _meet_waiting(floor: Floor, response: Order, event: timed.TimedEvent) -> None:
    """A response that reaches the waiting order's book price trades there, under Rule 514."""
    while not event.is_auction and response.here and (level := level_in_reach(response)):
        waiting = event.first()
        if waiting is None or beyond(response.side, level.price, waiting.book_price):
            break
        take(floor, response, level)


def end_event(
    floor: Floor,
    event: timed.TimedEvent,
    reason: Reason,
    ender: Order | None = None,
    is_due: bool = False,
) -> None:
    timed.stop(floor, event, reason)
    for response in sorted(event.responses, key=lambda each: -each.side * (each.limit or 0)):
        _meet_waiting(floor, response, event)  # the order may have followed the away price to it
    event.conclude(floor, ender, is_due)
    if event.is_auction:
        timed.expire_responses(floor, event)
        return
    # The responses are there for the event's own orders alone, and for this one reevaluation.
    for response in event.responses:
        if response.here:
            floor.rest(response, response.reach, 0, codes.RESPONSE_OFFERED(response.reach))
    managed = event.series.books[event.side].managed
    others = [order for order in managed.values() if order.id not in event.orders]
    _review(floor, event.orders.values())
    timed.expire_responses(floor, event)
    _review(floor, others)


def away_moved(floor: Floor, series: Series, was_crossed: bool) -> None:
    if not series.is_open:
        return
    if was_crossed and not series.away.is_crossed:
        uncross(floor, series)
    # All step back before any steps forward, so that none is hit at a price that is now stale.
    event = series.event
    for side, book in series.books.items():
        if (away := series.away.best[-side]) is None:
            continue
        for order in sorted(book.managed.values(), key=by_turn):
            is_stale = order.book_price is not None and not beyond(side, away, order.book_price)
            if is_stale and not (event and event.holds(order)):
                manage(floor, order, away)
    series.needs_review = True


def settle(floor: Floor, series: Series) -> None:
    """Apply the rules again until nothing changes."""
    while series.is_open:
        event = series.event
        if event and event.is_spent():
            timed.close(floor, event, event.spent())
        elif event and (reason := event.upset()):
            end_event(floor, event, reason)
        elif series.needs_review:
            series.needs_review = False
            _review(floor, [o for book in series.books.values() for o in book.managed.values()])
        else:
            return


def _review(floor: Floor, orders: Iterable[Order]) -> None:
    for order in sorted(orders, key=by_turn):
        event = order.series.event
        if order.is_managed and not (event and event.holds(order)):
            evaluate(floor, order)
