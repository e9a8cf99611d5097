"""The client's own view of an order, against the truth."""

import select
import sys
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import Final

from rule515.control import ControlError
from rule515.engine.model.vocabulary import Status
from rule515.gateway.tools.scenarios.ledger import Execution
from rule515.gateway.tools.scenarios.wire.seat import UserSeat
from rule515.gateway.tools.story import Json

_TOLERANCE: Final = Fraction("0.0005")
_TRIES: Final = 3  # an application may lag a little behind its FIX engine
_TYPED: Final = ("status", "filled", "leaves", "average_price")


def check_view(seat: UserSeat, name: str, cl_ord_id: str, truth: Execution) -> str:
    """Empty if they agree."""
    words = f"Give your own view of {cl_ord_id}: status, filled, leaves and average price."
    wrong: list[str] = []
    for _ in range(_TRIES):
        asked = seat.instruct(
            {"action": "view", "order": name, "cl_ord_id": cl_ord_id, "text": words}
        )
        view = seat.wait_for(partial(_answer, seat, asked["id"]), f"its view of {cl_ord_id}")
        if not (wrong := list(_differences(view, truth))):
            return ""
        seat.catch_up()
    return f"its view of {cl_ord_id} is wrong: {'; '.join(wrong)}"


def _answer(seat: UserSeat, instruction_id: int) -> Json | None:
    """From the control API, or typed as `filled 10 0 1.10`."""
    if sys.stdin and sys.stdin.isatty() and select.select([sys.stdin], [], [], 0)[0]:
        typed = dict(
            zip(_TYPED, sys.stdin.readline().lower().replace("-", "_").split(), strict=False)
        )
        try:
            seat.control.request(
                "POST", "/api/certification/answer", typed | {"id": instruction_id}
            )
        except ControlError as error:
            print(f"{error}. Type it as: partially_filled 4 6 1.10")
    answer: Json | None = seat.control.request("GET", "/api/certification/answer?wait_ms=100")[
        "answer"
    ]
    return answer


def _differences(view: Json, truth: Execution) -> Iterator[str]:
    if view["status"] is None:
        yield "it does not know the order"
        return
    if _working(view["status"]) != _working(truth.status):
        yield f"status is {view['status']}, and should be {_working(truth.status)}"
    for field in ("filled", "leaves"):
        if view[field] != getattr(truth, field):
            yield f"{field} is {view[field]}, and should be {getattr(truth, field)}"
    theirs, ours = Fraction(view["average_price"]), truth.average / 100
    if truth.filled and abs(theirs - ours) > _TOLERANCE:
        yield f"average price is {float(theirs):.4f}, and should be {float(ours):.4f}"


def _working(status: str) -> str:
    """A replaced order with no fills may be called either."""
    return Status.NEW if status == Status.REPLACED else status
