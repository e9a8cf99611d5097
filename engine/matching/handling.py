"""Rule 515(a) to (d): what becomes of an order, on receipt and each time it is reevaluated.

An order first ends any timed process that it may not wait behind. It then takes the book, one
price at a time, until an away price, a pause or one of its own limits stops it. An order that does
not rest at its limit price is "managed", and `settle` evaluates it again whenever the market moves.
"""

from collections.abc import Iterable

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order, Series, by_time_priority
from rule515.engine.book.timed import TimedProcess
from rule515.engine.matching import immediate, timed
from rule515.engine.matching.exposure import expose
from rule515.engine.matching.managed import await_opening, book_at_limit, manage
from rule515.engine.matching.pause import pause_price, start_pause
from rule515.engine.matching.routing import route_or_wait
from rule515.engine.matching.sweep import level_in_reach, serve_first, take
from rule515.engine.matching.uncrossing import uncross
from rule515.engine.model import codes
from rule515.engine.model.prices import beyond
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import BUY, IMMEDIATE, SELL


def receive(ledger: Ledger, order: Order) -> None:
    series = order.series
    if not series.is_open:
        await_opening(ledger, order)
        return
    if not series.event:
        _handle(ledger, order)
        return
    if order.is_response:
        _respond(ledger, order, series.event)
        return
    # The orders that were waiting go first, and may start a new event that this one ends too.
    ended = []
    while order.local_leaves and (event := series.event) and (reason := event.ended_by(order)):
        ended.append(_conclude(ledger, series, reason, order))
    if ended and order.is_fill_or_kill:
        _withdraw_small_responses(ledger, order)
    if order.local_leaves:
        _handle(ledger, order)
    for event in ended:
        timed.expire_responses(ledger, event)


def _handle(ledger: Ledger, order: Order) -> None:
    if order.terms.iso or order.terms.time_in_force in IMMEDIATE:
        immediate.execute(ledger, order)
        return
    evaluate(ledger, order)
    event = order.series.event
    if event and event.side is order.side and order.counted and event.welcomes(order):
        event.orders[order.id] = order
        ledger.changed.mark_series(order.series)


def _withdraw_small_responses(ledger: Ledger, order: Order) -> None:
    """Hidden responses that cannot fill a FOK order must not keep it from the displayed market."""
    while (level := level_in_reach(order)) and level.size < order.local_leaves:
        responses = level.orders()
        if not all(each.is_response for each in responses):
            return
        for each in responses:
            ledger.cancel(each, codes.RESPONSE_EXPIRED(each.leaves, each.terms.event_id))


def evaluate(ledger: Ledger, order: Order) -> None:
    """Trade here, then route or be managed, until a limit is reached."""
    series, side, bound = order.series, order.side, order.bound
    book = series.books[-side]
    was_locked = series.away.best[-side] is not None and order.is_routable and series.overlap >= 0
    exhausted = None  # the price to pause at, once all up to it is taken
    while order.local_leaves:
        level, away = book.best, series.away.best[-side]
        if exhausted is not None and (level is None or beyond(side, level.price, exhausted)):
            start_pause(ledger, order, exhausted)
            return
        if level and not beyond(side, level.price, bound) and not beyond(side, level.price, away):
            if level.quotes and exhausted is None:
                exhausted = pause_price(order, level)
            take(ledger, order, level)
        elif away is None or beyond(side, away, bound):
            _come_to_rest(ledger, order)
            return
        elif not order.is_routable:
            manage(ledger, order, away)
            return
        elif route_or_wait(ledger, order, away, was_locked):
            was_locked = False
        else:
            return


