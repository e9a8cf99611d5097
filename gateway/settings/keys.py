"""The names that settings go by."""

from dataclasses import is_dataclass
from typing import Any

from rule515.gateway.settings.model import Settings
from rule515.gateway.settings.values import annotations, checked, unknown

SECTIONS: dict[str, type] = {
    name: model
    for name, model in annotations(Settings).items()
    if isinstance(model, type) and is_dataclass(model)
}

# Each key that holds one value, such as "clock" or "fix.port", with its annotation.
KEYS = {name: hint for name, hint in annotations(Settings).items() if name not in SECTIONS} | {
    f"{section}.{name}": hint
    for section, model in SECTIONS.items()
    for name, hint in annotations(model).items()
}
del KEYS["classes"], KEYS["all_classes"], KEYS["risk"], KEYS["chains"], KEYS["fix.sessions"]
NAMED_TABLES = ("classes", "all_classes", "sessions", "risk", "chains")

# A flag's name serves as a variable and as a key of the file, too.
SHORT_NAMES = {key.replace(".", "_"): key for key in KEYS if "." in key} | {
    "mqtt_port": "feed.port",
    "mqtt_url": "feed.url",
    "no_feed": "feed.enabled",
    "token": "http.token",
}


def setting(name: str, value: object, *, as_text: bool = False) -> tuple[str, Any]:
    """The full key and the checked value. Raises BadSetting."""
    key = SHORT_NAMES.get(name, name)
    if key not in KEYS:
        section = name.rpartition(".")[0]
        siblings = [key for key in KEYS if key.rpartition(".")[0] == section]
        # The right key under the wrong heading is the usual slip in TOML.
        misplaced = [key for key in KEYS if key.rpartition(".")[2] == name.rpartition(".")[2]]
        tables = () if section else (*SECTIONS, *NAMED_TABLES, *SHORT_NAMES)
        raise unknown(name, misplaced or [*siblings, *tables])
    result = checked(key, KEYS[key], value, as_text=as_text)
    return key, (not result) if name == "no_feed" else result
