"""Cuts a failing run down to the few steps that it needs."""

from msgspec.structs import fields

from rule515.engine.model.commands import AwayQuotes, NewOrder
from rule515.engine.model.settings import ClassSettings
from rule515.gateway.tools.scenarios.write import write

from .driver import Run


def shrink(run, finding):
    """The shortest run found that has the same kind of finding, and that finding."""
    smallest = run, finding

    def still_fails(classes, steps):
        nonlocal smallest
        trial = Run(classes, run.companion)
        found = trial.play(steps)
        if found is None or found.check != finding.check:
            return False
        smallest = trial, found
        return True

    while True:
        before = smallest[0]
        width = len(before.steps) // 2
        while width:
            start = 0
            while start < len(steps := smallest[0].steps):
                if not still_fails(before.classes, steps[:start] + steps[start + width :]):
                    start += width
            width //= 2
        while any(still_fails(*plainer) for plainer in plainer_runs(smallest[0])):
            pass
        if smallest[0] is before:
            return smallest


def plainer_runs(run):
    """The run with one setting, or one detail of one step, put back to its default."""
    classes, steps = run.classes, run.steps
    for index, settings in enumerate(classes):
        for plain in with_a_default(settings, ClassSettings._field_defaults):
            yield (*classes[:index], plain, *classes[index + 1 :]), steps
    for index, step in enumerate(steps):
        for plain in plainer_steps(step):
            yield classes, [*steps[:index], plain, *steps[index + 1 :]]


def plainer_steps(step):
    yield from with_a_default(step, {"wait_ms": 0, "restart": ""})
    command = step.command
    if type(command) is NewOrder:
        defaults = {
            f.name: f.default for f in fields(NewOrder) if not f.required and f.name != "price"
        }
        yield from (step._replace(command=plain) for plain in with_a_default(command, defaults))
    elif type(command) is AwayQuotes and len(command.markets) > 1:
        for left_out in command.markets:
            markets = tuple(market for market in command.markets if market is not left_out)
            yield step._replace(command=command._replace(markets=markets))


def with_a_default(record, defaults):
    return (record._replace(**{k: v}) for k, v in defaults.items() if getattr(record, k) != v)


def as_scenario(run, finding):
    """The shrunk run as a scenario file, which expects what the engine did."""
    run, finding = shrink(run, finding)
    remark = "".join(f"# {line}\n" for line in str(finding).splitlines())
    return remark + write(run.played, f"The auditor's finding: {finding.check}", run.classes)
