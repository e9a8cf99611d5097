"""The way of market data to one connection: numbered, but neither journaled nor resent.

It is offered room only while little waits on the socket. So a slow reader is sent the latest state
in place of each change, and its execution reports never queue behind much.
"""

import asyncio
from collections.abc import Iterable
from typing import Final

from rule515.gateway.fix.orders.parsing import Fields
from rule515.gateway.fix.session.rejects import routed_back
from rule515.gateway.fix.session.send_queue import SendQueue
from rule515.gateway.fix.session.services import Services
from rule515.gateway.fix.session.session import Session
from rule515.gateway.fix.versions import Version
from rule515.gateway.fix.wire import Outgoing

MOST_UNSENT_BYTES: Final = 65_536
_POLL_S: Final = 0.01


class MarketDataLink:
    def __init__(self, services: Services, session: Session, send_queue: SendQueue) -> None:
        self.name = session.name
        self._services = services
        self._session = session
        self._poll: asyncio.Handle | None = None
        self._request: Fields = {}  # while it is being answered
        send_queue.keep_short()

    @property
    def version(self) -> Version:
        return self._session.version

    @property
    def plain(self) -> bool:
        return self._session.plain

    @property
    def has_room(self) -> bool:
        """After False, market data is told when there is room again."""
        if self._session.unsent_bytes < MOST_UNSENT_BYTES:
            return True
        self._poll = self._poll or asyncio.get_running_loop().call_soon(self._look_for_room)
        return False

    def send_unstored(self, messages: Iterable[Outgoing]) -> None:
        if self._request:
            messages = [routed_back(message, self._request) for message in messages]
        self._services.outbox.stamp()
        self._session.send_unstored(messages)
        self._services.task.commit_soon()

    def request(self, frame: str, fields: Fields) -> None:
        """Call it with no batch open."""
        self._request = fields
        self._services.market_data.request(self, frame)
        self._request = {}
        self._services.task.commit()

    def flush(self) -> None:
        self._services.task.commit()  # market data hears of a batch only once it is journaled
        self._services.market_data.flush(self)

    def close(self) -> None:
        if self._poll:
            self._poll.cancel()
        self._services.market_data.drop(self)

    def _look_for_room(self) -> None:
        if self._session.unsent_bytes < MOST_UNSENT_BYTES:
            self._poll = None
            self._services.market_data.resume(self)
        else:
            self._poll = asyncio.get_running_loop().call_later(_POLL_S, self._look_for_room)
