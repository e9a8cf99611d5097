"""What a client is told to send: in a trader's words, as JSON terms, and as FIX fields."""

from typing import Final

from rule515.engine.model import commands as c
from rule515.engine.model.symbols import parse_series
from rule515.gateway.fix.orders.requests import Sendable, request
from rule515.gateway.fix.versions import Version
from rule515.gateway.tools.scenarios.wire import trader_words as words
from rule515.gateway.tools.scenarios.wire.client_side import Subject
from rule515.gateway.tools.scenarios.wire.differences import ORDER_TERMS
from rule515.gateway.tools.story import Json, price_text, terms_json

_OWN_TAGS: Final = (11, 50, 60, 548, 9946)


def instruction(command: Sendable, subject: Subject, version: Version) -> Json:
    """`template` has a gap for each of the client's own values, which keeps groups in order."""
    msg_type, fields = request(command, version)
    fix = {
        "msg_type": msg_type,
        "fields": [(tag, value) for tag, value in fields if tag not in _OWN_TAGS],
        "template": [(tag, None if tag in (*_OWN_TAGS, 41) else value) for tag, value in fields],
    }
    return _action(command, subject) | {"fix": fix}


def logon(session: str, reset: bool, cancel_on_disconnect: bool) -> Json:
    text = f"Log on as {session}, "
    text += "resetting sequence numbers (141=Y)" if reset else "with no reset of sequence numbers"
    text += ", asking for cancel on disconnect (95=1 96=1)." if cancel_on_disconnect else "."
    return {
        "action": "logon",
        "text": text,
        "reset": reset,
        "cancel_on_disconnect": cancel_on_disconnect,
    }


def _action(command: Sendable, subject: Subject) -> Json:
    names, first_id = subject
    about = {"order": names[0] if names else "", "cl_ord_id": first_id}
    match command:
        case c.NewOrder():
            return _order(command, names[0])
        case c.NewCross():
            return _cross(command, names)
        case c.Replace(size=size, price=price):
            return {
                "action": "replace",
                "text": f"Replace {first_id}: {size} in all, counting any fills,"
                f" at {words.price(price)}.",
                "ticket": [("Total quantity", str(size)), words.price_field(price)],
                "size": size,
                "price": price_text(price),
            } | about
        case c.Cancel():
            return {"action": "cancel", "text": f"Cancel {first_id}.", **about}
        case c.StatusRequest():
            return {"action": "status", "text": f"Ask for the status of {first_id}.", **about}
        case _:
            return {"action": "mass_cancel", "text": "Cancel all your orders with one mass cancel."}


def _order(order: c.NewOrder, name: str) -> Json:
    text, ticket = f"Send an order to {words.order(order)}.", words.ticket(order)
    told = {"action": "order", "order": name, **_terms(order)}
    if order.cl_ord_id != name:
        told["reuse_cl_ord_id"] = order.cl_ord_id
        text += f" Reuse the ClOrdID {order.cl_ord_id}."
        ticket.append(("ClOrdID", order.cl_ord_id))
    return told | {"text": text, "ticket": ticket}


def _cross(cross: c.NewCross, names: tuple[str, ...]) -> Json:
    kind, contra = words.CROSSES[cross.kind], words.ORIGINS[cross.contra.origin]
    chosen = {"auto-match": cross.auto_match, "last priority": cross.last_priority}
    choices = [choice for choice, is_on in chosen.items() if is_on]
    text = f"Send a {kind}: the agency order to {words.order(cross.agency)},"
    text += f" against a contra of origin {contra}"
    return {
        "action": "cross",
        "text": text + "".join(f", with {choice}" for choice in choices) + ".",
        "ticket": [
            ("Cross", kind),
            *words.ticket(cross.agency),
            ("Contra's origin", contra),
            *((choice.capitalize(), "Yes") for choice in choices),
        ],
        "kind": cross.kind,
        "order": names[0],
        "contra": names[1],
        **_terms(cross.agency),
        "contra_origin": cross.contra.origin,
        "auto_match": cross.auto_match,
    }


def _terms(order: c.NewOrder) -> Json:
    contract, terms = parse_series(order.series), terms_json(0, order)
    return {
        **{key: terms.get(key, getattr(order, key)) for key in (*ORDER_TERMS, "legs")},
        "class": contract.symbol,
        "expiry": contract.expiry.isoformat(),
        "right": "call" if contract.is_call else "put",
        "strike": f"{contract.strike_mills // 1000}.{contract.strike_mills % 1000:03d}",
    }
