"""Play the client's side of a log, and keep what the exchange would have said against it.

Each request is decoded as on a real session and then given a trial. What ties requests together,
which ClOrdIDs are in use and what each order's terms are, is followed here, with the help of the
other side's reports where the log has them.
"""

import sqlite3
from collections import Counter
from typing import Final

from rule515.engine.model import codes
from rule515.engine.model import commands as c
from rule515.engine.model.reasons import Reason, text
from rule515.engine.model.vocabulary import BUY
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders import Decoder
from rule515.gateway.fix.orders.decoder import MARKET_DATA_TYPES
from rule515.gateway.fix.versions import VERSIONS
from rule515.gateway.settings import Settings
from rule515.gateway.tools.logcheck.known_orders import KnownOrder, KnownOrders, State
from rule515.gateway.tools.logcheck.problems import Problem, Problems, Verdict
from rule515.gateway.tools.logcheck.scanner import Logged
from rule515.gateway.tools.logcheck.sessions import Sender, Senders, header_fault, time_ns
from rule515.gateway.tools.logcheck.trial import DEPENDS_ON_THE_MARKET, Trials

MOST_KEPT: Final = 2000  # commands, for a scenario
_FINISHED: Final = frozenset("2348C")  # values of OrdStatus
_ID_TAGS: Final = (11, 117, 548, 584, 262)
_NEW_ORDERS: Final = ("D", "AB")


