"""Our FIX dictionary, read from the same file that clients load."""

import re
from collections.abc import Iterator
from typing import Final, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from rule515.gateway.common.resources import data_path

PATH: Final = data_path("fix_specs", "FIX42-rule515.xml")


class Value(NamedTuple):
    name: str
    extension: bool


class Field(NamedTuple):
    name: str
    type: str
    values: dict[str, Value]  # empty where any value of the type will do
    extension: bool
    note: str


class Member(NamedTuple):
    """A field's place in a message. With `members` it is the count of a repeating group."""

    tag: str
    required: bool
    strict: bool
    extension: bool
    note: str
    members: dict[str, "Member"]


class MessageType(NamedTuple):
    name: str
    extension: bool
    members: dict[str, Member]


def _field(node: Element) -> Field:
    values = {v.attrib["enum"]: Value(v.attrib["description"], "ext" in v.attrib) for v in node}
    name, kind = node.attrib["name"], node.attrib["type"]
    return Field(name, kind, values, "ext" in node.attrib, node.get("note", ""))


def _members(parent: Element) -> Iterator[tuple[str, Member]]:
    for node in parent:
        name = node.attrib["name"]
        if node.tag == "component":
            yield from _members(_COMPONENTS[name])
            continue
        tag = _TAGS[name]
        required = node.get("required") == "Y"
        extension = "ext" in node.attrib or FIELDS[tag].extension
        note = node.get("note", FIELDS[tag].note)
        strict = required or "strict" in node.attrib
        yield tag, Member(tag, required, strict, extension, note, dict(_members(node)))


_ROOT: Final = ElementTree.parse(PATH).getroot()
_COMPONENTS: Final = {node.attrib["name"]: node for node in _ROOT.iterfind("components/*")}
FIELDS: Final = {node.attrib["number"]: _field(node) for node in _ROOT.iterfind("fields/*")}
_TAGS: Final = {field.name: tag for tag, field in FIELDS.items()}
MESSAGES: Final = {
    node.attrib["msgtype"]: MessageType(
        node.attrib["name"], "ext" in node.attrib, dict(_members(node))
    )
    for node in _ROOT.iterfind("messages/*")
}

_DECIMAL: Final = re.compile(r"-?\d{1,12}(\.\d{1,9})?", re.ASCII)
_FORMATS: Final = {
    "PRICE": _DECIMAL,
    "QTY": _DECIMAL,
    "INT": re.compile(r"-?\d{1,9}", re.ASCII),
    "MONTHYEAR": re.compile(r"\d{4}(0[1-9]|1[0-2])", re.ASCII),
    "DAYOFMONTH": re.compile(r"0?[1-9]|[12]\d|3[01]", re.ASCII),
}


def allows(tag: str, value: str) -> bool:
    """Whether a client that validates with this dictionary would take the value."""
    field = FIELDS[tag]
    if field.values:
        return value in field.values
    return field.type not in _FORMATS or _FORMATS[field.type].fullmatch(value) is not None


def tag_name(tag: int | str) -> str:
    """`Price` for 44; empty for a tag that is not ours."""
    field = FIELDS.get(str(tag))
    return field.name if field else ""


def value_name(tag: int | str, value: str) -> str:
    """`BUY` for 54=1; empty for a value that has no name."""
    if str(tag) == "35":
        return MESSAGES[value].name if value in MESSAGES else ""
    field = FIELDS.get(str(tag))
    if field is None:
        return ""
    codes = value.split() if field.type == "MULTIPLEVALUESTRING" else [value]
    return " ".join(field.values[code].name for code in codes if code in field.values)


def named(tag: int | str) -> str:
    """A tag as an error text names it: `tag 44 (Price)`."""
    name = tag_name(tag)
    return f"tag {tag} ({name})" if name else f"tag {tag}"
