"""QuickFIX's acceptor session: logon, sequence checks, gaps, heartbeats, timeouts and logout.

The acceptor is never started, so it has no listener. We hand it each message's session
tags and send what it says. The bodies of application messages never reach it: it trusts the
lengths of data fields, and cannot take bytes that are not UTF-8.
"""

from math import ceil
from time import monotonic
from typing import Any, Final

import quickfix

from rule515.gateway.fix import wire
from rule515.gateway.fix.orders.parsing import Fields, whole
from rule515.gateway.fix.wire import Outgoing

_HEADER: Final = ("49", "56", "34", "52", "43", "122")
ADMIN_TAGS: Final = {
    "0": ("112",),
    "1": ("112",),
    "2": ("7", "16"),
    "3": ("45",),
    "4": ("36", "123"),
    "5": (),
    "A": ("98", "108", "141"),
}
_ALLOWANCE: Final = 1.2  # of HeartBtInt: the silence after which QuickFIX sends a TestRequest
_OURS_TO_ADD: Final = frozenset({8, 9, 10, 34, 35, 49, 52, 56})


def now() -> Any:
    return quickfix.UtcTimeStamp()


class _Callbacks(quickfix.Application):  # type: ignore[misc]
    """An exception here would end the process, so these only take notes."""

    def __init__(self) -> None:
        super().__init__()
        self.said: list[str] = []
        self.accepted: list[int] = []  # application messages; 0 is the one just handed over
        self.heard_admin = False
        self.has_gap = False
        self.has_ended = False

    def onCreate(self, session: Any) -> None:
        pass

    def onLogon(self, session: Any) -> None:
        pass

    def onLogout(self, session: Any) -> None:
        self.has_ended = True

    def toAdmin(self, message: Any, session: Any) -> None:
        self.said.append(message.toString())

    def toApp(self, message: Any, session: Any) -> None:
        pass

    def fromAdmin(self, message: Any, session: Any) -> None:
        self.heard_admin = True

    def fromApp(self, message: Any, session: Any) -> None:
        self.accepted.append(int(message.getHeader().getField(34)) if self.has_gap else 0)


class Protocol:
    def __init__(self, ours: str, theirs: str, max_latency_s: int, next_in: int) -> None:
        options = quickfix.Dictionary()
        for key, value in {
            "ConnectionType": "acceptor",
            "SocketAcceptPort": "1",
            "NonStopSession": "Y",
            "UseDataDictionary": "N",
            "PersistMessages": "N",  # the journal holds them
            "MaxLatency": str(max_latency_s),
        }.items():
            options.setString(key, value)
        session_id = quickfix.SessionID("FIX.4.2", ours, theirs)
        settings = quickfix.SessionSettings()
        settings.set(session_id, options)
        self.notes = _Callbacks()
        self._acceptor = quickfix.SocketAcceptor(
            self.notes, quickfix.MemoryStoreFactory(), settings
        )
        self._session = self._acceptor.getSession(session_id)
        self.next_in = next_in
        self._heard_at = self._allowed_s = 0.0

    @property
    def next_in(self) -> int:
        number: int = self._session.getExpectedTargetNum()
        return number

    @next_in.setter
    def next_in(self, number: int) -> None:
        self._session.setNextTargetMsgSeqNum(number)

    @property
    def is_logged_on(self) -> bool:
        return bool(self._session.isLoggedOn())

    def on_message(self, msg_type: str, fields: Fields, time: Any) -> None:
        """Any application message goes in as a D, so that its type is ours to judge."""
        self._heard_at = monotonic()
        if msg_type == "A":
            self._allowed_s = _ALLOWANCE * (whole(fields.get("108")) or 0)
        text = ""
        for tag in _HEADER + ADMIN_TAGS.get(msg_type, ()):
            if tag in fields:
                text += f"{tag}={fields[tag]}\x01"
        msg_type = msg_type if msg_type in ADMIN_TAGS else "D"
        if text.isascii():
            self._session.next(wire.frame(msg_type, text), time)
        else:  # it counts the bytes of the text as UTF-8
            as_utf8 = wire.frame(msg_type, text.encode().decode("latin-1"))
            self._session.next(as_utf8.encode("latin-1").decode(), time)

    def tick(self) -> None:
        # It counts whole seconds, so in the last of them it would blame a client that is on time.
        if not ceil(self._allowed_s) - 1 < monotonic() - self._heard_at < self._allowed_s:
            self._session.next(now())

    def log_out(self, text: str) -> None:
        self._session.logout(text)
        self._session.next(now())

    def take_said(self) -> list[Outgoing]:
        """Without its gap fills: resends come from the journal."""
        said, self.notes.said = self.notes.said, []
        messages = []
        for pairs in map(wire.pairs, said):
            if (msg_type := dict(pairs)[35]) != "4":
                fields = wire.join(pair for pair in pairs if pair[0] not in _OURS_TO_ADD)
                messages.append(Outgoing(msg_type, fields))
        return messages
