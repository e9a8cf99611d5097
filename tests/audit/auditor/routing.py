"""Rule 529: who is routed, where, when and for how much, and that it all comes back."""

from rule515.engine.model.vocabulary import SELL, EventKind, ReportKind

from .check import Check, Finding
from .grid import beyond, reaches, walk


def meets_the_six_criteria(series, order):
    """Rule 529(b)(1)(ii)."""
    side = order.side
    away, away_size = series.abbo(-side), series.abbo_size(-side)
    here, here_size = series.mbbo(-side), series.mbbo_size(-side)
    return (
        (order.limit is None or beyond(side, order.limit, away))
        and here == walk(series.settings.increments, away, side)
        and order.here >= 3 * away_size
        and 2 * (here_size + away_size) >= order.here
        and (side != SELL or here_size > 0)
        and here_size >= 3 * away_size
    )


class Routing(Check):
    def on_routed(self, event):
        order = self.ledger.orders[event.order_id]
        series, side = self.ledger.series_of(order), order.side
        if not order.is_routable or order.ended:
            raise Finding("routing", f"{order} may not be routed")
        price, size = series.away[-side].get(event.market, (None, 0))
        if not (
            event.price == price == series.abbo(-side) and 0 < event.size <= min(size, order.here)
        ):
            raise Finding("routing", f"{event}; it shows {size} at {price}")
        if beyond(side, price, order.limit):
            raise Finding("limit price", f"{order} at {order.limit} is routed at {price}")
        if beyond(-side, series.booked(-side) or price, price):
            raise Finding("routing", f"{order} is routed at {price} past a better price here")

    def on_event_started(self, event):
        if event.kind is not EventKind.ROUTE:
            return
        order, series = self.ledger.orders[event.order_id], self.ledger.series(event.series)
        away = series.abbo(-order.side)
        if not (order.is_routable and reaches(order.side, order.limit, away)):
            raise Finding("route timer", f"{order} starts one, and away is {away}")
        if meets_the_six_criteria(series, order):
            raise Finding("route timer", f"{order} waits, and should be routed at once")

    def on_returned(self, event):
        self.came_back(self.ledger.orders[event.order_id], event.market, event.size)

    def on_report(self, report):
        order = self.ledger.orders.get(report.order_id)
        if report.kind is ReportKind.FILL and report.fill.away_market:
            route = self.came_back(order, report.fill.away_market, report.fill.size)
            if beyond(order.side, report.fill.price, route.price):
                raise Finding("routing", f"{order}, routed at {route.price}, has {report.fill}")
        elif order and order.routes and report.leaves < order.leaves - order.here:
            raise Finding("routing", f"{order} loses contracts that are at an away market")

    def came_back(self, order, market, size):
        route = next((route for route in order.routes if route.market == market), None)
        if route is None or size > route.size:
            raise Finding("conservation", f"{size} of {order} come back from {market} unsent")
        return route

    def on_settled(self):
        for order in list(self.ledger.routed_orders.values()):
            if not order.routes:
                del self.ledger.routed_orders[order.id]
            for route in order.routes:
                if self.ledger.now_ns > route.time_ns:
                    raise Finding("timer", f"{order} never hears from {route.market}")
