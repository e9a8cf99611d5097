"""One FIX session: who it is, its numbers, and what it sends. It outlives its connections."""

import secrets
from collections.abc import Iterable
from itertools import takewhile
from typing import Final

from rule515.gateway.fix import wire
from rule515.gateway.fix.orders.parsing import Fields
from rule515.gateway.fix.session.faults import Faults
from rule515.gateway.fix.session.outbox import Outbox
from rule515.gateway.fix.session.resend import resend
from rule515.gateway.fix.session.send_queue import Item, SendQueue
from rule515.gateway.fix.session.traffic import Traffic
from rule515.gateway.fix.versions import VERSIONS, Version
from rule515.gateway.fix.wire import Outgoing
from rule515.gateway.journal import Journal
from rule515.gateway.journal.records import Sent, SessionState
from rule515.gateway.settings import SessionSettings

LOCKED: Final = secrets.token_hex()  # in place of a password that a restart has forgotten


def fingerprint(entry: SessionSettings) -> str:
    """Tells whether a settings file's entry was edited. The password is no part of it."""
    return f"{entry!r} {bool(entry.password)}"


class Session:
    def __init__(
        self,
        settings: SessionSettings,
        file_entry: SessionSettings | None,
        comp_id: str,
        outbox: Outbox,
        traffic: Traffic,
    ) -> None:
        """`file_entry` is what the settings file says of it, if it names it."""
        self.name = settings.name
        self.version = VERSIONS[wire.FIX42]
        self.ever_logged_on = False
        self.cancel_on_disconnect = False
        self.faults = Faults()
        self.next_in = self.next_out = 1
        self.is_retired = False  # gone from the settings; its reports are kept in case it returns
        self._file_entry = file_entry
        self._outbox = outbox
        self._traffic = traffic
        self._send_queue: SendQueue | None = None
        self._was_cut_off = False
        self._numbering = 0  # goes up whenever an outgoing number may be used again
        self._held: list[str] = []  # numbered one after another, and not yet in a `Sent`
        self._unsaved: list[Sent] = []
        self._unreleased: list[tuple[SendQueue, list[str], Item]] = []
        self._adopt(settings)
        self.address(self.name, comp_id)

    @property
    def logged_on(self) -> bool:
        return self._send_queue is not None

    @property
    def unsent_bytes(self) -> int:
        held = sum(len(item) for _, _, item in self._unreleased if isinstance(item, bytes))
        return held + (self._send_queue.unsent_bytes if self._send_queue else 0)

    def configure(self, settings: SessionSettings) -> None:
        self._adopt(settings)
        self.is_retired = False
        self._outbox.note_state(self)

    def retire(self) -> None:
        self.is_retired = True

    def address(self, sender: str, comp_id: str) -> None:
        """The client's CompID, and ours."""
        self.sender, self.comp_id = sender, comp_id
        self._comp_ids = f"49={comp_id}\x0156={sender}\x01"

    def set_validate(self, validates: bool | None) -> None:
        """Until the sandbox stops. None: as its settings say."""
        self.validates = self.settings.validate if validates is None else validates

    def use_version(self, version: Version) -> None:
        self.version = version

    def follow_dialect(self, fields: Fields) -> None:
        """A client that sends one of MIAX's own tags has the dictionary to read them."""
        if self.settings.dialect == "auto" and self.version.has_own_tags(fields):
            self.plain = False
            self._outbox.note_state(self)

    def resume(self, next_in: int, next_out: int) -> None:
        """Go on from the numbers that the journal holds."""
        self.next_in, self.next_out = next_in, next_out

    def restore(self, state: SessionState) -> None:
        self.ever_logged_on = state.ever_logged_on
        self.cancel_on_disconnect = state.cancel_on_disconnect
        self._was_cut_off = state.cut_off
        if state.ever_logged_on:
            self.version = VERSIONS[state.version]
        if state.auto_dialect and self.settings.dialect == "auto":
            self.plain = state.plain
        self._outbox.note_state(self)

    def state(self) -> SessionState:
        settings, entry = self.settings, self._file_entry
        return SessionState(
            self.name,
            self.logged_on,
            self.ever_logged_on,
            self.cancel_on_disconnect,
            added=entry is None and not self.is_retired,
            has_password=bool(settings.password),
            plain=self.plain,
            drop_copy=settings.drop_copy,
            copies=settings.copies,
            version=self.version.begin_string,
            version_setting=settings.version,
            validate=settings.validate,
            comp_id=self.comp_id,
            auto_dialect=settings.dialect == "auto",
            changed=entry not in (None, settings),
            sender=self.sender,
            configured=fingerprint(entry) if entry else "",
            keeps_password=entry is not None and entry.password == settings.password,
            cut_off=self._was_cut_off,
        )

    def connect(self, send_queue: SendQueue) -> None:
        self._send_queue = send_queue
        self.faults.speak()

    def note_logon(self, cancel_on_disconnect: bool) -> None:
        self.ever_logged_on, self.cancel_on_disconnect = True, cancel_on_disconnect
        self._was_cut_off = False
        self._outbox.note_state(self)

    def disconnect(self) -> None:
        """What was sent until now still goes to the connection, once it is journaled."""
        self._seal()
        self._was_cut_off |= self._send_queue is not None and self._send_queue.is_behind
        self._send_queue = None
        self._outbox.note_state(self)

    def expect(self, next_in: int) -> None:
        self.next_in = next_in
        self._outbox.note_numbers(self)

    def renumber(self, next_in: int | None = None, next_out: int | None = None) -> None:
        self._seal()
        if next_out and next_out < self.next_out:
            self._numbering += 1
        if next_out == 1:  # a resend must not find them beside the new ones
            self._unsaved.clear()
        self.next_in = next_in or self.next_in
        self.next_out = next_out or self.next_out

    def send(self, message: Outgoing) -> None:
        """Number it, and hold it until it is journaled. With no client it waits for a resend."""
        time = self._outbox.sending_time
        fields = f"{self._comp_ids}34={self.next_out}\x0152={time}\x01{message.fields}"
        frame = wire.frame(message.msg_type, fields, self.version.begin_string)
        self.next_out += 1
        if not self._held:
            self._outbox.note_numbers(self)
        self._held.append(frame)

    def send_unstored(self, messages: Iterable[Outgoing]) -> None:
        """Only their numbers are journaled, so a resend fills their place with a gap fill."""
        self._seal()
        for message in messages:
            self.send(message)
        self._seal(is_stored=False)

    def resend(self, journal: Journal, first: int, last: int) -> None:
        """After all that was sent so far. A `last` of 0 is the latest."""
        self._seal()
        numbers = range(max(first, 1), min(last or self.next_out, self.next_out - 1) + 1)
        stored = journal.sent_frames(self.name, numbers.start, numbers.stop - 1)
        parts = resend(stored, numbers, self.version.begin_string, self._comp_ids)
        numbering = self._numbering
        if self._send_queue:
            current = takewhile(lambda _: self._numbering == numbering, parts)
            self._unreleased.append((self._send_queue, [], current))

    def unsaved(self) -> list[Sent]:
        self._end_run()
        unsaved, self._unsaved = self._unsaved, []
        return unsaved

    def release(self) -> None:
        unreleased, self._unreleased = self._unreleased, []
        for send_queue, frames, item in unreleased:
            if not self.faults:
                send_queue.put(item)
            elif frames:
                for frame in frames:
                    for each in self.faults.outbound(frame):
                        send_queue.put(each)
            elif not self.faults.is_silent:
                send_queue.put(item)

    def _adopt(self, settings: SessionSettings) -> None:
        self.settings = settings
        self.plain = settings.dialect != "full"
        self.validates = settings.validate
        if settings.version != "any" and not self.ever_logged_on:
            self.version = VERSIONS[settings.version]

    def _seal(self, is_stored: bool = True) -> None:
        """End a run of messages, before their numbering, storing or connection changes."""
        self._end_run(is_stored)
        self._outbox.note_numbers(self)

    def _end_run(self, is_stored: bool = True) -> None:
        held, self._held = self._held, []
        self._traffic.add_sent(self.name, held)
        data = "".join(held).encode("latin-1")
        if held and self._send_queue:
            self._unreleased.append((self._send_queue, held if is_stored else [], data))
        sent = Sent(self.name, self.next_in, self.next_out - len(held), self.next_out, b"")
        if self._unsaved and self._unsaved[-1].next_out == sent.first_out:
            earlier = self._unsaved.pop()
            sent.first_out, sent.frames = earlier.first_out, earlier.frames
        if is_stored:
            sent.frames += data
        self._unsaved.append(sent)
