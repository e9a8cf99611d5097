"""FIX application messages to the engine's commands, and its events to FIX. No I/O."""

from rule515.gateway.fix.orders.advice import client_reject_text
from rule515.gateway.fix.orders.decoder import Decoder
from rule515.gateway.fix.orders.encoder import ANSWERS, addressees, encode
from rule515.gateway.fix.orders.replies import business_reject, session_reject
from rule515.gateway.fix.orders.reports import execution_report

__all__ = [
    "ANSWERS",
    "Decoder",
    "addressees",
    "business_reject",
    "client_reject_text",
    "encode",
    "execution_report",
    "session_reject",
]
