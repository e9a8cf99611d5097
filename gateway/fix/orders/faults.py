"""What can be wrong with a client's message. Each fault names its tag and its cause."""

from typing import Final

from rule515.engine.model import codes
from rule515.engine.model.reasons import Code, Reason
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.dictionary import FIELDS, named

# SessionRejectReason (373).
INVALID_TAG: Final = "0"
TAG_MISSING: Final = "1"
NO_VALUE: Final = "4"
WRONG_VALUE: Final = "5"
REPEATED_TAG: Final = "13"  # from FIX 4.4

_STOP: Final = "there are no stop orders, so hold it yourself and send 40={} when it is triggered"
_CURES: Final = {
    ("40", "3"): _STOP.format(1),
    ("40", "4"): _STOP.format(2),
    ("40", "P"): "there are no pegged orders, so send a limit order and replace it",
    ("54", "5"): "an option is not sold short, so send 54=2 with 77=O",
    ("59", "6"): "there is no Good Till Date, so send 59=1 and cancel the order on that day",
}


class BadField(Exception):
    """Answered in the message's own terms, or by a session Reject if they cannot be told."""

    def __init__(self, tag: str, reason: Reason, session_reason: str = WRONG_VALUE) -> None:
        self.tag = tag
        self.reason = reason
        self.session_reason = session_reason


def missing(tag: str, because: str = "") -> BadField:
    cause = f"{named(tag)} is required {because}".rstrip()
    return BadField(tag, codes.MISSING_FIELD(cause), TAG_MISSING)


def invalid(tag: str, cause: object, session_reason: str = WRONG_VALUE) -> BadField:
    return BadField(tag, codes.INVALID_FIELD(f"{named(tag)}: {cause}"), session_reason)


def unsupported(tag: str, cause: str) -> BadField:
    return BadField(tag, codes.UNSUPPORTED(f"{named(tag)}: {cause}"))


def not_one_of(tag: str, value: str, code: Code = codes.UNSUPPORTED) -> BadField:
    cause = f"{named(tag)}: {quoted(value)} is not one of {', '.join(FIELDS[tag].values)}"
    cure = _CURES.get((tag, value))
    return BadField(tag, code(f"{cause}; {cure}" if cure else cause))
