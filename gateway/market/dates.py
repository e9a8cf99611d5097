"""Expiry dates as people and spreadsheets write them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from typing import Final

from rule515.gateway.common.errors import quoted

_MONTHS: Final = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
]
_MIDNIGHT: Final = re.compile(r"[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$", re.IGNORECASE)
_YEAR_FIRST: Final = re.compile(r"(20\d\d)(\d\d)(\d\d)|(20\d\d)[-/.](\d\d?)[-/.](\d\d?)", re.ASCII)
_YEAR_LAST: Final = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](20\d\d)", re.ASCII)
_DAY, _MONTH, _YEAR = r"(?P<day>\d\d?)", r"(?P<month>[a-z]{3,9})\.?", r"(?P<year>(20)?\d\d)"
_WITH_MONTH_NAME: Final = tuple(
    re.compile(pattern, re.ASCII | re.IGNORECASE)
    for pattern in (
        rf"{_DAY}[-/ ]?{_MONTH}[-/ ]?{_YEAR}",
        rf"{_MONTH}[-/ ]{_DAY}(, ?|[-/ ]){_YEAR}",
        rf"(?P<year>20\d\d)[-/ ]{_MONTH}[-/ ]{_DAY}",
    )
)


def is_month_first(column: Iterable[str]) -> bool | None:
    """What a column's dates with the year last prove. None if nothing, or both ways."""
    found = filter(None, (_YEAR_LAST.fullmatch(_MIDNIGHT.sub("", text)) for text in set(column)))
    proofs = {int(each[1]) <= 12 for each in found if (int(each[1]) > 12) != (int(each[2]) > 12)}
    return proofs.pop() if len(proofs) == 1 else None


def expiry(text: str, month_first: bool | None = None) -> date:
    """Raises ValueError for what is no date, or could be two."""
    dates = set()
    for year, month, day in _readings(_MIDNIGHT.sub("", text), month_first):
        with suppress(ValueError):
            dates.add(date(int(year), int(month), int(day)))
    if len(dates) != 1:
        fault = "could be day first or month first" if dates else "is not a date from 2000 to 2099"
        raise ValueError(f"{quoted(text)} {fault}; write it as YYYY-MM-DD")
    return dates.pop()


def _readings(text: str, month_first: bool | None) -> list[tuple[str, ...]]:
    if found := _YEAR_FIRST.fullmatch(text):
        return [tuple(filter(None, found.groups()))]
    if found := _YEAR_LAST.fullmatch(text):
        both = {True: found.group(3, 1, 2), False: found.group(3, 2, 1)}
        return [*both.values()] if month_first is None else [both[month_first]]
    return [
        (f"20{found['year'][-2:]}", str(month), found["day"])
        for pattern in _WITH_MONTH_NAME
        if (found := pattern.fullmatch(text))
        for month, name in enumerate(_MONTHS, start=1)
        if name.startswith(found["month"].lower())
    ]
