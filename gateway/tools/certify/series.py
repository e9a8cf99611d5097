"""Moving a case onto the series of the user's choice.

A plan is written in the class XYZ. A case has a series of its own, and may name further ones. They
become the user's series, in the order in which the case comes to them.
"""

import re
from collections.abc import Iterable
from typing import Final, NamedTuple

from rule515.engine.model.symbols import parse_series
from rule515.gateway.common.errors import UsageError, quoted

PLAN_CLASS: Final = "XYZ"
MOST_SERIES: Final = 8
_STRIKE_STEP_MILLS: Final = 5000
_NAMED: Final = re.compile(rf"\b{PLAN_CLASS}\d{{6}}[CP]\d{{8}}\b", re.IGNORECASE)
_IN_PLAN_CLASS: Final = re.compile(rf"{_NAMED.pattern}|\b{PLAN_CLASS}\b", re.IGNORECASE)
_NOT_A_STEP: Final = re.compile(r"^\s*(title|source)\b.*|#.*", re.IGNORECASE | re.MULTILINE)
_MOVES_AT_ONCE: Final = re.compile(rf"\s*series\s+{_NAMED.pattern}", re.IGNORECASE)


class SeriesChoice(NamedTuple):
    series: tuple[str, ...] = ()
    symbol: str = ""  # a class in which further series may be made up

    @classmethod
    def checked(cls, series: Iterable[str], symbol: str) -> "SeriesChoice":
        choice = cls(tuple(dict.fromkeys(map(_series_name, series))), symbol.strip().upper())
        if choice.symbol and not re.fullmatch(r"[A-Z0-9]{1,6}", choice.symbol):
            raise UsageError(f"class: {quoted(symbol)} is not 1 to 6 letters or digits")
        if len(choice.series) > MOST_SERIES:
            raise UsageError(f"series: give at most {MOST_SERIES}")
        for name in choice.series:
            if parse_series(name).symbol != choice.option_class:
                raise UsageError(
                    f"series: {name} is not in the class {choice.option_class}; use one class"
                )
        return choice

    @property
    def option_class(self) -> str:
        """Empty if nothing was chosen."""
        return self.symbol or (parse_series(self.series[0]).symbol if self.series else "")

    def lacks(self, text: str) -> int:
        """How many more series a case needs than there are."""
        is_limited = bool(self.series) and not self.symbol
        return max(len(_slots(text)) - len(self.series), 0) if is_limited else 0

    def placed(self, text: str, number: int) -> str:
        """The case's text after a `series` line."""
        own = f"{self.option_class or PLAN_CLASS}300621C{(100 + number % 9000) * 1000:08d}"
        if not self.option_class:
            return f"series {own}\n{text}"
        slots, names = _slots(text), list(self.series or [own])
        contract = parse_series(names[0])
        while len(names) < len(slots):
            strike = (contract.strike_mills + _STRIKE_STEP_MILLS) % 10**8 or _STRIKE_STEP_MILLS
            contract = contract._replace(strike_mills=strike)
            if contract.name not in names:
                names.append(contract.name)
        moves = dict(zip(slots, names, strict=False)) | {PLAN_CLASS: self.option_class}
        moved = _IN_PLAN_CLASS.sub(lambda found: moves.get(found[0].upper(), found[0]), text)
        return f"series {names[0]}\n{moved}"


def _series_name(text: str) -> str:
    try:
        return parse_series(text.strip().upper()).name
    except ValueError as error:
        raise UsageError(f"series: {quoted(text)}: {error}") from None


def _slots(text: str) -> list[str]:
    """The series that a case uses. Its own has no name."""
    steps = _NOT_A_STEP.sub("", text)
    named = list(dict.fromkeys(name.upper() for name in _NAMED.findall(steps)))
    return named if _MOVES_AT_ONCE.match(steps) else ["", *named]
