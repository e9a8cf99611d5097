"""The FIX listener and its sessions, as the engine task and the control API see them."""

import asyncio
import secrets
import ssl
import time
from typing import Final

import structlog

from rule515.engine.model import codes
from rule515.engine.model.commands import Command, Disconnected
from rule515.engine.model.events import Report, WasReset
from rule515.gateway.common.listeners import listen
from rule515.gateway.common.tls import load_certificate
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders import addressee, business_reject, encode
from rule515.gateway.fix.orders.reports import execution_report
from rule515.gateway.fix.session import logon
from rule515.gateway.fix.session.connection import Connection
from rule515.gateway.fix.session.faults import Faults
from rule515.gateway.fix.session.findings import Findings
from rule515.gateway.fix.session.session import Session
from rule515.gateway.fix.session.traffic import Traffic
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.journal import Applied, Journal
from rule515.gateway.journal.records import Sent, SessionState
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.settings import FixSettings, SessionSettings, Settings
from rule515.gateway.settings.members import changed_session
from rule515.gateway.settings.values import BadSetting

MOST_REFUSALS_LOGGED_PER_S: Final = 20
_TICK_S: Final = 0.25
_LOGOUT_WAIT_S: Final = 1.0

log = structlog.get_logger()


class FixAcceptor:
    port: int

    def __init__(self, settings: Settings, task: EngineTask, journal: Journal) -> None:
        self.settings = settings
        self.task = task
        self.journal = journal
        self.traffic = Traffic()
        self.findings = Findings(task)
        self.sessions: dict[str, Session] = {}
        self.connections: dict[Connection, None] = {}
        self.unsaved_sessions: dict[Session, None] = {}
        self.sending_time = wire.now()
        self._unsaved_states: dict[Session, None] = {}
        self._releasing: list[Session] = []
        self._drop_copies: list[Session] = []
        self._server: asyncio.Server | None = None
        self._ticker: asyncio.TimerHandle | None = None
        task.outlet = self

    async def start(self) -> None:
        fix = self.settings.fix
        tls = _tls_context(fix)
        listener = listen(self.settings.host, fix.port, "--fix-port")
        self.port = listener.getsockname()[1]
        for settings in fix.sessions:
            self.sessions[settings.name] = Session(self, settings, added=False)
        for state in list(self.journal.index.session_states.values()):
            self._recover(state)
        self.task.commit()
        self._server = await asyncio.get_running_loop().create_server(
            lambda: Connection(self),
            sock=listener,
            ssl=tls,
            ssl_handshake_timeout=fix.logon_timeout_s if tls else None,
        )
        self._tick()

    async def stop(self) -> None:
        if self._ticker:
            self._ticker.cancel()
        if self._server:
            self._server.close()
        for connection in list(self.connections):
            if connection.active and not self.task.failure:
                connection.active.session.protocol.log_out("the sandbox is stopping")
                connection.active.tick()
                connection.end_turn()
            else:
                connection.close("the sandbox is stopping")
        deadline = time.monotonic() + _LOGOUT_WAIT_S
        while self.connections and time.monotonic() < deadline:
            await asyncio.sleep(0.005)
        for connection in list(self.connections):
            connection.close("the sandbox is stopping")

    def add_session(self, settings: SessionSettings) -> Session:
        """Raises BadSetting. A session that is added again keeps its numbers."""
        old, most = self.sessions.get(settings.name), self.settings.limits.sessions
        if old and old.active:
            raise BadSetting("name", f"{settings.name} is logged on, so it cannot be changed")
        if old is None and len(self.sessions) >= most:
            raise BadSetting("name", f"there are already {most} sessions (limits.sessions)")
        session = self.sessions[settings.name] = old or Session(self, settings, added=True)
        session.settings, session.plain = settings, settings.dialect == "plain"
        self._note_state(session)
        self.task.commit()
        return session

    def session_for(self, sender: str) -> Session | str:
        """Or why there is none."""
        if session := self.sessions.get(sender):
            return session
        if not self.settings.fix.accept_any_sender:
            return logon.unknown_sender(sender)
        try:
            return self.add_session(changed_session(SessionSettings(sender), {}))
        except BadSetting as error:
            return f"SenderCompID (49): {error.cause}"

    def admit(self, connection: Connection) -> None:
        """When it is full, the oldest connection that has not logged on makes way."""
        self.connections[connection] = None
        if len(self.connections) > (most := self.settings.limits.connections):
            oldest = next(each for each in self.connections if each.active is None)
            oldest.refuse(f"there are already {most} connections (limits.connections)")

    def greet(self, session: Session, cancel_on_disconnect: bool, peer: str) -> None:
        session.ever_logged_on, session.cancel_on_disconnect = True, cancel_on_disconnect
        self._note_state(session)
        log.info("logged on", session=session.name, peer=peer)

    def part(self, session: Session, cause: str) -> None:
        session.active = None
        session.protocol.hang_up()
        self._note_state(session)
        self._cancel_on_disconnect(session)
        self.task.commit()
        log.info("disconnected", session=session.name, cause=cause)

    def connection_of(self, session: Session) -> Connection | None:
        connected = (d for d in self.connections if d.active and d.active.session is session)
        return next(connected, None)

    def note_refusal(self, peer: str, sender: str, cause: str) -> None:
        self.traffic.refuse(peer, sender, cause)
        refusals, most = self.traffic.refusals, MOST_REFUSALS_LOGGED_PER_S
        if len(refusals) <= most or refusals[-1].time_ns - refusals[-1 - most].time_ns > 10**9:
            log.warning("logon refused", session=sender, peer=peer, cause=cause)

    def send_now(self, session: Session, message: Outgoing) -> None:
        self.stamp()
        session.send(message)
        self.task.commit()

    def stamp(self) -> None:
        self.sending_time = wire.now()

    def report(self, batch: list[Applied]) -> None:
        self.stamp()
        sessions = self.sessions
        for applied in batch:
            for event in applied.events:
                if type(event) is Report:
                    name = event.terms.session
                    if session := sessions.get(name):
                        session.send(report := execution_report(event, session.plain))
                        if session.faults.armed and session.faults.fires("repeat"):
                            session.send(Outgoing("8", f"97=Y\x01{report.fields}"))
                        for copy in self._drop_copies:
                            if name in (copy.settings.copies or sessions):
                                copy.send(execution_report(event, copy.plain))
                elif session := sessions.get(addressee(event)):
                    if message := encode(event):
                        session.send(message)
                elif type(event) is WasReset:
                    self.findings.clear()
                    for session in sessions.values():
                        session.faults = Faults()

    def reject_failed(self, command: Command, cause: str) -> None:
        terms = getattr(command, "agency", None) or getattr(command, "terms", command)
        if session := self.sessions.get(getattr(terms, "session", "")):
            about = wire.join([(11, getattr(terms, "cl_ord_id", "NONE"))])
            session.send(business_reject(about, codes.UNSUPPORTED(cause)))

    def unsaved(self) -> tuple[list[Sent], list[SessionState]]:
        self._releasing, self.unsaved_sessions = [*self.unsaved_sessions], {}
        session_states = [session.state() for session in self._unsaved_states]
        self._unsaved_states.clear()
        return [session.unsaved() for session in self._releasing], session_states

    def release(self) -> None:
        for session in self._releasing:
            session.release()

    async def catch_up(self) -> None:
        for connection in list(self.connections):
            await connection.catch_up()

    def _note_state(self, session: Session) -> None:
        self._unsaved_states[session] = None
        # A drop copy costs nothing until its client has first logged on.
        everyone = self.sessions.values()
        self._drop_copies = [s for s in everyone if s.settings.drop_copy and s.ever_logged_on]

    def _cancel_on_disconnect(self, session: Session) -> None:
        if self.task.exchange.ledger.order_index.by_session.get(session.name):
            self.task.take([Disconnected(session.name, session.cancel_on_disconnect)])

    def _recover(self, state: SessionState) -> None:
        name = state.session
        if name not in self.sessions:
            # No password is stored, so such a session stays locked until it is added again.
            is_locked = state.has_password or not state.added
            settings = SessionSettings(
                name,
                "plain" if state.plain else "full",
                secrets.token_hex() if is_locked else "",
                state.drop_copy,
                state.copies,
            )
            self.sessions[name] = Session(self, settings, state.added)
        session = self.sessions[name]
        session.ever_logged_on = state.ever_logged_on
        session.cancel_on_disconnect = state.cancel_on_disconnect
        self._note_state(session)
        if state.logged_on:  # so the last run was killed
            self.task.submit(Disconnected(name, state.cancel_on_disconnect))

    def _tick(self) -> None:
        self._ticker = asyncio.get_running_loop().call_later(_TICK_S, self._tick)
        for connection in list(self.connections):
            connection.tick()


def _tls_context(settings: FixSettings) -> ssl.SSLContext | None:
    if settings.tls_cert is None:
        return None
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    return load_certificate(context, settings.tls_cert, settings.tls_key, "fix")
