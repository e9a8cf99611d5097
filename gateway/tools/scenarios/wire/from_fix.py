"""FIX messages and feed payloads as a scenario sees them."""

from fractions import Fraction
from typing import Any, Final

from rule515.engine.model.commands import Leg
from rule515.engine.model.vocabulary import BUY, SELL, ReportKind, Side
from rule515.gateway.common.money import cents
from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.fix.orders.series import read_series
from rule515.gateway.fix.orders.values import SIDES
from rule515.gateway.fix.versions import VERSIONS
from rule515.gateway.fix.versions.version import STATUSES
from rule515.gateway.tools.scenarios.blotter import Execution, Message, Rejection
from rule515.gateway.tools.scenarios.script import FIGURES, Outcome, venue

_RISK_STATES: Final = {"T": "tripped", "W": "warning", "R": "reset"}


def report_kind(fix: Fix) -> ReportKind | None:
    """None unless it is an ExecutionReport such as we send."""
    try:
        return VERSIONS[fix[8]].report_kind(fix) if fix.msg_type == "8" else None
    except KeyError:
        return None


def is_status(fix: Fix) -> bool:
    return report_kind(fix) is ReportKind.STATUS


def is_repeat(fix: Fix) -> bool:
    return "Y" in (fix.get(43), fix.get(97))


def message(fix: Fix) -> Message | None:
    text = fix.get(58, "")
    if is_repeat(fix):
        return None
    if kind := report_kind(fix):
        return _execution(fix, kind)
    if fix.msg_type == "9" and fix.get(41) == "NONE":  # of a mass cancel
        return None if text.startswith("NOTHING_TO_CANCEL") else Rejection("refusal", "", text)
    if fix.msg_type == "r" and fix.get(531) == "0":
        return Rejection("refusal", "", text)
    if fix.msg_type == "9":
        return Rejection("cancel-reject", fix[11], text)
    if fix.msg_type in ("3", "j") or (fix.msg_type in ("b", "AI") and fix.get(297) == "5"):
        return Rejection("reject", "", text)
    return None


def _execution(fix: Fix, kind: ReportKind) -> Execution:
    fields = {str(tag): value for tag, value in fix.items()}
    return Execution(
        kind,
        0 if fix[37] == "NONE" else int(fix[37]),
        int(fix[17]),
        fix.get(57, ""),
        fix[11],
        STATUSES[fix[39]],
        int(Fraction(fix.get(38, "0"))),
        int(fix[14]),
        int(fix[151]),
        Fraction(fix[6]) * 100,
        fix.get(58, ""),
        int(fix.get(1003, -int(fix[17]))),  # a plain session is told no trade id
        int(fix.get(32, "0")),
        cents(fix.get(31, "0"), signed=True),
        fix.get(207, ""),
        (read_series(fields), SIDES[fix[54]]) if fix.get(442) == "2" else None,
    )


def risk_notice(fix: Fix) -> Outcome | None:
    """A plain session is sent News, whose headline ends with the state."""
    if fix.msg_type not in ("CB", "B") or is_repeat(fix):
        return None
    state = _RISK_STATES.get(fix.get(9003, "")) or fix.get(148, "").rpartition(" ")[2]
    return Outcome("risk", fix.get(57, ""), code=state, text=fix.get(58, ""))


def venue_of(event: dict[str, Any]) -> str:
    """Of a timed event as the feed or the control API gives it."""
    legs = (
        Leg(leg["series"], Side[leg["side"].upper()], leg["ratio"])
        for leg in event.get("legs") or ()
    )
    return venue(event.get("series", ""), tuple(legs))


def public(kind: str, payload: dict[str, Any]) -> Outcome:
    size, price, series = payload["size"], cents(payload["price"], signed=True), payload["series"]
    if kind == "trade":
        return Outcome("trade", "", size, price, series=series, code=payload["condition"])
    side = BUY if payload["side"] == "buy" else SELL
    figures = tuple((figure, payload[figure]) for figure in FIGURES)
    return Outcome(
        "broadcast", "", size, price, side, venue_of(payload), code=payload["kind"], figures=figures
    )
