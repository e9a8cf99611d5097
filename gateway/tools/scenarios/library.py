"""The shipped scenarios, and finding those that a user names."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Final, NamedTuple

from rule515.gateway.common.errors import UsageError, quoted
from rule515.gateway.common.resources import data_path
from rule515.gateway.common.textfile import read_text
from rule515.gateway.tools.scenarios.reading.lines import parse
from rule515.gateway.tools.scenarios.reading.words import hint
from rule515.gateway.tools.scenarios.script import CLIENT_SESSION, Scenario

SUFFIX: Final = ".scenario"
MAX_BYTES: Final = 50_000_000


class ScenarioFile(NamedTuple):
    name: str  # such as "pause/ends-on-iso", or the path as the user gave it
    path: Path

    def text(self) -> str:
        return read_text(self.path, MAX_BYTES)

    def load(self, variant: str = "", client: str = CLIENT_SESSION) -> Scenario:
        here = Path.cwd()
        path = self.path.relative_to(here) if self.path.is_relative_to(here) else self.path
        return parse(self.text(), str(path), variant, client)


def shipped() -> list[ScenarioFile]:
    root = data_path("config", "scenarios")
    return [ScenarioFile(p.relative_to(root).with_suffix("").as_posix(), p) for p in _files(root)]


def find(wanted: Iterable[str]) -> list[ScenarioFile]:
    """Each is a file, a folder of files, a shipped scenario or a group of them."""
    return list(dict.fromkeys(entry for word in wanted for entry in _find(word)))


def _files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.suffix.lower() == SUFFIX)


def _find(word: str) -> list[ScenarioFile]:
    path = Path(word)
    if os.path.isdir(word):
        found = [ScenarioFile(str(file), file) for file in _files(path)]
    else:
        found = [ScenarioFile(word, path)] if os.path.exists(word) else []
    if found:
        return found
    name = word.lower().removesuffix(SUFFIX).strip("/")
    entries = shipped()
    found = [entry for entry in entries if name in (entry.name, *entry.name.split("/"))]
    if found:
        return found
    if os.path.isdir(word):
        raise UsageError(f"{quoted(word)} holds no {SUFFIX} files")
    advice = hint(name, [entry.name for entry in entries]) or "; see `rule515 scenario list`"
    raise UsageError(f"{quoted(word)} is neither a file nor a shipped scenario{advice}")
