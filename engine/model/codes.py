"""The table of stable codes: each outcome, its rule paragraph and its wording."""

from rule515.engine.model.reasons import Code

# fmt: off

# Rejects
INVALID_FIELD = Code("INVALID_FIELD", "", "{cause}")
MISSING_FIELD = Code("MISSING_FIELD", "", "{cause}")
UNSUPPORTED = Code("UNSUPPORTED", "", "{cause}")
UNKNOWN_CLASS = Code("UNKNOWN_CLASS", "", "there is no class {symbol}")
UNKNOWN_SERIES = Code("UNKNOWN_SERIES", "", "{name} is not a series: {cause}")
DUPLICATE_ID = Code("DUPLICATE_ID", "", "{mpid} has already used the ClOrdID {cl_ord_id} today")
OVER_LIMIT = Code("OVER_LIMIT", "", "the limit on {what} is reached, at {most}")
CLOSED = Code("CLOSED", "", "{symbol} is closed")
BAD_SIZE = Code("BAD_SIZE", "", "the size {size} is not from 1 to {most}")
BAD_PRICE = Code("BAD_PRICE", "", "the price {price:$} is not from 0.01 to {most:$}")
BAD_INCREMENT = Code("BAD_INCREMENT", "510",
    "the price {price:$} is not a multiple of {increment:$}")
BAD_PROTECTION = Code("BAD_PROTECTION", "515(c)(1)",
    "a price protection of {mpvs} MPVs is not from 0 to {most}, or -1")
BAD_STRATEGY = Code("BAD_STRATEGY", "518(a)", "the strategy is not allowed: {cause}")
NOT_VALID_NOW = Code("NOT_VALID_NOW", "516", "no {kind} order is taken while the class is {state}")
ORDER_MONITOR = Code("ORDER_MONITOR", "519(a)",
    "the price {price:$} is more than {allowed:$} through the NBBO of {nbbo:$}")
MARKET_TOO_WIDE = Code("MARKET_TOO_WIDE", "519(b)",
    "the NBBO, {bid:$} x {ask:$}, is {width:$} or more wide for a market order")
NO_SUCH_EVENT = Code("NO_SUCH_EVENT", "516(b)(4)", "event {event_id} is not running in {series}")
RESPONSE_SIDE = Code("RESPONSE_SIDE", "516(b)(4)",
    "event {event_id} is for an order to {side}, and a response takes the other side")
RESPONSE_CROSSES = Code("RESPONSE_CROSSES", "515A(a)(2)(i)",
    "a response at {price:$} crosses the MBBO of {mbbo:$}")
QUOTE_CROSSED = Code("QUOTE_CROSSED", "517", "the bid, {bid:$}, is not below the offer, {ask:$}")
TOO_LITTLE_PROTECTION = Code("TOO_LITTLE_PROTECTION", "515(c)(1)",
    "a price protection of {mpvs} MPVs is less than the class's least, {least}")
SERIES_EXPIRED = Code("SERIES_EXPIRED", "", "the series {series} has expired")
FORCED_REJECT = Code("FORCED_REJECT", "", "a test asked for this reject")

# Risk
MAX_ORDER_SIZE = Code("MAX_ORDER_SIZE", "519",
    "{size} contracts are more than the {most} that {mpid} may have in one order")
MAX_OPEN_ORDERS = Code("MAX_OPEN_ORDERS", "519",
    "{mpid} would have {count} open orders, and may have {most}")
MAX_OPEN_CONTRACTS = Code("MAX_OPEN_CONTRACTS", "519",
    "{mpid} would have {count} open contracts, and may have {most}")
RISK_LIMIT_PASSED = Code("RISK_LIMIT_PASSED", "519A",
    "{mpid} has reached {count} {measure} in {ms} ms, past its limit of {most}")
RISK_BLOCKED = Code("RISK_BLOCKED", "519A",
    "{mpid} is blocked by {cause} until its risk protection is reset")
RISK_CANCEL = Code("RISK_CANCEL", "519A", "{size} cancelled, as {mpid} passed a risk limit")
RISK_RESET = Code("RISK_RESET", "519A", "{mpid} may send orders again")
KILLED = Code("KILLED", "519C", "the kill switch of {mpid} was used")
KILL_SWITCH = Code("KILL_SWITCH", "519C", "{size} cancelled by the kill switch of {mpid}")

