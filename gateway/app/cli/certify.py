"""`rule515 certify`: take a FIX client through a plan, or through cases made from a seed."""

import select
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Final

import click

from rule515.control import ControlClient
from rule515.gateway.app.cli.attach import control_of, data_dir_option, own_sandbox, write_file
from rule515.gateway.common.errors import UsageError, printable
from rule515.gateway.fix.versions import FIX42, VERSIONS
from rule515.gateway.settings import Settings
from rule515.gateway.tools.certify import report, typed_lines
from rule515.gateway.tools.certify.adapter_process import AdapterProcess
from rule515.gateway.tools.certify.explore.generator import SPREAD_FEATURES, generate
from rule515.gateway.tools.certify.explore.run import MOST_CASES, Explorer, as_plan, explored_case
from rule515.gateway.tools.certify.plan import BUILT_IN, Plan, load_plan
from rule515.gateway.tools.certify.record import Exploration, Options, Record, Result
from rule515.gateway.tools.certify.run import check_resumable, run_plan
from rule515.gateway.tools.certify.selection import new_record, offered_features
from rule515.gateway.tools.certify.series import SeriesChoice
from rule515.gateway.tools.certify.sitting import Hooks, Interrupt, Sitting
from rule515.gateway.tools.scenarios.wire.stage import BEGIN_STRINGS

Flags = dict[str, Any]

_COLORS: Final = {"passed": "green", "failed": "red", "timed out": "red"}
_NOT_WITH_EXPLORE: Final = {"names": "--case", "resume": "--resume", "retries": "--retries"}


@click.command()
@click.option("--client", metavar="COMMAND", help="Start the client with this, on free ports.")
@click.option("--by-hand", is_flag=True, help="Wait for a person, and ask again after a slip.")
@click.option("--session", default="BROKER1", help="The client's SenderCompID. [BROKER1]")
@click.option("--series", multiple=True, metavar="OCC", help="Use this series. Repeat for spreads.")
@click.option(
    "--class", "symbol", default="", metavar="SYMBOL", help="Make series up in this class."
)
@click.option(
    "--fix-version", type=click.Choice(list(BEGIN_STRINGS)), help="[as the client logs on]"
)
@click.option(
    "--features", metavar="A,B", help="What the client offers; `none` for the basics. [all]"
)
@click.option("--lenient", is_flag=True, help="Do not require the tags that only MIAX demands.")
@click.option("--plan", default=BUILT_IN, metavar="FILE", help="[the built-in plan]")
@click.option("--case", "names", multiple=True, metavar="NAME", help="Only this case or group.")
@click.option("--explore", type=click.IntRange(1, MOST_CASES), metavar="N",
              help="N generated cases in place of the plan.")  # fmt: skip
@click.option("--seed", type=click.IntRange(0, 2**63 - 1), metavar="S", help="For --explore. [1]")
@click.option("--save-case", type=Path, metavar="FILE",
              help="Where --explore writes a failure. [explore-SEED-NUMBER.plan]")  # fmt: skip
@click.option("--retries", type=click.IntRange(0, 10), default=0, help="Reruns of a failed case.")
@click.option("--timeout", type=click.FloatRange(0.1, 86_400), metavar="SECONDS",
              help="For each step. [10 with --client, else 120]")  # fmt: skip
@click.option("--resume", type=Path, metavar="FILE", help="Keep the run here, and go on from it.")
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
def command(**flags: Any) -> int:
    """Take a client through a plan. Exits with 1 unless every selected case passes."""
    plan = load_plan(flags["plan"])
    record = _record(plan, flags)
    if flags["only_list"]:
        _list(plan, record)
        return 0
    with _stop_on_signal() as check_signals:
        try:
            with _sandbox(record, flags) as control:
                _run(control, plan, record, flags, check_signals)
        finally:
            if record.sittings:
                _write_results(record, flags)
    return int(not record.every_selected_case_passed)


def _record(plan: Plan, flags: Flags) -> Record:
    options = Options(
        flags["session"],
        SeriesChoice.checked(flags["series"], flags["symbol"]),
        flags["features"],
        flags["names"],
        flags["by_hand"],
        not flags["lenient"],
        flags["timeout"] or (10 if flags["client"] else 120),
        flags["retries"],
        BEGIN_STRINGS.get(flags["fix_version"], ""),
    )
    if flags["explore"]:
        for key, flag in _NOT_WITH_EXPLORE.items():
            if flags[key]:
                raise UsageError(f"{flag} is for a plan, and cannot go with --explore")
        if flags["plan"] != BUILT_IN:
            raise UsageError("--explore takes the place of --plan; give one of them")
        offered = offered_features(plan, options)
        spreads = sorted(offered & SPREAD_FEATURES)
        if spreads and len(options.choice.series) == 1 and not options.choice.symbol:
            raise UsageError(f"{spreads[0]} needs two series: give --series again, or --class")
        features = {feature: feature in offered for feature in sorted(plan.features)}
        seed = 1 if flags["seed"] is None else flags["seed"]
        return Record(options, {}, [], features, Exploration(flags["explore"], seed))
    if flags["seed"] is not None or flags["save_case"]:
        raise UsageError("--seed and --save-case are for --explore N")
    if not (flags["resume"] and flags["resume"].exists()):
        return new_record(plan, options)
    record = Record.load(flags["resume"])
    check_resumable(record, plan)
    if changed := record.options.differences(options):
        raise UsageError(
            f"{flags['resume']}: that run began with another {changed[0]}; give the same flags"
        )
    record.options = options
    return record


