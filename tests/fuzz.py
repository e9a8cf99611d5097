"""Fuzz the framing, the decoding and all behind them: `python -m tests.fuzz --seconds 600`.

Real messages are mutated, as bytes and as fields, and fed in pieces to a real sandbox.
Each connection has a version, a dialect and the setting `validate` drawn at random.
"""

import argparse
import asyncio
import faulthandler
import tempfile
import time
from pathlib import Path
from random import Random
from socket import SOCK_DGRAM
from socket import socket as new_socket

from structlog.testing import capture_logs

from rule515.engine.model import commands as c
from rule515.gateway.app.core import open_core
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import FIELDS
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.fix.session.framing import Framer, Garbled, TooLarge
from rule515.gateway.fix.versions import VERSIONS
from rule515.gateway.settings import FixSettings, SessionSettings, Settings
from rule515.gateway.tools.scenarios.library import shipped
from rule515.gateway.tools.scenarios.script import Send

SENDER = "BROKER1"
ADMIN = [
    ("0", []),
    ("1", [(112, "t")]),
    ("2", [(7, "1"), (16, "0")]),
    ("3", [(45, "1")]),
    ("4", [(123, "Y"), (36, "9")]),
    ("5", []),
    ("A", [(98, "0"), (108, "30"), (141, "Y")]),
]
_BOOK = [(264, "0"), (265, "1"), (267, "2"), (269, "0"), (269, "2"), (146, "1"), (55, "XYZ")]
OTHERS = [
    ("j", [(45, "1"), (372, "8"), (380, "0")]),
    ("V", [(262, "v"), (263, "1"), *_BOOK]),
    ("c", [(320, "c"), (321, "3"), (55, "XYZ")]),
    ("e", [(324, "e"), (55, "XYZ"), (263, "0")]),
    ("x", [(320, "x"), (559, "0"), (55, "XYZ")]),
    ("AF", [(584, "m"), (585, "7")]),
]
ODD = [
    *(
        "",
        "0",
        "-1",
        "1",
        "2",
        "9",
        "Y",
        "1.5",
        "1e9",
        ".",
        "-0.00",
        "99999",
        "9" * 30,
        "\xb2",
        "\xff",
    ),
    *("=", "\x01", "\x00", " ", "x" * 300, "MLEG", "20301332", "00000000-00:00:00", "{0}", "%s"),
]
TAGS = [*map(int, FIELDS), *wire.DATA_TAGS, *wire.DATA_TAGS.values(), 0, 10**12]
_IDS = ("cl_ord_id", "orig_cl_ord_id", "quote_id")  # which a scenario gives only as it runs
SENT = (c.NewOrder, c.NewCross, c.Cancel, c.Replace, c.StatusRequest, c.MassCancel, c.Quote)


class Socket:
    """Holds what the connection writes, which must all be well-formed FIX."""

    def __init__(self, idle):
        self.extra = {"socket": idle}  # the connection asks the kernel what waits on it
        self.framer, self.closed, self.messages = Framer(10**6), False, 0

    def write(self, data):
        self.framer.feed(data)
        while text := self.framer.next():
            assert all(tag and value for tag, value in wire.pairs(text)), text
            self.messages += 1

    def writelines(self, parts):
        self.write(b"".join(parts))

    def close(self):
        self.closed = True

    def is_closing(self):
        return self.closed

    def get_write_buffer_size(self):
        return 0

    def get_extra_info(self, name):
        return self.extra.get(name)

    abort = close
    pause_reading = resume_reading = get_write_buffer_size


def samples(version):
    """Real messages of each type, as lists of fields."""
    actions = (step.action for entry in shipped() for step in entry.load().steps)
    commands = (a.command for a in actions if isinstance(a, Send) and isinstance(a.command, SENT))
    by_type = {msg_type: [fields] for msg_type, fields in (*ADMIN, *OTHERS)}
    by_type["A"] = [by_type["A"][0] + [(1137, "9")] * (version.begin_string == wire.FIXT)]
    for command in (*commands, c.CancelQuotes("", "MM", "q", symbol="XYZ")):
        ids = {name: "O1" for name in _IDS if getattr(command, name, None) == ""}
        msg_type, fields = request(command._replace(**ids), version)
        by_type.setdefault(msg_type, []).append(fields)
    return by_type


