"""What can be wrong with a client's message. Each fault names its tag and its cause."""

from typing import Final

from rule515.engine.model import codes
from rule515.engine.model.reasons import Code, Reason
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.dictionary import FIELDS, named

# SessionRejectReason (373). FIX 4.2 has none for a repeated tag or a wrong count.
INVALID_TAG: Final = "0"
TAG_MISSING: Final = "1"
NO_VALUE: Final = "4"
WRONG_VALUE: Final = "5"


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
    allowed = ", ".join(FIELDS[tag].values)
    return BadField(tag, code(f"{named(tag)}: {quoted(value)} is not one of {allowed}"))
