"""Cases from a seed.

Each case draws its own few kinds of step, so that they meet each other often: a bust of a
corrected fill is rare among all steps, and common among five. A step is aimed at the client's
orders as they then stand.
"""

import random
from collections.abc import Callable, Collection
from typing import Final, NamedTuple

from rule515.engine.model.prices import dollars
from rule515.engine.model.vocabulary import BUY, OPPOSITE, SELL
from rule515.gateway.tools.certify.explore.draft import LOG_ON, Draft
from rule515.gateway.tools.scenarios import wording
from rule515.gateway.tools.scenarios.script import DEFAULT_SERIES

SPREAD_FEATURES: Final = frozenset({"complex", "legging", "complex-auction", "cprime"})
_MID: Final = 105  # cents
_STEPS: Final = 6, 16
_MOST_DRAWS: Final = 60
_MOST_ORDERS: Final = 3
_FAR_LEG: Final = "XYZ300621C00055000"
_STRATEGY: Final = f"strategy S = buy 1 {DEFAULT_SERIES}, sell 1 {_FAR_LEG}"


class _Writer:
    """Each method gives the lines of one kind of step, or none if it has nothing to aim at."""

    def __init__(self, chance: random.Random, features: Collection[str]) -> None:
        self.draft = Draft()
        self._chance = chance
        self._features = features
        # The client keeps to one side, because many systems refuse to trade with themselves.
        self._side = chance.choice((BUY, SELL))
        self._own, self._other = wording.side(self._side), wording.side(OPPOSITE[self._side])

    def order(self) -> list[str]:
        if len(self.draft.orders) >= _MOST_ORDERS:
            return []
        offered = [word for word in ("ioc", "fok", "gtc", "dnr") if word in self._features]
        if "protection" in self._features:
            offered.append("protect 3")
        word = self._chance.choice(offered) if offered and self._odds(0.3) else ""
        is_market = "market" in self._features and self._odds(0.05)
        price = "market" if is_market else self._price(-1, 3)
        name, size = f"O{len(self.draft.orders) + 1}", self._chance.randint(4, 20)
        return [wording.join("client order", name, self._own, size, "@", price, word)]

    def fill(self) -> list[str]:
        name = self._working()
        if not name or (price := self.draft.orders[name].price) is None:
            return []
        leaves = self.draft.stage.blotter.latest[name].leaves
        size = leaves if self._odds(0.15) else self._chance.randint(1, max(leaves // 2, 1))
        where = " in S" if self.draft.orders[name].legs else ""
        return [f"order {self._name()} {self._other} {size} @ {dollars(price)}{where}"]

    def sweep(self) -> list[str]:
        """The client's order meets resting orders at two prices."""
        resting = [
            f"order {self._name()}{letter} {self._other} {self._chance.randint(1, 4)}"
            f" @ {self._price(ticks, ticks)}"
            for ticks, letter in enumerate("ab")
        ]
        return self._before_order(resting)

    def pause(self) -> list[str]:
        quotes = [
            f"quote {name} {self._market(ticks)}" for ticks, name in enumerate(("PLMM", "LMM1"))
        ]
        return self._before_order(quotes)

    def route(self) -> list[str]:
        lines = [f"away MKT1 {self._market(0)}"]
        if self._odds(0.6):
            how = self._chance.choice(
                ("delays 100ms", "delays 100ms fills 1", "fills 2", "refuses")
            )
            lines.append(f"away MKT1 {how}")
        lines = self._before_order(lines)
        return [*lines, "wait 50ms"] if lines and self._odds(0.7) else lines

    def cancel(self) -> list[str]:
        return [f"client cancel {name}"] if (name := self._working()) else []

    def replace(self) -> list[str]:
        if not (name := self._working()):
            return []
        size = self.draft.stage.blotter.latest[name].filled + self._chance.randint(1, 12)
        return [f"client replace {name} {size} @ {self._price(-2, 3)}"]

    def rejected_replace(self) -> list[str]:
        """Its price is not a multiple of the increment, or is far through the market."""
        name = self._working()
        far = "2.90" if self._side is BUY else "0.01"
        return (
            [f"quote LMM2 {self._market(6)}", f"client replace {name} 25 @ {far}"] if name else []
        )

    def race(self) -> list[str]:
        """A cancel or a replace stays pending, so that the next steps overtake it."""
        replaces = "replace" in self._features and self._odds(0.5)
        request = self.replace() if replaces else self.cancel()
        return ["client fault hold", *request, *self.fill()] if request else []

    def status(self) -> list[str]:
        return [f"client status {name}"] if (name := self._working()) else []

    def mass_cancel(self) -> list[str]:
        return ["client mass-cancel"]

    def unsolicited_cancel(self) -> list[str]:
        return [f"fault cancel {name}"] if (name := self._working()) else []

    def bust(self) -> list[str]:
        return [f"fault bust {fill}"] if (fill := self._a_fill()) else self.fill()

    def correct(self) -> list[str]:
        fill = self._a_fill()
        return [f"fault correct {fill} to {self._price(-8, -3)}"] if fill else self.fill()

    def halt(self) -> list[str]:
        return ["close", "open"] if self._odds(0.25) else ["halt"]

    def spread(self) -> list[str]:
        """Both legs are quoted so that the strategy's market is 0.95 x 1.15."""
        if len(self.draft.orders) >= _MOST_ORDERS:
            return []
        lines = [] if _STRATEGY in self.draft.steps else [_STRATEGY]
        if "legging" in self._features and self._odds(0.7):
            lines.append("set legging on")
        lines += [self._near_leg(0), f"quote PLMM 1.00 (9) x 1.10 (9) in {_FAR_LEG}"]
        name, size = f"O{len(self.draft.orders) + 1}", self._chance.randint(4, 20)
        terms = f"{name} {self._own} {size} @ {self._price(0, 3)} in S"
        response = f"order R{name} {self._other} 3 @ {self._price(-2, -1)} in S aoc firm"
        if "cprime" in self._features and self._odds(0.3):
            return [*lines, f"client prime {terms} against {name}c", response, "wait 500ms"]
        if "complex-auction" in self._features and self._odds(0.4):
            return [*lines, f"client order {terms} auction", response]
        return [*lines, f"client order {terms}"]

    def move_a_leg(self) -> list[str]:
        """Far enough for a resting spread to leg."""
        has_spread = any(self.draft.orders[name].legs for name in self.draft.working())
        return [self._near_leg(10)] if has_spread else self.spread()

    def risk_limit(self) -> list[str]:
        action = self._chance.choice(("warn", "block", "cancel"))
        limit = self._chance.choice(("max-contracts 3", "max-orders 1", "max-order-size 10"))
        trips = [f"risk CLIENT {limit} period-ms 15000 action {action}", *self.fill()]
        return self._chance.choice((trips, trips, ["kill CLIENT"], ["risk-reset CLIENT"]))

    def overnight(self) -> list[str]:
        return ["expire 2099-12-31"] if self._odds(0.2) else ["close", "pre-open", "open"]

    def reject(self) -> list[str]:
        return self._before_order(["client fault reject"])

    def lose(self) -> list[str]:
        return [f"client fault {self._chance.choice(('drop', 'drop', 'drop count 2', 'garble'))}"]

    def repeat(self) -> list[str]:
        kinds = ("repeat", "repeat", "repeat count 2", "duplicate", "split")
        return [f"client fault {self._chance.choice(kinds)}"]

    def cut_line(self) -> list[str]:
        return ["client fault disconnect"]

    def unfinished(self) -> list[str]:
        """The steps that would end what is under way."""
        draft, lines = self.draft, []
        if not draft.is_connected:
            lines.append(LOG_ON)
        if draft.stage.exchange.next_deadline() is not None:
            lines.append(self._chance.choice(("wait 20ms", "wait 50ms", "wait 100ms")))
        if any(map(draft.is_pending, draft.working())):
            lines.append("client fault release")
        if draft.stage.state(DEFAULT_SERIES) != "open":
            lines.append("open")
        return lines

    def _odds(self, share: float) -> bool:
        return self._chance.random() < share

    def _name(self) -> str:
        return f"C{len(self.draft.steps) + 1}"

    def _working(self) -> str:
        return self._chance.choice(self.draft.working() or [""])

    def _a_fill(self) -> str:
        fills = self.draft.stage.blotter.fills
        known = [
            f"{name} fill {n + 1}" for name in self.draft.orders for n in range(len(fills[name]))
        ]
        return self._chance.choice(known or [""])

    def _before_order(self, lines: list[str]) -> list[str]:
        return [*lines, *order] if (order := self.order()) else []

    def _price(self, least: int, most: int) -> str:
        """So many ticks more aggressive than the middle, for the client."""
        return dollars(_MID + self._side * self._chance.randint(least, most))

    def _near_leg(self, ticks_better: int) -> str:
        bid = 205 - self._side * ticks_better
        size = self._chance.randint(2, 5)
        return f"quote PLMM {dollars(bid)} ({size}) x {dollars(bid + 10)} ({size})"

    def _market(self, ticks: int) -> str:
        near = f"{self._price(ticks, ticks)} ({self._chance.randint(2, 5)})"
        far = f"{self._price(-15, -15)} (10)"
        return f"{far} x {near}" if self._side is BUY else f"{near} x {far}"


class _Kind(NamedTuple):
    write: Callable[[_Writer], list[str]]
    share: float  # of the cases that have it
    weight: int = 1  # among the steps of such a case
    feature: str = ""


_KINDS: Final = (
    _Kind(_Writer.fill, 1, 4),
    _Kind(_Writer.order, 0.5, 1),
    _Kind(_Writer.cancel, 0.4, 1),
    _Kind(_Writer.replace, 0.45, 4, "replace"),
    _Kind(_Writer.rejected_replace, 0.15, 2, "replace"),
    _Kind(_Writer.race, 0.35, 3),
    _Kind(_Writer.status, 0.15, 2, "status"),
    _Kind(_Writer.mass_cancel, 0.1, 1, "mass-cancel"),
    _Kind(_Writer.unsolicited_cancel, 0.2, 1),
    _Kind(_Writer.bust, 0.35, 3, "busts"),
    _Kind(_Writer.correct, 0.35, 3, "busts"),
    _Kind(_Writer.halt, 0.2, 2),
    _Kind(_Writer.reject, 0.08, 1),
    _Kind(_Writer.spread, 0.15, 2, "complex"),
    _Kind(_Writer.move_a_leg, 0.15, 4, "legging"),
    _Kind(_Writer.spread, 0.1, 2, "complex-auction"),
    _Kind(_Writer.spread, 0.1, 2, "cprime"),
    _Kind(_Writer.risk_limit, 0.2, 3, "risk"),
    _Kind(_Writer.overnight, 0.1, 1, "trading-day"),
)
# Each of these comes just before another step, so that it meets that step's reports.
_LINE_FAULTS: Final = (
    _Kind(_Writer.lose, 0.35),
    _Kind(_Writer.repeat, 0.4),
    _Kind(_Writer.cut_line, 0.12),
)
# How a case begins, and how the client comes by an order when it has none that is open.
_OPENINGS: Final = (
    *[_Writer.order] * 4,
    _Writer.sweep,
    _Writer.pause,
    _Writer.route,
    _Writer.route,
)


def generate(seed: int, number: int, features: Collection[str]) -> Draft:
    """The same seed, number and features always give the same case."""
    chance = random.Random(f"{seed}/{number}")
    writer = _Writer(chance, features)
    offered = (kind for kind in _KINDS if not kind.feature or kind.feature in features)
    kinds = [kind for kind in offered if chance.random() < kind.share]
    line_faults = [kind for kind in _LINE_FAULTS if chance.random() < kind.share]
    draft, length = writer.draft, chance.randint(*_STEPS)
    for _ in range(_MOST_DRAWS):
        if len(draft.steps) >= length and draft.orders:
            break
        if (unfinished := writer.unfinished()) and chance.random() < 0.4:
            lines = [chance.choice(unfinished)]
        elif not draft.orders or (not draft.working() and chance.random() < 0.3):
            lines = chance.choice(_OPENINGS)(writer)
        else:
            (kind,) = chance.choices(kinds, [kind.weight for kind in kinds])
            lines = kind.write(writer)
        if lines and line_faults and chance.random() < 0.4:
            lines[-1:-1] = chance.choice(line_faults).write(writer)
        for line in lines:
            draft.add(line)
    for line in writer.unfinished():
        if chance.random() < 0.7:
            draft.add(line)
    return draft
