"""Series names to and from the tags that spell them out.

Order systems spell an option in several ways, often in two at once. Each tag that is present
states some parts of the contract. Every part must be stated, and no two tags may disagree. A tag
that MIAX itself does not read is passed over if it makes no sense and the others say enough.
"""

import re
from collections.abc import Iterator
from datetime import date
from functools import lru_cache, partial
from typing import Any, Final, NamedTuple

from rule515.engine.model import codes
from rule515.engine.model.commands import Leg
from rule515.engine.model.symbols import Contract, parse_series
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.dictionary import named
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.faults import BadField, invalid, missing, unsupported
from rule515.gateway.fix.orders.parsing import FieldMap, Fields
from rule515.gateway.fix.orders.values import SIDES
from rule515.gateway.fix.versions import FIX42, Version
from rule515.gateway.fix.wire import Pairs, join

LONGEST_CLASS: Final = 6
CACHED_SERIES: Final = 16_384
NO_SYMBOL: Final = "[N/A]"  # the standard's way to leave tag 55 empty


class _Tags(NamedTuple):
    symbol: str
    security_id: str
    security_type: str
    cfi_code: str
    month: str
    day: str
    date: str
    right: str
    strike: str


_SINGLE: Final = _Tags("55", "48", "167", "461", "200", "205", "541", "201", "202")
_LEG: Final = _Tags("600", "602", "609", "608", "610", "", "611", "1358", "612")
SERIES_TAGS: Final = tuple(_SINGLE)
SPARE_TAGS: Final = frozenset({"48", "461", "541", "602", "610", "1358"})  # MIAX does not read them
_CONTRACT_TAGS: Final = frozenset({"200", "205", "541", "201", "202"})

# For each part that no tag states: the tag to ask for, and the other ways.
_WANTED: Final = {
    _SINGLE: {
        "class": ("55", ""),
        "month": ("200", "to name an option, with 205, 201 and 202; or put its OCC name in 55"),
        "day": ("205", "unless the whole expiry date is in 200 or 541"),
        "right": ("201", "unless 461 starts with OC or OP"),
        "strike": ("202", ""),
    },
    _LEG: {
        "class": ("600", ""),
        "month": ("611", ""),
        "day": ("611", ""),
        "right": ("608", "to start with OC for a call or OP for a put"),
        "strike": ("612", ""),
    },
}
_ONLY_OPTIONS: Final = "only options trade here, so send stock and futures orders elsewhere"
_CLASS: Final = re.compile(r"[A-Z0-9]{1,6}")
_WHOLE_NAME: Final = re.compile(r".*\d{6}[CP]\d{8}", re.ASCII)
_OTHER_INSTRUMENT: Final = re.compile(r"[CDEFHIJKLMRST][A-Z]{5}")  # ISO 10962's other categories
_DIGITS: Final = re.compile(r"20\d{6}", re.ASCII)


def read_series(fields: Fields) -> str:
    return _of_single(*map(fields.get, SERIES_TAGS))


def is_whole_name(text: str) -> bool:
    return len(text) > LONGEST_CLASS and _WHOLE_NAME.fullmatch(text) is not None


@lru_cache(maxsize=CACHED_SERIES)
def makes_no_sense(tag: str, value: str) -> bool:
    """Of one of the `SPARE_TAGS`."""
    if tag == _SINGLE.cfi_code:
        # OPT is the security type in the wrong tag, and does not mean a put.
        return value == "OPT" or not (value.startswith("O") or _OTHER_INSTRUMENT.fullmatch(value))
    try:
        list(_statements(_SINGLE if tag in _SINGLE else _LEG, {tag: value}))
    except BadField:
        return True
    return False


def _sensible(fields: Fields) -> Fields:
    return {t: v for t, v in fields.items() if t not in SPARE_TAGS or not makes_no_sense(t, v)}


