"""The feed's process. Its standard input is the link, and it ends when that closes."""

import asyncio
import logging
import os
import socket
import sys
from typing import Final

import msgspec
import uvloop

from rule515.gateway.feed.link import Link, Parcel, Request, Setup
from rule515.gateway.feed.publisher import Publisher

# The exchange comes first on a busy machine, but a broadcast must not wait long for a core.
_NICENESS: Final = 5
_FAREWELL_S: Final = 1.0


async def main() -> None:
    streams = await asyncio.open_connection(sock=socket.socket(fileno=sys.stdin.fileno()))
    link: Link[Request] = Link(streams, msgspec.msgpack.Decoder(Request))
    setup = await link.receive()
    if not isinstance(setup, Setup):
        return
    embedded = None
    if setup.listener_fd is None:
        publisher = Publisher(setup, setup.broker, link.send)
    else:
        from rule515.gateway.feed.embedded import EmbeddedBroker

        embedded = EmbeddedBroker(setup, socket.socket(fileno=setup.listener_fd), link.send)
        publisher = Publisher(setup, await embedded.serve(), link.send, embedded.after_parcel)
    os.nice(_NICENESS)

    async with asyncio.TaskGroup() as tasks:
        publishing = tasks.create_task(publisher.run())
        while isinstance(parcel := await link.receive(), Parcel):
            publisher.parcels.put_nowait(parcel)
        # Exit outright: a thread that is connecting to a frozen broker cannot be cancelled.
        asyncio.get_running_loop().call_later(_FAREWELL_S, os._exit, 0)
        if embedded:
            embedded.release_port()
        if publisher.online:
            publisher.parcels.put_nowait(None)
            await publishing
        if embedded:
            await embedded.flush()
        os._exit(0)


if __name__ == "__main__":
    # The exchange logs for both, from our notices. The libraries would log each client's mistakes.
    logging.getLogger("amqtt").setLevel(logging.CRITICAL)
    logging.getLogger("mqtt").setLevel(logging.CRITICAL)
    uvloop.run(main())
