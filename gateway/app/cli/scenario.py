"""`rule515 scenario`: list, check and run scenario files."""

import time
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import click

from rule515.gateway.app.cli.attach import control_of, data_dir_option, own_sandbox, write_file
from rule515.gateway.common.errors import UsageError, printable
from rule515.gateway.tools.scenarios import library, referee, wording
from rule515.gateway.tools.scenarios.engine_stage import EngineStage
from rule515.gateway.tools.scenarios.junit import Case, junit_xml
from rule515.gateway.tools.scenarios.lens import VARIANTS
from rule515.gateway.tools.scenarios.script import CLIENT_SESSION, Scenario
from rule515.gateway.tools.scenarios.wire.stage import BEGIN_STRINGS, WireStage
from rule515.gateway.tools.scenarios.wire.user_client import UserClient


@click.group()
def command() -> None:
    """List, check and run scenarios. A NAME is a file, a folder, a shipped scenario or a group."""


@command.command("list")
@click.argument("names", nargs=-1)
def list_(names: tuple[str, ...]) -> None:
    """List the shipped scenarios."""
    for entry in library.find(names) if names else library.shipped():
        click.echo(printable(f"{entry.name:42} {entry.load().title}"))


@command.command()
@click.argument("name")
def show(name: str) -> None:
    """Print a scenario, as a start for your own."""
    for entry in library.find([name]):
        click.echo("\n".join(map(printable, entry.text().split("\n"))), nl=False)


@command.command()
@click.argument("names", nargs=-1)
@click.option("--all", "everything", is_flag=True, help="All shipped scenarios.")
@click.option("--verbose", "-v", is_flag=True, help="Print each step as it was understood.")
def check(names: tuple[str, ...], everything: bool, verbose: bool) -> None:
    """Read scenarios without running them."""
    for entry in _entries(names, everything):
        steps = entry.load().steps
        for step in steps if verbose else ():
            click.echo(printable(f"{wording.duration(step.delay_ns)} {step.action}"))
            for _, expectation in step.checks:
                click.echo(printable(f"  expect {wording.expectation(expectation)}"))
        counts = f"{len(steps)} steps, {sum(len(step.checks) for step in steps)} expectations"
        click.echo(counts if verbose else printable(f"{entry.name}: {counts}"))


@command.command()
@click.argument("names", nargs=-1)
@click.option("--all", "everything", is_flag=True, help="All shipped scenarios.")
@click.option("--wire", is_flag=True, help="Over FIX and MQTT, on a sandbox of its own.")
@click.option("--fix-version", type=click.Choice(list(BEGIN_STRINGS)), help="Implies --wire. [4.2]")
@click.option("--attach", is_flag=True, help="On the sandbox at --data-dir, which is reset.")
@click.option("--url", metavar="URL", help="On the sandbox with this control API, which is reset.")
@data_dir_option
@click.option("--client", metavar="SESSION", help="Your connected client sends the `client` lines.")
@click.option("--timeout", type=click.FloatRange(0.1, 86_400), default=120, metavar="SECONDS",
              help="For each line of the client's. [120]")  # fmt: skip
@click.option("--variants", is_flag=True, help="Also mirrored to the other side, and in nickels.")
@click.option("--config", type=Path, metavar="FILE", help="Class settings to play under.")
@click.option("--junit", type=Path, metavar="FILE", help="Write JUnit XML.")
def run(names: tuple[str, ...], everything: bool, junit: Path | None, **options: Any) -> int:
    """Run scenarios, straight on the engine unless told otherwise. Exits with 1 if one fails."""
    client = options["client"] or CLIENT_SESSION
    scenarios = [
        (f"{entry.name} ({variant})" if variant else entry.name, scenario)
        for entry in _entries(names, everything)
        for variant in ("", *(VARIANTS if options["variants"] else ()))
        if (scenario := entry.load(variant, client)).variant == variant
    ]
    with ExitStack() as stack:
        new_stage = _stages(stack, options)
        cases = [_play(name, scenario, new_stage) for name, scenario in scenarios]
    if junit:
        write_file(junit, junit_xml("rule515.scenarios", cases))
    failed = sum(bool(case.failure) for case in cases)
    click.echo(f"{len(cases) - failed} passed, {failed} failed")
    return int(failed > 0)


def _entries(names: tuple[str, ...], everything: bool) -> list[library.ScenarioFile]:
    if not (names or everything):
        raise UsageError("name a scenario or a file, or give --all")
    return [*(library.shipped() if everything else ()), *library.find(names)]


def _stages(stack: ExitStack, options: dict[str, Any]) -> Callable[[], referee.Stage]:
    if options["attach"] or options["url"] or options["client"]:
        control = stack.enter_context(control_of(options["data_dir"], options["url"]))
    elif options["wire"] or options["fix_version"]:
        control = stack.enter_context(own_sandbox(config=options["config"]))
    else:
        from rule515.gateway.settings.load import load_settings

        classes = load_settings(options["config"], {}, {}).classes
        return lambda: EngineStage(classes)

    def tell(words: str) -> None:
        click.echo(printable(f"    > {words}"))

    def reset_to_empty() -> None:
        control.request("POST", "/api/certification/reset", {})

    session, health = options["client"], control.health()
    client = UserClient(control, session, options["timeout"], tell) if session else None
    # A generated market would quote against the scenario, and a schedule might close it.
    interferes = health["market"] == "any" or health["clock"].get("schedule")
    if interferes:
        stack.callback(control.reset)
    version = BEGIN_STRINGS[options["fix_version"] or "4.2"]
    stage = stack.enter_context(
        WireStage(control, client, version=version, reset=reset_to_empty if interferes else None)
    )

    def fresh() -> WireStage:
        stage.begin()
        return stage

    return fresh


def _play(name: str, scenario: Scenario, new_stage: Callable[[], referee.Stage]) -> Case:
    began = time.monotonic()
    failure = "\n".join(map(str, referee.mismatches(scenario, new_stage())))
    verdict = click.style("FAILED", "red") if failure else click.style("passed", "green")
    click.echo(f"{verdict}  {printable(name)}")
    if failure:
        click.echo(failure)
    return Case(name, time.monotonic() - began, failure)
