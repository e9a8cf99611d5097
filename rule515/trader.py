"""A logged-on FIX client, for a test's own counterparty.

Each call returns once the exchange has answered it, with the reports about the order that it names.
What arrives about other orders, or later, is kept for `reports`.
"""

import asyncio
from collections.abc import Callable, Coroutine, Iterable, Mapping
from decimal import Decimal
from functools import wraps
from threading import Lock
from typing import Any, Concatenate, Literal, ParamSpec, Self, TypedDict, TypeVar, Unpack
from uuid import uuid4

from rule515.engine.model.commands import Cancel, Leg, NewCross, NewOrder, Replace, StatusRequest
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import (
    BUY,
    OPPOSITE,
    SELL,
    AuctionRequest,
    CrossKind,
    Origin,
    Side,
    TimeInForce,
)
from rule515.gateway.common.money import cents
from rule515.gateway.fix.client import FixClient, Message
from rule515.gateway.fix.orders.requests import Sendable, request
from rule515.gateway.fix.versions import VERSIONS
from rule515.reports import Report, read_report

Price = str | Decimal | int | float
BuyOrSell = Literal["buy", "sell"]
Legs = Iterable[tuple[BuyOrSell, int, str]]  # each leg's side, ratio and series
Choice = TypeVar("Choice")
Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

_HEARTBEAT_S = 3600  # it reads only when it is called, so it could not answer a TestRequest


class OrderOptions(TypedDict, total=False):
    cl_ord_id: str  # made up if it is left out
    time_in_force: Literal["day", "gtc", "opg", "ioc", "fok", "aoc"]
    origin: str  # priority_customer (the default), firm, broker_dealer, market_maker, ...
    mpid: str
    protection_mpvs: int
    do_not_route: bool
    iso: bool
    event_id: int | str  # the broadcast that an AOC order answers
    auction: Literal["on_arrival", "only"]  # for a spread
    tags: Mapping[int, object]  # further FIX fields


class RequestRefused(Exception):
    """A request got a Reject or a BusinessMessageReject, and so no report."""


