"""All the state that a request can reach. A Reset replaces it whole."""

from collections.abc import Iterable

from rule515.engine.book.ids import Ids
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.listing import Listing
from rule515.engine.book.reports import Reports
from rule515.engine.book.sweeps import Sweeps
from rule515.engine.complex.listing import StrategyListing
from rule515.engine.model.settings import ClassSettings, Limits, RiskLimits
from rule515.engine.risk.limits import RiskMonitor


class State:
    def __init__(
        self,
        classes: Iterable[ClassSettings],
        limits: Limits,
        risk: Iterable[RiskLimits],
        ids: Ids,
        reports: Reports,
    ) -> None:
        self.limits = limits
        self.ledger = Ledger(limits, ids, reports)
        self.listing = Listing(self.ledger.changed, classes, limits.series)
        self.strategies = StrategyListing(self.listing)
        self.risk = RiskMonitor(self.ledger, risk)
        self.sweeps = Sweeps()
        self.held: dict[str, set[int]] = {}  # by session, the orders with a request on hold


class Handler:
    """Of one family of requests."""

    def __init__(self, state: State) -> None:
        self.limits = state.limits
        self.ledger = state.ledger
        self.listing = state.listing
        self.strategies = state.strategies
        self.risk = state.risk
        self.sweeps = state.sweeps
