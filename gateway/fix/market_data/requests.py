"""What a client asks for: market data (V), definitions (c), lists (x) and status (e)."""

from typing import Final, NamedTuple

from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.dictionary import FIELDS
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.faults import invalid, missing, not_one_of, unsupported
from rule515.gateway.fix.orders.parsing import FieldMap, Fields
from rule515.gateway.fix.orders.series import (
    NO_SYMBOL,
    class_of,
    is_whole_name,
    means_a_series,
    read_class,
    read_series,
)

MOST_LEVELS: Final = 500
MOST_INSTRUMENTS: Final = 1000
MOST_CLASSES: Final = 50

ID_TAGS: Final = {"V": "262", "c": "320", "x": "320", "e": "324"}
SNAPSHOT, SUBSCRIBE, UNSUBSCRIBE = "012"
BID, OFFER, TRADE = "012"


class Scope(NamedTuple):
    """One series, or with none a class, or with no symbol either, everything."""

    symbol: str = ""
    series: str = ""
    spelling: str = ""  # the OCC name as it was sent in tag 55, which answers repeat
    class_tag: str = "55"


class View(NamedTuple):
    """What a subscriber sees of each book."""

    levels: int
    entry_types: frozenset[str]
    is_incremental: bool


def read_action(fields: Fields) -> str:
    actions = {action: action for action in (SNAPSHOT, SUBSCRIBE, UNSUBSCRIBE)}
    return readers.choice(fields, "263", actions, "" if fields["35"] == "V" else SNAPSHOT)


def read_view(message: FieldMap) -> View:
    fields = message.fields
    depth = readers.number(fields, "264") if "264" in fields else 0
    if not 0 <= depth <= MOST_LEVELS:
        raise invalid("264", f"{depth} is not 0 for all prices, or from 1 to {MOST_LEVELS}")
    if fields.get("266", "Y") != "Y":
        raise unsupported("266", "the book is given by price and never by order, so send Y")
    types = [readers.text(entry.fields, "269") for entry in message.group("267")]
    if "269" in fields:
        raise missing("267", "before tag 269")
    for each in types:
        if each not in FIELDS["269"].values:
            raise not_one_of("269", each)
    return View(
        levels=depth or MOST_LEVELS,
        entry_types=frozenset(types or (BID, OFFER, TRADE)),
        is_incremental=readers.choice(fields, "265", {"0": False, "1": True}, "1"),
    )


def read_scopes(message: FieldMap) -> list[Scope]:
    """Only a definition or a list may be of everything."""
    fields = message.fields
    entries = message.group("146", MOST_INSTRUMENTS) if fields["35"] == "V" else []
    is_unnamed = fields.get("55", NO_SYMBOL) == NO_SYMBOL and not means_a_series(fields)
    if fields["35"] in ("c", "x") and (is_unnamed or fields.get("559") == "4"):
        return [Scope()]
    scopes = list(dict.fromkeys(_scope(entry.fields) for entry in entries or [message]))
    if (classes := len({scope.symbol for scope in scopes})) > MOST_CLASSES:
        raise invalid("146", f"{classes} classes are more than {MOST_CLASSES} in one request")
    return scopes


def _scope(fields: Fields) -> Scope:
    if means_a_series(fields):
        series, symbol = read_series(fields), fields.get("55", "")
        spelling = symbol if is_whole_name(symbol) else ""
        return Scope(
            class_of(series), series, spelling, "48" if symbol in ("", NO_SYMBOL) else "55"
        )
    if fields.get("167", "OPT") != "OPT":
        raise unsupported("167", f"{quoted(fields['167'])} is not OPT; only options trade here")
    if fields.get("461", "")[:2] in ("OC", "OP"):
        raise missing("202", "with the expiry, since 461 names a call or a put")
    return Scope(read_class(fields, "55"))
