"""Lines that set the market around the orders: quotes, away markets, settings and faults."""

from datetime import date
from typing import Final

from rule515.engine.model.commands import (
    AwayBehavior,
    AwayQuotes,
    CancelQuotes,
    Disconnected,
    ExpireSeries,
    ListSeries,
    Quote,
    SetState,
)
from rule515.engine.model.settings import ALLOWED, ClassSettings
from rule515.engine.model.vocabulary import TradingState
from rule515.gateway.common.errors import quoted
from rule515.gateway.tools.scenarios.reading.context import Context, keyword
from rule515.gateway.tools.scenarios.reading.words import LineError, Words
from rule515.gateway.tools.scenarios.script import Ask, Fault, Send, Set

ORDER_FAULTS: Final = ("cancel", "bust", "correct")
LINE_FAULTS: Final = {
    **dict.fromkeys(("drop", "duplicate", "repeat", "garble", "split", "refuse_logon"), ("count",)),
    **dict.fromkeys(("disconnect", "test_request", "release"), ()),
    "hold": ("count",),
    "reject": ("count",),
    "delay": ("count", "ms"),
    "silence": ("ms",),
    "sequence": ("next_in", "next_out", "skip", "rewind"),
}
_FAULTS: Final = {keyword(kind): kind for kind in (*LINE_FAULTS, *ORDER_FAULTS)}
# What a real client can be asked or expected to do, and the words that may follow.
ASKS: Final = {
    "logon": ("reset", "cancel-on-disconnect", "refused"),
    "logout": (),
    "heartbeat": (),
    "answers": (),
    "asks-resend": (),
    "resends": (),
}
_DEFAULTS: Final = ClassSettings._field_defaults
_SETTINGS: Final = {keyword(key): key for key in _DEFAULTS}
_SWITCH: Final = {"on": True, "off": False, "true": True, "false": False}
_BEHAVIORS: Final = ("delays", "fills", "refuses")


def quote(words: Words, context: Context) -> Send:
    name = _quoter(words, context)
    market = context.market(words)
    series = context.in_series(words)
    session = _session(words, context.session)
    return Send(Quote(session, name, context.request_id("quote"), series, market), (name,))


def unquote(words: Words, context: Context) -> Send:
    name = _quoter(words, context)
    series = symbol = ""
    if words.skip("class"):
        symbol = words.text("a class")
    elif not words.skip("everywhere"):
        series = context.in_series(words)
    session = _session(words, context.session)
    return Send(CancelQuotes(session, name, context.request_id("quote"), series, symbol), (name,))


def away(words: Words, context: Context) -> Send:
    name = words.text("the name of an away market")
    if words.peek() in _BEHAVIORS:
        return _behavior(name, words, context)
    markets = [(name, context.market(words))]
    while words and words.peek() != "in":
        markets.append((words.text("the name of an away market"), context.market(words)))
    context.away_markets.update(name for name, _ in markets)
    return Send(AwayQuotes(context.in_series(words), tuple(markets)))


def list_series(words: Words, context: Context) -> Send:
    return Send(ListSeries(context.read_series(words)))


def set_state(state: TradingState, words: Words, context: Context) -> Send:
    if words.skip("everywhere"):
        return Send(SetState("", state))
    return Send(SetState(words.text("a class") if words else context.symbol, state))


def expire(words: Words, context: Context) -> Send:
    """`expire 2030-06-21`, for every class unless `class NAME` follows."""
    written = words.text("the last day of trading")
    try:
        last_day = date.fromisoformat(written)
    except ValueError:
        raise LineError(f"{quoted(written)} is not a date such as 2030-06-21") from None
    return Send(ExpireSeries(str(last_day), words.text("a class") if words.skip("class") else ""))


def disconnect(words: Words, context: Context) -> Send:
    return Send(Disconnected(words.text("a session"), words.skip("everything")))


def set_class(words: Words, context: Context) -> Set:
    """`unchecked` leaves it to the exchange to refuse a value that the rules do not allow."""
    checked = not words.skip("unchecked")
    symbol = words.text("a class") if words.skip("class") else context.symbol
    changes: dict[str, object] = {}
    while words:
        key = words.choose("a class setting", _SETTINGS)
        words.skip("=")
        changes[key] = value = _setting(key, words, context)
        if checked and key in ALLOWED and value not in (allowed := ALLOWED[key]):
            wording = f"{allowed[0]} to {allowed[-1]}" if isinstance(allowed, range) else allowed
            raise LineError(f"{keyword(key)} cannot be {quoted(value)}; allowed: {wording}")
    return Set(symbol, changes)


def fault(words: Words, context: Context) -> Fault:
    kind = words.choose("the kind of fault", _FAULTS)
    options: dict[str, int] = {}
    if kind in ORDER_FAULTS:
        name, terms = context.order(words)
        if kind != "cancel" and words.skip("fill"):
            options["fill"] = words.whole("the number of the fill")
        if kind == "correct":
            words.need("to")
            options["price"] = context.price(words, context.weight(name))
        return Fault(kind, terms.session, options, name)
    while words and words.peek() != "on":
        key = words.choose("an option", {keyword(key): key for key in LINE_FAULTS[kind]})
        options[key] = words.whole("a number")
    return Fault(kind, _session(words, context.session), options)


def ask(kind: str, words: Words, context: Context) -> Ask:
    flags = []
    while words and ASKS[kind]:
        flags.append(words.choose("an option", {flag: flag for flag in ASKS[kind]}))
    return Ask(kind, tuple(flags))


def _quoter(words: Words, context: Context) -> str:
    name = words.text("the name of a Market Maker")
    if name in context.orders:
        raise LineError(f"the name {quoted(name)} is taken by an order")
    context.quoters.add(name)
    return name


def _session(words: Words, default: str) -> str:
    return words.text("a session") if words.skip("on") else default


def _behavior(market: str, words: Words, context: Context) -> Send:
    delay_ms = words.duration_ms() if words.skip("delays") else 0
    fill_at_most = None
    if words.skip("refuses"):
        fill_at_most = 0
    elif words.skip("fills") and not words.skip("all"):
        fill_at_most = words.whole("a size, or `all`,")
    return Send(AwayBehavior(context.in_series(words), market, delay_ms, fill_at_most))


def _setting(key: str, words: Words, context: Context) -> object:
    default = _DEFAULTS[key]
    if isinstance(default, bool):
        return words.choose("on or off", _SWITCH)
    if isinstance(default, int):
        number = words.whole("a number")
        return number * abs(context.lens.scale) if key.endswith("_cents") else number
    if isinstance(default, tuple):
        return tuple(filter(None, words.text("names joined by commas").split(",")))
    return words.text("a value").lower() if key in ALLOWED else words.text("a name")
