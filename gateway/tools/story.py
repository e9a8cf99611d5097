"""An order's story, step by step, from the reasons that the journal holds. None is worked out."""

from collections.abc import Iterator
from typing import Any, Final

from rule515.engine.model import events as e
from rule515.engine.model.commands import Leg, NewOrder, side_terms
from rule515.engine.model.prices import average_price, dollars
from rule515.engine.model.reasons import Reason, named_facts, sentence
from rule515.engine.model.vocabulary import BUY, NS_PER_MS, SELL, AuctionRequest, ReportKind, Status
from rule515.gateway.common.errors import UsageError
from rule515.gateway.feed.payloads import timestamp
from rule515.gateway.journal import History

Json = dict[str, Any]

_HEADLINES: Final = {
    ReportKind.DONE_FOR_DAY: "Done for the day",
    ReportKind.PENDING_CANCEL: "Cancel pending",
    ReportKind.PENDING_REPLACE: "Replace pending",
}
_EVENTS: Final = {
    "refresh": "Liquidity refresh pause",
    "route": "Route timer",
    "exposure": "Liquidity exposure",
    "prime": "PRIME auction",
    "solicitation": "Solicitation auction",
    "complex_auction": "Complex Auction",
    "cprime": "cPRIME auction",
}
_PRUNED: Final = (
    "The earlier steps were pruned with an old part of the journal (journal.keep_bytes)"
)
_NO_REASON: Final = Reason("PRUNED", "", ())
_PROTECTING: Final = ("PROTECTED", "PROTECTION_STEPPED")


class StoryPruned(UsageError):
    def __init__(self, order_id: int) -> None:
        super().__init__(
            f"the story of order {order_id} was pruned with an old part of the journal;"
            " journal.keep_bytes says how much is kept"
        )


def price_text(cents: int | None) -> str | None:
    return None if cents is None else dollars(cents)


def legs_json(legs: tuple[Leg, ...]) -> list[Json]:
    return [
        {
            "series": leg.series,
            "side": leg.side.name.lower(),
            "ratio": leg.ratio,
            "leg_id": leg.leg_id,
        }
        for leg in legs
    ]


def terms_json(order_id: int, terms: NewOrder) -> Json:
    return {
        "order_id": str(order_id),
        "session": terms.session,
        "mpid": terms.mpid,
        "cl_ord_id": terms.cl_ord_id,
        "series": terms.series,
        "side": terms.side.name.lower(),
        "size": terms.size,
        "price": price_text(terms.price),
        "time_in_force": terms.time_in_force,
        "origin": terms.origin,
        "legs": legs_json(terms.legs),
    }


def totals_json(status: Status, filled: int, leaves: int, notional: int) -> Json:
    average = average_price(notional, filled)
    return {"status": status, "filled": filled, "leaves": leaves, "average_price": average}


def describe(terms: NewOrder) -> str:
    price = "the market" if terms.price is None else dollars(terms.price)
    legs = " ".join(f"{leg.side * leg.ratio:+} {leg.series}" for leg in terms.legs)
    what = f"of the strategy {legs}" if legs else terms.series or "(unreadable)"
    wishes = {
        "ISO": terms.iso,
        "Do Not Route": terms.do_not_route,
        "auction on arrival": terms.auction is AuctionRequest.ON_ARRIVAL,
        "auction only": terms.auction is AuctionRequest.ONLY,
    }
    flags = [name for name, is_asked in wishes.items() if is_asked]
    details = ", ".join([terms.time_in_force.upper(), terms.origin.replace("_", " "), *flags])
    return f"{terms.side.name.lower()} {terms.size} {what} at {price} ({details})"


def story(history: History, order_id: int) -> Json | None:
    """None if there was no such order. Raises StoryPruned if too little of it is left."""
    told: Json = {}
    steps: list[Json] = []
    times: list[int] = []
    for applied in history.about(order_id):
        for event in applied.events:
            if getattr(event, "order_id", None) == order_id or _is_its_quote(event, order_id):
                times.append(event.time_ns)
                told |= _state(event, order_id, told)
                steps += _steps(event, order_id)
    is_pruned = history.is_pruned(order_id)
    if not told:
        if is_pruned:
            raise StoryPruned(order_id)
        return None
    if is_pruned:
        steps.insert(0, _step(times[0], "pruned", _PRUNED, _NO_REASON))
    limits = [step["protection_limit"] for step in steps if "protection_limit" in step]
    until_ns = None if told["leaves"] else times[-1]
    nbbo = [
        {
            "time_ms": top.time_ns / NS_PER_MS,
            "bid": _shown(top.nbbo.bid),
            "ask": _shown(top.nbbo.ask),
        }
        for top in history.tops(order_id, told["series"], until_ns)
    ]
    return told | {
        "protection_limit": limits[-1] if limits else None,
        "pruned": is_pruned,
        "history": steps,
        "nbbo": nbbo,
    }


