"""The TOML settings file. It holds only what differs from the defaults."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rule515.engine.model.settings import BUILT_IN_CLASSES, ClassSettings
from rule515.gateway.common.errors import UsageError
from rule515.gateway.common.textfile import read_text
from rule515.gateway.settings.keys import SECTIONS, setting
from rule515.gateway.settings.members import changed_class, changed_session
from rule515.gateway.settings.model import BUILT_IN_SESSIONS, SessionSettings
from rule515.gateway.settings.values import BadSetting

Table = dict[str, Any]


@dataclass(frozen=True)
class SettingsFile:
    values: Table = field(default_factory=dict)  # by full key, such as "fix.port"
    classes: tuple[ClassSettings, ...] = BUILT_IN_CLASSES
    sessions: tuple[SessionSettings, ...] = BUILT_IN_SESSIONS


def read_settings(path: Path) -> SettingsFile:
    """Raises UsageError, naming the file, the key and what it allows."""
    document = _parsed(path)
    try:
        classes = _classes(document.pop("all_classes", {}), document.pop("classes", {}))
        sessions = _sessions(document.pop("sessions", {}))
        values: Table = {}
        for name, given in _flattened(document):
            key, value = setting(name.replace("-", "_"), given)
            if key in values:
                raise BadSetting(name, f"sets {key} a second time")
            values[key] = path.parent / value if isinstance(value, Path) else value
    except BadSetting as error:
        raise UsageError(f"{path}: {error}") from None
    return SettingsFile(values, classes, sessions)


def _parsed(path: Path) -> Table:
    text = read_text(path)
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise UsageError(f"{path}: is nested too deeply to be a settings file") from None
    except ValueError as error:
        raise UsageError(f"{path}: is not TOML: {error}{_lookalike(text, str(error))}") from None


def _lookalike(text: str, error: str) -> str:
    """Name the curly quote or odd space that a word processor left where parsing stopped."""
    place = re.search(r"line (\d+), column (\d+)", error)
    found = text.split("\n")[int(place[1]) - 1][int(place[2]) - 1 :][:1] if place else ""
    if found.isascii():
        return ""
    return f"; that is a {unicodedata.name(found, 'non-ASCII character').lower()}, so retype it"


def _flattened(document: Table) -> Iterator[tuple[str, object]]:
    for name, value in document.items():
        if name in SECTIONS:
            yield from ((f"{name}.{key}", item) for key, item in _table(name, value).items())
        else:
            yield name, value


def _table(name: str, value: object, heading: str = "") -> Table:
    if not isinstance(value, dict):
        raise BadSetting(name, f"must be a table, under the heading [{heading or name}]")
    return value


def _named_tables(name: str, value: object) -> Iterator[tuple[str, Table]]:
    heading = f"{name}.NAME"
    for key, table in _table(name, value, heading).items():
        yield key, _table(f"{name}.{key}", table, heading)


@contextmanager
def _under(heading: str) -> Iterator[None]:
    try:
        yield
    except BadSetting as error:
        raise BadSetting(f"{heading}.{error.key}", error.cause) from None


def _classes(for_all: object, by_symbol: object) -> tuple[ClassSettings, ...]:
    shared = _table("all_classes", for_all)
    with _under("all_classes"):
        classes = {base.symbol: changed_class(base, shared) for base in BUILT_IN_CLASSES}
    for symbol, changes in _named_tables("classes", by_symbol):
        with _under(f"classes.{symbol}"):
            base = classes.get(symbol) or changed_class(ClassSettings(symbol), shared)
            classes[symbol] = changed_class(base, changes)
    return tuple(classes.values())


def _sessions(by_name: object) -> tuple[SessionSettings, ...]:
    sessions = {session.name: session for session in BUILT_IN_SESSIONS}
    for name, changes in _named_tables("sessions", by_name):
        with _under(f"sessions.{name}"):
            if changes.get("name", name) != name:
                raise BadSetting("name", "differs from the heading, which names the session")
            sessions[name] = changed_session(sessions.get(name, SessionSettings(name)), changes)
    return tuple(sessions.values())
