"""The answer to one request, given a few series at a time.

A stream never queues messages. It remembers which series it has yet to look at, and what it last
sent of each, and spells the difference only when the client has room. So a slow client gets the
latest state, and costs no more memory than a quick one.
"""

from abc import ABC, abstractmethod
from collections import OrderedDict, deque
from collections.abc import Callable, Iterable, Iterator
from typing import Final

from rule515.engine import views
from rule515.engine.model.events import Trade
from rule515.engine.model.vocabulary import TradingState
from rule515.gateway.fix.market_data import messages
from rule515.gateway.fix.market_data.messages import Book, instrument
from rule515.gateway.fix.market_data.requests import BID, OFFER, TRADE, Scope, View
from rule515.gateway.fix.orders.series import class_of
from rule515.gateway.fix.versions import Version
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.sequencer.task import EngineTask

MOST_WAITING_TRADES: Final = 20_000

OnRequest = Callable[[str, str], None]  # a class, and one of its series or none
_EMPTY: Final[Book] = ((), ())


class Reader:
    """The market, for one turn of the loop. Subscribers share what it has read and spelled."""

    def __init__(self, task: EngineTask, on_request: OnRequest, last: dict[str, Trade]) -> None:
        self.now_ns = task.now_ns()
        self.last_trades = last
        self._task = task
        self._on_request = on_request
        self._books: dict[tuple[str, View], Book] = {}
        self._changes: dict[tuple[str, int, int], tuple[Book, list[str]]] = {}

    def ask_for(self, series: str) -> None:
        self._on_request(class_of(series), series)

    def book(self, series: str, view: View) -> Book:
        book = self._books.get((series, view))
        if book is None:
            bids, asks = views.displayed_depth(self._task.exchange, series, view.levels)
            types = view.entry_types
            book = (bids if BID in types else (), asks if OFFER in types else ())
            self._books[series, view] = book
        return book

    def changes(self, about: str, old: Book, new: Book) -> list[str]:
        key = about, id(old), id(new)
        found = self._changes.get(key)
        if found is None:  # `old` is kept, so that its id is not used again
            found = self._changes[key] = old, messages.change_entries(about, old, new)
        return found[1]

    def state(self, series: str) -> TradingState:
        top = views.top(self._task.exchange, series)
        return top.state if top else TradingState.CLOSED


class Stream(ABC):
    def __init__(
        self, request_id: str, version: Version, scopes: list[Scope], series: list[str]
    ) -> None:
        self.request_id = request_id
        self.version = version
        self.scopes = scopes
        self.size = len(series)
        self._unanswered = deque(series)
        self.changed: OrderedDict[str, None] = OrderedDict()  # the longest waiting first
        self._spellings = {scope.series: scope.spelling for scope in scopes if scope.spelling}

    @property
    def due(self) -> int:
        return len(self._unanswered) + len(self.changed)

    @abstractmethod
    def step(self, reader: Reader, most: int) -> Iterator[Outgoing]:
        """The messages for up to that many of the series that are due."""

    def _take(self, most: int) -> list[str]:
        """The first answer for each series comes before any change."""
        taken = [self._unanswered.popleft() for _ in range(min(most, len(self._unanswered)))]
        while self.changed and len(taken) < most:
            taken.append(self.changed.popitem(last=False)[0])
        return taken

    def _about(self, series: str) -> str:
        return instrument(series, self.version, self._spellings.get(series, ""))


class Definitions(Stream):
    def step(self, reader: Reader, most: int) -> Iterator[Outgoing]:
        is_list, first = not self.scopes[0].series, self.size - self.due + 1
        for number, series in enumerate(self._take(most), first):
            about = self._about(series)
            yield messages.definition(
                self.request_id, number, self.size, about, is_list, self.version
            )


class SecurityList(Stream):
    def step(self, reader: Reader, most: int) -> Iterator[Outgoing]:
        number = (self.size - self.due) // messages.ENTRIES_PER_MESSAGE + 1
        part = [self._about(series) for series in self._take(messages.ENTRIES_PER_MESSAGE)]
        yield messages.security_list(self.request_id, number, self.size, part, not self.due)


class Subscription(Stream):
    """A stream that can follow changes. One that is only a snapshot ends when nothing is due."""

    @abstractmethod
    def mark_all(self, was_reset: bool) -> None:
        """Any series may have changed."""

    def add_trade(self, trade: Trade) -> bool:
        """False if earlier trades had to make way."""
        return True

    def _mark(self, series: Iterable[str]) -> None:
        self.changed.update(dict.fromkeys(series))


class Statuses(Subscription):
    def __init__(
        self, request_id: str, version: Version, scopes: list[Scope], series: list[str]
    ) -> None:
        super().__init__(request_id, version, scopes, series)
        self._sent: dict[str, TradingState] = {}

    def mark_all(self, was_reset: bool) -> None:
        self._mark(self._sent)

    def step(self, reader: Reader, most: int) -> Iterator[Outgoing]:
        for series in self._take(most):
            before, state = self._sent.get(series), reader.state(series)
            if state is not before:
                self._sent[series] = state
                about, is_update = self._about(series), before is not None
                yield messages.status(
                    self.request_id, about, state, is_update, self.version, reader.now_ns
                )


class Books(Subscription):
    def __init__(
        self, request_id: str, version: Version, scopes: list[Scope], series: list[str], view: View
    ) -> None:
        super().__init__(request_id, version, scopes, series)
        self._view = view
        self._unasked: set[str] = set()  # since a reset
        self._sent: dict[str, Book] = {}
        self._trades: dict[str, list[Trade]] = {}
        self._waiting_trades = 0

    def mark_all(self, was_reset: bool) -> None:
        self._mark(self._sent)
        if was_reset:  # which takes away the quotes that asking had brought
            self._unasked.update(self._sent)

    def add_trade(self, trade: Trade) -> bool:
        if TRADE not in self._view.entry_types:
            return True
        self._trades.setdefault(trade.series, []).append(trade)
        self._waiting_trades += 1
        if self._waiting_trades <= MOST_WAITING_TRADES + len(self._trades):
            return True
        self._trades = {series: trades[-1:] for series, trades in self._trades.items()}
        self._waiting_trades = len(self._trades)
        return False

    def step(self, reader: Reader, most: int) -> Iterator[Outgoing]:
        view, entries, unanswered = self._view, [], len(self._unanswered)
        for place, series in enumerate(self._take(most)):
            is_first = place < unanswered
            if is_first or series in self._unasked:
                self._unasked.discard(series)
                reader.ask_for(series)
            old, about = self._sent.get(series, _EMPTY), self._about(series)
            new = self._sent[series] = reader.book(series, view)
            trades = self._trades.pop(series, None)
            if trades:
                self._waiting_trades -= len(trades)
            if view.is_incremental and not is_first:
                if trades:
                    entries += [messages.trade_entry(about, trade) for trade in trades]
                entries += reader.changes(about, old, new)
            elif is_first or trades or new != old:
                last = reader.last_trades.get(series) if TRADE in view.entry_types else None
                shown = trades or ([last] if last else [])
                yield messages.snapshot(
                    self.request_id, about, new, shown, self.version, reader.now_ns
                )
        yield from messages.increments(self.request_id, entries)
