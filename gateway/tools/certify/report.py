"""A run's record as JUnit XML, and as one HTML file that needs nothing else and prints well."""

from pathlib import Path
from typing import Final

from jinja2 import Environment

from rule515.gateway.common.errors import printable
from rule515.gateway.fix.client import Message as Fix
from rule515.gateway.fix.dictionary import tag_name, value_name
from rule515.gateway.tools.certify.record import FAILURES, Line, Record
from rule515.gateway.tools.certify.transcript import in_words, is_heartbeat
from rule515.gateway.tools.scenarios.junit import Case, junit_xml
from rule515.gateway.tools.scenarios.wire import trader_words

_TEMPLATE: Final = Path(__file__).with_name("report.html")


def junit(record: Record) -> bytes:
    cases = []
    for result in record.results:
        case = Case(result.name, result.seconds)
        if result.verdict in ("not selected", "skipped"):
            case = case._replace(skipped=result.reason)
        elif result.verdict != "passed":
            case = case._replace(failure=f"{result.verdict}: {result.reason}")
        cases.append(case)
    return junit_xml("rule515.certify", cases)


def html(record: Record) -> bytes:
    environment = Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    environment.filters |= {"printable": _printable_lines, "in_words": in_words}
    page = environment.from_string(_TEMPLATE.read_text(encoding="utf-8")).render(
        record=record,
        options=record.options,
        failures=[result for result in record.results if result.verdict in FAILURES],
        folded=_folded,
        series_words=trader_words.series,
        tag_name=tag_name,
        value_name=value_name,
    )
    return page.encode()


def _printable_lines(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


def _folded(lines: list[Line]) -> tuple[list[tuple[Line, Fix]], list[tuple[Line, Fix]]]:
    """The messages that matter, and the heartbeats."""
    shown: list[tuple[Line, Fix]] = []
    heartbeats: list[tuple[Line, Fix]] = []
    for line in lines:
        fix = Fix(line.fix)
        (heartbeats if is_heartbeat(fix) and not line.mark else shown).append((line, fix))
    return shown, heartbeats
