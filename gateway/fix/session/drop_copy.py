"""The drop copy sessions, which are sent the execution reports of others."""

from collections.abc import Iterable

from rule515.engine.model.events import Report
from rule515.gateway.fix.orders import execution_report
from rule515.gateway.fix.session.session import Session


class DropCopies:
    def __init__(self) -> None:
        self.sessions: list[Session] = []

    def choose(self, sessions: Iterable[Session]) -> None:
        """A drop copy costs nothing until its client has first logged on."""
        self.sessions = [s for s in sessions if s.settings.drop_copy and s.ever_logged_on]

    def copy(self, report: Report) -> None:
        for session in self.sessions:
            copies = session.settings.copies
            if not copies or report.terms.session in copies:
                session.send(execution_report(report, session.version, session.plain))