class Checker:
    def __init__(self, settings: Settings, database: sqlite3.Connection) -> None:
        self.problems = Problems(database)
        self.trials = Trials(settings)
        self.senders = Senders()
        self.messages = self.requests = 0
        self.versions: Counter[str] = Counter()
        self.kept: list[tuple[int, c.Command]] = []
        self._settings = settings
        self._orders = KnownOrders(database)
        self._decoders: dict[tuple[str, str], Decoder] = {}
        self._now_ns = 0
        self._day = ""
        self._where = Problem(0, "", "", "", "")

    def take(self, message: Logged) -> None:
        fields = dict(reversed(message.fields))  # each tag's first value
        self.messages += 1
        self.versions[message.begin_string] += 1
        sender, msg_type = self.senders.of(fields), fields.get(35, "")
        request_id = next((fields[tag] for tag in _ID_TAGS if tag in fields), "")
        self._where = Problem(message.line, sender.name, msg_type, request_id, "")
        if not message.is_whole:
            cause = "the message has no CheckSum, so the log has cut it short; it was not tried"
            self._add(Verdict.UNDECIDED, "CUT_SHORT", cause)
        elif sender.has_just_sent(fields):
            return
        elif sender.is_client:
            self._from_client(message, fields, sender)
        elif msg_type in ("8", "9"):
            self._from_venue(fields)

    def _from_client(self, message: Logged, fields: dict[int, str], sender: Sender) -> None:
        msg_type = self._where.msg_type
        if msg_type in ("3", "j"):
            cause = (
                f"the client rejected message {fields.get(45, '?')}: {fields.get(58, 'no text')}"
            )
            self._add(Verdict.FINDING, "client_reject", cause)
        if msg_type in wire.ADMIN_TYPES - {"A"} or msg_type == "j":
            return
        is_resend = "Y" in (fields.get(43), fields.get(97))
        if is_resend and self._orders.find(sender.name, self._where.cl_ord_id, None):
            return
        self.requests += msg_type != "A"
        if fault := header_fault(message.begin_string, fields):
            self._refuse(fields, sender, *fault)
            return
        self._now_ns, self._day = time_ns(fields[52]) or 0, fields[52][:8]
        if msg_type == "A":
            return
        offered = VERSIONS[message.begin_string].application.messages
        if msg_type in MARKET_DATA_TYPES and msg_type in offered:
            self._add(Verdict.UNDECIDED, "MARKET_DATA", "a request for market data is not tried")
            return
        body = "".join(f"{tag}={value}\x01" for tag, value in message.fields if tag != 35)
        frame = wire.frame(msg_type, body, message.begin_string)
        decoded = self._decoder(sender.name, message.begin_string).decode(frame)
        if isinstance(decoded, wire.Outgoing):
            code, _, cause = dict(wire.pairs(decoded.fields)).get(58, "").partition(": ")
            self._refuse(fields, sender, code, cause)
            return
        reasons = [self._try(command, sender) for command in decoded]
        if reason := next(filter(None, reasons), None):
            self._reject(reason)

    def _try(self, command: c.Command, sender: Sender) -> Reason | None:
        if len(self.kept) <= MOST_KEPT:
            self.kept.append((self._now_ns, command))
        match command:
            case c.Invalid(terms, reason):
                self._remember(terms, reason)
                return reason
            case c.NewOrder():
                return self._new([command], command)
            case c.NewCross(agency=agency, contra=contra):
                return self._new([agency, contra], command)
            case c.Cancel() | c.Replace():
                return self._change(command, sender)
        return self.trials.objection(command, self._now_ns)

    def _new(self, orders: list[c.NewOrder], command: c.Command) -> Reason | None:
        if duplicate := next(filter(None, map(self._duplicate, orders)), None):
            return duplicate
        reason = self.trials.objection(command, self._now_ns)
        for terms in orders:
            self._remember(terms, reason)
        return reason

    def _change(self, request: c.Cancel | c.Replace, sender: Sender) -> Reason | None:
        found = self._orders.find(request.session, request.orig_cl_ord_id, request.mpid)
        if reason := self._duplicate(request):
            return request.refusal or reason
        if found is None:
            if request.refusal or sender.is_from_the_start:
                return request.refusal or codes.UNKNOWN_ORDER(request.mpid, request.orig_cl_ord_id)
            cause = f"{request.orig_cl_ord_id} was sent before the log begins, if at all"
            self._add(Verdict.UNDECIDED, "EARLIER_ORDER", cause)
            return None
        number, order = found
        reason = request.refusal or self._objection(request, order)
        day = "" if reason else self._day
        self._orders.name(number, request.session, request.mpid, request.cl_ord_id, day)
        if order.state != "open":
            return reason
        if reason is None and isinstance(request, c.Cancel):
            self._orders.update(number, KnownOrder(order.terms, "cancelled", order.terms))
        elif reason is None and isinstance(request, c.Replace):
            self._orders.update(
                number, KnownOrder(_replaced(order.terms, request), "open", order.terms)
            )
        return reason

    def _objection(self, request: c.Cancel | c.Replace, order: KnownOrder) -> Reason | None:
        about, terms = request.orig_cl_ord_id, order.terms
        if order.state == "rejected":
            self._add(Verdict.UNDECIDED, "AFTER_A_REJECT", f"{about} would have been rejected")
            return None
        if order.state == "cancelled":  # by the client itself, so on any market
            self._add(Verdict.REJECTED, "TOO_LATE", f"the client has already cancelled {about}")
            return None
        if order.state == "finished":
            return codes.TOO_LATE("finished, by the log's own reports")
        # A ClOrdID that is not in use is that of a replace which only we would have rejected.
        is_stale = self._orders.is_used(request.session, request.mpid, about, self._day)
        if about != terms.cl_ord_id and is_stale:
            return codes.STALE_ID(about, terms.cl_ord_id)
        return self.trials.objection(request, self._now_ns, terms._replace(cl_ord_id=about))

    def _from_venue(self, fields: dict[int, str]) -> None:
        found = self._orders.find(fields.get(56, ""), fields.get(11, ""), None)
        if found is None or found[1].state == "rejected":
            return
        number, order = found
        if fields.get(39) in _FINISHED and fields[35] == "8":
            if order.state == "open":
                self._orders.update(number, order._replace(state="finished"))
        elif fields[35] == "9" and order.before:
            state: State = "finished" if fields.get(39) in _FINISHED - {"8"} else "open"
            self._orders.update(number, KnownOrder(order.before, state))

    def _duplicate(self, request: c.NewOrder | c.Cancel | c.Replace) -> Reason | None:
        if self._orders.is_used(request.session, request.mpid, request.cl_ord_id, self._day):
            return codes.DUPLICATE_ID(request.mpid, request.cl_ord_id)
        return None

    def _remember(self, terms: c.NewOrder, reason: Reason | None) -> None:
        if reason is None:
            self._orders.add(KnownOrder(terms, "open"), self._day)
        elif not self._duplicate(terms):
            self._remember_rejected(terms.session, terms.mpid, terms.cl_ord_id)

    def _remember_rejected(self, session: str, mpid: str, cl_ord_id: str) -> None:
        terms = c.NewOrder(session, mpid, cl_ord_id, "", BUY, 0)
        self._orders.add(KnownOrder(terms, "rejected"), "")

    def _refuse(self, fields: dict[int, str], sender: Sender, code: str, cause: str) -> None:
        """For a message that never becomes a command."""
        self._add(Verdict.REJECTED, code, cause)
        cl_ord_id, mpid = self._where.cl_ord_id, fields.get(50, sender.name)
        if self._where.msg_type in _NEW_ORDERS and not self._orders.find(
            sender.name, cl_ord_id, mpid
        ):
            self._remember_rejected(sender.name, mpid, cl_ord_id)

    def _reject(self, reason: Reason) -> None:
        cause = text(reason).partition(": ")[2]
        verdict = Verdict.UNDECIDED if reason.code in DEPENDS_ON_THE_MARKET else Verdict.REJECTED
        self._add(verdict, reason.code, cause)

    def _add(self, verdict: Verdict, code: str, cause: str) -> None:
        self.problems.add(verdict, code, self._where._replace(text=cause))

    def _decoder(self, session: str, begin_string: str) -> Decoder:
        if (session, begin_string) not in self._decoders:
            self._decoders[session, begin_string] = Decoder(
                session,
                strict=self._settings.strict,
                on_finding=lambda kind, cause: self._add(Verdict.FINDING, kind, cause),
                version=VERSIONS[begin_string],
                now_ns=lambda: self._now_ns,
            )
        return self._decoders[session, begin_string]


def _replaced(terms: c.NewOrder, request: c.Replace) -> c.NewOrder:
    return terms._replace(
        cl_ord_id=request.cl_ord_id,
        size=request.size,
        price=request.price,
        time_in_force=request.time_in_force or terms.time_in_force,
    )
