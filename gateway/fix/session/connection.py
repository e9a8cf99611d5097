"""A client's socket. Only whole frames get past it, a few at a time, so that none delays others."""

import array
import asyncio
import fcntl
import termios
from typing import TYPE_CHECKING, Final

import structlog

from rule515.gateway.common.listeners import authority
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders.parsing import Fields, first_fields
from rule515.gateway.fix.session import logon, protocol
from rule515.gateway.fix.session.active_session import ActiveSession
from rule515.gateway.fix.session.framing import Framer, Garbled, TooLarge
from rule515.gateway.fix.session.send_queue import SendQueue

if TYPE_CHECKING:
    from rule515.gateway.fix.session.acceptor import FixAcceptor

FRAMES_A_TURN: Final = 40
FRAMES_NEAR_A_TIMER: Final = 8  # a whole turn would make the timer some milliseconds late

log = structlog.get_logger()


class Connection(asyncio.Protocol):
    def __init__(self, gateway: "FixAcceptor") -> None:
        self._gateway = gateway
        self._loop = asyncio.get_running_loop()
        self._framer = Framer(gateway.settings.limits.message_bytes)
        self._received = 0
        self._has_backlog = False
        self._is_closed = False
        self.active: ActiveSession | None = None

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        gateway, settings = self._gateway, self._gateway.settings
        self._transport = transport
        self.peer = authority(*(transport.get_extra_info("peername") or ("", 0))[:2])
        self._line = SendQueue(transport, settings.limits.unsent_bytes, self._cut)
        wait_s = settings.fix.logon_timeout_s
        late = f"no whole Logon came within fix.logon_timeout_s, {wait_s} s"
        self._timeout = self._loop.call_later(wait_s, self.refuse, late)
        gateway.admit(self)

    def data_received(self, data: bytes) -> None:
        self._received += len(data)
        self._framer.feed(data)
        if not self._has_backlog:
            self._turn()

    def pause_writing(self) -> None:
        self._line.has_room.clear()

    def resume_writing(self) -> None:
        self._line.has_room.set()

    def connection_lost(self, error: Exception | None) -> None:
        if not self._has_backlog:  # else what it sent before it went is still to be handled
            self.close("the connection was lost")

    async def catch_up(self) -> None:
        """Return once the bytes that have reached this machine so far are handled."""
        goal = self._received + self._in_kernel()
        while not self._is_closed and (self._has_backlog or self._in_kernel()):
            if self._received - (self._framer.unread if self._has_backlog else 0) >= goal:
                return
            await asyncio.sleep(0)

    def tick(self) -> None:
        # Bytes that we have yet to read are no silence of the client's.
        if self.active and not (self._has_backlog or self._in_kernel()):
            self.active.tick()
            self.end_turn(self._gateway.unsaved_sessions)

    def end_turn(self, has_news: object = True) -> None:
        if active := self.active:
            if has_news:
                active.finish_turn()
            if active.ending:
                self.close(active.ending)

    def refuse(self, cause: str, fields: Fields | None = None) -> None:
        """With `fields`, a Logout outside any session tells the client too."""
        sender = (fields or {}).get("49", "")[:64]
        self._gateway.note_refusal(self.peer, sender, cause)
        if fields and sender:
            ours = fields.get("56", self._gateway.settings.fix.comp_id)[:64]
            logout = ((49, ours), (56, sender), (34, 1), (52, wire.now()), (58, cause))
            self._line.put(wire.frame("5", wire.join(logout)).encode("latin-1"))
        self.close(cause)

    def close(self, cause: str) -> None:
        if self._is_closed:
            return
        self._is_closed = True
        self._timeout.cancel()
        self._line.close()
        self._gateway.connections.pop(self, None)
        if active := self.active:
            self.active = None
            self._gateway.part(active.session, cause)

    def _cut(self, cause: str) -> None:
        # Not at once, since a batch may be on its way out.
        self._loop.call_soon(self.close, cause)
        if self.active:
            self.active.ending = cause

    def _in_kernel(self) -> int:
        if self._transport.is_closing():
            return 0
        count = array.array("i", [0])
        fcntl.ioctl(self._transport.get_extra_info("socket").fileno(), termios.FIONREAD, count)
        return count[0]

    def _turn(self) -> None:
        time, is_drained = protocol.now(), False
        for _ in range(FRAMES_NEAR_A_TIMER if self._gateway.task.timer_is_near else FRAMES_A_TURN):
            active = self.active
            if self._is_closed or (active and active.ending):
                break
            try:
                frame = self._framer.next()
            except (Garbled, TooLarge) as error:
                self._unreadable(error)
                continue
            if frame is None:
                is_drained = True
                break
            if active:
                active.on_message(frame, time)
            else:
                self._log_on(frame)
        self.end_turn()
        if not self._is_closed:
            self._pace(is_drained)

    def _pace(self, is_drained: bool) -> None:
        had_backlog, self._has_backlog = self._has_backlog, not is_drained
        if not is_drained:
            self._loop.call_soon(self._turn)
        if self._transport.is_closing():
            if is_drained:
                self.close("the connection was lost")
        elif had_backlog and is_drained:
            self._transport.resume_reading()
        elif not (had_backlog or is_drained):
            self._transport.pause_reading()

    def _unreadable(self, error: Garbled | TooLarge) -> None:
        if self.active is None:
            self.refuse(str(error))
        elif isinstance(error, TooLarge):
            self.active.log_out(str(error))
        else:
            text = f"a message was ignored: {error}"
            self._gateway.findings.add(self.active.session.name, "garbled_message", text)

    def _log_on(self, frame: str) -> None:
        gateway, fields = self._gateway, first_fields(frame)
        if cause := logon.misaddressed(fields, gateway.settings.fix):
            self.refuse(cause, fields)
            return
        session = gateway.session_for(fields.get("49", ""))
        if isinstance(session, str):
            self.refuse(session, fields)
        elif session.active:  # FIX allows no Logout here: it would use up a number
            cause = f"{session.name} is already logged on; log that client out, or use another"
            gateway.note_refusal(self.peer, session.name, cause)
            self.close(cause)
        else:
            self._timeout.cancel()
            gateway.traffic.add(session.name, True, frame)
            active = session.active = ActiveSession(session, self._line)
            session.faults.silent_until = 0.0
            cause = logon.objection(fields, session, gateway.settings.fix)
            if not cause and active.log_on(fields):
                self.active = active
                gateway.greet(session, fields.get("95") == fields.get("96") == "1", self.peer)
                return
            cause = cause or "the Logon's session tags are not valid; check 34, 43, 52 and 122"
            active.log_out(cause)
            active.finish_turn()
            session.active = None
            session.protocol.hang_up()
            gateway.note_refusal(self.peer, session.name, cause)
            self.close(cause)