def mutated(random, msg_type, fields, number, begin_string):
    pairs = [(49, SENDER), (56, "MIAX"), (34, str(number)), (52, wire.now())]
    pairs += random.choice(([],) * 20 + ([(43, "Y"), (122, pairs[3][1])], [(97, "Y")])) + fields
    for _ in range(random.choice((0, 1, 1, 2, 4))):
        place = random.randrange(4 if len(pairs) > 4 and random.random() < 0.95 else 0, len(pairs))
        tag, roll = pairs[place][0], random.random()
        if roll < 0.5:
            pairs[place] = tag, random.choice(ODD)
        elif roll < 0.65:
            pairs.insert(place + 1, (random.choice(TAGS), random.choice(ODD)))
        elif roll < 0.7:
            length_tag, value = random.choice([*wire.DATA_TAGS]), random.choice(ODD)
            length = random.choice((len(value), len(value), random.choice(ODD), 99_999_999))
            pairs[place:place] = (length_tag, length), (wire.DATA_TAGS[length_tag], value)
        elif roll < 0.85:
            pairs.insert(place, random.choice(pairs))
        elif len(pairs) > 1:
            del pairs[place]
    text = "".join(f"{tag}={value}\x01" for tag, value in pairs)
    data = bytearray(wire.frame(msg_type, text, begin_string).encode("latin-1"))
    if random.random() < 0.03:
        at = random.randrange(len(data))
        data[at : at + random.randrange(9)] = random.randbytes(random.randrange(9))
    return bytes(data)


def frames_in(framer, data):
    framer.feed(data)
    frames = []
    while True:
        try:
            if (frame := framer.next()) is None:
                return frames
            frames.append(frame)
        except Garbled:
            continue
        except TooLarge:
            return frames


def is_owed_an_answer(frame, expected):
    """A request in its turn. One with a field that is no field may count as garbled."""
    pairs = wire.pairs(frame)
    fields = dict(reversed([pair for pair in pairs if pair[1]]))
    is_request = fields.get(35) not in (*"02345j", None) and fields.get(263) != "2"
    is_garbled = any(tag == 0 for tag, _ in pairs) and not fields.keys() >= {34, 49, 52, 56}
    return is_request and not is_garbled and fields.get(34) == str(expected)


async def converse(random, fix, version, by_type, idle):
    """One connection. Returns how many messages went in and how many came out."""
    kinds = [*by_type, *(kind for kind in by_type if kind not in wire.ADMIN_TYPES)] + ["D"] * 4
    connection, socket, shadow = fix.listener.new_connection(), Socket(idle), Framer(65_536)
    session, begin_string, sent = fix.sessions[SENDER], version.begin_string, 0
    connection.connection_made(socket)
    kind, number = "A", 1
    while sent < 100 and not socket.closed:
        data = mutated(random, kind, random.choice(by_type[kind]), number, begin_string)
        is_owed = any(is_owed_an_answer(each, session.next_in) for each in frames_in(shadow, data))
        answers, cut = socket.messages, random.randrange(len(data) + 1)
        connection.data_received(data[:cut])
        connection.data_received(data[cut:])
        sent += 1
        await connection.catch_up()
        for _ in range(50):  # an answer may be queued behind a resend
            await asyncio.sleep(0)
            if socket.closed or socket.messages > answers or not is_owed:
                break
        else:
            raise AssertionError(f"no answer to {data!r}")
        kind = random.choice(kinds)
        number = session.next_in + random.choice((0,) * 40 + (1, 3, -1))
    connection.close("done")
    return sent, socket.messages


async def fuzz(folder, seed, is_done):
    """Returns how many messages went in and how many came out. Any fault is an AssertionError."""
    random, sent, answers = Random(seed), 0, 0
    by_version = {version: samples(version) for version in VERSIONS.values()}
    settings = Settings(data_dir=Path(folder), fix=FixSettings(port=0), clock="manual")
    escaped = []  # from callbacks, which the loop would only print
    asyncio.get_running_loop().set_exception_handler(lambda _, fault: escaped.append(fault))
    with capture_logs() as logs, new_socket(type=SOCK_DGRAM) as idle:
        async with open_core(settings) as (task, fix, _):
            while not is_done(sent):
                dialect, validates = random.choice(("full", "plain", "auto")), random.random() < 0.5
                fix.add_session(SessionSettings(SENDER, dialect, validate=validates))
                version = random.choice([*by_version])
                went_in, came_out = await converse(random, fix, version, by_version[version], idle)
                sent, answers = sent + went_in, answers + came_out
                await task.advance(100)
                if random.random() < 0.2:
                    await task.call(c.Reset())
                errors = [line for line in logs if line["log_level"] == "error"]
                assert not errors, errors[0]
                assert not escaped, escaped[0]
                logs.clear()
    return sent, answers


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=int, default=60)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    deadline = time.monotonic() + options.seconds

    def is_done(_):
        faulthandler.dump_traceback_later(30, exit=True)  # a hang
        return time.monotonic() > deadline

    with tempfile.TemporaryDirectory() as folder:
        sent, answers = asyncio.run(fuzz(folder, options.seed, is_done))
    print(f"{sent:,} messages in, {answers:,} out; no crash, hang, malformed or missing answer")


if __name__ == "__main__":
    main()
