"""Check a value against its annotation, and say what the annotation allows."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any, get_type_hints

import msgspec
from msgspec import inspect

from rule515.gateway.common.errors import quoted

_SECRET_KEYS = frozenset({"password", "token", "url"})
_YES = frozenset({"true", "1", "yes", "y", "on"})
_NO = frozenset({"false", "0", "no", "n", "off"})


class BadSetting(ValueError):
    """Its text is `key: cause`. The caller adds where the key came from."""

    def __init__(self, key: str, cause: str) -> None:
        super().__init__(f"{key}: {cause}")
        self.key = key
        self.cause = cause


@cache
def annotations(model: type) -> dict[str, Any]:
    return get_type_hints(model, include_extras=True)


def checked(key: str, annotation: Any, value: object, *, as_text: bool = False) -> Any:
    """With `as_text` the value is from a flag, a variable or a spreadsheet, so it has no type."""
    shape = inspect.type_info(annotation)
    try:
        if as_text or (isinstance(value, str) and _is_choice(shape)):
            return msgspec.convert(
                _from_text(shape, str(value)), annotation, strict=False, dec_hook=_path
            )
        return msgspec.convert(value, annotation, dec_hook=_path)
    except (msgspec.ValidationError, UnicodeError):
        secret = key.rpartition(".")[2] in _SECRET_KEYS
        raise not_allowed(key, "this value" if secret else shown(value), _allowed(shape)) from None


def not_allowed(key: str, value: str, allowed: str) -> BadSetting:
    return BadSetting(key, f"{value} is not allowed; use {allowed}")


def shown(value: object) -> str:
    if isinstance(value, dict):
        return "a table"
    return str(value).lower() if isinstance(value, bool) else quoted(value)


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    names = {name.lower(): name for name in known}
    found = get_close_matches(word[:100].lower(), names, n=1, cutoff=cutoff)
    return names[found[0]] if found else None


def unknown(key: str, known: Iterable[str], what: str = "key") -> BadSetting:
    names = list(known)
    guess = nearest(key, names)
    advice = f"did you mean {guess}?" if guess else f"use one of {', '.join(names)}"
    return BadSetting(key[:100], f"unknown {what}; {advice}")


def _path(_type: type, value: object) -> Path:
    if not isinstance(value, str) or not value or "\0" in value:
        raise ValueError(value)
    try:
        return Path(value).expanduser()
    except RuntimeError:  # ~name, where there is no such user
        return Path(value)


def _is_choice(shape: inspect.Type) -> bool:
    """One word of a few, or a list of such words, for which a single one may stand."""
    item = shape.item_type if isinstance(shape, inspect.VarTupleType) else shape
    return isinstance(item, inspect.LiteralType)


def _from_text(shape: inspect.Type, text: str) -> object:
    word = text.strip().lower()
    match shape:
        case inspect.BoolType() if word in _YES | _NO:
            return word in _YES
        case inspect.LiteralType(values=values):
            return next((value for value in values if str(value).lower() == word), word)
        case inspect.IntType():
            return word
        case inspect.VarTupleType(item_type=item):
            words = text.replace(",", " ").replace(";", " ").split()
            return [_from_text(item, each) for each in words]
    return text


def _allowed(shape: inspect.Type) -> str:
    match shape:
        case inspect.Metadata(extra_json_schema={"description": description}):
            return str(description)
        case inspect.UnionType(types=(first, *_)):
            return _allowed(first)
        case inspect.LiteralType(values=values):
            return " or ".join(map(shown, values))
        case inspect.BoolType():
            return "true or false"
        case inspect.IntType(ge=least, le=most) if least is not None and most is not None:
            return f"a whole number from {least} to {most}"
        case inspect.IntType():
            return "a whole number"
        case inspect.VarTupleType(item_type=inspect.LiteralType() as item):
            return f"one or more of {_allowed(item)}"
        case inspect.VarTupleType(item_type=item):
            return f"a list, each item being {_allowed(item)}"
        case inspect.CustomType():
            return "a path"
    return "text in quotes"
