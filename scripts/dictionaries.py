"""`python -m scripts.dictionaries`: write the data dictionaries in fix_specs/.

fix_specs/source/dialect.xml says what the exchange acts on and sends. A client may also send any
other tag or value that its FIX version allows in a request, so those are added, marked `ignored`,
from the stock dictionaries that are installed with QuickFIX. What those do not allow is marked
`stock="N"`, and a plain session is never sent it.
"""

import sysconfig
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

SPECS = Path(__file__).resolve().parent.parent / "fix_specs"
STOCK = Path(sysconfig.get_path("data"), "share", "quickfix")
LAST_TAG_OF_SP2 = 1617  # the stock file also has the thousands that extension packs have added

_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<!--
  A data dictionary of rule515, in QuickFIX's format. scripts/dictionaries.py writes it from
  source/dialect.xml, and takes the FIX standard's own tags, names and values from the stock
  dictionaries of QuickFIX (quickfixengine.org). FIX engines pass over these attributes:
  strict (required under the strict setting), ext (our extension), note (for the manual),
  ignored (allowed, but of no effect here) and stock (N: not in the stock dictionary).
-->
"""
_SOURCE_ONLY = ("since", "until", "outgoing")


class Tree:
    """A dictionary's XML, with its fields and components by name."""

    def __init__(self, path: Path) -> None:
        self.root = ElementTree.parse(path).getroot()
        self.fields = {node.attrib["number"]: node for node in self.root.iterfind("fields/*")}
        self.tags = {node.attrib["name"]: tag for tag, node in self.fields.items()}
        self.components = {node.attrib["name"]: node for node in self.root.iterfind("components/*")}
        self.messages = {node.attrib["msgtype"]: node for node in self.root.iterfind("messages/*")}

    def members(self, parent: Element | None) -> dict[str, Element]:
        """By tag, with components spelled out."""
        found: dict[str, Element] = {}
        for node in () if parent is None else parent:
            name = node.attrib["name"]
            if node.tag == "component":
                found |= self.members(self.components[name])
            else:
                found[self.tags[name]] = node
        return found


def _is_in(node: Element, version: str) -> bool:
    return node.get("since", version) <= version <= node.get("until", version)


def _copy(node: Element, **changes: str) -> Element:
    kept = {key: value for key, value in node.attrib.items() if key not in _SOURCE_ONLY}
    return Element(node.tag, kept | changes)


