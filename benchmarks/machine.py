"""The machine that the figures come from."""

import os
import platform
import re
from pathlib import Path

import psutil


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    processor = model[1] if model else platform.machine()
    python = platform.python_version()
    return f"{os.cpu_count()} cores of {processor}, {platform.system()}, Python {python}"


def stolen_s() -> float:
    """How long a virtual machine's cores have so far waited for its host. Only Linux tells."""
    return float(getattr(psutil.cpu_times(), "steal", 0))
