"""A client for the control API. Each call returns once the exchange has applied it."""

from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal, Self
from urllib.parse import quote, urlencode

import httpx

from rule515.endpoints import Endpoints, find_token
from rule515.shapes import Risk, Series, Strategy, Underlying

Price = str | Decimal


class ControlError(Exception):
    """The sandbox refused a call. The message names the field and the cause."""

    def __init__(self, status: int, detail: str) -> None:
        super().__init__(detail)
        self.status = status


class ControlClient:
    def __init__(self, url: str, token: str = "", timeout: float = 30) -> None:
        self.url = url
        self.http = httpx.Client(
            base_url=url,
            headers={"Authorization": f"Bearer {token}"} if token else None,
            timeout=timeout,
            trust_env=False,  # a proxy from the environment cannot reach this machine's loopback
        )

    @classmethod
    def at(cls, data_dir: Path | str = ".rule515") -> Self:
        """For the sandbox that is running on a data directory."""
        endpoints = Endpoints.read(data_dir)
        if endpoints is None:
            raise ConnectionError(f"no sandbox is running on {data_dir}; try `rule515 serve`")
        return cls(endpoints.http_url, find_token(data_dir))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.http.close()

    def request(self, method: str, path: str, body: object = None) -> Any:
        """Call any route, and return its JSON."""
        response = self.http.request(method, path, json=body)
        if response.is_error:
            try:
                detail = str(response.json()["detail"])
            except (ValueError, LookupError, TypeError):
                detail = response.text
            raise ControlError(response.status_code, detail)
        return response.json() if response.content else None

    def _call(self, method: str, *parts: str | int, body: object = None) -> Any:
        path = "/".join(quote(str(part), safe="") for part in parts)
        return self.request(method, f"/api/{path}", body)

    def health(self) -> dict[str, Any]:
        health: dict[str, Any] = self._call("GET", "health")
        return health

    def reset(self) -> None:
        self._call("POST", "reset")

    def roll_journal(self) -> None:
        """Go on in a new part of the journal."""
        self._call("POST", "journal", "roll")

    def clock(self) -> dict[str, Any]:
        """Its `mode` and `time`, and under `schedule` the state of the trading day."""
        clock: dict[str, Any] = self._call("GET", "clock")
        return clock

    def series(self, series: str) -> Series:
        view: Series = self._call("GET", "series", series)
        return view

    def set_away(
        self,
        series: str,
        market: str,
        bid: Price | None = None,
        bid_size: int | None = None,
        ask: Price | None = None,
        ask_size: int | None = None,
    ) -> None:
        """A side left out is empty."""
        body = _given(bid=bid, bid_size=bid_size, ask=ask, ask_size=ask_size)
        self._call("PUT", "series", series, "away", market, body=body)

    def move_away(self, series: str, markets: Mapping[str, Mapping[str, Price | int]]) -> None:
        """Move several away markets as one step."""
        body = {market: _given(**sides) for market, sides in markets.items()}
        self._call("PUT", "series", series, "away", body=body)

    def set_away_behavior(
        self, series: str, market: str, *, delay_ms: int = 0, fill_at_most: int | None = None
    ) -> None:
        """Make an away market slow, fill in part, or with `fill_at_most=0` refuse."""
        body = _given(delay_ms=delay_ms, fill_at_most=fill_at_most)
        self._call("PUT", "series", series, "away", market, "behavior", body=body)

    def set_quote(
        self,
        series: str,
        market_maker: str,
        bid: Price | None = None,
        bid_size: int | None = None,
        ask: Price | None = None,
        ask_size: int | None = None,
    ) -> None:
        """A side left out is empty."""
        body = _given(bid=bid, bid_size=bid_size, ask=ask, ask_size=ask_size)
        self._call("PUT", "series", series, "quotes", market_maker, body=body)

    def advance(self, ms: int) -> None:
        """Move the manual clock, firing the timers that fall due."""
        self._call("POST", "clock", "advance", body={"ms": ms})

    def halt(self, symbol: str) -> None:
        self._call("POST", "classes", symbol, "halt")

    def open_class(self, symbol: str) -> None:
        self._call("POST", "classes", symbol, "open")

    def close_class(self, symbol: str) -> None:
        self._call("POST", "classes", symbol, "close")

    def pre_open(self, symbol: str) -> None:
        self._call("POST", "classes", symbol, "pre-open")

    def configure(self, symbol: str, **settings: object) -> None:
        """Add a class or change its settings, until the next reset."""
        self._call("PATCH", "classes", symbol, body=settings)

    def set_every_class(self, action: Literal["pre-open", "open", "halt", "close"]) -> None:
        """It also holds for the classes that are listed later."""
        self._call("POST", "exchange", action)

    def option_class(self, symbol: str) -> dict[str, Any]:
        """A class's settings, and its `state`."""
        found: dict[str, Any] = self._call("GET", "classes", symbol)
        return found

    def underlying(self, symbol: str) -> Underlying:
        found: Underlying = self._call("GET", "classes", symbol, "underlying")
        return found

    def set_underlying(
        self, symbol: str, price: Price | None = None, volatility: Price | float | None = None
    ) -> None:
        """What is left out stays. With `market = "any"` the class's quotes have moved on return."""
        body = _given(price=price, volatility=volatility)
        self._call("PUT", "classes", symbol, "underlying", body=body)

    def list_chain(
        self,
        symbol: str,
        expiries: str | Iterable[date | str],
        strikes: str | Iterable[Price | float],
    ) -> list[str]:
        """List a call and a put for each expiry and strike. A strike may be a range: `40-60/5`."""
        body = {"expiries": _texts(expiries), "strikes": _texts(strikes)}
        names: list[str] = self._call("POST", "classes", symbol, "chain", body=body)["series"]
        return names

    def expire(self, last_day: date | str, symbol: str = "") -> None:
        """End all trading in the series that expire by a day, in one class or in all."""
        self._call("POST", "expire", body={"last_day": str(last_day), "class": symbol})

    def strategies(self, symbol: str | None = None, limit: int = 100) -> list[Strategy]:
        """The Strategy Book: the strategies with a resting order or an auction, latest first."""
        query = urlencode(_given(limit=limit, **{"class": symbol}))
        found: list[Strategy] = self.request("GET", f"/api/strategies?{query}")
        return found

    def risk(self, mpid: str) -> Risk:
        member: Risk = self._call("GET", "risk", mpid)
        return member

    def all_risk(self) -> list[Risk]:
        """Of each member that has limits or is blocked."""
        members: list[Risk] = self._call("GET", "risk")
        return members

    def set_risk(
        self,
        mpid: str,
        *,
        max_orders: int | None = None,
        max_contracts: int | None = None,
        period_ms: int = 1000,
        action: Literal["warn", "block", "cancel"] = "block",
        max_order_size: int | None = None,
        max_open_orders: int | None = None,
        max_open_contracts: int | None = None,
    ) -> None:
        """These take the place of the member's limits. One that is left out is off."""
        limits = _given(
            max_orders=max_orders,
            max_contracts=max_contracts,
            period_ms=period_ms,
            action=action,
            max_order_size=max_order_size,
            max_open_orders=max_open_orders,
            max_open_contracts=max_open_contracts,
        )
        self._call("PUT", "risk", mpid, body=limits)

    def clear_risk(self, mpid: str) -> None:
        """Remove the member's limits, and lift any block."""
        self._call("DELETE", "risk", mpid)

    def kill_switch(self, mpid: str) -> None:
        """Cancel all of the member's orders and quotes, and block it until `reset_risk`."""
        self._call("POST", "risk", mpid, "kill")

    def reset_risk(self, mpid: str) -> None:
        """Lift any block, and start the member's counts again."""
        self._call("POST", "risk", mpid, "reset")

    def order(self, order_id: int | str) -> dict[str, Any]:
        """An order by its OrderID (37), with its `history`."""
        order: dict[str, Any] = self._call("GET", "orders", order_id)
        return order

    def force_cancel(self, order_id: int | str) -> None:
        self._call("POST", "orders", order_id, "cancel")

    def bust(self, order_id: int | str, exec_id: int | str) -> None:
        self._call("POST", "orders", order_id, "fills", exec_id, "bust")

    def correct(self, order_id: int | str, exec_id: int | str, price: Price) -> None:
        self._call(
            "POST", "orders", order_id, "fills", exec_id, "correct", body=_given(price=price)
        )

    def sessions(self) -> list[dict[str, Any]]:
        sessions: list[dict[str, Any]] = self._call("GET", "sessions")
        return sessions

    def add_session(self, name: str, **settings: object) -> None:
        self._call("POST", "sessions", body={"name": name, **settings})

    def set_validate(self, session: str, validate: bool | None) -> None:
        """Check each whole incoming message from now on, or stop. None: as its settings say."""
        self._call("PATCH", "sessions", session, body={"validate": validate})

    def add_fault(self, session: str, kind: str, **details: object) -> None:
        self._call("POST", "sessions", session, "faults", body={"kind": kind, **details})

    def set_background(self, rate: int, seed: int = 1) -> None:
        """Run the background market at `rate` orders a second; 0 stops it."""
        self._call("PUT", "background", body={"rate": rate, "seed": seed})


def _texts(given: str | Iterable[object]) -> str | list[str]:
    return given if isinstance(given, str) else [str(each) for each in given]


def _given(**fields: object) -> dict[str, object]:
    return {
        name: format(value, "f") if isinstance(value, Decimal) else value
        for name, value in fields.items()
        if value is not None
    }
