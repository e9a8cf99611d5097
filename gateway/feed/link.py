"""What the exchange's process and the feed's process say to each other."""

import asyncio
from typing import Final, Generic, TypeVar

import msgspec
from msgspec import Struct

from rule515.engine.model.events import EventStarted, Report, Top, Trade
from rule515.gateway.feed.address import BrokerAddress

_LENGTH_BYTES: Final = 4


class _Message(Struct, array_like=True, gc=False):
    series: str
    seq: int


class ReportMessage(_Message, tag=0):
    event: Report


class TradeMessage(_Message, tag=1):
    event: Trade


class LiquidityMessage(_Message, tag=2):
    event: EventStarted


class TopMessage(_Message, tag=3):
    event: Top
    listed: bool  # if not, it only takes the place of a top that is no longer true


Message = ReportMessage | TradeMessage | LiquidityMessage | TopMessage


class Setup(Struct, tag=True):
    """The first thing sent. Credentials travel here, and so stay off the command line."""

    broker: BrokerAddress
    listener_fd: int | None  # the embedded broker's socket; None with an outside broker
    client_id: str
    prefix: str
    qos: int
    started_ns: int
    connections: int  # made so far, by processes that this one replaces


class Parcel(Struct, tag=True):
    connection: int  # a parcel for an earlier connection is dropped, since it will be sent again
    frames: list[bytes]  # each an encoded list[Message]


class Connected(Struct, tag=True):
    connection: int
    retained_series: list[str]  # those for which the broker still holds a market of ours
    doubt: str | None = None  # why the broker may be dropping what we publish


class Confirmed(Struct, tag=True):
    """The broker has the oldest parcel."""


class Disconnected(Struct, tag=True):
    cause: str


class SubscriberCut(Struct, tag=True):
    peer: str
    cause: str


Request = Setup | Parcel
Notice = Connected | Confirmed | Disconnected | SubscriberCut

T = TypeVar("T")


def framed(item: Request | Notice) -> bytes:
    data = msgspec.msgpack.encode(item)
    return len(data).to_bytes(_LENGTH_BYTES) + data


class Link(Generic[T]):
    """One end of the socket between the two. Its closing tells each that the other has gone."""

    def __init__(
        self,
        streams: tuple[asyncio.StreamReader, asyncio.StreamWriter],
        decoder: "msgspec.msgpack.Decoder[T]",
    ) -> None:
        self._reader, self._writer = streams
        self._decoder = decoder

    def send(self, item: Request | Notice) -> None:
        if not self._writer.is_closing():
            self._writer.write(framed(item))

    async def receive(self) -> T | None:
        """None once the other end has gone."""
        try:
            length = int.from_bytes(await self._reader.readexactly(_LENGTH_BYTES))
            return self._decoder.decode(await self._reader.readexactly(length))
        except (asyncio.IncompleteReadError, ConnectionError):
            return None

    def close(self) -> None:
        self._writer.transport.abort()
