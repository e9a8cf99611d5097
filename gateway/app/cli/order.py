"""`rule515 order`: send one order over FIX and print its reports."""

import contextlib
import secrets
import ssl
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import click

from rule515.endpoints import Endpoints
from rule515.engine.model.commands import NewOrder
from rule515.engine.model.prices import dollars
from rule515.engine.model.symbols import parse_series
from rule515.engine.model.vocabulary import BUY, SELL, Origin, TimeInForce
from rule515.gateway.app.cli.dictionary import fix_version_name, version_named
from rule515.gateway.common import money
from rule515.gateway.common.errors import UsageError, printable, quoted
from rule515.gateway.fix.client import FixClient, Message
from rule515.gateway.fix.dictionary import value_name
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.fix.versions import Version
from rule515.gateway.market.demo import FIRST_SERIES
from rule515.gateway.settings import Settings

_ROW = "{:<13} {:<13} {:>16} {:>7} {:>7} {:>11}  {}"
_ORIGINS = {origin.replace("_", "-"): origin for origin in Origin}


@click.command()
@click.argument("words", nargs=-1, metavar="[buy|sell] [SIZE] [SERIES] [PRICE]")
@click.option("--tif", type=click.Choice([*map(str, TimeInForce)], False), default="day")
@click.option("--origin", type=click.Choice([*_ORIGINS], False), default="priority-customer")
@click.option("--protection", type=int, metavar="MPVS", help="Price protection (tag 1090).")
@click.option("--dnr", is_flag=True, help="Do not route.")
@click.option("--iso", is_flag=True, help="An Intermarket Sweep Order.")
@click.option("--event", type=int, metavar="ID", help="The event that an AOC order answers.")
@click.option("--id", "cl_ord_id", metavar="TEXT", help="The ClOrdID. [a random one]")
@click.option("--session", default="BROKER7", help="Its sequence numbers are reset. [BROKER7]")
@click.option("--fix-version", default="4.2", callback=fix_version_name, metavar="VERSION",
              help="4.2, 4.4 or 5.0. [4.2]")  # fmt: skip
@click.option("--password", envvar="RULE515_PASSWORD", help="Or set RULE515_PASSWORD.")
@click.option("--wait", type=click.FloatRange(0, 3600), default=0.5, metavar="SECONDS",
              help="How long a live order may be quiet before we leave it. [0.5]")  # fmt: skip
@click.option("--raw", is_flag=True, help="Print the FIX messages in place of the table.")
@click.option("--data-dir", type=Path, default=Settings.data_dir, envvar="RULE515_DATA_DIR",
              metavar="DIR", help="Where the running sandbox keeps endpoints.json.")  # fmt: skip
@click.option("--host", metavar="ADDRESS", help="Of a sandbox with no data directory here.")
@click.option("--fix-port", "--port", "port", type=click.IntRange(1, 65535), metavar="PORT")
@click.option("--tls-ca", type=Path, metavar="FILE", help="Use TLS, and trust this certificate.")
def command(words: tuple[str, ...], wait: float, raw: bool, **options: Any) -> int:
    """Send one order over FIX and print its reports. Exits with 1 if it is rejected.

    \b
    rule515 order                     buy 1 XYZ300118C00050000 at the market
    rule515 order sell 5 1.10         a limit order in that series
    rule515 order buy 100 XYZ300118P00050000 1.50 --protection 3
    """
    order = _read_words(words)._replace(
        cl_ord_id=options["cl_ord_id"] or f"cli-{secrets.token_hex(5)}",
        time_in_force=TimeInForce(options["tif"]),
        origin=_ORIGINS[options["origin"]],
        protection_mpvs=options["protection"],
        do_not_route=options["dnr"],
        iso=options["iso"],
        event_id=options["event"],
    )
    version = version_named(options["fix_version"])
    with _log_on(options, version) as client:
        try:
            sent = client.send(*request(order, version))
            reports = _reports(client, order.cl_ord_id, wait)
        except OSError as error:
            raise UsageError(f"the session ended before the order was answered: {error}") from None
    click.echo("\n".join(map(printable, _frames(sent, reports) if raw else _table(order, reports))))
    return int(any(r.msg_type != "8" or r[39] == "8" for r in reports))


