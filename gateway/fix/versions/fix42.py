"""FIX 4.2, with the messages of MIAX's FIX Order Interface."""

from typing import Final

from rule515.engine.model.vocabulary import ReportKind, Status
from rule515.gateway.fix import wire
from rule515.gateway.fix.dictionary import DICTIONARIES
from rule515.gateway.fix.versions.version import EXEC_TYPES, STATUS_CODES, Version

_TRANSACTIONS: Final = {ReportKind.BUSTED: "1", ReportKind.CORRECTED: "2", ReportKind.STATUS: "3"}


def _report_type(kind: ReportKind, status: Status) -> tuple[str, str]:
    if kind in _TRANSACTIONS:  # ExecType then repeats OrdStatus
        return _TRANSACTIONS[kind], STATUS_CODES[status]
    if kind is ReportKind.FILL:
        return "0", "2" if status is Status.FILLED else "1"
    return "0", EXEC_TYPES[kind]


FIX42: Final = Version(
    name="4.2",
    begin_string=wire.FIX42,
    application=DICTIONARIES["FIX42"],
    transport=DICTIONARIES["FIX42"],
    report_types={(k, status): _report_type(k, status) for k in ReportKind for status in Status},
    quote_answer="b",
    order_reject_reasons={},
    cancel_reject_reasons={},
    has_standard_layout=False,
)
