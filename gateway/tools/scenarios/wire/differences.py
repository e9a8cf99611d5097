"""How a request that a client sent differs from the one that it was asked for, field by field."""

from collections.abc import Callable, Iterator
from typing import Any, Final, NamedTuple

from rule515.engine.model import commands as c
from rule515.engine.model.prices import dollars
from rule515.engine.model.reasons import text
from rule515.gateway.fix import wire
from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.fix.orders import Decoder
from rule515.gateway.fix.versions import FIX42, VERSIONS
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.tools.scenarios.wire import trader_words as words


class Difference(NamedTuple):
    field: str
    tag: str
    asked: str
    sent: str

    def __str__(self) -> str:
        if self.field == _VALIDITY:
            return f"its message is not valid: {self.sent}"
        return f"its {self.field} is {self.sent}, not {self.asked} (tag {self.tag})"


class _Field(NamedTuple):
    name: str
    tag: str
    shown: Callable[[Any], str] = str


def _flag(is_set: bool) -> str:
    return "on" if is_set else "off"


def _given(value: object) -> str:
    return "none" if value in (None, "") else str(value)


_VALIDITY: Final = "message"
_FIELDS: Final = {
    "series": _Field("series", "55", words.series),
    "side": _Field("side", "54", words.side),
    "size": _Field("size", "38"),
    "price": _Field("price", "44", words.price),
    "time_in_force": _Field("time in force", "59", lambda each: words.TIMES.get(each, "any")),
    "origin": _Field("origin", "204", words.ORIGINS.__getitem__),
    "protection_mpvs": _Field("price protection", "1090", _given),
    "do_not_route": _Field("Do Not Route", "76", _flag),
    "iso": _Field("ISO", "18", _flag),
    "event_id": _Field("auction id", "9385", _given),
    "auction": _Field("auction request", "9018", words.AUCTIONS.__getitem__),
    "kind": _Field("kind of cross", "549", words.CROSSES.__getitem__),
    "last_priority": _Field("last priority", "18", _flag),
    "auto_match": _Field("auto-match", "9040", _flag),
    "auto_match_limit": _Field("auto-match limit", "9044", lambda n: _given(n and dollars(n))),
    "orig_cl_ord_id": _Field("OrigClOrdID", "41"),
    "cl_ord_id": _Field("ClOrdID", "11"),
    "symbol": _Field("class", "55", _given),
}
ORDER_TERMS: Final = (
    *("series", "side", "size", "price", "time_in_force", "origin"),
    *("protection_mpvs", "do_not_route", "iso", "event_id", "auction"),
)
_COMPARED: Final[dict[type, tuple[str, ...]]] = {
    c.NewOrder: ORDER_TERMS,
    c.NewCross: ("kind", "last_priority", "auto_match", "auto_match_limit"),
    c.Cancel: ("orig_cl_ord_id",),
    c.Replace: ("orig_cl_ord_id", "size", "price"),
    c.StatusRequest: ("cl_ord_id",),
    c.MassCancel: ("symbol", "time_in_force"),
}
_REQUESTS: Final[dict[type, str]] = {
    c.NewOrder: "a new order",
    c.NewCross: "a cross",
    c.Cancel: "a cancel",
    c.Replace: "a replace",
    c.StatusRequest: "a status request",
    c.MassCancel: "a mass cancel",
}


def invalid(cause: str) -> Difference:
    return Difference(_VALIDITY, "35", "a valid message", cause)


def compare(
    wanted: c.Command, fix: Fix, session: str, strict: bool
) -> tuple[c.Command | None, list[Difference]]:
    """The command that `fix` holds, if it can be read, and all that is wrong with it."""
    sent, cause = _read(fix, session, strict)
    if sent is None and strict:
        sent, _ = _read(fix, session, False)  # so that one missing tag hides no other mistake
    found = [invalid(cause)] if cause else []
    return sent, found + ([*_differences(wanted, sent)] if sent else [])


def _read(fix: Fix, session: str, strict: bool) -> tuple[c.Command | None, str]:
    decoded = Decoder(session, strict, version=VERSIONS.get(fix[8], FIX42)).decode(fix.raw)
    if isinstance(decoded, Outgoing):
        return None, dict(wire.pairs(decoded.fields)).get(58, "it was rejected")
    if not decoded:
        return None, f"35={fix.msg_type} asks for nothing"
    sent = decoded[0]
    refusal = sent.reason if isinstance(sent, c.Invalid) else getattr(sent, "refusal", None)
    return (None, text(refusal)) if refusal else (sent, "")


def _differences(wanted: Any, sent: Any, whose: str = "") -> Iterator[Difference]:
    if type(sent) is not type(wanted):
        asked, got = (_REQUESTS.get(type(each), "another message") for each in (wanted, sent))
        yield Difference("request", "35", asked, got)
        return
    has_legs = isinstance(wanted, c.NewOrder) and bool(wanted.legs or sent.legs)
    for key in _COMPARED.get(type(wanted), ()):
        want, have = getattr(wanted, key), getattr(sent, key)
        if want != have and not (key == "series" and has_legs):
            name, tag, shown = _FIELDS[key]
            yield Difference(whose + name, tag, shown(want), shown(have))
    if isinstance(wanted, c.NewCross):
        yield from _differences(wanted.agency, sent.agency, "agency order's ")
        yield from _differences(wanted.contra, sent.contra, "contra order's ")
    elif has_legs and _legs(wanted) != _legs(sent):
        yield Difference(f"{whose}strategy", "555", words.legs(wanted.legs), words.legs(sent.legs))


def _legs(order: c.NewOrder) -> list[tuple[str, int, int]]:
    return sorted((leg.series, leg.side, leg.ratio) for leg in order.legs)
