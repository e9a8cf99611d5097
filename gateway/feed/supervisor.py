"""The feed as the rest of the gateway sees it."""

import asyncio
import secrets
import socket
import time
from contextlib import suppress
from typing import Final, Literal

import structlog
from typing_extensions import TypedDict

from rule515.engine import views
from rule515.gateway.common.errors import UsageError
from rule515.gateway.common.listeners import listen, reachable_host
from rule515.gateway.feed.address import BrokerAddress, embedded_address, outside_address
from rule515.gateway.feed.backlog import Backlog
from rule515.gateway.feed.link import (
    Confirmed,
    Connected,
    Disconnected,
    Link,
    Notice,
    Parcel,
    Setup,
    SubscriberCut,
)
from rule515.gateway.feed.process import FeedProcess
from rule515.gateway.feed.tops import Tops
from rule515.gateway.sequencer.task import Applied, EngineTask
from rule515.gateway.settings import DEFAULT_MQTT_PORT, Settings

log = structlog.get_logger()

State = Literal["starting", "connected", "stalled", "disconnected"]

# Subscribers lose a broker when we do, and clients commonly retry after a second.
RESUBSCRIBE_S: Final = 2.0
STALLED_S: Final = 3.0
_PARCELS_AHEAD: Final = 2
_RESTART_S: Final = 0.5
_LAST_FLUSH_S: Final = 3.0


class Health(TypedDict):
    state: State
    url: str
    error: str | None
    pid: int
    published: int
    waiting: int
    dropped: int
    connections: int
    subscribers_cut: int