def _list(plan: Plan, record: Record) -> None:
    if exploration := record.exploration:
        for number in range(1, exploration.cases + 1):
            draft = generate(exploration.seed, number, record.offered)
            click.echo(as_plan(explored_case(draft, exploration.seed, number)))
    for result in record.results:
        needs = plan.cases[result.name].needs
        is_all = record.options.features is None and not record.options.names
        if result.verdict != "not selected" or is_all:
            words = [*sorted(needs), *(["(optional)"] if needs & plan.optional else [])]
            label = f"  [{' '.join(words)}]" if words else ""
            click.echo(printable(f"{result.name:34} {result.title}{label}"))


def _run(
    control: ControlClient,
    plan: Plan,
    record: Record,
    flags: Flags,
    check_signals: Callable[[], None],
) -> None:
    options, adapter = record.options, None
    if control.request("GET", "/api/certification")["is_busy"]:
        raise UsageError("a run that was started from the console is under way; stop it there")
    if flags["client"]:
        version = VERSIONS.get(options.fix_version, FIX42)
        adapter = AdapterProcess(flags["client"], control, options.session, version)

    def check() -> None:
        check_signals()
        if adapter:
            adapter.check_alive()
        elif (line := _typed_line()) and (advice := typed_lines.obey(control, line)):
            click.echo(printable(advice))

    def tell(words: str) -> None:
        if adapter is None:
            click.echo(printable(f"    > {words}"))

    def save() -> None:
        if flags["resume"]:
            record.save(flags["resume"])

    hooks = Hooks(tell, partial(_show, record), save, check)
    sitting = Sitting(control, record, hooks, plan.needs_feed)
    with ExitStack() as stack:
        if adapter:
            stack.callback(adapter.stop)
        with sitting.opened():
            where = control.health()["endpoints"]
            fix = f"{where['host']}:{where['fix_port']}"
            click.echo(f"FIX on {fix}; instructions and console at {control.url}")
            start = adapter.start if adapter else lambda: None
            start()
            if record.exploration:
                Explorer(sitting, record.exploration, start).run()
            else:
                run_plan(sitting, plan)


def _typed_line() -> str:
    is_ready = sys.stdin and sys.stdin.isatty() and select.select([sys.stdin], [], [], 0)[0]
    return sys.stdin.readline() if is_ready else ""


def _show(record: Record, result: Result) -> None:
    selected = [each.name for each in record.results if each.verdict != "not selected"]
    place, total = selected.index(result.name) + 1, record.total - record.count("not selected")
    verdict = click.style(f"{result.verdict:9}", _COLORS.get(result.verdict))
    click.echo(f"[{place:2}/{total}] {verdict} {result.name:34} {printable(result.title)}")
    for line in [*result.reason.splitlines(), *result.notes]:
        click.echo(printable(f"        {line}"))


def _write_results(record: Record, flags: Flags) -> None:
    if flags["junit"]:
        write_file(flags["junit"], report.junit(record))
    if flags["html"]:
        write_file(flags["html"], report.html(record))
    if record.exploration and (text := record.exploration.shrunk_case):
        failed = record.results[-1]
        path = flags["save_case"] or Path(f"{failed.name.replace('/', '-')}.plan")
        click.echo(f"The shortest case found that fails:\n\n{text}")
        click.echo("\n".join(map(printable, failed.reason.splitlines())))
        write_file(path, text.encode())
        click.echo(printable(f"To run it again, give --plan {path} in place of --explore."))
    if record.stopped:
        left = next(
            (f" at {each.name}" for each in record.results if each.verdict == "not run"), ""
        )
        click.echo(printable(f"Stopped{left}: {record.stopped}"))
    click.echo(f"Verdict: {record.headline}")
    click.echo(record.summary)


@contextmanager
def _stop_on_signal() -> Iterator[Callable[[], None]]:
    """A signal stops the run at its next wait, so that it can clean up. A second, at once."""
    caught: list[str] = []

    def note(number: int, _: object) -> None:
        if caught:
            raise KeyboardInterrupt
        caught.append(signal.Signals(number).name)

    def check() -> None:
        if caught:
            raise Interrupt("stop", reason=f"interrupted by {caught[0]}")

    heeded = [signal.SIGINT, signal.SIGTERM]
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # as nohup leaves it
        heeded.append(signal.SIGHUP)
    before = {number: signal.signal(number, note) for number in heeded}
    try:
        yield check
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


@contextmanager
def _sandbox(record: Record, flags: Flags) -> Iterator[ControlClient]:
    if flags["attach"] or flags["url"]:
        with control_of(flags["data_dir"], flags["url"]) as control:
            yield control
        return
    serve = ["--strict"] if record.options.strict else []
    if record.exploration:
        serve.append("--no-feed")
    for name, usual in (("fix_port", Settings.fix.port), ("http_port", Settings.http.port)):
        port = (0 if flags["client"] else usual) if flags[name] is None else flags[name]
        serve += [f"--{name.replace('_', '-')}", str(port)]
    with own_sandbox(*serve, config=flags["config"]) as control:
        yield control
