"""Starting and ending the feed's process."""

import asyncio
import os
import socket
import subprocess
import sys
from typing import Final

import msgspec

from rule515.gateway.feed.link import Link, Notice, Setup, framed

_EXIT_S: Final = 2.0


class FeedProcess:
    def __init__(self, setup: Setup) -> None:
        self._socket, theirs = socket.socketpair()
        self._link: Link[Notice] | None = None
        environment = {k: v for k, v in os.environ.items() if not k.startswith("RULE515_")}
        with theirs:
            self._process = subprocess.Popen(
                # Our own import path, so that a `gateway` in the current folder is not taken.
                [sys.executable, "-P", "-m", "rule515.gateway.feed"],
                env=environment | {"PYTHONPATH": os.pathsep.join(sys.path)},
                stdin=theirs.fileno(),
                stdout=subprocess.DEVNULL,
                pass_fds=() if setup.listener_fd is None else (setup.listener_fd,),
                process_group=0,  # Ctrl-C is for the exchange, which has last reports to publish
            )
        self.pid = self._process.pid
        self._socket.sendall(framed(setup))

    async def link(self) -> Link[Notice]:
        streams = await asyncio.open_connection(sock=self._socket)
        self._link = Link(streams, msgspec.msgpack.Decoder(Notice))
        return self._link

    async def end(self, *, at_once: bool = False) -> int:
        """Closing the link tells it to say offline and exit. Returns its exit status."""
        (self._link or self._socket).close()
        try:
            return await asyncio.to_thread(self._process.wait, 0 if at_once else _EXIT_S)
        except subprocess.TimeoutExpired:
            self._process.kill()
            return self._process.wait()