# Rejects of crosses
CROSS_TERMS = Code("CROSS_TERMS", "", "{cause}")
BAD_ALLOCATIONS = Code("BAD_ALLOCATIONS", "",
    "a side's allocations add up to {allocated}, not {size}, or one is empty")
NOT_OFFERED = Code("NOT_OFFERED", "515A", "{what} is not offered in {symbol}")
TOO_SMALL = Code("TOO_SMALL", "515(h)(2)", "{size} contracts are fewer than the {least} needed")
NOT_CUSTOMERS = Code("NOT_CUSTOMERS", "515(h)(1)",
    "both sides of a Customer Cross must be Priority Customers")
EVENT_RUNNING = Code("EVENT_RUNNING", "515(h)(1)",
    "a {kind} event, number {event_id}, is running in the series")
MANAGED_INTEREST = Code("MANAGED_INTEREST", "515(h)(1)",
    "managed interest is on the book in {series}")
OUTSIDE_NBBO = Code("OUTSIDE_NBBO", "515(h)(1)",
    "the price {price:$} is outside the NBBO, {bid:$} x {ask:$}")
OUTSIDE_BOOK = Code("OUTSIDE_BOOK", "515(h)(1)",
    "the price {price:$} passes a better price that is hidden on the book")
CUSTOMER_AT_PRICE = Code("CUSTOMER_AT_PRICE", "515(h)(1)",
    "a Priority Customer order is on the book at {price:$}")
STRATEGY_IN_AUCTION = Code("STRATEGY_IN_AUCTION", "515(h)(3)",
    "a {kind} event, number {event_id}, is running in the strategy")
SMAT_EVENT = Code("SMAT_EVENT", "515(h)(3)", "the leg {series} is in a {kind} event")
NOT_INSIDE_COMPLEX_MARKET = Code("NOT_INSIDE_COMPLEX_MARKET", "515(h)(3)",
    "the net price {price:$} is not 0.01 inside the icMBBO and the Strategy Book, {bid:$} x "
    "{ask:$}")
NO_LEG_PRICES = Code("NO_LEG_PRICES", "515(h)(4)",
    "no leg prices that their markets and Priority Customers allow add up to {price:$}")
NO_STOP_PRICE = Code("NO_STOP_PRICE", "515A(a)(1)",
    "there is no opposite NBBO to derive a stop price from")
STOP_PRICE = Code("STOP_PRICE", "515A(a)(1)",
    "the stop price {stop:$} for {size} contracts must be {worst:$} or better, with the NBBO at "
    "{nbbo:$}")
STOP_BEHIND_BOOK = Code("STOP_BEHIND_BOOK", "515A(a)(2)(i)",
    "the stop price {stop:$} does not improve on {booked:$}, which is booked on the Agency "
    "Order's side")
STOP_THROUGH_NBBO = Code("STOP_THROUGH_NBBO", "515A(a)(1)",
    "the stop price {stop:$} would have the contra trade through the NBBO of {nbbo:$}")
AUTO_MATCH_LIMIT = Code("AUTO_MATCH_LIMIT", "515A(a)(2)(i)",
    "the auto-match limit {limit:$} does not improve on the stop price {stop:$}")
SOLICITED_MARKET_MAKER = Code("SOLICITED_MARKET_MAKER", "515A.04",
    "a solicited order may not be for a Market Maker in {symbol}")

# Refusals of cancels, replaces and controls
UNKNOWN_ORDER = Code("UNKNOWN_ORDER", "", "{mpid} has no order {cl_ord_id} on this session")
TOO_LATE = Code("TOO_LATE", "", "the order is already {status}")
ALREADY_PENDING = Code("ALREADY_PENDING", "", "the order is already {status}")
STALE_ID = Code("STALE_ID", "", "{given} has been replaced; the order is now {current}")
MISMATCH = Code("MISMATCH", "", "the order's {term} is {value}, and cannot change")
IN_AUCTION = Code("IN_AUCTION", "515A(a)(2)(i)",
    "an order that started an auction cannot be changed or cancelled")
