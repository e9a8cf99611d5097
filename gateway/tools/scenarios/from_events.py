"""The engine's events as a scenario sees them."""

from collections.abc import Iterable
from fractions import Fraction

from rule515.engine.model import reasons
from rule515.engine.model.events import (
    CancelRejected,
    Event,
    EventStarted,
    MassCancelled,
    QuoteRejected,
    Refused,
    Report,
    RiskNotice,
    Trade,
)
from rule515.gateway.tools.scenarios.blotter import Blotter, Execution, Message, Rejection
from rule515.gateway.tools.scenarios.script import FIGURES, Outcome, venue


def outcomes(events: Iterable[Event], blotter: Blotter) -> list[Outcome]:
    messages: list[Message] = []
    public = []
    for event in events:
        match event:
            case Report():
                messages.append(_execution(event))
            case CancelRejected(request=request, reason=reason):
                messages.append(Rejection("cancel-reject", request.cl_ord_id, reasons.text(reason)))
            case QuoteRejected(reason=reason):
                messages.append(Rejection("reject", "", reasons.text(reason)))
            case Refused(reason=reason) | MassCancelled(refusal=reasons.Reason() as reason):
                messages.append(Rejection("refusal", "", reasons.text(reason)))
            case Trade(series=series, size=size, price=price, condition=condition):
                public.append(Outcome("trade", "", size, price, series=series, code=condition))
            case RiskNotice(mpid=mpid, state=state, reason=reason):
                public.append(Outcome("risk", mpid, code=state, text=reasons.text(reason)))
            case EventStarted(
                series=series, legs=legs, size=size, price=price, side=side, kind=kind
            ):
                figures = tuple((figure, getattr(event, figure)) for figure in FIGURES)
                broadcast = Outcome("broadcast", "", size, price, side, venue(series, legs))
                public.append(broadcast._replace(code=kind, figures=figures))
    return blotter.outcomes(messages) + public


def _execution(report: Report) -> Execution:
    execution = Execution(
        report.kind,
        report.order_id,
        report.exec_id,
        report.terms.mpid,
        report.cl_ord_id or report.terms.cl_ord_id,
        report.status,
        report.terms.size,
        report.filled,
        report.leaves,
        Fraction(report.notional, report.filled or 1),
        reasons.text(report.reason),
    )
    if (fill := report.fill) is None:
        return execution
    return execution._replace(
        trade_id=fill.trade_id,
        last_size=fill.size,
        last_price=fill.price,
        away_market=fill.away_market,
        leg=fill.leg and (fill.leg.series, fill.leg.side),
    )