class Trader:
    """`Sandbox.trader` makes one. A price is text, a Decimal or a number; None is at the market."""

    def __init__(self, client: FixClient) -> None:
        self.client = client  # for any other message
        self.session = client.sender
        self._version = VERSIONS[client.version]
        self._terms: dict[str, NewOrder] = {}  # by each ClOrdID that the order has had
        self._unread: list[Report] = []
        self._others: list[Message] = []
        self._lock = Lock()
        client.logon(heartbeat_s=_HEARTBEAT_S)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def order(
        self,
        side: BuyOrSell,
        size: int,
        series: str,
        price: Price | None = None,
        **options: Unpack[OrderOptions],
    ) -> list[Report]:
        terms = self._new(side, size, series, price, options)
        return self._send(terms, [terms.cl_ord_id], options.get("tags"))

    def spread(
        self,
        side: BuyOrSell,
        size: int,
        legs: Legs,
        price: Price | None = None,
        **options: Unpack[OrderOptions],
    ) -> list[Report]:
        """A buy trades the legs as written and pays the net price."""
        terms = self._new(side, size, legs, price, options)
        return self._send(terms, [terms.cl_ord_id], options.get("tags"))

    def cross(
        self,
        kind: Literal["prime", "solicitation", "customer_cross", "qcc"],
        side: BuyOrSell,
        size: int,
        series: str | Legs,
        price: Price | None,
        *,
        contra_origin: str | None = None,
        auto_match: bool = False,
        auto_match_limit: Price | None = None,
        last_priority: bool = False,
        **options: Unpack[OrderOptions],
    ) -> list[Report]:
        """`side` and `options` are the agency order's. The contra's ClOrdID ends in "-contra"."""
        cross_kind = _choice("kind", kind, {each.value: each for each in CrossKind})
        agency = self._new(side, size, series, price, options)
        usual = Origin.PRIORITY_CUSTOMER if cross_kind is CrossKind.CUSTOMER else Origin.FIRM
        contra = agency._replace(
            cl_ord_id=f"{agency.cl_ord_id}-contra",
            side=OPPOSITE[agency.side],
            origin=_origin(contra_origin or usual),
        )
        self._terms[contra.cl_ord_id] = contra
        cross = NewCross(
            cross_kind,
            agency.cl_ord_id,
            agency,
            contra,
            last_priority=last_priority,
            auto_match=auto_match or auto_match_limit is not None,
            auto_match_limit=_cents(auto_match_limit),
        )
        return self._send(cross, [agency.cl_ord_id, contra.cl_ord_id], options.get("tags"))

    def cancel(self, order: str | Report, *, cl_ord_id: str = "") -> list[Report]:
        """`order` is any ClOrdID that the order has had, or one of its reports."""
        terms, new_id = self._current(order), cl_ord_id or _new_id()
        series = "" if terms.legs else terms.series
        cancel = Cancel(self.session, terms.mpid, new_id, terms.cl_ord_id, terms.side, series)
        self._terms[new_id] = terms
        return self._send(cancel, [new_id, terms.cl_ord_id])

    def replace(
        self,
        order: str | Report,
        size: int | None = None,
        price: Price | None = None,
        *,
        cl_ord_id: str = "",
    ) -> list[Report]:
        """`size` is the new total, filled contracts included. What is left out stays as it is."""
        terms, new_id = self._current(order), cl_ord_id or _new_id()
        replace = Replace(
            self.session,
            terms.mpid,
            new_id,
            terms.cl_ord_id,
            size=terms.size if size is None else size,
            price=terms.price if price is None else _cents(price),
            time_in_force=terms.time_in_force,
            side=terms.side,
            series="" if terms.legs else terms.series,
            origin=terms.origin,
            legs=terms.legs,
        )
        self._terms[new_id] = terms
        return self._send(replace, [new_id, terms.cl_ord_id])

    def status(self, order: str | Report) -> Report:
        terms = self._current(order)
        asked = StatusRequest(self.session, terms.mpid, terms.cl_ord_id, terms.side, terms.series)
        return self._send(asked, [terms.cl_ord_id])[-1]

    def reports(self) -> list[Report]:
        """Those that no call has returned yet, such as the later fills of a resting order."""
        self._receive()
        unread, self._unread = self._unread, []
        return unread

    def messages(self) -> list[Message]:
        """What has come besides reports, such as a risk notice: each a dictionary by tag."""
        self._receive()
        others, self._others = self._others, []
        return others

    def close(self) -> None:
        self.client.close()

    def _new(
        self,
        side: BuyOrSell,
        size: int,
        what: str | Legs,
        price: Price | None,
        options: OrderOptions,
    ) -> NewOrder:
        if strangers := options.keys() - OrderOptions.__annotations__.keys():
            known = ", ".join(OrderOptions.__annotations__)
            raise TypeError(f"{min(strangers)} is not an option of an order; use one of {known}")
        legs = () if isinstance(what, str) else _legs(what)
        lasts, auction = options.get("time_in_force", "day"), options.get("auction")
        terms = NewOrder(
            session=self.session,
            mpid=options.get("mpid", self.session),
            cl_ord_id=options.get("cl_ord_id") or _new_id(),
            series=what if isinstance(what, str) else legs[0].series,
            side=_side(side),
            size=size,
            price=_cents(price),
            time_in_force=_choice("time_in_force", lasts, {e.value: e for e in TimeInForce}),
            origin=_origin(options.get("origin", Origin.PRIORITY_CUSTOMER)),
            protection_mpvs=options.get("protection_mpvs"),
            do_not_route=options.get("do_not_route", False),
            iso=options.get("iso", False),
            event_id=int(options["event_id"]) if "event_id" in options else None,
            legs=legs,
            auction=AuctionRequest(auction) if auction else None,
        )
        self._terms.setdefault(terms.cl_ord_id, terms)
        return terms

    def _current(self, order: str | Report) -> NewOrder:
        self._receive()
        cl_ord_id = order if isinstance(order, str) else order.cl_ord_id
        if cl_ord_id not in self._terms:
            raise ValueError(f"this trader has sent no order with the ClOrdID {cl_ord_id!r}")
        terms = self._terms[cl_ord_id]
        while (later := self._terms[terms.cl_ord_id]) is not terms:
            terms = later
        return terms

    def _send(
        self, command: Sendable, ids: list[str], tags: Mapping[int, object] | None = None
    ) -> list[Report]:
        msg_type, fields = request(command, self._version)
        tags = tags or {}
        with self._lock:
            earlier, told = len(self._unread), len(self._others)
            self.client.send(msg_type, [*tags.items(), *(f for f in fields if f[0] not in tags)])
            self._take(self.client.sync())
            for message in self._others[told:]:
                if message.msg_type in ("3", "j"):
                    self._others.remove(message)
                    raise RequestRefused(message.get(58, repr(message)))
            new = self._unread[earlier:]
            self._unread[earlier:] = [report for report in new if report.cl_ord_id not in ids]
            return [report for report in new if report.cl_ord_id in ids]

    def _receive(self) -> None:
        with self._lock:
            self._take(self.client.sync())

    def _take(self, messages: list[Message]) -> None:
        for message in messages:
            if message.msg_type not in ("8", "9"):
                self._others.append(message)
                continue
            report = read_report(message, self._version)
            self._unread.append(report)
            if report.kind == "replaced" and (old := self._terms.get(report.orig_cl_ord_id)):
                price = _cents(report.price)
                new = old._replace(cl_ord_id=report.cl_ord_id, size=report.size, price=price)
                self._terms[report.orig_cl_ord_id] = self._terms[report.cl_ord_id] = new


