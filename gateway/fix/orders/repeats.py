"""Read an order, a cancel, a replace or a quote from an earlier one that is like it.

A client's requests have a few layouts of tags, and mostly differ only in number, ids, times,
contract, sizes and prices. All their other tags, with the findings that they bring, are read once.
"""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import groupby
from operator import itemgetter
from typing import Any, Final, NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from rule515.engine.model.commands import Cancel, Command, Market, NewOrder, Quote, Replace
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders import quotes, readers
from rule515.gateway.fix.orders.faults import BadField
from rule515.gateway.fix.orders.parsing import Fields, first_fields
from rule515.gateway.fix.orders.series import (
    CACHED_SERIES,
    SERIES_TAGS,
    read_series,
    read_series_if_given,
)
from rule515.gateway.fix.versions import Version

# Past these limits a request is read the whole way, which is only slower.
_LONGEST_FRAME: Final = 1000
_MOST_LAYOUTS: Final = 16
_MOST_KINDS: Final = 256

# Nothing but this module and the session's own checks may look at the values of these tags.
_VARYING: Final = ("34", "52", "60", "11", "41", "117", "38", "44", *quotes.MARKET_TAGS)
_CONTRACT: Final = ("200", "205", "201", "202")
_FRAMING: Final = ("9", "10")
_ANY_VALUE: Final = "[^\x01]++"
_SHORT_VALUE: Final = f"[^\x01]{{1,{readers.LONGEST_ID}}}+"

Findings = list[tuple[str, str]]  # the kind and the text of each
_Repeatable = NewOrder | Cancel | Replace | Quote


def _order(like: NewOrder, series: str, cl_ord_id: str, size: str, price: str) -> NewOrder:
    limit = readers.cents(price) if price else None
    return replace(like, cl_ord_id=cl_ord_id, series=series, size=readers.whole(size), price=limit)


def _cancel(like: Cancel, series: str, cl_ord_id: str, orig_id: str) -> Cancel:
    return replace(like, cl_ord_id=cl_ord_id, orig_cl_ord_id=orig_id, series=series)


def _replace(
    like: Replace, series: str, cl_ord_id: str, orig_id: str, size: str, price: str
) -> Replace:
    return replace(
        like,
        cl_ord_id=cl_ord_id,
        orig_cl_ord_id=orig_id,
        size=readers.whole(size),
        price=readers.cents(price) if price else None,
        series=series,
    )


def _quote(like: Quote, series: str, quote_id: str, *market: str) -> Quote:
    return replace(like, quote_id=quote_id, series=series, market=_market(market))


@lru_cache(maxsize=4096)
def _market(values: tuple[str, ...]) -> Market:
    given = zip(quotes.MARKET_TAGS, values, strict=True)
    return quotes.read_market({tag: value for tag, value in given if value})


@lru_cache(maxsize=CACHED_SERIES)
def _series(read: Callable[[Fields], str], instrument: str, contract: Sequence[str]) -> str:
    return read(first_fields(instrument + "".join(contract)))


class _Reading(NamedTuple):
    command_type: type
    read_series: Callable[[Fields], str]
    build: Callable[..., _Repeatable]  # from the earlier command, the series, and these tags
    tags: tuple[str, ...]


_READINGS: Final = {
    "D": _Reading(NewOrder, read_series, _order, ("11", "38", "44")),
    "F": _Reading(Cancel, read_series_if_given, _cancel, ("11", "41")),
    "G": _Reading(Replace, read_series_if_given, _replace, ("11", "41", "38", "44")),
    "S": _Reading(Quote, read_series, _quote, ("117", *quotes.MARKET_TAGS)),
}


class Earlier(Struct, frozen=True):
    command: Command
    instrument: str  # the fields that name its series, less those of the contract
    findings: Findings
    has_own_tags: bool


class Repeat(Struct, frozen=True, gc=False):
    command: _Repeatable
    sending_time: str
    earlier: Earlier


def _role(tag: str) -> str:
    if tag in _VARYING or tag in _FRAMING:
        return tag
    return "contract" if tag in _CONTRACT else "kind"


class _Layout:
    """The frames of one type that have these tags in this order.

    Its pattern has a group for each varying value, and one for each run of other fields. The last
    group is empty, and stands for whatever the frame lacks.
    """

    def __init__(self, msg_type: str, tags: tuple[str, ...]) -> None:
        pattern, roles = "", []
        for role, run in groupby(tags, _role):
            text = "".join(f"{tag}={msg_type if tag == '35' else _ANY_VALUE}\x01" for tag in run)
            if role in _FRAMING:
                pattern += text
            else:
                pattern += f"{role}=({_SHORT_VALUE})\x01" if role in _VARYING else f"({text})"
                roles.append(role)
        _, self.read_series, self.build, term_tags = _READINGS[msg_type]
        self.match = re.compile(f"{pattern}()").fullmatch
        self.kind, self.contract = _picker(roles, "kind"), _picker(roles, "contract")
        self.header, self.terms = _picker(roles, "34", "52", "60"), _picker(roles, *term_tags)
        self.kinds: dict[object, Earlier] = {}


def _picker(roles: list[str], *wanted: str) -> Callable[[tuple[str, ...]], Any]:
    places = []
    for role in wanted:
        places += [place for place, each in enumerate(roles) if each == role] or [-1]
    return itemgetter(*places)


def _is_model(fields: Fields, command: Command) -> bool:
    """Whether others may be read from this request."""
    reading = _READINGS.get(fields["35"])
    if reading is None or type(command) is not reading.command_type:
        return False
    is_resent = "43" in fields or "97" in fields
    has_idle_price = "44" in fields and fields.get("40") == "1"
    return not (is_resent or has_idle_price or getattr(command, "refusal", None))


class Repeats:
    """One connection's."""

    def __init__(self, version: Version) -> None:
        self._version = version
        self._layouts: dict[tuple[str, tuple[str, ...]], _Layout] = {}

    def remember(self, frame: str, ordinary: Fields, command: Command, findings: Findings) -> None:
        """A request that the session took, and the command that it was read as."""
        if len(frame) > _LONGEST_FRAME or not _is_model(ordinary, command):
            return
        shape = ordinary["35"], tuple(ordinary)
        if shape not in self._layouts and len(self._layouts) < _MOST_LAYOUTS:
            self._layouts[shape] = _Layout(*shape)
        if (layout := self._layouts.get(shape)) and (match := layout.match(frame)):
            if len(layout.kinds) >= _MOST_KINDS:
                layout.kinds.clear()
            named = (tag for tag in SERIES_TAGS if tag in ordinary and tag not in _CONTRACT)
            instrument = wire.join((tag, ordinary[tag]) for tag in named)
            earlier = Earlier(command, instrument, findings, self._version.has_own_tags(ordinary))
            layout.kinds[layout.kind(match.groups())] = earlier

    def read(self, frame: str, number: int) -> Repeat | None:
        """None unless it has this MsgSeqNum and no fault. The whole way puts a fault into words."""
        for layout in self._layouts.values():
            if match := layout.match(frame):
                break
        else:
            return None
        values = match.groups()
        earlier = layout.kinds.get(layout.kind(values))
        its_number, sending_time, time = layout.header(values)
        if earlier is None or its_number != str(number) or (time and not readers.is_time(time)):
            return None
        try:
            series = _series(layout.read_series, earlier.instrument, layout.contract(values))
            command = layout.build(earlier.command, series, *layout.terms(values))
        except (BadField, ValueError):
            return None
        return Repeat(command, sending_time, earlier)
