"""The console's rows of orders and trades, and the points of its chart.

The latest orders come from the tally, which also has the rejected ones. Their state is the
engine's wherever it still knows them, since a quote that is replaced gets no report.
"""

from collections.abc import Iterator
from itertools import islice
from typing import Final, Literal, NamedTuple

from rule515.engine import views
from rule515.engine.model.commands import NewOrder
from rule515.engine.model.events import Report
from rule515.engine.model.prices import dollars
from rule515.engine.model.reasons import text
from rule515.engine.model.vocabulary import NS_PER_MS, Status
from rule515.gateway.feed import payloads
from rule515.gateway.tools.story import Json, price_text, terms_json, totals_json
from rule515.gateway.web.backend import Backend
from rule515.gateway.web.pacing import paced
from rule515.gateway.web.tally import NbboTick

ROWS: Final = 100

StatusFilter = Literal["", "open", "filled", "cancelled", "rejected"]


class Search(NamedTuple):
    words: list[str]  # in lower case; each must be somewhere in the order
    status: StatusFilter
    series: str

    def takes_terms(self, order_id: int, terms: NewOrder) -> bool:
        if not _is_in(self.series, terms):
            return False
        names = [leg.series for leg in terms.legs] or [terms.series]
        parts = (terms.cl_ord_id, terms.session, terms.mpid, terms.side.name, *map(_spelt, names))
        known = " ".join(parts).lower()
        return all(word in known or word == str(order_id) for word in self.words)

    def takes_state(self, status: Status, leaves: int) -> bool:
        return leaves > 0 if self.status == "open" else self.status in ("", status)


def _is_in(series: str, terms: NewOrder) -> bool:
    return series in ("", terms.series) or any(leg.series == series for leg in terms.legs)


def _spelt(name: str) -> str:
    """With the expiry and the strike as the page shows them: 2030-01-18 47.5C."""
    strike = f"{name[-8:-3].lstrip('0') or 0}.{name[-3:]}".rstrip("0").rstrip(".")
    return f"{name} 20{name[-15:-13]}-{name[-13:-11]}-{name[-11:-9]} {strike}{name[-9:-8]}"


def order_row(order: views.OrderView) -> Json:
    return {
        **terms_json(order.order_id, order.terms),
        **totals_json(order.status, order.filled, order.leaves, order.notional),
        "time": payloads.timestamp(order.time_ns) if order.time_ns else None,
        "is_quote": order.is_quote,
        "text": "",
    }


def _latest_reports(sandbox: Backend, series: str, most: int | None = None) -> dict[int, Report]:
    """Each order's last report, latest first."""
    reports: dict[int, Report] = {}
    for report in sandbox.tally.latest_reports():
        if report.order_id and _is_in(series, report.terms):
            reports.setdefault(report.order_id, report)
            if len(reports) == most:
                break
    return reports


def _row(exchange: views.Exchange, order_id: int, report: Report | None) -> Json | None:
    if order := views.order_view(exchange, order_id):
        is_current = report and report.status is order.status
        return order_row(order) | ({"text": text(report.reason)} if report and is_current else {})
    if report is None:
        return None
    status = Status.CANCELLED if report.leaves else report.status
    return {
        **terms_json(order_id, report.terms),
        **totals_json(status, report.filled, 0, report.notional),
        "time": payloads.timestamp(report.time_ns),
        "is_quote": False,
        "text": text(report.reason),
    }


def latest_orders(sandbox: Backend, series: str) -> list[Json]:
    """Those with the latest reports. Open ones fill up the list, as they must after a restart."""
    exchange, reports = sandbox.task.exchange, _latest_reports(sandbox, series, ROWS)
    ids = [*reports]
    if len(ids) < ROWS:
        resting = (order for order in views.open_orders(exchange, None, ROWS) if not order.is_quote)
        ids += (
            o.order_id for o in resting if o.order_id not in reports and _is_in(series, o.terms)
        )
    rows = (_row(exchange, each, reports.get(each)) for each in sorted(ids[:ROWS], reverse=True))
    return [row for row in rows if row]


async def find_orders(sandbox: Backend, search: Search) -> list[Json]:
    """Latest first, among the open orders and the finished ones that are still kept."""
    reports = _latest_reports(sandbox, search.series)
    ids = views.order_ids(sandbox.task.exchange)
    ids += reports
    ids.sort(reverse=True)
    found: dict[int, Json] = {}
    async for order_id in paced(ids):
        exchange, report = sandbox.task.exchange, reports.get(order_id)
        order = views.order_view(exchange, order_id)
        if order and order.is_quote and not order.filled:
            continue
        known = order or report
        if known is None or not search.takes_state(known.status, known.leaves):
            continue
        if search.takes_terms(order_id, known.terms) and (row := _row(exchange, order_id, report)):
            found[order_id] = row
            if len(found) == ROWS:
                break
    return list(found.values())


def latest_trades(sandbox: Backend, series: str) -> list[Json]:
    trades = sandbox.tally.latest_trades()
    return [
        payloads.trade(trade)
        | {"series": trade.series, "time": payloads.timestamp(trade.time_ns)}
        | {"order_id": str(max(trade.buy_order_id, trade.sell_order_id))}
        for trade in islice((trade for trade in trades if series in ("", trade.series)), ROWS)
    ]


def ticks(sandbox: Backend, series: str) -> Iterator[Json]:
    """A series that has not moved for long, or since the start, begins with its present NBBO."""
    chart = sandbox.tally.chart(series)
    if top := views.top(sandbox.task.exchange, series):
        chart.add(NbboTick(series, sandbox.task.now_ns(), top.nbbo.bid, top.nbbo.ask))
    for tick in chart.latest:
        if isinstance(tick, NbboTick):
            bid, ask = tick.bid or None, tick.ask or None
            figures: Json = {"bid": price_text(bid), "ask": price_text(ask)}
        else:
            figures = {"price": dollars(tick.price), "size": tick.size}
        yield {"time_ms": tick.time_ns // NS_PER_MS, **figures}
