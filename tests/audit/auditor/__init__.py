"""Judges the exchange by its commands and events.

Of the engine it imports only the vocabulary that those are written in, and none of the logic.
"""

import re
from typing import get_args

from rule515.engine.model.events import Event

from .allocation import Allocation
from .auctions import Auctions
from .away_prices import AwayPrices
from .best_price import BestPrice
from .book import Book
from .check import Finding
from .complex_auctions import ComplexAuctions
from .crosses import Crosses
from .day import TradingDay
from .expiry import Expiry
from .interruption import Interruption
from .ledger import Ledger
from .legging import Legging
from .monitor import Monitor
from .pause import Pause
from .protection import Protection
from .reports import Reports
from .risk import Risk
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
    BestPrice,
    Allocation,
    Timers,
    Pause,
    Routing,
    Auctions,
    Interruption,
    Crosses,
    Strategies,
    Legging,
    ComplexAuctions,
    Monitor,
    Risk,
    Expiry,
    TradingDay,
    Book,
)
HOOK_NAMES = {kind: re.sub(r"\B([A-Z])", r"_\1", kind.__name__).lower() for kind in get_args(Event)}


class Auditor:
    def __init__(self, classes):
        self.ledger = Ledger(classes)
        checks = [kind(self.ledger) for kind in CHECKS]

        def hooks(*names):
            found = (getattr(check, f"on_{name}", None) for name in names for check in checks)
            return [hook for hook in found if hook]

        self.before, self.after = hooks("command"), hooks("settled")
        self.hooks = {kind: hooks("any", name) for kind, name in HOOK_NAMES.items()}

    def observe(self, now_ns, command, events):
        """Raises Finding. Timers must have been fired by a Tick of their own at each deadline."""
        ledger = self.ledger
        ledger.begin(now_ns, command, events)
        for hook in self.before:
            hook(command)
        ledger.carry_out(command)
        for event in events:
            for hook in self.hooks[type(event)]:
                hook(event)
            ledger.record(event)
        for hook in self.after:
            hook()
