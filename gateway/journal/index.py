"""Where things are in the journal, in a few bytes for each."""

from array import array
from bisect import bisect_left, bisect_right
from typing import Final, NamedTuple, Self

from msgspec import Struct

from rule515.engine.model.events import (
    Booked,
    CancelRejected,
    Event,
    EventEnded,
    EventStarted,
    Noted,
    QuoteAccepted,
    QuoteRemoved,
    Report,
    Returned,
    Routed,
    Top,
)
from rule515.gateway.journal.records import Applied, Links, Record, Sent, SessionState, Started

_SPAN_BYTES: Final = 65_536
_ROOM: Final = bytes(8 * 4096)
_OF_ONE_ORDER: Final = frozenset(
    {Booked, Noted, Routed, Returned, CancelRejected, QuoteRemoved, EventStarted, EventEnded}
)


def touched(batch: list[Applied]) -> tuple[set[int], set[int]]:
    """The orders and the trades that a batch says something about."""
    orders: set[int] = set()
    trades: set[int] = set()
    event: Event
    for applied in batch:
        for event in applied.events:
            if type(event) is Report:
                orders.add(event.order_id)
                if event.fill:
                    trades.add(event.fill.trade_id)
            elif type(event) is Top:
                continue
            elif type(event) in _OF_ONE_ORDER:
                orders.add(event.order_id)  # type: ignore[union-attr]
            elif type(event) is QuoteAccepted:
                orders.update((event.bid_order_id, event.ask_order_id))
    orders.discard(0)
    return orders, trades


class Chains:
    """The last record that touched each id. Each record points to the one before it."""

    def __init__(self, stored: bytes = b"") -> None:
        self.last = array("Q", stored)

    def links(self, ids: set[int]) -> Links:
        if not ids:
            return Links([], [])
        self._make_room(max(ids))
        return Links([*ids], [*map(self.last.__getitem__, ids)])

    def note(self, ids: list[int], offset: int) -> None:
        last = self.last
        for each in ids:
            if each >= len(last):
                self._make_room(each)
            last[each] = offset

    def head(self, wanted: int) -> int:
        return self.last[wanted] if 0 < wanted < len(self.last) else 0

    def _make_room(self, highest: int) -> None:
        while highest >= len(self.last):
            self.last.frombytes(_ROOM)


class Span(NamedTuple):
    """Messages `first` to `stop - 1` are in the records that start from `start` to `end - 1`."""

    first: int
    stop: int
    start: int
    end: int


class Numbers:
    """A session's sequence numbers, and a mark in each 64 KB of journal that it was sent from."""

    def __init__(
        self, next_in: int = 1, next_out: int = 1, firsts: bytes = b"", offsets: bytes = b""
    ) -> None:
        self.next_in = next_in
        self.next_out = next_out
        self.firsts = array("Q", firsts)
        self.offsets = array("Q", offsets)

    def note(self, sent: Sent, offset: int) -> None:
        renumbered = sent.first_out != self.next_out
        if renumbered:
            kept = bisect_left(self.firsts, sent.first_out)
            del self.firsts[kept:], self.offsets[kept:]
        if renumbered or not self.offsets or offset >= self.offsets[-1] + _SPAN_BYTES:
            self.firsts.append(sent.first_out)
            self.offsets.append(offset)
        self.next_in = sent.next_in
        self.next_out = sent.next_out

    def span(self, number: int) -> Span | None:
        """The span that holds this message, or else the first that follows it."""
        if not self.firsts or number >= self.next_out:
            return None
        at = max(bisect_right(self.firsts, number) - 1, 0)
        start = self.offsets[at]
        if at + 1 == len(self.firsts):
            return Span(self.firsts[at], self.next_out, start, start + _SPAN_BYTES)
        end = min(start + _SPAN_BYTES, self.offsets[at + 1])
        return Span(self.firsts[at], self.firsts[at + 1], start, end)


class StoredIndex(Struct, array_like=True):
    end: int
    time_ns: int
    started: Started | None
    orders: bytes
    trades: bytes
    numbers: dict[str, tuple[int, int, bytes, bytes]]
    session_states: dict[str, SessionState]
    kept: dict[str, bytes] = {}


class Index:
    """All that the records up to `end` add up to, but for the engine's state."""

    def __init__(self, end: int) -> None:
        self.end = end
        self.time_ns = 0
        self.started: Started | None = None
        self.orders = Chains()
        self.trades = Chains()
        self.numbers: dict[str, Numbers] = {}
        self.session_states: dict[str, SessionState] = {}
        self.kept: dict[str, bytes] = {}

    def note(self, record: Record, end: int) -> None:
        offset, self.end = self.end, end
        self.time_ns = record.time_ns
        self.orders.note(record.orders.ids, offset)
        self.trades.note(record.trades.ids, offset)
        for sent in record.sent:
            if sent.session not in self.numbers:
                self.numbers[sent.session] = Numbers()
            self.numbers[sent.session].note(sent, offset)
        for state in record.session_states:
            self.session_states[state.session] = state
        if record.started:
            self.started = record.started
        for key, value in record.kept.items():
            if value is None:
                self.kept.pop(key, None)
            else:
                self.kept[key] = value

    def stored(self) -> StoredIndex:
        numbers = {
            name: (each.next_in, each.next_out, each.firsts.tobytes(), each.offsets.tobytes())
            for name, each in self.numbers.items()
        }
        orders, trades = self.orders.last.tobytes(), self.trades.last.tobytes()
        return StoredIndex(
            self.end,
            self.time_ns,
            self.started,
            orders,
            trades,
            numbers,
            self.session_states,
            self.kept,
        )

    @classmethod
    def load(cls, stored: StoredIndex) -> Self:
        index = cls(stored.end)
        index.time_ns, index.started = stored.time_ns, stored.started
        index.orders, index.trades = Chains(stored.orders), Chains(stored.trades)
        index.numbers = {name: Numbers(*each) for name, each in stored.numbers.items()}
        index.session_states, index.kept = stored.session_states, stored.kept
        return index
