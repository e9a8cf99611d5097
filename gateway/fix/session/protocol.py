"""QuickFIX's acceptor session, for one connection.

The acceptor is never started, so it has no socket. We hand it each message's type and header as
they came, with the body of a session message, and we send what it says. It decides on the Logon
and the Logout, CompIDs, SendingTime, numbers that are too low, sequence resets, heartbeats and
timeouts. Under the setting `validate` it also checks each whole message; see `validation`.
Of the requests in sequence within one second whose headers it would judge alike, it sees the first.

These are all the places where we correct it, each with its reason and its module.

1. Framing is ours (`framing`): it waits without limit for a long BodyLength.
2. Outgoing numbers, resends and tag 789 are ours (`session`, `resend`, `logon`): a message may
   leave only once it is in the journal, which QuickFIX cannot read. Its gap fills are dropped.
3. Messages that come early wait in our queue (`gap`). Its own has no limit and holds no body, it
   lets an early Reject use a number, and after some gap fills it never asks for a resend again.
4. A Logout out of sequence uses no number (`active_session`), or a lost order would be skipped.
5. After our Logout nothing more is taken (`active_session`). It would go on taking orders.
6. A Logon that it refuses changes nothing (`active_session`). It resets before it checks.
7. Faults of form get their Reject before it sees the message (`checks`). It cuts the line for a bad
   SendingTime, answers a missing CompID with a business reject, checks PossDupFlag only on a low
   number, and takes a TestRequest with no id, any MsgType, and a gap fill that fills nothing.
8. Its Rejects and Logouts are given a text that says what to change (`rejects`).
9. It counts whole seconds, so its timer waits out the last one (`Protocol.tick`).
10. It never sees a data field, as it trusts the length it is given, and it is shown the fields of
    repeating groups once more, as it does not look at their values (`validation`).
"""

from functools import lru_cache
from math import ceil
from time import monotonic, time_ns
from typing import Any, Final

import quickfix

from rule515.gateway.fix import wire
from rule515.gateway.fix.orders.parsing import Fields
from rule515.gateway.fix.wire import Outgoing

HEADER_TAGS: Final = (
    *("49", "56", "34", "52", "43", "97", "122", "1128"),
    *("50", "57", "115", "116", "128", "129", "142", "143", "144", "145"),
)
_ADMIN_BODIES: Final = {
    "0": ("112",),
    "1": ("112",),
    "2": ("7", "16"),
    "3": ("45",),
    "4": ("36", "123"),
    "A": ("98", "108", "141", "1137"),
}
_SHOWN: Final = {msg_type: HEADER_TAGS + body for msg_type, body in _ADMIN_BODIES.items()}
_ALLOWANCE: Final = 1.2  # of HeartBtInt: the silence after which QuickFIX sends a TestRequest
_SECOND: Final = len("20300107-14:30:00")
_OURS_TO_ADD: Final = frozenset({8, 9, 10, 34, 35, 49, 52, 56})

_Judged = tuple[str, str, str, int]


