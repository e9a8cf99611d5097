"""Option classes, FIX sessions and risk limits, from a file or the control API."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from rule515.engine.model.settings import ALLOWED, ClassSettings, problems
from rule515.gateway.settings.model import ChainSettings, Name, RiskSettings, SessionSettings
from rule515.gateway.settings.values import (
    BadSetting,
    annotations,
    checked,
    not_allowed,
    shown,
    unknown,
)

_CLASS_KEYS = annotations(ClassSettings) | {
    "primary_market_maker": Name,
    "lead_market_makers": tuple[Name, ...],
}
del _CLASS_KEYS["symbol"]


def changed_class(base: ClassSettings, changes: Mapping[str, object]) -> ClassSettings:
    """Raises BadSetting for a value that the rules do not allow."""
    values = {key: _class_value(base, key, value) for key, value in changes.items()}
    settings = base._replace(**values)
    if found := problems(settings):
        key, allowed = found[0]
        raise not_allowed(key, shown(getattr(settings, key)), allowed)
    return settings


def _class_value(base: ClassSettings, key: str, value: object) -> Any:
    if key not in _CLASS_KEYS:
        raise unknown(key, _CLASS_KEYS)
    try:
        return checked(key, _CLASS_KEYS[key], value)
    except BadSetting:
        if key not in ALLOWED:
            raise
        # The rules' range says more than the type does. Zero is outside each of them.
        zero: dict[str, Any] = {key: 0}
        raise not_allowed(key, shown(value), dict(problems(base._replace(**zero)))[key]) from None


def changed_session(
    base: SessionSettings, changes: Mapping[str, object], *, as_text: bool = False
) -> SessionSettings:
    session = replace(base, **_values(SessionSettings, {"name": base.name, **changes}, as_text))
    if session.copies and not session.drop_copy:
        raise BadSetting("copies", "is only for a session with drop_copy = true")
    return session


def changed_risk(base: RiskSettings, changes: Mapping[str, object]) -> RiskSettings:
    """Raises BadSetting."""
    if "mpid" in changes:
        raise BadSetting("mpid", "is not a limit; the heading or the path names the member")
    return replace(base, **_values(RiskSettings, {"mpid": base.mpid, **changes}))


def chain(symbol: str, table: Mapping[str, object]) -> ChainSettings:
    """Numbers and dates become text, and one value stands for a list of one."""
    if "symbol" in table:
        raise BadSetting("symbol", "is not a key; the heading names the class")
    texts: dict[str, object] = {}
    for key, value in table.items():
        if key in ("expiries", "strikes"):
            texts[key] = [str(each) for each in (value if isinstance(value, list) else [value])]
        else:
            texts[key] = str(value) if isinstance(value, int | float) else value
    return ChainSettings(symbol, **_values(ChainSettings, texts))


def _values(model: type, changes: Mapping[str, object], as_text: bool = False) -> dict[str, Any]:
    keys = annotations(model)
    if strangers := [key for key in changes if key not in keys]:
        raise unknown(strangers[0], keys)
    return {key: checked(key, keys[key], value, as_text=as_text) for key, value in changes.items()}
