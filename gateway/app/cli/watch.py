"""`rule515 watch`: follow the MQTT feed."""

import json
from pathlib import Path
from typing import Any

import click

from rule515.endpoints import Endpoints
from rule515.feed import FeedMessage, FeedReader
from rule515.gateway.app.cli.attach import data_dir_option
from rule515.gateway.common.errors import UsageError, printable

_KINDS = ("top", "trade", "liquidity", "report", "status")


@click.command()
@click.argument("series", required=False)
@data_dir_option
@click.option("--mqtt-url", metavar="URL", help="A broker, in place of the sandbox's own.")
@click.option("--prefix", default="rule515", help="With --mqtt-url: the topic prefix.")
@click.option("--tls-ca", metavar="FILE", help="Trust this certificate.")
@click.option("--only", multiple=True, type=click.Choice(_KINDS), help="May be given again.")
@click.option("--count", type=click.IntRange(1), metavar="N", help="Exit after N messages.")
@click.option("--json", "as_json", is_flag=True, help="Print each topic and payload as it came.")
def command(
    series: str | None,
    data_dir: Path,
    mqtt_url: str | None,
    prefix: str,
    tls_ca: str | None,
    only: tuple[str, ...],
    count: int | None,
    as_json: bool,
) -> None:
    """Follow the feed, for all series or for those whose names begin with SERIES."""
    if mqtt_url is None:
        endpoints = Endpoints.read(data_dir)
        if endpoints is None or endpoints.mqtt_url is None:
            raise UsageError(
                f"no sandbox with a feed is running on {data_dir}; give --data-dir or --mqtt-url"
            )
        mqtt_url, prefix = endpoints.mqtt_url, endpoints.mqtt_prefix or prefix
    try:
        reader = FeedReader(mqtt_url, prefix, ca_file=tls_ca, timeout=10)
    except (OSError, ValueError) as error:
        raise UsageError(f"the broker cannot be reached: {error}") from None
    wanted, shown = (series or "").upper().replace(" ", ""), 0
    with reader:
        while True:
            for message in reader.drain(1):
                is_wanted = any(name.startswith(wanted) for name in _series(message.payload))
                if is_wanted and message.kind in (only or _KINDS):
                    raw = f"{message.topic} {json.dumps(message.payload)}"
                    click.echo(printable(raw if as_json else line(message)))
                    shown += 1
                    if shown == count:
                        return


def line(message: FeedMessage) -> str:
    payload = message.payload
    try:
        start = f"{payload['time'][11:23]}  {payload['series'] or '':20} {message.kind:9}"
        return f"{start} {_words(message.kind, payload)}"
    except (LookupError, TypeError):  # not ours, on a broker that lets others publish
        return f"{message.topic} {payload}"


def _series(payload: dict[str, Any]) -> list[str]:
    """A complex auction concerns each of its legs."""
    legs = payload.get("legs")
    parts = [payload, *legs] if isinstance(legs, list) else [payload]
    return [str(part.get("series") or "") for part in parts if isinstance(part, dict)]


def _words(kind: str, payload: dict[str, Any]) -> str:
    if kind == "top":
        markets = "  ".join(f"{n.upper()} {_quote(payload[n])}" for n in ("mbbo", "abbo", "nbbo"))
        return markets + ("" if payload["state"] == "open" else f"  {payload['state']}")
    if kind == "trade":
        return "{size} at {price}, {condition}".format_map(payload)
    if kind == "liquidity":
        words = "{kind} {event_id}: {side} {size} at {price}, {duration_ms} ms".format_map(payload)
        legs = ["{side} {ratio} {series}".format_map(leg) for leg in payload.get("legs", ())]
        return f"{words} ({', '.join(legs)})" if legs else words
    if kind == "report":
        return "{mpid} {cl_ord_id} {status}: {text}".format_map(payload)
    return str(payload["status"])


def _quote(quote: dict[str, Any]) -> str:
    return " x ".join(
        (f"{quote[side]} ({quote[f'{side}_size']})" if quote[f"{side}_size"] else "-")
        + ("" if quote.get(f"{side}_firm", True) else " non-firm")
        for side in ("bid", "ask")
    )
