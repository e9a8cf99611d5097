"""The user's own client as the sender of the `client` lines.

It is told what to do through an instruction on the control API, which an adapter polls or a person
reads. What it then sends is read from the sandbox's log, by which time the exchange has acted on
it. So a person's wrong request can be asked for again on the spot only if it was rejected;
otherwise `Slip` is raised, and the caller plays the scenario again from its start.
"""

import math
import time
from collections.abc import Callable
from typing import Final, TypeVar

from rule515.control import ControlClient
from rule515.engine.model import commands as c
from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.fix.orders.requests import Sendable
from rule515.gateway.fix.versions import FIX42, VERSIONS, Version
from rule515.gateway.fix.wire import ADMIN_TYPES
from rule515.gateway.tools.scenarios.blotter import StageError
from rule515.gateway.tools.scenarios.script import Ask, Fault
from rule515.gateway.tools.scenarios.wire import instructions, trader_words
from rule515.gateway.tools.scenarios.wire.client_side import ClientSide, Logged, Subject
from rule515.gateway.tools.scenarios.wire.differences import Difference, compare, invalid
from rule515.gateway.tools.scenarios.wire.harmless import Harmless, is_request
from rule515.gateway.tools.story import Json

Found = TypeVar("Found")

MOST_SLIPS: Final = 5
_POLL_S: Final = 0.003, 0.2  # the first pause between two looks, and the longest
_TEST_REQUEST_S: Final = 0.05, 5.0


class Slip(Exception):
    """A person sent something else than was asked, and the exchange has acted on it."""


