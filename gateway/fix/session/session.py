"""One FIX session: its numbers, and what it sends. It outlives its connections."""

from typing import Any, Self

from rule515.gateway.fix import wire
from rule515.gateway.fix.session.faults import Faults
from rule515.gateway.fix.session.outbox import Outbox
from rule515.gateway.fix.session.send_queue import SendQueue
from rule515.gateway.fix.session.traffic import Traffic
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.journal.records import Sent, SessionState
from rule515.gateway.settings import SessionSettings


class Session:
    decoder: Any

    def __init__(
        self, settings: SessionSettings, comp_id: str, outbox: Outbox, traffic: Traffic
    ) -> None:
        self.settings = settings
        self.name = settings.name
        self.comp_ids = f"49={comp_id}\x0156={self.name}\x01"
        self.plain = settings.dialect == "plain"
        self.ever_logged_on = False
        self.cancel_on_disconnect = False
        self.faults = Faults()
        self.next_in = self.next_out = 1
        self._added = False
        self._outbox = outbox
        self._traffic = traffic
        self._send_queue: SendQueue | None = None
        self._held: list[str] = []  # numbered one after another, and not yet in a `Sent`
        self._unsaved: list[Sent] = []
        self._unreleased: list[tuple[SendQueue, list[str], bytes]] = []

    @property
    def logged_on(self) -> bool:
        return self._send_queue is not None

    @property
    def active(self) -> Self | None:
        return self if self.logged_on else None

    @property
    def protocol(self) -> Self:
        return self

    def configure(self, settings: SessionSettings, added: bool) -> None:
        self.settings, self.plain = settings, settings.dialect == "plain"
        self._added |= added
        self._outbox.note_state(self)

    def resume(self, next_in: int, next_out: int) -> None:
        """Go on from the numbers that the journal holds."""
        self.next_in, self.next_out = next_in, next_out

    def restore(self, state: SessionState) -> None:
        self.ever_logged_on = state.ever_logged_on
        self.cancel_on_disconnect = state.cancel_on_disconnect
        self._outbox.note_state(self)

    def connect(self, send_queue: SendQueue) -> None:
        self._send_queue = send_queue
        self.faults.speak()

    def note_logon(self, cancel_on_disconnect: bool) -> None:
        self.ever_logged_on, self.cancel_on_disconnect = True, cancel_on_disconnect
        self._outbox.note_state(self)

    def disconnect(self) -> None:
        """What was sent until now still goes to the connection, once it is journaled."""
        self._seal()
        self._send_queue = None
        self._outbox.note_state(self)

    def expect(self, next_in: int) -> None:
        self.next_in = next_in
        self._outbox.note_numbers(self)

    def send(self, message: Outgoing) -> None:
        """Number it, and hold it until it is journaled. With no client it waits for a resend."""
        header = f"{self.comp_ids}34={self.next_out}\x0152={self._outbox.sending_time}\x01"
        frame = wire.frame(message[0], header + message[1])
        self.next_out += 1
        if not self._held:
            self._outbox.note_numbers(self)
        self._held.append(frame)
        self._traffic.add(self.name, False, frame)

    def renumber(self, next_in: int | None = None, next_out: int | None = None) -> None:
        self._seal()
        self.next_in = next_in or self.next_in
        self.next_out = next_out or self.next_out
        self._outbox.note_numbers(self)

    def unsaved(self) -> list[Sent]:
        self._seal()
        unsaved, self._unsaved = self._unsaved, []
        return unsaved

    def release(self) -> None:
        unreleased, self._unreleased = self._unreleased, []
        for send_queue, frames, data in unreleased:
            if not self.faults:
                send_queue.put(data)
                continue
            for frame in frames:
                for item in self.faults.outbound(frame):
                    send_queue.put(item)

    def state(self) -> SessionState:
        return SessionState(
            self.name,
            self.logged_on,
            self.ever_logged_on,
            self.cancel_on_disconnect,
            self._added,
            bool(self.settings.password),
            self.plain,
            self.settings.drop_copy,
            self.settings.copies,
        )

    def _seal(self) -> None:
        """End a run of messages, before their numbering or their connection changes."""
        held, self._held = self._held, []
        data = "".join(held).encode("latin-1")
        first_out = self.next_out - len(held)
        self._unsaved.append(Sent(self.name, self.next_in, first_out, self.next_out, data))
        if held and self._send_queue:
            self._unreleased.append((self._send_queue, held, data))
