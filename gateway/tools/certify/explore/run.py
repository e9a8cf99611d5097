"""Run generated cases until one fails, and shrink that one against the client itself."""

from collections.abc import Callable
from typing import Final

from rule515.gateway.tools.certify.adapter_process import ClientExited
from rule515.gateway.tools.certify.explore.draft import Draft
from rule515.gateway.tools.certify.explore.generator import generate
from rule515.gateway.tools.certify.explore.shrink import shrink
from rule515.gateway.tools.certify.plan import Case
from rule515.gateway.tools.certify.record import Exploration, Result
from rule515.gateway.tools.certify.sitting import Interrupt, Sitting

MOST_CASES: Final = 100_000
MOST_SHRINK_TRIES: Final = 200


def explored_case(draft: Draft, seed: int, number: int) -> Case:
    return draft.case(f"explore/{seed}-{number}", f"Case {number} of seed {seed}")


def as_plan(case: Case) -> str:
    return f"case {case.name}\n{case.text}"


class Explorer:
    """`restart` starts the client again after it has exited, so that a crash can be shrunk too."""

    def __init__(
        self, sitting: Sitting, exploration: Exploration, restart: Callable[[], None]
    ) -> None:
        self._sitting = sitting
        self._exploration = exploration
        self._restart = restart
        self._has_exited = False

    def run(self) -> None:
        sitting, seed = self._sitting, self._exploration.seed
        results = sitting.record.results
        sitting.log_on()
        for number in range(1, self._exploration.cases + 1):
            draft = generate(seed, number, sitting.record.offered)
            result, kind = self._try(explored_case(draft, seed, number))
            results.append(result)
            if kind:
                sitting.hooks.show(result)
                self._shrink(draft, number, kind)
                return
            result.messages, result.findings = [], []  # so that a long run stays small
            sitting.hooks.show(result)
            if number % 10 == 0:
                sitting.publish()

    def _try(self, case: Case) -> tuple[Result, str]:
        """The result, and the kind of failure if there was one."""
        if self._has_exited:
            self._sitting.client.instruct({"action": "wait", "text": "Starting again."})
            self._restart()
            self._has_exited = False
        while True:
            result = Result(case.name, case.scenario().title, "running")
            try:
                failures = self._sitting.attempt(case, result)
            except ClientExited as error:
                result.verdict, result.reason, self._has_exited = "failed", str(error), True
                return result, "exit"
            except Interrupt as interrupt:
                if interrupt.kind == "stop":
                    raise
            else:
                return result, f"{result.verdict} {failures[0].kind}" if failures else ""

    def _shrink(self, draft: Draft, number: int, kind: str) -> None:
        """The record always holds the shortest failure so far, in case the run is stopped."""
        exploration, results = self._exploration, self._sitting.record.results
        shortest = explored_case(draft, exploration.seed, number)
        exploration.shrunk_case = as_plan(shortest)
        tried = {shortest.text}

        def failing(steps: list[str]) -> list[str] | None:
            fewer = Draft(steps)
            case = explored_case(fewer, exploration.seed, number)
            if not fewer.orders or case.text in tried or len(tried) > MOST_SHRINK_TRIES:
                return None
            tried.add(case.text)
            result, found = self._try(case)
            if found != kind:
                return None
            results[-1], exploration.shrunk_case = result, as_plan(case)
            return fewer.steps

        shrink(draft.steps, failing)
