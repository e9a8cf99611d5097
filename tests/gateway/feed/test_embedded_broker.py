"""The embedded broker's own limits, and that no subscriber holds up another."""

import asyncio
import socket

import pytest

from rule515.gateway.feed.broker import connection, router, server
from rule515.gateway.feed.broker.decoding import read_packet
from rule515.gateway.feed.topics import Publication
from tests.gateway.feed.brokers import PING, connect, publish, subscribe


class Broker(server.EmbeddedBroker):
    def __init__(self):
        listener = socket.create_server(("127.0.0.1", 0))
        self.port, self.cuts, self.writers = listener.getsockname()[1], asyncio.Queue(), []
        super().__init__("ours", listener, lambda notice: self.cuts.put_nowait(notice.cause))

    async def join(self, *packets, hello=None):
        reader, writer = await asyncio.open_connection("127.0.0.1", self.port)
        self.writers.append(writer)
        writer.write((hello or connect()) + b"".join(packets))
        for _ in range(1 + len(packets)):
            await read_packet(reader)
        return reader, writer


@pytest.fixture
async def broker():
    broker = Broker()
    await broker.open(None)
    yield broker
    broker.release_port()
    for writer in broker.writers:
        writer.transport.abort()
    await asyncio.sleep(0.01)


async def test_many_filters_on_a_large_chain_leave_turns_for_the_others(broker):
    broker.router.publish(Publication(f"ours/md/{n}/top", b"{}", True) for n in range(2000))
    other, asking = await broker.join()
    greedy, writer = await broker.join(subscribe(*(f"+/md/+/no{n}" for n in range(100))))
    writer.write(PING)
    done, answered = asyncio.create_task(read_packet(greedy)), 0
    while not done.done():
        asking.write(PING)
        answered += (await read_packet(other)).first_byte == 0xD0
    assert answered > 50


async def test_a_slow_subscriber_skips_to_the_latest_top(broker):
    reader, _ = await broker.join(subscribe("ours/#"))
    for n in range(2000):
        broker.router.publish([Publication("ours/md/A/top", b"%20000d" % n, True)])
    heard = []
    while heard[-1:] != [1999]:
        heard.append(int((await read_packet(reader)).publish()[0].payload))
    assert (heard, len(heard) < 1000, broker.cuts.empty()) == (sorted(heard), True, True)


async def test_a_subscriber_that_stops_reading_is_cut_off(broker, monkeypatch):
    monkeypatch.setattr(connection, "STALLED_S", 0.01)
    await broker.join(subscribe("#"))
    broker.router.publish([Publication("ours/md/A/trade", bytes(60_000), False)] * 500)
    assert "8,388,608 bytes unread" in await broker.cuts.get()


async def test_a_will_cannot_reach_our_prefix(broker):
    reader, _ = await broker.join(subscribe("#"))
    for topic in ("ours/status", "theirs/status"):
        gone, writer = await broker.join(hello=connect("", topic, "offline", flags=6))
        writer.write_eof()
        await gone.read()
    assert (await read_packet(reader)).publish()[0].topic == "theirs/status"


async def test_each_limit_refuses_at_once(broker, monkeypatch):
    monkeypatch.setattr(router, "MAX_FILTERS", 2)
    monkeypatch.setattr(router, "MAX_GUEST_RETAINED_BYTES", 1000)
    monkeypatch.setattr(server, "MAX_CONNECTIONS", 1)
    reader, writer = await broker.join()
    writer.write(publish("x", bytes(600), 1) + publish("y", bytes(600), 1))
    writer.write(subscribe("a" * 513, "a", "b", "c", "a", qos=2))
    assert await reader.readexactly(9) == b"\x90\7\0\1\x80\0\0\x80\0"
    assert [bool(broker.router.retained.get(topic)) for topic in "xy"] == [True, False]
    with pytest.raises((asyncio.IncompleteReadError, ConnectionError)):
        await broker.join()
    writer.write(b"\x30\xff\xff\x04")
    assert [await broker.cuts.get(), await broker.cuts.get()] == [
        "there are already 1 connections",
        "it sent a packet of more than 65,536 bytes",
    ]
