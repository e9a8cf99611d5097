"""FIX messages and feed payloads as a scenario sees them."""

from fractions import Fraction
from typing import Any, Final

from rule515.engine.model.vocabulary import BUY, SELL, ReportKind
from rule515.gateway.common.money import cents
from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.fix.orders.series import read_series
from rule515.gateway.fix.orders.values import SIDES, STATUSES
from rule515.gateway.tools.scenarios.ledger import Execution, Message, Rejection
from rule515.gateway.tools.scenarios.script import FIGURES, Outcome

_KINDS: Final = {
    "0": ReportKind.NEW,
    "1": ReportKind.FILL,
    "2": ReportKind.FILL,
    "3": ReportKind.DONE_FOR_DAY,
    "4": ReportKind.CANCELLED,
    "5": ReportKind.REPLACED,
    "6": ReportKind.PENDING_CANCEL,
    "8": ReportKind.REJECTED,
    "E": ReportKind.PENDING_REPLACE,
}
_TRANSACTIONS: Final = {"1": ReportKind.BUSTED, "2": ReportKind.CORRECTED, "3": ReportKind.STATUS}


def message(fix: Fix) -> Message | None:
    text = fix.get(58, "")
    if fix.msg_type == "8":
        return None if fix.get(97) == "Y" else _execution(fix)
    if fix.msg_type == "9" and fix.get(41) == "NONE":  # of a mass cancel
        return None if text.startswith("NOTHING_TO_CANCEL") else Rejection("refusal", "", text)
    if fix.msg_type == "9":
        return Rejection("cancel-reject", fix[11], text)
    if fix.msg_type in ("3", "j") or (fix.msg_type == "b" and fix.get(297) == "5"):
        return Rejection("reject", "", text)
    return None


def _execution(fix: Fix) -> Execution:
    fields = {str(tag): value for tag, value in fix.items()}
    return Execution(
        _TRANSACTIONS.get(fix[20]) or _KINDS[fix[150]],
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


def public(kind: str, payload: dict[str, Any]) -> Outcome:
    size, price, series = payload["size"], cents(payload["price"]), payload["series"]
    if kind == "trade":
        return Outcome("trade", "", size, price, series=series, code=payload["condition"])
    side = BUY if payload["side"] == "buy" else SELL
    figures = tuple((figure, payload[figure]) for figure in FIGURES)
    return Outcome(
        "broadcast", "", size, price, side, series, code=payload["kind"], figures=figures
    )
