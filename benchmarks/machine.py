"""The machine's own share in the figures."""

import os
import platform
import re
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from benchmarks.servers import running

_SPIN = """
import os
os.sched_setaffinity(0, [{core}])
os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))
while os.getppid() == {parent}: pass
"""
CAN_STAY_AWAKE = hasattr(os, "SCHED_IDLE")


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    processor = model[1] if model else platform.machine()
    python = platform.python_version()
    return f"{os.cpu_count()} cores of {processor}, {platform.system()}, Python {python}"


@contextmanager
def awake() -> Iterator[None]:
    """Spin on each core at idle priority. A virtual core that halts can be slow to wake."""
    with ExitStack() as stack:
        for core in os.sched_getaffinity(0):
            spin = _SPIN.format(core=core, parent=os.getpid())
            stack.enter_context(running(sys.executable, "-c", spin))
        yield
