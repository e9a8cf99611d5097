"""`rule515 demo`: Example 8 of SR-MIAX-2014-08, through real FIX and MQTT."""

import click

from rule515.engine.model.commands import NewOrder
from rule515.engine.model.vocabulary import BUY
from rule515.gateway.app.cli.explain import lines
from rule515.gateway.common.errors import UsageError
from rule515.gateway.fix.client import FixClient, Message
from rule515.gateway.fix.dictionary import value_name
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.market.demo import FIRST_SERIES
from rule515.sandbox import Sandbox, SandboxError

_OFFERS = {"PLMM": "1.10", "LMM1": "1.12", "LMM2": "1.15", "RMM1": "1.16"}
_ORDER = NewOrder("", "", "demo-1", FIRST_SERIES, BUY, 100, 113, protection_mpvs=3)


@click.command()
def command() -> None:
    """Start a sandbox, play an order that pauses twice, tell its story and exit."""
    try:
        with Sandbox() as sandbox:
            _play(sandbox)
    except (SandboxError, OSError) as error:
        raise UsageError(f"the demo could not run: {error}") from None
    click.echo("\nNow run `rule515 serve`, and point a FIX client or a browser at it.")


def _play(sandbox: Sandbox) -> None:
    control, feed = sandbox.control, sandbox.feed()
    click.echo(
        f"A sandbox is up, with FIX on port {sandbox.fix_port} and MQTT at {sandbox.mqtt_url}."
    )
    control.set_away(FIRST_SERIES, "MKT1", "1.00", 10, "1.14", 10)
    for market_maker, ask in _OFFERS.items():
        control.set_quote(FIRST_SERIES, market_maker, "1.00", 10, ask, 10)
    offers = ", ".join(f"{name} at {ask}" for name, ask in _OFFERS.items())
    click.echo(f"In {FIRST_SERIES}, 10 each are offered: {offers}; away, 1.14.")

    with FixClient(sandbox.host, sandbox.fix_port, "BROKER1") as client:
        client.logon()
        click.echo("\nBROKER1 buys 100 at 1.13, with 3 MPVs of price protection (tag 1090):")
        click.echo(f"  FIX >  {Message(client.send(*request(_ORDER)))!r}")
        reports = _show(client.sync())
        for _ in range(2):
            pause = feed.take("liquidity")
            words = "liquidity refresh pause: {side} {size} at {price}, for {duration_ms} ms"
            click.echo(f"  MQTT   {words.format_map(pause)}")
            control.advance(pause["duration_ms"])
            _show(client.sync())
    click.echo("\nThe same, as `rule515 explain` tells it:")
    click.echo("\n".join(lines(control.order(reports[0][37]))))


def _show(reports: list[Message]) -> list[Message]:
    for report in reports:
        fill = f" {report[32]} at {report[31]}" if 32 in report else ""
        kind = value_name(150, report[150]).replace("_", " ").lower()
        click.echo(f"  FIX <  {kind}{fill}; {report[151]} open")
    return reports
