"""FIX 4.4, our extension. ExecType alone says what a report is, and Replaced is not a status."""

from typing import Final

from rule515.engine.model.vocabulary import ReportKind, Status
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import DICTIONARIES
from rule515.gateway.fix.versions.version import EXEC_TYPES, Version

_EXEC_TYPES: Final = EXEC_TYPES | {
    ReportKind.FILL: "F",
    ReportKind.CORRECTED: "G",
    ReportKind.BUSTED: "H",
    ReportKind.STATUS: "I",
}

FIX44: Final = Version(
    name="4.4",
    begin_string=wire.FIX44,
    application=DICTIONARIES["FIX44"],
    transport=DICTIONARIES["FIX44"],
    report_types={
        (kind, status): ("", exec_type)
        for kind, exec_type in _EXEC_TYPES.items()
        for status in Status
        if status is not Status.REPLACED
    },
    quote_answer="AI",
    order_reject_reasons={"BAD_SIZE": "13"},
    cancel_reject_reasons={"DUPLICATE_ID": "6"},
    has_standard_layout=True,
)
