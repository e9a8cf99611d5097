"""Run the cases of a plan that are still to do, in the order that the tester's commands give."""

from collections import Counter

from rule515.gateway.common.errors import UsageError
from rule515.gateway.tools.certify.plan import Plan
from rule515.gateway.tools.certify.record import FAILURES, Record, Result, utc_now
from rule515.gateway.tools.certify.selection import select
from rule515.gateway.tools.certify.sitting import Interrupt, Sitting


def check_resumable(record: Record, plan: Plan) -> None:
    if [*record.plan_files.values()] != [*plan.files.values()]:
        raise UsageError("the plan has changed since that run began; start a new run")


def run_plan(sitting: Sitting, plan: Plan, first: str = "") -> None:
    """`first` names a case to try again before the rest."""
    record = sitting.record
    by_name = {result.name: result for result in record.results}
    retried: Counter[str] = Counter()
    number = 0
    if len(record.sittings) == 1 and not record.options.by_hand:
        _log_on(sitting)
        select(record, plan, sitting.adapter_features())
    for waiting in record.results:
        if waiting.verdict == "not run":
            waiting.reason = ""
    while result := _next(record, by_name.get(first)):
        first, number = "", number + 1
        result.verdict = "running"
        sitting.publish()
        try:
            sitting.attempt(plan.cases[result.name], result, number)
        except Interrupt as interrupt:
            if interrupt.kind == "stop":
                raise
            first = _obey(interrupt, result, by_name.get(interrupt.case, result))
            continue
        if result.verdict in FAILURES and retried[result.name] < record.options.retries:
            retried[result.name] += 1
            first = result.name
        else:
            sitting.hooks.show(result)


def _log_on(sitting: Sitting) -> None:
    """No case is in hand yet, so there is none to skip or retry."""
    while True:
        try:
            return sitting.log_on()
        except Interrupt as interrupt:
            if interrupt.kind == "stop":
                raise


def _next(record: Record, wanted: Result | None) -> Result | None:
    if wanted and wanted.verdict != "not selected":
        wanted.reopen()
        return wanted
    return next((result for result in record.results if result.verdict == "not run"), None)


def _obey(interrupt: Interrupt, current: Result, named: Result) -> str:
    """Returns the name of the case to go on with, unless that is simply the next."""
    is_skip = interrupt.kind == "skip"
    if is_skip and named.verdict in ("running", "not run"):
        named.verdict, named.ended = "skipped", utc_now()
        named.reason = str(interrupt) or "skipped by the tester"
    if current.verdict == "running":
        if current.notes:
            current.earlier.append(f"{current.ended}: broken off. {' '.join(current.notes)}")
        current.reopen()
        return current.name if is_skip else named.name
    return ""
