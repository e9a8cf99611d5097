"""Where things are in the journal, in a few bytes for each."""

from array import array
from bisect import bisect_left, bisect_right
from typing import Final, NamedTuple, Self

from msgspec import Struct
from msgspec.structs import astuple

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
_IDS_IN_A_STEP: Final = 50_000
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


class StoredChains(Struct, array_like=True):
    first: int
    last: bytes
    older: dict[int, int]


class Chains:
    """The last record that touched each id. Each record points to the one before it.

    The ids from `first` on have a place in an array. Pruning moves `first` up, and the few older
    ids that are touched after the cut go to a dictionary.
    """

    def __init__(
        self, first: int = 1, last: bytes = b"", older: dict[int, int] | None = None
    ) -> None:
        self._recent = first, array("Q", last)  # one value, since other threads read it
        self._older = older or {}

    def links(self, ids: set[int]) -> Links:
        if not ids:
            return Links([], [])
        first, last = self._recent
        stop, older = first + len(last), self._older
        previous = [last[i - first] if first <= i < stop else older.get(i, 0) for i in ids]
        return Links([*ids], previous)

    def note(self, ids: list[int], offset: int) -> None:
        first, last = self._recent
        for each in ids:
            if each < first:
                self._older[each] = offset
                continue
            while each - first >= len(last):
                last.frombytes(_ROOM)
            last[each - first] = offset

    def head(self, wanted: int) -> int:
        return self.links({wanted}).previous[0]

    def last_id(self) -> int:
        first, last = self._recent
        return first - 1 + next((n for n in range(len(last), 0, -1) if last[n - 1]), 0)

    def forget_some(self, last_id: int, cut: int) -> bool:
        """Take a step in dropping the ids whose records are all pruned. False if none was left."""
        first, last = self._recent
        count = min(last_id + 1 - first, _IDS_IN_A_STEP)
        if count <= 0:
            self._older = {each: offset for each, offset in self._older.items() if offset > cut}
            return False
        self._older.update({i: at for i, at in enumerate(last[:count], first) if at > cut})
        self._recent = first + count, last[count:]
        return True

    def stored(self) -> StoredChains:
        first, last = self._recent
        return StoredChains(first, last.tobytes(), self._older)


class Span(NamedTuple):
    """Messages `first` to `stop - 1` are in the records that start from `start` to `end - 1`."""

    first: int
    stop: int
    start: int
    end: int


class Numbers:
    """A session's sequence numbers, and a mark in each 64 KB of journal that it was sent from."""

    def __init__(
        self,
        next_in: int = 1,
        next_out: int = 1,
        firsts: bytes = b"",
        offsets: bytes = b"",
        missed_from: int | None = 1,
    ) -> None:
        self.missed_from = missed_from  # the first number since its client left; None while on
        self.next_in = next_in
        self.next_out = next_out
        self.firsts = array("Q", firsts)
        self.offsets = array("Q", offsets)

    def note(self, sent: Sent, offset: int) -> None:
        renumbered = sent.first_out != self.next_out
        if renumbered:
            kept = bisect_left(self.firsts, sent.first_out)
            del self.firsts[kept:], self.offsets[kept:]
            if self.missed_from is not None:
                self.missed_from = min(self.missed_from, sent.first_out)
        if renumbered or not self.offsets or offset >= self.offsets[-1] + _SPAN_BYTES:
            self.firsts.append(sent.first_out)
            self.offsets.append(offset)
        self.next_in = sent.next_in
        self.next_out = sent.next_out

    def note_state(self, state: SessionState) -> None:
        if state.logged_on:
            self.missed_from = None
        elif self.missed_from is None:
            self.missed_from = 1 if state.cut_off else self.next_out

    def forget_before(self, number: int) -> None:
        at = max(bisect_right(self.firsts, number) - 1, 0)
        del self.firsts[:at], self.offsets[:at]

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
    orders: StoredChains
    trades: StoredChains
    numbers: dict[str, tuple[int, int, bytes, bytes, int | None]]
    session_states: dict[str, SessionState]
    kept: dict[str, bytes]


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

    def note(self, record: Record, offset: int, end: int) -> None:
        self.end = end
        self.time_ns = record.time_ns
        self.orders.note(record.orders.ids, offset)
        self.trades.note(record.trades.ids, offset)
        for state in record.session_states:
            self.session_states[state.session] = state
            self.numbers.setdefault(state.session, Numbers()).note_state(state)
        for sent in record.sent:
            if sent.session not in self.numbers:
                self.numbers[sent.session] = Numbers()
            self.numbers[sent.session].note(sent, offset)
        if record.started:
            self.started = record.started
        for key, value in record.kept.items():
            if value is None:
                self.kept.pop(key, None)
            else:
                self.kept[key] = value

    def stored(self) -> StoredIndex:
        numbers = {
            name: (
                each.next_in,
                each.next_out,
                each.firsts.tobytes(),
                each.offsets.tobytes(),
                each.missed_from,
            )
            for name, each in self.numbers.items()
        }
        orders, trades = self.orders.stored(), self.trades.stored()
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
        index.orders, index.trades = (
            Chains(*astuple(stored.orders)),
            Chains(*astuple(stored.trades)),
        )
        index.numbers = {name: Numbers(*each) for name, each in stored.numbers.items()}
        index.session_states, index.kept = stored.session_states, stored.kept
        return index