def _shown(cents: int) -> str | None:
    return price_text(cents or None)


def _is_its_quote(event: e.Event, order_id: int) -> bool:
    return type(event) is e.QuoteAccepted and order_id in (event.bid_order_id, event.ask_order_id)


def _quote_terms(event: e.QuoteAccepted, order_id: int) -> NewOrder:
    return side_terms(event.quote, BUY if order_id == event.bid_order_id else SELL)


def _state(event: e.Event, order_id: int, told: Json) -> Json:
    match event:
        case e.Report():
            totals = totals_json(event.status, event.filled, event.leaves, event.notional)
            return terms_json(order_id, event.terms) | totals
        case e.QuoteAccepted():
            terms = _quote_terms(event, order_id)
            return terms_json(order_id, terms) | totals_json(Status.NEW, 0, terms.size, 0)
        case e.QuoteRemoved() if told:
            return {"status": Status.CANCELLED, "leaves": 0}
    return {}


def _step(time_ns: int, kind: str, text: str, reason: Reason) -> Json:
    return {
        "time": timestamp(time_ns),
        "time_ms": time_ns / NS_PER_MS,
        "kind": kind,
        "text": text,
        "rule": reason.rule,
        "code": reason.code,
    }


def _steps(event: e.Event, order_id: int) -> Iterator[Json]:
    def step(kind: str, headline: str, reason: Reason, **figures: object) -> Json:
        words, facts = sentence(reason), named_facts(reason)
        if reason.code in _PROTECTING and isinstance(limit := facts.get("limit"), int):
            figures["protection_limit"] = dollars(limit)
        if reason.code in ("ACCEPTED", "PROTECTED"):
            for side in ("bid", "ask"):
                figures[side] = _shown(int(facts.get(side) or 0))
        text = f"{headline}: {words}" if headline else words[:1].upper() + words[1:]
        return _step(event.time_ns, kind, text, reason) | figures

    match event:
        case e.Report(kind=kind, fill=e.Fill() as fill):
            verb = "Filled" if kind is ReportKind.FILL else kind.capitalize()
            what = f"{fill.size} at {dollars(fill.price)}"
            if leg := fill.leg:
                verb = f"Leg {leg.series}, {'bought' if leg.side is BUY else 'sold'}"
            headline = f"{verb} {what}"
            figures = {
                "price": dollars(fill.price),
                "size": fill.size,
                "exec_id": str(event.exec_id),
                "trade_id": str(fill.trade_id),
            }
            yield step("leg" if fill.leg else kind, headline, event.reason, **figures)
        case e.Report(kind=ReportKind.NEW):
            yield step("new", f"Accepted {describe(event.terms)}", event.reason)
        case e.Report(kind=kind) if kind is not ReportKind.STATUS:
            yield step(kind, _HEADLINES.get(kind, kind.capitalize()), event.reason)
        case e.QuoteAccepted():
            terms = _quote_terms(event, order_id)
            yield step("new", "Quoted", Reason("", "517", (describe(terms),)))
        case e.Booked():
            prices = {"price": price_text(event.book_price), "display": _shown(event.display_price)}
            yield step("booked", "", event.reason, **prices)
        case e.Routed(size=size, market=market, price=price):
            headline = f"Routed {size} to {market} at {dollars(price)}"
            yield step("routed", headline, event.reason, price=dollars(price), size=size)
        case e.EventStarted(kind=kind):
            yield step("event_started", _EVENTS[kind], event.reason, event=kind)
        case e.EventEnded(kind=kind):
            yield step("event_ended", f"{_EVENTS[kind]} over", event.reason, event=kind)
        case e.CancelRejected():
            headline = f"{type(event.request).__name__} {event.request.cl_ord_id} refused"
            yield step("cancel_rejected", headline, event.reason)
        case e.Noted() | e.Returned() | e.QuoteRemoved():
            yield step("note", "", event.reason)
