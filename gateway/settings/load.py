"""Flags win over RULE515_* variables, those over the file, and the file over its presets."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from rule515.gateway.common.errors import UsageError
from rule515.gateway.common.resources import data_path
from rule515.gateway.settings.file import read_settings, read_values
from rule515.gateway.settings.keys import KEYS, SECTIONS, SHORT_NAMES, setting
from rule515.gateway.settings.model import Settings
from rule515.gateway.settings.values import BadSetting, nearest

CONFIG_VARIABLE = "RULE515_CONFIG"
VARIABLES = {f"RULE515_{name.upper().replace('.', '_')}": name for name in (*KEYS, *SHORT_NAMES)}


def load_settings(
    config: Path | None, variables: Mapping[str, str], flags: Mapping[str, str]
) -> Settings:
    """`flags` are by name, as in {"fix_port": "0"}. Raises UsageError."""
    path = config or variables.get(CONFIG_VARIABLE)
    own_file = [Path(path)] if path else []
    presets = list(read_values(own_file[0]).get("preset", ())) if own_file else []
    overrides = {}
    for source, name, text in _overrides(variables, flags):
        try:
            key, overrides[key] = setting(name, text, as_text=True)
        except BadSetting as error:
            raise UsageError(f"{source}: {error.cause}") from None
        presets += overrides.pop("preset", ())  # presets add up, wherever they are named
    presets = list(dict.fromkeys(presets))
    file = read_settings([*map(preset_path, presets), *own_file])
    values = file.values | overrides | {"preset": tuple(presets), "fix.sessions": file.sessions}
    settings = replace(
        _assembled(values),
        classes=file.classes,
        all_classes=file.all_classes,
        risk=file.risk,
        chains=file.chains,
    )
    try:
        _check_together(settings)
    except BadSetting as error:
        raise UsageError(f"{path}: {error}" if error.key in file.values else str(error)) from None
    return settings


def preset_path(name: str) -> Path:
    return data_path("config", f"{name}.toml")


def misspelt_variables(variables: Mapping[str, str]) -> dict[str, str]:
    """RULE515_* variables that set nothing but are close to one that does, with that one."""
    known = [*VARIABLES, CONFIG_VARIABLE]
    return {
        name: guess
        for name in variables
        if name.startswith("RULE515_") and name not in known
        if (guess := nearest(name, known, cutoff=0.88))
    }


def _overrides(
    variables: Mapping[str, str], flags: Mapping[str, str]
) -> Iterator[tuple[str, str, str]]:
    for variable, name in VARIABLES.items():
        if variables.get(variable):  # empty means unset, as compose files pass it
            yield variable, name, variables[variable]
    for name, text in flags.items():
        yield f"--{name.replace('_', '-')}", name, text


def _assembled(values: Mapping[str, Any]) -> Settings:
    tables: dict[str, dict[str, Any]] = {"": {}, **{section: {} for section in SECTIONS}}
    for key, value in values.items():
        section, _, name = key.rpartition(".")
        tables[section][name] = value
    return Settings(**tables[""], **{name: SECTIONS[name](**tables[name]) for name in SECTIONS})


def _check_together(settings: Settings) -> None:
    for section, tls in (("fix", settings.fix), ("feed", settings.feed)):
        if tls.tls_key and not tls.tls_cert:
            raise BadSetting(f"{section}.tls_key", f"needs {section}.tls_cert as well")
        for name in ("tls_cert", "tls_key", "tls_ca"):
            path = getattr(tls, name, None)
            if path and not path.is_file():
                raise BadSetting(f"{section}.{name}", f"there is no file {path}")
    if settings.feed.url and not _names_a_broker(settings.feed.url):
        raise BadSetting("feed.url", "needs a host and a port up to 65535, as in mqtt://host:1883")


def _names_a_broker(url: str) -> bool:
    try:
        parts = urlsplit(url)
        return bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False
