"""How a member is told of its risk limits: by MIAX's notification (CB), or by News (B)."""

from typing import Final

from rule515.engine.model.events import RiskNotice
from rule515.engine.model.reasons import text
from rule515.engine.model.vocabulary import RiskAction, RiskMeasure, RiskState
from rule515.gateway.fix.wire import Outgoing, join, timestamp

_MEASURES: Final = {RiskMeasure.ORDERS: "O", RiskMeasure.CONTRACTS: "C"}
_STATES: Final = {RiskState.TRIPPED: "T", RiskState.RESET: "R", RiskState.WARNING: "W"}
_ACTIONS: Final = {RiskAction.BLOCK: "B", RiskAction.CANCEL: "M", RiskAction.WARN: "W"}


def risk_notification(notice: RiskNotice, plain: bool) -> Outgoing:
    time, words = timestamp(notice.time_ns // 1_000_000), text(notice.reason)
    fields: list[tuple[int, object]] = [(57, notice.mpid)]
    if plain:
        headline = f"Risk protection for {notice.mpid}: {notice.state}"
        return Outgoing("B", join([*fields, (42, time), (148, headline), (33, 1), (58, words)]))
    if notice.measure:  # the kill switch counts nothing
        fields += [
            (9002, _MEASURES[notice.measure]),
            (9005, notice.period_ms),
            (9006, notice.limit),
            (9007, notice.count),
        ]
    fields += [(9003, _STATES[notice.state]), (9010, _ACTIONS[notice.action])]
    return Outgoing("CB", join([*fields, (60, time), (58, words)]))
