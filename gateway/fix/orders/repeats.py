"""Read an order from an earlier one that is like it.

A client's orders have a few layouts of tags, and mostly differ only in number, id, times, contract,
size and price. All their other tags, with the findings that they bring, are read once.
"""

import re
from operator import itemgetter
from typing import Any, Final

from msgspec import Struct
from msgspec.structs import astuple

from rule515.engine.model.commands import NewOrder
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.faults import BadField
from rule515.gateway.fix.orders.parsing import Fields
from rule515.gateway.fix.orders.series import SERIES_TAGS, series_of_values
from rule515.gateway.fix.versions import Version

# Past these limits an order is read the whole way, which is only slower.
_LONGEST_FRAME: Final = 1000
_MOST_LAYOUTS: Final = 8
_MOST_KINDS: Final = 256

# Nothing but `Repeats.read` and the session's own checks may look at the values of these tags.
_READ_EACH_TIME: Final = ("34", "52", "11", "60", "38", "44")
_VARYING: Final = frozenset({"9", "10", *_READ_EACH_TIME, "200", "205", "201", "202"})
_AFTER_PRICE: Final = NewOrder.__struct_fields__.index("price") + 1

Findings = list[tuple[str, str]]  # the kind and the text of each
_Values = tuple[Any, ...]  # of a frame's fields in order, and then None for a tag that it lacks


class Earlier(Struct, frozen=True):
    tags: tuple[str, ...]
    order: NewOrder
    instructions: tuple[Any, ...]  # the order's terms that follow its price
    findings: Findings
    has_own_tags: bool


class Repeat(Struct, frozen=True, gc=False):
    order: NewOrder
    sending_time: str
    earlier: Earlier
    values: _Values

    def fields(self) -> Fields:
        return dict(zip(self.earlier.tags, self.values, strict=False))


class _Layout:
    """The frames that have these tags in this order."""

    __slots__ = ("kind", "kinds", "match", "read_each_time", "series")

    def __init__(self, tags: tuple[str, ...]) -> None:
        places = {tag: place for place, tag in enumerate(tags)}
        self.match = re.compile("".join([f"{tag}=([^\x01]++)\x01" for tag in tags])).fullmatch
        self.kind = itemgetter(*(places[tag] for tag in tags if tag not in _VARYING))
        self.read_each_time = itemgetter(*(places.get(tag, -1) for tag in _READ_EACH_TIME))
        self.series = itemgetter(*(places.get(tag, -1) for tag in SERIES_TAGS))
        self.kinds: dict[_Values, Earlier] = {}


class Repeats:
    """One connection's."""

    def __init__(self, version: Version) -> None:
        self._version = version
        self._layouts: dict[tuple[str, ...], _Layout] = {}

    def remember(self, frame: str, ordinary: Fields, order: NewOrder, findings: Findings) -> None:
        """A request that the session took, and the order that it was read as."""
        is_resent = "43" in ordinary or "97" in ordinary
        has_idle_price = order.price is None and "44" in ordinary
        if ordinary["35"] != "D" or is_resent or has_idle_price or len(frame) > _LONGEST_FRAME:
            return
        tags = tuple(ordinary)
        if tags not in self._layouts and len(self._layouts) < _MOST_LAYOUTS:
            self._layouts[tags] = _Layout(tags)
        if layout := self._layouts.get(tags):
            if len(layout.kinds) >= _MOST_KINDS:
                layout.kinds.clear()
            instructions = astuple(order)[_AFTER_PRICE:]
            has_own_tags = self._version.has_own_tags(ordinary)
            kind = layout.kind(tuple(ordinary.values()))
            layout.kinds[kind] = Earlier(tags, order, instructions, findings, has_own_tags)

    def read(self, frame: str, number: int) -> Repeat | None:
        """None unless it has this MsgSeqNum and no fault. The whole way puts a fault into words."""
        if "\x0135=D\x01" not in frame:
            return None
        for layout in self._layouts.values():
            if match := layout.match(frame):
                break
        else:
            return None
        values: _Values = (*match.groups(), None)
        earlier = layout.kinds.get(layout.kind(values))
        its_number, sending_time, cl_ord_id, time, size, price = layout.read_each_time(values)
        if earlier is None or its_number != str(number):
            return None
        if len(cl_ord_id) > readers.LONGEST_ID or "=" in cl_ord_id or not readers.is_time(time):
            return None
        try:
            series = series_of_values(*layout.series(values))
            size, price = readers.whole(size), readers.cents(price) if price else None
        except (BadField, ValueError):
            return None
        like = earlier.order
        terms: _Values = (like.session, like.mpid, cl_ord_id, series, like.side, size, price)
        return Repeat(NewOrder(*terms + earlier.instructions), sending_time, earlier, values)
