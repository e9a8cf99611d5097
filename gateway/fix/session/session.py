"""One FIX session: its numbers, and what it sends. It outlives its connections."""

from typing import TYPE_CHECKING

from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import tag_name
from rule515.gateway.fix.orders import Decoder
from rule515.gateway.fix.session.faults import Faults
from rule515.gateway.fix.session.protocol import Protocol
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.journal.records import Sent, SessionState
from rule515.gateway.settings import SessionSettings

if TYPE_CHECKING:
    from rule515.gateway.fix.session.acceptor import FixAcceptor
    from rule515.gateway.fix.session.active_session import ActiveSession


class Session:
    def __init__(self, gateway: "FixAcceptor", settings: SessionSettings, added: bool) -> None:
        self.gateway = gateway
        self.settings = settings
        self.name = name = settings.name
        self.added = added
        self.plain = settings.dialect == "plain"
        self.ever_logged_on = False
        self.cancel_on_disconnect = False
        self.active: ActiveSession | None = None
        self.faults = Faults()
        self.decoder = Decoder(name, gateway.settings.strict, self._note_omission)

        fix, numbers = gateway.settings.fix, gateway.journal.index.numbers.get(name)
        self.comp_ids = f"49={fix.comp_id}\x0156={name}\x01"
        self.protocol = Protocol(
            fix.comp_id, name, fix.max_latency_s, numbers.next_in if numbers else 1
        )
        self.next_out = numbers.next_out if numbers else 1
        self._held: list[str] = []
        self._held_bytes = b""

    def send(self, message: Outgoing) -> None:
        """Number it, and hold it until it is journaled. With no client it waits for a resend."""
        gateway = self.gateway
        header = f"{self.comp_ids}34={self.next_out}\x0152={gateway.sending_time}\x01"
        frame = wire.frame(message[0], header + message[1])
        self.next_out += 1
        self._held.append(frame)
        gateway.unsaved_sessions[self] = None
        gateway.traffic.add(self.name, False, frame)

    def renumber(self, next_in: int | None = None, next_out: int | None = None) -> None:
        self.gateway.task.commit()
        self.protocol.next_in = next_in or self.protocol.next_in
        self.next_out = next_out or self.next_out
        self.gateway.unsaved_sessions[self] = None

    def unsaved(self) -> Sent:
        self._held_bytes = "".join(self._held).encode("latin-1")
        first_out = self.next_out - len(self._held)
        return Sent(self.name, self.protocol.next_in, first_out, self.next_out, self._held_bytes)

    def release(self) -> None:
        held, self._held = self._held, []
        if not (held and self.active):
            return
        send_queue = self.active.send_queue
        if not self.faults:
            send_queue.put(self._held_bytes)
            return
        for frame in held:
            for item in self.faults.outbound(frame):
                send_queue.put(item)

    def state(self) -> SessionState:
        return SessionState(
            self.name,
            self.active is not None,
            self.ever_logged_on,
            self.cancel_on_disconnect,
            self.added,
            bool(self.settings.password),
            self.plain,
            self.settings.drop_copy,
            self.settings.copies,
        )

    def _note_omission(self, msg_type: str, tag: str) -> None:
        text = f"35={msg_type} has no tag {tag} ({tag_name(tag)}), which MIAX demands"
        self.gateway.findings.add(self.name, "missing_tag", text)
