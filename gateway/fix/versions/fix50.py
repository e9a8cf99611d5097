"""FIX 5.0 SP2 over FIXT.1.1, our extension. It has its session messages in a second dictionary."""

from dataclasses import replace
from typing import Final

from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import DICTIONARIES
from rule515.gateway.fix.versions.fix44 import FIX44

FIX50: Final = replace(
    FIX44,
    name="5.0",
    begin_string=wire.FIXT,
    application=DICTIONARIES["FIX50SP2"],
    transport=DICTIONARIES["FIXT11"],
    order_reject_reasons={**FIX44.order_reject_reasons, "BAD_INCREMENT": "18"},
)
