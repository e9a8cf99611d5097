"""Quote (S) and QuoteCancel (Z), our extension for Market Makers."""

from rule515.engine.model.commands import CancelQuotes, Command, Market, Quote
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.echo import order_echo, route_echo
from rule515.gateway.fix.orders.faults import BadField, missing
from rule515.gateway.fix.orders.parsing import FieldMap, Fields
from rule515.gateway.fix.orders.replies import quote_reject
from rule515.gateway.fix.orders.series import CONTRACT_TAGS, LONGEST_CLASS, read_class, read_series
from rule515.gateway.fix.wire import Outgoing

_CANCELS_ALL = {"1": False, "2": True, "3": False, "4": True}


def read_quote(session: str, mpid: str, message: FieldMap) -> list[Command]:
    fields = message.fields
    quote_id = readers.text(fields, "117", readers.LONGEST_ID)
    series = read_series(fields)
    market = Market(*_side(fields, "132", "134"), *_side(fields, "133", "135"))
    return [Quote(session, mpid, quote_id, series, market, order_echo(fields, series))]


def read_quote_cancel(session: str, mpid: str, message: FieldMap) -> list[Command]:
    """The series tags may stand in the entries of 295, as FIX 4.2 has it, or by themselves."""
    fields = message.fields
    quote_id = readers.text(fields, "117", readers.LONGEST_ID)
    everything = CancelQuotes(session, mpid, quote_id, echo=route_echo(fields))
    if readers.choice(fields, "298", _CANCELS_ALL, "1"):
        return [everything]
    scopes = [entry.fields for entry in message.group("295")] or [fields]
    return [_narrowed(everything, scope, fields.get("298", "")) for scope in scopes]


def refuse_quote(session: str, mpid: str, message: FieldMap, fault: BadField) -> Outgoing:
    quote_id = readers.text(message.fields, "117", readers.LONGEST_ECHO)
    request = CancelQuotes(session, mpid, quote_id, echo=route_echo(message.fields))
    return quote_reject(request, fault.reason)


def _side(fields: Fields, price_tag: str, size_tag: str) -> tuple[int, int]:
    price = readers.number(fields, price_tag, readers.cents) if price_tag in fields else 0
    if price and size_tag not in fields:
        raise missing(size_tag, f"with tag {price_tag}")
    size = readers.number(fields, size_tag) if size_tag in fields else 0
    if size and price_tag not in fields:
        raise missing(price_tag, f"with tag {size_tag}")
    return (price, size) if size else (0, 0)


def _narrowed(request: CancelQuotes, scope: Fields, cancel_type: str) -> CancelQuotes:
    whole_name = len(scope.get("55", "")) > LONGEST_CLASS
    if cancel_type != "3" and (whole_name or any(tag in scope for tag in CONTRACT_TAGS)):
        return request._replace(series=read_series(scope))
    if "311" in scope:
        return request._replace(symbol=read_class(scope, "311"))
    if cancel_type or "55" in scope:
        return request._replace(symbol=read_class(scope, "55"))
    return request
