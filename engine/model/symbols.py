"""Series names: the OCC symbol without its spaces."""

import re
from datetime import date
from typing import Final, NamedTuple

_OCC: Final = re.compile(r"([A-Z0-9]{1,6}) *(\d\d)(\d\d)(\d\d)([CP])(\d{8})", re.ASCII)


class Contract(NamedTuple):
    symbol: str
    expiry: date
    is_call: bool
    strike_mills: int  # thousandths of a dollar

    @property
    def name(self) -> str:
        right = "C" if self.is_call else "P"
        return f"{self.symbol}{self.expiry:%y%m%d}{right}{self.strike_mills:08d}"


def parse_series(text: str) -> Contract:
    """Read a series name, padded or not. Raises ValueError with the cause."""
    match = _OCC.fullmatch(text)
    if match is None:
        raise ValueError("a series is named by its OCC symbol, such as XYZ300118C00050000")
    symbol, year, month, day, right, strike = match.groups()
    try:
        expiry = date(2000 + int(year), int(month), int(day))
    except ValueError:
        raise ValueError(f"the expiry {year}{month}{day} is not a date (YYMMDD)") from None
    if int(strike) == 0:
        raise ValueError("the strike must be above zero")
    return Contract(symbol, expiry, right == "C", int(strike))


def symbol_of(series: str) -> str:
    """The class of a series name that is known to be well formed."""
    return series[:-15]


def expiry_of(series: str) -> str:
    """Its expiry, as YYMMDD."""
    return series[-15:-9]


def right_of(series: str) -> str:
    """C for a call, P for a put."""
    return series[-9]
