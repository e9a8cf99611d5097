"""One try of one case: play it on an empty market, and compare the client's view with ours."""

import time
from collections.abc import Iterator
from contextlib import suppress
from typing import Final, NamedTuple
from urllib.parse import quote

from rule515.control import ControlError
from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.tools.certify.record import Line, Result, utc_now
from rule515.gateway.tools.certify.transcript import is_heartbeat
from rule515.gateway.tools.certify.views import check_view
from rule515.gateway.tools.scenarios import referee
from rule515.gateway.tools.scenarios.blotter import StageError
from rule515.gateway.tools.scenarios.script import Scenario
from rule515.gateway.tools.scenarios.wire import instructions
from rule515.gateway.tools.scenarios.wire.client_side import Logged
from rule515.gateway.tools.scenarios.wire.stage import WireStage
from rule515.gateway.tools.scenarios.wire.user_client import Slip, UserClient

MOST_HEARTBEATS_KEPT: Final = 200  # of one case, which may stand open overnight
_FAILING_FINDINGS: Final = ("client_reject", "garbled_message", "missed_heartbeat")


class ClientGone(Exception):
    """No further case can run."""


class Failure(NamedTuple):
    kind: str  # step, view, unasked, or that of a finding
    reason: str


class Judge:
    def __init__(self, stage: WireStage, client: UserClient) -> None:
        self.before_slips: list[
            Logged
        ] = []  # the messages of the case in hand, up to its last slip
        self._stage = stage
        self._client = client
        self._session = quote(client.session, safe="")
        self._marks: dict[str, str] = {}  # by the message's text
        self._may_be_stuck = False

    def log_on(self) -> None:
        """See that the client is logged on. After a timeout it may be stuck behind a gap."""
        client = self._client
        if self._may_be_stuck:
            client.begin()
            client.control.add_fault(client.session, "disconnect")
            self._may_be_stuck = False
        elif client.session_state()["logged_on"]:
            return
        else:
            client.begin()
            if client.session_state()["logged_on"]:  # of its own accord, before the log began
                return
        try:
            client.log_on(instructions.logon(client.session, True, False))
        except StageError as error:
            refusals = client.control.request("GET", "/api/refusals")
            why = f" The last refusal: {refusals[-1]['cause']}" if refusals else ""
            raise ClientGone(f"the client did not log on: {error}.{why}") from None

    def attempt(self, scenario: Scenario, result: Result) -> list[Failure]:
        """Fills in the result. If the client's `while_waiting` raises, it is left "running"."""
        client, began = self._client, time.monotonic()
        client.case, client.slips, client.wrong_messages = result.name, [], []
        self._marks, log, failures = {}, [], None
        try:
            while failures is None:
                self.log_on()
                timeouts = client.timeouts
                self._stage.begin()
                try:
                    with suppress(Slip):
                        failures = self._play(scenario, result)
                finally:
                    log += client.log
                    result.notes += client.harmless.notes
                    self._clean_up()
                if failures is None:
                    log += client.poll()
                    self.before_slips = log
        finally:
            self.before_slips = []
            causes = ("; ".join(map(str, slip)) for slip in client.slips)
            result.notes += [f"A request was asked for again: {cause}." for cause in causes]
            result.messages, result.seconds = self._lines(log), time.monotonic() - began
            result.ended = utc_now()
        self._may_be_stuck = client.timeouts > timeouts
        result.reason = "\n".join(failure.reason for failure in failures)
        result.verdict = "timed out" if self._may_be_stuck else "failed" if failures else "passed"
        return failures

    def _play(self, scenario: Scenario, result: Result) -> list[Failure]:
        client = self._client
        try:
            failures = list(self._failures(scenario, result))
            client.poll()
        except StageError as error:
            failures = [Failure("step", str(error))]
        findings = client.control.request("GET", f"/api/findings?session={self._session}")
        result.findings = [finding["text"] for finding in findings]
        failing = (each for each in findings if each["kind"] in _FAILING_FINDINGS)
        return failures + [Failure(each["kind"], each["text"]) for each in failing]

    def _failures(self, scenario: Scenario, result: Result) -> Iterator[Failure]:
        client, names = self._client, scenario.client_orders
        if found := referee.mismatches(scenario, self._stage, only=names):
            yield from (Failure("step", str(mismatch)) for mismatch in found)
            return
        client.catch_up()
        blotter = self._stage.blotter
        # An order that reused a ClOrdID has no view of its own, and must not spoil the first's.
        by_id = {blotter.first_id(name): name for name in reversed(names) if name in blotter.latest}
        for cl_ord_id, name in reversed(by_id.items()):
            wrong, suspect, waiver, notes = check_view(
                client, name, cl_ord_id, blotter.latest[name]
            )
            result.notes += notes
            if waiver:
                result.waivers.append(waiver)
            if suspect:
                self._marks[suspect.raw] = "Most likely mishandled"
            if wrong:
                yield Failure("view", wrong)
        for extra in client.unasked_requests():
            self._marks[extra.raw] = "Not asked for"
            yield Failure("unasked", f"it sent a message that was not asked for: {extra!r}")

    def _clean_up(self) -> None:
        """Cancel what is still open. A reset would leave it open in the client's own records."""
        control = self._client.control
        control.request("DELETE", f"/api/sessions/{self._session}/faults")
        for order in control.request("GET", f"/api/orders?session={self._session}"):
            with suppress(ControlError):  # it is in an auction, or ended with another order
                control.force_cancel(order["order_id"])

    def _lines(self, log: list[Logged]) -> list[Line]:
        marks = self._marks | {fix.raw: "Not as asked" for fix in self._client.wrong_messages}
        sent: dict[str, Fix] = {}
        for is_inbound, fix in log:
            if not is_inbound:
                sent |= {fix.get(34, ""): fix, f"exec {fix.get(17)}": fix}
            elif fix.msg_type in ("3", "j", "Q"):
                marks[fix.raw] = "The client's reject"
                if rejected := sent.get(fix.get(45) or f"exec {fix.get(17, '')}"):
                    marks[rejected.raw] = "Rejected by the client"
        heartbeats = [fix for _, fix in log if is_heartbeat(fix) and fix.raw not in marks]
        dropped = {fix.raw for fix in heartbeats[:-MOST_HEARTBEATS_KEPT]}
        return [
            Line(is_inbound, fix.raw, marks.get(fix.raw, ""))
            for is_inbound, fix in log
            if fix.raw not in dropped
        ]
