"""Requests that a client may make unasked, because they change no order."""

from typing import Final

from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.fix.wire import ADMIN_TYPES
from rule515.gateway.tools.scenarios.wire.from_fix import is_status

_QUERIES: Final = {
    "H": "the status of an order",
    "AF": "the status of its orders",
    "a": "the status of a quote",
    "V": "market data",
    "c": "a security definition",
    "x": "a security list",
    "e": "the status of a security",
    "g": "the status of the trading session",
}
_REJECTS: Final = ("j", "Q")  # of our own messages: they become findings


def is_request(fix: Fix) -> bool:
    return fix.msg_type not in ADMIN_TYPES and fix.msg_type not in _REJECTS and fix.get(43) != "Y"


class Harmless:
    """The harmless requests of one scenario. Their answers are no part of its outcome."""

    def __init__(self) -> None:
        self.notes: list[str] = []
        self._own_ids: set[str] = set()
        self._numbers: set[str] = set()
        self._cancel_ids: set[str] = set()
        self._status_ids: list[str] = []

    def asked_for(self, fix: Fix) -> None:
        """Hear of a request that the scenario did ask for."""
        self._own_ids.update(value for tag, value in fix.pairs if tag == 11)
        if fix.msg_type == "H":
            self._status_ids.append(fix.get(11, ""))

    def allows(self, fix: Fix, awaited_type: str, awaited_id: str) -> bool:
        """`awaited_type` and `awaited_id` are tags 35 and 11 of what the client is asked for."""
        if fix.msg_type == awaited_type and (awaited_type != "H" or fix.get(11) == awaited_id):
            return False
        if fix.msg_type in _QUERIES:
            note = f"It asked for {_QUERIES[fix.msg_type]} (35={fix.msg_type})."
        elif fix.get(97) == "Y" and fix.msg_type in ("D", "AB"):
            if fix.get(11) not in self._own_ids:
                return False
            note = f"It sent {fix[11]} again, marked as a possible resend (97=Y)."
        elif fix.msg_type == "F" and 41 in fix and fix[41] not in self._own_ids:
            note = f"It tried to cancel {fix[41]}, which is no order of this case."
            self._cancel_ids.add(fix.get(11, ""))
        else:
            return False
        self._numbers.add(fix.get(34, ""))
        if note not in self.notes:
            self.notes.append(note)
        return True

    def is_answer(self, fix: Fix) -> bool:
        if is_status(fix):
            if fix.get(11) not in self._status_ids:
                return True
            self._status_ids.remove(fix[11])
        if fix.msg_type == "9":
            return fix.get(11) in self._cancel_ids
        return fix.msg_type in ("3", "j") and fix.get(45) in self._numbers
