"""Results as JUnit XML, which build servers read."""

from collections.abc import Sequence
from typing import NamedTuple
from xml.etree import ElementTree

from rule515.gateway.common.errors import printable


class Case(NamedTuple):
    name: str
    seconds: float
    failure: str = ""
    skipped: str = ""


def junit_xml(suite: str, cases: Sequence[Case]) -> bytes:
    root = ElementTree.Element("testsuites")
    parent = ElementTree.SubElement(
        root,
        "testsuite",
        name=_safe(suite),
        tests=str(len(cases)),
        failures=str(sum(bool(case.failure) for case in cases)),
        errors="0",
        skipped=str(sum(bool(case.skipped) for case in cases)),
        time=f"{sum(case.seconds for case in cases):.3f}",
    )
    for name, seconds, failure, skipped in cases:
        attributes = {"classname": _safe(suite), "name": _safe(name), "time": f"{seconds:.3f}"}
        element = ElementTree.SubElement(parent, "testcase", attributes)
        if failure:
            message = " ".join(_safe(failure).split())[:300]
            ElementTree.SubElement(element, "failure", message=message).text = _safe(failure)
        elif skipped:
            ElementTree.SubElement(element, "skipped", message=_safe(skipped))
    ElementTree.indent(root)
    xml: bytes = ElementTree.tostring(root, "utf-8", xml_declaration=True)
    return xml + b"\n"


def _safe(text: str) -> str:
    """XML has no way to write most control characters, escaped or not."""
    return "\n".join(map(printable, text.split("\n")))
