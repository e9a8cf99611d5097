"""Who sends a scenario's `client` lines. What it was sent is read from the sandbox's own log."""

from collections.abc import Callable
from typing import Final, NamedTuple
from urllib.parse import quote

from rule515.control import ControlClient
from rule515.engine.model.commands import Command
from rule515.gateway.fix.client import FixClient
from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.fix.orders.requests import Sendable, request
from rule515.gateway.fix.versions import VERSIONS
from rule515.gateway.tools.scenarios.blotter import StageError
from rule515.gateway.tools.scenarios.script import Ask, Fault
from rule515.gateway.tools.story import Json

MOST_MESSAGES: Final = 50_000  # in one scenario


class Logged(NamedTuple):
    is_inbound: bool
    fix: Fix


class Subject(NamedTuple):
    """The orders that a request names."""

    names: tuple[str, ...]  # as the scenario has them
    first_id: str  # the ClOrdID that the first of them was first sent with


class ClientSide:
    def __init__(self, control: ControlClient, session: str) -> None:
        self.control = control
        self.session = session
        self.log: list[Logged] = []
        self._collected = 0  # how much of the log
        self._after = 0

    def begin(self) -> None:
        self._after = self.control.request("GET", "/api/messages?limit=0")["last"]
        self.log, self._collected = [], 0

    def collect(self) -> list[Fix]:
        """What the session has been sent since the last call, whatever became of it on the line."""
        self.poll()
        fresh, self._collected = self.log[self._collected :], len(self.log)
        return [fix for is_inbound, fix in fresh if not is_inbound]

    def poll(self) -> list[Logged]:
        """Add the session's latest messages to the log, and return them."""
        query = f"session={quote(self.session)}&after={self._after}&limit=5000"
        found = self.control.request("GET", f"/api/messages?{query}")
        self._after = found["last"]
        fresh = [Logged(each["direction"] == "in", Fix(each["fix"])) for each in found["messages"]]
        if fresh and len(self.log) > MOST_MESSAGES:
            raise StageError(f"more than {MOST_MESSAGES:,} messages passed in one scenario")
        self.log += fresh
        return fresh

    def session_state(self) -> Json:
        state: Json = self.control.request("GET", f"/api/sessions/{quote(self.session, safe='')}")
        return state

    def send(self, command: Sendable, subject: Subject) -> Command:
        """Have it sent. Returns it as it was sent, with the sender's own ids."""
        raise NotImplementedError

    def ask(self, ask: Ask) -> None:
        raise NotImplementedError

    def before_fault(self, fault: Fault) -> None:
        """The fault is about to be applied to this session."""

    def close(self) -> None:
        pass


class BuiltInClient(ClientSide):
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

    def send(self, command: Sendable, subject: Subject) -> Command:
        client = self._client
        if client is None or not self.session_state()["logged_on"]:
            client = self._log_on(False)
        client.next_seq = self.session_state()["next_in"]
        client.send(*request(command, VERSIONS[client.version]))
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
        while self.session_state()["faults"].get("refuse_logon"):
            self._client.send("A", {98: 0, 108: 30, 141: "Y"})
            self._client.receive()
            self._client.socket.close()
            self._client = self._connect(self.session)
        self._client.logon(cancel_on_disconnect=cancel_on_disconnect, heartbeat_s=0)
        return self._client
