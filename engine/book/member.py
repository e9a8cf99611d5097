"""What the exchange holds for one MPID."""

from typing import Any


def cl_ord_id_table() -> dict[str, int]:
    """An empty one that grows quickly.

    CPython keeps the hashes in a dict only once it has had a key that is not text. Without them,
    doubling the table visits every ClOrdID in memory, and holds up all clients meanwhile.
    """
    table: dict[Any, int] = {None: 0}
    del table[None]
    return table


class Member:
    __slots__ = (
        "finished_cl_ord_ids", "open_cl_ord_ids", "open_contracts", "open_orders", "order_ids",
        "quoted_series", "sessions",
    )  # fmt: skip

    def __init__(self) -> None:
        self.order_ids: set[int] = set()  # of its open orders and sides of quotes
        self.quoted_series: set[int] = set()  # by number
        self.sessions: dict[str, int] = {}  # how many of `order_ids` each one sent
        self.open_orders = 0  # quotes count in neither of these two
        self.open_contracts = 0
        # Kept apart, so that a new day can forget the finished ones without a search.
        self.open_cl_ord_ids = cl_ord_id_table()
        self.finished_cl_ord_ids = cl_ord_id_table()
