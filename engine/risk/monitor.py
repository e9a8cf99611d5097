"""Rule 519, the order monitor: turn away what is priced too far from the market."""

from typing import Final

from rule515.engine.book.series import Series
from rule515.engine.model import codes
from rule515.engine.model.commands import NewOrder
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import BUY, SELL

_FURTHEST_CENTS: Final = 250
_LOW_BID_CENTS: Final = 25
_LOW_OFFER_CENTS: Final = 50
_PAST_A_LOW_OFFER_CENTS: Final = 25


def objection(terms: NewOrder, series: Series) -> Reason | None:
    side, price = terms.side, terms.price
    if price is None:
        bid, ask = series.nbbo(BUY), series.nbbo(SELL)
        width = series.settings.market_order_width_cents
        return (
            codes.MARKET_TOO_WIDE(bid, ask, width) if bid and ask and ask - bid >= width else None
        )
    opposite = series.nbbo(-side)
    if opposite is None or (side < 0 and opposite <= _LOW_BID_CENTS):
        return None
    if side > 0 and opposite <= _LOW_OFFER_CENTS:
        allowed = _PAST_A_LOW_OFFER_CENTS - 1
    else:
        allowed = min(opposite // 2, _FURTHEST_CENTS)
    if side * (price - opposite) > allowed:
        return codes.ORDER_MONITOR(price, allowed, opposite)
    return None
