"""A session while its client is connected: each frame goes to QuickFIX, and then to the engine."""

from typing import Any, Final

import structlog

from rule515.engine.model import codes
from rule515.engine.model.commands import Command
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders import business_reject
from rule515.gateway.fix.orders.faults import invalid, missing
from rule515.gateway.fix.orders.parsing import Fields, first_fields, ordinary_fields, whole
from rule515.gateway.fix.orders.replies import session_reject
from rule515.gateway.fix.session import protocol
from rule515.gateway.fix.session.resend import resend
from rule515.gateway.fix.session.send_queue import SendQueue
from rule515.gateway.fix.session.services import Services
from rule515.gateway.fix.session.session import Session
from rule515.gateway.fix.wire import Outgoing

MOST_EARLY_MESSAGES: Final = 50_000
MOST_EARLY_BYTES: Final = 16 * 2**20
_NUMBERS: Final = {"2": ("7", "16"), "4": ("36",)}

log = structlog.get_logger()


class ActiveSession:
    def __init__(self, services: Services, session: Session, send_queue: SendQueue) -> None:
        fix = services.settings.fix
        self.session = session
        self._send_queue = send_queue
        self.ending = ""  # why it must end, once it must
        self._services = services
        self._protocol = protocol.Protocol(fix.comp_id, session.name, fix.max_latency_s, 1)
        self._notes = self._protocol.notes
        self._commands: list[Command] = []
        self._early: dict[int, str] = {}  # by MsgSeqNum, while a gap before them is filled
        self._early_bytes = 0

    def log_on(self, fields: Fields) -> bool:
        session = self.session
        if fields.get("141") == "Y":
            session.renumber(1, 1)
        self._hand_over("A", {"98": "0"} | fields, protocol.now())
        self._flush()
        return self._protocol.is_logged_on

    def on_message(self, frame: str, time: Any) -> None:
        """Call it inside the task's batch, and `finish_turn` before that ends."""
        ordinary = ordinary_fields(frame)
        fields = ordinary or first_fields(frame)
        msg_type, notes = fields.get("35", ""), self._notes
        self._services.traffic.add(self.session.name, True, frame)
        number = whole(fields.get("34"))
        if number is None:
            self.log_out("MsgSeqNum (34) is missing, or is not a number below a billion")
            return
        if not frame.startswith("8=FIX.4.2\x01"):
            self.log_out(f"BeginString is {quoted(fields.get('8', ''))}; use FIX.4.2")
            return
        if msg_type in protocol.ADMIN_TAGS:
            self._on_admin(frame, fields, number, time)
            return
        self._hand_over(msg_type, fields, time)
        if notes.accepted == [0] and not notes.said:
            notes.accepted.clear()
            self._request(frame, ordinary)
        else:
            self._follow_up(frame, number)

    def finish_turn(self) -> None:
        self._apply()

    def tick(self) -> None:
        self._protocol.tick()
        self._flush()

    def end(self, cause: str) -> None:
        self.ending = cause

    def ask_to_log_out(self, cause: str) -> None:
        self._protocol.log_out(cause)
        self.tick()

    def log_out(self, cause: str) -> None:
        """At once, without waiting for the client's answer."""
        self._send(Outgoing("5", wire.join([(58, cause)])))
        self.ending = cause

    def _hand_over(self, msg_type: str, fields: Fields, time: Any) -> None:
        try:
            self._protocol.next_in = self.session.next_in
            self._protocol.on_message(msg_type, fields, time)
            self.session.expect(self._protocol.next_in)
        except Exception as error:  # QuickFIX's own, of several kinds
            self.log_out(f"the session tags cannot be read: {quoted(str(error), 200)}")

    def _on_admin(self, frame: str, fields: Fields, number: int, time: Any) -> None:
        msg_type, notes = fields["35"], self._notes
        fault = None
        for tag in _NUMBERS.get(msg_type, ()):
            if whole(fields.get(tag)) is None:
                fault = invalid(tag, "it is not a whole number") if tag in fields else missing(tag)
        if msg_type == "A" and fields.get("141") == "Y" and number == 1:
            self._apply()
            self.session.renumber(1, 1)
            self._early.clear()
            fields = fields | {"108": str(whole(fields.get("108")) or 30)}
        elif msg_type == "A" and fields.get("43") != "Y":
            fault = invalid("35", "this session is already logged on")
        notes.heard_admin = False
        # A faulty one goes in as a Heartbeat, which only uses up its number.
        self._hand_over("0" if fault else msg_type, fields, time)
        was_heard = notes.heard_admin
        self._follow_up(frame, number)
        if fault and was_heard:
            self._send(session_reject(frame, fault))
        elif msg_type == "2" and was_heard:
            self._resend(int(fields["7"]), int(fields["16"]))
        elif msg_type == "3":
            text = (
                f"it rejected our message {fields.get('45')}: {fields.get('58', 'no text')[:200]}"
            )
            self._services.findings.add(self.session.name, "client_reject", text)
        elif msg_type == "5":
            self.ending = "the client logged out"

    def _follow_up(self, frame: str, number: int) -> None:
        """The long way: QuickFIX has spoken, or messages have come out of order."""
        notes, early = self._notes, self._early
        accepted, notes.accepted = notes.accepted, []
        for each in accepted:
            if text := frame if each in (0, number) else early.get(each):
                self._request(text, None)
        expected = self._protocol.next_in
        if number > expected:
            early[number] = frame
            self._early_bytes += len(frame)
        elif early and expected > next(reversed(early)) and expected > max(early):
            early.clear()
            self._early_bytes = 0
        notes.has_gap = bool(early)
        self._flush()
        if len(early) > MOST_EARLY_MESSAGES or self._early_bytes > MOST_EARLY_BYTES:
            self.log_out(f"too many messages wait behind the gap at MsgSeqNum {expected}")

    def _request(self, frame: str, ordinary: Fields | None) -> None:
        session = self.session
        if session.settings.drop_copy:
            self._send(business_reject(frame, codes.UNSUPPORTED("a drop copy only listens")))
            return
        decoded = session.decoder.decode(frame, ordinary)
        if isinstance(decoded, Outgoing):
            self._send(decoded)
        elif session.faults:
            self._commands += [each for one in decoded for each in session.faults.inbound(one)]
        else:
            self._commands += decoded

    def _apply(self) -> None:
        if self._commands:
            commands, self._commands = self._commands, []
            self._services.task.take(commands)

    def _send(self, message: Outgoing) -> None:
        """After the answers to all earlier requests, which makes a TestRequest a barrier."""
        self._apply()
        self._services.outbox.stamp()
        self.session.send(message)

    def _flush(self) -> None:
        for message in self._protocol.take_said():
            self._send(message)
            if message.msg_type == "1":
                text = "it was silent for longer than its HeartBtInt"
                self._services.findings.add(self.session.name, "missed_heartbeat", text)
            elif message.msg_type == "5" and (cause := dict(wire.pairs(message.fields)).get(58)):
                log.info("logging out", session=self.session.name, cause=cause)
        if self._notes.has_ended:
            self.ending = self.ending or "the session was ended"

    def _resend(self, first: int, last: int) -> None:
        session = self.session
        self._apply()
        self._services.task.commit()  # what is held goes first
        last = min(last or session.next_out, session.next_out - 1)
        if not session.faults.is_silent:
            journal = self._services.journal
            self._send_queue.put(
                resend(journal, session.name, session.comp_ids, max(first, 1), last)
            )
