"""The words that commands and events are made of. The values are stored in journals."""

from enum import IntEnum, StrEnum
from typing import Final, TypeVar, cast

NS_PER_MS: Final = 1_000_000

T = TypeVar("T")


class Side(IntEnum):
    """The sign makes `side * price` larger the more aggressive a price is, on either side."""

    BUY = 1
    SELL = -1


BUY: Final = Side.BUY
SELL: Final = Side.SELL
OPPOSITE: Final = {BUY: SELL, SELL: BUY}


def by_side(buy: T, sell: T) -> tuple[T, ...]:
    """Index it with a side: +1 finds `buy`, and -1 `sell`.

    Every series has two, and dictionaries would take three times the room in the CPU's cache.
    """
    return cast("tuple[T, ...]", (None, buy, sell))


class TimeInForce(StrEnum):
    DAY = "day"
    GTC = "gtc"
    OPG = "opg"
    IOC = "ioc"
    FOK = "fok"
    AOC = "aoc"


LASTING: Final = frozenset({TimeInForce.DAY, TimeInForce.GTC})
IMMEDIATE: Final = frozenset({TimeInForce.IOC, TimeInForce.FOK})


class Origin(StrEnum):
    """Whose account an order is for."""

    PRIORITY_CUSTOMER = "priority_customer"
    OTHER_CUSTOMER = "other_customer"
    FIRM = "firm"
    BROKER_DEALER = "broker_dealer"
    MARKET_MAKER = "market_maker"
    AWAY_MARKET_MAKER = "away_market_maker"


class Status(StrEnum):
    NEW = "new"
    PARTIALLY_FILLED = "partially_filled"
    FILLED = "filled"
    DONE_FOR_DAY = "done_for_day"
    CANCELLED = "cancelled"
    REPLACED = "replaced"
    PENDING_CANCEL = "pending_cancel"
    PENDING_REPLACE = "pending_replace"
    REJECTED = "rejected"


class ReportKind(StrEnum):
    NEW = "new"
    FILL = "fill"
    DONE_FOR_DAY = "done_for_day"
    CANCELLED = "cancelled"
    REPLACED = "replaced"
    PENDING_CANCEL = "pending_cancel"
    PENDING_REPLACE = "pending_replace"
    REJECTED = "rejected"
    STATUS = "status"
    BUSTED = "busted"
    CORRECTED = "corrected"


class TradingState(StrEnum):
    PRE_OPEN = "pre_open"
    OPEN = "open"
    HALTED = "halted"
    CLOSED = "closed"


class EventKind(StrEnum):
    """The timed events. A series has at most one at a time, and so has a strategy."""

    REFRESH = "refresh"
    ROUTE = "route"
    EXPOSURE = "exposure"
    PRIME = "prime"
    SOLICITATION = "solicitation"
    COMPLEX_AUCTION = "complex_auction"
    CPRIME = "cprime"


class AuctionRequest(StrEnum):
    """A complex order's request for a Complex Auction."""

    ON_ARRIVAL = "on_arrival"
    ONLY = "only"  # what is left after it is cancelled


class CrossKind(StrEnum):
    PRIME = "prime"
    SOLICITATION = "solicitation"
    CUSTOMER = "customer_cross"
    QCC = "qcc"


class Condition(StrEnum):
    """How a trade came about."""

    REGULAR = "regular"
    ISO = "iso"
    OPENING = "opening"
    UNCROSSING = "uncrossing"
    PRIME = "prime"
    SOLICITATION = "solicitation"
    CUSTOMER_CROSS = "customer_cross"
    QCC = "qcc"
    COMPLEX = "complex"
    COMPLEX_CUSTOMER_CROSS = "complex_customer_cross"
    COMPLEX_QCC = "complex_qcc"
    LEGGED = "legged"
    COMPLEX_AUCTION = "complex_auction"
    CPRIME = "cprime"


class RiskAction(StrEnum):
    """What the Risk Protection Monitor does when a limit is passed."""

    WARN = "warn"
    BLOCK = "block"
    CANCEL = "cancel"  # it blocks too


class RiskMeasure(StrEnum):
    ORDERS = "orders"
    CONTRACTS = "contracts"


class RiskState(StrEnum):
    WARNING = "warning"
    TRIPPED = "tripped"
    RESET = "reset"
