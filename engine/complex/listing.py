"""The strategies that are listed: those with an order in them."""

from collections.abc import Iterator

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.listing import Listing
from rule515.engine.book.series import Series, Shape
from rule515.engine.complex import strategies
from rule515.engine.complex.strategies import Strategy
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

    def keep(self, strategy: Strategy) -> None:
        """List it if orders rest on it, and else forget it."""
        if strategy.is_empty:
            self.listed.pop(strategy.shape, None)
        else:
            self.listed[strategy.shape] = strategy
        for series, _ in strategy.legs:
            if strategy.is_empty:
                series.strategies.pop(strategy.shape, None)
            else:
                series.strategies[strategy.shape] = None

    def review(self, ledger: Ledger, series: Series) -> None:
        """The market in a leg has moved, or an order in one of its strategies has changed."""
        for shape in sorted(series.strategies):
            strategy = self.listed[shape]
            strategies.rematch(ledger, strategy)
            self.keep(strategy)

    def dismantling(self) -> Iterator[object]:
        while self.listed:
            _, strategy = self.listed.popitem()
            strategy.abandon()
            yield None
