"""Playing a scenario on a sandbox: orders over FIX, the rest by the control API, prints by MQTT."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, Final, Self, get_args
from urllib.parse import quote, urlsplit

from rule515.control import ControlClient, ControlError
from rule515.engine.model import commands as c
from rule515.engine.model.prices import dollars
from rule515.engine.model.vocabulary import NS_PER_MS
from rule515.feed import FeedReader
from rule515.gateway.common.errors import UsageError
from rule515.gateway.common.money import cents
from rule515.gateway.fix.client import FixClient
from rule515.gateway.fix.orders.requests import Sendable, request
from rule515.gateway.market.terms import STATE_VERBS
from rule515.gateway.tools.scenarios.ledger import Execution, Ledger, Message, Rejection, StageError
from rule515.gateway.tools.scenarios.script import (
    DEFAULT_SESSION,
    STAND_IN_SESSION,
    Action,
    Ask,
    Fault,
    Outcome,
    Send,
    Set,
    Step,
    TopIs,
)
from rule515.gateway.tools.scenarios.wire import from_fix
from rule515.gateway.tools.scenarios.wire.seat import Seat, StandIn

_FEED_WAIT_S: Final = 5.0
_LINE_STAYS_UP: Final = ("hold", "release", "reject")


class WireStage:
    """It holds the sandbox's clock while it is open. `begin` resets the sandbox."""

    def __init__(self, control: ControlClient, seat: Seat | None = None) -> None:
        self.control = control
        self.ledger = Ledger()
        self.seat = seat or StandIn(control, STAND_IN_SESSION, self._connect)
        self._clients: dict[str, FixClient] = {}
        self._terms: dict[str, c.NewOrder] = {}
        self._feed: FeedReader | None = None
        self._open = ExitStack()
        self._uses_seat = False
        self._owed_ns = 0
        self._since = self._now = ""

    def __enter__(self) -> Self:
        control, health = self.control, self.control.health()
        self._host, self._endpoints = urlsplit(control.url).hostname or "", health["endpoints"]
        if self._endpoints["fix_tls"]:
            raise UsageError("scenarios cannot be played on a sandbox whose FIX port has TLS")
        with ExitStack() as stack:
            stack.callback(control.request, "PUT", "/api/clock", {"mode": health["clock"]["mode"]})
            control.request("PUT", "/api/clock", {"mode": "manual"})
            if url := self._endpoints["mqtt_url"]:
                try:
                    self._feed = stack.enter_context(
                        FeedReader(url, self._endpoints["mqtt_prefix"], timeout=10)
                    )
                except OSError as error:
                    raise UsageError(f"the feed at {url} cannot be read: {error}") from None
            self._ensure(self.seat.session)
            stack.callback(self.seat.close)
            self._open = stack.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._open.close()

    def begin(self) -> None:
        self.seat.begin()
        self.control.reset()
        self._advance(1)  # so that its messages on the feed can be told from earlier ones
        for client in self._clients.values():
            client.sync()
        self.ledger, self._uses_seat, self._owed_ns = Ledger(), False, 0

    def perform(self, step: Step) -> list[Outcome]:
        self._since = self._now
        messages: list[Message] = []
        with _staged():
            ms, self._owed_ns = divmod(self._owed_ns + step.delay_ns, NS_PER_MS)
            if ms:
                self._advance(ms)
            try:
                sender = self._act(step.action) if step.action else None
            except ControlError as error:
                if error.status != 422:
                    raise
                sender = None
                messages.append(Rejection("refusal", "", str(error).partition(": ")[2]))
            # The sender goes first: until it has its answer, others may have nothing to read.
            received = self.seat.collect() if self._uses_seat and sender is None else []
            for client in sorted(self._clients.values(), key=lambda each: each is not sender):
                received += client.sync()
            received += self.seat.collect() if self._uses_seat and sender else []
        messages += filter(None, map(from_fix.message, received))
        messages.sort(key=lambda each: each.exec_id if isinstance(each, Execution) else 2**63)
        return self.ledger.outcomes(messages)

    def await_public(self) -> list[Outcome]:
        if self._feed is None:
            raise StageError("trades and broadcasts cannot be checked: the sandbox has no feed")
        while messages := self._feed.drain(_FEED_WAIT_S):
            if outcomes := [
                from_fix.public(message.kind, message.payload)
                for message in messages
                if message.kind in ("trade", "liquidity") and message.payload["time"] >= self._since
            ]:
                return outcomes
        return []

    def top(self, which: str, series: str) -> TopIs:
        top = self._series(series)[which]
        market = c.Market(cents(top["bid"]), top["bid_size"], cents(top["ask"]), top["ask_size"])
        return TopIs(which, series, market, top.get("bid_firm", True), top.get("ask_firm", True))

    def event(self, series: str) -> str:
        event = self._series(series)["event"]
        return event["kind"] if event else "none"

    def state(self, series: str) -> str:
        return str(self._series(series)["state"])

    def prices(self, order_id: int) -> tuple[int | None, int]:
        with _staged():
            order = self.control.order(order_id)
        book, display = order["book_price"], order["display_price"]
        return book and cents(book, signed=True), cents(display or "0")

    def _series(self, series: str) -> Any:
        with _staged():
            return self.control.series(series)

    def _running_event(self, series: str) -> int | None:
        event = self._series(series)["event"]
        return int(event["event_id"]) if event else None

    def _advance(self, ms: int) -> None:
        self._now = self.control.request("POST", "/api/clock/advance", {"ms": ms})["time"]

    def _ensure(self, session: str) -> None:
        if all(known["name"] != session for known in self.control.sessions()):
            self.control.add_session(session)

    def _connect(self, session: str) -> FixClient:
        endpoints = self._endpoints
        return FixClient(self._host, endpoints["fix_port"], session, endpoints["fix_comp_id"])

    def _client(self, session: str) -> FixClient:
        if session not in self._clients:
            self._ensure(session)
            client = self._open.enter_context(self._connect(session))
            client.logon(heartbeat_s=0)
            self._clients[session] = client
        return self._clients[session]

    def _act(self, action: Action) -> FixClient | None:
        """Returns the connection that sent something."""
        match action:
            case Send(command) if isinstance(command, get_args(Sendable)):
                return self._send(action)
            case Send(command):
                self._control(self.ledger.send(action, self._running_event))
            case Set(symbol, changes):
                self.control.configure(symbol, **changes)
            case Fault():
                self._fault(action)
            case Ask():
                self._uses_seat = True
                self.seat.ask(action)
        return None

    def _send(self, action: Send) -> FixClient | None:
        ledger, name = self.ledger, action.names[0] if action.names else ""
        command: Any = ledger.resolve(action, self._running_event)
        if isinstance(command, c.NewOrder):
            self._terms[name] = command
        elif isinstance(command, c.Replace) and (old := self._terms.get(name)):  # for strict mode
            lasts = command.time_in_force or old.time_in_force
            command = command._replace(time_in_force=lasts, origin=command.origin or old.origin)
        session = getattr(command, "agency", command).session or DEFAULT_SESSION
        client = None
        if session == self.seat.session:
            self._uses_seat = True
            if isinstance(command, c.NewOrder) and command.cl_ord_id != name:
                command = command._replace(cl_ord_id=ledger.first_id(command.cl_ord_id))
            command = self.seat.send(command, action.names, ledger.first_id(name))
        else:
            client = self._client(session)
            client.send(*request(command))
        ledger.send(action._replace(command=command, live=False), self._running_event)
        return client

    def _control(self, command: c.Command) -> None:
        control = self.control
        match command:
            case c.AwayQuotes(series, markets):
                control.move_away(series, {name: _body(market) for name, market in markets})
            case c.AwayBehavior(series, market, delay_ms, most):
                control.set_away_behavior(series, market, delay_ms=delay_ms, fill_at_most=most)
            case c.ListSeries(series):
                control.move_away(series, {})
            case c.SetState(symbol, state):
                path = f"/api/classes/{quote(symbol, safe='')}/{STATE_VERBS[state]}"
                control.request("POST", path)
            case c.Disconnected(session, everything):
                self._ensure(session)
                path = f"/api/sessions/{quote(session, safe='')}/cancel-on-disconnect"
                control.request("POST", f"{path}?everything={everything}")
            case c.Reset():
                control.reset()

    def _fault(self, fault: Fault) -> None:
        session, options = fault.session or DEFAULT_SESSION, dict[str, object](fault.options)
        if fault.name:
            options = {"order_id": self.ledger.order_id(fault.name)}
            if fault.kind != "cancel":
                options["exec_id"] = self.ledger.trade(fault.name, fault.options.get("fill"))[
                    0
                ].exec_id
            if "price" in fault.options:
                options["price"] = dollars(fault.options["price"])
        elif session != self.seat.session and fault.kind not in _LINE_STAYS_UP:
            raise StageError(f"`{fault.kind}` is for the client's line: write `client fault ...`")
        self._ensure(session)
        self.control.add_fault(session, fault.kind, **options)


def _body(market: c.Market) -> dict[str, str | int]:
    bid, bid_size, ask, ask_size = market
    return {"bid": dollars(bid), "bid_size": bid_size, "ask": dollars(ask), "ask_size": ask_size}


@contextmanager
def _staged() -> Iterator[None]:
    try:
        yield
    except (ControlError, OSError, ValueError) as error:
        raise StageError(str(error)) from None
