"""Judges the exchange by its commands and events.

Of the engine it imports only the vocabulary that those are written in, and none of the logic.
"""

from collections import defaultdict

from .allocation import Allocation
from .auctions import Auctions
from .away_prices import AwayPrices
from .book import Book
from .check import Finding
from .crosses import Crosses
from .day import TradingDay
from .ledger import Ledger
from .monitor import Monitor
from .pause import Pause
from .protection import Protection
from .reports import Reports
from .routing import Routing
from .strategies import Strategies
from .timers import Timers
from .trades import Trades

__all__ = ["Auditor", "Finding"]

CHECKS = (
    Reports,
    Trades,
    Protection,
    AwayPrices,
    Allocation,
    Timers,
    Pause,
    Routing,
    Auctions,
    Crosses,
    Strategies,
    Monitor,
    TradingDay,
    Book,
)


class Auditor:
    def __init__(self, classes):
        self.ledger = Ledger(classes)
        self.hooks = defaultdict(list)
        for check in (kind(self.ledger) for kind in CHECKS):
            for name in dir(check):
                if name.startswith("on_"):
                    self.hooks[name[3:].replace("_", "")].append(getattr(check, name))

    def observe(self, now_ns, command, events):
        """Raises Finding. Timers must have been fired by a Tick of their own at each deadline."""
        ledger, hooks = self.ledger, self.hooks
        ledger.begin(now_ns, command, events)
        for hook in hooks["command"]:
            hook(command)
        ledger.carry_out(command)
        for event in events:
            for hook in hooks["any"] + hooks[type(event).__name__.lower()]:
                hook(event)
            ledger.record(event)
        for hook in hooks["settled"]:
            hook()
