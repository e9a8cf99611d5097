"""Quote (S) and QuoteCancel (Z), our extension for Market Makers."""

from typing import Final

from rule515.engine.model.commands import CancelQuotes, Command, Market, Quote
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.echo import order_echo, request_echo
from rule515.gateway.fix.orders.faults import BadField, missing
from rule515.gateway.fix.orders.parsing import Fields, Incoming
from rule515.gateway.fix.orders.replies import quote_reject
from rule515.gateway.fix.orders.series import means_a_series, read_class, read_series
from rule515.gateway.fix.wire import Outgoing

MARKET_TAGS: Final = ("132", "133", "134", "135")
_CANCELS_ALL: Final = {"1": False, "2": True, "3": False, "4": True}


def read_quote(message: Incoming) -> list[Command]:
    fields = message.fields
    quote = Quote(
        session=message.session,
        market_maker=message.mpid,
        quote_id=readers.text(fields, "117", readers.LONGEST_ID),
        series=read_series(fields),
        market=read_market(fields),
        echo=order_echo(message),
    )
    return [quote]


def read_market(fields: Fields) -> Market:
    return Market(*_side(fields, "132", "134"), *_side(fields, "133", "135"))


def read_quote_cancel(message: Incoming) -> list[Command]:
    """The series tags may stand in the entries of 295, as the standard has it, or by themselves."""
    fields = message.fields
    everything = _cancel(message, readers.text(fields, "117", readers.LONGEST_ID))
    if readers.choice(fields, "298", _CANCELS_ALL, "1"):
        return [everything]
    scopes = [entry.fields for entry in message.group("295")] or [fields]
    return [_narrowed(everything, scope, fields.get("298", "")) for scope in scopes]


def refuse_quote(message: Incoming, fault: BadField) -> Outgoing:
    request = _cancel(message, readers.text(message.fields, "117", readers.LONGEST_ECHO))
    return quote_reject(request, fault.reason, message.version)


def _cancel(message: Incoming, quote_id: str) -> CancelQuotes:
    return CancelQuotes(message.session, message.mpid, quote_id, echo=request_echo(message.fields))


def _side(fields: Fields, price_tag: str, size_tag: str) -> tuple[int, int]:
    price = readers.number(fields, price_tag, readers.cents) if price_tag in fields else 0
    if price and size_tag not in fields:
        raise missing(size_tag, f"with tag {price_tag}")
    size = readers.number(fields, size_tag) if size_tag in fields else 0
    if size and price_tag not in fields:
        raise missing(price_tag, f"with tag {size_tag}")
    return (price, size) if size else (0, 0)


def _narrowed(request: CancelQuotes, scope: Fields, cancel_type: str) -> CancelQuotes:
    if cancel_type != "3" and means_a_series(scope):
        return request._replace(series=read_series(scope))
    if "311" in scope:
        return request._replace(symbol=read_class(scope, "311"))
    if cancel_type or "55" in scope:
        return request._replace(symbol=read_class(scope, "55"))
    return request
