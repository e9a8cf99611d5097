"""The JSON of each topic. Ids are strings, as they are in FIX."""

import time
from functools import lru_cache
from typing import Final

from rule515.engine.model import prices, reasons
from rule515.engine.model.commands import Market
from rule515.engine.model.events import EventStarted, Report, Top, Trade
from rule515.engine.model.vocabulary import BUY, SELL

Payload = dict[str, object]

_SIDES: Final = {BUY: "buy", SELL: "sell"}

# A busy market repeats its prices and its reasons, and wording them is most of a report's cost.
_dollars: Final = lru_cache(maxsize=4096)(prices.dollars)
_text: Final = lru_cache(maxsize=4096)(reasons.text)


@lru_cache(maxsize=4)
def _second(seconds: int) -> str:
    return time.strftime("%Y-%m-%dT%H:%M:%S", time.gmtime(seconds))


@lru_cache(maxsize=4)
def timestamp(time_ns: int) -> str:
    """ISO 8601, in UTC, to the microsecond."""
    seconds, microseconds = divmod(time_ns // 1000, 1_000_000)
    return f"{_second(seconds)}.{microseconds:06d}Z"


def quote(market: Market) -> Payload:
    return {
        "bid": _dollars(market.bid),
        "bid_size": market.bid_size,
        "ask": _dollars(market.ask),
        "ask_size": market.ask_size,
    }


def top(event: Top) -> Payload:
    return {
        "mbbo": quote(event.mbbo) | {"bid_firm": event.bid_firm, "ask_firm": event.ask_firm},
        "abbo": quote(event.abbo),
        "nbbo": quote(event.nbbo),
        "state": event.state,
    }


def trade(event: Trade) -> Payload:
    return {
        "trade_id": str(event.trade_id),
        "price": _dollars(event.price),
        "size": event.size,
        "condition": event.condition,
    }


def liquidity(event: EventStarted) -> Payload:
    payload: Payload = {
        "kind": event.kind,
        "event_id": str(event.event_id),
        "side": _SIDES[event.side],
        "size": event.size,
        "price": _dollars(event.price),
        "duration_ms": event.duration_ms,
        "matched": event.matched,
        "routable": event.routable,
        "imbalance": event.imbalance,
        "must_fill": event.must_fill,
    }
    if event.legs:
        payload["legs"] = [
            {"series": leg.series, "side": _SIDES[leg.side], "ratio": leg.ratio}
            for leg in event.legs
        ]
    return payload


def report(event: Report) -> Payload:
    terms, fill = event.terms, event.fill
    payload: Payload = {
        "session": terms.session,
        "mpid": terms.mpid,
        "cl_ord_id": event.cl_ord_id or terms.cl_ord_id,
        "order_id": str(event.order_id),
        "exec_id": str(event.exec_id),
        "exec_type": event.kind,
        "status": event.status,
        "side": _SIDES[fill.leg.side if fill and fill.leg else terms.side],
        "last_price": _dollars(fill.price if fill else 0),
        "last_size": fill.size if fill else 0,
        "cum_size": event.filled,
        "leaves_size": event.leaves,
        "text": _text(event.reason),
    }
    if event.orig_cl_ord_id:
        payload["orig_cl_ord_id"] = event.orig_cl_ord_id
    if fill:
        payload["trade_id"] = str(fill.trade_id)
        if fill.away_market:
            payload["away_market"] = fill.away_market
        if terms.legs:
            payload["multileg"] = "leg" if fill.leg else "strategy"
    return payload