NOTHING_TO_CANCEL = Code("NOTHING_TO_CANCEL", "", "no open order matches the mass cancel")
NO_SUCH_ORDER = Code("NO_SUCH_ORDER", "", "order {order_id} is not one that is {wanted}")
BAD_BEHAVIOR = Code("BAD_BEHAVIOR", "",
    "the delay must be from 0 to {longest} ms, and the size filled not negative")
BAD_SETTING = Code("BAD_SETTING", "", "{key} must be {allowed}")
CLASS_IN_USE = Code("CLASS_IN_USE", "",
    "{symbol} has orders or quotes, so its increments, allocation and kind cannot change")

# Acceptance and rest
ACCEPTED = Code("ACCEPTED", "515(c)(1)",
    "the NBBO is {bid:$} x {ask:$}; no price protection applies, as {cause}")
PROTECTED = Code("PROTECTED", "515(c)(1)",
    "the NBBO is {bid:$} x {ask:$}; the protection limit is {limit:$}, {mpvs} MPV from the "
    "opposite {source} of {reference:$}")
COMPLEX_ACCEPTED = Code("COMPLEX_ACCEPTED", "518", "accepted as a complex order with {legs} legs")
BOOKED = Code("BOOKED", "515(c)(1)", "{size} booked at the limit price, {price:$}")
PENNY_ORDER = Code("PENNY_ORDER", "516(b)(3)",
    "booked at {price:$}, and displayed on the increment at {display:$}")
MANAGED = Code("MANAGED", "515(c)(1)(ii)",
    "booked at {away:$}, which locks the away market, and displayed at {display:$}")
AWAITS_ROUTING = Code("AWAITS_ROUTING", "529(b)(2)",
    "booked at the away price, {away:$}, and displayed at {display:$} until it is routed")
AWAITS_OPENING = Code("AWAITS_OPENING", "503", "waits for the opening")
AWAITS_ROUTED = Code("AWAITS_ROUTED", "529(b)",
    "waits for {size} contracts that are at an away market")
REEVALUATED_AT_OPEN = Code("REEVALUATED_AT_OPEN", "503",
    "still marketable after the opening, so handled as if just received")
ON_STRATEGY_BOOK = Code("ON_STRATEGY_BOOK", "518", "{size} rest on the Strategy Book at {price:$}")
RESPONSE_WAITS = Code("RESPONSE_WAITS", "516(b)(4)", "hidden until event {event_id} ends")
RESPONSE_OFFERED = Code("RESPONSE_OFFERED", "515(c)(3)(i)(A)",
    "offered at {price:$} to the interest that the event was for")
REDUCED = Code("REDUCED", "514", "the size is now {size}, and time priority is kept")
REPLACED = Code("REPLACED", "514",
    "now {size} with the limit price {price:$}, and a new time priority")
HELD = Code("HELD", "", "a test is holding this request")
STATUS = Code("STATUS", "", "its status was asked for")
MASS_STATUS = Code("MASS_STATUS", "",
    "the status request {request_id} asked for it, as number {number} of {total}")
IGNORED_TAG = Code("IGNORED_TAG", "", "{tags} had no effect, as the exchange has no such feature")
FORGOTTEN = Code("FORGOTTEN", "", "it finished long ago, and only its status is kept")

# Fills
TOOK = Code("TOOK", "515(b)", "took {size} at {price:$}, where {offered} were on the book")
TIME_PRIORITY = Code("TIME_PRIORITY", "514(c)(1)", "{size} by time priority")
CUSTOMER_PRIORITY = Code("CUSTOMER_PRIORITY", "514(d)(1)",
    "{size} as a Priority Customer, in order of receipt")
ENTITLEMENT = Code("ENTITLEMENT", "514(g)",
    "{size} as the Primary Lead Market Maker: the greater of {percent}% of {contracts} and its "
    "pro-rata share of {share}, up to its size")
DIRECTED_ENTITLEMENT = Code("DIRECTED_ENTITLEMENT", "514(h)",
    "{size} as the directed Lead Market Maker: the greater of {percent}% of {contracts} and its "
    "pro-rata share of {share}, up to its size")
SMALL_ORDER = Code("SMALL_ORDER", "514(g)(2)",
    "{size} as the Primary Lead Market Maker, of an order for {most} or fewer")
