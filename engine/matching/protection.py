"""Rule 515(c)(1) and (2): the price protection limit, fixed when an order is received."""

from rule515.engine.book.series import Order
from rule515.engine.model import codes
from rule515.engine.model.commands import LARGEST_PROTECTION
from rule515.engine.model.reasons import Reason
from rule515.engine.model.vocabulary import BUY, SELL


def protect(order: Order) -> Reason:
    """Set the order's limit, and say how it came about."""
    series, side, terms = order.series, order.side, order.terms
    option_class = series.option_class
    settings = option_class.settings
    bid, ask = series.nbbo(BUY), series.nbbo(SELL)
    is_crossed = bid is not None and ask is not None and bid > ask
    order.crossed_on_receipt = is_crossed
    order.protection = None

    source, reference = "NBBO", ask if side > 0 else bid
    if is_crossed and (own := series.books[-side].shown):
        source, reference = "MBBO", own
    if reference is None:
        return codes.ACCEPTED(bid, ask, "there is no opposite price")
    if exemption := _exemption(order, reference):
        return codes.ACCEPTED(bid, ask, exemption)

    mpvs = terms.protection_mpvs
    if settings.proprietary:
        order.protection = option_class.increments.step(
            reference, side * settings.exposure_step_mpvs
        )
        facts = (bid, ask, order.protection, settings.exposure_step_mpvs, source, reference)
        return codes.PROTECTED.under("515(c)(2)", *facts)
    if mpvs is None:
        mpvs = settings.default_protection_mpvs
    elif mpvs == LARGEST_PROTECTION:
        mpvs = settings.max_protection_mpvs
    order.protection = option_class.increments.step(reference, side * mpvs)
    return codes.PROTECTED(bid, ask, order.protection, mpvs, source, reference)


def _exemption(order: Order, reference: int) -> str:
    series, terms = order.series, order.terms
    if order.is_market_maker:
        return "it is a Market Maker's"
    if terms.iso or terms.event_id is not None:
        return "it is an ISO" if terms.iso else "it is a response"
    if not series.is_open:
        return "the class is not open"
    settings = series.option_class.settings
    if settings.proprietary:
        size = series.top(0).nbbo.half(-order.side)[1]
        is_oversized = order.local_leaves > size and order.crosses(reference)
        return "" if is_oversized else "it is not both larger than the NBBO and priced through it"
    if terms.protection_mpvs == LARGEST_PROTECTION and settings.protection_can_be_off:
        return "it was switched off"
    return ""
