"""How FIX tells the engine's reasons: the text in 58, and the numbers in 102, 103 and 300."""

from functools import lru_cache
from typing import Final, NamedTuple

from rule515.engine.model import reasons
from rule515.engine.model.reasons import Reason
from rule515.gateway.fix.dictionary import named
from rule515.gateway.fix.versions import Version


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
    "MAX_ORDER_SIZE": Cause("38", order="3", quote="3"),
    "MAX_OPEN_ORDERS": Cause(order="3", quote="3"),
    "MAX_OPEN_CONTRACTS": Cause(order="3", quote="3"),
    "RISK_BLOCKED": Cause(order="3", quote="3"),
    "SERIES_EXPIRED": Cause(order="1", quote="1"),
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
_LIST_IT: Final = "; add it in the settings, or start with --preset open to trade any class"
_SPELL_IT: Final = "; a class is 1 to 6 capital letters or digits"


@lru_cache(maxsize=1024)  # most cancels have one of a few
def reason_text(reason: Reason, class_tag: str = "55") -> str:
    """`class_tag` is the tag in which the request named its class."""
    cause = CAUSES.get(reason.code, _OTHER)
    tag = class_tag if cause.tag == "55" else cause.tag
    text = reasons.text(reason)
    if tag:
        text = text.replace(": ", f": {named(tag)}: ", 1)
    if reason.code == "UNKNOWN_CLASS":
        text += _LIST_IT if str(reason.facts[0]).isalnum() else _SPELL_IT
    return text


def order_reject_reason(reason: Reason, version: Version, plain: bool) -> str:
    code = version.order_reject_reasons.get(reason.code) or CAUSES.get(reason.code, _OTHER).order
    return code if not plain or version.application.fields["103"].values[code].stock else "0"


def cancel_reject_reason(reason: Reason, version: Version) -> str:
    return version.cancel_reject_reasons.get(reason.code) or CAUSES.get(reason.code, _OTHER).cancel


def quote_reject_reason(reason: Reason) -> str:
    return CAUSES.get(reason.code, _OTHER).quote
