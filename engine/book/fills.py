"""Trades, and the fills that they give each party."""

from typing import Final

from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order
from rule515.engine.model.events import Fill, Trade
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import Condition, ReportKind, Status

_FILL: Final = ReportKind.FILL
_FILLED: Final = Status.FILLED


def trade(
    ledger: Ledger,
    taker: Order,
    maker: Order,
    *,
    price: int,
    size: int,
    condition: Condition,
    why_taker: Reason,
    why_maker: Reason,
    event_id: int | None = None,
) -> None:
    series = taker.series
    if event_id is None and series.event:
        event_id = series.event.id_if_party(taker, maker)
    buyer, seller = (taker, maker) if taker.side > 0 else (maker, taker)
    printed = print_trade(
        ledger, series.name, buyer, seller, price=price, size=size, condition=condition
    )
    what = Fill(printed.trade_id, price, size, "", event_id)
    fill(ledger, taker, what, why_taker)
    fill(ledger, maker, what, why_maker)


def print_trade(
    ledger: Ledger,
    series: str,
    buyer: Order,
    seller: Order,
    *,
    price: int,
    size: int,
    condition: Condition,
) -> Trade:
    now_ns, trade_id = ledger.reports.now_ns, ledger.ids.next_trade()
    printed = Trade(now_ns, series, trade_id, price, size, condition, buyer.id, seller.id)
    ledger.reports.events.append(printed)
    return printed


def fill(ledger: Ledger, order: Order, what: Fill, reason: Reason) -> None:
    size = what.size
    order.filled += size
    order.notional += size * what.price
    order.leaves -= size
    if not order.quote:
        order.member.open_contracts -= size
    if not order.leaves:
        ledger.finish(order, _FILLED)
    else:
        ledger.resize(order, order.local_leaves - (0 if what.away_market else size))
    ledger.reports.on_order(order, _FILL, reason, fill=what)
    if order.ended and (order.pending_cancel or order.pending_replace):
        ledger.reject_pending(order)
    for hook in ledger.after_fill:
        hook(order, size)
