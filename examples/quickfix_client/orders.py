"""The client's own record of its orders. It adds up fills itself, as a real blotter does."""

from dataclasses import dataclass, field
from decimal import Decimal

Report = dict[int, str]

_ENDINGS = {"3": "done_for_day", "4": "cancelled", "8": "rejected"}
_PENDING = {"6": "pending_cancel", "E": "pending_replace"}
_TRANSACTIONS = {"1": "H", "2": "G", "3": "I"}


def exec_type(report: Report) -> str:
    """As FIX 4.4 has it: F fill, G correction, H bust, I status. FIX 4.2 also needs tag 20."""
    kind = _TRANSACTIONS.get(report.get(20, "0"), report[150])
    return "F" if kind in ("1", "2") else kind


@dataclass
class Order:
    cl_ord_id: str  # the latest that the exchange accepted
    size: int
    fills: dict[str, tuple[int, Decimal]] = field(default_factory=dict)  # by ExecID
    busted: int = 0
    is_acknowledged: bool = False
    pending: str = ""
    ending: str = ""

    def view(self) -> dict[str, object]:
        filled = sum(size for size, _ in self.fills.values())
        cost = sum(size * price for size, price in self.fills.values())
        leaves = 0 if self.ending else self.size - filled - self.busted
        working = "partially_filled" if filled else "new"
        return {
            "status": self.ending or ((self.pending or working) if leaves else "filled"),
            "filled": filled,
            "leaves": leaves,
            "average_price": str(cost / filled if filled else 0),
        }


class Blotter:
    def __init__(self) -> None:
        self.orders: dict[str, Order] = {}  # by every ClOrdID that was sent for each
        self.seen: set[str] = set()

    def on_report(self, report: Report) -> None:
        order, kind = self.orders.get(report[11]), exec_type(report)
        is_leg = report.get(442) == "2"  # the spread's own report says all that is needed
        if order is None or kind == "I" or is_leg or self.is_repeat(report):
            return
        if kind in ("G", "H"):
            self.on_amendment(order, report)
        elif kind == "F":
            self.on_fill(order, report)
        elif kind == "5":
            self.on_replaced(order, report)
        elif kind in _ENDINGS:
            self.on_ending(order, report)
        elif kind in _PENDING:
            order.pending = _PENDING[kind]
        else:
            order.is_acknowledged = True

    def is_repeat(self, report: Report) -> bool:
        is_repeat = report[17] in self.seen
        self.seen.add(report[17])
        return is_repeat

    def on_fill(self, order: Order, report: Report) -> None:
        order.fills[report[17]] = int(report[32]), Decimal(report[31])

    def on_amendment(self, order: Order, report: Report) -> None:
        size, _ = order.fills.pop(report[19])
        if exec_type(report) == "G":
            self.on_fill(order, report)
        else:
            order.busted += size

    def on_replaced(self, order: Order, report: Report) -> None:
        order.cl_ord_id, order.size, order.pending = report[11], int(report[38]), ""
        order.busted = 0  # the new size is what is filled and what is open

    def on_ending(self, order: Order, report: Report) -> None:
        # The reject of a reused ClOrdID is not about the order that first had it.
        if not (report[150] == "8" and order.is_acknowledged):
            order.ending = _ENDINGS[report[150]]

    def on_cancel_reject(self, report: Report) -> None:
        if order := self.orders.get(report[11]):
            order.pending = ""
