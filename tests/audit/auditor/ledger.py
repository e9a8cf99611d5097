"""The exchange as its commands and events describe it. The ledger judges nothing."""

from itertools import count

from rule515.engine.model import commands as c
from rule515.engine.model import events as e
from rule515.engine.model.vocabulary import (
    BUY,
    NS_PER_MS,
    SELL,
    Origin,
    ReportKind,
    Status,
    TradingState,
)

from .grid import snap
from .records import OptionClass, Order, Series

ENDINGS = {
    ReportKind.CANCELLED: Status.CANCELLED,
    ReportKind.DONE_FOR_DAY: Status.DONE_FOR_DAY,
    ReportKind.REJECTED: Status.REJECTED,
}
PENDING = {
    ReportKind.PENDING_CANCEL: Status.PENDING_CANCEL,
    ReportKind.PENDING_REPLACE: Status.PENDING_REPLACE,
}


def symbol_of(series):
    return series[:-15]


def strategy_of(legs):
    """One name for a strategy, whichever way round and in whatever order it is written."""
    bought = frozenset((leg.series, leg.side * leg.ratio) for leg in legs)
    return frozenset((bought, frozenset((series, -n) for series, n in bought)))


def sides_of(market):
    return (BUY, market.bid, market.bid_size), (SELL, market.ask, market.ask_size)


def keeps_priority(order, terms):
    """A replace that does nothing but reduce size."""
    old = order.terms
    return (terms.price, terms.time_in_force) == (old.price, old.time_in_force) and (
        terms.size <= old.size
    )


