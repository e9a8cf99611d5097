"""`rule515 serve`: run the exchange until it is told to stop."""

import gc
import os
import sys
from dataclasses import replace
from pathlib import Path

import click

from rule515.gateway.app.stopping import StopRequest


@click.command()
@click.option("--config", type=Path, metavar="FILE", help="TOML: what differs from the defaults.")
@click.option(
    "--preset",
    multiple=True,
    metavar="NAME",
    help="open, trading-day or 2014-rules: shipped settings, under your own. May be repeated.",
)
@click.option("--data-dir", metavar="DIR", help="Journal and FIX sequence state. [.rule515]")
@click.option("--fresh/--no-fresh", default=None, help="Set the old data aside and start anew.")
@click.option("--host", metavar="ADDRESS", help="For every listener. [127.0.0.1]")
@click.option("--fix-port", metavar="PORT", help="0 picks a free one. [9878]")
@click.option("--http-port", metavar="PORT", help="Control API and console. [8515]")
@click.option("--mqtt-port", metavar="PORT", help="The embedded broker. [1883, or a free one]")
@click.option("--mqtt-url", metavar="URL", help="Use this broker: mqtt:// or mqtts://.")
@click.option("--no-feed/--feed", default=None, help="No MQTT at all.")
@click.option("--clock-start", metavar="TIME", help="Of the manual clock: 2030-01-14T09:30-05:00.")
@click.option("--clock", metavar="real|manual", help="manual: timers wait to be advanced. [real]")
@click.option(
    "--market", metavar="demo|empty|any", help="What is quoted: a few series, none or any. [demo]"
)
@click.option("--no-demo", is_flag=True, hidden=True)  # rule515.Sandbox, given no market
@click.option("--strict/--no-strict", default=None, help="Require every tag that MIAX requires.")
@click.option("--background-rate", metavar="N", help="Background orders a second. [0]")
@click.option("--background-seed", metavar="N", help="The same seed gives the same flow. [1]")
@click.option("--csv-series", metavar="FILE", help="Series to list.")
@click.option("--csv-sessions", metavar="FILE", help="FIX sessions to add.")
@click.option("--csv-away", metavar="FILE", help="Away quotes to start with.")
@click.option("--log-level", metavar="LEVEL", help="debug, info, warning or error. [info]")
@click.option("--log-format", metavar="FORMAT", help="text or json. [text on a terminal]")
@click.option("--check", is_flag=True, help="Check the settings, print them as JSON and exit.")
@click.option("--stop-on-eof", is_flag=True, help="Stop when standard input closes.")
def command(
    config: Path | None,
    preset: tuple[str, ...],
    no_demo: bool,
    check: bool,
    stop_on_eof: bool,
    **flags: object,
) -> None:
    """Run the exchange: FIX, the MQTT feed, the control API and the console.

    Each setting can also be a variable (RULE515_FIX_PORT) or stand in the --config file. A flag
    wins over a variable, and a variable over the file.
    """
    # The imports below take most of the start-up time, and a SIGTERM may come during them.
    stop = StopRequest(on_eof=stop_on_eof)
    gc.disable()  # until it is ready
    sys.modules["rich"] = None  # type: ignore[assignment]  # structlog would load it for nothing
    from rule515.gateway.settings.load import load_settings

    given = {name: str(value) for name, value in flags.items() if value is not None}
    settings = load_settings(config, os.environ, given | {"preset": ",".join(preset)})
    if no_demo and settings.market == "demo" and "market" not in given:
        settings = replace(settings, market="empty")
    if check:
        from rule515.gateway.app.settings_summary import summary

        click.echo(summary(settings))
    else:
        from rule515.gateway.app.server import serve

        serve(settings, stop)
