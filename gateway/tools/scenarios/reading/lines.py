"""A whole file, line by line."""

import re
from collections.abc import Callable
from functools import partial
from typing import Final

from rule515.engine.model.commands import Leg, Reset
from rule515.engine.model.settings import ClassSettings
from rule515.gateway.common.errors import UsageError
from rule515.gateway.market.terms import STATES
from rule515.gateway.tools.scenarios import lens as lenses
from rule515.gateway.tools.scenarios.lens import MIRROR, NICKEL, VARIANTS, Lens
from rule515.gateway.tools.scenarios.reading import markets, orders, risk
from rule515.gateway.tools.scenarios.reading.context import SIDES, Context, keyword
from rule515.gateway.tools.scenarios.reading.expectations import expectation
from rule515.gateway.tools.scenarios.reading.words import LineError, Words
from rule515.gateway.tools.scenarios.script import (
    CLIENT_SESSION,
    DEFAULT_SESSION,
    Action,
    Check,
    Scenario,
    Send,
    Set,
    Step,
)

MAX_LINE: Final = 10_000

Reader = Callable[[Words, Context], Action]

_CLIENT_ACTIONS: Final[dict[str, Reader]] = {
    "order": orders.order,
    "cancel": orders.cancel,
    "replace": orders.replace,
    "status": orders.status,
    "mass-cancel": orders.mass_cancel,
    **{verb: partial(orders.cross, kind) for verb, kind in orders.CROSSES.items()},
    "fault": markets.fault,
}
_ASKS: Final[dict[str, Reader]] = {kind: partial(markets.ask, kind) for kind in markets.ASKS}
_ACTIONS: Final[dict[str, Reader]] = {
    **_CLIENT_ACTIONS,
    **{verb: partial(markets.set_state, state) for verb, state in STATES.items()},
    "quote": markets.quote,
    "unquote": markets.unquote,
    "away": markets.away,
    "list": markets.list_series,
    "set": markets.set_class,
    "disconnect": markets.disconnect,
    "expire": markets.expire,
    "risk": risk.limits,
    "kill": risk.kill,
    "risk-reset": risk.reset,
    "reset": lambda words, context: Send(Reset()),
}
_HEADINGS: Final = ("title", "source", *(f"no-{variant}" for variant in VARIANTS))
_HEADING: Final = re.compile(rf"\s*({'|'.join(_HEADINGS)})(?::|\s|$)(.*)", re.IGNORECASE)
_OTHER_VERBS: Final = ("expect", "wait", "after", "client", "series", "strategy", *_HEADINGS)
_VERBS: Final = {verb: verb for verb in (*_ACTIONS, *_OTHER_VERBS)}
_NICKEL_CLASS: Final[dict[str, object]] = {
    "increments": "standard",
    "order_monitor": False,  # its limit is a share of the price, which does not scale
    **{key: 5 * n for key, n in ClassSettings._field_defaults.items() if key.endswith("_cents")},
}


def parse(
    text: str, path: str = "scenario", variant: str = "", client: str = CLIENT_SESSION
) -> Scenario:
    """Raises UsageError with the file, the line and the cause.

    A scenario that does not hold in `variant` comes back as written, with the reason among its
    exemptions. `client` is the session of the lines that begin with that word.
    """
    plain = _File(path, Context(Lens(), client))
    scenario = plain.read(text)
    if not variant or variant in scenario.exemptions:
        return scenario
    lens = {MIRROR: lenses.mirror, NICKEL: lenses.nickel}[variant](plain.context.prices)
    if lens is None:
        scenario.exemptions[variant] = "its prices are too far apart to fit below $3.00"
        return scenario
    return _File(path, Context(lens, client)).read(text)._replace(variant=variant)


class _File:
    def __init__(self, path: str, context: Context) -> None:
        self.path = path
        self.context = context
        self.headings: dict[str, str] = {}
        self.steps: list[Step] = []
        self.widened: set[str] = set()

    def read(self, text: str) -> Scenario:
        for number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
            try:
                self._line(number, line)
            except LineError as error:
                raise UsageError(f"{self.path}:{number}: {error}") from None
        if not self.steps:
            raise UsageError(f"{self.path}: there are no steps in it")
        title, source = self.headings.pop("title", ""), self.headings.pop("source", "")
        exemptions = {key.removeprefix("no-"): why for key, why in self.headings.items()}
        return Scenario(self.path, title, source, self.steps, exemptions, "", self.context.series)

    def _line(self, number: int, line: str) -> None:
        if len(line) > MAX_LINE:
            raise LineError(f"the line is longer than {MAX_LINE:,} characters")
        if heading := _HEADING.match(line):
            key, wording = heading[1].lower(), " ".join(heading[2].split())
            if not wording:
                raise LineError(f"`{key}` needs a few words after it")
            self.headings[key] = wording
            return
        words = Words(line)
        if not words:
            return
        if words.skip("expect"):
            if not self.steps:
                raise LineError("`expect` must follow a line that does something")
            self.steps[-1].checks.append(Check(number, expectation(words, self.context)))
        elif words.skip("series"):
            self._series(words)
        elif words.skip("strategy"):
            self._strategy(words)
        else:
            self._step(number, line.strip(), words)
        words.end()

    def _step(self, number: int, text: str, words: Words) -> None:
        symbol = self.context.symbol
        if self.context.lens.widens and symbol not in self.widened:
            self.widened.add(symbol)
            self.steps.append(Step(number, "set ...", 0, Set(symbol, _NICKEL_CLASS), []))
        if words.skip("wait"):
            self.steps.append(Step(number, text, words.duration_ns(), None, []))
            return
        delay_ns = words.duration_ns() if words.skip("after") else 0
        action = self._action(words)
        if isinstance(action, Send) and isinstance(action.command, Reset):
            self.widened.clear()
        self.steps.append(Step(number, text, delay_ns, action, []))

    def _action(self, words: Words) -> Action:
        context = self.context
        if words.skip("client"):
            context.session = context.client_session
            action = words.choose("what the client does", _CLIENT_ACTIONS | _ASKS)(words, context)
            return action._replace(by_client=True) if isinstance(action, Send) else action
        context.session = DEFAULT_SESSION
        verb = words.choose("a line's first word", _VERBS)
        if verb not in _ACTIONS:
            raise LineError(f"`{verb}` cannot come after `after`")
        return _ACTIONS[verb](words, context)

    def _series(self, words: Words) -> None:
        """`series OCC` moves to that series; `series NAME = OCC` only gives it a short name."""
        context = self.context
        if not words.is_second("="):
            context.series = context.read_series(words)
            return
        name = words.text("a name")
        words.need("=")
        context.aliases[name] = context.read_series(words)

    def _strategy(self, words: Words) -> None:
        name = keyword(words.text("a name for the strategy").lower())
        words.need("=")
        legs: list[Leg] = []
        while words or not legs:
            side = words.choose("buy or sell", SIDES)  # a mirror turns the order, not its legs
            ratio = words.whole("a ratio")
            legs.append(Leg(self.context.read_series(words), side, ratio, str(len(legs) + 1)))
        self.context.strategies[name] = tuple(legs)
