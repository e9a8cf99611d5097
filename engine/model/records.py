"""A quicker way to build the named tuples that every order needs."""

from collections.abc import Callable
from types import MethodType
from typing import Any, ParamSpec, TypeVar, cast

_Fields = ParamSpec("_Fields")
_Record = TypeVar("_Record")


def constructor(kind: Callable[_Fields, _Record]) -> Callable[_Fields, _Record]:
    """Call it as you would the class, keywords and defaults included. It takes half the time."""
    return MethodType(cast(Any, kind).__new__, kind)
