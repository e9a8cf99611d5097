"""A client's socket. Only whole frames get past it, a few at a time, so that none delays others."""

import array
import asyncio
import fcntl
import termios
from collections.abc import Callable
from time import perf_counter_ns

import structlog

from rule515.engine import views
from rule515.engine.model.commands import Disconnected
from rule515.gateway.common.listeners import authority
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders.parsing import Fields, first_fields
from rule515.gateway.fix.session import logon, protocol
from rule515.gateway.fix.session.active_session import ActiveSession
from rule515.gateway.fix.session.framing import Framer, Garbled, TooLarge
from rule515.gateway.fix.session.lockstep import Lockstep
from rule515.gateway.fix.session.registry import NoSession
from rule515.gateway.fix.session.send_queue import SendQueue
from rule515.gateway.fix.session.services import Services
from rule515.gateway.fix.session.session import Session
from rule515.gateway.fix.session.turns import FEWEST_FRAMES, Turns
from rule515.gateway.fix.versions import VERSIONS

log = structlog.get_logger()


class Connection(asyncio.Protocol):
    def __init__(
        self,
        services: Services,
        on_open: Callable[["Connection"], None],
        on_close: Callable[["Connection"], None],
    ) -> None:
        self._services = services
        self._on_open = on_open
        self._on_close = on_close
        self._loop = asyncio.get_running_loop()
        self._framer = Framer(services.settings.limits.message_bytes)
        self._turns = Turns()
        self._lockstep = Lockstep()
        self._received = 0
        self._has_backlog = False
        self._is_closed = False
        self.active: ActiveSession | None = None

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        settings = self._services.settings
        self._transport = transport
        self._peer = authority(*(transport.get_extra_info("peername") or ("", 0))[:2])
        self._send_queue = SendQueue(transport, settings.limits.unsent_bytes, self._cut)
        wait_s = settings.fix.logon_timeout_s
        late = f"no whole Logon came within fix.logon_timeout_s, {wait_s} s"
        self._timeout = self._loop.call_later(wait_s, self.refuse, late)
        self._on_open(self)

    def data_received(self, data: bytes) -> None:
        if self._is_closed:
            return
        self._received += len(data)
        self._framer.feed(data)
        if not self._has_backlog:
            self._turn()

    def eof_received(self) -> bool:
        """True keeps the line up, for what is still owed to a client that has logged out."""
        return self._is_closed and self._services.settings.fix.tls_cert is None

    def pause_writing(self) -> None:
        self._send_queue.pause()

    def resume_writing(self) -> None:
        self._send_queue.resume()

    def connection_lost(self, error: Exception | None) -> None:
        if not self._has_backlog:  # else what it sent before it went is still to be handled
            self.close("the connection was lost")

    async def catch_up(self) -> None:
        """Return once the bytes that have reached this machine so far are handled."""
        goal = self._received + self._in_kernel()
        while not self._is_closed and (self._has_backlog or self._in_kernel()):
            handled = self._received - (self._framer.unread if self._has_backlog else 0)
            if handled >= goal and not (self.active and self.active.has_due_message):
                return
            await asyncio.sleep(0)

    def tick(self) -> None:
        # Bytes that we have yet to read are no silence of the client's.
        if self.active and not (self._has_backlog or self._in_kernel()):
            with self._services.task.batch():
                self.active.tick()
                self._end_turn()

    def log_out(self, cause: str, waits: bool) -> None:
        """With `waits`, the line stays up for the client's answer."""
        if self.active:
            with self._services.task.batch():
                self.active.log_out(cause, waits)
                self._end_turn()

    def refuse(self, cause: str, fields: Fields | None = None, is_told: bool = True) -> None:
        """With `fields`, a Logout outside any session can tell the client too."""
        sender = (fields or {}).get("49", "")[:64]
        self._services.traffic.refuse(self._peer, sender, cause)
        if fields and sender and is_told:
            ours = fields.get("56", self._services.settings.fix.comp_id)[:64]
            logout = ((49, ours), (56, sender), (34, 1), (52, wire.now()), (58, cause))
            self._send_queue.put(wire.frame("5", wire.join(logout), fields["8"]).encode("latin-1"))
        self.close(cause)

    def close(self, cause: str, finishes_resends: bool = False) -> None:
        if self._is_closed:
            return
        self._is_closed = True
        self._timeout.cancel()
        # In the next turn, since the batch in progress may hold its last messages.
        queue = self._send_queue
        self._loop.call_soon(queue.finish if finishes_resends else queue.close)
        self._on_close(self)
        if active := self.active:
            self.active = None
            active.on_close()
            self._log_off(active.session, active.ending or cause)

    def _end_turn(self) -> None:
        if active := self.active:
            active.finish_turn()
            if active.ending:
                self.close(active.ending, finishes_resends=True)

    def _cut(self, cause: str) -> None:
        # Not at once, since a batch may be on its way out.
        self._loop.call_soon(self.close, cause)
        if self.active:
            self.active.end(cause)

    def _in_kernel(self) -> int:
        if self._transport.is_closing():
            return 0
        count = array.array("i", [0])
        fcntl.ioctl(self._transport.get_extra_info("socket").fileno(), termios.FIONREAD, count)
        return count[0]

    def _turn(self) -> None:
        task, began_ns, further = self._services.task, perf_counter_ns(), 0
        with task.batch():
            frames, is_drained = self._read(FEWEST_FRAMES)
            if not is_drained:
                further, is_drained = self._read(self._turns.further_frames(task.ns_to_timer))
            self._end_turn()
            if further:
                task.end_due_timers()
        ended_ns = perf_counter_ns()
        self._turns.note(frames + further, ended_ns - began_ns)
        if is_drained and frames and not further:
            self._lockstep.note_answer(began_ns, ended_ns)
        if self.active and self.active.market_data_request:
            self.active.serve_market_data()
        if not self._is_closed:
            self._pace(is_drained)

    def _read(self, most_frames: int) -> tuple[int, bool]:
        """Returns how many it has handled, and whether no whole frame is left."""
        time = protocol.now()
        for handled in range(most_frames):
            active = self.active
            if self._is_closed or (active and (active.ending or active.market_data_request)):
                return handled, False
            if active and active.may_have_sweep and active.waits_for_sweep():
                return handled, False
            if active and active.has_due_message:
                active.take_due_message(time)
                continue
            try:
                frame = self._framer.next()
            except (Garbled, TooLarge) as error:
                self._unreadable(error)
                continue
            if frame is None:
                return handled, True
            if active:
                active.on_message(frame, time)
            else:
                self._log_on(frame)
        return most_frames, False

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
            self.active.on_garbled(str(error))

    def _log_on(self, frame: str) -> None:
        services, fields = self._services, first_fields(frame)
        try:
            session = logon.session_for(fields, services.registry)
        except NoSession as refusal:
            self.refuse(str(refusal), fields)
            return
        if session.logged_on:  # FIX allows no Logout here: it would use up a number
            cause = f"{session.name} is already logged on; log that client out, or use another"
            self.refuse(cause, fields, is_told=False)
            return
        self._timeout.cancel()
        services.traffic.add_received(session.name, frame)
        active = ActiveSession(services, session, VERSIONS[fields["8"]], self._send_queue)
        session.connect(self._send_queue)
        cause = logon.no_entry(fields, session, services.registry) or active.log_on(frame, fields)
        if cause:
            # The session's own numbers mean nothing to a client of another version.
            in_session = fields["8"] == session.version.begin_string
            if in_session:
                active.log_out(cause)
            session.disconnect()
            self.refuse(cause, fields, is_told=not in_session)
            return
        self.active = active
        session.note_logon(fields.get("95") == fields.get("96") == "1")
        services.registry.choose_drop_copies()
        log.info("logged on", session=session.name, peer=self._peer)

    def _log_off(self, session: Session, cause: str) -> None:
        task = self._services.task
        with task.batch():
            session.disconnect()
            if views.has_open_orders(task.exchange, session.name):
                task.take([Disconnected(session.name, session.cancel_on_disconnect)])
        log.info("disconnected", session=session.name, cause=cause)
