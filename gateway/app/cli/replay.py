"""`rule515 replay`: run a journal again, or write it out as a scenario."""

from collections.abc import Iterator
from itertools import dropwhile, zip_longest
from pathlib import Path

import click
from msgspec import Raw

from rule515.engine import saved
from rule515.engine.exchange import Exchange
from rule515.engine.model.commands import AwayQuotes, Chain, Reset, series_named
from rule515.engine.model.events import Event
from rule515.engine.model.settings import BUILT_IN_CLASSES
from rule515.gateway.app.chain import changes_chain, stored_chain
from rule515.gateway.app.cli.attach import data_dir_option, write_file
from rule515.gateway.common.errors import UsageError, printable
from rule515.gateway.feed.payloads import timestamp
from rule515.gateway.journal import Applied, History
from rule515.gateway.journal.records import Record, decode_applied, encode
from rule515.gateway.journal.recovery import rebuild
from rule515.gateway.tools.scenarios.write import write

_SHOWN = 10
_WHY_THEY_DIFFER = """\
The journal holds what the release that wrote it did. Where this release differs, a rule or a
figure has been corrected or added since, and one difference may cause later ones. The data
directory still opens whole: a restart takes the stored outcomes, and runs no rule."""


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
            for line in _difference(commands, applied, events):
                click.echo(printable(line))
    if differing:
        click.echo(_WHY_THEY_DIFFER)
    verdict = f"{differing:,} differ" if differing else "the events are the same"
    click.echo(f"{commands:,} commands replayed: {verdict}")
    return int(differing > 0)


def _difference(number: int, applied: Applied, events: list[Event]) -> Iterator[str]:
    then, now = next(pair for pair in zip_longest(applied.events, events) if pair[0] != pair[1])
    yield f"command {number}, {timestamp(applied.time_ns)}: {applied.command}"
    yield f"  journal  {then or 'no further event'}"
    yield f"  now      {now or 'no further event'}"
    if type(then) is type(now):
        names = [
            name for name in now.__struct_fields__ if getattr(then, name) != getattr(now, name)
        ]
        yield f"  {type(now).__name__} differs in: {', '.join(names)}"


def _records(history: History) -> Iterator[tuple[Record, Chain]]:
    """Each with the starting market under which it was made."""
    start = history.start()
    kept: dict[str, bytes | None] = {**start.index.kept} if start else {}
    chain = stored_chain(kept)
    for record in history.records():
        if changes_chain(record.kept, kept):
            kept |= record.kept
            chain = stored_chain(kept)
        yield record, chain


def _again(history: History) -> Iterator[tuple[Applied, list[Event]]]:
    exchange = Exchange(())
    if (start := history.start()) and start.index.started:
        click.echo(f"The journal was pruned: starting at {timestamp(start.index.time_ns)}.")
        exchange = rebuild([start.state], start.index.started)
    for record, chain in _records(history):
        if record.started:  # with the settings of that run
            exchange = rebuild([Raw(encode(saved.everything(exchange)))], record.started)
        if exchange.chain is not chain:
            exchange.chain = chain
        for applied in map(decode_applied, record.applied):
            yield applied, exchange.apply(applied.command, applied.time_ns)
        saved.changes(exchange)


def _steps(history: History) -> Iterator[Applied]:
    """A scenario has no starting market, so a series gets its away quotes before its first use."""
    used: set[str] = set()
    for record, chain in _records(history):
        for applied in map(decode_applied, record.applied):
            if type(applied.command) is Reset:
                used.clear()
            for name in series_named(applied.command):
                if name not in used and chain.get(name):
                    yield Applied(applied.time_ns, AwayQuotes(name, chain[name]), [])
                used.add(name)
            yield applied


def _write_scenario(history: History, path: Path) -> None:
    steps = list(_steps(history))
    if start := history.start():
        started = start.index.started
        steps = list(dropwhile(lambda step: type(step.command) is not Reset, steps))
        if not steps:
            raise UsageError(
                "a scenario starts from an empty exchange, but the journal's start was pruned "
                "(journal.keep_bytes) and it has had no reset since"
            )
    else:
        started = next((record.started for record in history.records() if record.started), None)
    timed = [(step.time_ns, step.command, step.events) for step in steps]
    text = write(timed, "Replayed from a journal", started.classes if started else BUILT_IN_CLASSES)
    if str(path) == "-":
        click.echo(text, nl=False)
    else:
        write_file(path, text.encode())
