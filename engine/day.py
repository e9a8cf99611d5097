"""The trading day of a class: pre-open, open, halt and close."""

from engine import codes, handling, timed
from engine.events import StateChanged
from engine.floor import Floor
from engine.opening import open_series
from engine.series import OptionClass
from engine.vocabulary import ReportKind, TimeInForce, TradingState


def set_state(floor: Floor, option_class: OptionClass, state: TradingState) -> None:
    if state is option_class.state:
        return
    was_open = option_class.state is TradingState.OPEN
    for series in option_class.series:
        if event := series.event:
            reason = codes.TRADING_STOPPED.under(f"{event.rule}(ii)" if event.is_auction else "504")
            if event.is_auction:
                handling.end_event(floor, event, reason)
            else:
                timed.close(floor, event, reason)

    option_class.state = state
    floor.events.append(StateChanged(floor.now_ns, option_class.settings.symbol, state))
    floor.unsettled.update(dict.fromkeys(option_class.series))
    if state is TradingState.OPEN:
        for series in option_class.series:
            open_series(floor, series)
    elif was_open or state is not TradingState.PRE_OPEN:
        _stop_trading(floor, option_class, state)


def _stop_trading(floor: Floor, option_class: OptionClass, state: TradingState) -> None:
    orders = floor.roster.open
    for order_id in sorted(i for i, o in orders.items() if o.series.option_class is option_class):
        order = orders[order_id]
        if order.quote:
            floor.cancel(order, codes.TRADING_STOPPED())
        elif order.is_priced_past_protection:
            floor.cancel(order, codes.PROTECTION_AT_HALT(order.here, order.protection))
        elif state is TradingState.CLOSED and order.terms.time_in_force is not TimeInForce.GTC:
            floor.cancel(order, codes.DONE_FOR_DAY(order.here), ReportKind.DONE_FOR_DAY)
        elif order.protection is not None:
            order.protection = None
            floor.unsaved_orders[order_id] = order
