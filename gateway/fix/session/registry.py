"""Every session, by its name."""

from rule515.gateway.fix.dictionary import tag_name
from rule515.gateway.fix.orders import Decoder
from rule515.gateway.fix.session import logon
from rule515.gateway.fix.session.drop_copy import DropCopies
from rule515.gateway.fix.session.findings import Findings
from rule515.gateway.fix.session.outbox import Outbox
from rule515.gateway.fix.session.session import Session
from rule515.gateway.fix.session.traffic import Traffic
from rule515.gateway.journal import Journal
from rule515.gateway.settings import SessionSettings, Settings
from rule515.gateway.settings.members import changed_session
from rule515.gateway.settings.values import BadSetting


class Registry:
    def __init__(
        self,
        settings: Settings,
        journal: Journal,
        outbox: Outbox,
        traffic: Traffic,
        findings: Findings,
    ) -> None:
        self.sessions: dict[str, Session] = {}
        self.drop_copies = DropCopies()
        self._settings = settings
        self._journal = journal
        self._outbox = outbox
        self._traffic = traffic
        self._findings = findings

    def create(self, settings: SessionSettings) -> Session:
        name = settings.name
        session = Session(settings, self._settings.fix.comp_id, self._outbox, self._traffic)

        def note_omission(msg_type: str, tag: str) -> None:
            text = f"35={msg_type} has no tag {tag} ({tag_name(tag)}), which MIAX demands"
            self._findings.add(name, "missing_tag", text)

        session.decoder = Decoder(name, self._settings.strict, note_omission)
        if numbers := self._journal.index.numbers.get(name):
            session.resume(numbers.next_in, numbers.next_out)
        self.sessions[name] = session
        return session

    def add(self, settings: SessionSettings) -> Session:
        """Raises BadSetting. A session that is added again keeps its numbers."""
        old, most = self.sessions.get(settings.name), self._settings.limits.sessions
        if old and old.logged_on:
            raise BadSetting("name", f"{settings.name} is logged on, so it cannot be changed")
        if old is None and len(self.sessions) >= most:
            raise BadSetting("name", f"there are already {most} sessions (limits.sessions)")
        session = old or self.create(settings)
        session.configure(settings, added=old is None)
        self.choose_drop_copies()
        return session

    def session_for(self, sender: str) -> Session | str:
        """Or why there is none."""
        if session := self.sessions.get(sender):
            return session
        if not self._settings.fix.accept_any_sender:
            return logon.unknown_sender(sender)
        try:
            return self.add(changed_session(SessionSettings(sender), {}))
        except BadSetting as error:
            return f"SenderCompID (49): {error.cause}"

    def choose_drop_copies(self) -> None:
        self.drop_copies.choose(self.sessions.values())
