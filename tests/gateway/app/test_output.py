"""The exchange outlives whatever reads its output, and a full disk at the start is one line."""

import os
import resource
import subprocess
import sys

import pytest

from rule515.endpoints import Endpoints
from rule515.gateway.app.output import Output
from rule515.gateway.fix.client import FixClient
from tests.support import ROOT, ask, eventually, order, pick, refused_start

NO_BYTECODE = {"PYTHONDONTWRITEBYTECODE": "1"}


@pytest.mark.parametrize("sink", ["closed pipe", "full pipe", "full disk"])
def test_a_log_that_cannot_be_written_is_dropped(tmp_path, sink):
    if sink == "full disk" and not os.path.exists("/dev/full"):
        pytest.skip("needs /dev/full")
    reader, writer = os.pipe()
    with open(reader, "rb") as unread, open(writer, "wb", buffering=0) as pipe:
        if sink == "closed pipe":
            unread.close()
        elif sink == "full pipe":
            os.set_blocking(writer, False)
            while pipe.write(bytes(4096)):
                pass
            os.set_blocking(writer, True)
        else:
            with open("/dev/full", "wb") as full:
                os.dup2(full.fileno(), writer)
        command = [sys.executable, "-m", "rule515", "serve", "--stop-on-eof", "--no-feed"]
        command += [f"--data-dir={tmp_path}", "--fix-port=0", "--http-port=0"]
        streams = {"stdin": subprocess.PIPE, "stdout": pipe, "stderr": pipe}
        with subprocess.Popen(command, cwd=ROOT, **streams) as process:
            endpoints = eventually(lambda: Endpoints.read(tmp_path))
            with FixClient(endpoints.host, endpoints.fix_port, "BROKER1") as client:
                client.logon()
                answers = ask(client, "D", order(t55="NONE")) + ask(client, "D", order())
    assert (pick(answers, 150), process.returncode) == ([("8",), ("0",)], 0)


def test_dropped_lines_are_counted_until_one_is_written():
    reader, writer = os.pipe()
    os.set_blocking(reader, False)
    with open(reader, "rb", buffering=0) as unread, open(writer, "w") as pipe:
        output = Output(pipe)
        while output.dropped < 3:
            output.write("x" * 1000 + "\n")
        unread.read()
        output.write("after\n")
        assert (unread.read(), output.dropped) == (b"after\n", 0)


@pytest.mark.parametrize("room_bytes", [0, 30, 150])
def test_a_start_on_a_full_disk_is_one_line(tmp_path, room_bytes):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (room_bytes, room_bytes))

    line = refused_start("--data-dir", tmp_path, preexec_fn=limit, env=os.environ | NO_BYTECODE)
    assert str(tmp_path) in line
