"""`rule515 certify`: take a FIX client through a plan."""

import os
import shlex
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

import click

from rule515.control import ControlClient
from rule515.gateway.app.cli.attach import control_of, data_dir_option, own_sandbox, write_file
from rule515.gateway.common.errors import UsageError, printable, quoted
from rule515.gateway.fix.dictionary import PATH as DICTIONARY
from rule515.gateway.settings import Settings
from rule515.gateway.tools.certify import report
from rule515.gateway.tools.certify.plan import BUILT_IN, Case, read_plan
from rule515.gateway.tools.certify.run import Certification, ClientGone, Result
from rule515.gateway.tools.scenarios.reading.words import hint
from rule515.gateway.tools.scenarios.wire.seat import UserSeat
from rule515.gateway.tools.scenarios.wire.stage import WireStage

_COLORS = {"passed": "green", "failed": "red", "timed out": "red"}


@click.command()
@click.option("--client", metavar="COMMAND", help="Start the client with this, on free ports.")
@click.option("--session", default="BROKER1", help="The client's SenderCompID. [BROKER1]")
@click.option(
    "--features", metavar="A,B", help="What the client offers; `none` for the basics. [all]"
)
@click.option("--plan", default=BUILT_IN, metavar="FILE", help="[the built-in plan]")
@click.option("--case", "names", multiple=True, metavar="NAME", help="Only this case or group.")
@click.option("--retries", type=click.IntRange(0, 10), default=0, help="Reruns of a failed case.")
@click.option("--timeout", type=click.FloatRange(0.1, 86_400), metavar="SECONDS",
              help="For each step. [10 with --client, else 120]")  # fmt: skip
@click.option("--junit", type=Path, metavar="FILE", help="Write JUnit XML.")
@click.option("--html", type=Path, metavar="FILE", help="Write the report, with every message.")
@click.option("--list", "only_list", is_flag=True, help="List the cases and what they need.")
@click.option(
    "--config", type=Path, metavar="FILE", help="Settings for the sandbox that it starts."
)
@click.option("--fix-port", type=click.IntRange(0, 65535), help="[9878 without --client]")
@click.option("--http-port", type=click.IntRange(0, 65535), help="[8515 without --client]")
@click.option("--attach", is_flag=True, help="Use the sandbox on --data-dir. It is reset.")
@click.option("--url", metavar="URL", help="Use the sandbox with this control API. It is reset.")
@data_dir_option
def command(client: str | None, session: str, only_list: bool, **options: Any) -> int:
    """Take a client through a plan. Exits with 1 unless every selected case passes."""
    results = _select(read_plan(options["plan"]), options["features"], options["names"])
    if only_list:
        for result in (each for each in results if each.verdict != "not selected"):
            needs = f"  [{' '.join(sorted(result.case.needs))}]" if result.case.needs else ""
            click.echo(printable(f"{result.case.name:34} {result.title}{needs}"))
        return 0

    def tell(words: str) -> None:
        if client is None:
            click.echo(printable(f"    > {words}"))

    def show(result: Result) -> None:
        selected = [each for each in results if each.verdict != "not selected"]
        verdict = click.style(f"{result.verdict:9}", _COLORS[result.verdict])
        place = f"[{selected.index(result) + 1:2}/{len(selected)}]"
        click.echo(f"{place} {verdict} {result.case.name:34} {printable(result.title)}")
        for line in result.reason.splitlines():
            click.echo(printable(f"        {line}"))

    with _sandbox(client is not None, options) as control, ExitStack() as stack:
        timeout_s = options["timeout"] or (10 if client else 120)
        seat = UserSeat(control, session, timeout_s, tell, strict=True)
        stage = stack.enter_context(WireStage(control, seat))
        seat.instruct({"action": "wait", "text": f"Certifying {session}."})
        where = control.health()["endpoints"]
        click.echo(
            f"FIX on {where['host']}:{where['fix_port']}; instructions and console at {control.url}"
        )
        if client:
            stack.enter_context(_client_process(client, seat, where))
        Certification(stage, seat, results).run(options["retries"], show)

    if options["junit"]:
        write_file(options["junit"], report.junit(results))
    if options["html"]:
        write_file(options["html"], report.html(results, session))
    if stopped := next((each for each in results if each.verdict == "not run"), None):
        click.echo(printable(f"Stopped at {stopped.case.name}: {stopped.reason}"))
    click.echo(report.summary(results))
    return int(not report.has_passed(results))


def _select(cases: list[Case], features: str | None, names: tuple[str, ...]) -> list[Result]:
    known = {feature for case in cases for feature in case.needs}
    offered = (
        known if features in (None, "all") else set(str(features).lower().replace(",", " ").split())
    )
    for feature in offered - known - {"none"}:
        advice = hint(feature, known) or f"; there are {', '.join(sorted(known))}"
        raise UsageError(f"--features: no case needs {quoted(feature)}{advice}")
    labels = {case.name: {case.name, *case.name.split("/")} for case in cases}
    for name in set(names).difference(*labels.values()):
        raise UsageError(f"--case: there is no {quoted(name)}{hint(name, labels)}")
    results = []
    for case in cases:
        results.append(result := Result(case, case.scenario().title))
        if lacking := case.needs - offered:
            result.verdict, result.reason = "not selected", f"needs {', '.join(sorted(lacking))}"
        elif names and labels[case.name].isdisjoint(names):
            result.verdict, result.reason = "not selected", "not named by --case"
    if all(result.verdict == "not selected" for result in results):
        raise UsageError("--features and --case leave no case to run")
    return results


@contextmanager
def _sandbox(has_client: bool, options: dict[str, Any]) -> Iterator[ControlClient]:
    if options["attach"] or options["url"]:
        with control_of(options["data_dir"], options["url"]) as control:
            yield control
        return
    flags = ["--strict"]
    for name, usual in (("fix_port", Settings.fix.port), ("http_port", Settings.http.port)):
        port = (0 if has_client else usual) if options[name] is None else options[name]
        flags += [f"--{name.replace('_', '-')}", str(port)]
    with own_sandbox(*flags, config=options["config"]) as control:
        yield control


@contextmanager
def _client_process(command: str, seat: UserSeat, where: dict[str, Any]) -> Iterator[None]:
    variables = {
        "RULE515_URL": seat.control.url,
        "RULE515_FIX_HOST": where["host"],
        "RULE515_FIX_PORT": str(where["fix_port"]),
        "RULE515_SESSION": seat.session,
        "RULE515_DICTIONARY": str(DICTIONARY),
    }
    try:
        process = subprocess.Popen(
            shlex.split(command), env=os.environ | variables, stdin=subprocess.DEVNULL
        )
    except (OSError, ValueError, IndexError) as error:
        raise UsageError(f"--client: {quoted(command)} cannot be started: {error}") from None

    def check_alive() -> None:
        if process.poll() is not None:
            raise ClientGone(f"the client exited with status {process.returncode}")

    seat.check_alive = check_alive
    try:
        yield
        with suppress(subprocess.TimeoutExpired):
            process.wait(3)  # it has been told to finish
    finally:
        process.kill()
        process.wait()
