"""Rules 515(d) and 517: Market Makers' quotes, and the quotes of the away markets."""

from rule515.engine.book.series import Order, Series
from rule515.engine.matching import handling
from rule515.engine.model import codes
from rule515.engine.model.commands import AwayBehavior, AwayQuotes, Quote, side_terms
from rule515.engine.model.events import QuoteAccepted, QuoteRejected
from rule515.engine.model.reasons import Reason
from rule515.engine.model.settings import LONGEST_DELAY_MS
from rule515.engine.model.vocabulary import BUY, SELL, Side
from rule515.engine.requests.state import Handler
from rule515.engine.risk import checks


class Quotes(Handler):
    def quote(self, quote: Quote) -> None:
        ledger = self.ledger
        series = self.listing.find(quote.series)
        if isinstance(series, Reason):
            ledger.reports.emit(QuoteRejected(ledger.now_ns, quote, series))
            return
        if reason := self._bad_quote(quote, series):
            ledger.reports.emit(QuoteRejected(ledger.now_ns, quote, reason))
            return
        ledger.remove_quote(series, quote.market_maker, codes.QUOTE_REPLACED())
        bid, ask = self._admit(quote, series, BUY), self._admit(quote, series, SELL)
        ledger.reports.emit(
            QuoteAccepted(ledger.now_ns, quote, bid.id if bid else 0, ask.id if ask else 0)
        )
        # An event's own side goes last, so that the other can first serve the order that waits.
        for order in (ask, bid) if series.event and series.event.side is BUY else (bid, ask):
            if order:
                handling.receive(ledger, order)

    def away_quotes(self, command: AwayQuotes) -> None:
        series = self._away_series(command.series, [name for name, _ in command.markets])
        if series is None:
            return
        for _, market in command.markets:
            if reason := checks.bad_market(market, series):
                self.ledger.reports.refuse(reason)
                return
        away = series.away
        was_crossed, before = away.is_crossed, away.best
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
        if reason := checks.not_trading(series) or self.risk.quote_objection(quote.market_maker):
            return reason
        if reason := checks.bad_market(market, series):
            return reason
        if market.bid_size and market.ask_size and market.bid >= market.ask:
            return codes.QUOTE_CROSSED(market.bid, market.ask)
        if len(self.ledger.order_index.open) >= most and quote.market_maker not in series.quotes:
            return codes.OVER_LIMIT("open_orders", most)
        return None

    def _admit(self, quote: Quote, series: Series, side: Side) -> Order | None:
        terms = side_terms(quote, side)
        return self.ledger.admit(terms, series, quote.market) if terms.size else None
