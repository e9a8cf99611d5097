"""What the rules leave to the exchange to decide, for each option class."""

from typing import Final, NamedTuple

from rule515.engine.model.prices import INCREMENTS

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
}


def problems(settings: ClassSettings) -> list[tuple[str, str]]:
    """Each setting that the rules do not allow, with what they do allow."""
    found = []
    symbol = settings.symbol
    if not (symbol.isascii() and symbol.isalnum() and symbol.isupper() and len(symbol) <= 6):
        found.append(("symbol", "1 to 6 capital letters or digits"))
    for key, allowed in ALLOWED.items():
        if getattr(settings, key) not in allowed:
            if isinstance(allowed, range):
                found.append((key, f"{allowed[0]} to {allowed[-1]}"))
            else:
                found.append((key, " or ".join(map(str, allowed))))
    if settings.protection_rules == 2019:
        if 20 < settings.max_protection_mpvs < 100:
            found.append(("max_protection_mpvs", "1 to 20, or up to 99 if protection_rules = 2014"))
        if settings.protection_can_be_off:
            found.append(("protection_can_be_off", "false, unless protection_rules = 2014"))
    if settings.default_protection_mpvs > settings.max_protection_mpvs:
        found.append(("default_protection_mpvs", "no more than max_protection_mpvs"))
    return found
