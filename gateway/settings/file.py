"""The TOML settings file. It holds only what differs from the defaults."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date, time
from pathlib import Path
from typing import Any

from rule515.engine.model.settings import BUILT_IN_CLASSES, ClassSettings
from rule515.gateway.common.errors import UsageError
from rule515.gateway.common.textfile import read_text
from rule515.gateway.settings.keys import NAMED_TABLES, SECTIONS, setting
from rule515.gateway.settings.members import chain, changed_class, changed_risk, changed_session
from rule515.gateway.settings.model import (
    BUILT_IN_SESSIONS,
    ChainSettings,
    RiskSettings,
    SessionSettings,
    Settings,
)
from rule515.gateway.settings.values import BadSetting

Table = dict[str, Any]
_ANY_CLASS = Settings().all_classes


@dataclass(frozen=True)
class SettingsFile:
    values: Table = field(default_factory=dict)  # by full key, such as "fix.port"
    classes: tuple[ClassSettings, ...] = BUILT_IN_CLASSES
    all_classes: ClassSettings = _ANY_CLASS
    sessions: tuple[SessionSettings, ...] = BUILT_IN_SESSIONS
    risk: tuple[RiskSettings, ...] = ()
    chains: tuple[ChainSettings, ...] = ()


def read_values(path: Path) -> Table:
    """The keys that hold one value. Raises UsageError, naming the file, key and what it allows."""
    return _values(path, _parsed(path))


def read_settings(paths: Iterable[Path]) -> SettingsFile:
    """Each file is laid over those before it. Raises UsageError, as `read_values` does."""
    result, tables = SettingsFile(), dict[str, Table]()
    for path in paths:
        document = _parsed(path)
        with _in_file(path):
            for name in NAMED_TABLES:
                own = _table(name, document.get(name, {}), _heading(name))
                tables[name] = _overlaid(tables.get(name, {}), own)
            named: Table = {symbol: {} for symbol in tables["chains"]} | tables["classes"]
            classes, all_classes = _classes(tables["all_classes"], named)
            result = SettingsFile(
                values=result.values | _values(path, document),
                classes=classes,
                all_classes=all_classes,
                sessions=_sessions(tables["sessions"]),
                risk=_risk(tables["risk"]),
                chains=_chains(tables["chains"]),
            )
    return result


def _values(path: Path, document: Table) -> Table:
    values: Table = {}
    with _in_file(path):
        for name, given in _flattened(document):
            key, value = setting(name.replace("-", "_"), _times_as_text(given))
            if key in values:
                raise BadSetting(name, f"sets {key} a second time")
            values[key] = path.parent / value if isinstance(value, Path) else value
    return values


@contextmanager
def _in_file(path: Path) -> Iterator[None]:
    try:
        yield
    except BadSetting as error:
        raise UsageError(f"{path}: {error}") from None


def _times_as_text(value: object) -> object:
    """TOML has dates and times of its own. They may be written with or without quotes."""
    if isinstance(value, list):
        return [each.isoformat() if isinstance(each, date) else each for each in value]
    if isinstance(value, time):
        return value.isoformat().removesuffix(":00")
    return value.isoformat() if isinstance(value, date) else value


def _overlaid(under: Table, over: Table) -> Table:
    merged = under | over
    for key in under.keys() & over.keys():
        if isinstance(under[key], dict) and isinstance(over[key], dict):
            merged[key] = under[key] | over[key]
    return merged


def _heading(name: str) -> str:
    return name if name == "all_classes" else f"{name}.NAME"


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
        elif name not in NAMED_TABLES:
            yield name, value


def _table(name: str, value: object, heading: str = "") -> Table:
    if not isinstance(value, dict):
        raise BadSetting(name, f"must be a table, under the heading [{heading or name}]")
    return value


def _named_tables(name: str, tables: Table) -> Iterator[tuple[str, Table]]:
    for key, table in tables.items():
        yield key, _table(f"{name}.{key}", table, _heading(name))


@contextmanager
def _under(heading: str) -> Iterator[None]:
    try:
        yield
    except BadSetting as error:
        raise BadSetting(f"{heading}.{error.key}", error.cause) from None


def _classes(shared: Table, by_symbol: Table) -> tuple[tuple[ClassSettings, ...], ClassSettings]:
    """The named classes, and the settings of any other."""
    with _under("all_classes"):
        classes = {base.symbol: changed_class(base, shared) for base in BUILT_IN_CLASSES}
    for symbol, changes in _named_tables("classes", by_symbol):
        with _under(f"classes.{symbol}"):
            base = classes.get(symbol) or changed_class(ClassSettings(symbol), shared)
            classes[symbol] = changed_class(base, changes)
    return tuple(classes.values()), changed_class(_ANY_CLASS, shared)


def _sessions(by_name: Table) -> tuple[SessionSettings, ...]:
    sessions = {session.name: session for session in BUILT_IN_SESSIONS}
    for name, changes in _named_tables("sessions", by_name):
        with _under(f"sessions.{name}"):
            if changes.get("name", name) != name:
                raise BadSetting("name", "differs from the heading, which names the session")
            sessions[name] = changed_session(sessions.get(name, SessionSettings(name)), changes)
    return tuple(sessions.values())


def _chains(by_symbol: Table) -> tuple[ChainSettings, ...]:
    chains = []
    for symbol, table in _named_tables("chains", by_symbol):
        with _under(f"chains.{symbol}"):
            chains.append(chain(symbol, table))
    return tuple(chains)


def _risk(by_mpid: Table) -> tuple[RiskSettings, ...]:
    limits = []
    for mpid, changes in _named_tables("risk", by_mpid):
        with _under(f"risk.{mpid}"):
            limits.append(changed_risk(RiskSettings(mpid), changes))
    return tuple(limits)