def now() -> Any:
    """One object for each second, since QuickFIX compares times by their whole seconds."""
    return _stamp(time_ns() // 10**9)


@lru_cache(maxsize=1)
def _stamp(second: int) -> Any:
    return quickfix.UtcTimeStamp()


def _judged(fields: Fields, expected: int) -> _Judged | None:
    """All that QuickFIX looks at in a first sending of a request that is in sequence."""
    if fields["35"] in wire.ADMIN_TYPES or "43" in fields or int(fields["34"]) != expected:
        return None
    sent = fields["52"]
    return fields["49"], fields["56"], sent[:_SECOND], len(sent)


class _Callbacks(quickfix.Application):  # type: ignore[misc]
    """An exception here would end the process, so these only take notes."""

    def __init__(self, said: list[str], accepted: list[None]) -> None:
        super().__init__()
        self._said = said
        self._accepted = accepted

    def onCreate(self, session: Any) -> None:
        pass

    onLogon = onLogout = onCreate

    def toAdmin(self, message: Any, session: Any) -> None:
        self._said.append(message.toString())

    def toApp(self, message: Any, session: Any) -> None:
        pass

    def fromApp(self, message: Any, session: Any) -> None:
        self._accepted.append(None)

    fromAdmin = fromApp


class Protocol:
    def __init__(self, begin_string: str, ours: str, theirs: str, max_latency_s: int) -> None:
        options = quickfix.Dictionary()
        for key, value in {
            "ConnectionType": "acceptor",
            "SocketAcceptPort": "1",
            "NonStopSession": "Y",
            "UseDataDictionary": "N",
            "ValidateLengthAndChecksum": "N",
            "PersistMessages": "N",
            "DefaultApplVerID": wire.FIX50SP2,
            "MaxLatency": str(max_latency_s),
        }.items():
            options.setString(key, value)
        session_id = quickfix.SessionID(begin_string, ours, theirs)
        settings = quickfix.SessionSettings()
        settings.set(session_id, options)
        self.said: list[str] = []  # until `take_said`
        self.next_in = 1
        self._its_next_in = 1  # behind `next_in` by the requests that it was spared
        self._passed: _Judged | None = None  # of the last message, if it accepted that
        self._passed_at: Any = None
        self._accepted: list[None] = []
        self._acceptor = quickfix.SocketAcceptor(
            _Callbacks(self.said, self._accepted), quickfix.MemoryStoreFactory(), settings
        )
        self._session = self._acceptor.getSession(session_id)
        self._start = f"8={begin_string}\x019=0\x0135="
        self._heard_at = self._allowed_s = 0.0

    @property
    def is_logged_on(self) -> bool:
        return bool(self._session.isLoggedOn())

    def accepts(self, fields: Fields, expected: int, time: Any) -> bool:
        """Show it a message, when the number `expected` is due. Then see `next_in` and `said`."""
        judged = _judged(fields, expected)
        if judged and judged == self._passed and time is self._passed_at:
            self.next_in, self._heard_at = expected + 1, monotonic()
            return True
        is_accepted = self._show(fields, expected, time)
        self._its_next_in = self.next_in
        self._passed, self._passed_at = judged if is_accepted else None, time
        return is_accepted

    def accepts_unseen(self, sending_time: str, time: Any) -> bool:
        """For a request in sequence whose other header tags it has accepted before.

        If not, use `accepts`.
        """
        passed = self._passed
        if passed is None or time is not self._passed_at:
            return False
        self._heard_at = monotonic()
        return sending_time.startswith(passed[2]) and len(sending_time) == passed[3]

    def _show(self, fields: Fields, expected: int, time: Any) -> bool:
        msg_type, session = fields["35"], self._session
        text = f"{self._start}{msg_type}\x01"
        for tag in _SHOWN.get(msg_type, HEADER_TAGS):
            if tag in fields:
                text += f"{tag}={fields[tag]}\x01"
        if expected != self._its_next_in:
            session.setNextTargetMsgSeqNum(expected)
        session.next(text + "10=000\x01", time)
        if not self._accepted:
            self.next_in = session.getExpectedTargetNum()
            return False
        self._accepted.clear()
        self._heard_at = monotonic()
        if msg_type not in wire.ADMIN_TYPES:
            self.next_in = expected + 1
            return True
        self.next_in = session.getExpectedTargetNum()
        if msg_type == "A":
            self._allowed_s = _ALLOWANCE * int(fields["108"])
        return True

    def tick(self) -> None:
        # It counts whole seconds, so in the last of them it would blame a client that is on time.
        if not ceil(self._allowed_s) - 1 < monotonic() - self._heard_at < self._allowed_s:
            self._session.next(now())
            if self.said:  # the next message may be the answer that it waits for
                self._passed = None

    def take_said(self) -> list[Outgoing]:
        messages = []
        for pairs in map(wire.pairs, self.said):
            if (msg_type := dict(pairs)[35]) != "4":
                fields = wire.join(pair for pair in pairs if pair[0] not in _OURS_TO_ADD)
                messages.append(Outgoing(msg_type, fields))
        self.said.clear()
        return messages
