"""The trading day of a class: pre-open, open, halt and close."""

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.listing import Listing
from rule515.engine.book.option_class import OptionClass
from rule515.engine.day.opening import open_series
from rule515.engine.matching import handling, timed
from rule515.engine.model import codes
from rule515.engine.model.events import StateChanged
from rule515.engine.model.vocabulary import ReportKind, TimeInForce, TradingState


def set_state(
    ledger: Ledger, listing: Listing, option_class: OptionClass, state: TradingState
) -> None:
    listed = [listing.numbered[n] for n in option_class.series_numbers]
    if state is option_class.state:
        return
    was_open = option_class.state is TradingState.OPEN
    for series in listed:
        if event := series.event:
            reason = codes.TRADING_STOPPED.under(f"{event.rule}(ii)" if event.is_auction else "504")
            if event.is_auction:
                handling.end_event(ledger, series, reason)
            else:
                timed.close(ledger, series, reason)

    option_class.state = state
    ledger.reports.emit(StateChanged(ledger.now_ns, option_class.settings.symbol, state))
    ledger.changed.unsettled.update(dict.fromkeys(listed))
    if state is TradingState.OPEN:
        for series in listed:
            open_series(ledger, series)
    elif was_open or state is not TradingState.PRE_OPEN:
        _stop_trading(ledger, option_class, state)


def _stop_trading(ledger: Ledger, option_class: OptionClass, state: TradingState) -> None:
    orders = ledger.order_index.open
    for order_id in sorted(i for i, o in orders.items() if o.series.option_class is option_class):
        order = orders[order_id]
        if order.quote:
            ledger.cancel(order, codes.TRADING_STOPPED())
        elif order.is_priced_past_protection:
            ledger.cancel(order, codes.PROTECTION_AT_HALT(order.local_leaves, order.protection))
        elif state is TradingState.CLOSED and order.terms.time_in_force is not TimeInForce.GTC:
            ledger.cancel(order, codes.DONE_FOR_DAY(order.local_leaves), ReportKind.DONE_FOR_DAY)
        elif order.protection is not None:
            order.protection = None
            ledger.changed.mark_order(order)
