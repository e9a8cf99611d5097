"""Each mechanism, and the reason code or trade condition that shows it has fired."""

from collections import Counter

from rule515.engine.model.events import Trade

MECHANISMS = {
    "customer priority": "CUSTOMER_PRIORITY",
    "entitlement": "ENTITLEMENT",
    "directed entitlement": "DIRECTED_ENTITLEMENT",
    "small order": "SMALL_ORDER",
    "priority quotes": "PRIORITY_QUOTE",
    "pro rata": "PRO_RATA",
    "price-time": "TIME_PRIORITY",
    "price protection": "PRICE_PROTECTION",
    "managed interest": "MANAGED",
    "uncrossing at the midpoint": "UNCROSSED_AT_MIDPOINT",
    "uncrossing at the smaller side": "UNCROSSED",
    "refresh pause": "PAUSE",
    "ended by the same side": "ENDED_BY_SAME_SIDE",
    "ended by an ISO": "ENDED_BY_ISO",
    "ended by a crossed NBBO": "NBBO_CROSSED",
    "ended by a same-side away quote": "AWAY_CROSSED_PAUSE",
    "ended with its interest gone": "INTEREST_GONE",
    "route timer": "ROUTED_AFTER_TIMER",
    "immediate routing, locked": "ROUTED_IN_LOCKED_MARKET",
    "immediate routing, six criteria": "ROUTED_AT_ONCE",
    "routed along": "ROUTED_ALONG",
    "returned unfilled": "AWAY_RETURNED",
    "IOC": "IOC_REMAINDER",
    "FOK": "FILL_OR_KILL",
    "ISO": "iso",
    "liquidity exposure": "PROTECTION_STEPPED",
    "penny orders": "PENNY_ORDER",
    "order monitor": "ORDER_MONITOR",
    "opening": "opening",
    "done for day": "DONE_FOR_DAY",
    "Interpretation .04": "PROTECTION_AT_HALT",
    "PRIME guarantee": "GUARANTEE",
    "PRIME auto-match": "AUTO_MATCHED",
    "PRIME midpoint": "AUCTION_MIDPOINT",
    "PRIME unchanged interest": "UNCHANGED_INTEREST",
    "PRIME same-side customer": "CUSTOMER_LOCKED",
    "PRIME managed interest": "MANAGED_INTEREST_FIRST",
    "leftover responses": "LEFTOVER_RESPONSE",
    "quote lock": "QUOTE_LOCK",
    "solicited order trades": "SOLICITED",
    "solicitation improved": "SOLICITATION_IMPROVED",
    "solicitation cancelled": "SOLICITATION_BLOCKED",
    "Customer Cross": "customer_cross",
    "QCC": "qcc",
    "Strategy Book": "complex",
    "complex Customer Cross": "complex_customer_cross",
    "complex QCC": "complex_qcc",
    "replace": "REPLACED",
    "bust": "BUSTED",
}
OPT_IN = {
    "legging": "legged",
    "complex market order": "COMPLEX_MARKET_REMAINDER",
    "Complex Auction": "complex_auction",
    "auction-only order": "AUCTION_ONLY",
    "cPRIME": "cprime",
    "cPRIME ended by the market": "STOP_REACHED",
    "cross in a strategy's auction": "STRATEGY_IN_AUCTION",
    "largest order": "MAX_ORDER_SIZE",
    "most open orders": "MAX_OPEN_ORDERS",
    "most open contracts": "MAX_OPEN_CONTRACTS",
    "Risk Protection Monitor": "RISK_LIMIT_PASSED",
    "risk block": "RISK_BLOCKED",
    "risk cancel": "RISK_CANCEL",
    "kill switch": "KILL_SWITCH",
    "expiry": "SERIES_EXPIRED",
}


def mechanisms(plain):
    return MECHANISMS if plain else MECHANISMS | OPT_IN


def codes_in(events):
    return Counter(
        str(event.condition) if type(event) is Trade else event.reason.code
        for event in events
        if type(event) is Trade or hasattr(event, "reason")
    )
