"""Why something happened: a stable code, the rule paragraph, and the numbers behind it."""

from string import Formatter
from typing import Any, Final

from rule515.engine.model.prices import dollars
from rule515.engine.model.records import Record

Fact = int | str | None


class Reason(Record, frozen=True):
    code: str
    rule: str  # such as "515(c)(1)"; empty where no rule speaks
    facts: tuple[Fact, ...]


class Code:
    """A row of the table in `codes`. Call it with the facts, in the template's order.

    In a template, `{name:$}` is a price.
    """

    def __init__(self, name: str, rule: str, template: str) -> None:
        self.name = name
        self.rule = rule
        self.template = template
        self.fields = tuple(dict.fromkeys(f for _, f, _, _ in Formatter().parse(template) if f))
        CODES[name] = self

    def __call__(self, *facts: Fact) -> Reason:
        return Reason(self.name, self.rule, facts)

    def under(self, rule: str, *facts: Fact) -> Reason:
        """The same outcome, brought about by another paragraph."""
        return Reason(self.name, rule, facts)


CODES: Final[dict[str, Code]] = {}


class _Wording(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if value is None:
            return "none"
        return dollars(value) if format_spec == "$" else str(value)


_WORDING: Final = _Wording()


def named_facts(reason: Reason) -> dict[str, Fact]:
    code = CODES.get(reason.code)
    return dict(zip(code.fields, reason.facts, strict=False)) if code else {}


def sentence(reason: Reason) -> str:
    """What happened, with the numbers."""
    code = CODES.get(reason.code)
    if code is None or len(code.fields) != len(reason.facts):
        # A journal from another release may word this code with other facts.
        return " ".join(map(str, reason.facts))
    return _WORDING.vformat(code.template, (), named_facts(reason))


def text(reason: Reason) -> str:
    """The form of tag 58: `CODE: what happened (Rule 515(c)(1))`."""
    cited = f" (Rule {reason.rule})" if reason.rule else ""
    return f"{reason.code}: {sentence(reason)}{cited}"
