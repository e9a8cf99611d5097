"""The classes, series and strategies that are listed. A series is listed on first use."""

from collections.abc import Iterable

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import OptionClass, Series
from rule515.engine.complex import strategies
from rule515.engine.complex.strategies import Shape, Strategy
from rule515.engine.model import codes
from rule515.engine.model.commands import Leg
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.symbols import parse_series


class Listing:
    def __init__(self, ledger: Ledger, classes: Iterable[ClassSettings], most_series: int) -> None:
        self._floor = ledger
        self._most_series = most_series
        self.classes = {settings.symbol: OptionClass(settings) for settings in classes}
        self.series: dict[str, Series] = {}
        self.strategies: dict[Shape, Strategy] = {}  # only those with resting orders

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
        self._floor.unsaved_series[series] = None
        return series

    def strategy(self, legs: tuple[Leg, ...]) -> Strategy | Reason:
        if cause := strategies.problem(legs):
            return codes.BAD_STRATEGY(cause)
        shape = strategies.shape(legs)
        if strategy := self.strategies.get(shape):
            return strategy
        found: list[tuple[Series, int]] = []
        for name, weight in shape:
            if isinstance(series := self.find(name), Reason):
                return series
            found.append((series, weight))
        if len({series.option_class for series, _ in found}) > 1:
            return codes.BAD_STRATEGY("its legs are in more than one class")
        return Strategy(found)

    def keep(self, strategy: Strategy) -> None:
        """List it if orders rest on it, and else forget it."""
        if strategy.is_empty:
            self.strategies.pop(strategy.shape, None)
        else:
            self.strategies[strategy.shape] = strategy
        for series, _ in strategy.legs:
            if strategy.is_empty:
                series.strategies.pop(strategy, None)
            else:
                series.strategies[strategy] = None
