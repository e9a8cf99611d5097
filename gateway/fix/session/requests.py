"""A connection's application messages, on their way to the engine."""

from typing import Final

from rule515.engine.model import codes
from rule515.engine.model.commands import Command, NewOrder, Quote
from rule515.engine.views import Exchange
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.orders import Decoder, business_reject, client_reject_text
from rule515.gateway.fix.orders.parsing import Fields
from rule515.gateway.fix.orders.repeats import Repeat, Repeats
from rule515.gateway.fix.session.services import Services
from rule515.gateway.fix.session.session import Session
from rule515.gateway.fix.versions import Version
from rule515.gateway.fix.wire import Outgoing

_REJECTS: Final = frozenset("3j")


class Requests:
    def __init__(self, services: Services, session: Session, version: Version) -> None:
        self._services = services
        self._session = session
        self._commands: list[Command] = []
        self._repeats = Repeats(version)
        task = services.task
        self._decoder = Decoder(
            session.name, services.settings.strict, self.note, version, self._exchange, task.now_ns
        )

    def take(self, frame: str, fields: Fields, ordinary: Fields | None) -> Outgoing | None:
        """Returns the answer, if it is not the engine's to give. Call `apply` in this batch."""
        session = self._session
        if session.plain:
            session.follow_dialect(fields)
        if fields["35"] in _REJECTS:
            self.note("client_reject", client_reject_text(fields, session.version, session.plain))
            return None  # to answer a reject with a reject could go on for ever
        if fields["35"] == "Q":
            exec_id = quoted(fields.get("17", ""))
            self.note("client_reject", f"it sent a DontKnowTrade for our ExecID {exec_id}")
        if session.settings.drop_copy:
            return business_reject(frame, codes.UNSUPPORTED("a drop copy only listens"))
        decoded = self._decoder.decode(frame, ordinary)
        if isinstance(decoded, Outgoing):
            return decoded
        if ordinary and decoded and not self._decoder.strict:
            self._repeats.remember(frame, ordinary, decoded[0], self._decoder.findings)
        if session.faults.armed:
            self._commands += [each for one in decoded for each in session.faults.inbound(one)]
        else:
            self._commands += decoded
        return None

    def repeat_in(self, frame: str) -> Repeat | None:
        """If it is the next message, and needs no more than `take_repeat`."""
        session = self._session
        repeat = self._repeats.read(frame, session.next_in)
        if repeat is None or session.settings.drop_copy or session.faults.armed:
            return None
        return None if session.plain and repeat.earlier.has_own_tags else repeat

    def take_repeat(self, repeat: Repeat) -> None:
        for kind, text in repeat.earlier.findings:
            self.note(kind, text)
        command = repeat.command
        if type(command) is NewOrder or type(command) is Quote:
            self._decoder.note_expired(command.series)
        self._commands.append(command)

    def apply(self) -> None:
        if self._commands:
            commands, self._commands = self._commands, []
            self._services.task.take(commands)

    def note(self, kind: str, text: str) -> None:
        self._services.findings.add(self._session.name, kind, text)

    def _exchange(self) -> Exchange:
        self.apply()
        return self._services.task.exchange
