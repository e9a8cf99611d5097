"""Properties of the framing and decoding that we wrote."""

from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from rule515.engine.model.commands import NewOrder
from rule515.engine.model.vocabulary import Origin, Side, TimeInForce
from rule515.gateway.common.money import cents
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders import Decoder
from rule515.gateway.fix.orders.parsing import ordinary_fields
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.fix.session.framing import Framer, Garbled, TooLarge
from rule515.gateway.fix.wire import Outgoing
from tests.fuzz import fuzz
from tests.support import SERIES

quick = settings(derandomize=True, max_examples=150, deadline=None, database=None)
values = st.text(st.characters(min_codepoint=2, max_codepoint=255), min_size=1, max_size=400)
frames = st.lists(st.tuples(st.integers(11, 89), values), max_size=5).map(
    lambda pairs: wire.frame("D", wire.join(pairs))
)


def framed(data, width):
    framer, found = Framer(65_536), []
    for at in range(0, len(data), width):
        framer.feed(data[at : at + width])
        while True:
            with suppress(Garbled):
                if (text := framer.next()) is None:
                    break
                found.append(text)
    return found


@quick
@given(st.lists(st.tuples(st.binary(max_size=20), frames), max_size=5), st.integers(1, 300))
def test_frames_come_out_whole_however_they_are_cut_and_whatever_lies_between(parts, width):
    data = b"".join(junk + text.encode("latin-1") for junk, text in parts)
    assert framed(data, width) == [text for _, text in parts]


@quick
@given(frames, st.data())
def test_no_frame_with_a_changed_byte_gets_through(text, data):
    changed = bytearray(text.encode("latin-1"))
    changed[data.draw(st.integers(0, len(text) - 1))] ^= data.draw(st.integers(1, 255))
    with suppress(TooLarge):
        assert framed(bytes(changed), 1000) == []


@quick
@given(st.binary(max_size=700) | st.just(b"\x7f" * 511) | st.just(b"\xff" * 300))
def test_the_quick_checksum_is_the_sum(data):
    assert wire.checksum(data) == sum(data) % 256


@quick
@given(st.text("19=\x01a5", max_size=14))
def test_the_quick_reading_of_fields_agrees_with_the_whole_one(text):
    fields = ordinary_fields(text)
    assert fields is None or [(int(tag), value) for tag, value in fields.items()] == wire.pairs(
        text
    )


@quick
@given(
    st.builds(
        NewOrder,
        st.just("S"),
        st.just("S"),
        values.map(lambda text: text[:30]),
        st.just(SERIES),
        st.sampled_from(Side),
        st.integers(1, 999_999),
        st.none() | st.integers(1, 9_999_999),
        st.sampled_from([each for each in TimeInForce if each is not TimeInForce.AOC]),
        st.sampled_from(Origin),
        st.none() | st.integers(-1, 99),
        *[st.booleans()] * 3,
        *map(st.just, (None, "", (), "", "", None)),
    )
)
def test_an_order_decodes_to_what_was_encoded(order):
    msg_type, fields = request(order)
    assert Decoder("S", strict=True).decode(wire.frame(msg_type, wire.join(fields))) == [order]


@quick
@given(
    st.sampled_from(["D", "F", "G", "H", "S", "Z", "s", "AB", "As", "?"]), st.binary(max_size=80)
)
def test_any_body_is_answered(msg_type, body):
    decoded = Decoder("S").decode(wire.frame(msg_type, body.decode("latin-1") + "\x01"))
    assert isinstance(decoded, Outgoing) or decoded


@quick
@given(st.integers(0, 9_999_999), st.integers(0, 3), st.integers(0, 3))
def test_a_price_is_read_exactly_whatever_its_zeros(price, leading, trailing):
    assert cents(f"{'0' * leading}{price // 100}.{price % 100:02d}{'0' * trailing}") == price


async def test_a_short_fuzz_of_the_whole_way_in(tmp_path):
    sent, answers = await fuzz(tmp_path, seed=0, is_done=lambda sent: sent > 4000)
    assert answers > sent / 4