PRIORITY_QUOTE = Code("PRIORITY_QUOTE", "514(e)(1)",
    "{size} of {contracts} pro rata, having {own} of the {total} in priority quotes")
PRO_RATA = Code("PRO_RATA", "514(e)(2)",
    "{size} of {contracts} pro rata, having {own} of the {total} in Professional Interest")
UNCROSSED_AT_MIDPOINT = Code("UNCROSSED_AT_MIDPOINT", "515.02",
    "traded at {price:$}, the allowed price nearest the midpoint of the MBBO, {bid:$} x {ask:$}, "
    "as the ABBO uncrossed")
UNCROSSED = Code("UNCROSSED", "515.02",
    "traded at {price:$}, by the book price of the smaller or the resting interest, as the ABBO "
    "uncrossed")
OPENING = Code("OPENING", "503",
    "the opening price is {price:$}, at which the most contracts trade: {size}")
CROSSED = Code("CROSSED", "515(h)(1)", "{size} crossed at {price:$} on entry")
STRATEGY_FILL = Code("STRATEGY_FILL", "518",
    "took {size} from the Strategy Book, inside the icMBBO")
LEGGED = Code("LEGGED", "518(c)",
    "{size} at a net price of {price:$}, from the best prices on the legs' own books")
LEG_FILL = Code("LEG_FILL", "518", "a leg: {size} of {series} at {price:$}")
NOT_EXPOSED = Code("NOT_EXPOSED", "520(b)",
    "trades as principal with its own agency order; {resting} was exposed for {ms} ms of the "
    "{needed} needed, and time spent managed does not count")
BUSTED = Code("BUSTED", "521", "the fill of {size} at {price:$} is busted")
CORRECTED = Code("CORRECTED", "521",
    "the fill of {size} at {price:$} is corrected to {corrected:$}")

# Routing
ROUTE_TIMER = Code("ROUTE_TIMER", "529(b)(2)",
    "an away market is better, at {price:$}, so a route timer runs for {ms} ms")
ROUTED_AFTER_TIMER = Code("ROUTED_AFTER_TIMER", "529(b)(2)", "the route timer has ended")
ROUTED_IN_LOCKED_MARKET = Code("ROUTED_IN_LOCKED_MARKET", "529(b)(1)(i)",
    "routed at once, as the NBBO is locked or crossed")
ROUTED_ALONG = Code("ROUTED_ALONG", "529(b)(1)(i)",
    "routed along with an incoming order, as the ABBO locks or crosses its price")
ROUTED_AT_ONCE = Code("ROUTED_AT_ONCE", "529(b)(1)(ii)",
    "routed at once: it wants {size}, the ABBO shows {away}, and MIAX shows {here} one MPV behind")
AWAY_FILL = Code("AWAY_FILL", "529(b)", "{market} filled {size} at {price:$}")
AWAY_RETURNED = Code("AWAY_RETURNED", "529(b)",
    "{market} did not fill {size} of the {sent} routed to it")
AWAY_MOVED = Code("AWAY_MOVED", "529(b)(2)",
    "ended early: with the away price at {away:$}, it no longer needs routing")

# Pauses and exposure
PAUSE = Code("PAUSE", "515(c)(3)",
    "used up a Market Maker quote alone at the NBBO at {price:$}, so the market pauses for {ms} "
    "ms")
SHOWN_IN_PAUSE = Code("SHOWN_IN_PAUSE", "515(c)(3)",
    "{size} displayed at the exhausted price, {price:$}")
PAUSED_ORDER_FIRST = Code("PAUSED_ORDER_FIRST", "515(c)(3)(i)(B)",
    "{size} ahead of all other interest, as the order that started the pause")
EXPOSURE = Code("EXPOSURE", "515(c)(2)(i)",
    "reached its protected price, {price:$}, and is exposed there for {ms} ms")
SHOWN_AT_PROTECTION = Code("SHOWN_AT_PROTECTION", "515(c)(2)(i)",
    "{size} displayed at the protected price, {price:$}")
PROTECTION_STEPPED = Code("PROTECTION_STEPPED", "515(c)(2)",
    "the protected price steps to {limit:$}, {mpvs} MPV from {base:$}")
