"""A chain: a call and a put for each expiry and each strike."""

import re
from collections.abc import Callable, Iterable, Iterator
from datetime import date, timedelta
from typing import Final, TypeVar

from rule515.engine.model.symbols import Contract
from rule515.gateway.common.errors import quoted
from rule515.gateway.common.money import scaled
from rule515.gateway.market.dates import expiry, is_month_first
from rule515.gateway.settings.values import BadSetting

T = TypeVar("T")
Given = str | Iterable[object]  # a list, or text with commas between the items

MAX_CHAIN: Final = 100_000  # series
_HIGHEST_STRIKE_MILLS: Final = 10**8 - 1
_RANGE: Final = re.compile(r"([^-/]+)-([^-/]+)/([^-/]+)")
_DEFAULT_MONTHS: Final = 3
_DEFAULT_STRIKES_EACH_WAY: Final = 5
_STRIKE_STEPS_MILLS: Final = (500, 1000, 2500, 5000, 10_000, 25_000, 50_000, 100_000, 500_000)
_FRIDAY: Final = 4


def chain(symbol: str, expiries: Given, strikes: Given) -> list[str]:
    """The series' names. A strike may be a range, as in `150-220/5`. Raises BadSetting."""
    texts = _items(expiries)
    month_first = is_month_first(texts)
    days = _read("expiries", texts, lambda text: [expiry(text, month_first)])
    mills = _read("strikes", _items(strikes), _strikes)
    if 2 * len(days) * len(mills) > MAX_CHAIN:
        raise BadSetting("strikes", f"with these expiries they make over {MAX_CHAIN:,} series")
    return _names(symbol, days, mills)


def default_chain(symbol: str, underlying_cents: int, today: date) -> list[str]:
    """The next three monthly expiries, with five strikes on each side of the money."""
    price = 10 * underlying_cents
    step = min(_STRIKE_STEPS_MILLS, key=lambda each: abs(each - price / 40))
    middle, each_way = round(price / step), _DEFAULT_STRIKES_EACH_WAY
    strikes = [step * rung for rung in range(middle - each_way, middle + each_way + 1)]
    allowed = [strike for strike in strikes if 0 < strike <= _HIGHEST_STRIKE_MILLS]
    later = (today + timedelta(days) for days in range(1, 35 * _DEFAULT_MONTHS + 1))
    third_fridays = [day for day in later if day.weekday() == _FRIDAY and 15 <= day.day <= 21]
    return _names(symbol, third_fridays[:_DEFAULT_MONTHS], allowed)


def strike_mills(text: str) -> int:
    mills = scaled(text, 3)
    if not 0 < mills <= _HIGHEST_STRIKE_MILLS:
        raise ValueError(f"{quoted(text)} is not from 0.001 to 99999.999")
    return mills


def _names(symbol: str, days: list[date], strikes: list[int]) -> list[str]:
    stems = ([Contract(symbol, day, call, 0).name[:-8] for call in (True, False)] for day in days)
    return [f"{stem}{strike:08d}" for pair in stems for strike in strikes for stem in pair]


def _items(given: Given) -> list[str]:
    texts = re.split(r"[,;\n]", given) if isinstance(given, str) else map(str, given)
    return [text.strip() for text in texts if text.strip()]


def _read(key: str, texts: list[str], parse: Callable[[str], Iterable[T]]) -> list[T]:
    if not texts:
        raise BadSetting(key, "is empty; give at least one")
    values: dict[T, None] = {}
    try:
        for text in texts:
            for value in parse(text):
                values[value] = None
                if 2 * len(values) > MAX_CHAIN:
                    raise ValueError(f"they make over {MAX_CHAIN:,} series")
    except ValueError as error:
        raise BadSetting(key, str(error)) from None
    return list(values)


def _strikes(text: str) -> Iterator[int]:
    if found := _RANGE.fullmatch(text):
        first, last, step = (strike_mills(part.strip()) for part in found.groups())
        if first > last:
            raise ValueError(f"{quoted(text)} runs downward; put the lowest strike first")
        yield from range(first, last + 1, step)
    elif "-" in text[1:]:
        raise ValueError(f"{quoted(text)} is no range; give its step too, as in 150-220/5")
    else:
        yield strike_mills(text)
