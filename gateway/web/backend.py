"""What the routes need of a running sandbox. The application supplies it."""

from typing import Any, Protocol

from rule515.endpoints import Endpoints
from rule515.engine.views import Exchange
from rule515.gateway.feed import Feed
from rule515.gateway.fix.session.acceptor import FixAcceptor
from rule515.gateway.journal import Journal
from rule515.gateway.market.markets import Markets
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.settings import Settings
from rule515.gateway.web.tally import Tally


class TradingDay(Protocol):
    def status(self) -> dict[str, Any]:
        """Its `state`, and the step that comes `next`."""


class Backend(Protocol):
    settings: Settings
    endpoints: Endpoints
    task: EngineTask
    journal: Journal
    fix: FixAcceptor
    feed: Feed | None
    market: Markets
    tally: Tally

    @property
    def schedule(self) -> TradingDay | None:
        """None unless the settings turn it on."""

    async def roll_journal(self) -> None:
        """Go on in a new part of the journal."""

    async def settled(self) -> Exchange:
        """The exchange, once all earlier input is applied. Read it before the next `await`."""

    async def reset(self, market: bool = True) -> None:
        """Back to the market that the settings describe, or without `market` to an empty one."""
