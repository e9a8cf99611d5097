"""Cut a failing sequence down until no run of steps, and no two steps, can be left out."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import TypeVar

Step = TypeVar("Step")


def shrink(
    steps: Sequence[Step],
    failing: Callable[[list[Step]], Sequence[Step] | None],
    most_for_pairs: int = 12,
) -> list[Step]:
    """`failing` tries fewer steps. If they still fail, it returns those that it really used."""
    shortest = list(steps)
    while True:
        for fewer in _fewer(shortest, most_for_pairs):
            found = failing(fewer)
            if found is not None and len(found) < len(shortest):
                shortest = list(found)
                break
        else:
            return shortest


def _fewer(steps: list[Step], most_for_pairs: int) -> Iterator[list[Step]]:
    width = len(steps) // 2
    while width:
        for start in reversed(range(0, len(steps), width)):
            yield steps[:start] + steps[start + width :]
        width //= 2
    # Such as a halt and its reopening, of which neither can go alone.
    if len(steps) <= most_for_pairs:
        for pair in combinations(range(len(steps)), 2):
            yield [step for place, step in enumerate(steps) if place not in pair]
