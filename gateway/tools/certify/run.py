"""Run the cases of a plan, one after another, and keep what came of each."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Final, Literal
from urllib.parse import quote

from rule515.gateway.fix.client import Message
from rule515.gateway.tools.certify.plan import Case
from rule515.gateway.tools.certify.views import check_view
from rule515.gateway.tools.scenarios import referee
from rule515.gateway.tools.scenarios.ledger import StageError
from rule515.gateway.tools.scenarios.script import Scenario
from rule515.gateway.tools.scenarios.wire.seat import UserSeat, is_request
from rule515.gateway.tools.scenarios.wire.stage import WireStage

Verdict = Literal["passed", "failed", "timed out", "not run", "not selected", "running"]

_FAILING_FINDINGS: Final = ("client_reject", "garbled_message", "missed_heartbeat")


class ClientGone(Exception):
    """No further case can run."""


@dataclass
class Result:
    case: Case
    title: str
    verdict: Verdict = "not run"
    reason: str = ""
    seconds: float = 0.0
    attempts: int = 0
    messages: list[tuple[bool, Message]] = field(default_factory=list)
    findings: list[str] = field(default_factory=list)


class Certification:
    def __init__(self, stage: WireStage, seat: UserSeat, results: list[Result]) -> None:
        self._stage = stage
        self._seat = seat
        self._results = results
        self._series_used = 0
        self._is_in_step = False  # the session, as far as we know

    def run(self, retries: int, on_result: Callable[[Result], None]) -> None:
        waiting = [result for result in self._results if result.verdict == "not run"]
        try:
            for result in waiting:
                while result.verdict != "passed" and result.attempts <= retries:
                    self._attempt(result)
                on_result(result)
        except (ClientGone, KeyboardInterrupt) as error:
            for result in waiting:
                if result.verdict in ("running", "not run"):
                    result.verdict, result.reason = "not run", str(error) or "interrupted"
        self._publish(is_over=True)
        self._seat.instruct({"action": "finish", "text": "The plan is over."})

    def _attempt(self, result: Result) -> None:
        seat, began, timeouts = self._seat, time.monotonic(), self._seat.timeouts
        result.verdict, result.attempts, seat.case = (
            "running",
            result.attempts + 1,
            result.case.name,
        )
        self._publish()
        self._series_used += 1
        scenario = result.case.scenario(seat.session, self._series_used)
        self._stage.begin()
        try:
            self._bring_in_step()
            reasons = list(self._judge(scenario))
        except StageError as error:
            reasons = [str(error)]
        finally:
            seat.poll()
            result.messages, result.seconds = seat.log, time.monotonic() - began
        findings = seat.control.request("GET", f"/api/findings?session={quote(seat.session)}")
        result.findings = [finding["text"] for finding in findings]
        reasons += [each["text"] for each in findings if each["kind"] in _FAILING_FINDINGS]
        result.reason = "\n".join(reasons)
        is_late = seat.timeouts > timeouts
        result.verdict = "timed out" if is_late else "failed" if reasons else "passed"
        self._is_in_step = not is_late

    def _bring_in_step(self) -> None:
        """After a timeout the client may be stuck behind a gap, so its line is cut."""
        seat = self._seat
        if self._series_used > 1 and not self._is_in_step:
            seat.control.add_fault(seat.session, "disconnect")
        if not seat.standing()["logged_on"]:
            try:
                seat.log_on(("reset",), demand=False)
            except StageError as error:
                refusals = seat.control.request("GET", "/api/refusals")
                why = f" The last refusal: {refusals[-1]['cause']}" if refusals else ""
                raise ClientGone(f"the client did not log on: {error}.{why}") from None

    def _judge(self, scenario: Scenario) -> Iterator[str]:
        seat, names = self._seat, scenario.client_orders
        if found := referee.mismatches(scenario, self._stage, only=names):
            yield from map(str, found)
            return
        seat.catch_up()
        ledger = self._stage.ledger
        # An order that reused a ClOrdID has no view of its own, and must not spoil the first's.
        by_id = {ledger.first_id(name): name for name in reversed(names) if name in ledger.latest}
        for cl_ord_id, name in reversed(by_id.items()):
            if wrong := check_view(seat, name, cl_ord_id, ledger.latest[name]):
                yield wrong
        seat.poll()
        for extra in filter(is_request, seat.inbox):
            yield f"it sent a message that was not asked for: {extra!r}"

    def _publish(self, is_over: bool = False) -> None:
        cases = [
            {"name": r.case.name, "title": r.title, "verdict": r.verdict, "reason": r.reason[:1000]}
            for r in self._results
        ]
        progress = {"session": self._seat.session, "running": not is_over, "cases": cases}
        self._seat.control.request("PUT", "/api/certification", progress)
