"""What the journal holds, stored by position: add a field only at the end, with a default."""

from types import UnionType
from typing import Any, Final, get_args, get_type_hints

import msgspec
from msgspec import Raw, Struct

from rule515.engine.model.commands import Command
from rule515.engine.model.events import Event
from rule515.engine.model.settings import ClassSettings, Limits, RiskLimits
from rule515.gateway.journal.stored_names import STORED_TYPES


class Applied(Struct, frozen=True, gc=False):
    time_ns: int
    command: Command
    events: list[Event]


class Started(Struct, array_like=True):
    """The settings under which the following records were made."""

    classes: tuple[ClassSettings, ...]
    limits: Limits
    risk: tuple[RiskLimits, ...] = ()


class Sent(Struct, array_like=True, gc=False):
    """A session's sequence numbers after a batch, and the messages numbered in it."""

    session: str
    next_in: int
    first_out: int
    next_out: int
    frames: bytes


class SessionState(Struct, array_like=True):
    """What a restart must know of a session besides its numbers. Never its password."""

    session: str
    logged_on: bool = False
    ever_logged_on: bool = False
    cancel_on_disconnect: bool = False
    added: bool = False  # while running, so no settings file will bring it back
    has_password: bool = False
    plain: bool = False
    drop_copy: bool = False
    copies: tuple[str, ...] = ()
    version: str = "FIX.4.2"  # the BeginString in use
    version_setting: str = "any"
    validate: bool = False
    comp_id: str = ""  # ours, if the client chose it
    auto_dialect: bool = False
    changed: bool = False  # by the control API
    sender: str = ""  # the client's CompID, if it is not the session's name
    configured: str = ""  # the settings file's entry when the control API changed it
    keeps_password: bool = False  # its password is the settings file's
    cut_off: bool = False  # its line was closed with messages still waiting to be written


class Links(Struct, array_like=True, gc=False):
    """The ids that a record touches, and for each the offset of the last record that did."""

    ids: list[int]
    previous: list[int]


class Record(Struct, array_like=True, gc=False):
    """One batch. It is on disk whole or not at all."""

    time_ns: int
    applied: list[Raw]
    changes: Raw  # engine.saved.Saved, or nil
    sent: list[Sent]
    session_states: list[SessionState]
    orders: Links
    trades: Links
    started: Started | None = None
    kept: dict[str, bytes | None] = {}  # other parts' own state; None deletes


encode: Final = msgspec.msgpack.Encoder().encode
decode_record: Final = msgspec.msgpack.Decoder(Record).decode
NIL: Final = Raw(encode(None))

_LONG_BYTES: Final = 65_536
_decode_shallow: Final = msgspec.msgpack.Decoder(tuple[int, str, Any, list[str], list[Raw]]).decode
_NAMES: Final = {kind: name for name, kind in STORED_TYPES.items()}


def encode_applied(applied: Applied) -> Raw:
    """A record is stored as a bare array, so each has its type's name beside it."""
    command, events = applied.command, applied.events
    names = [_NAMES[type(event)] for event in events]
    return Raw(encode((applied.time_ns, _NAMES[type(command)], command, names, events)))


def decode_applied(raw: Raw, needle: bytes = b"", only: str = "") -> Applied:
    """With a `needle`, a long command has just the events that hold it, of the type `only`."""
    if needle and len(raw) > _LONG_BYTES:
        time_ns, name, command, names, raws = _decode_shallow(raw)
        rows = [
            row
            for row, event in enumerate(raws)
            if only in ("", names[row]) and needle in bytes(event)
        ]
        names, events = [names[r] for r in rows], [msgspec.msgpack.decode(raws[r]) for r in rows]
    else:
        time_ns, name, command, names, events = msgspec.msgpack.decode(raw)
    return Applied(time_ns, _build(name, command), list(map(_build, names, events)))


def _is_record(kind: object) -> bool:
    return hasattr(kind, "__struct_fields__")


def _choices(kind: type) -> dict[int, tuple[type, ...]]:
    """The fields, by position, that may hold one of several kinds of record."""
    return {
        position: get_args(hint)
        for position, hint in enumerate(get_type_hints(kind).values())
        if isinstance(hint, UnionType) and all(map(_is_record, get_args(hint)))
    }


_CHOICES: Final = {kind: choices for kind in _NAMES if (choices := _choices(kind))}


def _build(name: str, values: list[Any]) -> Any:
    kind = STORED_TYPES[name]
    if kind not in _CHOICES:
        return msgspec.convert(values, kind)
    # msgspec takes no union of arrays. The arms differ in their fields' types, so only one fits.
    hints = get_type_hints(kind).values()
    return kind(
        *(
            _first_fit(value, _CHOICES[kind].get(position, (hint,)))
            for position, (value, hint) in enumerate(zip(values, hints, strict=False))
        )
    )


def _first_fit(value: Any, kinds: tuple[type, ...]) -> Any:
    for kind in kinds[:-1]:
        try:
            return msgspec.convert(value, kind)
        except msgspec.ValidationError:
            continue
    return msgspec.convert(value, kinds[-1])
