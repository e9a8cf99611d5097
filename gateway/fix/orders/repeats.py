"""Read an order from an earlier one that is like it.

A client's orders mostly differ only in id, time, contract, size and price. All their other tags,
with the findings that they bring, are read once.
"""

from collections.abc import Callable
from typing import Final, NamedTuple

from rule515.engine.model.commands import NewOrder
from rule515.engine.model.records import constructor
from rule515.gateway.fix.orders import readers
from rule515.gateway.fix.orders.faults import BadField
from rule515.gateway.fix.orders.parsing import Fields
from rule515.gateway.fix.orders.series import read_series

LONGEST_FRAME: Final = 1000  # of an order that is remembered
_MOST_KINDS: Final = 256
# Nothing but the readers in `like` may look at the values of these tags.
_VARYING: Final = dict.fromkeys(
    ("9", "10", "34", "52", "11", "60", "38", "44", "200", "205", "201", "202"), ""
)
_REST: Final = NewOrder._fields.index("price") + 1
_order: Final[Callable[..., NewOrder]] = constructor(NewOrder)

Findings = list[tuple[str, str]]
Likeness = tuple[str, ...]


class Earlier(NamedTuple):
    order: NewOrder
    findings: Findings


def likeness(fields: Fields) -> Likeness:
    """Its tags, and the values that are not expected to vary."""
    return (*fields, *(fields | _VARYING).values())


def like(earlier: NewOrder, fields: Fields) -> NewOrder | None:
    """None if it has a fault, which the whole reading will put into words."""
    try:
        readers.check_time(fields)
        return _order(
            earlier.session,
            earlier.mpid,
            readers.text(fields, "11", readers.LONGEST_ID),
            read_series(fields),
            earlier.side,
            readers.number(fields, "38"),
            readers.limit_price(fields),
            *earlier[_REST:],
        )
    except BadField:
        return None


class Repeats(dict[Likeness, Earlier]):
    def remember(self, key: Likeness, earlier: Earlier) -> None:
        if len(self) >= _MOST_KINDS:
            self.clear()
        self[key] = earlier
