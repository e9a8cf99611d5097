"""The seat of the `client` lines. What its session was sent is read from the sandbox's own log."""

import time
from collections.abc import Callable
from typing import Any, Final
from urllib.parse import quote

from rule515.control import ControlClient
from rule515.engine.model.commands import Command
from rule515.gateway.fix import wire
from rule515.gateway.fix.client import FixClient
from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.fix.orders import Decoder
from rule515.gateway.fix.orders.requests import Sendable, request
from rule515.gateway.fix.session.protocol import ADMIN_TAGS
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.tools.scenarios.ledger import StageError
from rule515.gateway.tools.scenarios.script import Ask
from rule515.gateway.tools.scenarios.wire import instructions
from rule515.gateway.tools.story import Json

_POLL_S: Final = 0.005
_PROD_S: Final = 0.25


class Seat:
    def __init__(self, control: ControlClient, session: str) -> None:
        self.control = control
        self.session = session
        self.log: list[tuple[bool, Fix]] = []  # whether it came in, and the message
        self.inbox: list[Fix] = []  # from the client, and not yet accounted for
        self._sent: list[Fix] = []
        self._after = 0

    def begin(self) -> None:
        self._after = self.control.request("GET", "/api/messages?limit=0")["last"]
        self.log, self.inbox, self._sent = [], [], []

    def collect(self) -> list[Fix]:
        """What the session has been sent since the last call, whatever became of it on the line."""
        self.poll()
        sent, self._sent = self._sent, []
        return sent

    def poll(self) -> None:
        query = f"session={quote(self.session)}&after={self._after}&limit=5000"
        found = self.control.request("GET", f"/api/messages?{query}")
        self._after = found["last"]
        for entry in found["messages"]:
            is_inbound, fix = entry["direction"] == "in", Fix(entry["fix"])
            self.log.append((is_inbound, fix))
            (self.inbox if is_inbound else self._sent).append(fix)

    def standing(self) -> Json:
        standing: Json = self.control.request("GET", f"/api/sessions/{quote(self.session)}")
        return standing

    def send(self, command: Sendable, names: tuple[str, ...], first_id: str) -> Command:
        """Have it sent. Returns it as it was sent, with the sender's own ids."""
        return command

    def ask(self, ask: Ask) -> None:
        pass

    def close(self) -> None:
        pass


class StandIn(Seat):
    """With no client of the user's, a connection of our own sends those lines."""

    def __init__(
        self, control: ControlClient, session: str, connect: Callable[[str], FixClient]
    ) -> None:
        super().__init__(control, session)
        self._connect = connect
        self._client: FixClient | None = None

    def begin(self) -> None:
        self.close()
        super().begin()

    def send(self, command: Sendable, names: tuple[str, ...], first_id: str) -> Command:
        client = self._client
        if client is None or not self.standing()["logged_on"]:
            client = self._log_on(False)
        client.next_seq = self.standing()["next_in"]
        client.send(*request(command))
        return command

    def ask(self, ask: Ask) -> None:
        if ask.kind == "logout":
            self.close()
        elif ask.kind == "logon" and "refused" not in ask.flags:
            self._log_on("cancel-on-disconnect" in ask.flags)

    def close(self) -> None:
        if self._client:
            self._client.socket.close()
            self._client = None
            self.control.add_fault(self.session, "disconnect")

    def _log_on(self, cancel_on_disconnect: bool) -> FixClient:
        self.close()
        self._client = self._connect(self.session)
        while self.standing()["faults"].get("refuse_logon"):
            self._client.send("A", {98: 0, 108: 30, 141: "Y"})
            self._client.receive()
            self._client.socket.close()
            self._client = self._connect(self.session)
        self._client.logon(cancel_on_disconnect=cancel_on_disconnect, heartbeat_s=0)
        return self._client


