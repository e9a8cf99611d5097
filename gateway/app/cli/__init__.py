"""The `rule515` command. Each subcommand is `command` in the module of its name."""

import sys
from importlib import import_module
from typing import NoReturn

import click

from rule515.gateway.app.output import Output
from rule515.gateway.common.errors import UsageError, printable

# Summaries stand here so that `rule515 --help` imports no subcommand.
COMMANDS = {
    "serve": "Run the exchange: FIX, the MQTT feed, the control API and the console.",
    "demo": "Play one order through a sandbox of its own, and tell its story.",
    "order": "Send one order over FIX and print its reports.",
    "watch": "Follow the MQTT feed.",
    "explain": "Tell why an order did what it did.",
    "scenario": "List, check and run scenario files.",
    "certify": "Take a FIX client through a certification plan.",
    "check-log": "Tell whether the exchange would take the requests in a FIX log.",
    "replay": "Run a journal again, or write it out as a scenario.",
    "dictionary": "Print the FIX data dictionary.",
}


class LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module = import_module(f"{__name__}.{cmd_name.replace('-', '_')}")
        command: click.Command = module.command
        command.name = cmd_name
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))


@click.group(cls=LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="rule515", message="rule515 %(version)s")
def cli() -> None:
    """A US options exchange that follows MIAX's published rules. Not affiliated with MIAX."""


def main() -> NoReturn:
    """Exit with 0 if all passed, 1 if a check failed, 2 for bad usage or input."""
    try:
        status = cli.main(prog_name="rule515", standalone_mode=False)
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        sys.exit(2)
    except click.ClickException as error:
        _fail(" ".join(error.format_message().split()), error.exit_code)
    except UsageError as error:
        _fail(str(error), 2)
    except click.Abort:
        sys.exit(130)
    sys.exit(status if isinstance(status, int) else 0)


def _fail(message: str, status: int) -> NoReturn:
    Output(sys.stderr).write(f"rule515: {printable(message)}\n")
    sys.exit(status)
