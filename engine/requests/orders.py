"""New orders and crosses: check them, accept them, and hand them to their rule."""

from rule515.engine.auctions import crosses, prime, solicitation
from rule515.engine.book.series import Order, Series
from rule515.engine.complex import auction, cprime
from rule515.engine.complex import crosses as complex_crosses
from rule515.engine.complex import matching as complex_matching
from rule515.engine.complex.strategies import Strategy
from rule515.engine.matching import handling
from rule515.engine.matching.protection import protect
from rule515.engine.model import codes
from rule515.engine.model.commands import NewCross, NewOrder
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import BUY, SELL, CrossKind, TimeInForce
from rule515.engine.requests.state import Handler
from rule515.engine.risk import checks

_AUCTIONS = (CrossKind.PRIME, CrossKind.SOLICITATION)


class OrderEntry(Handler):
    def new_order(self, terms: NewOrder) -> None:
        ledger = self.ledger
        series = self.listing.find(terms.series)
        if isinstance(series, Reason):
            ledger.reports.reject(terms, series)
        elif (reason := self._bad_id(terms) or checks.bad_order(terms, series)) or (
            self.risk.watches and (reason := self.risk.objection(terms))
        ):
            ledger.reports.reject(terms, reason)
        elif not terms.legs:
            order = ledger.admit(terms, series)
            ledger.acknowledge(order, protect(order))
            if self.risk.watches:
                self.risk.count_order(order)
            handling.receive(ledger, order)
        elif reason := self._complex_order(terms, series):
            ledger.reports.reject(terms, reason)

    def _complex_order(self, terms: NewOrder, series: Series) -> Reason | None:
        """Carry it out, or say why not."""
        if isinstance(strategy := self._strategy(terms), Reason):
            return strategy
        ledger, event = self.ledger, strategy.event
        if terms.time_in_force is TimeInForce.AOC:
            if event is None or event.id != terms.event_id:
                return codes.NO_SUCH_EVENT(terms.event_id, "this strategy")
            if reason := event.objection(terms):
                return reason
            event.responses.append(response := self._accept(terms, series, strategy))
            ledger.reports.note(response, codes.RESPONSE_WAITS(event.id))
            return None
        begin = auction.begin if terms.auction else complex_matching.receive
        begin(ledger, strategy, self._accept(terms, series, strategy))
        self.strategies.keep(strategy)
        return None

    def _strategy(self, terms: NewOrder) -> Strategy | Reason:
        strategy = self.strategies.find(terms.legs)
        if isinstance(strategy, Strategy):
            for series, _ in strategy.legs:
                if reason := checks.not_trading(series):
                    return reason
        return strategy

    def new_cross(self, cross: NewCross) -> None:
        series = self.listing.find(cross.agency.series)
        reason = series if isinstance(series, Reason) else self._cross(cross, series)
        if reason:
            self.ledger.reports.reject(cross.agency, reason)
            self.ledger.reports.reject(cross.contra, reason)

    def _cross(self, cross: NewCross, series: Series) -> Reason | None:
        """Carry it out, or say why not."""
        if reason := _bad_pair(cross) or self._bad_id(cross.agency) or self._bad_id(cross.contra):
            return reason
        if reason := _bad_terms(cross, series) or self.risk.objection(cross.agency, cross.contra):
            return reason
        if cross.agency.legs:
            return self._complex_cross(cross, series)
        objection, begin = {
            CrossKind.PRIME: (prime.objection, prime.begin),
            CrossKind.SOLICITATION: (solicitation.objection, solicitation.begin),
        }.get(cross.kind, (crosses.objection, crosses.execute))
        if series.event:
            rule = "515A(a)(2)" if cross.kind in _AUCTIONS else crosses.rule_of(cross)
            return codes.EVENT_RUNNING.under(rule, series.event.kind, series.event.id)
        if cross.kind in _AUCTIONS and series.has_managed_interest(cross.agency.side):
            return codes.MANAGED_INTEREST.under("515A.07", series.name)
        if reason := objection(cross, series):
            return reason
        agency, contra = self._accept(cross.agency, series), self._accept(cross.contra, series)
        begin(self.ledger, cross, agency, contra)
        return None

    def _complex_cross(self, cross: NewCross, series: Series) -> Reason | None:
        if isinstance(strategy := self._strategy(cross.agency), Reason):
            return strategy
        if not strategy.is_open:
            return codes.NOT_VALID_NOW("cross", "pre-open")  # the opening has not reached a leg
        is_prime = cross.kind is CrossKind.PRIME
        if reason := (cprime.objection if is_prime else complex_crosses.objection)(cross, strategy):
            return reason
        agency, contra = (self._accept(t, series, strategy) for t in (cross.agency, cross.contra))
        begin = cprime.begin if is_prime else complex_crosses.execute
        begin(self.ledger, strategy, cross, agency, contra)
        self.strategies.keep(strategy)
        return None

    def _accept(self, terms: NewOrder, series: Series, strategy: Strategy | None = None) -> Order:
        order = self.ledger.admit(terms, series)
        if strategy:
            strategy.adopt(order)
            reason = codes.COMPLEX_ACCEPTED(len(terms.legs))
        else:
            reason = codes.ACCEPTED(series.nbbo(BUY), series.nbbo(SELL), "it is part of a cross")
        self.ledger.acknowledge(order, reason)
        self.risk.count_order(order)
        return order

    def _bad_id(self, terms: NewOrder) -> Reason | None:
        order_index = self.ledger.order_index
        if order_index.is_used(terms.mpid, terms.cl_ord_id):
            return codes.DUPLICATE_ID(terms.mpid, terms.cl_ord_id)
        if len(order_index.open) >= self.limits.open_orders:
            return codes.OVER_LIMIT("open_orders", self.limits.open_orders)
        return None


