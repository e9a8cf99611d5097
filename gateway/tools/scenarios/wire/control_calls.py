"""The commands that no FIX message carries, as calls of the control API."""

from urllib.parse import quote

from rule515.control import ControlClient
from rule515.engine.model import commands as c
from rule515.engine.model.prices import dollars
from rule515.gateway.market.terms import STATE_VERBS
from rule515.gateway.tools.scenarios.blotter import StageError


def carry_out(control: ControlClient, command: c.Command) -> None:
    match command:
        case c.AwayQuotes(series, markets):
            control.move_away(series, {name: _body(market) for name, market in markets})
        case c.AwayBehavior(series, market, delay_ms, most):
            control.set_away_behavior(series, market, delay_ms=delay_ms, fill_at_most=most)
        case c.ListSeries(series):
            control.move_away(series, {})
        case c.SetState(symbol, state):
            which = f"classes/{quote(symbol, safe='')}" if symbol else "exchange"
            control.request("POST", f"/api/{which}/{STATE_VERBS[state]}")
        case c.Disconnected(session, everything):
            path = f"/api/sessions/{quote(session, safe='')}/cancel-on-disconnect"
            control.request("POST", f"{path}?everything={everything}")
        case c.ExpireSeries(last_day, symbol):
            control.expire(last_day, symbol)
        case c.SetRisk(limits):
            control.set_risk(**limits._asdict())
        case c.ClearRisk(mpid):
            control.clear_risk(mpid)
        case c.Kill(mpid):
            control.kill_switch(mpid)
        case c.ResetRisk(mpid):
            control.reset_risk(mpid)
        case _:
            raise StageError(f"{type(command).__name__} cannot be sent over the wire")


def _body(market: c.Market) -> dict[str, str | int]:
    bid, bid_size, ask, ask_size = market
    return {"bid": dollars(bid), "bid_size": bid_size, "ask": dollars(ask), "ask_size": ask_size}
