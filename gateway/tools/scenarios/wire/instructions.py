"""What a client is told to send, in words and as JSON, and how what it sent falls short."""

from collections.abc import Iterator
from typing import Any, Final

from rule515.engine.model import commands as c
from rule515.engine.model.prices import dollars
from rule515.engine.model.reasons import text
from rule515.engine.model.symbols import parse_series
from rule515.gateway.fix.orders.requests import Sendable, request
from rule515.gateway.tools.story import Json, describe, price_text, terms_json

_ORDER_TERMS: Final = (
    *("series", "side", "size", "price", "time_in_force", "origin"),
    *("protection_mpvs", "do_not_route", "iso", "event_id"),
)
_COMPARED: Final[dict[type, tuple[str, ...]]] = {
    c.NewOrder: _ORDER_TERMS,
    c.NewCross: ("kind", "last_priority", "auto_match", "auto_match_limit"),
    c.Cancel: ("orig_cl_ord_id",),
    c.Replace: ("orig_cl_ord_id", "size", "price"),
    c.StatusRequest: ("cl_ord_id",),
    c.MassCancel: ("symbol", "time_in_force"),
}
_NAMES: Final = {"cl_ord_id": "ClOrdID", "orig_cl_ord_id": "OrigClOrdID"}
_OWN_TAGS: Final = (11, 50, 60, 548, 9946)


def instruction(command: Sendable, names: tuple[str, ...], first_id: str) -> Json:
    """`first_id` is the ClOrdID that the order was first sent with."""
    msg_type, fields = request(command)
    fix = {"msg_type": msg_type, "fields": [[t, v] for t, v in fields if t not in _OWN_TAGS]}
    about = {"order": names[0] if names else "", "cl_ord_id": first_id}
    match command:
        case c.NewOrder():
            words = f"Send an order to {describe(command)}{_extras(command)}."
            told = {"action": "order", "order": names[0], **_terms(command)}
            if command.cl_ord_id != names[0]:
                told["reuse_cl_ord_id"] = command.cl_ord_id
                words += f" Reuse the ClOrdID {command.cl_ord_id}."
        case c.NewCross(kind=kind, agency=agency, contra=contra):
            matching = (
                ", with auto-match" * command.auto_match + ", last priority" * command.last_priority
            )
            words = (
                f"Send a {kind.replace('_', ' ')}: the agency order to {describe(agency)},"
                f" against a contra for a {contra.origin.replace('_', ' ')}{matching}."
            )
            told = {"action": "cross", "kind": kind, "order": names[0], "contra": names[1]}
            told |= _terms(agency) | {
                "contra_origin": contra.origin,
                "auto_match": command.auto_match,
            }
        case c.Replace(size=size, price=price):
            words = f"Replace {first_id}: {size} in all, at {price_text(price) or 'the market'}."
            told = {"action": "replace", **about, "size": size, "price": price_text(price)}
        case c.Cancel():
            words, told = f"Cancel {first_id}.", {"action": "cancel", **about}
        case c.StatusRequest():
            words, told = f"Ask for the status of {first_id}.", {"action": "status", **about}
        case _:
            words, told = "Send a mass cancel.", {"action": "mass_cancel"}
    return told | {"text": words, "fix": fix}


def shortfall(wanted: c.Command, sent: c.Command) -> str:
    """Empty if the client sent what was asked."""
    refusal = sent.reason if isinstance(sent, c.Invalid) else getattr(sent, "refusal", None)
    if refusal:
        return f"its message is not valid: {text(refusal)}"
    if type(sent) is not type(wanted):
        return f"it sent a {type(sent).__name__}, not a {type(wanted).__name__}"
    return "; ".join(_differences(wanted, sent))


def _differences(wanted: Any, sent: Any) -> Iterator[str]:
    for field in _COMPARED.get(type(wanted), ()):
        want, have = getattr(wanted, field), getattr(sent, field)
        if want != have:
            name = _NAMES.get(field, field.replace("_", " "))
            yield f"its {name} is {_shown(field, have)}, not {_shown(field, want)}"
    if isinstance(wanted, c.NewCross):
        yield from _differences(wanted.agency, sent.agency)
        yield from _differences(wanted.contra, sent.contra)
    elif isinstance(wanted, c.NewOrder) and _legs(wanted) != _legs(sent):
        yield "its legs differ"


def _shown(field: str, value: Any) -> str:
    if field in ("price", "auto_match_limit") and value is not None:
        return dollars(value)
    return value.name.lower() if field == "side" else "none" if value is None else str(value)


def _terms(order: c.NewOrder) -> Json:
    contract, terms = parse_series(order.series), terms_json(0, order)
    return {
        **{key: terms.get(key, getattr(order, key)) for key in (*_ORDER_TERMS, "legs")},
        "class": contract.symbol,
        "expiry": contract.expiry.isoformat(),
        "right": "call" if contract.is_call else "put",
        "strike": f"{contract.strike_mills // 1000}.{contract.strike_mills % 1000:03d}",
    }


def _extras(order: c.NewOrder) -> str:
    extras = "" if order.protection_mpvs is None else f", with 1090={order.protection_mpvs}"
    return extras if order.event_id is None else f"{extras}, with 9385={order.event_id}"


def _legs(order: c.NewOrder) -> list[tuple[str, int, int]]:
    return sorted((leg.series, leg.side, leg.ratio) for leg in order.legs)
