"""A CSV file as a spreadsheet saves it: any separator, a title above the header, empty rows."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

from rule515.gateway.common.errors import UsageError, quoted
from rule515.gateway.settings.values import BadSetting, nearest

T = TypeVar("T")

MAX_CSV_BYTES = 16 * 2**20
_SEPARATORS = ",;\t|"
_TITLE_ROWS = 20
_OTHER = "?"
_REMARKS = frozenset({"note", "notes", "comment", "comments", "description"})


class Row(NamedTuple):
    line: int
    cells: dict[str, str]  # only those that are not empty
    separator: str

    def read(self, column: str, parse: Callable[[str], T]) -> T:
        if column not in self.cells:
            raise BadSetting(column, "is empty")
        try:
            return parse(self.cells[column])
        except ValueError as error:
            raise BadSetting(column, str(error)) from None

    def number(self, column: str, parse: Callable[[str], T]) -> T:
        return self.read(column, lambda text: parse(_plain_number(text, self.separator)))


class Columns(NamedTuple):
    names: Sequence[str]
    other_names: Mapping[str, str]

    def find(self, heading: str) -> str | None:
        letters = re.sub(r"[\W_]", "", heading.lower())
        known = {name.replace("_", ""): name for name in self.names}
        return known.get(letters) or self.other_names.get(letters)


def read_rows(text: str, source: str, columns: Columns, parse: Callable[[Row], T]) -> list[T]:
    """Parse every row, or raise UsageError naming the line, the column and the cause."""
    separator, header_line = _find_header(text, source, columns)
    results = []
    header: list[str] = []
    for line, cells in _records(text, source, separator, header_line):
        try:
            if not header:
                header, headings = _header(cells, columns), cells
            elif any(cells) and cells != headings:
                results.append(parse(Row(line, _named(header, cells), separator)))
        except BadSetting as error:
            raise UsageError(f"{source}:{line}: {error}") from None
    return results


def _records(text: str, source: str, separator: str, first: int) -> Iterator[tuple[int, list[str]]]:
    lines = list(io.StringIO(text))[first - 1 :]
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = first
    try:
        for cells in reader:
            yield line, list(map(str.strip, cells))
            line = first + reader.line_num
    except csv.Error as error:
        raise UsageError(f"{source}:{line}: is not CSV: {error}") from None


def _find_header(text: str, source: str, columns: Columns) -> tuple[str, int]:
    """The separator and the line that give the most known headings."""
    best, found = 0, None
    for number, line in enumerate(text.split("\n", _TITLE_ROWS)[:_TITLE_ROWS], start=1):
        for separator in _SEPARATORS:
            score = len(set(map(columns.find, line[:1000].split(separator))) - {None})
            if score > best:
                best, found = score, (separator, number)
    if found is None:
        raise UsageError(f"{source}: has no header row; the columns are {', '.join(columns.names)}")
    return found


def _header(cells: list[str], columns: Columns) -> list[str]:
    """Other columns are passed over, unless one looks like a misspelling of a missing one."""
    header = [columns.find(cell) or (_OTHER if cell else "") for cell in cells]
    missing = [name for name in columns.names if name not in header]
    for cell, name in zip(cells, header, strict=True):
        if name in columns.names and header.count(name) > 1:
            raise BadSetting(name, "this column stands twice")
        suspect = name == _OTHER and cell.lower() not in _REMARKS
        if suspect and (guess := nearest(cell, missing, cutoff=0.52)):
            raise BadSetting(cell[:100], f"unknown column; did you mean {guess}?")
    return header


def _named(header: list[str], cells: list[str]) -> dict[str, str]:
    if len(cells) <= len(header) and "" not in header and "" not in cells and _OTHER not in header:
        return dict(zip(header, cells, strict=False))
    named = {}
    for index, cell in enumerate(cells):
        name = header[index] if index < len(header) else ""
        if cell and not name:
            raise BadSetting(f"column {index + 1}", "holds a value but has no heading")
        if cell and name != _OTHER:
            named[name] = cell
    return named


def _plain_number(text: str, separator: str) -> str:
    """Undo a spreadsheet's formatting: a dollar sign, grouped thousands, a decimal comma."""
    number = re.sub(r"[\s'$]", "", text)
    if re.fullmatch(r"[\d.,]+[eE][-+]?\d+", number):
        raise ValueError(f"{quoted(text)} may have lost digits; format the column as a number")
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", number):
        # Only a file separated by commas says which mark is the decimal one.
        if separator != ",":
            raise ValueError(f"{quoted(text)} could be thousands or decimals; drop the grouping")
        return number.replace(",", "")
    if re.fullmatch(r"\d{1,3}(,\d{3})+\.\d*", number):
        return number.replace(",", "")
    if re.fullmatch(r"\d{1,3}(\.\d{3})+,\d*", number):
        number = number.replace(".", "")
    return number.replace(",", ".") if re.fullmatch(r"\d+,\d+", number) else number
