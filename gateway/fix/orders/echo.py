"""What a client's message must get back and the engine does not know, kept in a command's `echo`.

Reports spell out an order's terms from the engine's own, so most orders have an empty echo.
Journals store this text: add a part only at the end.
"""

import sys
from collections.abc import Iterable
from functools import lru_cache
from typing import Final, NamedTuple

from rule515.engine.model import codes
from rule515.gateway.fix.dictionary import allows
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.faults import not_one_of
from rule515.gateway.fix.orders.parsing import Fields
from rule515.gateway.fix.orders.series import CONTRACT_TAGS, LONGEST_CLASS, series_pairs
from rule515.gateway.fix.wire import join

_CARRIED: Final = ("77", "203", "1", "109", "439", "440", "9732", "548")
_WORTH_AN_ECHO: Final = frozenset({*_CARRIED[1:], "58", "115", "116"})
_BETWEEN: Final = "\x01|"  # never inside a part, where SOH is followed by a tag number


class Echo(NamedTuple):
    """Each part is FIX fields, ready to send."""

    route: str = ""  # 128 and 129
    carried: str = "77=O\x01"  # accounts and clearing
    text: str = ""  # the client's 58, which gives way to a reason
    instrument: str = ""  # when it is not just the engine's series spelled out
    terms: str = ""  # of an order that could not be read

    def pack(self) -> str:
        # Interned, because a client's orders mostly have one echo between them.
        return sys.intern(_BETWEEN.join(self))


@lru_cache(maxsize=1024)
def unpack(echo: str) -> Echo:
    return Echo(*echo.split(_BETWEEN)[: len(Echo._fields)]) if _BETWEEN in echo else Echo()


def read_route(fields: Fields) -> str:
    """115 and 116 come back in 128 and 129."""
    turned = (("115", "128"), ("116", "129"))
    return "".join([f"{to}={readers.name(fields, tag)}\x01" for tag, to in turned if tag in fields])


def route_echo(fields: Fields) -> str:
    """For a request that is answered with nothing else of its own."""
    route = read_route(fields)
    return Echo(route).pack() if route else ""


def order_echo(fields: Fields, series: str) -> str:
    whole_name = len(fields.get("55", "")) > LONGEST_CLASS and series
    if not whole_name and fields.get("77", "O") == "O" and _WORTH_AN_ECHO.isdisjoint(fields):
        return ""
    carried = _carried(*map(fields.get, _CARRIED))
    instrument = join([(55, fields["55"]), *series_pairs(series)[1:]]) if whole_name else ""
    return Echo(read_route(fields), carried, _text(fields), instrument).pack()


def invalid_order_echo(fields: Fields) -> str:
    """Whatever of a faulty order can go back without failing the client's own validation."""
    symbol = join([(55, fields.get("55", "NONE")[: readers.LONGEST_NAME])])
    instrument = symbol + _allowed(fields, ("167", *CONTRACT_TAGS))
    terms = _allowed(fields, ("38", "40", "44", "59", "204", "1090", "76"))
    return Echo(read_route(fields), _allowed(fields, _CARRIED), "", instrument, terms).pack()


@lru_cache(maxsize=1024)
def _carried(*values: str | None) -> str:
    fields = {"77": "O"} | {
        tag: value for tag, value in zip(_CARRIED, values, strict=True) if value
    }
    for tag in fields:
        if not allows(tag, readers.text(fields, tag)):
            raise not_one_of(tag, fields[tag], codes.INVALID_FIELD)
    return join(fields.items())


def _text(fields: Fields) -> str:
    return f"58={fields['58'][: readers.LONGEST_ECHO]}\x01" if "58" in fields else ""


def _allowed(fields: Fields, tags: Iterable[str]) -> str:
    given = ((tag, fields[tag]) for tag in tags if tag in fields)
    return join((tag, v) for tag, v in given if len(v) <= readers.LONGEST_NAME and allows(tag, v))
