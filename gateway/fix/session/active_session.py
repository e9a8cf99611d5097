"""A session while its client is connected.

A message that comes early waits in the `gap`. In its turn it passes our `checks`, the dictionary if
the session validates, and QuickFIX, and only then is it acted on. A message that is rejected in its
turn uses up its number. Every method runs inside a batch of the engine task.
"""

from time import monotonic
from typing import Any, Final

from rule515.engine import views
from rule515.gateway.common.errors import quoted
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import named
from rule515.gateway.fix.market_data import MarketData
from rule515.gateway.fix.orders.faults import BadField, invalid
from rule515.gateway.fix.orders.parsing import Fields, first_fields, ordinary_fields, whole
from rule515.gateway.fix.orders.repeats import Repeat
from rule515.gateway.fix.orders.replies import session_reject
from rule515.gateway.fix.session import checks, logon, protocol, rejects
from rule515.gateway.fix.session.gap import ANSWERED, Gap
from rule515.gateway.fix.session.market_data_link import MarketDataLink
from rule515.gateway.fix.session.requests import Requests
from rule515.gateway.fix.session.send_queue import SendQueue
from rule515.gateway.fix.session.services import Services
from rule515.gateway.fix.session.session import Session
from rule515.gateway.fix.session.validation import validate
from rule515.gateway.fix.versions import Version
from rule515.gateway.fix.wire import Outgoing

LOGOUT_WAIT_S: Final = 2.0
_MASS_TYPES: Final = frozenset({"q", "AF", "Z"})  # and F with tag 9100


