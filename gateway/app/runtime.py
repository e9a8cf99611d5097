"""The whole exchange on one event loop: journal, engine, FIX, feed, market and control API."""

import asyncio
import os
import socket
from contextlib import AsyncExitStack
from typing import Self

import structlog

from rule515.endpoints import Endpoints
from rule515.engine import views
from rule515.engine.exchange import Exchange
from rule515.engine.model.commands import Reset, Tick
from rule515.gateway.app.calendar import Calendar
from rule515.gateway.app.chain import StartingChain
from rule515.gateway.app.core import open_core
from rule515.gateway.app.schedule import Schedule, leave_schedule
from rule515.gateway.common.listeners import authority, listen, reachable_host
from rule515.gateway.feed import Feed
from rule515.gateway.market.markets import Markets
from rule515.gateway.market.start import with_csv_sessions
from rule515.gateway.settings import Settings
from rule515.gateway.web.control.access import Access
from rule515.gateway.web.tally import Tally

_RESET_FLUSH_S = 0.03

log = structlog.get_logger()


class Runtime:
    """`async with Runtime(settings) as sandbox` takes orders. Raises UsageError if it cannot."""

    def __init__(self, settings: Settings) -> None:
        self.settings = with_csv_sessions(settings)
        self.stopping = asyncio.Event()
        self.feed: Feed | None = None
        self.schedule: Schedule | None = None
        self._calendar = Calendar(settings.schedule) if settings.schedule.enabled else None
        self._chain = StartingChain(settings)
        self._is_freeing = False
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
        """Back to the market that the settings describe. FIX sessions stay up.

        Without `market` the exchange is empty and open until the next reset.
        """
        await self.settled()
        self.market.before_reset()
        if self.settings.journal.roll_at_reset:
            self.journal.roll_or_warn()
        with self.task.batch():
            self._chain.reset(self.task, is_wanted=market)
            self.task.apply_now(Reset())
            if self.schedule:
                self.schedule.after_reset(follow=market)
        self.market.after_reset(market)
        if not self._is_freeing:
            self._free_old_market()
        if self.feed:
            await self.feed.flush(_RESET_FLUSH_S)

    async def roll_journal(self) -> None:
        await self.settled()
        self.journal.roll()

    async def _start(self, parts: AsyncExitStack) -> None:
        settings = self.settings
        listener = parts.enter_context(listen(settings.host, settings.http.port, "--http-port"))
        # The feed starts after the core, but outlives it so that the last reports go out.
        feed_part = await parts.enter_async_context(AsyncExitStack())
        self.task, self.fix, self.journal = await parts.enter_async_context(open_core(settings))
        self._chain.recover(self.task)
        for symbol, names in views.held_back(self.task.exchange).items():
            log.warning(
                f"class {symbol} has orders or quotes, so it keeps its old {' and '.join(names)} "
                "until the next reset"
            )
        if settings.feed.enabled:
            self.feed = Feed(settings, self.task)
            await self.feed.start()
            feed_part.push_async_callback(self.feed.stop)
        self.tally = Tally()
        self.task.listen(self.tally)
        if self._calendar:
            self.schedule = Schedule(self._calendar, self.task, self._end_day)
            await self.schedule.start()
            parts.callback(self.schedule.stop)
        else:
            leave_schedule(self.task)
        self.market = Markets(settings, self.task)
        self.fix.market_data.on_request = self.market.on_request
        self.market.is_subscribed = self.fix.market_data.is_subscribed
        parts.callback(self.market.stop)
        self.market.start()
        self.access = Access(settings, listener.getsockname()[0])
        self.endpoints = self._endpoints(listener)

        # These imports are half of the start-up time. The feed's process starts meanwhile.
        from rule515.gateway.web.app import web_app
        from rule515.gateway.web.control.listener import serving

        connections = settings.limits.connections
        await parts.enter_async_context(serving(web_app(self, self.access), listener, connections))

    def _end_day(self) -> None:
        self.fix.end_day("the trading day is over: log on again with MsgSeqNum 1")
        asyncio.get_running_loop().call_soon(self.journal.roll_or_warn)  # after this batch

    def _free_old_market(self) -> None:
        """A step in each turn of the loop."""
        self._is_freeing = self.task.exchange.tidy()
        if self._is_freeing:
            asyncio.get_running_loop().call_soon(self._free_old_market)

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
