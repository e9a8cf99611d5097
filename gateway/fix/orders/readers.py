"""One field's text to its value. Each reader raises BadField."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Final, TypeVar

from rule515.engine.model import codes
from rule515.gateway.common import money
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.orders.faults import invalid, missing, not_one_of, unsupported
from rule515.gateway.fix.orders.parsing import Fields

T = TypeVar("T")

LONGEST_ID: Final = 30
LONGEST_NAME: Final = 64
LONGEST_ECHO: Final = 256  # of a text, or of an id that is rejected for its length
_LARGEST: Final = 10**15  # the engine judges ranges; this only keeps a number storable
_TIMESTAMP: Final = re.compile(
    r"\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])-([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)"
    r"(\.(\d{3}){1,3})?",
    re.ASCII,
)
is_time: Final = lru_cache(maxsize=4)(_TIMESTAMP.fullmatch)  # a burst shares its times


def _number(places: int) -> Callable[[str], int]:
    @lru_cache(maxsize=4096)
    def convert(text: str) -> int:
        number = money.scaled(text, places)
        if abs(number) >= _LARGEST:
            raise ValueError(f"{quoted(text)} is too large")
        return number

    return convert


whole: Final = _number(0)
cents: Final = _number(2)
mills: Final = _number(3)


def number(fields: Fields, tag: str, convert: Callable[[str], int] = whole) -> int:
    try:
        return convert(fields[tag])
    except KeyError:
        raise missing(tag) from None
    except ValueError as error:
        raise invalid(tag, error) from None


def text(fields: Fields, tag: str, longest: int = LONGEST_NAME) -> str:
    value = fields.get(tag)
    if value is None:
        raise missing(tag)
    if len(value) > longest:
        raise invalid(tag, f"its {len(value)} characters are more than {longest}")
    return value


def name(fields: Fields, tag: str, default: str = "") -> str:
    """The name of a firm or a Market Maker."""
    if tag not in fields:
        return default
    value = text(fields, tag)
    if not (value.isascii() and value.isprintable()):
        raise invalid(tag, f"{quoted(value)} is not printable ASCII")
    return value


def choice(fields: Fields, tag: str, table: Mapping[str, T], default: str = "") -> T:
    value = fields.get(tag, default)
    if value in table:
        return table[value]
    raise not_one_of(tag, value) if value else missing(tag)


def flag(fields: Fields, tag: str, value: str) -> bool:
    """A tag that has one value, or is left out."""
    if tag in fields and fields[tag] != value:
        raise not_one_of(tag, fields[tag], codes.INVALID_FIELD)
    return tag in fields


def instructions(fields: Fields, allowed: str) -> list[str]:
    """ExecInst (18)."""
    given = fields["18"].split(" ") if "18" in fields else []
    for letter in given:
        if letter and letter not in allowed.split():
            raise unsupported("18", f"{quoted(letter)} is not one of {', '.join(allowed.split())}")
    return given


def limit_price(fields: Fields) -> int | None:
    """OrdType (40) with Price (44). None is at the market."""
    kind = fields.get("40")
    if kind == "2":
        if "44" not in fields:
            raise missing("44", "in a limit order (40=2)")
        return number(fields, "44", cents)
    if kind != "1":
        raise not_one_of("40", kind) if kind else missing("40")
    if "44" in fields and number(fields, "44", cents):
        raise invalid("44", "a market order (40=1) has no price")
    return None


def check_time(fields: Fields) -> None:
    """TransactTime (60) must be a time, but need not be ours: the clock may be manual."""
    value = fields.get("60")
    if value is None:
        raise missing("60")
    if not is_time(value):
        raise invalid("60", f"{quoted(value)} is not YYYYMMDD-HH:MM:SS with 0, 3, 6 or 9 decimals")


def new_id(fields: Fields) -> str:
    """The ClOrdID of a request that need not have a TransactTime."""
    if "60" in fields:
        check_time(fields)
    return text(fields, "11", LONGEST_ID)