def _in_a_thread(
    method: Callable[Concatenate[Trader, Arguments], Result],
) -> Callable[Concatenate["AsyncTrader", Arguments], Coroutine[Any, Any, Result]]:
    @wraps(method)
    async def call(
        self: "AsyncTrader", /, *args: Arguments.args, **options: Arguments.kwargs
    ) -> Result:
        return await asyncio.to_thread(method, self.blocking, *args, **options)

    return call


class AsyncTrader:
    """A Trader whose calls are awaited, so that the test's event loop runs meanwhile."""

    def __init__(self, blocking: Trader) -> None:
        self.blocking = blocking

    order = _in_a_thread(Trader.order)
    spread = _in_a_thread(Trader.spread)
    cross = _in_a_thread(Trader.cross)
    cancel = _in_a_thread(Trader.cancel)
    replace = _in_a_thread(Trader.replace)
    status = _in_a_thread(Trader.status)
    reports = _in_a_thread(Trader.reports)
    messages = _in_a_thread(Trader.messages)
    close = _in_a_thread(Trader.close)


def _new_id() -> str:
    return f"T-{uuid4().hex[:12]}"


def _choice(name: str, given: str, choices: Mapping[str, Choice]) -> Choice:
    word = given.lower().replace("-", "_")
    if word not in choices:
        raise ValueError(f"{name}: {given!r} is not one of {', '.join(choices)}")
    return choices[word]


def _side(given: str) -> Side:
    return _choice("side", given, {"buy": BUY, "sell": SELL})


def _origin(given: str) -> Origin:
    return _choice("origin", given, {each.value: each for each in Origin})


def _cents(price: Price | None) -> int | None:
    return None if price is None else cents(str(price))


def _legs(legs: Legs) -> tuple[Leg, ...]:
    read = tuple(Leg(parse_series(name).name, _side(side), ratio) for side, ratio, name in legs)
    if not read:
        raise ValueError("legs: a spread needs its legs, each a side, a ratio and a series")
    return read
