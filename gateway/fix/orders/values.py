"""The engine's words as FIX values, in both directions."""

from typing import Final

from rule515.engine.model.vocabulary import (
    BUY,
    SELL,
    AuctionRequest,
    CrossKind,
    Origin,
    TimeInForce,
)
from rule515.gateway.fix.versions.version import STATUSES as STATUSES

SIDES: Final = {"1": BUY, "2": SELL}
TIMES_IN_FORCE: Final = {
    "0": TimeInForce.DAY,
    "1": TimeInForce.GTC,
    "2": TimeInForce.OPG,
    "3": TimeInForce.IOC,
    "4": TimeInForce.FOK,
    "9": TimeInForce.AOC,
}
ORIGINS: Final = {
    "0": Origin.PRIORITY_CUSTOMER,
    "1": Origin.FIRM,
    "2": Origin.BROKER_DEALER,
    "4": Origin.MARKET_MAKER,
    "5": Origin.AWAY_MARKET_MAKER,
    "8": Origin.OTHER_CUSTOMER,
}
CROSS_KINDS: Final = {
    "1": CrossKind.SOLICITATION,
    "2": CrossKind.PRIME,
    "4": CrossKind.CUSTOMER,
    "6": CrossKind.QCC,
}
AUCTION_REQUESTS: Final = {"A": AuctionRequest.ON_ARRIVAL, "O": AuctionRequest.ONLY}
LEG_TERMS: Final = {"564": ("O", "C"), "565": ("0", "1")}  # open or close; covered or not
# Tag 9100: whether it keeps to the MPID, whether to the class in 55, and to which time in force.
MASS_CANCELS: Final[dict[str, tuple[bool, bool, TimeInForce | None]]] = {
    "31": (True, False, None),
    "32": (True, False, TimeInForce.GTC),
    "33": (True, False, TimeInForce.DAY),
    "34": (True, True, None),
    "35": (True, True, TimeInForce.GTC),
    "36": (True, True, TimeInForce.DAY),
    "37": (False, False, None),
}

SIDE_CODES: Final = {word: code for code, word in SIDES.items()}
TIME_IN_FORCE_CODES: Final = {word: code for code, word in TIMES_IN_FORCE.items()}
ORIGIN_CODES: Final = {word: code for code, word in ORIGINS.items()}
CROSS_KIND_CODES: Final = {word: code for code, word in CROSS_KINDS.items()}
AUCTION_REQUEST_CODES: Final = {word: code for code, word in AUCTION_REQUESTS.items()}
MASS_CANCEL_CODES: Final = {scope: code for code, scope in MASS_CANCELS.items()}
