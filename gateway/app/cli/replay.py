"""`rule515 replay`: run a journal again, or write it out as a scenario."""

from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

import click
from msgspec import Raw

from rule515.engine import saved
from rule515.engine.exchange import Exchange
from rule515.engine.model.events import Event
from rule515.engine.model.settings import BUILT_IN_CLASSES
from rule515.gateway.app.cli.attach import data_dir_option, write_file
from rule515.gateway.common.errors import printable
from rule515.gateway.feed.payloads import timestamp
from rule515.gateway.journal import Applied, History
from rule515.gateway.journal.records import decode_applied, encode
from rule515.gateway.journal.recovery import rebuild
from rule515.gateway.tools.scenarios.write import write

_SHOWN = 10


@click.command()
@click.argument("directory", required=False, type=Path)
@data_dir_option
@click.option("--scenario", type=Path, metavar="FILE", help="Write a scenario file; - prints it.")
def command(directory: Path | None, data_dir: Path, scenario: Path | None) -> int:
    """Apply the journal's commands to this release's engine, and show where the events differ.

    Exits with 1 if any do. The journal is only read, so the sandbox may be running.
    """
    history = History.open(directory or data_dir)
    if scenario:
        _write_scenario(history, scenario)
        return 0
    commands = differing = 0
    for commands, (applied, events) in enumerate(_again(history), 1):
        if events == applied.events:
            continue
        differing += 1
        if differing <= _SHOWN:
            then, now = next(p for p in zip_longest(applied.events, events) if p[0] != p[1])
            click.echo(
                printable(f"command {commands}, {timestamp(applied.time_ns)}: {applied.command}")
            )
            click.echo(printable(f"  journal  {then or 'no further event'}"))
            click.echo(printable(f"  now      {now or 'no further event'}"))
    verdict = f"{differing:,} differ" if differing else "the events are the same"
    click.echo(f"{commands:,} commands replayed: {verdict}")
    return int(differing > 0)


def _again(history: History) -> Iterator[tuple[Applied, list[Event]]]:
    exchange = Exchange(())
    for record in history.records():
        if started := record.started:  # with the settings of that run
            state = Raw(encode(saved.everything(exchange)))
            exchange = rebuild([state], started.classes, started.limits)
        for applied in map(decode_applied, record.applied):
            yield applied, exchange.apply(applied.command, applied.time_ns)
        saved.changes(exchange)


def _write_scenario(history: History, path: Path) -> None:
    started = next((record.started for record in history.records() if record.started), None)
    text = write(
        history, "Replayed from a journal", started.classes if started else BUILT_IN_CLASSES
    )
    if str(path) == "-":
        click.echo(text, nl=False)
    else:
        write_file(path, text.encode())
