"""`python -m scripts.reference`: write the manual's tables of FIX tags and of reason codes."""

import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import rule515.engine.model.codes
import rule515.gateway.fix.orders.fix_codes  # noqa: F401  Importing a table fills CODES.
from rule515.engine.model.reasons import CODES
from rule515.gateway.fix.dictionary import FIELDS, MESSAGES, PATH, Member
from rule515.gateway.fix.versions import FIX44, VERSIONS, Version

DOCS = Path(__file__).resolve().parent.parent / "docs"

_ALL = list(VERSIONS.values())
# The tags for which we have a list of values. The others take any that the standard does.
_LISTED = {
    node.attrib["number"]
    for node in ElementTree.parse(PATH.parent / "source" / "dialect.xml").iterfind("fields/*")
    if len(node)
}
_KINDS = {
    "BOOLEAN": "`Y` or `N`",
    "CHAR": "As in the standard",
    "INT": "A whole number",
    "LENGTH": "A whole number",
    "NUMINGROUP": "The number of entries",
    "PRICE": "Dollars",
    "QTY": "Contracts",
    "SEQNUM": "A whole number",
    "DAYOFMONTH": "1 to 31",
    "UTCTIMESTAMP": "A time in UTC",
}
_TAGS_INTRODUCTION = """\
This page lists the tags that have an effect in each message. A request may have other tags
too: the exchange ignores them, with an `ignored_tag` [finding](fix-session.md#client-findings).
[Orders over FIX](fix-orders.md) has whole messages. `make docs` generates this page.

| Mark | Meaning |
|---|---|
| † | An extension, which MIAX itself does not offer |
| → | A member of the repeating group above it |
| (4.4, 5.0) | Only in those FIX versions. A tag has its name from the oldest version |
| strict | Required only when the exchange runs with `--strict` |
| Echoed | Sent back unchanged in the exchange's answers |"""
_CODES_INTRODUCTION = """\
A reason code starts tag 58 of a reject or a cancel, and the `text` of a report on the feed. Each
step of [an order's history](console.md) has one too. Match on the code in your tests: codes are
stable, and their wording is not.

In the wording, a word such as `size` stands for a value. The rule is the usual paragraph of
[MIAX's rules](rules.md) for that code; a message may cite another. `make docs` generates this page.
"""


def _in_versions(names: list[str], among: list[str]) -> str:
    return "" if names == among else f" ({', '.join(names)})"


def _values(tag: str, among: list[str]) -> str:
    found = []
    for code, value in FIELDS[tag].values.items():
        names = [v.name for v in _ALL if v.name in among and _allows(v, tag, code)]
        words = value.name.lower().replace("_", " ")
        if names:
            found.append(f"{'† ' * value.extension}`{code}` {words}{_in_versions(names, among)}")
    return ", ".join(found)


def _allows(version: Version, tag: str, code: str) -> bool:
    return version.application.allows(tag, code) or version.transport.allows(tag, code)


def _rows(by_version: dict[str, dict[str, Member]], depth: int = 0) -> Iterator[str]:
    """One row for each tag that has an effect in any of the versions."""
    tags = {tag: None for members in by_version.values() for tag in members}
    for tag in tags:
        places = {
            name: members[tag]
            for name, members in by_version.items()
            if tag in members and not members[tag].ignored
        }
        if not places:
            continue
        member, field = next(iter(places.values())), FIELDS[tag]
        needed = "always" if member.required else "strict" if member.strict else "no"
        same = [name for name, each in places.items() if each[1:3] == member[1:3]]
        values = _values(tag, [*places]) if tag in _LISTED else ""
        notes = ". ".join(filter(None, (values, member.note))) or _KINDS.get(field.type, "Text")
        name = "† " * member.extension + field.name + _in_versions([*places], [*by_version])
        needed += _in_versions(same, [*places])
        yield f"| {'→ ' * depth}{tag} | {name} | {needed} | {notes} |"
        yield from _rows({name: each.members for name, each in places.items()}, depth + 1)


def fix_tags() -> Iterator[str]:
    yield "# FIX tags\n"
    yield _TAGS_INTRODUCTION
    for msg_type in dict.fromkeys((*FIX44.application.messages, *MESSAGES)):
        message = MESSAGES[msg_type]
        by_version = {
            version.name: dictionary.messages[msg_type].members
            for version in _ALL
            for dictionary in (version.transport, version.application)
            if msg_type in dictionary.messages
        }
        only = (
            "" if len(by_version) == len(_ALL) else f"Only in FIX {' and '.join(by_version)}.\n\n"
        )
        yield f"\n## {message.name} ({msg_type}){' †' * message.extension}\n"
        yield f"{only}| Tag | Name | Required | Values and notes |\n|---|---|---|---|"
        yield from _rows(by_version)


def codes() -> Iterator[str]:
    yield "# Reason codes\n"
    yield _CODES_INTRODUCTION
    yield "| Code | Rule | Wording |\n|---|---|---|"
    for name, code in sorted(CODES.items()):
        wording = re.sub(r"\{(\w+)[^}]*\}", r"`\1`", code.template)
        yield f"| `{name}` | {code.rule or 'none'} | {wording} |"


def pages() -> dict[Path, str]:
    found = {"fix-tags.md": fix_tags(), "codes.md": codes()}
    return {DOCS / name: "\n".join([*lines, ""]) for name, lines in found.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
