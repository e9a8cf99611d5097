"""A request that is read from an earlier one comes out as it would have by itself."""

from itertools import zip_longest
from random import Random

import pytest

from rule515 import Sandbox
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders import Decoder
from rule515.gateway.fix.orders.parsing import ordinary_fields
from rule515.gateway.fix.orders.repeats import Repeats
from rule515.gateway.fix.versions import VERSIONS
from tests.gateway.fix.session.line import Line, new_order
from tests.support import SERIES

CHOICES = {
    11: ["A", "B=C", "x" * 30, "x" * 31],
    41: ["N1", "B=C", "x" * 31, "x" * 257, None],
    117: ["A", "B=C", "x" * 31, None],
    38: ["1", "10.0", "ten", None],
    132: ["0", "0.95", "0.955", None],
    133: ["0", "1.20", "dear", None],
    134: ["0", "7", "-1", None],
    135: ["0", "8", "1.5", None],
    59: ["1", "3", None],
    50: ["PLMM", "LMM1", None],
    9100: ["0", "31"],
    44: ["1.00", "1.005", "0", None],
    60: ["20300107-14:30:00", "today", None],
    200: ["203001", "20300118", "202001", "2030", None],
    205: ["18", "32", None],
    201: ["0", "1", "C", None],
    202: ["50", "55.5", "0", None],
    52: ["20300107", "20300107-25:00:00.000", None],
    9732: ["N", None],
    97: ["Y", "N"],
    40: ["1", "2"],
    54: ["1", "2"],
    55: ["XYZ", SERIES],
    48: [SERIES, "12345", None],
    461: ["OCXXXX", "?", None],
    541: ["20300118", "soon", None],
    204: ["0", "4", None],
    110: ["5", None],
    1: ["ACCOUNT", None],
}


@pytest.fixture(scope="module")
def shared_sandbox():
    with Sandbox(feed=False) as sandbox:
        yield sandbox


def usual(msg_type, number):
    """A cancel or a replace is about the request before it."""
    fields = new_order(f"N{number}")
    if msg_type == "S":
        contract = {tag: fields[tag] for tag in (55, 167, 200, 205, 201, 202)}
        return {50: "PLMM", 117: f"N{number}", **contract, 132: "0.90", 133: "1.30", 134: 5, 135: 6}
    if msg_type == "F":
        fields |= {21: None, 40: None, 44: None}
    return fields if msg_type == "D" else fields | {41: f"N{number - 1}"}


def requests(msg_types, count):
    """Each differs from the usual one in up to two tags."""
    random = Random(1)
    for number in range(count):
        msg_type = random.choice(msg_types)
        tags = random.sample(sorted(CHOICES), random.randint(0, 2))
        yield msg_type, usual(msg_type, number) | {tag: random.choice(CHOICES[tag]) for tag in tags}


def frame_of(msg_type, fields, version, number=7):
    given = {34: number, 52: "20300107-14:30:00"} | fields
    pairs = [pair for pair in given.items() if pair[1] is not None]
    return wire.frame(msg_type, wire.join(pairs), version.begin_string)


@pytest.mark.parametrize("msg_types", ["D", "F", "G", "S", "DFGS"])
@pytest.mark.parametrize("version", VERSIONS.values(), ids=VERSIONS)
def test_a_repeat_is_what_the_decoder_makes_of_it(version, msg_types):
    decoder, repeats, count = Decoder("B", version=version), Repeats(version), 0
    for place, (msg_type, fields) in enumerate(requests(msg_types, 3000)):
        if place % 100 == 0:
            repeats = Repeats(version)  # one holds only so many layouts
        frame = frame_of(msg_type, fields, version)
        decoded, ordinary = decoder.decode(frame), ordinary_fields(frame)
        assert repeats.read(frame, 8) is None
        if repeat := repeats.read(frame, 7):
            assert ([repeat.command], repeat.earlier.findings) == (decoded, decoder.findings), frame
            count += 1
        elif ordinary and type(decoded) is list:
            repeats.remember(frame, ordinary, decoded[0], decoder.findings)
    assert count > 1000


@pytest.mark.parametrize("validates", [False, True])
@pytest.mark.parametrize("version", VERSIONS)
def test_a_burst_is_answered_as_if_each_request_were_read_whole(sandbox, version, validates):
    def answers(spell_number):
        sandbox.control.reset()
        sandbox.control.add_session("BURST", validate=validates, version="any")
        line = Line(sandbox, version, "BURST")
        line.log_on()
        burst = enumerate(requests("DDFGS", 400), 2)
        line.write(b"".join(line.frame(kind, spell_number(n), each) for n, (kind, each) in burst))
        told = line.until(402, 35, 11, 150, 41, 117, 297, 39, 54, 38, 44, 202, 204, 14, 58, 371)
        line.send("5", 403)
        assert line.rest(35) == [("5",)]
        found = sandbox.control.request("GET", "/api/findings")
        # The engine's findings come at the end of a turn, so their place depends on the socket.
        return told, sorted((each["kind"], each["text"], each["count"]) for each in found)

    told, findings = answers(str)
    told_whole, findings_whole = answers("{:04}".format)  # a padded MsgSeqNum is never a repeat
    for ours, whole in zip_longest(told + findings, told_whole + findings_whole):
        assert ours == whole
    assert {each[0] for each in told} >= {"8", "9", "3", VERSIONS[version].quote_answer}
    assert {each[0] for each in findings} >= {"ignored_tag", "missing_tag", "expired_series"}
    assert {each[2] for each in told} >= {"0", "4", "5", "8"}  # new, cancelled, replaced, rejected


@pytest.mark.parametrize(
    "header", [{52: "20200101-00:00:00.000"}, {49: "BROKER2"}, {56: "OTHER"}], ids=str
)
def test_a_wrong_header_within_a_burst_ends_the_session(sandbox, header):
    line = Line(sandbox)
    line.log_on()
    burst = [new_order("A"), new_order("B"), new_order("C") | header, new_order("D")]
    line.write(b"".join(line.frame("D", n, each) for n, each in enumerate(burst, 2)))
    assert line.rest(35, 11) == [("8", "A"), ("8", "B"), ("3", None), ("5", None)]


def test_a_repeat_out_of_sequence_is_not_taken(sandbox):
    line = Line(sandbox)
    line.log_on()
    burst = {2: "A", 3: "B", 5: "early", 1: "late"}
    line.write(b"".join(line.frame("D", n, new_order(name)) for n, name in burst.items()))
    assert line.rest(35, 11) == [("8", "A"), ("8", "B"), ("2", None), ("5", None)]
