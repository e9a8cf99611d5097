"""The messages of market data. All but the broadcast have only what stock dictionaries allow."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Final

from rule515.engine.model.events import EventStarted, Trade
from rule515.engine.model.prices import dollars
from rule515.engine.model.vocabulary import NS_PER_MS, TradingState
from rule515.engine.views import Depth
from rule515.gateway.fix.market_data.requests import BID, OFFER, TRADE
from rule515.gateway.fix.orders.causes import reason_text
from rule515.gateway.fix.orders.faults import BadField
from rule515.gateway.fix.orders.series import (
    CACHED_SERIES,
    NO_SYMBOL,
    class_of,
    leg_pairs,
    series_pairs,
)
from rule515.gateway.fix.orders.values import SIDE_CODES
from rule515.gateway.fix.versions import Version
from rule515.gateway.fix.wire import Outgoing, join, timestamp

Book = tuple[Depth, Depth]  # the bids and the offers

ENTRIES_PER_MESSAGE: Final = 100

_NEW, _CHANGE, _DELETE = "012"
_EXCHANGE_SYMBOL: Final = "8"  # tag 22
_STATES: Final = {TradingState.OPEN: "17", TradingState.HALTED: "2", TradingState.CLOSED: "18"}
_UNKNOWN_STATE: Final = "20"
# MDReqRejReason (281), by the reason's code or else by the tag at fault. The rest name a series.
_REJECT_REASONS: Final = {
    "DUPLICATE_REQUEST": "1",
    "OVER_LIMIT": "2",
    "262": "",
    "146": "",
    "263": "4",
    "264": "5",
    "265": "6",
    "266": "7",
    "267": "8",
    "269": "8",
}

_dollars: Final = lru_cache(maxsize=4096)(dollars)


@lru_cache(maxsize=CACHED_SERIES)
def instrument(series: str, version: Version, spelling: str = "") -> str:
    names = {"48": series, "22": _EXCHANGE_SYMBOL} | ({"55": spelling} if spelling else {})
    return join(series_pairs(series, version, names))


def _time(time_ns: int) -> str:
    return timestamp(time_ns // NS_PER_MS)


def _trade(trade: Trade) -> str:
    day, _, time = _time(trade.time_ns).partition("-")
    return f"270={_dollars(trade.price)}\x01271={trade.size}\x01272={day}\x01273={time}\x01"


def snapshot(
    request_id: str, about: str, book: Book, trades: Iterable[Trade], version: Version, now_ns: int
) -> Outgoing:
    entries = [
        f"269={side}\x01270={_dollars(price)}\x01271={size}\x01290={place}\x01"
        for side, levels in zip((BID, OFFER), book, strict=True)
        for place, (price, size) in enumerate(levels, 1)
    ]
    entries += [f"269={TRADE}\x01{_trade(trade)}" for trade in trades]
    time = version.spell("W", [(779, _time(now_ns))])
    head = f"262={request_id}\x01{about}{time}268={len(entries)}\x01"
    return Outgoing("W", head + "".join(entries))


def trade_entry(about: str, trade: Trade) -> str:
    return f"279={_NEW}\x01269={TRADE}\x01{about}{_trade(trade)}"


def change_entries(about: str, old: Book, new: Book) -> list[str]:
    """Deletions come first, so that the client's book is never crossed or too deep."""
    gone, rest = [], []
    for side, before, after in zip((BID, OFFER), old, new, strict=True):
        if before == after:
            continue
        sizes, middle = dict(before), f"\x01269={side}\x01{about}270="
        for price, size in after:
            if (was := sizes.pop(price, 0)) != size:
                action = _CHANGE if was else _NEW
                rest.append(f"279={action}{middle}{_dollars(price)}\x01271={size}\x01")
        gone += [f"279={_DELETE}{middle}{_dollars(price)}\x01271=0\x01" for price in sizes]
    return gone + rest


def increments(request_id: str, entries: list[str]) -> Iterator[Outgoing]:
    for at in range(0, len(entries), ENTRIES_PER_MESSAGE):
        part = entries[at : at + ENTRIES_PER_MESSAGE]
        yield Outgoing("X", f"262={request_id}\x01268={len(part)}\x01{''.join(part)}")


def status(
    request_id: str, about: str, state: TradingState, is_update: bool, version: Version, now_ns: int
) -> Outgoing:
    # FIX 4.2 has no value for the pre-open but "opening delay".
    code = _STATES.get(state) or ("21" if version.application.allows("326", "21") else "1")
    fields = ((325, "Y" if is_update else "N"), (326, code), (60, _time(now_ns)))
    return Outgoing("f", f"324={request_id}\x01{about}{join(fields)}")


def definition(
    request_id: str, number: int, total: int, about: str, is_list: bool, version: Version
) -> Outgoing:
    kind = "4" if is_list and version.application.allows("323", "4") else "1"
    head = ((320, request_id), (322, f"{request_id}-{number}"), (323, kind), (393, total))
    return Outgoing("d", join(head) + about)


def security_list(
    request_id: str, number: int, total: int, instruments: list[str], is_last: bool
) -> Outgoing:
    head = (
        (320, request_id),
        (322, f"{request_id}-{number}"),
        (560, 0),
        (393, total),
        (893, "Y" if is_last else "N"),
        (146, len(instruments)),
    )
    return Outgoing("y", join(head) + "".join(instruments))


def refusal(msg_type: str, request_id: str, symbol: str, fault: BadField) -> Outgoing:
    """Each type of request is refused in its own answer."""
    code, text = fault.reason.code, (58, reason_text(fault.reason, fault.tag))
    no_match = code in ("UNKNOWN_CLASS", "NO_SERIES")
    about = (55, symbol or NO_SYMBOL)
    if msg_type == "V":
        why = _REJECT_REASONS.get(code, _REJECT_REASONS.get(fault.tag, "0"))
        return Outgoing("Y", join([(262, request_id), *([(281, why)] if why else []), text]))
    if msg_type == "e":
        return Outgoing("f", join([(324, request_id), about, (326, _UNKNOWN_STATE), text]))
    head = [(320, request_id), (322, f"{request_id}-1"), (393, 0)]
    if msg_type == "c":
        return Outgoing("d", join([*head, (323, 6 if no_match else 5), about, text]))
    return Outgoing("y", join([*head, (560, 2 if no_match else 1), (893, "Y"), text]))


def broadcast(event: EventStarted, version: Version) -> Outgoing:
    """A QuoteRequest. Tag 107 says it all again, for a session that cannot be sent the rest."""
    traded = ", ".join(f"{leg.side.name.lower()} {leg.ratio} {leg.series}" for leg in event.legs)
    words = (
        f"{event.kind}: {event.side.name.lower()} {event.size} "
        f"{f'({traded})' if traded else event.series} at {dollars(event.price)}"
    )
    about = join([(55, class_of(event.series)), (167, "MLEG")])
    legs = [pair for leg in event.legs for pair in leg_pairs(leg, SIDE_CODES[leg.side])]
    fields = [
        (107, words),
        (54, SIDE_CODES[event.side]),
        (38, event.size),
        *([(555, len(event.legs)), *legs] if legs else []),
        (126, _time(event.time_ns + event.duration_ms * NS_PER_MS)),
        (60, _time(event.time_ns)),
        (44, dollars(event.price)),
        (9385, event.event_id),
        (9901, event.kind),
        (9902, event.matched),
        (9903, event.routable),
        (9904, event.imbalance),
        (9905, event.must_fill),
    ]
    about = about if legs else instrument(event.series, version)
    return Outgoing("R", f"131={event.event_id}\x01146=1\x01{about}{join(fields)}")
