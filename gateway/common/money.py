"""Decimal text to whole numbers, exactly. Each function raises ValueError with the cause."""

import re

from rule515.engine.model.prices import MAX_PRICE, MAX_SIZE, dollars
from rule515.gateway.common.errors import quoted

_DECIMAL = re.compile(r"([-+]?)(\d{0,30})(?:\.(\d{0,30}))?", re.ASCII)


def scaled(text: str, places: int) -> int:
    """The number times 10**places: `scaled("01.100", 2)` is 110."""
    match = _DECIMAL.fullmatch(text)
    if match is None or not (match[2] or match[3]):
        raise ValueError(f"{quoted(text)} is not a decimal number")
    sign, whole, fraction = match.groups("")
    if fraction[places:].strip("0"):
        fault = f"has more than {places} decimal places" if places else "is not a whole number"
        raise ValueError(f"{quoted(text)} {fault}")
    return int(f"{sign}0{whole}{fraction[:places].ljust(places, '0')}")


def cents(text: str, *, signed: bool = False) -> int:
    """A price, zero included. Only a net price (`signed`) may be negative."""
    price = scaled(text, 2)
    if price < 0 and not signed:
        raise ValueError(f"{quoted(text)} is negative")
    if abs(price) > MAX_PRICE:
        raise ValueError(f"{quoted(text)} is beyond the highest price, {dollars(MAX_PRICE)}")
    return price


def contracts(text: str, *, least: int = 1) -> int:
    """A size. `10.0` is ordinary."""
    size = scaled(text, 0)
    if not least <= size <= MAX_SIZE:
        raise ValueError(f"{quoted(text)} is not from {least} to {MAX_SIZE:,}")
    return size
