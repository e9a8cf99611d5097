"""A FIX message in a few plain words, for the console and the report."""

from typing import Final

from rule515.engine.model.vocabulary import ReportKind
from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.fix.dictionary import value_name
from rule515.gateway.tools.scenarios.wire.from_fix import is_repeat, report_kind

_REPORTS: Final = {
    ReportKind.NEW: "Accepted",
    ReportKind.FILL: "Fill",
    ReportKind.BUSTED: "Bust",
    ReportKind.CORRECTED: "Correction",
}
_MESSAGES: Final = {
    "D": "Order",
    "AB": "Spread order",
    "F": "Cancel",
    "G": "Replace",
    "AC": "Replace",
    "H": "Status request",
    "9": "Cancel or replace rejected",
}
_SIDES: Final = {"1": "buy", "2": "sell"}


def is_heartbeat(fix: Fix) -> bool:
    """Or the TestRequest that asks for one."""
    return fix.msg_type in ("0", "1")


def in_words(fix: Fix) -> str:
    text = _report(fix) if fix.msg_type == "8" else _other(fix)
    if is_repeat(fix):
        text += " (sent again)"
    return f"{text}. {fix[58]}" if 58 in fix else text


def _report(fix: Fix) -> str:
    kind = report_kind(fix)
    what = _REPORTS.get(kind, kind.replace("_", " ").capitalize()) if kind else "Report"
    text = f"{'Leg fill' if fix.get(442) == '2' else what}, {fix.get(41) or fix.get(11, '')}"
    if fix.get(32, "0") != "0":
        text += f": {fix[32]} at {fix.get(31, '')}"
    return f"{text} on {fix[207]}" if 207 in fix else text


def _other(fix: Fix) -> str:
    what = _MESSAGES.get(fix.msg_type) or value_name(35, fix.msg_type) or f"35={fix.msg_type}"
    if 41 in fix or 11 in fix:
        what += f", {fix.get(41) or fix[11]}"
    if 38 not in fix or fix.msg_type == "F":
        return what
    terms = f"{_SIDES.get(fix.get(54, ''), '')} {fix[38]} at {fix.get(44, 'the market')}"
    return f"{what}: {terms.strip()}"
