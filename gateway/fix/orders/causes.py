"""How FIX tells the engine's reasons: the text in 58, and the numbers in 102, 103 and 300."""

from typing import Final, NamedTuple

from rule515.engine.model import reasons
from rule515.engine.model.reasons import Reason
from rule515.gateway.fix.dictionary import named


class Cause(NamedTuple):
    tag: str = ""  # the tag to mend, which the engine cannot know
    order: str = "0"  # OrdRejReason (103)
    cancel: str = "2"  # CxlRejReason (102)
    quote: str = ""  # QuoteRejectReason (300)


CAUSES: Final = {
    "UNSUPPORTED": Cause(order="11"),
    "NOT_OFFERED": Cause(order="11"),
    "UNKNOWN_CLASS": Cause("55", order="1", quote="1"),
    "UNKNOWN_SERIES": Cause("55", order="1", quote="1"),
    "CLOSED": Cause(order="2", quote="2"),
    "OVER_LIMIT": Cause(order="3", quote="3"),
    "ORDER_MONITOR": Cause("44", order="3"),
    "BAD_SIZE": Cause("38"),
    "BAD_PRICE": Cause("44", quote="8"),
    "BAD_INCREMENT": Cause("44", quote="8"),
    "BAD_PROTECTION": Cause("1090"),
    "BAD_STRATEGY": Cause("555"),
    "BAD_ALLOCATIONS": Cause("80"),
    "AUTO_MATCH_LIMIT": Cause("9044"),
    "QUOTE_CROSSED": Cause(quote="7"),
    "NO_SUCH_EVENT": Cause("9385", order="4"),
    "TOO_LATE": Cause(order="4", cancel="0"),
    "UNKNOWN_ORDER": Cause(order="5", cancel="1"),
    "NOTHING_TO_CANCEL": Cause(cancel="1"),
    "STALE_ID": Cause("41"),
    "DUPLICATE_ID": Cause("11", order="6"),
    "ALREADY_PENDING": Cause(cancel="3"),
}
_OTHER: Final = Cause()


def reason_text(reason: Reason) -> str:
    text = reasons.text(reason)
    tag = CAUSES.get(reason.code, _OTHER).tag
    return text.replace(": ", f": {named(tag)}: ", 1) if tag else text


def order_reject_reason(reason: Reason, plain: bool) -> str:
    code = CAUSES.get(reason.code, _OTHER).order
    return "0" if plain and code == "11" else code


def cancel_reject_reason(reason: Reason) -> str:
    return CAUSES.get(reason.code, _OTHER).cancel


def quote_reject_reason(reason: Reason) -> str:
    return CAUSES.get(reason.code, _OTHER).quote
