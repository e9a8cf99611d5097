"""MQTT 3.1.1's numbered statements, on the embedded broker and on Mosquitto alike."""

import shutil
from contextlib import ExitStack
from itertools import count

import pytest

from benchmarks import servers
from tests.gateway.feed.brokers import (
    DISCONNECT,
    PING,
    PONG,
    RawClient,
    connect,
    packet,
    publish,
    subscribe,
    text,
)

ACCEPTED, RESUMED = (0x20, b"\0\0"), (0x20, b"\1\0")
_ids = count()


@pytest.fixture(scope="module", params=["embedded", "mosquitto"])
def port(request, tmp_path_factory):
    if request.param == "embedded":
        yield request.getfixturevalue("shared_sandbox").endpoints.mqtt_port
        return
    if not (program := shutil.which("mosquitto") or shutil.which("/usr/sbin/mosquitto")):
        pytest.skip("Mosquitto is not installed (Debian: mosquitto)")
    port, config = servers.free_port(), tmp_path_factory.mktemp("broker") / "open.conf"
    lines = f"listener {port} 127.0.0.1", "allow_anonymous true", "set_tcp_nodelay true"
    config.write_text("\n".join((*lines, "log_dest none\n")))
    with servers.running(program, "-c", config):
        servers.wait_for(port)
        yield port


@pytest.fixture
def raw(port):
    with ExitStack() as stack:
        yield lambda: stack.enter_context(RawClient(port))


@pytest.fixture
def joined(raw):
    def join(*filters, hello=None, answer=ACCEPTED):
        client = raw()
        assert client.ask(hello or connect()) == answer
        if filters:
            assert client.ask(subscribe(*filters)) == (0x90, b"\0\1" + bytes(len(filters)))
        return client

    return join


@pytest.fixture
def own():
    """A topic level, or a client id, that no other test uses."""
    return f"t{next(_ids)}"


BAD_FIRST_PACKETS = {
    "3.1.0-1 not a CONNECT": PING,
    "2.2.2-2 flags of CONNECT": b"\x11" + connect()[1:],
    "3.1.2-3 reserved flag": connect(flags=3),
    "3.1.2-9 will flag with no will": connect(flags=6),
    "3.1.2-14 will QoS 3": connect("a", "will", "x", flags=0x1E),
    "3.1.2-19 user flag with no user": connect(flags=0x82),
    "3.1.2-22 password with no user": connect("a", "secret", flags=0x42),
    "3.1.3-4 client id not UTF-8": connect(b"\xff"),
    "3.1.3-10 will topic not UTF-8": connect("a", b"\xff", "x", flags=6),
    "3.1.2-18 a field too many": connect("a", "user"),
}
BAD_PACKETS = {
    "1.5.3-1 not UTF-8": publish(b"a\xff"),
    "1.5.3-1 a surrogate": publish(b"a\xed\xa0\x80"),
    "1.5.3-2 NUL": publish(b"a\0"),
    "2.2.3 five bytes of length": b"\x30\x80\x80\x80\x80\x01",
    "2.2.1 reserved type 0": b"\x00\x00",
    "2.2.1 reserved type 15": b"\xf0\x00",
    "2.3.1-1 PUBLISH with id 0": publish("a", flags=2, packet_id=0),
    "2.3.1-1 SUBSCRIBE with id 0": subscribe("a", packet_id=0),
    "3.1.0-2 second CONNECT": connect(),
    "3.3.1-4 QoS 3": publish("a", flags=6, packet_id=1),
    "3.3.2-2 wildcard in a topic": publish("a/+"),
    "3.6.1-1 flags of PUBREL": packet(0x60, b"\0\1"),
    "3.8.1-1 flags of SUBSCRIBE": b"\x80" + subscribe("a")[1:],
    "3.8.3-1 filter not UTF-8": subscribe(b"\xff"),
    "3.8.3-3 no filter": subscribe(),
    "3.8.3-4 QoS 3 asked for": subscribe("a", qos=3),
    "3.8.3 no QoS": packet(0x82, b"\0\1", text("a")),
    "3.10.1-1 flags of UNSUBSCRIBE": packet(0xA0, b"\0\1", text("a")),
    "3.10.3-2 no filter": packet(0xA2, b"\0\1"),
    "4.7.1-2 # is not last": subscribe("a/#/b"),
    "4.7.1-2 # is not a whole level": subscribe("a#"),
    "4.7.1-3 + is not a whole level": subscribe("a+/b"),
    "4.7.3-1 empty filter": subscribe(""),
    "4.7.3-1 empty topic": publish(""),
    "3.14.4 DISCONNECT": DISCONNECT,
}


@pytest.mark.parametrize("case", BAD_FIRST_PACKETS)
def test_a_bad_first_packet_ends_the_connection_unanswered(raw, case):
    client = raw()
    client.send(BAD_FIRST_PACKETS[case] + PING)
    assert client.rest() == b""


@pytest.mark.parametrize("case", BAD_PACKETS)
def test_a_violation_ends_the_connection_and_nothing_after_it_is_read(joined, case):
    client = joined()
    client.send(BAD_PACKETS[case] + PING)
    assert client.rest() == b""


