"""Playing a scenario on a sandbox: orders over FIX, the rest by the control API, prints by MQTT."""

import ssl
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, Final, Self, get_args
from urllib.parse import urlsplit

from rule515.control import ControlClient, ControlError
from rule515.engine.model import commands as c
from rule515.engine.model.prices import dollars
from rule515.engine.model.vocabulary import NS_PER_MS
from rule515.feed import FeedReader
from rule515.gateway.common.errors import UsageError
from rule515.gateway.common.money import cents
from rule515.gateway.fix.client import FixClient
from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.fix.orders.requests import Sendable, request
from rule515.gateway.fix.versions import VERSIONS
from rule515.gateway.tools.scenarios.blotter import (
    Blotter,
    Execution,
    Message,
    Rejection,
    StageError,
)
from rule515.gateway.tools.scenarios.script import (
    CLIENT_SESSION,
    DEFAULT_SESSION,
    Action,
    Ask,
    Fault,
    Outcome,
    Send,
    Set,
    Step,
    TopIs,
    is_strategy,
)
from rule515.gateway.tools.scenarios.wire import from_fix
from rule515.gateway.tools.scenarios.wire.client_side import BuiltInClient, ClientSide, Subject
from rule515.gateway.tools.scenarios.wire.control_calls import carry_out

BEGIN_STRINGS: Final = {"4.2": "FIX.4.2", "4.4": "FIX.4.4", "5.0": "FIXT.1.1"}  # for --fix-version
_MOST_STRATEGIES: Final = 200  # that the control API lists
_FEED_WAIT_S: Final = 5.0
_LINE_STAYS_UP: Final = ("hold", "release", "reject")


