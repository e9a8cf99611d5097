"""The market data service of all sessions.

After each journaled batch it only notes which series may have changed. A later turn of the loop
hands those to the subscriptions that cover them, and gives each connection that has room a bounded
step of its streams. While orders keep coming, each such turn is followed by a rest several times
as long, so market data takes a fixed small share of the process however many subscribe; changes
within a rest arrive as one. Books are read from the displayed prices alone.
"""

import asyncio
from collections.abc import Callable
from itertools import groupby
from time import perf_counter
from typing import Final

from rule515.engine import views
from rule515.engine.model import codes
from rule515.engine.model.commands import Reset
from rule515.engine.model.events import EventStarted, Trade
from rule515.engine.model.symbols import symbol_of
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.dictionary import named
from rule515.gateway.fix.market_data import messages, requests, streams
from rule515.gateway.fix.market_data.changes import Changes
from rule515.gateway.fix.market_data.requests import SUBSCRIBE, UNSUBSCRIBE, Scope
from rule515.gateway.fix.market_data.streams import OnRequest, Reader, Subscription
from rule515.gateway.fix.market_data.subscriber import Link, Subscriber
from rule515.gateway.fix.orders import Decoder, fix_codes, readers, session_reject
from rule515.gateway.fix.orders.decoder import MARKET_DATA_TYPES, note_ignored
from rule515.gateway.fix.orders.faults import BadField, invalid
from rule515.gateway.fix.orders.parsing import FieldMap, parse
from rule515.gateway.fix.wire import Outgoing, join
from rule515.gateway.sequencer.task import Applied, EngineTask

SERIES_PER_TURN: Final = 100
SERIES_PER_FLUSH: Final = 2000
REST: Final = 9  # times the work
LONGEST_REST_S: Final = 0.25


