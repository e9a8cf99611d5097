"""The feed's process. Its standard input is the link, and it ends when that closes."""

import asyncio
import gc
import os
import socket
import sys
from typing import Final

import msgspec
import uvloop

from rule515.gateway.feed.link import Link, Parcel, Request, Setup
from rule515.gateway.feed.publisher import EmbeddedPublisher, Publisher

# The exchange comes first on a busy machine, but a broadcast must not wait long for a core.
_NICENESS: Final = 5
_FAREWELL_S: Final = 1.0
_PASSES_BEFORE_A_FULL_ONE: Final = 1000  # a full one walks every retained top


async def main() -> None:
    streams = await asyncio.open_connection(sock=socket.socket(fileno=sys.stdin.fileno()))
    link: Link[Request] = Link(streams, msgspec.msgpack.Decoder(Request))
    setup = await link.receive()
    if not isinstance(setup, Setup):
        return
    publisher: Publisher
    if setup.listener_fd is None:
        from rule515.gateway.feed.outside import OutsidePublisher

        publisher = OutsidePublisher(setup, link.send)
    else:
        publisher = EmbeddedPublisher(setup, link.send, socket.socket(fileno=setup.listener_fd))
    os.nice(_NICENESS)
    gc.set_threshold(*gc.get_threshold()[:2], _PASSES_BEFORE_A_FULL_ONE)

    async with asyncio.TaskGroup() as tasks:
        publishing = tasks.create_task(publisher.run())
        while isinstance(parcel := await link.receive(), Parcel):
            publisher.parcels.put_nowait(parcel)
        # Exit outright: a thread that is connecting to a frozen broker cannot be cancelled.
        asyncio.get_running_loop().call_later(_FAREWELL_S, os._exit, 0)
        if publisher.online:
            publisher.parcels.put_nowait(None)
            await publishing
        os._exit(0)


if __name__ == "__main__":
    uvloop.run(main())