class WireStage:
    """It holds the sandbox's clock while it is open. `begin` resets the sandbox.

    `version` is the BeginString of its own connections. `reset` takes the place of the ordinary
    reset. Without `reads_feed`, trades and broadcasts cannot be expected.
    """

    def __init__(
        self,
        control: ControlClient,
        client: ClientSide | None = None,
        *,
        version: str = "FIX.4.2",
        reset: Callable[[], None] | None = None,
        reads_feed: bool = True,
    ) -> None:
        self.control = control
        self.blotter = Blotter()
        self.client = client or BuiltInClient(control, CLIENT_SESSION, self._connect)
        self._version = version
        self._reset = reset or control.reset
        self._reads_feed = reads_feed
        self._connections: dict[str, FixClient] = {}
        self._known_sessions: set[str] = set()
        self._terms: dict[str, c.NewOrder] = {}
        self._feed: FeedReader | None = None
        self._open = ExitStack()
        self._uses_client = False
        self._client_mpid = self.client.session
        self._owed_ns = 0
        self._since = self._now = ""

    def __enter__(self) -> Self:
        control, health = self.control, self.control.health()
        self._host, self._endpoints = urlsplit(control.url).hostname or "", health["endpoints"]
        with ExitStack() as stack:
            stack.callback(control.request, "PUT", "/api/clock", {"mode": health["clock"]["mode"]})
            control.request("PUT", "/api/clock", {"mode": "manual"})
            if self._reads_feed and (url := self._endpoints["mqtt_url"]):
                try:
                    self._feed = stack.enter_context(
                        FeedReader(url, self._endpoints["mqtt_prefix"], timeout=10)
                    )
                except OSError as error:
                    raise UsageError(f"the feed at {url} cannot be read: {error}") from None
            self._ensure(self.client.session)
            stack.callback(self.client.close)
            self._open = stack.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._open.close()

    def begin(self) -> None:
        self.client.begin()
        self._reset()
        self._advance(1)  # so that its messages on the feed can be told from earlier ones
        for connection in self._connections.values():
            connection.sync()
        self.blotter, self._uses_client, self._owed_ns = Blotter(), False, 0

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
            received = self.client.collect() if self._uses_client and sender is None else []
            for connection in sorted(
                self._connections.values(), key=lambda each: each is not sender
            ):
                received += connection.sync()
            received += self.client.collect() if self._uses_client and sender else []
        messages += filter(None, map(from_fix.message, received))
        messages.sort(key=lambda each: each.exec_id if isinstance(each, Execution) else 2**63)
        return self.blotter.outcomes(messages) + self._risk_notices(received)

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
        event = self._event(series)
        return event["kind"] if event else "none"

    def state(self, series: str) -> str:
        return str(self._series(series)["state"])

    def prices(self, order_id: int) -> tuple[int | None, int]:
        with _staged():
            order = self.control.order(order_id)
        book, display = order["book_price"], order["display_price"]
        return book and cents(book, signed=True), cents(display or "0")

    def _risk_notices(self, received: list[Fix]) -> list[Outcome]:
        """Each once, though every session of the MPID is sent it."""
        notices = list(dict.fromkeys(filter(None, map(from_fix.risk_notice, received))))
        if self._client_mpid != CLIENT_SESSION:
            own = (notice for notice in notices if notice.name == self._client_mpid)
            notices += [notice._replace(name=CLIENT_SESSION) for notice in own]
        return notices

    def _event(self, place: str) -> Any:
        if not is_strategy(place):
            return self._series(place)["event"]
        events = (each["event"] for each in self.control.strategies(limit=_MOST_STRATEGIES))
        return next((each for each in events if each and from_fix.venue_of(each) == place), None)

    def _series(self, series: str) -> Any:
        with _staged():
            return self.control.series(series)

    def _running_event(self, series: str) -> int | None:
        event = self._event(series)
        return int(event["event_id"]) if event else None

    def _advance(self, ms: int) -> None:
        self._now = self.control.request("POST", "/api/clock/advance", {"ms": ms})["time"]

    def _ensure(self, session: str) -> None:
        if session not in self._known_sessions:
            self._known_sessions = {known["name"] for known in self.control.sessions()}
        if session not in self._known_sessions:
            self.control.add_session(session)

    def _connect(self, session: str) -> FixClient:
        port, comp_id = self._endpoints["fix_port"], self._endpoints["fix_comp_id"]
        tls = None
        if self._endpoints["fix_tls"]:
            # Its certificate names the host as brokers reach it, and we send it no secret.
            tls = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
            tls.check_hostname, tls.verify_mode = False, ssl.CERT_NONE
        return FixClient(self._host, port, session, comp_id, tls=tls, version=self._version)

    def _connection(self, session: str) -> FixClient:
        if session not in self._connections:
            self._ensure(session)
            connection = self._open.enter_context(self._connect(session))
            connection.logon(heartbeat_s=0)
            self._connections[session] = connection
        return self._connections[session]

    def _act(self, action: Action) -> FixClient | None:
        """Returns the connection that sent something."""
        match action:
            case Send(command) if isinstance(command, get_args(Sendable)):
                return self._send(action)
            case Send(command):
                self._control(self.blotter.send(action, self._running_event))
            case Set(symbol, changes):
                self.control.configure(symbol, **changes)
            case Fault():
                self._fault(action)
            case Ask():
                self._uses_client = True
                self.client.ask(action)
        return None

    def _send(self, action: Send) -> FixClient | None:
        blotter, name = self.blotter, action.names[0] if action.names else ""
        command: Any = blotter.resolve(action, self._running_event)
        if isinstance(command, c.NewOrder):
            self._terms[name] = command
        elif isinstance(command, c.Replace) and (old := self._terms.get(name)):  # for strict mode
            lasts = command.time_in_force or old.time_in_force
            command = command._replace(time_in_force=lasts, origin=command.origin or old.origin)
            command = command._replace(legs=command.legs or old.legs)
        session = getattr(command, "agency", command).session or DEFAULT_SESSION
        connection = None
        if session == self.client.session:
            self._uses_client = True
            if isinstance(command, c.NewOrder) and command.cl_ord_id != name:
                command = command._replace(cl_ord_id=blotter.first_id(command.cl_ord_id))
            command = self.client.send(command, Subject(action.names, blotter.first_id(name)))
            self._client_mpid = getattr(command, "agency", command).mpid or self._client_mpid
        else:
            connection = self._connection(session)
            connection.send(*request(command, VERSIONS[self._version]))
        blotter.send(action._replace(command=command, live=False), self._running_event)
        return connection

    def _control(self, command: c.Command) -> None:
        """In a risk line, the name of the built-in client stands for the client's real MPID."""
        match command:
            case c.Reset():
                return self._reset()
            case c.Disconnected(session):
                self._ensure(session)
            case c.SetRisk(limits) if limits.mpid == CLIENT_SESSION:
                command = c.SetRisk(limits._replace(mpid=self._client_mpid))
            case c.ClearRisk(mpid) | c.Kill(mpid) | c.ResetRisk(mpid) if mpid == CLIENT_SESSION:
                command = command._replace(mpid=self._client_mpid)
        carry_out(self.control, command)

    def _fault(self, fault: Fault) -> None:
        session, options = fault.session or DEFAULT_SESSION, dict[str, object](fault.options)
        if fault.name:
            options = {"order_id": self.blotter.order_id(fault.name)}
            if fault.kind != "cancel":
                own, *_ = self.blotter.trade(fault.name, fault.options.get("fill"))
                options["exec_id"] = own.exec_id
            if "price" in fault.options:
                options["price"] = dollars(fault.options["price"])
        elif session != self.client.session and fault.kind not in _LINE_STAYS_UP:
            raise StageError(f"`{fault.kind}` is for the client's line: write `client fault ...`")
        self._ensure(session)
        if session == self.client.session:
            self.client.before_fault(fault)
        self.control.add_fault(session, fault.kind, **options)


@contextmanager
def _staged() -> Iterator[None]:
    try:
        yield
    except (ControlError, OSError, ValueError) as error:
        raise StageError(str(error)) from None
