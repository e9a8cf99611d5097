"""What the control API answers. Prices are decimal strings; an empty side is "0.00" with size 0."""

from typing import Any

from typing_extensions import TypedDict


class Quote(TypedDict):
    bid: str
    bid_size: int
    ask: str
    ask_size: int


class Mbbo(Quote):
    bid_firm: bool
    ask_firm: bool


class Level(TypedDict):
    price: str
    size: int


class Depth(TypedDict):
    """Best first."""

    bids: list[Level]
    asks: list[Level]


class Series(TypedDict):
    series: str
    state: str
    mbbo: Mbbo
    abbo: Quote
    nbbo: Quote


class Underlying(TypedDict):
    price: str
    volatility: str
    source: str  # "set" by a user, placed by the first "order", or a "default"


class Leg(TypedDict):
    series: str
    side: str
    ratio: int
    leg_id: str


class Implied(TypedDict):
    """The net prices that the legs' own books add up to. None where a leg lacks that side."""

    bid: str | None
    ask: str | None


class Strategy(TypedDict):
    legs: list[Leg]
    implied: Implied
    event: dict[str, Any] | None  # the auction that is running
    depth: Depth


class Risk(TypedDict):
    """A member's limits, each None while it is off, and how much of them it has used."""

    mpid: str
    max_orders: int | None
    max_contracts: int | None
    period_ms: int
    action: str
    max_order_size: int | None
    max_open_orders: int | None
    max_open_contracts: int | None
    blocked: bool
    blocked_by: str | None
    blocked_at: str | None
    orders: int  # in the period that ends now
    contracts: int
    open_orders: int
    open_contracts: int
