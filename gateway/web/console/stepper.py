"""Play a shipped scenario on the running exchange, one step at a time."""

from collections.abc import Iterator

from rule515.engine import views
from rule515.engine.model.commands import Command
from rule515.engine.model.events import Event
from rule515.gateway.sequencer.task import EngineTask
from rule515.gateway.tools.scenarios import referee, wording
from rule515.gateway.tools.scenarios.engine_stage import EngineStage
from rule515.gateway.tools.scenarios.script import Scenario
from rule515.gateway.tools.story import Json


class _LiveStage(EngineStage):
    def __init__(self, task: EngineTask) -> None:
        super().__init__()
        self._task = task

    @property
    def exchange(self) -> views.Exchange:
        return self._task.exchange

    def _run(self, command: Command, delay_ns: int) -> list[Event]:
        self._task.skip(delay_ns)
        return self._task.apply_now(command)


class Stepper:
    def __init__(self, task: EngineTask, name: str, scenario: Scenario) -> None:
        self._task = task
        self._run = views.counts(task.exchange).resets
        self._name = name
        self._scenario = scenario
        self._steps: Iterator[referee.Played] = referee.play(scenario, _LiveStage(task))
        self._played: list[referee.Played] = []

    @property
    def is_current(self) -> bool:
        return views.counts(self._task.exchange).resets == self._run

    def step(self) -> None:
        if played := next(self._steps, None):
            self._played.append(played)

    def json(self) -> Json:
        scenario = self._scenario
        mismatches = [str(each) for played in self._played for each in played.mismatches]
        steps = [
            {
                "text": step.text,
                "expects": [wording.expectation(check.expectation) for check in step.checks],
            }
            for step in scenario.steps
        ]
        return {
            "name": self._name,
            "run": self._run,
            "title": scenario.title,
            "source": scenario.source,
            "series": scenario.series,
            "steps": steps,
            "played": len(self._played),
            "mismatches": mismatches,
            "done": bool(mismatches) or len(self._played) == len(steps),
        }
