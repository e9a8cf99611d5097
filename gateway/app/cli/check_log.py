"""`rule515 check-log`: would the exchange take the requests in a FIX log?"""

import io
import os
import sqlite3
import sys
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import click

from rule515.gateway.app.cli.attach import write_file
from rule515.gateway.common.errors import UsageError
from rule515.gateway.settings.load import load_settings
from rule515.gateway.tools.logcheck import log_file, report, scanner
from rule515.gateway.tools.logcheck.checker import MOST_KEPT, Checker
from rule515.gateway.tools.logcheck.problems import Verdict
from rule515.gateway.tools.scenarios.write import write


@click.command()
@click.argument("file", type=Path)
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
@click.option("--html", type=Path, metavar="FILE", help="Also write it as a page.")
@click.option("--scenario", type=Path, metavar="FILE", help="Write the requests as a scenario.")
@click.option("--strict", is_flag=True, help="Require every tag that MIAX requires.")
@click.option("--config", type=Path, metavar="FILE", help="Settings, for your classes.")
@click.option("--preset", multiple=True, metavar="NAME", help="Shipped settings, under your own.")
def command(
    file: Path,
    as_json: bool,
    html: Path | None,
    scenario: Path | None,
    strict: bool,
    config: Path | None,
    preset: tuple[str, ...],
) -> int:
    """Tell whether the exchange would take the requests in a FIX log. It connects to nothing.

    FILE may be gzipped, and - is standard input. It exits with 0 if every request would be taken,
    with 1 if not, and with 2 if FILE is no FIX log.
    """
    flags = {"preset": ",".join(preset)} | ({"strict": "true"} if strict else {})
    settings = load_settings(config, os.environ, flags)
    # With no name, SQLite keeps the database in a temporary file.
    with closing(sqlite3.connect("")) as database:
        checker = Checker(settings, database)
        try:
            for message in scanner.messages(_text(file)):
                checker.take(message)
        except sqlite3.OperationalError as error:
            raise UsageError(f"the temporary file failed ({error}); set TMPDIR") from None
        if not checker.messages:
            raise UsageError(f"{file}: is no FIX log, as nothing in it starts like 8=FIX.4.2|9=")
        if html:
            write_file(html, report.as_page(checker, file.name).encode(errors="replace"))
        if scenario:
            _write_scenario(scenario, checker, file.name)
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="backslashreplace")
        sys.stdout.writelines(report.as_json(checker) if as_json else report.as_text(checker))
        return 1 if checker.problems.total(Verdict.REJECTED) else 0


def _text(path: Path) -> Iterator[str]:
    """With a progress bar, on a terminal."""
    try:
        with open(sys.stdin.fileno() if str(path) == "-" else path, "rb") as file:
            size = os.fstat(file.fileno()).st_size
            hidden = not (size and sys.stderr.isatty())
            with click.progressbar(
                length=size, label="Reading", file=sys.stderr, hidden=hidden
            ) as bar:
                for piece in log_file.pieces(file, str(path)):
                    yield piece
                    if not hidden:
                        bar.update(file.tell() - bar.pos)
    except log_file.EndsEarly:
        click.echo(f"rule515: {path}: the gzip data breaks off; read up to there", err=True)
    except OSError as error:
        raise UsageError(f"{path}: cannot be read: {error.strerror}") from None


def _write_scenario(path: Path, checker: Checker, source: str) -> None:
    steps, latest_ns = [], 0
    for time_ns, sent in checker.kept[:MOST_KEPT]:
        latest_ns = max(latest_ns, time_ns)  # two sessions' clocks differ
        steps.append((latest_ns, sent))
    classes = {each.symbol: each for _, sent in steps for each in checker.trials.classes_for(sent)}
    write_file(path, write(steps, f"The requests of {source}", classes.values()).encode())
    if len(checker.kept) > MOST_KEPT:
        click.echo(f"rule515: {path} holds the first {MOST_KEPT:,} requests only", err=True)
