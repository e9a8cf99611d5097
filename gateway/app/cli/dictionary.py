"""`rule515 dictionary`: the data dictionary that a client's FIX engine loads, and its settings."""

import sysconfig
from pathlib import Path

import click

from rule515.endpoints import Endpoints
from rule515.gateway.app.cli.attach import data_dir_option, write_file
from rule515.gateway.common.errors import UsageError, quoted
from rule515.gateway.fix.versions import FIX42, FIX44, FIX50, Version
from rule515.gateway.settings import Settings

_VERSIONS = {"4.2": FIX42, "4.4": FIX44, "5.0": FIX50, "FIXT": FIX50}
_OTHER_NAMES = {"FIXT.1.1": "FIXT", "FIXT11": "FIXT", "5.0SP2": "5.0"}
_STOCK = Path(sysconfig.get_path("data"), "share", "quickfix")


def fix_version_name(context: click.Context, option: click.Parameter, given: str) -> str:
    """The name as `--fix-version` lists it, also for a BeginString."""
    name = given.upper().removeprefix("FIX.")
    name = _OTHER_NAMES.get(name, name)
    if name not in _VERSIONS:
        raise click.BadParameter(f"{quoted(given)} is not one of {', '.join(_VERSIONS)}")
    return name


def version_named(name: str) -> Version:
    return _VERSIONS[name]


@click.command()
@click.option("--fix-version", default="4.2", callback=fix_version_name, metavar="VERSION",
              help="4.2, 4.4, 5.0, or FIXT for the session messages of 5.0. [4.2]")  # fmt: skip
@click.option("-o", "--output", type=Path, metavar="FILE", help="Write it to a file.")
@click.option("--path", "show_path", is_flag=True, help="Print only where the installed copy is.")
@click.option("--settings", "--quickfix", "show_settings", is_flag=True,
              help="Print a QuickFIX initiator's settings file in its place.")  # fmt: skip
@click.option("--session", metavar="NAME",
              help="The SenderCompID in those settings; it implies them. [BROKER1]")  # fmt: skip
@click.option("--stock", is_flag=True,
              help="Have them load QuickFIX's own dictionary, for a plain session.")  # fmt: skip
@data_dir_option
def command(
    fix_version: str,
    output: Path | None,
    show_path: bool,
    show_settings: bool,
    session: str | None,
    stock: bool,
    data_dir: Path,
) -> None:
    """Print a FIX data dictionary, in QuickFIX's XML format.

    \b
    rule515 dictionary --fix-version 4.4 --output FIX44-rule515.xml
    rule515 dictionary --fix-version 4.4 --settings --session BROKER2 --output initiator.cfg

    The settings have the address of the sandbox that is running, or else the default one.
    """
    version = version_named(fix_version)
    path = version.transport_dictionary if fix_version == "FIXT" else version.dictionary
    if show_settings or session or stock:
        if show_path:
            raise UsageError("--path is for a dictionary; write settings to a file with --output")
        default = "BROKER8" if stock else "BROKER1"
        content = _initiator_settings(version, session or default, stock, data_dir).encode()
    elif show_path:
        click.echo(path)
        return
    else:
        content = path.read_bytes()
    if output:
        write_file(output, content)
    else:
        click.echo(content, nl=False)


def _initiator_settings(version: Version, session: str, stock: bool, data_dir: Path) -> str:
    if not (session.isascii() and session.isprintable() and session == session.strip()):
        raise UsageError(f"--session: {quoted(session)} is not a CompID of printable ASCII")
    running = Endpoints.read(data_dir)
    application, transport = version.dictionary, version.transport_dictionary
    if stock:
        application, transport = map(_stock_copy, (application, transport))
    dictionaries: dict[str, object] = {"DataDictionary": application}
    if application != transport:
        dictionaries = {
            "DefaultApplVerID": "FIX.5.0SP2",
            "TransportDataDictionary": transport,
            "AppDataDictionary": application,
        }
    sections = {
        "DEFAULT": {
            "ConnectionType": "initiator",
            "SocketConnectHost": running.host if running else Settings.host,
            "SocketConnectPort": running.fix_port if running else Settings.fix.port,
            "SocketNodelay": "Y",
            "ReconnectInterval": 5,
            "HeartBtInt": 30,
            "StartTime": "00:00:00",
            "EndTime": "00:00:00",
            "ResetOnLogon": "Y",
            "FileStorePath": "store",
            "FileLogPath": "log",
        },
        "SESSION": {
            "BeginString": version.begin_string,
            "SenderCompID": session,
            "TargetCompID": running.fix_comp_id if running else Settings.fix.comp_id,
            "UseDataDictionary": "Y",
            **dictionaries,
        },
    }
    lines = ["# With ResetOnLogon=N the sequence numbers last, and missed reports are resent."]
    if running and running.fix_tls:
        lines.append("# This sandbox wants TLS: add your engine's settings for it.")
    for name, options in sections.items():
        lines += ["", f"[{name}]", *(f"{key}={value}" for key, value in options.items())]
    return "\n".join([*lines, ""])


def _stock_copy(ours: Path) -> Path:
    path = _STOCK / ours.name.replace("-rule515", "")
    if not path.exists():
        raise UsageError(f"--stock: this QuickFIX came without {path}; leave it out to use ours")
    return path
