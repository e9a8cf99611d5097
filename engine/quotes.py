"""Rules 515(d) and 517: Market Makers' quotes, and the quotes of the away markets."""

from typing import Final

from engine import checks, codes, handling
from engine.away import half
from engine.commands import AwayBehavior, AwayQuotes, CancelQuotes, NewOrder, Quote
from engine.events import QuoteAccepted, QuoteRejected, QuotesCancelled
from engine.floor import Floor
from engine.listing import Listing
from engine.order import Order
from engine.reasons import Reason
from engine.series import Series
from engine.settings import Limits
from engine.vocabulary import BUY, SELL, Origin, Side, TradingState

LONGEST_DELAY_MS: Final = 60_000


def side_terms(quote: Quote, side: Side) -> NewOrder:
    """One side of a quote, as the order that stands for it."""
    price, size = half(quote.market, side)
    return NewOrder(*quote[:4], side, size, price, origin=Origin.MARKET_MAKER, echo=quote.echo)


def remove_quote(floor: Floor, series: Series, market_maker: str, reason: Reason) -> bool:
    sides = list(series.quotes.get(market_maker, ()))
    for side in sides:
        floor.cancel(side, reason)
    return bool(sides)


class Quotes:
    def __init__(self, floor: Floor, listing: Listing, limits: Limits) -> None:
        self.floor = floor
        self.listing = listing
        self.limits = limits

    def quote(self, quote: Quote) -> None:
        floor = self.floor
        series = self.listing.find(quote.series)
        if isinstance(series, Reason):
            floor.events.append(QuoteRejected(floor.now_ns, quote, series))
            return
        if reason := self._bad_quote(quote, series):
            floor.events.append(QuoteRejected(floor.now_ns, quote, reason))
            return
        remove_quote(floor, series, quote.market_maker, codes.QUOTE_REPLACED())
        bid, ask = self._admit(quote, series, BUY), self._admit(quote, series, SELL)
        floor.events.append(
            QuoteAccepted(floor.now_ns, quote, bid.id if bid else 0, ask.id if ask else 0)
        )
        # An event's own side goes last, so that the other can first serve the order that waits.
        for order in (ask, bid) if series.event and series.event.side is BUY else (bid, ask):
            if order:
                handling.receive(floor, order)

    def cancel(self, request: CancelQuotes) -> None:
        floor, listing = self.floor, self.listing
        refusal = None
        if request.series:
            found = listing.find(request.series)
            refusal, scope = (found, []) if isinstance(found, Reason) else (None, [found])
        elif request.symbol and request.symbol not in listing.classes:
            refusal, scope = codes.UNKNOWN_CLASS(request.symbol), []
        elif request.symbol:
            scope = listing.classes[request.symbol].series
        else:
            scope = list(listing.series.values())
        if refusal:
            floor.events.append(QuoteRejected(floor.now_ns, request, refusal))
            return
        name, reason = request.market_maker, codes.QUOTE_CANCELLED()
        count = sum(remove_quote(floor, s, name, reason) for s in scope if name in s.quotes)
        floor.events.append(QuotesCancelled(floor.now_ns, request, count))

    def away_quotes(self, command: AwayQuotes) -> None:
        series = self._away_series(command.series, [name for name, _ in command.markets])
        if series is None:
            return
        for _, market in command.markets:
            if reason := checks.bad_market(market, series):
                self.floor.refuse(reason)
                return
        away = series.away
        was_crossed, before = away.is_crossed, dict(away.best)
        away.show(command.markets)
        self.floor.touch(series)
        if away.best != before:
            handling.away_moved(self.floor, series, was_crossed)

    def away_behavior(self, command: AwayBehavior) -> None:
        if not 0 <= command.delay_ms <= LONGEST_DELAY_MS or (command.fill_at_most or 0) < 0:
            reason = codes.BAD_BEHAVIOR(LONGEST_DELAY_MS)
            self.floor.refuse(reason)
        elif series := self._away_series(command.series, [command.market]):
            series.away.behaviors[command.market] = command
            self.floor.touch(series)

    def _away_series(self, name: str, markets: list[str]) -> Series | None:
        series, most = self.listing.find(name), self.limits.away_markets
        if isinstance(series, Series):
            if len({*series.away.quotes, *series.away.behaviors, *markets}) <= most:
                return series
            series = codes.OVER_LIMIT("away_markets", most)
        self.floor.refuse(series)
        return None

    def _bad_quote(self, quote: Quote, series: Series) -> Reason | None:
        market, most = quote.market, self.limits.open_orders
        if series.option_class.state is TradingState.CLOSED:
            return codes.CLOSED(series.settings.symbol)
        if reason := checks.bad_market(market, series):
            return reason
        if market.bid_size and market.ask_size and market.bid >= market.ask:
            return codes.QUOTE_CROSSED(market.bid, market.ask)
        if len(self.floor.roster.open) >= most and quote.market_maker not in series.quotes:
            return codes.OVER_LIMIT("open_orders", most)
        return None

    def _admit(self, quote: Quote, series: Series, side: Side) -> Order | None:
        terms = side_terms(quote, side)
        if not terms.size:
            return None
        order = self.floor.admit(terms, series)
        order.quote = quote.market
        series.quotes.setdefault(quote.market_maker, []).append(order)
        return order
