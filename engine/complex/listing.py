"""The strategies that are listed: those with an order or an auction in them."""

from collections.abc import Iterator

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.listing import Listing
from rule515.engine.book.option_class import OptionClass
from rule515.engine.book.series import Series, Shape
from rule515.engine.complex import matching, strategies
from rule515.engine.complex.strategies import Strategy
from rule515.engine.complex.timed import StrategyProcess
from rule515.engine.model import codes
from rule515.engine.model.commands import Leg
from rule515.engine.model.reasons import Reason


class StrategyListing:
    def __init__(self, listing: Listing) -> None:
        self._listing = listing
        self.listed: dict[Shape, Strategy] = {}

    def find(self, legs: tuple[Leg, ...]) -> Strategy | Reason:
        if cause := strategies.problem(legs):
            return codes.BAD_STRATEGY(cause)
        shape = strategies.shape(legs)
        if strategy := self.listed.get(shape):
            return strategy
        found: list[tuple[Series, int]] = []
        for name, weight in shape:
            if isinstance(series := self._listing.find(name), Reason):
                return series
            found.append((series, weight))
        if len({series.option_class for series, _ in found}) > 1:
            return codes.BAD_STRATEGY("its legs are in more than one class")
        return Strategy(found)

    def add(self, strategy: Strategy) -> None:
        self.listed[strategy.shape] = strategy
        for series, _ in strategy.legs:
            series.strategies[strategy.shape] = None

    def keep(self, strategy: Strategy) -> None:
        """List it if it has an order or an auction, and else forget it."""
        if not strategy.is_empty:
            if strategy.shape not in self.listed:
                self.add(strategy)
        elif self.listed.pop(strategy.shape, None):
            for series, _ in strategy.legs:
                del series.strategies[strategy.shape]

    def review(self, ledger: Ledger, series: Series) -> None:
        """The market in a leg has moved, or an order in one of its strategies has changed."""
        affected = [self.listed[shape] for shape in sorted(series.strategies)]
        for strategy in affected:
            if isinstance(event := strategy.event, StrategyProcess) and (reason := event.upset()):
                event.end(reason)
            matching.rematch(ledger, strategy)
        if series.settings.legging:
            matching.leg_resting(ledger, affected)
        for strategy in affected:
            self.keep(strategy)

    def unsettle(self, ledger: Ledger, option_class: OptionClass) -> None:
        """Have each strategy of the class reviewed."""
        for shape in sorted(self.listed):
            if self.listed[shape].option_class is option_class:
                ledger.changed.unsettled[self.listed[shape].legs[0][0]] = None

    def dismantling(self) -> Iterator[object]:
        while self.listed:
            _, strategy = self.listed.popitem()
            strategy.abandon()
            yield None