def means_a_series(fields: Fields) -> bool:
    """Rather than a whole class."""
    return (
        is_whole_name(fields.get("55", ""))
        or is_whole_name(fields.get("48", ""))
        or not _CONTRACT_TAGS.isdisjoint(fields)
    )


def read_series_if_given(fields: Fields) -> str:
    """A message about an existing order need not name its series, or may name only a part."""
    return _if_given(*map(fields.get, SERIES_TAGS))


@lru_cache(maxsize=CACHED_SERIES)
def _if_given(*values: str | None) -> str:
    fields = _given(_SINGLE, values)
    if fields.get("167") == "MLEG" or not means_a_series(fields):
        return ""
    try:
        return read_series(_sensible(fields))
    except BadField as fault:
        if fault.reason.code == codes.MISSING_FIELD.name:
            return ""
        raise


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


def _leg(fields: Fields, place: int) -> Leg:
    return Leg(
        series=_of_leg(*map(fields.get, _LEG)),
        side=readers.choice(fields, "624", SIDES),
        ratio=readers.number(fields, "623"),
        leg_id=readers.text(fields, "654") if "654" in fields else str(place),
    )


def _given(tags: _Tags, values: tuple[str | None, ...]) -> Fields:
    return {tag: value for tag, value in zip(tags, values, strict=True) if value is not None}


def _series(tags: _Tags, *values: str | None) -> str:
    fields = _given(tags, values)
    try:
        return _name(tags, _sensible(fields))
    except BadField as fault:
        if fault.reason.code != codes.MISSING_FIELD.name:
            raise
    return _name(tags, fields)  # raises for the tag that was meant to state the missing part


def _name(tags: _Tags, fields: Fields) -> str:
    _check_is_option(tags, fields)
    parts: dict[str, Any] = {}
    stated_in: dict[str, str] = {}
    for tag, stated in _statements(tags, fields):
        for part, value in stated.items():
            first = stated_in.setdefault(part, tag)
            if parts.setdefault(part, value) != value:
                other = f"{quoted(fields[first])} in {named(first)}"
                raise invalid(tag, f"{quoted(fields[tag])} disagrees with {other}")
    for part, (tag, because) in _WANTED[tags].items():
        if part not in parts:
            raise missing(tag, because)
    day_tag = stated_in["day"]
    expiry = _date(parts["month"] + parts["day"], day_tag, fields, f"a day in {parts['month']}")
    return Contract(parts["class"], expiry, parts["right"], parts["strike"]).name


_of_single: Final = lru_cache(maxsize=CACHED_SERIES)(partial(_series, _SINGLE))
_of_leg: Final = lru_cache(maxsize=CACHED_SERIES)(partial(_series, _LEG))


def _check_is_option(tags: _Tags, fields: Fields) -> None:
    kind, cfi_code = fields.get(tags.security_type, "OPT"), fields.get(tags.cfi_code, "O")
    if kind == "MLEG":
        raise unsupported(
            tags.security_type, f"{quoted(kind)} is not OPT; send a strategy as 35=AB"
        )
    if kind != "OPT":
        raise unsupported(tags.security_type, f"{quoted(kind)} is not OPT; {_ONLY_OPTIONS}")
    if not cfi_code.startswith("O"):
        cause = f"{quoted(cfi_code)} does not start with OC or OP"
        if tags.security_type in fields:
            cause += f", and so disagrees with {quoted(kind)} in {named(tags.security_type)}"
        raise unsupported(tags.cfi_code, f"{cause}; {_ONLY_OPTIONS}")


