"""What the rules leave to the exchange to decide, for each option class."""

from typing import Final, NamedTuple

from rule515.engine.model.prices import INCREMENTS
from rule515.engine.model.vocabulary import RiskAction

LONGEST_DELAY_MS: Final = 60_000  # of an away market


class ClassSettings(NamedTuple):
    symbol: str
    increments: str = "penny"
    allocation: str = "pro-rata"
    protection_rules: int = 2019
    default_protection_mpvs: int = 1
    max_protection_mpvs: int = 20
    protection_can_be_off: bool = False
    pause_ms: int = 20
    route_timer_ms: int = 50
    response_period_ms: int = 500
    proprietary: bool = False
    exposure_ms: int = 100
    exposure_step_mpvs: int = 5
    valid_quote_width_cents: int = 500
    priority_quote_width_cents: int = 100
    priority_quote_size: int = 10
    penny_orders: bool = False
    mini: bool = False
    order_monitor: bool = True
    market_order_width_cents: int = 500
    prime: bool = True
    solicitation: bool = True
    solicitation_size: int = 500
    complex_crosses: bool = True
    primary_market_maker: str = "PLMM"
    lead_market_makers: tuple[str, ...] = ("LMM1", "LMM2")
    min_protection_mpvs: int = 0
    guarantee_percent: int = 40
    sole_response_percent: int = 50
    legging: bool = False
    legging_max_legs: int = 3
    complex_auction: bool = True
    complex_auction_ms: int = 100
    cprime: bool = True
    late_close: bool = False


class RiskLimits(NamedTuple):
    """One member's limits under Rules 519 and 519A. None: no limit."""

    mpid: str
    max_orders: int | None = None  # in any one period
    max_contracts: int | None = None
    period_ms: int = 1000
    action: str = "block"
    max_order_size: int | None = None
    max_open_orders: int | None = None
    max_open_contracts: int | None = None


class Limits(NamedTuple):
    open_orders: int = 1_000_000
    series: int = 100_000
    away_markets: int = 32  # in one series
    finished_orders: int = 20_000  # kept for status requests; older ones leave only a ClOrdID


BUILT_IN_CLASSES: Final = (
    ClassSettings("XYZ"),
    ClassSettings("SPY", increments="all-penny"),
    ClassSettings("ABC", increments="standard"),
    ClassSettings("SPIKE", proprietary=True),
)

ALLOWED: Final[dict[str, range | tuple[object, ...]]] = {
    "increments": tuple(INCREMENTS),
    "allocation": ("pro-rata", "price-time"),
    "protection_rules": (2014, 2019),
    "default_protection_mpvs": range(1, 6),
    "max_protection_mpvs": range(1, 100),
    "pause_ms": range(1, 1001),
    "route_timer_ms": range(1, 1001),
    "response_period_ms": range(100, 1001),
    "exposure_ms": range(1, 3001),
    "exposure_step_mpvs": range(2, 21),
    "valid_quote_width_cents": range(1, 100_001),
    "priority_quote_width_cents": range(1, 100_001),
    "priority_quote_size": range(1, 1_000_000),
    "market_order_width_cents": range(1, 100_001),
    "solicitation_size": range(500, 1_000_000),
    "min_protection_mpvs": range(6),
    "guarantee_percent": range(41),
    "sole_response_percent": range(51),
    "legging_max_legs": range(2, 9),
    "complex_auction_ms": range(1, 1001),
}

_COUNTS: Final = range(1, 1_000_000_001)
RISK_ALLOWED: Final[dict[str, range | tuple[object, ...]]] = {
    "max_orders": _COUNTS,
    "max_contracts": _COUNTS,
    "period_ms": range(1, 86_400_001),
    "action": tuple(action.value for action in RiskAction),
    "max_order_size": _COUNTS,
    "max_open_orders": _COUNTS,
    "max_open_contracts": _COUNTS,
}


def problems(settings: ClassSettings) -> list[tuple[str, str]]:
    """Each setting that the rules do not allow, with what they do allow."""
    found = []
    symbol = settings.symbol
    if not (symbol.isascii() and symbol.isalnum() and symbol.isupper() and len(symbol) <= 6):
        found.append(("symbol", "1 to 6 capital letters or digits"))
    found += _not_allowed(settings, ALLOWED)
    if settings.protection_rules == 2019:
        if 20 < settings.max_protection_mpvs < 100:
            found.append(("max_protection_mpvs", "1 to 20, or up to 99 if protection_rules = 2014"))
        if settings.protection_can_be_off:
            found.append(("protection_can_be_off", "false, unless protection_rules = 2014"))
    if settings.default_protection_mpvs > settings.max_protection_mpvs:
        found.append(("default_protection_mpvs", "no more than max_protection_mpvs"))
    if settings.min_protection_mpvs > settings.default_protection_mpvs:
        found.append(("min_protection_mpvs", "no more than default_protection_mpvs"))
    return found


def structural_changes(old: ClassSettings, new: ClassSettings) -> tuple[str, ...]:
    """The changed settings that orders and quotes placed under the old ones would not fit."""
    structural = ("increments", "allocation", "proprietary")
    return tuple(key for key in structural if getattr(old, key) != getattr(new, key))


def risk_problems(limits: RiskLimits) -> list[tuple[str, str]]:
    """Each limit that is not allowed, with what is."""
    return _not_allowed(limits, RISK_ALLOWED)


def _not_allowed(
    settings: ClassSettings | RiskLimits, table: dict[str, range | tuple[object, ...]]
) -> list[tuple[str, str]]:
    found = []
    for key, allowed in table.items():
        value = getattr(settings, key)
        if value is None or value in allowed:
            continue
        if isinstance(allowed, range):
            found.append((key, f"{allowed[0]} to {allowed[-1]}"))
        else:
            found.append((key, " or ".join(map(str, allowed))))
    return found
