"""`python -m scripts.reference`: write the manual's tables of FIX tags and of reason codes."""

import re
from collections.abc import Iterator
from pathlib import Path

import rule515.engine.model.codes  # noqa: F401  Importing the table fills CODES.
from rule515.engine.model.reasons import CODES
from rule515.gateway.fix.dictionary import FIELDS, MESSAGES, Member

DOCS = Path(__file__).resolve().parent.parent / "docs"


def _rows(members: dict[str, Member], depth: int = 0) -> Iterator[str]:
    for tag, member in members.items():
        field = FIELDS[tag]
        values = ", ".join(
            f"{'† ' * value.extension}`{code}` {value.name.lower().replace('_', ' ')}"
            for code, value in field.values.items()
        )
        needed = "always" if member.required else "strict" if member.strict else ""
        notes = ". ".join(filter(None, (values, member.note)))
        name = "† " * member.extension + field.name
        yield f"| {'→ ' * depth}{tag} | {name} | {needed} | {notes} |"
        yield from _rows(member.members, depth + 1)


def fix_tags() -> Iterator[str]:
    yield "# FIX tags\n"
    yield "`scripts/reference.py` writes this page from the dictionary. † marks our extensions, and"
    yield "→ a member of a repeating group. A tag marked *strict* is needed under `--strict`."
    for msg_type, message in MESSAGES.items():
        yield f"\n## {message.name} ({msg_type}){' †' * message.extension}\n"
        yield "| Tag | Name | Needed | Values and notes |\n|---|---|---|---|"
        yield from _rows(message.members)


def codes() -> Iterator[str]:
    yield "# Reason codes\n"
    yield "`scripts/reference.py` writes this page from the table of codes. A code starts tag 58,"
    yield "the feed's `text` and each step of a story. Codes are stable; their wording is not. Some"
    yield "are also given under another paragraph than the one here.\n"
    yield "| Code | Rule | Wording |\n|---|---|---|"
    for name, code in sorted(CODES.items()):
        wording = re.sub(r"\{(\w+)[^}]*\}", r"`\1`", code.template)
        yield f"| `{name}` | {code.rule} | {wording} |"


def pages() -> dict[Path, str]:
    found = {"fix-tags.md": fix_tags(), "codes.md": codes()}
    return {DOCS / name: "\n".join([*lines, ""]) for name, lines in found.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