class Ledger:
    def __init__(self, classes):
        self.built_in = classes
        self.turns = count()
        self.now_ns, self.command, self.events = 0, c.Tick(), []
        self.arrived = []  # orders that the present command has brought in, or brought back
        self.recorders = {
            e.Report: self.report,
            e.Booked: self.booked,
            e.Routed: self.routed,
            e.Returned: self.returned,
            e.CancelRejected: self.cancel_rejected,
            e.QuoteAccepted: self.quote_accepted,
            e.QuoteRemoved: self.quote_removed,
            e.Top: self.top,
            e.EventStarted: self.event_started,
            e.EventEnded: self.event_ended,
            e.StateChanged: self.state_changed,
            e.RiskNotice: self.risk_notice,
            e.WasReset: self.reset,
        }
        self.reset()

    def reset(self, _event=None):
        self.classes = {settings.symbol: OptionClass(settings) for settings in self.built_in}
        self.listed = {}
        self.orders = {}
        self.open = {}
        self.by_name = {}
        self.routed_orders = {}  # by id; some may have heard back
        self.running = {}  # timed events, by series
        self.strategy_events = {}  # by strategy
        self.complex_orders = {}  # those that are open, by id
        self.blocked = {}  # by MPID, the RiskNotice that said so
        self.state_of_all = TradingState.OPEN  # for a class that is listed later
        self.touched = {}  # the series that the present command has had to do with

    def series(self, name):
        if name not in self.listed:
            self.listed[name] = Series(name, self.classes[symbol_of(name)])
        return self.listed[name]

    def series_of(self, order):
        return self.series(order.terms.series)

    def event_for(self, terms):
        """The timed event that is running in the order's series or strategy."""
        if terms.legs:
            return self.strategy_events.get(strategy_of(terms.legs))
        return self.running.get(terms.series)

    def touch(self, name):
        series = self.touched[name] = self.series(name)
        return series

    def change(self, order):
        """Call it for each change of an order, so that its side of the book is worked out anew."""
        series = self.touch(order.terms.series)
        series.sides.pop(order.side, None)
        return series

    def begin(self, now_ns, command, events):
        self.now_ns, self.command, self.events = now_ns, command, events
        self.touched, self.arrived = {}, []

    def carry_out(self, command):
        """Commands that the exchange does not echo take effect unless it refuses them."""
        if self.events and type(self.events[0]) is e.Refused:
            return
        if type(command) is c.AwayQuotes:
            series = self.touch(command.series)
            for name, market in command.markets:
                for side, price, size in sides_of(market):
                    series.show_away(side, name, price, size)
        elif type(command) is c.AwayBehavior:
            self.series(command.series).behavior[command.market] = command
        elif type(command) in (c.Configure, c.ListClass):
            new = OptionClass(command.settings, self.state_of_all)
            option_class = self.classes.setdefault(command.settings.symbol, new)
            if type(command) is c.Configure:
                option_class.settings = command.settings
        elif type(command) is c.SetState and not command.symbol:
            self.state_of_all = command.state
        elif type(command) is c.ClearRisk:
            self.blocked.pop(command.mpid, None)

    def record(self, event):
        recorder = self.recorders.get(type(event))
        if recorder:
            recorder(event)

    def admit(self, order_id, terms):
        order = Order(order_id, terms, next(self.turns), terms.size, terms.side, terms.price)
        self.arrived.append(order)
        self.orders[order_id] = self.open[order_id] = order
        if terms.legs:
            self.complex_orders[order_id] = order
        else:
            self.touch(terms.series).orders[order_id] = order
        return order

    def finish(self, order, status):
        order.ended, order.leaves, order.pending = status, 0, None
        del self.open[order.id]
        self.complex_orders.pop(order.id, None)
        self.series_of(order).orders.pop(order.id, None)

    def report(self, report):
        kind, terms = report.kind, report.terms
        if kind is ReportKind.NEW:
            order = self.by_name[terms.mpid, terms.cl_ord_id] = self.admit(report.order_id, terms)
            order.cross = self.command if type(self.command) is c.NewCross else None
            return
        order = self.orders.get(report.order_id)
        if order is None:
            return
        self.change(order)
        if kind is ReportKind.FILL and not report.fill.leg:
            self.filled(order, report)
        elif kind is ReportKind.REPLACED:
            self.replaced(order, terms)
        elif kind in ENDINGS:
            self.finish(order, ENDINGS[kind])
        elif kind in PENDING:
            order.pending = PENDING[kind]
        elif kind in (ReportKind.BUSTED, ReportKind.CORRECTED):
            order.fills = [r for r in order.fills if r.exec_id != report.ref_exec_id]
            order.filled, order.notional = report.filled, report.notional
            order.terms, order.amended = terms, True

    def filled(self, order, report):
        fill = report.fill
        order.fills.append(report)
        order.filled += fill.size
        order.leaves -= fill.size
        order.notional += fill.size * fill.price
        if fill.away_market:
            order.came_back(fill.away_market, fill.size)
            self.arrived.append(order)
        self.leave_if_all_away(order)
        if not order.leaves:
            self.finish(order, Status.FILLED)

    def replaced(self, order, terms):
        if not keeps_priority(order, terms):
            order.turn, order.book, order.is_managed = next(self.turns), None, False
            self.arrived.append(order)
        order.leaves += terms.size - order.terms.size
        order.terms, order.limit, order.pending = terms, terms.price, None
        self.by_name[terms.mpid, terms.cl_ord_id] = order
        if order.leaves <= 0:
            self.finish(order, Status.FILLED)

    def booked(self, event):
        order = self.orders[event.order_id]
        order.book, order.display = event.book_price, event.display_price
        increments = self.change(order).settings.increments
        at_limit = order.limit and (order.limit, snap(increments, order.limit, -order.side))
        order.is_managed = order.book is not None and (order.book, order.display) != at_limit

    def routed(self, event):
        order = self.orders[event.order_id]
        series = self.change(order)
        self.routed_orders[order.id] = order
        order.away += event.size
        delay_ms = series.behavior[event.market].delay_ms if event.market in series.behavior else 0
        order.routes.append(event._replace(time_ns=event.time_ns + delay_ms * NS_PER_MS))
        order.routes.sort(key=lambda route: route.time_ns)
        series.take_away(-order.side, event.market, event.size)
        self.leave_if_all_away(order)

    def leave_if_all_away(self, order):
        if not order.here:
            order.book, order.is_managed = None, False

    def returned(self, event):
        order = self.orders[event.order_id]
        order.came_back(event.market, event.size)
        self.arrived.append(order)
        self.change(order)

    def cancel_rejected(self, event):
        order = self.orders.get(event.order_id)
        if order and event.status not in PENDING.values():
            order.pending = None

    def quote_accepted(self, event):
        quote = event.quote
        self.touch(quote.series)
        ids = {BUY: event.bid_order_id, SELL: event.ask_order_id}
        names = (quote.session, quote.market_maker, quote.quote_id, quote.series)
        for side, price, size in sides_of(quote.market):
            if ids[side]:
                terms = c.NewOrder(*names, side, size, price, origin=Origin.MARKET_MAKER)
                self.admit(ids[side], terms).quote = quote.market

    def quote_removed(self, event):
        order = self.orders[event.order_id]
        self.change(order)
        self.finish(order, Status.CANCELLED)

    def top(self, event):
        self.touch(event.series).top = event

    def event_started(self, event):
        if event.legs:
            self.strategy_events[strategy_of(event.legs)] = event
        else:
            self.touch(event.series).event = self.running[event.series] = event

    def event_ended(self, event):
        if event.legs:
            del self.strategy_events[strategy_of(event.legs)]
        else:
            self.touch(event.series).event = None
            del self.running[event.series]

    def risk_notice(self, notice):
        if notice.state == "tripped":
            self.blocked[notice.mpid] = notice
        elif notice.state == "reset":
            self.blocked.pop(notice.mpid, None)

    def state_changed(self, event):
        if self.classes[event.symbol].state is TradingState.CLOSED:  # a new day
            self.by_name = {name: o for name, o in self.by_name.items() if not o.ended}
        self.classes[event.symbol].state = event.state
        for name in self.listed:
            if symbol_of(name) == event.symbol:
                self.touch(name)