class Feed:
    broker: BrokerAddress

    def __init__(self, settings: Settings, task: EngineTask) -> None:
        self._settings = settings
        self._task = task
        self._tops = Tops(task)
        self._backlog = Backlog(
            self._tops,
            reports=settings.feed.reports,
            max_bytes=settings.feed.backlog_bytes,
            is_listed=lambda series: views.is_listed(task.exchange, series),
        )
        self._listener: socket.socket | None = None
        self._link: Link[Notice] | None = None  # set while the broker is connected
        self._error: str | None = None
        self._connections = 0
        self._subscribers_cut = 0
        self._drops_logged = 0
        self._holding: asyncio.TimerHandle | None = None
        self._client_id = f"rule515{secrets.token_hex(8)}"
        self._started_ns = time.time_ns()

    @property
    def url(self) -> str:
        return self.broker.url

    async def start(self) -> None:
        """Waits for no broker. Clients of the embedded one can connect from now on."""
        feed = self._settings.feed
        if feed.url:
            self.broker = outside_address(feed)
        else:
            self._listener = listener = _listen(self._settings.host, feed.port)
            port = listener.getsockname()[1]
            self.broker = embedded_address(feed, reachable_host(listener), port)
        self.broker.tls_context(serving=not feed.url)  # a bad file stops the start
        self._process = self._spawn()
        self._stop_listening = self._task.listen(self._on_batch)
        self._supervising = asyncio.create_task(self._supervise())

    async def stop(self) -> None:
        await self.flush(_LAST_FLUSH_S)
        self._stop_listening()
        self._supervising.cancel()
        with suppress(asyncio.CancelledError):
            await self._supervising
        if self._listener:
            self._listener.close()
        await self._process.end(at_once=self._link is None)
        if self._backlog.waiting:
            log.warning("feed stopped with messages unpublished", messages=self._backlog.waiting)

    async def flush(self, timeout_s: float) -> bool:
        """Wait until the broker has everything. Gives up at once if it is gone or stalled."""
        deadline = time.monotonic() + timeout_s
        while not self._backlog.is_empty:
            if self._state() in ("disconnected", "stalled") or time.monotonic() > deadline:
                return False
            await asyncio.sleep(0.001)
        return True

    def health(self) -> Health:
        return Health(
            state=self._state(),
            url=self.url,
            error=self._error,
            pid=self._process.pid,
            published=self._backlog.published,
            waiting=self._backlog.waiting,
            dropped=self._backlog.dropped,
            connections=self._connections,
            subscribers_cut=self._subscribers_cut,
        )

    def _state(self) -> State:
        if self._link is None:
            return "disconnected" if self._error else "starting"
        return "stalled" if self._backlog.unconfirmed_s > STALLED_S else "connected"

    def _on_batch(self, batch: list[Applied]) -> None:
        self._backlog.add([event for applied in batch for event in applied.events])
        if self._backlog.dropped > 10 * self._drops_logged:
            self._drops_logged = self._backlog.dropped
            log.warning("feed.backlog_bytes is full: dropping the oldest", total=self._drops_logged)
        self._send()

    def _send(self) -> None:
        backlog, tops_only = self._backlog, self._holding is not None
        while (
            self._link
            and len(backlog.unconfirmed) < _PARCELS_AHEAD
            and backlog.has_parcel(tops_only=tops_only)
        ):
            self._send_parcel(self._link)

    def _send_parcel(self, link: Link[Notice]) -> None:
        frames = self._backlog.take_parcel(tops_only=bool(self._holding))
        link.send(Parcel(self._connections, frames))

    def _spawn(self) -> FeedProcess:
        feed = self._settings.feed
        return FeedProcess(
            Setup(
                self.broker,
                self._listener.fileno() if self._listener else None,
                self._client_id,
                feed.prefix,
                feed.qos if feed.url else 0,
                self._started_ns,
                self._connections,
            )
        )

    async def _supervise(self) -> None:
        while True:
            link = await self._process.link()
            while (notice := await link.receive()) is not None:
                self._on_notice(notice, link)
            self._on_disconnected("the feed's process ended, and is being started again")
            await self._process.end(at_once=True)
            self._process = await self._respawn()

    async def _respawn(self) -> FeedProcess:
        while True:
            await asyncio.sleep(_RESTART_S)
            with suppress(OSError):  # out of memory or descriptors, which may pass
                return self._spawn()

    def _on_notice(self, notice: Notice, link: Link[Notice]) -> None:
        match notice:
            case Confirmed():
                self._backlog.confirm()
                self._send()
            case Connected(connection, retained_series, doubt):
                if doubt:
                    log.warning("the feed may reach nobody", broker=self.url, cause=doubt)
                if self._error:
                    log.info("feed connected", broker=self.url, waiting=self._backlog.waiting)
                    if self._backlog.waiting:
                        loop = asyncio.get_running_loop()
                        self._holding = loop.call_later(RESUBSCRIBE_S, self._catch_up)
                self._link, self._connections, self._error = link, connection, doubt
                self._tops.on_connected(retained_series)
                self._send_parcel(link)  # even if empty: the embedded broker opens after it
            case Disconnected(cause):
                self._on_disconnected(cause)
            case SubscriberCut(peer, cause):
                self._subscribers_cut += 1
                if self._subscribers_cut <= 100:
                    log.warning("MQTT client disconnected", peer=peer, cause=cause)

    def _on_disconnected(self, cause: str) -> None:
        if cause != self._error:
            log.warning("feed has no broker, and keeps trying", broker=self.url, cause=cause)
        self._link, self._error = None, cause
        self._backlog.rewind()
        if self._holding:
            self._holding.cancel()
            self._holding = None

    def _catch_up(self) -> None:
        self._holding = None
        self._send()


def _listen(host: str, port: int | None) -> socket.socket:
    try:
        return listen(host, DEFAULT_MQTT_PORT if port is None else port, "--mqtt-port")
    except UsageError:
        if port is not None:
            raise
    listener = listen(host, 0, "--mqtt-port")
    chosen = listener.getsockname()[1]
    log.warning(f"port {DEFAULT_MQTT_PORT} is taken, so the MQTT feed is on port {chosen}")
    return listener
