"""Our FIX dictionaries, read from the same files that clients load."""

import re
from collections.abc import Iterator
from typing import Final, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from rule515.gateway.common.resources import data_path


class Value(NamedTuple):
    name: str
    extension: bool
    stock: bool  # QuickFIX's stock dictionary has it


class Field(NamedTuple):
    name: str
    type: str
    values: dict[str, Value]  # those that we take or send; empty where any will do
    other_values: dict[str, str]  # the names of the standard's others
    extension: bool
    note: str


class Member(NamedTuple):
    """A field's place in a message. With `members` it is the count of a repeating group."""

    tag: str
    required: bool
    strict: bool
    extension: bool
    ignored: bool  # it is allowed here, but has no effect
    stock: bool
    note: str
    members: dict[str, "Member"]


class MessageType(NamedTuple):
    name: str
    extension: bool
    stock: bool
    members: dict[str, Member]


_DECIMAL: Final = re.compile(r"-?\d{1,12}(\.\d{1,9})?", re.ASCII)
_FORMATS: Final = {
    "PRICE": _DECIMAL,
    "QTY": _DECIMAL,
    "INT": re.compile(r"-?\d{1,9}", re.ASCII),
    "MONTHYEAR": re.compile(r"\d{4}(0[1-9]|1[0-2])", re.ASCII),
    "DAYOFMONTH": re.compile(r"0?[1-9]|[12]\d|3[01]", re.ASCII),
    "LOCALMKTDATE": re.compile(r"\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])", re.ASCII),
}


class Dictionary:
    def __init__(self, name: str) -> None:
        self.path = data_path("fix_specs", f"{name}-rule515.xml")
        root = ElementTree.parse(self.path).getroot()
        self.fields = {node.attrib["number"]: _field(node) for node in root.iterfind("fields/*")}
        self._tags = {field.name: tag for tag, field in self.fields.items()}
        self._components: dict[str, dict[str, Member]] = {}
        for node in root.iterfind("components/*"):  # each stands after those that it uses
            self._components[node.attrib["name"]] = dict(self._members(node))
        self.header = {
            tag: member
            for part in (*root.iterfind("header"), *root.iterfind("trailer"))
            for tag, member in self._members(part)
        }
        self.messages = {
            node.attrib["msgtype"]: MessageType(
                name=node.attrib["name"],
                extension="ext" in node.attrib,
                stock="stock" not in node.attrib,
                members=dict(self._members(node)),
            )
            for node in root.iterfind("messages/*")
        }

    def allows(self, tag: str, value: str) -> bool:
        """Whether we may send the value: a client that validates would take it."""
        field = self.fields.get(tag)
        if field is None:
            return False
        if field.values:
            return all(code in field.values for code in _codes(field, value))
        return field.type not in _FORMATS or _FORMATS[field.type].fullmatch(value) is not None

    def _members(self, parent: Element) -> Iterator[tuple[str, Member]]:
        for node in parent:
            marks = node.attrib
            if node.tag == "component":
                yield from self._components[marks["name"]].items()
                continue
            tag = self._tags[marks["name"]]
            required = marks["required"] == "Y"
            member = Member(
                tag=tag,
                required=required,
                strict=required or "strict" in marks,
                extension="ext" in marks or self.fields[tag].extension,
                ignored="ignored" in marks,
                stock="stock" not in marks,
                note=marks.get("note", self.fields[tag].note),
                members=dict(self._members(node)),
            )
            yield tag, member


def _field(node: Element) -> Field:
    values = {value.attrib["enum"]: value.attrib for value in node}
    return Field(
        name=node.attrib["name"],
        type=node.attrib["type"],
        values={
            code: Value(marks["description"], "ext" in marks, "stock" not in marks)
            for code, marks in values.items()
            if "ignored" not in marks
        },
        other_values={
            code: marks["description"] for code, marks in values.items() if "ignored" in marks
        },
        extension="ext" in node.attrib,
        note=node.get("note", ""),
    )


def _codes(field: Field, value: str) -> list[str]:
    return value.split(" ") if field.type.startswith("MULTIPLE") else [value]


DICTIONARIES: Final = {name: Dictionary(name) for name in ("FIX42", "FIX44", "FIX50SP2", "FIXT11")}
PATH: Final = DICTIONARIES["FIX42"].path


def _of_every_version() -> dict[str, Field]:
    """Under the oldest name, with the values of all."""
    found: dict[str, Field] = {}
    for dictionary in DICTIONARIES.values():
        for tag, field in dictionary.fields.items():
            old = found.setdefault(tag, field)
            if old is not field and field.values:
                found[tag] = old._replace(
                    values=old.values | field.values | old.values,
                    other_values=field.other_values | old.other_values,
                )
    return found


FIELDS: Final = _of_every_version()
MESSAGES: Final = {
    msg_type: message
    for dictionary in reversed(DICTIONARIES.values())
    for msg_type, message in dictionary.messages.items()
}


def tag_name(tag: int | str) -> str:
    """`Price` for 44; empty for a tag that is in none of our dictionaries."""
    field = FIELDS.get(str(tag))
    return field.name if field else ""


def value_name(tag: int | str, value: str) -> str:
    """`BUY` for 54=1; empty for a value that has no name."""
    if str(tag) == "35":
        return MESSAGES[value].name if value in MESSAGES else ""
    field = FIELDS.get(str(tag))
    if field is None:
        return ""
    names = (
        field.values[code].name if code in field.values else field.other_values.get(code)
        for code in _codes(field, value)
    )
    return " ".join(filter(None, names))


def named(tag: int | str) -> str:
    """A tag as an error text names it: `tag 44 (Price)`."""
    name = tag_name(tag)
    return f"tag {tag} ({name})" if name else f"tag {tag}"
