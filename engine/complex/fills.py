"""A complex fill: each leg prints, and the order gets a report for the strategy and each print."""

from rule515.engine.book import fills
from rule515.engine.book.ledger import Ledger
from rule515.engine.book.series import Order
from rule515.engine.complex.strategies import Strategy
from rule515.engine.model import codes
from rule515.engine.model.events import Fill, Totals, Trade
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import Condition, ReportKind, Side


def trade(
    ledger: Ledger,
    strategy: Strategy,
    parties: dict[Order, Reason],
    *,
    prices: list[int],
    size: int,
    condition: Condition,
    event_id: int | None = None,
) -> None:
    """Between two complex orders."""
    trade_id = ledger.ids.next_trade()
    buyer, seller = sorted(parties, key=lambda order: -order.side)
    prints = []
    for (series, weight), price in zip(strategy.legs, prices, strict=True):
        buys, sells = (buyer, seller) if weight > 0 else (seller, buyer)
        prints.append(
            fills.print_trade(
                ledger,
                series.name,
                buys,
                sells,
                price=price,
                size=size * abs(weight),
                condition=condition,
            )
        )
    for order, reason in parties.items():
        fill(ledger, order, prints, reason, trade_id=trade_id, size=size, event_id=event_id)


def fill(
    ledger: Ledger,
    order: Order,
    prints: list[Trade],
    reason: Reason,
    *,
    trade_id: int,
    size: int,
    event_id: int | None = None,
) -> None:
    """Each leg has one price, though it may have several prints."""
    legs, filled_before = order.terms.legs, order.filled
    prices = {each.series: each.price for each in prints}
    net = sum(leg.side * leg.ratio * prices[leg.series] for leg in legs)
    # An earlier release kept no totals for the legs, so its fills count at today's prices.
    before = order.leg_notionals or [filled_before * leg.ratio * prices[leg.series] for leg in legs]
    fills.fill(ledger, order, Fill(trade_id, net, size, event_id=event_id), reason)
    notionals = []
    for leg, notional in zip(legs, before, strict=True):
        taken = leg._replace(side=Side(leg.side * order.terms.side))
        filled, whole = filled_before * leg.ratio, order.terms.size * leg.ratio
        for each in (each for each in prints if each.series == leg.series):
            filled, notional = filled + each.size, notional + each.size * each.price
            totals = Totals(whole, filled, whole - filled, notional)
            part = Fill(
                each.trade_id,
                each.price,
                each.size,
                event_id=event_id,
                leg=taken,
                leg_totals=totals,
            )
            why = codes.LEG_FILL(each.size, leg.series, each.price)
            ledger.reports.on_order(order, ReportKind.FILL, why, fill=part)
        notionals.append(notional)
    order.leg_notionals = tuple(notionals)
