"""The commands that bring one series' generated quotes to where they should stand."""

from collections.abc import Iterator
from typing import Final, NamedTuple

from rule515.engine import views
from rule515.engine.model.commands import AwayQuotes, CancelQuotes, Command, Market, Quote
from rule515.engine.model.prices import INCREMENTS
from rule515.engine.model.settings import ClassSettings
from rule515.engine.model.vocabulary import TradingState
from rule515.gateway.market import ladder

QUOTE_ID: Final = "any"

_NO_QUOTE: Final = Market()
_QUOTED_STATES: Final = (TradingState.OPEN, TradingState.PRE_OPEN)


class Room(NamedTuple):
    """What is left for an order that is about to arrive. It only ever widens a market."""

    highest_bid: int | None = None
    lowest_ask: int | None = None
    size: int = 0  # at the best price


def market_makers(settings: ClassSettings) -> list[str]:
    names = dict.fromkeys((settings.primary_market_maker, *settings.lead_market_makers))
    return list(names)[: ladder.MARKET_MAKERS]


def requote(
    name: str,
    now: views.Quoting,
    option_class: views.ClassView,
    best: tuple[int, int],
    seed: int,
    *,
    may_trade: bool,
    room: Room,
) -> Iterator[Command]:
    """Quotes stand clear of resting orders, which would else take refill after refill.

    With `may_trade` the Market Makers' do not. Away markets always do, so the NBBO never locks.
    """
    increments = INCREMENTS[option_class.settings.increments]
    bid, ask = clear_bid, clear_ask = best
    if room.highest_bid is not None:
        bid = clear_bid = min(bid, room.highest_bid)
    if room.lowest_ask is not None:
        ask = clear_ask = max(ask, room.lowest_ask)
    if now.order_ask:
        clear_bid = min(bid, increments.step(now.order_ask, -1))
    if now.order_bid:
        clear_ask = max(ask, increments.step(now.order_bid, 1))
    if not (may_trade or option_class.state is TradingState.PRE_OPEN):
        bid, ask = clear_bid, clear_ask

    markets = ladder.rungs(name, seed, clear_bid, clear_ask, increments, away=True)
    away = tuple(zip(ladder.AWAY_MARKETS, markets, strict=True))
    if any(now.away.get(market, _NO_QUOTE) != quote for market, quote in away):
        yield AwayQuotes(name, away)

    first, *others = ladder.rungs(name, seed, bid, ask, increments, away=False)
    if room.size:
        bid_size, ask_size = (size and max(size, room.size) for size in first[1::2])
        first = first._replace(bid_size=bid_size, ask_size=ask_size)
    names = market_makers(option_class.settings) if option_class.state in _QUOTED_STATES else []
    wanted = dict(zip(names, (first, *others), strict=False))
    for market_maker in sorted(now.quotes.keys() - wanted.keys()):
        yield CancelQuotes("", market_maker, QUOTE_ID, name)
    for market_maker, quote in wanted.items():
        if now.quotes.get(market_maker, _NO_QUOTE) != quote:
            yield Quote("", market_maker, QUOTE_ID, name, quote)


def withdraw(name: str, now: views.Quoting) -> Iterator[Command]:
    for market_maker in sorted(now.quotes):
        yield CancelQuotes("", market_maker, QUOTE_ID, name)
    if now.away:
        yield AwayQuotes(name, tuple((market, _NO_QUOTE) for market in now.away))
