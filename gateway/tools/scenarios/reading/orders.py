"""Lines that send orders and crosses, and requests about them."""

from typing import Any

from rule515.engine.model.commands import (
    Allocation,
    Cancel,
    MassCancel,
    NewCross,
    NewOrder,
    Replace,
    StatusRequest,
)
from rule515.engine.model.vocabulary import (
    BUY,
    OPPOSITE,
    AuctionRequest,
    CrossKind,
    Origin,
    TimeInForce,
)
from rule515.gateway.tools.scenarios.reading.context import (
    ORIGINS,
    SIDES,
    TIMES_IN_FORCE,
    Context,
    net_weight,
)
from rule515.gateway.tools.scenarios.reading.words import Words
from rule515.gateway.tools.scenarios.script import Send

CROSSES = {
    "prime": CrossKind.PRIME,
    "solicit": CrossKind.SOLICITATION,
    "cross": CrossKind.CUSTOMER,
    "qcc": CrossKind.QCC,
}
FLAGS = {"dnr": "do_not_route", "iso": "iso", "cancel-on-disconnect": "cancel_on_disconnect"}
AUCTIONS = {"auction": AuctionRequest.ON_ARRIVAL, "auction-only": AuctionRequest.ONLY}
_SENDER = {"on": "session", "by": "mpid", "id": "cl_ord_id"}
_TEXTS = {**_SENDER, "directed": "directed_to"}

Fields = dict[str, Any]


def order(words: Words, context: Context) -> Send:
    name = words.text("a name for the order")
    fields = {"session": context.session, "cl_ord_id": name, **_terms(words, context)}
    while _order_option(words, context, fields):
        pass
    terms = _declare(context, name, fields)
    live = terms.time_in_force is TimeInForce.AOC and "event_id" not in fields
    return Send(terms, (name,), live)


def cross(kind: CrossKind, words: Words, context: Context) -> Send:
    """The agency order, then `against` and its contra, which mirrors it unless it has terms."""
    name = words.text("a name for the agency order")
    agency = {"session": context.session, "cl_ord_id": name, **_terms(words, context)}
    whole: Fields = {"cross_id": name}
    whole["agency_allocations"] = _cross_side(words, context, agency, whole)
    words.need("against")
    contra_name = words.text("a name for the contra order")
    shared = ("session", "mpid", "series", "legs", "size", "price")
    contra = {key: agency[key] for key in shared if key in agency}
    contra.update(cl_ord_id=contra_name, side=OPPOSITE[agency["side"]])
    if kind is not CrossKind.CUSTOMER:
        contra["origin"] = Origin.FIRM
    if words.peek() in SIDES:
        contra.update(_terms(words, context))
    whole["contra_allocations"] = _cross_side(words, context, contra, whole)
    if (limit := whole.get("auto_match_limit")) is not None:
        whole["auto_match_limit"] = context.seen(limit, net_weight(agency.get("legs", ())))
    sides = _declare(context, name, agency), _declare(context, contra_name, contra)
    return Send(NewCross(kind, agency=sides[0], contra=sides[1], **whole), (name, contra_name))


def cancel(words: Words, context: Context) -> Send:
    name, terms = _target(words, context)
    fields = _request(context, terms, "cancel")
    while _request_option(words, context, fields):
        pass
    return Send(Cancel(**{"orig_cl_ord_id": "", **fields}), (name,), "orig_cl_ord_id" not in fields)


def replace(words: Words, context: Context) -> Send:
    name, terms = _target(words, context)
    fields = _request(context, terms, "replace")
    fields["size"] = words.whole("the new size")
    price = _limit(words)
    fields["price"] = None if price is None else context.seen(price, net_weight(terms.legs))
    while _request_option(words, context, fields) or _handling(words, fields):
        pass
    live = "orig_cl_ord_id" not in fields
    return Send(Replace(**{"orig_cl_ord_id": "", **fields}), (name,), live)


def status(words: Words, context: Context) -> Send:
    name, terms = _target(words, context)
    fields: Fields = {"session": terms.session, "mpid": terms.mpid}
    while key := words.maybe(_SENDER):
        fields[key] = words.text("a name")
    request = StatusRequest(**{"cl_ord_id": "", **fields}, side=terms.side, series=terms.series)
    return Send(request, (name,), "cl_ord_id" not in fields)