def _come_to_rest(ledger: Ledger, order: Order) -> None:
    """Nothing is left to take within the order's limit price and its protection limit."""
    series, limit, protection = order.series, order.limit, order.protection
    if limit is not None and not beyond(order.side, limit, protection):
        book_at_limit(ledger, order, limit)
        return
    if protection is None:
        reason = codes.NO_MARKET(order.local_leaves)
    elif not series.settings.proprietary:
        reason = codes.PRICE_PROTECTION(order.local_leaves, protection)
    elif limit is None and not (series.nbbo(-order.side) or series.booked(-order.side)):
        reason = codes.NO_MARKET(order.local_leaves)
    else:
        expose(ledger, order, protection)
        return
    if order.local_leaves < order.leaves:
        ledger.rest(order, None, 0, codes.AWAITS_ROUTED(order.leaves - order.local_leaves))
    else:
        ledger.cancel(order, reason)


def _respond(ledger: Ledger, response: Order, event: TimedProcess[Order]) -> None:
    """Rule 515(c)(3)(i)(B). In an auction it only waits."""
    event.responses.append(response)
    ledger.changed.mark_series(response.series)
    _meet_waiting(ledger, response, event)
    if response.local_leaves:
        ledger.reports.note(response, codes.RESPONSE_WAITS(event.id))


def _meet_waiting(ledger: Ledger, response: Order, event: TimedProcess[Order]) -> None:
    """A response that reaches the waiting order's book price trades there, under Rule 514."""
    while not event.is_auction and response.local_leaves and (level := level_in_reach(response)):
        waiting = event.first()
        if waiting is None or beyond(response.side, level.price, waiting.book_price):
            break
        paused = None if response.series.event else event.goes_first()
        if paused and not beyond(paused.side, level.price, paused.reach):
            serve_first(ledger, response, paused, level)  # the pause is over, so it may pay more
        else:
            take(ledger, response, level)


def end_event(ledger: Ledger, series: Series, reason: Reason, is_due: bool = False) -> None:
    timed.expire_responses(ledger, _conclude(ledger, series, reason, None, is_due))


def _conclude(
    ledger: Ledger, series: Series, reason: Reason, ender: Order | None, is_due: bool = False
) -> TimedProcess[Order]:
    """End the series' event. Its responses stay until the order that ended it has had its turn."""
    event = timed.stop(ledger, series, reason)
    for response in sorted(event.responses, key=lambda each: -each.side * (each.limit or 0)):
        _meet_waiting(ledger, response, event)  # the order may have followed the away price to it
    event.conclude(ender, is_due)
    if event.is_auction:
        return event
    timed.offer_responses(ledger, event)
    managed = series.books[event.side].managed
    others = [order for order in managed.values() if order.id not in event.orders]
    _review(ledger, event.orders.values())
    _review(ledger, others)
    return event


def away_moved(ledger: Ledger, series: Series, was_crossed: bool) -> None:
    if not series.is_open:
        return
    if was_crossed and not series.away.is_crossed:
        uncross(ledger, series)
    # All step back before any steps forward, so that none is hit at a price that is now stale.
    event = series.event
    for side, book in ((BUY, series.bids), (SELL, series.asks)):
        if (away := series.away.best[-side]) is None:
            continue
        for order in sorted(book.managed.values(), key=by_time_priority):
            is_stale = order.book_price is not None and not beyond(side, away, order.book_price)
            if is_stale and not (event and event.holds(order)):
                manage(ledger, order, away)
    series.needs_review = True


def settle(ledger: Ledger, series: Series) -> None:
    """Apply the rules again until nothing changes."""
    while series.is_open:
        event = series.event
        if event and event.is_spent():
            timed.close(ledger, series, event.spent())
        elif event and (reason := event.upset()):
            end_event(ledger, series, reason)
        elif series.needs_review:
            series.needs_review = False
            _review(ledger, [*series.bids.managed.values(), *series.asks.managed.values()])
        else:
            return
    series.needs_review = False  # the opening will look at all of it


def _review(ledger: Ledger, orders: Iterable[Order]) -> None:
    for order in sorted(orders, key=by_time_priority):
        event = order.series.event
        if order.is_managed and not (event and event.holds(order)):
            evaluate(ledger, order)
