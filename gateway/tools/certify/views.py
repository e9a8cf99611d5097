"""The client's own view of an order, against the truth."""

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import Final, NamedTuple

from rule515.engine.model.vocabulary import ReportKind, Status
from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.fix.versions.version import STATUSES
from rule515.gateway.tools.certify.record import Waiver, utc_now
from rule515.gateway.tools.scenarios.blotter import Execution
from rule515.gateway.tools.scenarios.wire.from_fix import is_repeat, report_kind
from rule515.gateway.tools.scenarios.wire.user_client import UserClient
from rule515.gateway.tools.story import Json

FIELDS: Final = ("status", "filled", "leaves", "average_price")
_TOLERANCE: Final = Fraction("0.0005")
_TRIES: Final = 3  # an application may lag a little behind its FIX engine, and a person mistype
_WORKING: Final = (Status.NEW, Status.PARTIALLY_FILLED, Status.REPLACED)
_PENDING: Final = (Status.PENDING_CANCEL, Status.PENDING_REPLACE)
_TRADES: Final = (ReportKind.FILL, ReportKind.BUSTED, ReportKind.CORRECTED)


class Checked(NamedTuple):
    wrong: str  # empty if the views agree
    suspect: Fix | None  # the report that it most likely mishandled
    waiver: Waiver | None
    notes: list[str]


def check_view(client: UserClient, name: str, cl_ord_id: str, truth: Execution) -> Checked:
    reports = [
        fix
        for is_inbound, fix in client.log
        if not is_inbound and fix.get(37) == str(truth.order_id) and fix.get(442) != "2"
    ]
    if truth.status in _PENDING:  # a cancel reject ends that, and is no execution report
        truth = truth._replace(status=STATUSES.get(reports[-1].get(39, ""), truth.status))
    was_busted = any(report_kind(fix) is ReportKind.BUSTED for fix in reports)
    notes: list[str] = []
    wrong: dict[str, str] = {}
    for _ in range(_TRIES):
        if wrong:
            client.catch_up()
        view = _ask(client, name, cl_ord_id, [*wrong] if client.by_hand else [])
        if wrong and client.by_hand:
            notes.append(f"An answer for {cl_ord_id} was typed again: {'; '.join(wrong.values())}.")
        waived = [field for field in FIELDS if field not in view] if view.get("waiver") else []
        wrong = dict(_differences(view, truth, was_busted))
        if client.by_hand and "average_price" in wrong and _is_rounded(view, truth):
            del wrong["average_price"]
            notes.append(
                f"The screen rounds the average of {cl_ord_id} to {view['average_price']}."
            )
        if not wrong:
            check = f"The {_spelt(waived)} of {cl_ord_id} in the client's own view"
            waiver = Waiver(check, view["waiver"], utc_now()) if waived else None
            return Checked("", None, waiver, notes)
    reason = f"its view of {cl_ord_id} is wrong: {'; '.join(wrong.values())}"
    return Checked(reason, _suspect(reports, view, truth, wrong), None, notes)


def _ask(client: UserClient, name: str, cl_ord_id: str, doubted: list[str]) -> Json:
    """It says which fields were wrong, and never what would be right."""
    text = f"Give your own view of {cl_ord_id}: status, filled, leaves and average price."
    if doubted:
        text += f" Look again at the {_spelt(doubted)}: the exchange has something else."
    client.instruct({"action": "view", "order": name, "cl_ord_id": cl_ord_id, "text": text})

    def answer() -> Json | None:
        path = "/api/certification/answer?wait_ms=150"
        given: Json | None = client.control.request("GET", path)["answer"]
        return given

    return client.wait_for(answer, f"its view of {cl_ord_id}", by_person=True)


def _spelt(fields: list[str]) -> str:
    words = [field.replace("_", " ").replace("filled", "filled quantity") for field in fields]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def _differences(view: Json, truth: Execution, was_busted: bool) -> Iterator[tuple[str, str]]:
    """A field that was waived is not in the view."""
    if "status" in view:
        if view["status"] is None:
            yield "status", "it does not know the order"
            return
        if view["status"] not in (allowed := _true_statuses(truth, was_busted)):
            yield "status", f"status is {view['status']}, and should be {allowed[0]}"
    for field in ("filled", "leaves"):
        if field in view and view[field] != getattr(truth, field):
            yield field, f"{field} is {view[field]}, and should be {getattr(truth, field)}"
    if "average_price" in view and truth.filled:
        theirs, ours = Fraction(view["average_price"]), truth.average / 100
        if abs(theirs - ours) > _TOLERANCE:
            text = f"average price is {float(theirs):.4f}, and should be {float(ours):.4f}"
            yield "average_price", text


def _is_rounded(view: Json, truth: Execution) -> bool:
    """A screen may show an average to the cent only."""
    error_cents = abs(Fraction(view["average_price"]) * 100 - truth.average)
    return re.fullmatch(r"-?\d*\.\d\d", view["average_price"]) is not None and 2 * error_cents <= 1


def _true_statuses(truth: Execution, was_busted: bool) -> list[Status]:
    """What a correct client may call the order, the best name first."""
    working = Status.PARTIALLY_FILLED if truth.filled else Status.NEW
    if truth.status in _WORKING:
        return [working] if truth.filled else [working, Status.REPLACED]
    if truth.status in _PENDING:
        return [truth.status, working]
    if truth.status is Status.CANCELLED and was_busted:  # FIX has no status for a busted fill
        return [Status.CANCELLED, Status.FILLED]
    return [truth.status]


def _suspect(reports: list[Fix], view: Json, truth: Execution, wrong: dict[str, str]) -> Fix | None:
    """A trade of the size by which it is off, else the last trade, else the last report."""
    trades = [fix for fix in reports if report_kind(fix) in _TRADES]
    if "filled" in wrong:
        off_by = view["filled"] - truth.filled
        fitting = [fix for fix in trades if fix.get(32) == str(abs(off_by))]
        if off_by < 0:
            fitting = [fix for fix in fitting if not is_repeat(fix)]
        reports = fitting or trades or reports
    elif "average_price" in wrong:
        reports = trades
    elif [*wrong] == ["leaves"]:
        resizing = (ReportKind.REPLACED, ReportKind.BUSTED)
        reports = [fix for fix in reports if report_kind(fix) in resizing] or reports
    return reports[-1] if reports else None
