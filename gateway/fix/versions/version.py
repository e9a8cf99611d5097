"""What differs between FIX versions, as data.

A version is its dictionary and the few choices that a dictionary cannot state. Which messages,
tags and values a session may be sent is always asked of the dictionary, so marking one in
fix_specs/source/dialect.xml is enough to keep it from a version, or a plain session, that lacks it.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Final

from rule515.engine.model.vocabulary import ReportKind, Status
from rule515.gateway.fix.dictionary import Dictionary, Member
from rule515.gateway.fix.wire import SOH, Outgoing, join

STATUSES: Final = {
    "0": Status.NEW,
    "1": Status.PARTIALLY_FILLED,
    "2": Status.FILLED,
    "3": Status.DONE_FOR_DAY,
    "4": Status.CANCELLED,
    "5": Status.REPLACED,
    "6": Status.PENDING_CANCEL,
    "8": Status.REJECTED,
    "E": Status.PENDING_REPLACE,
}
STATUS_CODES: Final = {status: code for code, status in STATUSES.items()}

# The values of ExecType (150) that no version has changed.
EXEC_TYPES: Final = {
    ReportKind.NEW: "0",
    ReportKind.DONE_FOR_DAY: "3",
    ReportKind.CANCELLED: "4",
    ReportKind.REPLACED: "5",
    ReportKind.PENDING_CANCEL: "6",
    ReportKind.REJECTED: "8",
    ReportKind.PENDING_REPLACE: "E",
}
_FIRST_OWN_TAG: Final = 9000


@dataclass(frozen=True, eq=False, repr=False)
class Version:
    name: str
    begin_string: str
    application: Dictionary
    transport: Dictionary
    # ExecTransType (20), empty where there is none, and ExecType (150).
    report_types: Mapping[tuple[ReportKind, Status], tuple[str, str]]
    quote_answer: str  # the MsgType
    # 103 and 102 for a reason's code, where this version has a closer value than FIX 4.2.
    order_reject_reasons: Mapping[str, str]
    cancel_reject_reasons: Mapping[str, str]
    # Its requests have the standard's required tags and groups. Otherwise they have MIAX's.
    has_standard_layout: bool

    def __repr__(self) -> str:
        return f"FIX {self.name}"

    @property
    def dictionary(self) -> Path:
        return self.application.path

    @property
    def transport_dictionary(self) -> Path:
        return self.transport.path

    @cached_property
    def report_type_fields(self) -> dict[ReportKind, dict[Status, str]]:
        """Tags 20, 150 and 39, ready to send."""
        found: dict[ReportKind, dict[Status, str]] = {kind: {} for kind in ReportKind}
        for (kind, status), (transaction, exec_type) in self.report_types.items():
            fields = ((20, transaction), (150, exec_type), (39, STATUS_CODES[status]))
            found[kind][status] = join(field for field in fields if field[1])
        return found

    def report_kind(self, report: Mapping[int, str]) -> ReportKind:
        """What an ExecutionReport that we sent is."""
        return self._report_kinds[report.get(20, ""), report[150]]

    def has_own_tags(self, fields: Mapping[str, str]) -> bool:
        """Whether a request has one of MIAX's own tags, so that its sender knows our dialect."""
        return not self._own_tags.isdisjoint(fields)

    def places(self, msg_type: str) -> dict[str, Member]:
        return self.application.messages[msg_type].members

    def spell(self, msg_type: str, fields: Iterable[tuple[int, object]]) -> str:
        """Those of the fields that have a value, and a place in this version's message."""
        places = self.places(msg_type)
        return join(each for each in fields if each[1] not in ("", None) and str(each[0]) in places)

    def for_plain(self, message: Outgoing) -> Outgoing:
        """Without the tags and values that the stock dictionary lacks."""
        return Outgoing(message.msg_type, self.stock_fields(message.msg_type, message.fields))

    def stock_fields(self, msg_type: str, fields: str) -> str:
        """The same for a part of a message."""
        pattern = self._not_stock.get(msg_type)
        return pattern.sub("", SOH + fields)[1:] if pattern else fields

    @cached_property
    def has_stock_trade_id(self) -> bool:
        return self.places("8")["1003"].stock

    @cached_property
    def _report_kinds(self) -> dict[tuple[str, str], ReportKind]:
        return {types: kind for (kind, _), types in self.report_types.items()}

    @cached_property
    def _own_tags(self) -> frozenset[str]:
        tags = {tag for tag in self.application.fields if int(tag) >= _FIRST_OWN_TAG}
        return frozenset(tags if self.places("D")["1090"].stock else {*tags, "1090"})

    @cached_property
    def _not_stock(self) -> dict[str, re.Pattern[str]]:
        return {
            msg_type: re.compile(rf"\x01(?:{fields})(?=\x01)")
            for msg_type, message in self.application.messages.items()
            if (fields := "|".join(self._fields_not_stock(message.members)))
        }

    def _fields_not_stock(self, members: dict[str, Member]) -> Iterator[str]:
        for tag, member in members.items():
            if member.ignored:
                continue
            values = self.application.fields[tag].values
            if not member.stock:
                yield rf"{tag}=[^\x01]*"
            elif own := [re.escape(code) for code, value in values.items() if not value.stock]:
                yield rf"{tag}=(?:{'|'.join(own)})(?: [^\x01]*)?"
            yield from self._fields_not_stock(member.members)