def _read_words(words: Iterable[str]) -> NewOrder:
    order = NewOrder("", "", "", FIRST_SERIES, BUY, 1)
    numbers: list[tuple[str, Callable[[str], int]]] = [
        ("size", money.contracts),
        ("price", money.cents),
    ]
    for word in words:
        text = word.upper().removeprefix("@").removeprefix("$")
        try:
            if text in ("BUY", "SELL"):
                order = order._replace(side=BUY if text == "BUY" else SELL)
            elif text in ("", "AT", "MARKET"):
                continue
            elif text[0].isalpha():
                order = order._replace(series=parse_series(text).name)
            elif numbers:
                name, read = numbers.pop(0)
                number: dict[str, Any] = {name: read(text)}
                order = order._replace(**number)
            else:
                raise ValueError("the size and the price are already given")
        except ValueError as error:
            raise UsageError(
                f"{quoted(word)} does not fit [buy|sell] [SIZE] [SERIES] [PRICE]: {error}"
            ) from None
    return order


def _log_on(options: dict[str, Any], version: Version) -> FixClient:
    elsewhere = options["host"] or options["port"]
    found = None if elsewhere else Endpoints.read(options["data_dir"])
    if not (found or elsewhere):
        raise UsageError(
            f"no sandbox is running on {options['data_dir']}; start one with `rule515 serve`,"
            " or give --data-dir or --fix-port"
        )
    host = found.host if found else options["host"] or Settings.host
    port = found.fix_port if found else options["port"] or Settings.fix.port
    target = found.fix_comp_id if found else Settings.fix.comp_id
    session, password = options["session"], options["password"]
    try:
        secure = options["tls_ca"] or (found and found.fix_tls)
        tls = ssl.create_default_context(cafile=options["tls_ca"]) if secure else None
        client = FixClient(
            host,
            port,
            session,
            target,
            password=password,
            tls=tls,
            timeout=10,
            version=version.begin_string,
        )
        with contextlib.ExitStack() as on_failure:
            on_failure.enter_context(client).logon()
            on_failure.pop_all()
    except OSError as error:
        raise UsageError(f"{session} cannot log on at {host}:{port}: {error}") from None
    return client


def _reports(client: FixClient, cl_ord_id: str, wait: float) -> list[Message]:
    """Until the order is finished or quiet. The session's earlier orders may report too."""
    reports: list[Message] = []
    while not reports or reports[-1].get(151, "0") != "0":
        try:
            message = client.receive(wait if reports else None)
        except TimeoutError:
            if not reports:
                raise
            break
        if message.get(11, cl_ord_id) == cl_ord_id:
            reports.append(message)
    return reports


def _frames(sent: str, reports: list[Message]) -> list[str]:
    return [f"> {Message(sent)!r}", *(f"< {report!r}" for report in reports)]


def _table(order: NewOrder, reports: list[Message]) -> Iterable[str]:
    price = "the market" if order.price is None else dollars(order.price)
    yield f"{order.side.name.capitalize()} {order.size} {order.series} at {price}"
    yield _ROW.format("Time (UTC)", "Report", "Fill", "Filled", "Leaves", "Average", "Note")
    for report in reports:
        yield _ROW.format(
            report.get(60, report[52])[9:],
            value_name(150, report.get(150, "8")).replace("_", " ").lower(),
            f"{report[32]} at {report[31]}" if 32 in report else "",
            report.get(14, ""),
            report.get(151, ""),
            report[6] if report.get(14, "0") != "0" else "",
            f"routed to {report[207]}" if 207 in report else report.get(58, ""),
        ).rstrip()
    last = reports[-1]
    if last.get(151, "0") != "0":
        yield f"{last[151]} left open. Its ClOrdID is {order.cl_ord_id}."
    if last.get(37, "NONE") != "NONE":
        yield f"To see why: rule515 explain {last[37]}"
