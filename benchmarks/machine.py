"""The machine that the figures come from."""

import os
import platform
import re
from pathlib import Path


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    processor = model[1] if model else platform.machine()
    python = platform.python_version()
    return f"{os.cpu_count()} cores of {processor}, {platform.system()}, Python {python}"