def _bad_pair(cross: NewCross) -> Reason | None:
    agency, contra = cross.agency, cross.contra
    if agency.side is contra.side:
        return codes.CROSS_TERMS("one side must buy and the other sell")
    if any(getattr(agency, k) != getattr(contra, k) for k in ("series", "legs", "size", "price")):
        return codes.CROSS_TERMS("both sides must have the same series, size and price")
    if (agency.mpid, agency.cl_ord_id) == (contra.mpid, contra.cl_ord_id):
        return codes.DUPLICATE_ID(agency.mpid, agency.cl_ord_id)
    for parts in (cross.agency_allocations, cross.contra_allocations):
        sizes = [part.size for part in parts]
        if parts and (sum(sizes) != agency.size or min(sizes) < 1):
            return codes.BAD_ALLOCATIONS(sum(sizes), agency.size)
    if any(terms.iso or terms.time_in_force is not TimeInForce.DAY for terms in (agency, contra)):
        return codes.CROSS_TERMS("a cross has no time in force, and is no ISO")
    return None


def _bad_terms(cross: NewCross, series: Series) -> Reason | None:
    terms, is_prime = cross.agency, cross.kind is CrossKind.PRIME
    auto_matches = cross.auto_match or cross.auto_match_limit is not None
    if reason := checks.not_trading(series):
        return reason
    if not series.is_open:
        return codes.NOT_VALID_NOW("cross", series.state.replace("_", "-"))
    if (auto_matches or cross.last_priority) and not is_prime:
        return codes.CROSS_TERMS("auto-match and last priority are for PRIME alone")
    if terms.auction or cross.contra.auction:
        return codes.CROSS_TERMS("a cross cannot ask for a Complex Auction")
    if terms.legs and cross.kind is CrossKind.SOLICITATION:
        return codes.UNSUPPORTED("there is no solicitation auction for complex orders")
    if terms.legs and terms.price is None:
        return codes.CROSS_TERMS("it needs a price")
    if terms.legs:
        return checks.bad_order(terms, series)
    if terms.price is None:
        return checks.bad_size(terms.size) if is_prime else codes.CROSS_TERMS("it needs a price")
    in_cents = cross.kind in _AUCTIONS
    return checks.bad_size(terms.size) or checks.bad_price(terms.price, series, in_cents)
