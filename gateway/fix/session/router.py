"""The engine's events, as messages to the sessions that they concern."""

from typing import Final

from rule515.engine.model import codes
from rule515.engine.model.commands import Command
from rule515.engine.model.events import (
    CancelRejected,
    Event,
    Noted,
    QuoteRejected,
    Report,
    WasReset,
)
from rule515.engine.model.vocabulary import ReportKind
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders import (
    ANSWERS,
    addressees,
    business_reject,
    encode,
    execution_report,
)
from rule515.gateway.fix.session.order_log import OrderLog
from rule515.gateway.fix.session.services import Services
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.journal import Applied

_REJECTED: Final = ReportKind.REJECTED
_HEEDED: Final = ANSWERS | {Noted, WasReset}  # besides reports


class ReportRouter:
    def __init__(self, services: Services) -> None:
        self._sessions = services.registry.with_retired
        self._drop_copies = services.registry.drop_copies
        self._outbox = services.outbox
        self._findings = services.findings
        self._log = OrderLog(every_report=services.settings.log.level == "debug")

    def report(self, batch: list[Applied]) -> None:
        self._outbox.stamp()
        sessions, drop_copies = self._sessions, self._drop_copies
        logs_every_report = self._log.every_report
        for applied in batch:
            for event in applied.events:
                if type(event) is Report:
                    if session := sessions.get(event.terms.session):
                        session.send(
                            report := execution_report(
                                event, session.version, session.plain, applied.command
                            )
                        )
                        if session.faults.armed and session.faults.fires("repeat"):
                            session.send(Outgoing("8", f"97=Y\x01{report.fields}"))
                        if drop_copies.sessions:
                            drop_copies.copy(event)
                    if event.kind is _REJECTED:
                        self._findings.look_at(event, applied.command)
                        self._log.reject(event)
                    elif logs_every_report:
                        self._log.report(event)
                elif type(event) not in _HEEDED:
                    continue
                elif type(event) is WasReset:
                    self._findings.clear()
                    for session in sessions.values():
                        session.faults.clear()
                else:
                    self._findings.look_at(event, applied.command)
                    if type(event) is CancelRejected or type(event) is QuoteRejected:
                        self._log.reject(event)
                    for name in addressees(event):
                        self._answer(name, event)

    def reject_failed(self, command: Command, cause: str) -> None:
        terms = getattr(command, "agency", None) or getattr(command, "terms", command)
        if session := self._sessions.get(getattr(terms, "session", "")):
            about = wire.join([(11, getattr(terms, "cl_ord_id", "NONE"))])
            session.send(business_reject(about, codes.UNSUPPORTED(cause)))

    def _answer(self, name: str, event: Event) -> None:
        session = self._sessions.get(name)
        if session and (message := encode(event, session.version, session.plain)):
            session.send(message)