class MarketData:
    """`on_request` hears of a class or series before it is read, and may list and quote it.

    `on_finding` takes a session's name, a kind and a text.
    """

    MSG_TYPES: Final = frozenset(MARKET_DATA_TYPES)

    def __init__(
        self,
        task: EngineTask,
        on_request: OnRequest = lambda symbol, series: None,
        on_finding: Callable[[str, str, str], None] = lambda session, kind, text: None,
    ) -> None:
        self.on_request = on_request
        self._task = task
        self._on_finding = on_finding
        self._loop = asyncio.get_running_loop()
        self._subscribers: dict[Link, Subscriber] = {}
        # By a series' name, or for all of its series, a class's.
        self._covering: dict[str, dict[Subscription, Subscriber]] = {}
        self._last_trades: dict[str, Trade] = {}
        self._by_class: dict[str, list[str]] = {}  # until the next batch or turn of the loop
        self._changes = Changes()
        self._turn: asyncio.Handle | None = None
        self._rests_until = 0.0
        self._has_traffic = False  # since the last turn
        task.listen(self._on_batch)

    def request(self, link: Link, frame: str) -> None:
        """Answer one of MSG_TYPES. Call it with no batch open."""
        version = link.version
        subscriber = self._subscribers.get(link) or Subscriber(link)
        self._subscribers[link] = subscriber
        msg_type = frame.partition("\x0135=")[2].partition("\x01")[0]
        if msg_type not in version.application.messages:
            unsupported = Decoder(link.name, version=version).decode(frame)
            assert isinstance(unsupported, Outgoing)
            subscriber.send([unsupported])
            return
        try:
            message = parse(frame, version.places(msg_type))
            request_id = readers.text(message.fields, requests.ID_TAGS[msg_type])
        except BadField as fault:
            subscriber.send([session_reject(frame, fault, version)])
            return
        note_ignored(message, version, lambda kind, text: self._on_finding(link.name, kind, text))
        self._hand_out()  # what has happened so far is no news to this request
        try:
            self._open(subscriber, msg_type, request_id, message)
        except BadField as fault:
            symbol = message.fields.get("55", "")[: readers.LONGEST_NAME]
            subscriber.send([messages.refusal(msg_type, request_id, symbol, fault)])
        subscriber.step(self._reader(), SERIES_PER_TURN)
        self._plan_turn()

    def flush(self, link: Link) -> None:
        """Send what the connection is owed now, with no rest. Call it with no batch open."""
        if subscriber := self._subscribers.get(link):
            self._hand_out()
            subscriber.step(self._reader(), SERIES_PER_FLUSH)
            self._plan_turn()

    def resume(self, link: Link) -> None:
        """The connection has room again."""
        if link in self._subscribers:
            self._plan_turn()

    def drop(self, link: Link) -> None:
        if subscriber := self._subscribers.pop(link, None):
            for key in list(subscriber.subscriptions):
                self._unsubscribe(subscriber, key)

    def is_subscribed(self, series: str) -> bool:
        return series in self._covering or symbol_of(series) in self._covering

    def _open(
        self, subscriber: Subscriber, msg_type: str, request_id: str, message: FieldMap
    ) -> None:
        key, id_tag = (msg_type, request_id), requests.ID_TAGS[msg_type]
        action = requests.read_action(message.fields)
        if msg_type in ("V", "e") and action == UNSUBSCRIBE:
            if key not in subscriber.subscriptions:
                raise invalid(id_tag, f"{quoted(request_id)} is not that of a subscription")
            self._unsubscribe(subscriber, key)
            return
        if key in subscriber.subscriptions:
            raise BadField(id_tag, fix_codes.DUPLICATE_REQUEST(named(id_tag), request_id))
        subscriber.check_room()
        view = requests.read_view(message) if msg_type == "V" else None
        scopes = requests.read_scopes(message)
        series = self._series(scopes)
        terms = request_id, subscriber.link.version, scopes, series
        if msg_type in ("c", "x"):
            if not series:
                raise BadField("55", fix_codes.NO_SERIES(scopes[0].symbol or "the exchange"))
            kind = streams.Definitions if msg_type == "c" else streams.SecurityList
            subscriber.open(kind(*terms), goes_on=False)
            return
        subscription = streams.Books(*terms, view) if view else streams.Statuses(*terms)
        subscriber.open(subscription, goes_on=action == SUBSCRIBE)
        if action == SUBSCRIBE:
            subscriber.subscriptions[key] = subscription
            for name in _covered(scopes):
                self._covering.setdefault(name, {})[subscription] = subscriber
        if not series:
            subscriber.send([self._nothing_listed(subscription, is_book=view is not None)])

    def _series(self, scopes: list[Scope]) -> list[str]:
        """Raises BadField for a class that is not listed, even once it has been asked for."""
        found: list[str] = []
        asked = set()
        for symbol, series, _, class_tag in scopes:
            if not symbol:
                return views.series_names(self._task.exchange)
            if symbol not in asked or not series:
                asked.add(symbol)
                self.on_request(symbol, series)
            if views.class_view(self._task.exchange, symbol) is None:
                raise BadField(class_tag, codes.UNKNOWN_CLASS(symbol))
            found += [series] if series else self._series_of(symbol)
        return found if len(scopes) == 1 else list(dict.fromkeys(found))

    def _series_of(self, symbol: str) -> list[str]:
        """In order of name. Requests that arrive together share one pass over all series."""
        if not self._by_class:
            for name, series in groupby(sorted(views.series_names(self._task.exchange)), symbol_of):
                self._by_class.setdefault(name, []).extend(series)
            self._loop.call_soon(self._by_class.clear)
        return self._by_class.get(symbol, [])

    def _nothing_listed(self, subscription: Subscription, is_book: bool) -> Outgoing:
        """A class with no series yet is answered for by itself."""
        symbol, version = subscription.scopes[0].symbol, subscription.version
        now_ns = self._task.now_ns()
        about, request_id = join([(55, symbol)]), subscription.request_id
        if is_book:
            return messages.snapshot(request_id, about, ((), ()), (), version, now_ns)
        found = views.class_view(self._task.exchange, symbol)
        assert found
        return messages.status(request_id, about, found.state, False, version, now_ns)

    def _unsubscribe(self, subscriber: Subscriber, key: tuple[str, str]) -> None:
        subscription = subscriber.subscriptions.pop(key)
        subscriber.close(subscription)
        for name in _covered(subscription.scopes):
            del self._covering[name][subscription]
            if not self._covering[name]:
                del self._covering[name]

    def _on_batch(self, batch: list[Applied]) -> None:
        self._has_traffic = True
        self._by_class.clear()
        for applied in batch:
            for event in applied.events:
                if type(event) is Trade:
                    self._last_trades[event.series] = event
            if type(applied.command) is Reset:
                self._last_trades.clear()
        if self._covering:
            for event in self._changes.add(batch, self._task.exchange):
                self._broadcast(event)
            self._plan_turn()

    def _broadcast(self, event: EventStarted) -> None:
        told = {
            subscriber: None
            for series in [leg.series for leg in event.legs] or [event.series]
            for name in (series, symbol_of(series))
            for subscription, subscriber in self._covering.get(name, {}).items()
            if isinstance(subscription, streams.Books)
        }
        for subscriber in told:
            if subscriber.link.has_room:
                subscriber.send([messages.broadcast(event, subscriber.link.version)])
            else:
                self._note_slow(subscriber, "broadcasts")

    def _hand_out(self) -> None:
        changes, self._changes, covering = self._changes, Changes(), self._covering
        if changes.everything:
            for subscriber in self._subscribers.values():
                for subscription in subscriber.subscriptions.values():
                    subscription.mark_all(changes.was_reset)
                    subscriber.ready[subscription] = None
        for series in changes.series:
            for name in (series, symbol_of(series)):
                for subscription, subscriber in covering.get(name, {}).items():
                    subscription.changed[series] = subscriber.ready[subscription] = None
        for trade in changes.trades:
            for name in (trade.series, symbol_of(trade.series)):
                for subscription, subscriber in covering.get(name, {}).items():
                    if not subscription.add_trade(trade):
                        self._note_slow(subscriber, "all trades but each series' last")

    def _note_slow(self, subscriber: Subscriber, what: str) -> None:
        text = f"it reads market data too slowly, so it has missed {what}"
        self._on_finding(subscriber.link.name, "slow_subscriber", text)

    def _plan_turn(self) -> None:
        if self._turn is None:
            waiting = (each for each in self._subscribers.values() if each.ready)
            if self._changes or any(each.link.has_room for each in waiting):
                self._turn = self._loop.call_soon(self._take_turn)

    def _take_turn(self) -> None:
        started = perf_counter()
        if self._has_traffic and started < self._rests_until:
            self._turn = self._loop.call_later(self._rests_until - started, self._take_turn)
            return
        try:
            self._hand_out()
            reader = self._reader()
            for subscriber in list(self._subscribers.values()):
                subscriber.step(reader, SERIES_PER_TURN)
            self._task.commit()  # which writes to the sockets, and so is part of the work
        finally:
            self._turn, self._has_traffic, ended = None, False, perf_counter()
            self._rests_until = ended + min(REST * (ended - started), LONGEST_REST_S)
        self._plan_turn()

    def _reader(self) -> Reader:
        return Reader(self._task, self.on_request, self._last_trades)


def _covered(scopes: list[Scope]) -> set[str]:
    """A series is left out if its class is there, so that no trade is told twice."""
    classes = {scope.symbol for scope in scopes if not scope.series}
    return classes | {scope.series for scope in scopes if scope.symbol not in classes}
