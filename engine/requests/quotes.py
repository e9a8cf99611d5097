"""Rules 515(d) and 517: Market Makers' quotes, and the quotes of the away markets."""

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.listing import Listing
from rule515.engine.book.series import Order, Series
from rule515.engine.matching import handling
from rule515.engine.model import codes
from rule515.engine.model.commands import AwayBehavior, AwayQuotes, CancelQuotes, Quote, side_terms
from rule515.engine.model.events import QuoteAccepted, QuoteRejected, QuotesCancelled
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import LONGEST_DELAY_MS, Limits
from rule515.engine.model.vocabulary import BUY, SELL, Side, TradingState
from rule515.engine.risk import checks


def remove_quote(ledger: Ledger, series: Series, market_maker: str, reason: Reason) -> bool:
    sides = list(series.quotes.get(market_maker, ()))
    for side in sides:
        ledger.cancel(side, reason)
    return bool(sides)


class Quotes:
    def __init__(self, ledger: Ledger, listing: Listing, limits: Limits) -> None:
        self.ledger = ledger
        self.listing = listing
        self.limits = limits

    def quote(self, quote: Quote) -> None:
        ledger = self.ledger
        series = self.listing.find(quote.series)
        if isinstance(series, Reason):
            ledger.reports.emit(QuoteRejected(ledger.now_ns, quote, series))
            return
        if reason := self._bad_quote(quote, series):
            ledger.reports.emit(QuoteRejected(ledger.now_ns, quote, reason))
            return
        remove_quote(ledger, series, quote.market_maker, codes.QUOTE_REPLACED())
        bid, ask = self._admit(quote, series, BUY), self._admit(quote, series, SELL)
        ledger.reports.emit(
            QuoteAccepted(ledger.now_ns, quote, bid.id if bid else 0, ask.id if ask else 0)
        )
        # An event's own side goes last, so that the other can first serve the order that waits.
        for order in (ask, bid) if series.event and series.event.side is BUY else (bid, ask):
            if order:
                handling.receive(ledger, order)

    def cancel(self, request: CancelQuotes) -> None:
        ledger, listing = self.ledger, self.listing
        refusal = None
        if request.series:
            found = listing.find(request.series)
            refusal, scope = (found, []) if isinstance(found, Reason) else (None, [found])
        elif request.symbol and request.symbol not in listing.classes:
            refusal, scope = codes.UNKNOWN_CLASS(request.symbol), []
        elif request.symbol:
            scope = [listing.numbered[n] for n in listing.classes[request.symbol].series_numbers]
        else:
            scope = list(listing.series.values())
        if refusal:
            ledger.reports.emit(QuoteRejected(ledger.now_ns, request, refusal))
            return
        name, reason = request.market_maker, codes.QUOTE_CANCELLED()
        count = sum(remove_quote(ledger, s, name, reason) for s in scope if name in s.quotes)
        ledger.reports.emit(QuotesCancelled(ledger.now_ns, request, count))

    def away_quotes(self, command: AwayQuotes) -> None:
        series = self._away_series(command.series, [name for name, _ in command.markets])
        if series is None:
            return
        for _, market in command.markets:
            if reason := checks.bad_market(market, series):
                self.ledger.reports.refuse(reason)
                return
        away = series.away
        was_crossed, before = away.is_crossed, dict(away.best)
        away.show(command.markets)
        self.ledger.changed.mark_series(series)
        if away.best != before:
            handling.away_moved(self.ledger, series, was_crossed)

    def away_behavior(self, command: AwayBehavior) -> None:
        if not 0 <= command.delay_ms <= LONGEST_DELAY_MS or (command.fill_at_most or 0) < 0:
            reason = codes.BAD_BEHAVIOR(LONGEST_DELAY_MS)
            self.ledger.reports.refuse(reason)
        elif series := self._away_series(command.series, [command.market]):
            series.away.behaviors[command.market] = command
            self.ledger.changed.mark_series(series)

    def _away_series(self, name: str, markets: list[str]) -> Series | None:
        series, most = self.listing.find(name), self.limits.away_markets
        if isinstance(series, Series):
            if len({*series.away.quotes, *series.away.behaviors, *markets}) <= most:
                return series
            series = codes.OVER_LIMIT("away_markets", most)
        self.ledger.reports.refuse(series)
        return None

    def _bad_quote(self, quote: Quote, series: Series) -> Reason | None:
        market, most = quote.market, self.limits.open_orders
        if series.option_class.state is TradingState.CLOSED:
            return codes.CLOSED(series.settings.symbol)
        if reason := checks.bad_market(market, series):
            return reason
        if market.bid_size and market.ask_size and market.bid >= market.ask:
            return codes.QUOTE_CROSSED(market.bid, market.ask)
        if len(self.ledger.order_index.open) >= most and quote.market_maker not in series.quotes:
            return codes.OVER_LIMIT("open_orders", most)
        return None

    def _admit(self, quote: Quote, series: Series, side: Side) -> Order | None:
        terms = side_terms(quote, side)
        if not terms.size:
            return None
        order = self.ledger.admit(terms, series)
        order.quote = quote.market
        series.quotes.setdefault(quote.market_maker, []).append(order)
        return order
