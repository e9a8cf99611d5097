"""One connection's requests for market data, and their limits."""

from collections import OrderedDict
from collections.abc import Iterable
from typing import Final, Protocol

from rule515.engine.model import codes
from rule515.gateway.fix.market_data.streams import Reader, Stream, Subscription
from rule515.gateway.fix.orders.faults import BadField
from rule515.gateway.fix.versions import Version
from rule515.gateway.fix.wire import Outgoing

MOST_REQUESTS: Final = 5000
MOST_SERIES: Final = 200_000
SERIES_PER_STEP: Final = 100


class Link(Protocol):
    """A logged-on connection. What goes through it is numbered, but never stored or resent."""

    @property
    def name(self) -> str: ...

    @property
    def version(self) -> Version: ...

    @property
    def plain(self) -> bool: ...

    @property
    def has_room(self) -> bool: ...

    def send_unstored(self, messages: Iterable[Outgoing]) -> None: ...


class Subscriber:
    def __init__(self, link: Link) -> None:
        self.link = link
        self.subscriptions: dict[tuple[str, str], Subscription] = {}  # by MsgType and id
        self.ready: OrderedDict[Stream, None] = OrderedDict()  # those with a series due
        self._open: dict[Stream, bool] = {}  # whether each goes on after its first answer
        self._series = 0

    def check_room(self) -> None:
        """Raises BadField."""
        if len(self._open) >= MOST_REQUESTS:
            raise BadField("", codes.OVER_LIMIT("a session's open requests", MOST_REQUESTS))
        if self._series >= MOST_SERIES:
            raise BadField("", codes.OVER_LIMIT("the series in a session's requests", MOST_SERIES))

    def open(self, stream: Stream, goes_on: bool) -> None:
        self._open[stream] = goes_on
        self._series += stream.size
        self.ready[stream] = None

    def close(self, stream: Stream) -> None:
        del self._open[stream]
        self._series -= stream.size
        self.ready.pop(stream, None)

    def send(self, messages: Iterable[Outgoing]) -> None:
        link = self.link
        if found := list(map(link.version.for_plain, messages) if link.plain else messages):
            link.send_unstored(found)

    def step(self, reader: Reader, most_series: int) -> None:
        """The streams take turns, so that a long answer holds up no update."""
        while self.ready and most_series > 0 and self.link.has_room:
            stream, _ = self.ready.popitem(last=False)
            most_series -= min(stream.due, SERIES_PER_STEP) or 1
            if stream.due:
                self.send(stream.step(reader, SERIES_PER_STEP))
            if stream.due:
                self.ready[stream] = None
            elif self._open.get(stream) is False:
                self.close(stream)
