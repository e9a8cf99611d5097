"""`rule515 dictionary`: the data dictionary that a client's FIX engine loads."""

from pathlib import Path

import click

from rule515.gateway.app.cli.attach import write_file
from rule515.gateway.fix.dictionary import PATH


@click.command()
@click.option("-o", "--output", type=Path, metavar="FILE", help="Write it to a file.")
@click.option("--path", "show_path", is_flag=True, help="Print only where the installed copy is.")
def command(output: Path | None, show_path: bool) -> None:
    """Print the FIX 4.2 data dictionary, in QuickFIX's XML format."""
    if show_path:
        click.echo(PATH)
    elif output:
        write_file(output, PATH.read_bytes())
    else:
        click.echo(PATH.read_bytes(), nl=False)
