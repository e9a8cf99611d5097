"""Every session, by its name, and the one that a Logon's CompIDs stand for."""

import re
from dataclasses import replace
from itertools import count
from typing import Final

from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.session.drop_copy import DropCopies
from rule515.gateway.fix.session.outbox import Outbox
from rule515.gateway.fix.session.session import Session
from rule515.gateway.fix.session.traffic import Traffic
from rule515.gateway.journal import Journal
from rule515.gateway.settings import SessionSettings, Settings
from rule515.gateway.settings.members import changed_session
from rule515.gateway.settings.values import BadSetting

_ANY_COMP_ID: Final = re.compile(r"[ -~]{1,64}")
_NOT_IN_A_NAME: Final = re.compile(r"^[^A-Za-z0-9]+|[^A-Za-z0-9_.-]")
_LONGEST_NAME: Final = 32
_OPEN: Final = "start the sandbox with --preset open"


class NoSession(Exception):
    """Its text says what to change."""


class Registry:
    def __init__(
        self, settings: Settings, journal: Journal, outbox: Outbox, traffic: Traffic
    ) -> None:
        self.sessions: dict[str, Session] = {}
        self.with_retired: dict[str, Session] = {}
        self.drop_copies = DropCopies()
        self._fix = settings.fix
        self._most = settings.limits.sessions
        self._journal = journal
        self._outbox = outbox
        self._traffic = traffic

    def create(self, settings: SessionSettings, file_entry: SessionSettings | None) -> Session:
        name = settings.name
        session = Session(settings, file_entry, self._fix.comp_id, self._outbox, self._traffic)
        if numbers := self._journal.index.numbers.get(name):
            session.resume(numbers.next_in, numbers.next_out)
        self.sessions[name] = self.with_retired[name] = session
        return session

    def retire(self, session: Session) -> None:
        self.sessions.pop(session.name).retire()

    def add(self, settings: SessionSettings) -> Session:
        """Raises BadSetting. A session that is added again keeps its numbers."""
        name = settings.name
        old = self.with_retired.get(name)
        if old and old.logged_on:
            raise BadSetting("name", f"{name} is logged on, so it cannot be changed")
        if name not in self.sessions and len(self.sessions) >= self._most:
            raise BadSetting("name", f"there are already {self._most} sessions (limits.sessions)")
        session = self.sessions[name] = old or self.create(settings, None)
        session.configure(settings)
        self.choose_drop_copies()
        return session

    def session_for(self, sender: str, target: str) -> Session:
        """Raises NoSession."""
        fix = self._fix
        if target != fix.comp_id and not fix.accept_any_target:
            raise NoSession(f"TargetCompID (56) is {quoted(target)}; use {fix.comp_id}, or {_OPEN}")
        for session in self.sessions.values():
            if (session.sender, session.comp_id) == (sender, target):
                return session
        try:
            return self._new_pair(sender, target)
        except BadSetting as error:
            raise NoSession(f"SenderCompID (49): {error.cause}") from None

    def password_of(self, session: Session) -> str:
        """A sender cannot get round its password by naming another target."""
        first = self._first_of(session.sender) or session
        return session.settings.password or first.settings.password

    def choose_drop_copies(self) -> None:
        self.drop_copies.choose(self.sessions.values())

    def _new_pair(self, sender: str, target: str) -> Session:
        """A sender's first target gets the session of its name, and each further one its own."""
        named = self._first_of(sender) if self._fix.accept_any_target else None
        if not (named or self._fix.accept_any_sender):
            raise NoSession(
                f"SenderCompID (49) {quoted(sender)} is not a session; use one such as BROKER1,"
                f" add it under [sessions], set fix.accept_any_sender, or {_OPEN}"
            )
        new = SessionSettings(sender, self._fix.new_session_dialect)
        if not self._fix.accept_any_target:
            if sender in self.sessions:
                raise NoSession(f"{sender} was made for other CompIDs; use another, or {_OPEN}")
            return self.add(changed_session(new, {}))
        for tag, comp_id in ("SenderCompID (49)", sender), ("TargetCompID (56)", target):
            if not _ANY_COMP_ID.fullmatch(comp_id):
                raise NoSession(f"{tag} must be 1 to 64 printable ASCII characters")
        if named is None:
            session = self.add(replace(new, name=self._free_name(sender)))
        elif named.ever_logged_on:
            name = self._free_name(f"{named.name}.{target}")
            session = self.add(replace(named.settings, name=name, password=""))
        else:
            session = named
        session.address(sender, target)
        return session

    def _first_of(self, sender: str) -> Session | None:
        return next((each for each in self.sessions.values() if each.sender == sender), None)

    def _free_name(self, wanted: str) -> str:
        name = stem = _NOT_IN_A_NAME.sub("", wanted)[:_LONGEST_NAME] or "SESSION"
        others = (f"{stem[: _LONGEST_NAME - 8]}-{number}" for number in count(2))
        while name in self.sessions:
            name = next(others)
        return name