JOINED = Code("JOINED", "529(b)(2)", "joined event {event_id}, with no new timer")
TIME_UP = Code("TIME_UP", "515(c)(3)(ii)", "its {ms} ms are up")
INTEREST_GONE = Code("INTEREST_GONE", "515(c)(3)(i)(D)",
    "ended early: all of its interest has traded or been cancelled")
ENDED_BY_SAME_SIDE = Code("ENDED_BY_SAME_SIDE", "515(c)(3)(i)(C)",
    "ended early: interest on its side locks or crosses the NBBO of {nbbo:$}")
ENDED_BY_ISO = Code("ENDED_BY_ISO", "515(c)(3)(i)(G)", "ended early: an ISO arrived on its side")
NBBO_CROSSED = Code("NBBO_CROSSED", "515(c)(3)(i)(H)", "ended early: the NBBO became crossed")
AWAY_CROSSED_PAUSE = Code("AWAY_CROSSED_PAUSE", "515(c)(3)(i)(I)",
    "ended early: an away quote on its side, {away:$}, crosses the original NBBO of {price:$}")
TRADING_STOPPED = Code("TRADING_STOPPED", "504", "trading has stopped")

# Auctions
AUCTION = Code("AUCTION", "515A(a)(2)(i)",
    "responses are requested for {size} at {price:$}, for {ms} ms")
UNRELATED_MARKETABLE = Code("UNRELATED_MARKETABLE", "515A(a)(2)(ii)",
    "ended early: an unrelated order is marketable against the book at {price:$}")
UNRELATED_MEETS_RESPONSE = Code("UNRELATED_MEETS_RESPONSE", "515A(a)(2)(ii)",
    "ended early: an unrelated order is marketable against a response at {price:$}")
UNRELATED_IMPROVES_RESPONSE = Code("UNRELATED_IMPROVES_RESPONSE", "515A(a)(2)(ii)",
    "ended early: an unrelated order improves on a response at {price:$}")
UNRELATED_IMPROVES_STOP = Code("UNRELATED_IMPROVES_STOP", "515A(a)(2)(ii)",
    "ended early: interest on the Agency Order's side improves on its price, {price:$}")
RESPONSE_MATCHES_MBBO = Code("RESPONSE_MATCHES_MBBO", "515A(a)(2)(ii)",
    "ended early: a response matches the opposite MBBO of {price:$}")
QUOTE_LOCK = Code("QUOTE_LOCK", "515A(a)(2)(ii)",
    "ended early: one quote locks another at {price:$}")
AUCTION_FILL = Code("AUCTION_FILL", "515A(a)(2)(iii)",
    "{size} at {price:$} at the end of auction {event_id}")
AUCTION_MIDPOINT = Code("AUCTION_MIDPOINT", "515A(a)(2)(iii)(F)",
    "ended the auction, and takes part at {price:$}, by the midpoint of {best:$} and {other:$}")
GUARANTEE = Code("GUARANTEE", "515A(a)(2)(iii)(H)",
    "{size} as the Initiating Member's guarantee, {percent}% of {contracts} and at least one")
AUTO_MATCHED = Code("AUTO_MATCHED", "515A(a)(2)(iii)(I)",
    "{size} to match the responses at this price")
UNCHANGED_INTEREST = Code("UNCHANGED_INTEREST", "515A(a)(2)(iii)(J)",
    "{size} ahead of responses, having rested unchanged at the MBBO since before the auction")
CUSTOMER_LOCKED = Code("CUSTOMER_LOCKED", "515A(a)(2)(iii)(K)",
    "the final price, {price:$}, locks Priority Customers for {size}; with {spare} to spare in "
    "responses, it trades at {traded:$}")
STOPPED = Code("STOPPED", "515A(a)(2)(iii)",
    "{size} as the Initiating Member, which takes all that others do not")
LEFTOVER_RESPONSE = Code("LEFTOVER_RESPONSE", "515A(a)(2)(iii)(M)",
    "{size} of {contracts} pro rata, having {own} of the {total} left in responses")
MANAGED_INTEREST_FIRST = Code("MANAGED_INTEREST_FIRST", "515A.06",
    "{size} at {price:$} with managed interest, before any auction")