class UserSeat(Seat):
    """The user's own client. It is told what to do, and what arrives is checked."""

    def __init__(
        self,
        control: ControlClient,
        session: str,
        timeout_s: float,
        tell: Callable[[str], None],
        strict: bool = False,
    ) -> None:
        super().__init__(control, session)
        self.timeout_s = timeout_s
        self.timeouts = 0
        self.case = ""
        self.check_alive: Callable[[], None] = lambda: None
        self._tell = tell
        self._decoder = Decoder(session, strict)
        self._heartbeat_s = 30

    def instruct(self, instruction: Json) -> Json:
        self._tell(instruction["text"])
        body = {"case": self.case, "session": self.session, **instruction}
        pinned: Json = self.control.request("PUT", "/api/certification/instruction", body)
        return pinned

    def send(self, command: Sendable, names: tuple[str, ...], first_id: str) -> Command:
        told = self.instruct(instructions.instruction(command, names, first_id))
        fix = self._take(is_request, told["text"])
        decoded = self._decoder.decode(fix.raw)
        if isinstance(decoded, Outgoing):
            raise StageError(f"its message is not valid: {dict(wire.pairs(decoded.fields))[58]}")
        if cause := instructions.shortfall(command, decoded[0]):
            raise StageError(cause)
        return decoded[0]

    def ask(self, ask: Ask) -> None:
        if ask.kind == "logon":
            self.log_on(ask.flags)
        elif ask.kind == "logout":
            self.instruct({"action": "logout", "text": "Log out."})
            self._take(lambda fix: fix.msg_type == "5", "a Logout")
            self.inbox = [fix for fix in self.inbox if fix.msg_type != "A"]
        elif ask.kind == "heartbeat":
            self._tell(f"Stay idle until a Heartbeat is due, in up to {self._heartbeat_s} s.")
            self._take(
                lambda fix: fix.msg_type == "0" and not _answers_us(fix),
                "a Heartbeat",
                self._heartbeat_s,
            )
        elif ask.kind == "answers":
            self.catch_up()
        elif ask.kind == "asks-resend":
            self._take(lambda fix: fix.msg_type == "2", "a ResendRequest for the gap", prod=True)
        else:
            self._take(lambda fix: fix.get(43) == "Y", "a gap fill or a resend", prod=True)

    def log_on(self, flags: tuple[str, ...], demand: bool = True) -> None:
        reset, cancels = "reset" in flags, "cancel-on-disconnect" in flags
        words = "Log on" + (", resetting sequence numbers (141=Y)" if reset else ", with no reset")
        words += ", asking for cancel on disconnect (95=1 96=1)." if cancels else "."
        self.instruct(
            {"action": "logon", "text": words, "reset": reset, "cancel_on_disconnect": cancels}
        )
        logon = self._take(lambda fix: fix.msg_type == "A", "a Logon")
        if "refused" in flags:
            return
        self.wait_for(lambda: self.standing()["logged_on"], "a Logon that can be accepted")
        self.inbox = [fix for fix in self.inbox if fix.msg_type != "A"]
        self._heartbeat_s = int(logon[108]) if logon.get(108, "").isdecimal() else 30
        if demand and reset != (logon.get(141) == "Y"):
            raise StageError(f"its Logon has 141={logon.get(141, 'N')}")
        if demand and cancels and logon.get(96) != "1":
            raise StageError("its Logon lacks 95=1 96=1")

    def catch_up(self) -> None:
        """A client answers a TestRequest only once it has handled all that came before."""
        self.poll()
        self.inbox = [fix for fix in self.inbox if not _answers_us(fix)]
        self._take(_answers_us, "an answer to a TestRequest", prod=True)

    def wait_for(self, found: Callable[[], Any], what: str, extra_s: float = 0) -> Any:
        deadline = time.monotonic() + self.timeout_s + extra_s
        while not (result := found()):
            self.check_alive()
            if time.monotonic() > deadline:
                self.timeouts += 1
                raise StageError(
                    f"timed out after {self.timeout_s + extra_s:g} s waiting for: {what}"
                )
            time.sleep(_POLL_S)
        return result

    def _take(
        self, wanted: Callable[[Fix], bool], what: str, extra_s: float = 0, prod: bool = False
    ) -> Fix:
        """With `prod`, TestRequests are sent meanwhile. One may be lost in a gap fill."""
        prodded = -_PROD_S

        def look() -> Fix | None:
            nonlocal prodded
            self.poll()
            found = next(filter(wanted, self.inbox), None)
            if found is None and prod and time.monotonic() - prodded > _PROD_S:
                prodded = time.monotonic()
                self.control.add_fault(self.session, "test_request")
            return found

        fix: Fix = self.wait_for(look, what, extra_s)
        self.inbox.remove(fix)
        return fix


def _answers_us(fix: Fix) -> bool:
    """Some engines put a TestReqID of their own in every Heartbeat."""
    return fix.msg_type == "0" and fix.get(112, "").startswith("test-")


def is_request(fix: Fix) -> bool:
    return fix.msg_type not in (*ADMIN_TAGS, "j") and fix.get(43) != "Y"
