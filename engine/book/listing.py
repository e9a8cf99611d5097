"""The classes and series that are listed. A series is listed on first use."""

from collections.abc import Iterable

from rule515.engine.book.changed import Changed
from rule515.engine.book.option_class import OptionClass
from rule515.engine.book.series import Series
from rule515.engine.model import codes
from rule515.engine.model.commands import Chain
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import TradingState


class Listing:
    def __init__(
        self, changed: Changed, classes: Iterable[ClassSettings], most_series: int
    ) -> None:
        self._changed = changed
        self._most_series = most_series
        self.classes = {settings.symbol: OptionClass(settings) for settings in classes}
        self.series: dict[str, Series] = {}
        self.numbered: list[Series] = []  # in the order of listing
        self.chain: Chain = {}  # a series of the chain costs nothing until it is used
        self.outside_chain: list[str] = []  # the names of the other series
        # What a class that is listed from now on starts with.
        self.state = TradingState.OPEN
        self.expired_through = ""

    def use_chain(self, chain: Chain) -> None:
        if chain is not self.chain:
            self.chain = chain
            self.outside_chain = [name for name in self.series if name not in chain]

    def add_class(self, settings: ClassSettings) -> OptionClass:
        option_class = self.classes[settings.symbol] = OptionClass(settings)
        option_class.state, option_class.expired_through = self.state, self.expired_through
        self._changed.mark_class(option_class)
        return option_class

    def add_series(self, name: str, option_class: OptionClass) -> Series:
        series = self.series[name] = Series(name, option_class, len(self.numbered))
        self.numbered.append(series)
        option_class.series_numbers.append(series.number)
        if name not in self.chain:
            self.outside_chain.append(name)
        return series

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
        if len(self.outside_chain) >= self._most_series and name not in self.chain:
            return codes.OVER_LIMIT("series", self._most_series)
        series = self.add_series(name, option_class)
        series.away.show(self.chain.get(name, ()))
        series.top_has_changed()
        self._changed.mark_listed(series)
        return series

    def peek(self, name: str) -> Series | None:
        """The series as `find` would give it, but without listing it."""
        if series := self.series.get(name):
            return series
        option_class = self.class_of(name)
        if isinstance(option_class, Reason):
            return None
        series = Series(name, option_class, len(self.numbered))
        series.away.show(self.chain.get(name, ()))
        return series
