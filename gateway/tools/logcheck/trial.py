"""Try one request on an exchange of its own, with an empty market.

A log does not show the market that its orders met. Played together they would trade with each other
as they never did, and a later cancel would come too late. So each is tried alone.
"""

from typing import Final

from rule515.engine.exchange import Exchange
from rule515.engine.model import commands as c
from rule515.engine.model.events import (
    CancelRejected,
    MassCancelled,
    MassStatusDone,
    QuoteRejected,
    Report,
)
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import ClassSettings, RiskLimits
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import ReportKind, TimeInForce, TradingState
from rule515.gateway.settings import Settings

# A reject with one of these says what the market was like, and nothing about the request.
DEPENDS_ON_THE_MARKET: Final = frozenset(
    {"MARKET_TOO_WIDE", "NO_STOP_PRICE", "NO_SUCH_EVENT", "NO_MARKET", "TOO_LATE"}
)


class Trials:
    def __init__(self, settings: Settings) -> None:
        # A log does not show the increments of a class, so any cent is taken unless they are set.
        self._unnamed = settings.all_classes._replace(increments="all-penny")
        self._classes = {each.symbol: each for each in settings.classes}
        # The other limits count orders that may have been filled or cancelled long since.
        self._risk = [RiskLimits(r.mpid, max_order_size=r.max_order_size) for r in settings.risk]

    def classes_for(self, command: c.Command) -> list[ClassSettings]:
        names = [*c.series_named(command), getattr(command, "series", "")]
        symbols = {*map(_symbol, names), getattr(command, "symbol", "")} - {""}
        return [self._classes.get(s) or self._unnamed._replace(symbol=s) for s in sorted(symbols)]

    def objection(
        self, command: c.Command, now_ns: int, about: c.NewOrder | None = None
    ) -> Reason | None:
        """Why the exchange rejects it. `about` is the order that a cancel or a replace is for."""
        first = about or command
        exchange = Exchange(self.classes_for(first), risk=self._risk)
        if isinstance(first, c.NewOrder) and _waits_for_the_opening(first, about is not None):
            exchange.apply(c.SetState("", TradingState.PRE_OPEN), now_ns)
        if about:
            exchange.apply(about, now_ns)
        for event in exchange.apply(command, now_ns):
            match event:
                case Report(kind=ReportKind.REJECTED) | CancelRejected() | QuoteRejected():
                    return event.reason
                case MassCancelled(refusal=Reason()) | MassStatusDone(refusal=Reason()):
                    return event.refusal
        return None


def _waits_for_the_opening(order: c.NewOrder, must_rest: bool) -> bool:
    return order.time_in_force is TimeInForce.OPG or (must_rest and order.price is None)


def _symbol(series: str) -> str:
    try:
        return parse_series(series).symbol
    except ValueError:
        return ""
