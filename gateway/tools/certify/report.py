"""The results as JUnit XML, and as one HTML file that needs nothing else."""

import time
from collections import Counter
from pathlib import Path

from jinja2 import Environment

from rule515.gateway.common.errors import printable
from rule515.gateway.fix.dictionary import tag_name, value_name
from rule515.gateway.tools.certify.run import Result
from rule515.gateway.tools.scenarios.junit import Case, junit_xml

_TEMPLATE = Path(__file__).with_name("report.html")


def has_passed(results: list[Result]) -> bool:
    return {result.verdict for result in results} - {"not selected"} == {"passed"}


def summary(results: list[Result]) -> str:
    counts = Counter(result.verdict for result in results)
    return ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())


def junit(results: list[Result]) -> bytes:
    cases = []
    for result in results:
        case = Case(result.case.name, result.seconds)
        if result.verdict == "not selected":
            case = case._replace(skipped=result.reason)
        elif result.verdict != "passed":
            case = case._replace(failure=f"{result.verdict}: {result.reason}")
        cases.append(case)
    return junit_xml("rule515.certify", cases)


def html(results: list[Result], session: str) -> bytes:
    environment = Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    environment.filters["printable"] = printable
    page = environment.from_string(_TEMPLATE.read_text(encoding="utf-8")).render(
        results=results,
        session=session,
        passed=has_passed(results),
        summary=summary(results),
        date=time.strftime("%Y-%m-%d %H:%M UTC", time.gmtime()),
        tag_name=tag_name,
        value_name=value_name,
    )
    return page.encode()