class UserClient(ClientSide):
    """With `by_hand` there is no time limit on what a person does, and a slip is asked again."""

    def __init__(
        self,
        control: ControlClient,
        session: str,
        timeout_s: float,
        tell: Callable[[str], None],
        strict: bool = False,
        by_hand: bool = False,
    ) -> None:
        super().__init__(control, session)
        self.timeout_s = timeout_s
        self.by_hand = by_hand
        self.timeouts = 0
        self.case = ""
        self.awaited_of_engine = ""  # what its FIX engine, and not a person, is waited for to do
        self.while_waiting: Callable[[], None] = lambda: None  # may raise, to end the wait
        self.catches_up_before_changes = False
        self.slips: list[list[Difference]] = []  # the caller clears them
        self.wrong_messages: list[Fix] = []  # and these
        self.harmless = Harmless()
        self._inbox: list[Fix] = []  # from the client, and not yet accounted for
        self._entered: dict[str, str] = {}  # each order in a few words, by its first ClOrdID
        self._awaited = "", ""
        self._correction: tuple[str, list[Difference]] = "", []  # an action, and its last slip
        self._tell = tell
        self._strict = strict
        self._heartbeat_s = 30

    def begin(self) -> None:
        super().begin()
        self._inbox, self._awaited, self.harmless = [], ("", ""), Harmless()
        self._entered = {}

    def poll(self) -> list[Logged]:
        fresh = super().poll()
        for is_inbound, fix in fresh:
            if is_inbound and not (is_request(fix) and self.harmless.allows(fix, *self._awaited)):
                self._inbox.append(fix)
        return fresh

    def collect(self) -> list[Fix]:
        return [fix for fix in super().collect() if not self.harmless.is_answer(fix)]

    def version(self) -> Version:
        """The one that it logged on with."""
        return VERSIONS.get(self.session_state()["fix_version"], FIX42)

    def unasked_requests(self) -> list[Fix]:
        self.poll()
        return [fix for fix in self._inbox if is_request(fix)]

    def instruct(self, instruction: Json) -> Json:
        body = {"case": self.case, "session": self.session, **instruction}
        action, wrong = self._correction if self.slips else ("", [])
        if action == instruction["action"]:
            body["wrong"] = [each._asdict() for each in wrong]
        elif action:
            body["starts_again"] = "; ".join(map(str, wrong))
        if entered := self._entered.get(instruction.get("cl_ord_id", "")):
            body["text"] += f" You entered it as {entered}."  # a screen may show no ClOrdID
        self._tell(body["text"])
        posted: Json = self.control.request("PUT", "/api/certification/instruction", body)
        return posted

    def send(self, command: Sendable, subject: Subject) -> c.Command:
        is_change = isinstance(command, c.Cancel | c.Replace | c.StatusRequest)
        if is_change and self.catches_up_before_changes:
            self._catch_up_if_it_can()  # else it may not yet know the order's latest ClOrdID
        while True:
            state = self.session_state()
            faults, version = state["faults"], VERSIONS.get(state["fix_version"], FIX42)
            told = instructions.instruction(command, subject, version)
            self._awaited = told["fix"]["msg_type"], getattr(command, "cl_ord_id", "")
            self.instruct(told)
            fix = self._take(is_request, told["text"], by_person=True)
            self._awaited = "", ""
            sent, wrong = compare(command, fix, self.session, self._strict)
            if cause := self._session_reject(fix):
                wrong = [invalid(cause), *(each for each in wrong if each.tag != "35")]
            if sent and not wrong:
                self.harmless.asked_for(fix)
                self._entered = trader_words.briefly(sent) | self._entered
                self._correction = "", []
                return sent
            self._note_slip(told["action"], fix, wrong)
            is_rejected = all(map(_changes_nothing, self.collect()))
            if not (is_rejected and self.session_state()["faults"] == faults):
                raise Slip

    def ask(self, ask: Ask) -> None:
        if ask.kind == "logon":
            self._log_on_as_told(ask.flags)
        elif ask.kind == "logout":
            self.instruct({"action": "logout", "text": "Log out."})
            self._forget_logons()
            self._take(lambda fix: fix.msg_type == "5", "a Logout", by_person=True)
        elif ask.kind == "heartbeat":
            text = f"Send nothing until a Heartbeat is due, in up to {self._heartbeat_s} s."
            self.instruct({"action": "wait", "text": text})
            self._take(_is_own_heartbeat, "a Heartbeat", extra_s=self._heartbeat_s)
        elif ask.kind == "answers":
            self.catch_up()
        elif ask.kind == "asks-resend":
            self._provoke(lambda fix: fix.msg_type == "2", "a ResendRequest for the gap")
        else:
            self._provoke(lambda fix: fix.get(43) == "Y", "a gap fill or a resend")

    def before_fault(self, fault: Fault) -> None:
        if fault.kind == "disconnect":
            self.poll()
            self._forget_logons()

    def log_on(self, instruction: Json) -> Fix:
        """Returns the Logon that was accepted."""
        self.instruct(instruction)
        logon = self._take(_is_logon, "a Logon", by_person=True)
        accepted = "a Logon that can be accepted"
        self.wait_for(lambda: self.session_state()["logged_on"], accepted, by_person=True)
        self.poll()
        logon = [logon, *filter(_is_logon, self._inbox)][-1]
        self._forget_logons()
        self._heartbeat_s = int(logon[108]) if logon.get(108, "").isdecimal() else 30
        return logon

    def catch_up(self) -> None:
        """A client answers a TestRequest only once it has handled all that came before."""
        start = len(self.log)

        def is_answer(fix: Fix) -> bool:
            if fix.msg_type != "0" or 112 not in fix:
                return False
            asked = (each.fix for each in self.log[start:] if not each.is_inbound)
            return any(each.msg_type == "1" and each.get(112) == fix[112] for each in asked)

        self._provoke(is_answer, "an answer to a TestRequest")

    def wait_for(
        self,
        found: Callable[[], Found | None],
        what: str,
        extra_s: float = 0,
        by_person: bool = False,
    ) -> Found:
        limit_s = math.inf if by_person and self.by_hand else self.timeout_s + extra_s
        began, self.awaited_of_engine = time.monotonic(), "" if by_person else what
        while not (result := found()):
            self.while_waiting()
            waited_s = time.monotonic() - began
            if waited_s > limit_s:
                self.timeouts += 1
                raise StageError(f"timed out after {limit_s:g} s waiting for: {what}")
            time.sleep(min(max(waited_s / 4, _POLL_S[0]), _POLL_S[1]))
        return result

    def _catch_up_if_it_can(self) -> None:
        state = self.session_state()
        if state["logged_on"] and "silence" not in state["faults"]:
            self.catch_up()

    def _session_reject(self, request: Fix) -> str:
        """Why we answered it with a session Reject, if we did."""
        for is_inbound, fix in reversed(self.log):
            if fix is request:
                break
            if not is_inbound and fix.msg_type == "3" and fix.get(45) == request.get(34):
                cause, tag = fix.get(58, "it was rejected"), fix.get(371, "")
                return cause if tag in cause else f"{cause} (tag {tag})"
        return ""

    def _log_on_as_told(self, flags: tuple[str, ...]) -> None:
        reset, cancels = "reset" in flags, "cancel-on-disconnect" in flags
        told = instructions.logon(self.session, reset, cancels)
        if "refused" in flags:
            self.instruct(told | {"text": f"{told['text']} It will be refused once."})
            self._take(_is_logon, "a Logon", by_person=True)
            return
        logon, wrong = self.log_on(told), []
        if reset != (logon.get(141) == "Y"):
            asked = "Y" if reset else "N"
            wrong.append(Difference("ResetSeqNumFlag", "141", asked, logon.get(141, "N")))
        if cancels and logon.get(96) != "1":
            wrong.append(Difference("cancel on disconnect", "96", "on", "off"))
        if wrong:
            self._note_slip("logon", logon, wrong)
            raise Slip
        self._correction = "", []

    def _note_slip(self, action: str, fix: Fix, wrong: list[Difference]) -> None:
        """Raises StageError unless the request may be asked for again."""
        self.wrong_messages.append(fix)
        cause = "; ".join(map(str, wrong))
        if not self.by_hand or len(self.slips) == MOST_SLIPS:
            raise StageError(cause)
        self.slips.append(wrong)
        self._correction = action, wrong
        self._tell(f"That is not what was asked: {cause}.")

    def _forget_logons(self) -> None:
        self._inbox = [fix for fix in self._inbox if not _is_logon(fix)]

    def _find(self, wanted: Callable[[Fix], bool]) -> Fix | None:
        self.poll()
        found = next(filter(wanted, self._inbox), None)
        if found:
            self._inbox.remove(found)
        return found

    def _take(
        self, wanted: Callable[[Fix], bool], what: str, extra_s: float = 0, by_person: bool = False
    ) -> Fix:
        return self.wait_for(lambda: self._find(wanted), what, extra_s, by_person)

    def _provoke(self, wanted: Callable[[Fix], bool], what: str) -> None:
        """Send TestRequests until it comes. One may be lost in a gap fill."""
        due, pause_s = 0.0, _TEST_REQUEST_S[0]

        def look() -> Fix | None:
            nonlocal due, pause_s
            if time.monotonic() >= due:
                self.control.add_fault(self.session, "test_request")
                due, pause_s = time.monotonic() + pause_s, min(2 * pause_s, _TEST_REQUEST_S[1])
            return self._find(wanted)

        self.wait_for(look, what)


def _is_logon(fix: Fix) -> bool:
    return fix.msg_type == "A"


def _is_own_heartbeat(fix: Fix) -> bool:
    """Some engines put a TestReqID of their own in every Heartbeat."""
    return fix.msg_type == "0" and not fix.get(112, "").startswith("test-")


def _changes_nothing(answer: Fix) -> bool:
    """Upkeep of the session, or the reject of a request that was never pending."""
    return answer.msg_type in (*ADMIN_TYPES, "9", "j") or answer.get(150) == "8"
