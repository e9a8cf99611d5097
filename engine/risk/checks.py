"""The terms that an order must have to be accepted."""

from typing import Final

from rule515.engine.book.series import Series
from rule515.engine.model import codes
from rule515.engine.model.commands import LARGEST_PROTECTION, Market, NewOrder
from rule515.engine.model.prices import MAX_PRICE, MAX_SIZE
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import LASTING, TimeInForce, TradingState
from rule515.engine.risk import monitor

_CLOSED: Final = TradingState.CLOSED


def bad_price(price: int, series: Series, in_cents: bool = False) -> Reason | None:
    if not 0 < price <= MAX_PRICE:
        return codes.BAD_PRICE(price, MAX_PRICE)
    increments = series.option_class.increments
    if not (in_cents or increments.allows(price)):
        return codes.BAD_INCREMENT(price, increments.at(price))
    return None


def not_trading(series: Series) -> Reason | None:
    option_class = series.option_class
    if option_class.expired_through and series.has_expired:
        return codes.SERIES_EXPIRED(series.name)
    return codes.CLOSED(option_class.settings.symbol) if option_class.state is _CLOSED else None


def bad_size(size: int) -> Reason | None:
    return None if 0 < size <= MAX_SIZE else codes.BAD_SIZE(size, MAX_SIZE)


def bad_market(market: Market, series: Series) -> Reason | None:
    for price, size in (market[:2], market[2:]):
        if size and (reason := bad_size(size) or bad_price(price, series)):
            return reason
    return None


def bad_order(terms: NewOrder, series: Series) -> Reason | None:
    option_class = series.option_class
    settings, is_open = option_class.settings, series.is_open
    price, mpvs = terms.price, terms.protection_mpvs
    if (not is_open or option_class.expired_through) and (reason := not_trading(series)):
        return reason
    if not 0 < terms.size <= MAX_SIZE:
        return bad_size(terms.size)
    if mpvs is not None and not LARGEST_PROTECTION <= mpvs <= settings.max_protection_mpvs:
        return codes.BAD_PROTECTION(mpvs, settings.max_protection_mpvs)
    if mpvs is not None and 0 <= mpvs < settings.min_protection_mpvs:
        return codes.TOO_LITTLE_PROTECTION(mpvs, settings.min_protection_mpvs)
    if terms.legs:
        return _bad_complex_order(terms, series)
    if terms.auction:
        return codes.UNSUPPORTED("only a complex order can ask for a Complex Auction")
    in_cents = settings.penny_orders
    if terms.time_in_force not in LASTING or terms.iso or terms.event_id is not None:
        if reason := _bad_timing(terms, series):
            return reason
        if terms.time_in_force is TimeInForce.AOC and series.event:
            in_cents = in_cents or series.event.is_auction
    if price is not None and (reason := bad_price(price, series, in_cents)):
        return reason
    return monitor.objection(terms, series) if settings.order_monitor and is_open else None


def _bad_timing(terms: NewOrder, series: Series) -> Reason | None:
    """Rule 516: an order type is rejected at a time when it is not valid."""
    lasts, event = terms.time_in_force, series.event
    is_response = lasts is TimeInForce.AOC
    if terms.price is None and (terms.iso or is_response):
        return codes.UNSUPPORTED("an ISO or an AOC order needs a limit price")
    if terms.iso and (is_response or lasts is TimeInForce.OPG):
        return codes.UNSUPPORTED("an ISO cannot be AOC or OPG")
    if not is_response and terms.event_id is not None:
        return codes.UNSUPPORTED("only an AOC order names an event")
    if (lasts is TimeInForce.OPG) == series.is_open:
        kind = "ISO" if terms.iso else lasts.upper()
        return codes.NOT_VALID_NOW(kind, series.state.replace("_", "-"))
    if not is_response:
        return None
    if event is None or event.id != terms.event_id:
        return codes.NO_SUCH_EVENT(terms.event_id, series.name)
    return event.objection(terms)


def _bad_complex_order(terms: NewOrder, series: Series) -> Reason | None:
    """Whether a response has an auction to answer is for its strategy to say."""
    lasts, settings = terms.time_in_force, series.settings
    is_response = lasts is TimeInForce.AOC
    if terms.iso or lasts in (TimeInForce.FOK, TimeInForce.OPG):
        return codes.UNSUPPORTED("a complex order is Day, GTC, IOC or AOC, and no ISO")
    if not is_response and terms.event_id is not None:
        return codes.UNSUPPORTED("only an AOC order names an event")
    if is_response and (terms.price is None or terms.auction):
        return codes.UNSUPPORTED("a response needs a limit price, and cannot ask for an auction")
    if terms.price is None and not settings.legging:
        return codes.UNSUPPORTED(
            f"a complex market order needs the setting legging, which is off in {settings.symbol}"
        )
    if abs(terms.price or 0) > MAX_PRICE:
        return codes.BAD_PRICE(terms.price, MAX_PRICE)
    if not series.is_open and (lasts not in LASTING or terms.price is None):
        kind = "complex market" if lasts in LASTING else lasts.upper()
        return codes.NOT_VALID_NOW(kind, series.state.replace("_", "-"))
    return None
