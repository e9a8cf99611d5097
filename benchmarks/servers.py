"""The processes that are measured, and the broker beside them."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rule515 import Sandbox
from rule515.gateway.common.resources import data_path
from scripts.install import wheel_cache
from scripts.quickfix_wheel import PINS


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def ours(*flags: str, feed: bool = False) -> Sandbox:
    return Sandbox(*flags, clock="real", feed=feed, settings="[fix]\nmax_latency_s = 600")


@contextmanager
def running(*command: str | Path, **options: object) -> Iterator[subprocess.Popen[bytes]]:
    with subprocess.Popen(command, **options) as process:  # type: ignore[call-overload]
        try:
            yield process
        finally:
            process.kill()


def optimized_quickfix() -> Path:
    """The folder of QuickFIX as pip compiles it.

    The wrapper that `make install` builds is not optimized. It would slow the plain acceptor, which
    calls it for every tag, and so flatter each ratio.
    """
    folder = wheel_cache().parent / f"plain-acceptor-{sys.implementation.cache_tag}"
    if not (folder / "quickfix.py").exists():
        print("compiling QuickFIX for the plain acceptor (once; 5 to 10 minutes)", file=sys.stderr)
        pip = (sys.executable, "-m", "pip", "--disable-pip-version-check", "--quiet", "install")
        options = ("--no-deps", "--no-compile", "--constraint", PINS, "--target", folder)
        subprocess.run([*pip, *options, "quickfix"], check=True)
    return folder


@contextmanager
def baseline() -> Iterator[int]:
    env = os.environ | {"PYTHONPATH": str(optimized_quickfix())}
    port, options = free_port(), {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "env": env}
    with (
        tempfile.TemporaryDirectory() as folder,
        running(
            sys.executable, "-m", "benchmarks.baseline", str(port), folder, **options
        ) as process,
    ):
        assert process.stdout
        process.stdout.readline()
        wait_for(port)
        yield port


@contextmanager
def mosquitto(folder: Path, port: int = 0) -> Iterator[tuple[subprocess.Popen[bytes], int]]:
    """With the shipped config. The feed's password is in `folder`/password."""
    port, script = port or free_port(), data_path("config", "mosquitto", "start.sh")
    with running("sh", script, folder, str(port), stderr=subprocess.DEVNULL) as process:
        wait_for(port)
        yield process, port


def wait_for(port: int) -> None:
    for _ in range(3000):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.01)
    raise TimeoutError(f"nothing listens on port {port}")
