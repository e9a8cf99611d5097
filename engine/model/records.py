"""What commands, events and reasons are made of."""

from collections.abc import Callable
from types import MethodType
from typing import Any, ParamSpec, Self, TypeVar, cast

from msgspec import Struct, structs

_Fields = ParamSpec("_Fields")
_Tuple = TypeVar("_Tuple")


class Record(Struct, frozen=True, array_like=True, forbid_unknown_fields=True, gc=False):
    """Stored by position, as a named tuple is, but several times quicker to build and to read.

    The garbage collector does not look inside, so it must hold nothing that refers back to it.
    """

    def _replace(self, **changes: Any) -> Self:
        return structs.replace(self, **changes)


def constructor(kind: Callable[_Fields, _Tuple]) -> Callable[_Fields, _Tuple]:
    """For a named tuple that every order needs. Call it as the class, in half the time."""
    return MethodType(cast(Any, kind).__new__, kind)
