"""The data folders, which stand beside `gateway` in a checkout and inside it in a wheel."""

from pathlib import Path
from typing import Literal

_PACKAGE = Path(__file__).resolve().parent


def data_path(folder: Literal["config", "fix_specs"], *parts: str) -> Path:
    packaged = _PACKAGE / folder
    return (packaged if packaged.is_dir() else _PACKAGE.parent / folder).joinpath(*parts)
