"""The FIX sessions, as the engine task and the control API see them."""

from rule515.engine.model.commands import Command
from rule515.gateway.fix.market_data import MarketData
from rule515.gateway.fix.session.findings import Findings
from rule515.gateway.fix.session.listener import Listener
from rule515.gateway.fix.session.outbox import Outbox
from rule515.gateway.fix.session.recovery import recover
from rule515.gateway.fix.session.registry import Registry
from rule515.gateway.fix.session.router import ReportRouter
from rule515.gateway.fix.session.services import Services
from rule515.gateway.fix.session.session import Session
from rule515.gateway.fix.session.traffic import Traffic
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.journal import Applied, Journal
from rule515.gateway.journal.records import Sent, SessionState
from rule515.gateway.sequencer.edge import Edge
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.settings import SessionSettings, Settings


class FixAcceptor(Edge):
    port: int

    def __init__(self, settings: Settings, task: EngineTask, journal: Journal) -> None:
        self.traffic = Traffic()
        self.findings = Findings(task)
        self.market_data = MarketData(task, on_finding=self.findings.add)
        self._task = task
        self._outbox = Outbox()
        self._registry = Registry(settings, journal, self._outbox, self.traffic)
        self._services = Services(
            settings,
            task,
            journal,
            self._registry,
            self._outbox,
            self.traffic,
            self.findings,
            self.market_data,
        )
        self._router = ReportRouter(self._services)
        self.listener = Listener(self._services)
        self.sessions = self._registry.sessions
        self.connections = self.listener.connections

    async def start(self) -> None:
        with self._task.batch():
            recover(self._services)
        self.port = await self.listener.start()

    async def stop(self) -> None:
        await self.listener.stop()

    def add_session(self, settings: SessionSettings) -> Session:
        """Raises BadSetting. A session that is added again keeps its numbers."""
        with self._task.batch():
            return self._registry.add(settings)

    def send_now(self, session: Session, message: Outgoing) -> None:
        with self._task.batch():
            self._outbox.stamp()
            session.send(message)

    def renumber(self, session: Session, next_in: int | None, next_out: int | None) -> None:
        with self._task.batch():
            session.renumber(next_in, next_out)

    def disconnect(self, session: Session, cause: str) -> None:
        """Cut the session's line, if it has one, with no Logout."""
        if connection := self.listener.connection_of(session):
            connection.close(cause)

    def set_validate(self, session: Session, validates: bool | None) -> None:
        """From its next message on, and until the sandbox stops. None: as its settings say."""
        session.set_validate(validates)

    def end_day(self, text: str) -> None:
        """Log every client out, and start all numbers again at 1."""
        with self._task.batch():
            for connection in list(self.connections):
                connection.log_out(text, waits=False)
            for session in self._registry.with_retired.values():
                if (session.next_in, session.next_out) != (1, 1):
                    session.renumber(1, 1)

    # The steps of an edge.

    def report(self, batch: list[Applied]) -> None:
        self._router.report(batch)

    def reject_failed(self, command: Command, cause: str) -> None:
        self._router.reject_failed(command, cause)

    def unsaved(self) -> tuple[list[Sent], list[SessionState]]:
        return self._outbox.unsaved()

    def release(self) -> None:
        self._outbox.release()

    async def catch_up(self) -> None:
        await self.listener.catch_up()
