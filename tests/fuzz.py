"""Fuzz the framing, the decoding and all behind them: `python -m tests.fuzz --seconds 600`.

Real messages are mutated, as bytes and as fields, and fed in pieces to a real sandbox.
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
from rule515.gateway.fix.session.framing import Framer
from rule515.gateway.settings import FixSettings, Settings
from rule515.gateway.tools.scenarios.library import shipped
from rule515.gateway.tools.scenarios.script import Send

ADMIN = [
    ("0", []),
    ("1", [(112, "t")]),
    ("2", [(7, "1"), (16, "0")]),
    ("3", [(45, "1")]),
    ("4", [(123, "Y"), (36, "9")]),
    ("5", []),
    ("A", [(98, "0"), (108, "30"), (141, "Y")]),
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


def samples():
    actions = (step.action for entry in shipped() for step in entry.load().steps)
    commands = (a.command for a in actions if isinstance(a, Send) and isinstance(a.command, SENT))
    by_type = {msg_type: [fields] for msg_type, fields in ADMIN}
    for command in (*commands, c.CancelQuotes("", "MM", "q", symbol="XYZ")):
        msg_type, fields = request(command)
        by_type.setdefault(msg_type, []).append(fields + [(41, "O1")] * (msg_type in "FG"))
    return by_type


def mutated(random, msg_type, fields, number):
    pairs = [(49, "BROKER1"), (56, "MIAX"), (34, str(number)), (52, wire.now()), *fields]
    for _ in range(random.choice((0, 1, 1, 2, 4))):
        place = random.randrange(4 if len(pairs) > 4 and random.random() < 0.95 else 0, len(pairs))
        tag, roll = pairs[place][0], random.random()
        if roll < 0.5:
            pairs[place] = tag, random.choice(ODD)
        elif roll < 0.7:
            pairs.insert(place + 1, (random.choice(TAGS), random.choice(ODD)))
        elif roll < 0.85:
            pairs.insert(place, random.choice(pairs))
        elif len(pairs) > 1:
            del pairs[place]
    text = "".join(f"{tag}={value}\x01" for tag, value in pairs)
    data = bytearray(wire.frame(msg_type, text).encode("latin-1"))
    if random.random() < 0.03:
        at = random.randrange(len(data))
        data[at : at + random.randrange(9)] = random.randbytes(random.randrange(9))
    return bytes(data)


async def fuzz(folder, seed, is_done):
    """Returns how many messages went in and how many came out. Any fault is an AssertionError."""
    random, by_type, sent, answers = Random(seed), samples(), 0, 0
    kinds = [*by_type, *(kind for kind in by_type if kind not in "012345A")] + ["D"] * 4
    settings = Settings(data_dir=Path(folder), fix=FixSettings(port=0), clock="manual")
    escaped = []  # from callbacks, which the loop would only print
    asyncio.get_running_loop().set_exception_handler(lambda _, fault: escaped.append(fault))
    with capture_logs() as logs, new_socket(type=SOCK_DGRAM) as idle:
        async with open_core(settings) as (task, fix, _):
            while not is_done(sent):
                connection, socket = fix.listener.new_connection(), Socket(idle)
                connection.connection_made(socket)
                connection.data_received(mutated(random, *ADMIN[-1], 1))
                for _ in range(100):
                    if socket.closed:
                        break
                    kind, number = random.choice(kinds), fix.sessions["BROKER1"].next_in
                    number += random.choice((0,) * 40 + (1, 3, -1))
                    data = mutated(random, kind, random.choice(by_type[kind]), number)
                    cut = random.randrange(len(data) + 1)
                    connection.data_received(data[:cut])
                    connection.data_received(data[cut:])
                    sent += 1
                    await asyncio.sleep(0)
                connection.close("done")
                answers += socket.messages
                await task.advance(100)
                if random.random() < 0.2:
                    await task.call(c.Reset())
                assert not [line for line in logs if line["log_level"] == "error"], logs[-3:]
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
    print(f"{sent:,} messages in, {answers:,} out; no crash, hang or malformed answer")


if __name__ == "__main__":
    main()
