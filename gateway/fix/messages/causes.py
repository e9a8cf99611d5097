"""How FIX tells the engine's reasons: the text in 58, and the numbers in 102, 103 and 300."""

from typing import Final, NamedTuple

from engine import reasons
from engine.reasons import Reason
from gateway.fix.messages.dictionary import named


class Cause(NamedTuple):
    tag: str = ""  # the tag to mend, which the engine cannot know
    order: str = "0"  # OrdRejReason (103)
    cancel: str = "2"  # CxlRejReason (102)
    quote: str = ""  # QuoteRejectReason (300)


CAUSES: Final = {
    "UNSUPPORTED": Cause(order="11"),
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