class ActiveSession:
    def __init__(
        self, services: Services, session: Session, version: Version, send_queue: SendQueue
    ) -> None:
        self.session = session
        self.ending = ""  # why it must end, once it must
        self.market_data_request: tuple[str, Fields] | None = None  # waits for the batch's end
        self.may_have_sweep = True  # at first, the cancel on disconnect of its last connection
        self._services = services
        self._version = version
        self._max_latency_s = services.settings.fix.max_latency_s
        self._protocol = protocol.Protocol(
            version.begin_string, session.comp_id, session.sender, self._max_latency_s
        )
        self._requests = Requests(services, session, version)
        self._send_queue = send_queue
        self._link: MarketDataLink | None = None
        self._gap = Gap()
        self._logout_cause = ""  # while our Logout waits for the client's
        self._logout_deadline = 0.0

    @property
    def has_due_message(self) -> bool:
        """Whether the turn of an early message has come."""
        return self.session.next_in in self._gap.early and not self._logout_cause

    def waits_for_sweep(self) -> bool:
        """A large mass request goes on in steps, and the client's next message must not pass it."""
        self._requests.apply()
        self.may_have_sweep = views.is_sweeping_for(self._services.task.exchange, self.session.name)
        return self.may_have_sweep

    def log_on(self, frame: str, fields: Fields) -> str:
        """Returns why the Logon is refused, in which case nothing has changed."""
        session, is_reset = self.session, fields.get("141") == "Y"
        if cause := logon.objection(fields, session, self._max_latency_s):
            return cause
        number = int(fields["34"])
        try:
            if session.validates:
                self._check(frame, fields, None)
            else:  # a stray or empty field is no reason to turn a client away
                checks.check_header(fields)
        except BadField as fault:
            return checks.words(fault)
        if not self._protocol.accepts(fields, number, protocol.now()):
            return "the Logon's session tags are not valid; check 34, 49, 52 and 56"
        if is_reset:
            self._requests.apply()
            self._gap = Gap()
            session.renumber(1, 1)
        session.use_version(self._version)
        self._answer_logon(self._protocol.take_said()[0], fields, 1 if is_reset else number)
        self._note_ignored(fields)
        return ""

    def on_message(self, frame: str, time: Any) -> None:
        session = self.session
        self._services.traffic.add_received(session.name, frame)
        repeat = self._requests.repeat_in(frame)
        if (
            repeat
            and not (self._logout_cause or session.validates)
            and checks.is_time(repeat.sending_time)
            and self._protocol.accepts_unseen(repeat.sending_time, time)
        ):  # an earlier request like it has passed all other checks
            session.expect(session.next_in + 1)
            self._requests.take_repeat(repeat)
            return
        ordinary = ordinary_fields(frame)
        fields = ordinary or first_fields(frame)
        number = whole(fields.get("34"))
        if not ordinary and (cause := checks.garbled_header(frame, fields)):
            self.on_garbled(cause)
        elif self._logout_cause:
            if fields.get("35") == "5" and number == session.next_in:
                session.expect(number + 1)
            self.ending = self._logout_cause
        elif number is None:
            self.log_out("MsgSeqNum (34) is missing, or is not a number below a billion")
        elif fields["8"] != self._version.begin_string:
            self.log_out(f"BeginString is {quoted(fields['8'])}; use {self._version.begin_string}")
        elif number > session.next_in and _must_be_in_turn(fields):
            self._come_early(frame, fields, number, time)
        else:
            self._take(frame, fields, ordinary, number, time, repeat)

    def take_due_message(self, time: Any) -> None:
        number = self.session.next_in
        if frame := self._gap.take(number):
            ordinary = ordinary_fields(frame)
            self._take(frame, ordinary or first_fields(frame), ordinary, number, time)
        else:
            self.session.expect(number + 1)

    def on_garbled(self, cause: str) -> None:
        self._gap.forget_request()
        self._requests.note("garbled_message", f"a message was ignored: {cause}")

    def finish_turn(self) -> None:
        self._requests.apply()

    def serve_market_data(self) -> None:
        """The one method that runs with no batch open, so that the answer shows earlier orders."""
        if request := self.market_data_request:
            self.market_data_request = None
            self._link = self._link or MarketDataLink(
                self._services, self.session, self._send_queue
            )
            self._link.request(*request)

    def tick(self) -> None:
        if not self._logout_cause:
            self._protocol.tick()
            self._pass_on({})
        elif monotonic() > self._logout_deadline:
            self.ending = self._logout_cause

    def log_out(self, cause: str, waits: bool = False) -> None:
        """With `waits`, the line stays up a moment for the client's Logout, and nothing else."""
        if not self._logout_cause:
            self._send(Outgoing("5", wire.join([(58, cause)])))
            self._logout_cause, self._logout_deadline = cause, monotonic() + LOGOUT_WAIT_S
        if not waits:
            self.end(cause)

    def end(self, cause: str) -> None:
        self.ending = cause

    def on_close(self) -> None:
        if self._link:
            self._link.close()

    def _come_early(self, frame: str, fields: Fields, number: int, time: Any) -> None:
        if fields.get("35") == "2":  # at once, or each side would wait for the other
            self._take(frame, fields, None, number, time)
            frame = ANSWERED
        self._gap.hold(number, frame)
        if self._gap.is_overfull:
            self.log_out(f"too many messages wait for MsgSeqNum {self.session.next_in}")
        elif not self._logout_cause:
            self._ask_for_gap(number, is_resent=fields.get("43") == "Y")

    def _ask_for_gap(self, early_number: int, is_resent: bool = False) -> None:
        expected = self.session.next_in
        if self._gap.needs_request(expected, early_number, is_resent):
            self._send(Outgoing("2", f"7={expected}\x0116=0\x01"))

    def _take(
        self,
        frame: str,
        fields: Fields,
        ordinary: Fields | None,
        number: int,
        time: Any,
        repeat: Repeat | None = None,
    ) -> None:
        session = self.session
        try:
            self._check(frame, fields, ordinary)
            if fields["35"] in wire.ADMIN_TYPES:
                self._take_session_message(frame, fields, number, time)
                return
        except BadField as fault:
            self._reject(frame, fields, number, fault)
            return
        is_accepted = self._protocol.accepts(fields, session.next_in, time)
        session.expect(self._protocol.next_in)
        if is_accepted and repeat:
            self._requests.take_repeat(repeat)
        elif is_accepted and fields["35"] in MarketData.MSG_TYPES:
            self.market_data_request = frame, fields
        elif is_accepted and (answer := self._requests.take(frame, fields, ordinary)):
            self._send(rejects.routed_back(answer, fields))
        elif "9100" in fields or fields["35"] in _MASS_TYPES:
            self.may_have_sweep = True
        if self._protocol.said or not is_accepted:
            self._pass_on(fields)

    def _check(self, frame: str, fields: Fields, ordinary: Fields | None) -> None:
        if ordinary is None:
            checks.check_fields(frame)
        checks.check_header(fields)
        if self.session.validates:
            validate(frame, ordinary, fields["35"], self._version)

    def _take_session_message(self, frame: str, fields: Fields, number: int, time: Any) -> None:
        session, msg_type, expected = self.session, fields["35"], self.session.next_in
        checks.check_session_message(fields, expected, session.next_out)
        if msg_type == "A":
            self._log_on_again(frame, fields, number)
            return
        if msg_type == "1" and self._link:  # a barrier for market data too
            self._requests.apply()
            self._link.flush()
        is_accepted = self._protocol.accepts(fields, expected, time)
        if msg_type != "5" or number == expected:
            session.expect(self._protocol.next_in)
        if is_accepted:
            self._note_ignored(fields)
            if msg_type == "2":
                self._resend(int(fields["7"]), int(fields["16"]))
            elif msg_type == "3":
                self._requests.take(frame, fields, None)
            elif msg_type == "4":
                self._note_skipped(self._gap.skip(expected, session.next_in))
            elif msg_type == "5":
                self.ending = "the client logged out"
        self._pass_on(fields)

    def _log_on_again(self, frame: str, fields: Fields, number: int) -> None:
        """In a session, a Logon can only start the numbers again."""
        session = self.session
        if fields.get("141") != "Y" or number != 1:
            if number == session.next_in or fields.get("43") != "Y":
                raise invalid("35", "this session is already logged on")
        elif cause := self.log_on(frame, {"108": "30"} | fields):
            self._pass_on(fields)
            self.log_out(cause, waits=True)

    def _answer_logon(self, answer: Outgoing, fields: Fields, number: int) -> None:
        session = self.session
        is_early = number > session.next_in
        if is_early:
            self._gap.hold(number, ANSWERED)
        else:
            session.expect(number + 1)
        # Tag 789 takes the place of a ResendRequest, but FIX 4.2's stock dictionary lacks it.
        awaited = whole(fields.get("789"))
        tells_next = awaited and not (session.plain and fields["8"] == wire.FIX42)
        next_expected = f"789={session.next_in}\x01" if tells_next else ""
        self._send(Outgoing("A", answer.fields + next_expected))
        if awaited and awaited < session.next_out - 1:
            self._resend(awaited, 0)
        if is_early and not tells_next:
            self._ask_for_gap(number)

    def _reject(self, frame: str, fields: Fields, number: int, fault: BadField) -> None:
        if number == self.session.next_in and checks.uses_number(fields, fault):
            self.session.expect(number + 1)
        self._send(rejects.routed_back(session_reject(frame, fault, self._version), fields))
        if fault.session_reason == checks.WRONG_TIME:
            self.log_out(checks.words(fault), waits=True)

    def _pass_on(self, fields: Fields) -> None:
        """Send what QuickFIX has said, about the message with these fields if there was one."""
        cause = ""
        for message in self._protocol.take_said():
            if message.msg_type == "3":
                message = rejects.with_cure(message, fields, self.session, self._max_latency_s)
            cause = rejects.text_of(message) or cause
            if message.msg_type == "5" and not self.ending:
                self.log_out(cause, waits=True)
                continue
            self._send(message)
            if message.msg_type == "1":
                self._requests.note(
                    "missed_heartbeat", "it was silent for longer than its HeartBtInt"
                )
        if not (self.ending or self._protocol.is_logged_on):
            self.ending = cause or "it did not answer a TestRequest in time"

    def _send(self, message: Outgoing) -> None:
        """After the answers to all earlier requests, which makes a TestRequest a barrier."""
        self._requests.apply()
        self._services.outbox.stamp()
        self.session.send(message)
        if message.msg_type == "3":
            self._services.traffic.log_reject(self.session.name, rejects.text_of(message))

    def _resend(self, first: int, last: int) -> None:
        self._requests.apply()
        self.session.resend(self._services.journal, first, last)

    def _note_ignored(self, fields: Fields) -> None:
        for tag in checks.ignored_tags(fields):
            text = f"35={fields['35']} has {named(tag)}, which has no effect here"
            self._requests.note("ignored_tag", text)

    def _note_skipped(self, frames: list[str]) -> None:
        held = (first_fields(frame) for frame in frames if frame)
        if requests := [each for each in held if each.get("35") not in wire.ADMIN_TYPES]:
            first = requests[0]
            what = f"message {first.get('34')}"
            what += f" with ClOrdID {quoted(first['11'])}" if "11" in first else ""
            what += f" and {len(requests) - 1} more" if requests[1:] else ""
            text = f"its SequenceReset passed over {what}, which came early and had no effect"
            self._requests.note("skipped_request", text)


def _must_be_in_turn(fields: Fields) -> bool:
    """All but a Logout, and a SequenceReset that is no gap fill."""
    msg_type = fields.get("35")
    return msg_type != "5" and (msg_type != "4" or fields.get("123") == "Y")
