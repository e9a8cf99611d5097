"""FIX application messages to the engine's commands, and its events to FIX. No I/O."""

from gateway.fix.messages.decoder import Decoder
from gateway.fix.messages.dictionary import tag_name, value_name
from gateway.fix.messages.encoder import addressee, encode
from gateway.fix.messages.replies import business_reject
from gateway.fix.messages.wire import Outgoing

__all__ = [
    "Decoder",
    "Outgoing",
    "addressee",
    "business_reject",
    "encode",
    "tag_name",
    "value_name",
]