def mass_cancel(words: Words, context: Context) -> Send:
    fields: Fields = {"session": context.session, "cl_ord_id": context.request_id("mass")}
    while words:
        if time_in_force := words.maybe(TIMES_IN_FORCE):
            fields["time_in_force"] = time_in_force
        elif words.peek() in SIDES:
            fields["side"] = context.side(words)
        elif words.skip("in"):
            fields["series"] = context.read_series(words)
        else:
            key = words.choose("a filter", {**_SENDER, "class": "symbol"})
            fields[key] = words.text("a name")
    return Send(MassCancel(**fields))


def _limit(words: Words) -> int | None:
    words.need("@")
    return None if words.skip("market") else words.cents()


def _terms(words: Words, context: Context) -> Fields:
    """`buy 10 @ 1.10`. The price stays as written until the series or strategy is known."""
    return {"side": context.side(words), "size": words.whole("a size"), "price": _limit(words)}


def _declare(context: Context, name: str, fields: Fields) -> NewOrder:
    terms = NewOrder(**{"mpid": fields["session"], "series": context.series, **fields})
    if terms.price is not None:
        terms = terms._replace(price=context.seen(terms.price, net_weight(terms.legs)))
    context.declare(name, terms)
    return terms


def _handling(words: Words, fields: Fields) -> bool:
    if time_in_force := words.maybe(TIMES_IN_FORCE):
        fields["time_in_force"] = time_in_force
    elif origin := words.maybe(ORIGINS):
        fields["origin"] = origin
    else:
        return False
    return True


def _order_option(words: Words, context: Context, fields: Fields) -> bool:
    if flag := words.maybe(FLAGS):
        fields[flag] = True
    elif auction := words.maybe(AUCTIONS):
        fields["auction"] = auction
    elif key := words.maybe(_TEXTS):
        fields[key] = words.text("a name")
    elif words.skip("protect"):
        fields["protection_mpvs"] = -1 if words.skip("max") else words.whole("a count of MPVs")
    elif words.skip("event"):
        fields["event_id"] = None if words.skip("none") else words.whole("an event id")
    elif words.skip("in"):
        legs = words.maybe(context.strategies) or ()
        fields.update(legs=legs, series=legs[0].series if legs else context.read_series(words))
    else:
        return _handling(words, fields)
    return True


def _cross_side(
    words: Words, context: Context, fields: Fields, whole: Fields
) -> tuple[Allocation, ...]:
    allocations = []
    while True:
        if words.skip("part"):
            size, origin = words.whole("a size"), words.choose("an origin", ORIGINS)
            mpid = words.text("an MPID") if words.skip("for") else ""
            allocations.append(Allocation(size, origin, mpid))
        elif words.skip("last-priority"):
            whole["last_priority"] = True
        elif words.skip("auto-match"):
            whole["auto_match"] = True
        elif words.skip("down-to", "up-to"):
            whole["auto_match_limit"] = words.cents()
        elif not _order_option(words, context, fields):
            return tuple(allocations)


def _target(words: Words, context: Context) -> tuple[str, NewOrder]:
    """An earlier order, or `unknown NAME` for one that was never sent."""
    if not words.skip("unknown"):
        return context.order(words)
    name = words.text("a ClOrdID")
    terms = NewOrder(context.session, context.session, name, context.series, BUY, 0)
    context.declare(name, terms)
    return name, terms


def _request(context: Context, terms: NewOrder, purpose: str) -> Fields:
    fields = {key: getattr(terms, key) for key in ("session", "mpid", "side", "series")}
    return {**fields, "cl_ord_id": context.request_id(purpose)}


def _request_option(words: Words, context: Context, fields: Fields) -> bool:
    if key := words.maybe({**_SENDER, "orig": "orig_cl_ord_id"}):
        fields[key] = words.text("a name")
    elif words.peek() in SIDES:
        fields["side"] = context.side(words)
    elif words.skip("in"):
        fields["series"] = context.read_series(words)
    else:
        return False
    return True
