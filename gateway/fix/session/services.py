"""What all connections share."""

from typing import NamedTuple

from rule515.gateway.fix.market_data import MarketData
from rule515.gateway.fix.session.findings import Findings
from rule515.gateway.fix.session.outbox import Outbox
from rule515.gateway.fix.session.registry import Registry
from rule515.gateway.fix.session.traffic import Traffic
from rule515.gateway.journal import Journal
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.settings import Settings


class Services(NamedTuple):
    settings: Settings
    task: EngineTask
    journal: Journal
    registry: Registry
    outbox: Outbox
    traffic: Traffic
    findings: Findings
    market_data: MarketData
