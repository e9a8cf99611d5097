"""A connection that never finishes a request's head is closed, whichever request it is."""

import asyncio
import socket

import pytest
from starlette.responses import PlainTextResponse

from rule515.gateway.web.control import listener
from tests.support import PATIENCE_S

WHOLE = b"GET / HTTP/1.1\r\nHost: localhost\r\n\r\n"
HALF = WHOLE[:20]


@pytest.fixture
async def line(monkeypatch):
    async def slow_app(scope, receive, send):
        await asyncio.sleep(2 * listener.HEADER_TIMEOUT_S)
        await PlainTextResponse("done")(scope, receive, send)

    monkeypatch.setattr(listener, "HEADER_TIMEOUT_S", 0.1)
    monkeypatch.setattr(listener, "IDLE_TIMEOUT_S", 10 * PATIENCE_S)
    with socket.create_server(("127.0.0.1", 0)) as port:
        reader, writer = await asyncio.open_connection(*port.getsockname())
        yield reader, writer, listener.serving(slow_app, port, connections=4)
        writer.close()


@pytest.mark.parametrize(
    ("first", "then"),
    [(b"", b""), (HALF, b""), (WHOLE, HALF), (WHOLE + HALF, b"")],
    ids=["silent", "first", "second", "pipelined"],
)
async def test_half_a_request_is_not_waited_for(line, first, then):
    reader, writer, serving = line
    writer.write(first)
    async with serving:
        if first.startswith(WHOLE):
            await reader.readuntil(b"done")
        writer.write(then)
        assert await asyncio.wait_for(reader.read(), PATIENCE_S) == b""


async def test_a_slow_answer_and_an_idle_line_are_not_cut(line):
    reader, writer, serving = line
    writer.write(WHOLE)
    async with serving:
        await reader.readuntil(b"done")
        await asyncio.sleep(2 * listener.HEADER_TIMEOUT_S)
        writer.write(WHOLE)
        assert (await reader.readuntil(b"done")).startswith(b"HTTP/1.1 200")