SOLICITED = Code("SOLICITED", "515A(b)(2)(iii)",
    "all {size}, as there is not enough at a better price")
SOLICITATION_IMPROVED = Code("SOLICITATION_IMPROVED", "515A(b)(2)(iii)(C)",
    "{size} contracts improve on {price:$}, which is enough for the whole order")
SOLICITATION_CUSTOMER_FIRST = Code("SOLICITATION_CUSTOMER_FIRST", "515A(b)(2)(iii)(B)",
    "a Priority Customer rests at {price:$}, and the {size} contracts on offer are enough for the"
    " whole order")
SOLICITATION_BLOCKED = Code("SOLICITATION_BLOCKED", "515A(b)(2)(iii)(B)",
    "a Priority Customer rests at {price:$}, and only {offered} of {size} contracts are on offer")

# Auctions of complex orders
COMPLEX_AUCTION = Code("COMPLEX_AUCTION", "518(d)",
    "responses are requested for {size} at a net price of {price:$}, for {ms} ms")
CPRIME = Code("CPRIME", "515A.12",
    "responses are requested for {size}, stopped at a net price of {price:$}, for {ms} ms")
NO_COMPLEX_AUCTION = Code("NO_COMPLEX_AUCTION", "518(d)", "handled with no auction, as {cause}")
STOP_REACHED = Code("STOP_REACHED", "515A.12",
    "ended early: the {market} has reached the stop price, {price:$}")
AUCTION_ONLY = Code("AUCTION_ONLY", "518(d)",
    "{size} cancelled, as the order was for a Complex Auction alone")

# Cancels
CANCEL_REQUESTED = Code("CANCEL_REQUESTED", "", "{size} cancelled on request")
MASS_CANCEL = Code("MASS_CANCEL", "", "{size} cancelled by the mass cancel {cl_ord_id}")
DISCONNECTED = Code("DISCONNECTED", "", "{size} cancelled, as {session} disconnected")
FORCED_CANCEL = Code("FORCED_CANCEL", "", "{size} cancelled, as a test asked")
PRICE_PROTECTION = Code("PRICE_PROTECTION", "515(c)(1)",
    "{size} cancelled, as nothing is left within the price protection limit of {limit:$}")
PROTECTION_AT_HALT = Code("PROTECTION_AT_HALT", "515.04",
    "{size} cancelled as trading stopped, being managed and priced past the protection limit of "
    "{limit:$}")
NO_MARKET = Code("NO_MARKET", "515(c)(1)",
    "{size} of a market order cancelled, as nothing is left to trade with anywhere")
IOC_REMAINDER = Code("IOC_REMAINDER", "515(e)",
    "{size} cancelled, as nothing more could trade at once")
IOC_AWAY_IS_BETTER = Code("IOC_AWAY_IS_BETTER", "515(e)",
    "{size} cancelled, as the away price, {away:$}, is better than {price:$} here")
FILL_OR_KILL = Code("FILL_OR_KILL", "515(f)",
    "{size} cancelled, as only {offered} could trade at a single price at the NBBO")
ISO_REMAINDER = Code("ISO_REMAINDER", "515(g)",
    "{size} cancelled, as nothing is left here up to {limit:$}")
RESPONSE_EXPIRED = Code("RESPONSE_EXPIRED", "516(b)(4)",
    "{size} cancelled, as event {event_id} has ended")
CONTRA_UNUSED = Code("CONTRA_UNUSED", "515A(a)(2)(iii)",
    "{size} cancelled, as the Agency Order is filled without them")
OPENING_ONLY = Code("OPENING_ONLY", "516(h)", "{size} cancelled, as the opening is over")
DONE_FOR_DAY = Code("DONE_FOR_DAY", "516(k)", "{size} expired at the close")
COMPLEX_MARKET_REMAINDER = Code("COMPLEX_MARKET_REMAINDER", "518(c)",
    "{size} of a complex market order cancelled, as nothing more could trade at once")
QUOTE_REPLACED = Code("QUOTE_REPLACED", "517", "a new quote takes its place")
QUOTE_CANCELLED = Code("QUOTE_CANCELLED", "517", "the quote was cancelled on request")
# fmt: on
