"""The result of a check as text, JSON or a page. Each comes a piece at a time."""

import json
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Final

from jinja2 import Environment

from rule515.gateway.common.errors import printable
from rule515.gateway.fix.dictionary import named
from rule515.gateway.tools.logcheck.checker import Checker
from rule515.gateway.tools.logcheck.problems import Cause, Verdict

ROWS_ON_A_PAGE: Final = 200  # for each cause
_TEMPLATE: Final = Path(__file__).with_name("report.html")
_HEADINGS: Final = {
    Verdict.REJECTED: "Would be rejected",
    Verdict.FINDING: "Taken, with a finding",
    Verdict.UNDECIDED: "Not a fault: the log does not show enough",
}


def as_text(checker: Checker) -> Iterator[str]:
    problems = checker.problems
    for cause in problems.causes():
        yield f"{_heading(cause)} ({problems.counts[cause]:,})\n"
        for line, session, msg_type, cl_ord_id, text in problems.of(cause):
            request = " ".join(filter(None, (session, f"35={msg_type}", cl_ord_id)))
            yield f"  line {line}  {printable(request)}: {printable(text)}\n"
        yield "\n"
    yield f"{printable(_read(checker))}\n{_verdict(checker)}\n"


def as_json(checker: Checker) -> Iterator[str]:
    problems = checker.problems
    summary = {
        "passed": not problems.total(Verdict.REJECTED),
        "messages": checker.messages,
        "requests": checker.requests,
        "sessions": _clients(checker),
        "versions": checker.versions,
        **{verdict.value: problems.total(verdict) for verdict in Verdict},
        "causes": [
            cause._asdict() | {"count": problems.counts[cause]} for cause in problems.causes()
        ],
    }
    yield json.dumps(summary, indent=2).removesuffix("\n}") + ',\n  "problems": ['
    separator = "\n    "
    for cause in problems.causes():
        for problem in problems.of(cause):
            yield separator + json.dumps(cause._asdict() | problem._asdict())
            separator = ",\n    "
    yield "\n  ]\n}\n"


def as_page(checker: Checker, name: str) -> str:
    problems = checker.problems
    groups = [
        (
            cause,
            _heading(cause),
            problems.counts[cause],
            [*islice(problems.of(cause), ROWS_ON_A_PAGE)],
        )
        for cause in problems.causes()
    ]
    environment = Environment(autoescape=True, finalize=_shown)
    return environment.from_string(_TEMPLATE.read_text("utf-8")).render(
        name=name, read=_read(checker), verdict=_verdict(checker), groups=groups
    )


def _shown(value: object) -> object:
    return printable(value) if isinstance(value, str) else value


def _heading(cause: Cause) -> str:
    about = f", {named(cause.tag)}" if cause.tag else ""
    return f"{_HEADINGS[cause.verdict]}: {cause.code}{about}"


def _clients(checker: Checker) -> list[str]:
    return sorted({each.name for each in checker.senders.by_route.values() if each.is_client})


def _read(checker: Checker) -> str:
    clients = _clients(checker)
    names = ", ".join(clients[:10]) + (f" and {len(clients) - 10:,} more" if clients[10:] else "")
    versions = ", ".join(sorted(checker.versions))
    return (
        f"Read {checker.messages:,} messages ({versions}), of which {checker.requests:,} are"
        f" requests{f' from {names}' if names else ''}."
    )


def _verdict(checker: Checker) -> str:
    rejected, findings, undecided = map(checker.problems.total, Verdict)
    headline = "The exchange would take every request."
    if rejected:
        headline = f"The exchange would reject {rejected:,} of the client's messages."
    elif not checker.requests:
        headline = "There was no request to try. Is this only the venue's side of the session?"
    return f"{headline} Findings: {findings:,}. Undecided: {undecided:,}."
