"""Events on their way to the broker. This runs in the exchange's process, so it does little."""

import time
from collections import deque
from collections.abc import Callable, Iterable
from typing import Final, NamedTuple

import msgspec

from rule515.engine.model.events import (
    Event,
    EventStarted,
    Report,
    StateChanged,
    Top,
    Trade,
    WasReset,
)
from rule515.engine.model.symbols import parse_series
from rule515.gateway.feed.link import (
    LiquidityMessage,
    Message,
    ReportMessage,
    TradeMessage,
)
from rule515.gateway.feed.tops import Tops

UNKNOWN_SERIES: Final = "unknown"
MAX_UNLISTED_TOPICS: Final = 100_000
PARCEL_MESSAGES: Final = 1000
_FRAME_MESSAGES: Final = 250
_FRAME_OVERHEAD_BYTES: Final = 100

_encode: Final = msgspec.msgpack.Encoder().encode


class _Frame(NamedTuple):
    data: bytes
    messages: int


class _Unconfirmed(NamedTuple):
    frames: list[_Frame]
    top_series: list[str]
    sent_at: float


class Backlog:
    """Numbers each message before anything can be dropped, so that a loss is a gap in `seq`."""

    def __init__(
        self, tops: Tops, *, reports: bool, max_bytes: int, is_listed: Callable[[str], bool]
    ) -> None:
        self._with_reports = reports
        self._max_bytes = max_bytes
        self._is_listed = is_listed
        self._report_seqs: dict[str, int] = {}
        self._trade_seqs: dict[str, int] = {}
        self._liquidity_seqs: dict[str, int] = {}
        self._tops = tops
        self._frames: deque[_Frame] = deque()
        self.unconfirmed: deque[_Unconfirmed] = deque()
        self.bytes = 0
        self.waiting = 0  # reports, trades and broadcasts that the broker does not have yet
        self.published = 0
        self.dropped = 0

    @property
    def is_empty(self) -> bool:
        return not (self._frames or self._tops or self.unconfirmed)

    @property
    def unconfirmed_s(self) -> float:
        """How long the broker has taken over the oldest parcel."""
        return time.monotonic() - self.unconfirmed[0].sent_at if self.unconfirmed else 0

    def add(self, events: Iterable[Event]) -> None:
        messages: list[Message] = []
        report_seqs = self._report_seqs
        for event in events:
            if type(event) is Report:
                if self._with_reports:
                    fill = event.fill
                    series = fill.leg.series if fill and fill.leg else event.terms.series
                    if series not in report_seqs:
                        series = self._topic_level(series)
                    report_seqs[series] = seq = report_seqs.get(series, 0) + 1
                    messages.append(ReportMessage(series, seq, event))
            elif type(event) is Top:
                self._tops.on_top(event)
            elif type(event) is Trade:
                seq = _count(self._trade_seqs, event.series)
                messages.append(TradeMessage(event.series, seq, event))
            elif type(event) is EventStarted:
                seq = _count(self._liquidity_seqs, event.series)
                messages.append(LiquidityMessage(event.series, seq, event))
            elif type(event) is WasReset:
                self._tops.on_reset()
            elif type(event) is StateChanged:
                self._tops.on_state(event.symbol)
        for start in range(0, len(messages), _FRAME_MESSAGES):
            part = messages[start : start + _FRAME_MESSAGES]
            self._frames.append(frame := _Frame(_encode(part), len(part)))
            self.bytes += _size(frame)
        self.waiting += len(messages)
        while self.bytes > self._max_bytes:
            oldest = self._pop_frame()
            self.waiting -= oldest.messages
            self.dropped += oldest.messages

    def has_parcel(self, *, tops_only: bool) -> bool:
        return bool(self._tops or (self._frames and not tops_only))

    def take_parcel(self, *, tops_only: bool) -> list[bytes]:
        """The next frames to publish. They are held until `confirm` or `rewind`."""
        frames: list[_Frame] = []
        messages = 0
        while self._frames and messages < PARCEL_MESSAGES and not tops_only:
            frames.append(self._pop_frame())
            messages += frames[-1].messages
        tops = self._tops.take(_FRAME_MESSAGES if frames else PARCEL_MESSAGES)
        top_series = [top.series for top in tops]
        self.unconfirmed.append(_Unconfirmed(frames, top_series, time.monotonic()))
        return [*(frame.data for frame in frames), _encode(tops)]

    def confirm(self) -> None:
        parcel = self.unconfirmed.popleft()
        messages = sum(frame.messages for frame in parcel.frames)
        self.waiting -= messages
        self.published += messages + len(parcel.top_series)

    def rewind(self) -> None:
        """Put back what the broker never confirmed."""
        while self.unconfirmed:
            parcel = self.unconfirmed.pop()
            self._frames.extendleft(reversed(parcel.frames))
            self.bytes += sum(map(_size, parcel.frames))
            self._tops.repeat(parcel.top_series)

    def _pop_frame(self) -> _Frame:
        self.bytes -= _size(self._frames[0])
        return self._frames.popleft()

    def _topic_level(self, series: str) -> str:
        """A rejected order's series is the client's own text, which must not shape a topic."""
        try:
            name = parse_series(series).name
        except ValueError:
            return UNKNOWN_SERIES
        has_room = self._is_listed(name) or len(self._report_seqs) < MAX_UNLISTED_TOPICS
        return name if has_room else UNKNOWN_SERIES


def _count(seqs: dict[str, int], series: str) -> int:
    seqs[series] = seq = seqs.get(series, 0) + 1
    return seq


def _size(frame: _Frame) -> int:
    return len(frame.data) + _FRAME_OVERHEAD_BYTES
