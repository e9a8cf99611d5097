"""The data folders, which stand beside `gateway` in a checkout and in a wheel alike."""

from pathlib import Path
from typing import Literal

_HOME = Path(__file__).resolve().parents[2]


def data_path(folder: Literal["config", "fix_specs"], *parts: str) -> Path:
    return _HOME.joinpath(folder, *parts)
