"""The classes and series that are listed. A series is listed on first use."""

from collections.abc import Iterable

from rule515.engine.book.changed import Changed
from rule515.engine.book.series import OptionClass, Series
from rule515.engine.model import codes
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.symbols import parse_series


class Listing:
    def __init__(
        self, changed: Changed, classes: Iterable[ClassSettings], most_series: int
    ) -> None:
        self._changed = changed
        self._most_series = most_series
        self.classes = {settings.symbol: OptionClass(settings) for settings in classes}
        self.series: dict[str, Series] = {}

    def class_of(self, name: str) -> OptionClass | Reason:
        try:
            contract = parse_series(name)
        except ValueError as error:
            return codes.UNKNOWN_SERIES(name[:40], str(error))
        if contract.name != name:
            return codes.UNKNOWN_SERIES(name, f"write it as {contract.name}")
        return self.classes.get(contract.symbol) or codes.UNKNOWN_CLASS(contract.symbol)

    def find(self, name: str) -> Series | Reason:
        if series := self.series.get(name):
            return series
        option_class = self.class_of(name)
        if isinstance(option_class, Reason):
            return option_class
        if len(self.series) >= self._most_series:
            return codes.OVER_LIMIT("series", self._most_series)
        series = self.series[name] = Series(name, option_class)
        series.top_has_changed()
        self._changed.series[series] = None
        return series
