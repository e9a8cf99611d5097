"""The whole exchange on one event loop: journal, engine, FIX, feed, market and control API."""

import asyncio
import os
import socket
from contextlib import AsyncExitStack
from typing import Self

from rule515.endpoints import Endpoints
from rule515.engine import views
from rule515.engine.exchange import Exchange
from rule515.engine.model.commands import Command, Reset, Tick
from rule515.engine.model.events import Refused
from rule515.engine.model.reasons import text
from rule515.gateway.app.core import open_core
from rule515.gateway.app.order_log import OrderLog
from rule515.gateway.common.errors import UsageError
from rule515.gateway.common.listeners import authority, listen, reachable_host
from rule515.gateway.feed import Feed
from rule515.gateway.market.background import Background
from rule515.gateway.market.demo import DemoMarket
from rule515.gateway.market.start import starting_market, with_csv_sessions
from rule515.gateway.settings import Settings
from rule515.gateway.web.control.access import Access
from rule515.gateway.web.tally import Tally

_RESET_FLUSH_S = 0.03


class Runtime:
    """`async with Sandbox(settings) as sandbox` takes orders. Raises UsageError if it cannot."""

    def __init__(self, settings: Settings) -> None:
        self.settings = with_csv_sessions(settings)
        self.stopping = asyncio.Event()
        self.feed: Feed | None = None
        self._starting_market = starting_market(settings)
        self._parts = AsyncExitStack()

    async def __aenter__(self) -> Self:
        async with AsyncExitStack() as parts:
            await self._start(parts)
            self._parts = parts.pop_all()
        return self

    async def __aexit__(self, *_: object) -> None:
        self.stopping.set()
        await self._parts.aclose()

    async def settled(self) -> Exchange:
        """The exchange, once all earlier input is applied. Read it before the next `await`."""
        await self.task.call(Tick())
        return self.task.exchange

    async def reset(self, market: bool = True) -> None:
        """Back to the market that the settings describe. FIX sessions stay up."""
        self.background.stop()
        await self.task.call(Reset())
        if market:
            self._set_up_market()
        if self.feed:
            await self.feed.flush(_RESET_FLUSH_S)

    async def _start(self, parts: AsyncExitStack) -> None:
        settings = self.settings
        listener = parts.enter_context(listen(settings.host, settings.http.port, "--http-port"))
        # The feed starts after the core, but outlives it so that the last reports go out.
        feed_part = await parts.enter_async_context(AsyncExitStack())
        self.task, self.fix, self.journal = await parts.enter_async_context(open_core(settings))
        if settings.feed.enabled:
            self.feed = Feed(settings, self.task)
            await self.feed.start()
            feed_part.push_async_callback(self.feed.stop)
        self.tally = Tally()
        self.task.listen(self.tally)
        self.task.listen(OrderLog(every_report=settings.log.level == "debug"))
        self.demo = DemoMarket(settings, self.task)
        self.background = Background(self.task, settings.classes)
        parts.callback(self.background.stop)
        self._set_up_market()
        self.access = Access(settings, listener.getsockname()[0])
        self.endpoints = self._endpoints(listener)

        # These imports are half of the start-up time. The feed's process starts meanwhile.
        from rule515.gateway.web.app import web_app
        from rule515.gateway.web.control.listener import serving

        connections = settings.limits.connections
        await parts.enter_async_context(serving(web_app(self, self.access), listener, connections))

    def _set_up_market(self) -> None:
        """Away quotes that the journal brought back are newer than the file's, and stay."""
        commands: list[Command] = [*self._starting_market.series]
        for move in self._starting_market.away:
            view = views.series_view(self.task.exchange, move.series)
            if not (view and view.away):
                commands.append(move)
        for command in commands:
            for event in self.task.apply_now(command):
                if isinstance(event, Refused):
                    raise UsageError(f"csv: {text(event.reason)}")
        self.demo.refill()
        self.background.run(self.settings.background)

    def _endpoints(self, listener: socket.socket) -> Endpoints:
        host, port = reachable_host(listener), listener.getsockname()[1]
        broker = self.feed.broker if self.feed else None
        return Endpoints(
            pid=os.getpid(),
            host=host,
            fix_port=self.fix.port,
            fix_comp_id=self.settings.fix.comp_id,
            fix_tls=self.settings.fix.tls_cert is not None,
            http_port=port,
            http_url=f"http://{authority(host, port)}",
            mqtt_host=broker.host if broker else None,
            mqtt_port=broker.port if broker else None,
            mqtt_url=broker.url if broker else None,
            mqtt_prefix=self.settings.feed.prefix if broker else None,
            clock=self.settings.clock,
        )
