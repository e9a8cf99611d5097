"""FIX application messages to the engine's commands, and its events to FIX. No I/O."""

from rule515.gateway.fix.orders.decoder import Decoder
from rule515.gateway.fix.orders.encoder import addressee, encode
from rule515.gateway.fix.orders.replies import business_reject

__all__ = [
    "Decoder",
    "addressee",
    "business_reject",
    "encode",
]