class Writer:
    """Makes one dictionary. `categories` are the kinds of message that it holds."""

    def __init__(self, stock_file: str, version: str, categories: tuple[str, ...]) -> None:
        self.ours = Tree(SPECS / "source" / "dialect.xml")
        self.stock = Tree(STOCK / stock_file)
        self.version = version
        self.categories = categories
        self._used: set[str] = set()
        self._components: dict[bytes, Element] = {}

    def text(self) -> str:
        root = Element("fix", self.stock.root.attrib)
        header, trailer = (ElementTree.SubElement(root, name) for name in ("header", "trailer"))
        if "admin" in self.categories:
            header.extend(self._section("header"))
            trailer.extend(
                sorted(self._section("trailer"), key=lambda n: "ignored" not in n.attrib)
            )
        ElementTree.SubElement(root, "messages").extend(list(self._messages()))
        ElementTree.SubElement(root, "components").extend(self._components.values())
        fields = [self._field(tag) for tag in sorted(self._used, key=int)]
        ElementTree.SubElement(root, "fields").extend(fields)
        ElementTree.indent(root, " ")
        return _HEAD + ElementTree.tostring(root, "unicode").replace(" />", "/>") + "\n"

    def _section(self, name: str) -> list[Element]:
        ours = self.ours.root.find(name)
        assert ours is not None
        return self._merged(ours, self.stock.root.find(name), incoming=True)

    def _messages(self) -> Iterator[Element]:
        for msg_type, ours in self.ours.messages.items():
            if _is_in(ours, self.version) and ours.get("msgcat") in self.categories:
                stock = self.stock.messages.get(msg_type)
                message = _copy(ours) if stock is not None else _copy(ours, stock="N")
                message.extend(self._merged(ours, stock, incoming="outgoing" not in ours.attrib))
                yield message

    def _merged(self, ours: Element, stock: Element | None, incoming: bool) -> list[Element]:
        seen: set[str] = set()
        merged = [*self._own(ours, self.stock.members(stock), seen, incoming)]
        if incoming and stock is not None:
            merged += self._ignored(stock, but=seen)
        return merged

    def _own(
        self, parent: Element, standard: dict[str, Element], seen: set[str], incoming: bool
    ) -> Iterator[Element]:
        """The first mention of a tag counts, and so does the first use of a kept component."""
        for node in parent:
            name = node.attrib["name"]
            if node.tag == "component":
                source = self.ours.components[name]
                members = [*self._own(source, standard, seen, incoming)]
                if "keep" in source.attrib and name.encode() not in self._components:
                    self._components[name.encode()] = Element("component", name=name)
                    self._components[name.encode()].extend(members)
                yield from [_copy(node)] if "keep" in source.attrib else members
            elif _is_in(node, self.version) and (tag := self.ours.tags[name]) not in seen:
                seen.add(tag)
                member = _copy(node, name=self._name(tag))
                if tag not in standard:
                    member.set("stock", "N")
                if node.tag == "group":
                    member.extend(self._merged(node, standard.get(tag), incoming))
                yield member

    def _ignored(self, stock: Element, but: set[str]) -> Iterator[Element]:
        for node in stock:
            name = node.attrib["name"]
            if node.tag == "component":
                yield from self._component(name, [*self._ignored(self.stock.components[name], but)])
            elif (tag := self.stock.tags[name]) not in but and int(tag) <= LAST_TAG_OF_SP2:
                member = Element(node.tag, name=self._name(tag), required="N", ignored="Y")
                member.extend(list(self._ignored(node, set())))
                if len(member) or node.tag == "field":
                    yield member

    def _component(self, name: str, members: list[Element]) -> list[Element]:
        """Long lists are shared between messages, which keeps the files short."""
        if len(members) < 8:
            return members
        key = b"".join(map(ElementTree.tostring, members))
        if key not in self._components:
            names = [each.attrib["name"].rstrip("0123456789") for each in self._components.values()]
            number = names.count(name) or ""
            self._components[key] = Element("component", name=f"{name}{number}")
            self._components[key].extend(members)
        return [Element("component", name=self._components[key].attrib["name"], required="N")]

    def _name(self, tag: str) -> str:
        self._used.add(tag)
        return self._definition(tag).attrib["name"]

    def _definition(self, tag: str) -> Element:
        """The source has the names of FIX 4.2, some of which later versions changed."""
        first, second = (self.ours, self.stock)[:: 1 if self.version == "4.2" else -1]
        return first.fields[tag] if tag in first.fields else second.fields[tag]

    def _field(self, tag: str) -> Element:
        ours, stock = self.ours.fields.get(tag), self.stock.fields.get(tag)
        field = Element("field", {} if ours is None else ours.attrib)
        field.attrib |= self._definition(tag).attrib
        if tag == "35":  # the messages themselves are its values
            return field
        standard = {value.attrib["enum"]: value for value in (() if stock is None else stock)}
        own = [value for value in (() if ours is None else ours) if _is_in(value, self.version)]
        for value in own:
            is_stock = not standard or value.attrib["enum"] in standard
            field.append(_copy(value) if is_stock else _copy(value, stock="N"))
        for code, value in standard.items():
            if all(code != each.attrib["enum"] for each in own):
                field.append(_copy(value, ignored="Y") if own else _copy(value))
        return field


def dictionaries() -> dict[Path, str]:
    writers = {
        "FIX42": Writer("FIX42.xml", "4.2", ("admin", "app")),
        "FIX44": Writer("FIX44.xml", "4.4", ("admin", "app")),
        "FIX50SP2": Writer("FIX50SP2.xml", "5.0", ("app",)),
        "FIXT11": Writer("FIXT11.xml", "5.0", ("admin",)),
    }
    return {SPECS / f"{name}-rule515.xml": writer.text() for name, writer in writers.items()}


if __name__ == "__main__":
    for path, text in dictionaries().items():
        path.write_text(text, encoding="utf-8")
