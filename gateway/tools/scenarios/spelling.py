"""Engine commands as the lines that send them. What a line would assume anyway is left out."""

from typing import Final

from rule515.engine.model import commands as c
from rule515.engine.model.prices import dollars
from rule515.engine.model.settings import ClassSettings, problems
from rule515.engine.model.vocabulary import BUY, Origin, TimeInForce
from rule515.gateway.market.terms import STATE_VERBS
from rule515.gateway.tools.scenarios import wording
from rule515.gateway.tools.scenarios.reading.context import keyword
from rule515.gateway.tools.scenarios.reading.orders import AUCTIONS, CROSSES, FLAGS
from rule515.gateway.tools.scenarios.script import DEFAULT_SERIES, DEFAULT_SESSION
from rule515.gateway.tools.scenarios.wording import in_series, join, name, option

UNKNOWN: Final = c.NewOrder(DEFAULT_SESSION, DEFAULT_SESSION, "", DEFAULT_SERIES, BUY, 0)
_CROSS_VERBS: Final = {kind: verb for verb, kind in CROSSES.items()}


def session(text: str) -> str:
    return option("on", text, DEFAULT_SESSION)


def _at(size: int, price: int | None) -> str:
    return f"{size} @ {'market' if price is None else dollars(price)}"


def _origin(origin: Origin) -> str:
    return "customer" if origin is Origin.PRIORITY_CUSTOMER else keyword(origin)


def order(
    label: str, terms: c.NewOrder, where: str, running_event: int | None, agency: c.NewOrder | None
) -> str:
    """`agency` is given for a contra order, which takes its session and MPID unless told."""
    mpvs, event_id = terms.protection_mpvs, terms.event_id
    implied_event = (running_event or -1) if terms.time_in_force is TimeInForce.AOC else None
    return join(
        name(label),
        wording.side(terms.side),
        _at(terms.size, terms.price),
        where,
        "" if terms.time_in_force is TimeInForce.DAY else terms.time_in_force,
        "" if terms.origin is Origin.PRIORITY_CUSTOMER and not agency else _origin(terms.origin),
        *(word for word, field in FLAGS.items() if getattr(terms, field)),
        *(word for word, auction in AUCTIONS.items() if terms.auction is auction),
        "" if mpvs is None else f"protect {'max' if mpvs == -1 else mpvs}",
        "" if event_id == implied_event else f"event {'none' if event_id is None else event_id}",
        option("directed", terms.directed_to),
        option("on", terms.session, agency.session if agency else DEFAULT_SESSION),
        f"by {name(terms.mpid)}" if agency else option("by", terms.mpid, terms.session),
        option("id", terms.cl_ord_id, label),
    )


def cross(command: c.NewCross, agency: str, contra: str) -> str:
    limit = command.auto_match_limit
    direction = "down-to" if command.agency.side is BUY else "up-to"
    return join(
        _CROSS_VERBS[command.kind],
        agency,
        *map(_part, command.agency_allocations),
        "against",
        contra,
        *map(_part, command.contra_allocations),
        "last-priority" if command.last_priority else "",
        "auto-match" if command.auto_match else "",
        "" if limit is None else f"{direction} {dollars(limit)}",
    )


def _part(allocation: c.Allocation) -> str:
    size, origin, mpid = allocation
    return join("part", size, _origin(origin), option("for", mpid))


def strategy(label: str, legs: tuple[c.Leg, ...]) -> str:
    spelt = (f"{wording.side(leg.side)} {leg.ratio} {wording.series(leg.series)}" for leg in legs)
    return f"strategy {label} = {', '.join(spelt)}"


def request(command: c.Cancel | c.Replace | c.StatusRequest, target: str, terms: c.NewOrder) -> str:
    sender = option("on", command.session, terms.session), option("by", command.mpid, terms.mpid)
    if isinstance(command, c.StatusRequest):
        return join("status", target, *sender)
    start = f"cancel {target}"
    if isinstance(command, c.Replace):
        changes = command.time_in_force, command.origin and _origin(command.origin)
        start = join("replace", target, _at(command.size, command.price), *changes)
    return join(
        start,
        wording.side(command.side) if command.side and command.side is not terms.side else "",
        command.series and in_series(command.series, terms.series),
        *sender,
        f"id {name(command.cl_ord_id)}",
    )


def configure(before: ClassSettings, after: ClassSettings) -> str:
    changes = []
    for key, old, new in zip(after._fields, before, after, strict=True):
        if new != old:
            value = ("on" if new else "off") if isinstance(new, bool) else new
            text = ",".join(value) if isinstance(value, tuple) else str(value)
            changes.append(f"{keyword(key)} {text if isinstance(value, int) else name(text)}")
    return join(
        "set", "unchecked" if problems(after) else "", "class", name(after.symbol), *changes
    )


def command(sent: c.Command, current: str) -> str:
    """Those that name no order."""
    match sent:
        case c.Quote(sender, market_maker, _, series, prices):
            where = in_series(series, current)
            return join("quote", name(market_maker), wording.market(prices), where, session(sender))
        case c.CancelQuotes(sender, market_maker, _, series, symbol):
            scope = (
                in_series(series, current) if series else option("class", symbol) or "everywhere"
            )
            return join("unquote", name(market_maker), scope, session(sender))
        case c.MassCancel(sender, cl_ord_id, mpid, symbol, time_in_force, _, series, side):
            scopes = option("class", symbol), in_series(series, "")
            filters = time_in_force, option("by", mpid), side and wording.side(side), *scopes
            return join("mass-cancel", *filters, session(sender), "id", name(cl_ord_id))
        case c.AwayQuotes(series, markets) if markets:
            quotes = ", ".join(f"{name(at)} {wording.market(prices)}" for at, prices in markets)
            return join("away", quotes, in_series(series, current))
        case c.AwayBehavior(series, at, delay_ms, most):
            fills = {None: "fills all", 0: "refuses"}.get(most, f"fills {most}")
            delay = f"delays {delay_ms}ms" if delay_ms else ""
            return join("away", name(at), delay, fills, in_series(series, current))
        case c.ListSeries(series):
            return f"list {wording.series(series)}"
        case c.SetState(symbol, state):
            return f"{STATE_VERBS[state]} {name(symbol) if symbol else 'everywhere'}"
        case c.ExpireSeries(last_day, symbol):
            return join("expire", last_day, option("class", symbol))
        case c.SetRisk(limits):
            given = {key: value for key, value in limits._asdict().items() if value is not None}
            mpid = given.pop("mpid")
            return join("risk", name(mpid), *(f"{keyword(k)} {v}" for k, v in given.items()))
        case c.ClearRisk(mpid):
            return f"risk {name(mpid)} off"
        case c.Kill(mpid):
            return f"kill {name(mpid)}"
        case c.ResetRisk(mpid):
            return f"risk-reset {name(mpid)}"
        case c.Disconnected(sender, everything):
            return join("disconnect", name(sender), "everything" if everything else "")
        case c.ReleaseHeld(sender):
            return join("fault release", session(sender))
        case c.Reset():
            return "reset"
    return ""
