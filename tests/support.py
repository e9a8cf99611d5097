"""Short ways to speak FIX and to run the command, for the tests."""

import subprocess
import sys
import time
from importlib.metadata import distributions
from itertools import count
from pathlib import Path

from rule515.gateway.fix import wire

ROOT = Path(__file__).resolve().parent.parent
SERIES = "XYZ300118C00050000"
SERIES_TAGS = {55: "XYZ", 167: "OPT", 200: "203001", 205: "18", 201: "1", 202: "50"}
PATIENCE_S = 60
IS_PREBUILT = any(distributions(name="quickfix-tls"))
_ids = count(1)


def order(side=1, size=10, price="1.00", **tags):
    """A NewOrderSingle's fields. `t59=3` sets a tag, and `t44=None` leaves it out."""
    fields = {11: f"T{next(_ids)}", 54: side, 38: size, 40: 2, 44: price, **SERIES_TAGS}
    fields |= {60: wire.now(), **{int(name[1:]): value for name, value in tags.items()}}
    return {tag: value for tag, value in fields.items() if value is not None}


def ask(client, msg_type, fields):
    client.send(msg_type, fields)
    return client.sync()


def pick(messages, *tags):
    return [tuple(message.get(tag) for tag in tags) for message in messages]


def frame(msg_type, seq, fields=(), sender="BROKER1", **header):
    """Bytes, whatever is in them."""
    tags = {49: sender, 56: "MIAX", 34: seq, 52: wire.now()}
    tags |= {int(name[1:]): value for name, value in header.items()}
    body = [*tags.items(), *dict(fields).items()]
    text = "".join(f"{tag}={value}\x01" for tag, value in body if value is not None)
    return wire.frame(msg_type, text).encode("latin-1")


def until_closed(connection):
    connection.settimeout(PATIENCE_S)
    received = b""
    try:
        while data := connection.recv(1 << 20):
            received += data
    except ConnectionResetError:
        pass
    return received


def eventually(condition):
    """For what another process does in its own time."""
    deadline = time.monotonic() + PATIENCE_S
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return result


def rule515(*arguments, **options):
    command = [sys.executable, "-m", "rule515", *map(str, arguments)]
    options = {"cwd": ROOT, "stdin": subprocess.DEVNULL, "timeout": 300} | options
    return subprocess.run(command, capture_output=True, text=True, **options)


def refused_start(*flags, **options):
    """The one line that `serve` prints when it will not start."""
    ports = ("--fix-port", 0, "--http-port", 0, "--no-feed")
    result = rule515("serve", *ports, *flags, timeout=PATIENCE_S, **options)
    assert result.returncode == 2, result.stderr
    (line,) = result.stderr.splitlines()
    return line