def _statements(tags: _Tags, fields: Fields) -> Iterator[tuple[str, dict[str, Any]]]:
    for tag in (tags.symbol, tags.security_id):
        if is_whole_name(fields.get(tag, "")):
            yield tag, _whole_name(fields, tag)
        elif tag == tags.symbol and fields.get(tag, NO_SYMBOL) != NO_SYMBOL:
            yield tag, {"class": read_class(fields, tag)}
    for tag in (tags.month, tags.date):
        if tag in fields:
            yield tag, _expiry(fields, tag, may_be_month=tag == tags.month)
    if tags.day in fields:
        yield tags.day, {"day": readers.text(fields, tags.day).zfill(2)}
    if (right := fields.get(tags.right)) is not None:
        if right not in ("0", "1"):
            raise invalid(tags.right, f"{quoted(right)} is not one of 0, 1")
        yield tags.right, {"right": right == "1"}
    if (letters := fields.get(tags.cfi_code, "")[:2]) in ("OC", "OP"):
        yield tags.cfi_code, {"right": letters == "OC"}
    if tags.strike in fields:
        yield tags.strike, {"strike": _strike(fields, tags.strike)}


def _whole_name(fields: Fields, tag: str) -> dict[str, Any]:
    try:
        symbol, expiry, is_call, strike = parse_series(readers.text(fields, tag))
    except ValueError as error:
        raise invalid(tag, error) from None
    month, day = f"{expiry:%Y%m}", f"{expiry:%d}"
    return {"class": symbol, "month": month, "day": day, "right": is_call, "strike": strike}


def _expiry(fields: Fields, tag: str, may_be_month: bool) -> dict[str, Any]:
    text = fields[tag]
    if may_be_month and len(text) != len("YYYYMMDD"):
        _date(f"{text}01", tag, fields, "a month from 200001 to 209912 (YYYYMM), or YYYYMMDD")
        return {"month": text}
    _date(text, tag, fields, "a date from 20000101 to 20991231 (YYYYMMDD)")
    return {"month": text[:6], "day": text[6:]}


def _date(digits: str, tag: str, fields: Fields, wanted: str) -> date:
    try:
        if _DIGITS.fullmatch(digits):
            return date.fromisoformat(digits)
    except ValueError:
        pass
    raise invalid(tag, f"{quoted(fields[tag])} is not {wanted}")


def _strike(fields: Fields, tag: str) -> int:
    strike = readers.number(fields, tag, readers.mills)
    if not 0 < strike < 10**8:
        raise invalid(tag, f"{quoted(fields[tag])} is not from 0.001 to 99999.999")
    return strike


def _strike_text(contract: Contract) -> str:
    whole, part = divmod(contract.strike_mills, 1000)
    return f"{whole}.{part:03d}".rstrip("0").rstrip(".")


def series_pairs(series: str, version: Version = FIX42, named_as: Fields | None = None) -> Pairs:
    """The tags that the version has for a series, in its order. `named_as` may give 55, 48 and 22.

    What is not a series name goes in 55 as it is, for the other side to judge.
    """
    try:
        contract = parse_series(series)
    except ValueError:
        return [(55, series or "NONE")]
    day = contract.expiry.isoformat().replace("-", "")
    values = {
        "55": contract.symbol,
        "461": "OCXXXX" if contract.is_call else "OPXXXX",
        "167": "OPT",
        "200": day[:6],
        "205": day[6:],
        "541": day,
        "201": "1" if contract.is_call else "0",
        "202": _strike_text(contract),
        **(named_as or {}),
    }
    return [(int(tag), values[tag]) for tag in version.places("8") if tag in values]


@lru_cache(maxsize=CACHED_SERIES)
def series_text(series: str, version: Version) -> str:
    return join(series_pairs(series, version))


def leg_pairs(leg: Leg, side: str) -> Pairs:
    """Raises ValueError for a leg that is not a series."""
    contract = parse_series(leg.series)
    return [
        (600, contract.symbol),
        (608, "OC" if contract.is_call else "OP"),
        (611, f"{contract.expiry:%Y%m%d}"),
        (612, _strike_text(contract)),
        (623, str(leg.ratio)),
        (624, side),
    ]


def class_of(series: str) -> str:
    """What is not a series name stands for itself."""
    try:
        return parse_series(series).symbol
    except ValueError:
        return series or "NONE"
