"""The words of one line, taken from the left."""

import json
import re
from collections.abc import Collection, Mapping
from difflib import get_close_matches
from fractions import Fraction
from typing import Final, TypeVar

from rule515.engine.model.vocabulary import NS_PER_MS
from rule515.gateway.common.errors import quoted

Meaning = TypeVar("Meaning")

# Brackets, and a comma or semicolon that ends a word, are only there for the eye.
_WORD: Final = re.compile(r'"(?:[^"\\]|\\.)*"|#.*|["@=]|[^\s()@="#]*[^\s()@="#,;]')
_WHOLE: Final = re.compile(r"-?\d{1,18}", re.ASCII)
_DOLLARS: Final = re.compile(r"(-?)\$?(\d{1,12}(?:\.\d{0,12})?|\.\d{1,12})", re.ASCII)
_DURATION: Final = re.compile(r"(\d{1,12}(?:\.\d{1,9})?)(ms|s)?", re.ASCII)
_NS_PER: Final = {"ms": NS_PER_MS, "s": 1000 * NS_PER_MS}
# What word processors make of typed signs.
_TYPED: Final = str.maketrans("\u00d7\u2010\u2011\u2013\u2014\u2212", "x-----")


class LineError(Exception):
    """A line cannot be read. The reader adds the file and the line number."""


def hint(word: str, known: Collection[str]) -> str:
    close = get_close_matches(word, known, n=1)
    return f"; did you mean {quoted(close[0])}?" if close else ""


class Words:
    def __init__(self, line: str) -> None:
        self._left = [word for word in _WORD.findall(line) if word[0] != "#"][::-1]
        if '"' in self._left:
            raise LineError("a quotation mark is not closed")

    def __bool__(self) -> bool:
        return bool(self._left)

    def peek(self) -> str:
        """The next word as a keyword. Quoted text keeps its marks, so it is never one."""
        return self._left[-1].translate(_TYPED).lower() if self._left else ""

    def skip(self, *keywords: str) -> bool:
        found = self.peek() in keywords
        if found:
            self._left.pop()
        return found

    def need(self, keyword: str) -> None:
        if not self.skip(keyword):
            raise self.wanted(quoted(keyword))

    def wanted(self, what: str, advice: str = "") -> LineError:
        found = quoted(self._left[-1]) if self._left else "the end of the line"
        return LineError(f"expected {what}, found {found}{advice}")

    def choose(self, what: str, meanings: Mapping[str, Meaning]) -> Meaning:
        word = self.peek().replace("_", "-")
        if word not in meanings:
            raise self.wanted(what, hint(word, meanings) or f"; use one of: {', '.join(meanings)}")
        self._left.pop()
        return meanings[word]

    def maybe(self, meanings: Mapping[str, Meaning]) -> Meaning | None:
        return self.choose("", meanings) if self.peek().replace("_", "-") in meanings else None

    def is_second(self, sign: str) -> bool:
        return self._left[-2:-1] == [sign]

    def is_quoted(self) -> bool:
        return self.peek().startswith('"')

    def text(self, what: str) -> str:
        if not self._left:
            raise self.wanted(what)
        word: str = self._left.pop()
        if not word.startswith('"'):
            if not word.isprintable():
                raise LineError(f"{quoted(word)} holds a character that cannot be seen")
            return word
        try:
            return str(json.loads(word))
        except ValueError:
            raise LineError(f"{quoted(word)} is not quoted as a JSON string is") from None

    def is_number(self) -> bool:
        return bool(_DOLLARS.fullmatch(self.peek()))

    def is_whole(self) -> bool:
        return bool(_WHOLE.fullmatch(self.peek()))

    def whole(self, what: str) -> int:
        if not self.is_whole():
            raise self.wanted(f"{what} in plain digits")
        return int(self._take())

    def exact_cents(self) -> Fraction:
        match = _DOLLARS.fullmatch(self.peek())
        if match is None:
            raise self.wanted("a price such as 1.10")
        self._take()
        return Fraction(match[1] + match[2]) * 100

    def cents(self) -> int:
        word = self.peek()
        cents = self.exact_cents()
        if cents.denominator != 1:
            raise LineError(f"the price {word} is not a whole number of cents")
        return int(cents)

    def duration_ns(self) -> int:
        match = _DURATION.fullmatch(self.peek())
        if match is None:
            raise self.wanted("a time such as 20ms or 1.5s")
        self._take()
        unit = _NS_PER[match[2]] if match[2] else self.choose("ms or s", _NS_PER)
        return int(Fraction(match[1]) * unit)

    def duration_ms(self) -> int:
        ms, rest = divmod(self.duration_ns(), NS_PER_MS)
        if rest:
            raise LineError("this time must be a whole number of milliseconds")
        return ms

    def end(self) -> None:
        if self._left:
            raise self.wanted("the end of the line")

    def _take(self) -> str:
        word = self.peek()
        self._left.pop()
        return word