@pytest.mark.parametrize(("hello", "code"), [(connect(level=9), 1), (connect(flags=0), 2)])
def test_an_unknown_level_and_a_lasting_session_with_no_id_are_refused(raw, hello, code):
    """3.1.2-2, 3.1.3-8, 3.2.2-4, 3.2.2-5."""
    client = raw()
    client.send(hello)
    assert client.rest() == bytes([0x20, 2, 0, code])


def test_a_client_id_used_again_closes_the_first_connection(joined, own):
    """3.1.4-2. Empty ids are each their own: 3.1.3-6."""
    anonymous, first = [joined(), joined()], joined(hello=connect(own))
    second = joined(hello=connect(own))
    assert first.rest() == b""
    assert [client.ask(PING) for client in (second, *anonymous)] == [PONG] * 3


def test_silence_past_the_keep_alive_closes_the_connection_and_sends_the_will(joined, own):
    """3.1.2-24, 3.1.2-8."""
    listener = joined(own)
    assert joined(hello=connect("", own, "gone", flags=6, keep_alive=1)).rest() == b""
    assert listener.receive() == (0x30, text(own) + b"gone")


def test_a_will_is_dropped_by_a_disconnect_and_may_be_retained(joined, own):
    """3.1.2-10, 3.1.2-17, 3.14.4-3."""
    listener = joined(own)
    for will, farewell in (("polite", DISCONNECT), ("rude", b"\x00\x00")):
        client = joined(hello=connect("", own, will, flags=0x26))
        client.send(farewell)
        assert client.rest() == b""
    assert listener.receive() == (0x30, text(own) + b"rude")
    assert joined(own).messages() == [(own, b"rude", True)]


def test_a_lasting_session_keeps_its_subscriptions_until_a_clean_one(joined, own):
    """3.1.2-4, 3.1.2-6, 3.2.2-1 to 3."""
    lasting = connect(own, flags=0)
    first = joined(own, hello=lasting)
    first.send(DISCONNECT)
    first.rest()
    for hello, answer, heard in (
        (lasting, RESUMED, 1),
        (connect(own), ACCEPTED, 0),
        (lasting, ACCEPTED, 0),
    ):
        client = joined(hello=hello, answer=answer)
        client.send(publish(own))
        assert len(client.messages()) == heard


def test_qos_1_and_2_are_acknowledged_and_a_repeat_of_qos_2_is_delivered_once(joined, own):
    """3.3.4-1, 4.3.2-2, 4.3.3-2, 3.8.4-6, 4.6.0-6."""
    listener, sender = joined(own), joined()
    assert sender.ask(publish(own, b"a", 2, 7)) == (0x40, b"\0\7")
    for payload in (b"b", b"c"):
        for flags in (4, 12):
            assert sender.ask(publish(own, payload, flags, 8)) == (0x50, b"\0\x08")
        assert sender.ask(packet(0x62, b"\0\x08")) == (0x70, b"\0\x08")
    assert [payload for _, payload, _ in listener.messages()] == [b"a", b"b", b"c"]


def test_the_latest_retained_message_goes_to_each_new_subscription(joined, own):
    """3.3.1-5 to 12, 3.8.4-3."""
    client = joined(own)
    client.send(publish(own, b"old", 1) + publish(own, b"new", 1) + publish(own, b"passing"))
    assert [retain for *_, retain in client.messages()] == [False] * 3
    assert client.ask(subscribe(own, packet_id=9)) == (0x90, b"\0\x09\0")
    assert client.messages() == [(own, b"new", True)]
    client.send(publish(own, b"", 1))
    assert (client.messages(), joined(own).messages()) == ([(own, b"", False)], [])


def test_an_unsubscribe_is_answered_and_matches_the_filter_letter_for_letter(joined, own):
    """3.10.4-1, 2, 4, 5."""
    client = joined(f"{own}/+")
    for topic_filter, heard in ((f"{own}/#", 1), (f"{own}/+", 0)):
        assert client.ask(packet(0xA2, b"\0\5", text(topic_filter))) == (0xB0, b"\0\5")
        client.send(publish(f"{own}/a"))
        assert len(client.messages()) == heard


TOPICS = ("@", "@/", "@/a", "@/A", "@/a/b", "@//b", "/@", "$@/a", "@/\ufeff", "@/a b")
MATCHES = {
    "@/#": "@|@/|@/a|@/A|@/a/b|@//b|@/\ufeff|@/a b",
    "@/+": "@/|@/a|@/A|@/\ufeff|@/a b",
    "@/a/#": "@/a|@/a/b",
    "@/+/b": "@/a/b|@//b",
    "+/@": "/@",
    "+/a": "@/a",
    "@/": "@/",
    "$@/#": "$@/a",
    "#": "@|@/|@/a|@/A|@/a/b|@//b|/@|@/\ufeff|@/a b",
}


def test_filters_match_live_and_retained_topics_alike(joined, own):
    """4.7, 1.5.3-3."""
    early = {each: joined(each.replace("@", own)) for each in MATCHES}
    sender = joined()
    for topic in TOPICS:
        sender.send(publish(topic.replace("@", own), own.encode(), 1))
    sender.messages()
    for topic_filter, topics in MATCHES.items():
        for client in (early[topic_filter], joined(topic_filter.replace("@", own))):
            heard = [topic for topic, payload, _ in client.messages() if payload == own.encode()]
            assert sorted(heard) == sorted(topics.replace("@", own).split("|")), topic_filter
