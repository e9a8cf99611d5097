"""Series names to and from the tags that spell them out."""

import re
from datetime import date
from functools import lru_cache
from typing import Final

from rule515.engine.model import codes
from rule515.engine.model.commands import Leg
from rule515.engine.model.symbols import Contract, parse_series
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.faults import BadField, invalid, missing, not_one_of, unsupported
from rule515.gateway.fix.orders.parsing import FieldMap, Fields
from rule515.gateway.fix.orders.values import SIDES
from rule515.gateway.fix.wire import Pairs, join

CONTRACT_TAGS: Final = ("200", "205", "201", "202")
LONGEST_CLASS: Final = 6
CACHED_SERIES: Final = 16_384

_TAGS: Final = ("55", "167", *CONTRACT_TAGS)
_CLASS: Final = re.compile(r"[A-Z0-9]{1,6}")
_WHOLE_NAME: Final = re.compile(r".*\d{6}[CP]\d{8}", re.ASCII)
_DIGITS: Final = re.compile(r"20\d{6}", re.ASCII)


def read_series(fields: Fields) -> str:
    return _series(*map(fields.get, _TAGS))


def read_series_if_given(fields: Fields) -> str:
    """In a message about an existing order, 55 alone or 167=MLEG names no series."""
    if fields.get("167") == "MLEG" or "55" not in fields:
        return ""
    if len(fields["55"]) > LONGEST_CLASS or all(tag in fields for tag in CONTRACT_TAGS):
        return read_series(fields)
    return ""


def read_class(fields: Fields, tag: str) -> str:
    symbol = readers.text(fields, tag)
    if not _CLASS.fullmatch(symbol):
        raise BadField(tag, codes.UNKNOWN_CLASS(quoted(symbol)))
    return symbol


def read_legs(message: FieldMap) -> tuple[Leg, ...]:
    entries = message.group("555")
    if not entries:
        raise missing("555", "with the legs")
    return tuple(_leg(entry.fields, place) for place, entry in enumerate(entries, 1))


@lru_cache(maxsize=CACHED_SERIES)
def _series(*values: str | None) -> str:
    fields = {tag: value for tag, value in zip(_TAGS, values, strict=True) if value is not None}
    if fields.get("167", "OPT") != "OPT":
        raise unsupported("167", f"{quoted(fields['167'])} is not OPT")
    if not _WHOLE_NAME.fullmatch(readers.text(fields, "55")):
        return _contract(fields).name
    try:
        contract = parse_series(fields["55"])
    except ValueError as error:
        raise invalid("55", error) from None
    spelled = {str(tag): value for tag, value in contract_pairs(contract)}
    for tag in CONTRACT_TAGS:
        if tag in fields and _contract(spelled | {tag: fields[tag]}) != contract:
            raise invalid(tag, f"{quoted(fields[tag])} is not that of {contract.name} in tag 55")
    return contract.name


def _contract(fields: Fields) -> Contract:
    symbol = read_class(fields, "55")
    month = readers.text(fields, "200")
    _date("200", f"{month}01", month, "a month from 200001 to 209912 (YYYYMM)")
    day = readers.text(fields, "205")
    expiry = _date("205", month + day.zfill(2), day, f"a day in {month}")
    right = readers.text(fields, "201")
    if right not in ("0", "1"):
        raise not_one_of("201", right, codes.INVALID_FIELD)
    return Contract(symbol, expiry, right == "1", _strike(fields, "202"))


def _leg(fields: Fields, place: int) -> Leg:
    symbol = read_class(fields, "600")
    is_call = readers.choice(fields, "608", {"OC": True, "OP": False})
    day = readers.text(fields, "611")
    expiry = _date("611", day, day, "a date from 20000101 to 20991231 (YYYYMMDD)")
    return Leg(
        Contract(symbol, expiry, is_call, _strike(fields, "612")).name,
        readers.choice(fields, "624", SIDES),
        readers.number(fields, "623"),
        readers.text(fields, "654") if "654" in fields else str(place),
    )


def _date(tag: str, digits: str, given: str, wanted: str) -> date:
    try:
        if _DIGITS.fullmatch(digits):
            return date.fromisoformat(digits)
    except ValueError:
        pass
    raise invalid(tag, f"{quoted(given)} is not {wanted}")


def _strike(fields: Fields, tag: str) -> int:
    strike = readers.number(fields, tag, readers.mills)
    if not 0 < strike < 10**8:
        raise invalid(tag, f"{quoted(fields[tag])} is not from 0.001 to 99999.999")
    return strike


def strike_text(contract: Contract) -> str:
    whole, part = divmod(contract.strike_mills, 1000)
    return f"{whole}.{part:03d}".rstrip("0").rstrip(".")


def contract_pairs(contract: Contract) -> Pairs:
    return [
        (55, contract.symbol),
        (167, "OPT"),
        (200, f"{contract.expiry:%Y%m}"),
        (205, f"{contract.expiry:%d}"),
        (201, "1" if contract.is_call else "0"),
        (202, strike_text(contract)),
    ]


def series_pairs(series: str) -> Pairs:
    """What is not a series name goes in 55 as it is, for the other side to judge."""
    try:
        return contract_pairs(parse_series(series))
    except ValueError:
        return [(55, series or "NONE")]


@lru_cache(maxsize=CACHED_SERIES)
def series_text(series: str) -> str:
    return join(series_pairs(series))
