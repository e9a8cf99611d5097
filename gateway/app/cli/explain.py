"""`rule515 explain`: tell why an order did what it did."""

import json
import textwrap
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from urllib.parse import quote

import click

from rule515.control import ControlClient, ControlError
from rule515.endpoints import Endpoints
from rule515.gateway.app.cli.attach import control_of, data_dir_option
from rule515.gateway.common.errors import UsageError, printable, quoted
from rule515.gateway.journal import History
from rule515.gateway.tools.story import Json, StoryPruned, story

_WIDTH = 100


@click.command()
@click.argument("order")
@data_dir_option
@click.option("--url", metavar="URL", help="The control API of a sandbox elsewhere.")
@click.option("--cl-ord-id", is_flag=True, help="ORDER is a ClOrdID, even if it is a number.")
@click.option("--json", "as_json", is_flag=True, help="Print what the control API would answer.")
def command(order: str, data_dir: Path, url: str | None, cl_ord_id: bool, as_json: bool) -> None:
    """Tell the story of ORDER, an OrderID or a ClOrdID. The sandbox need not be running."""
    is_id = order.isascii() and order.isdigit() and len(order) < 19 and not cl_ord_id
    order_id = int(order) if is_id else None
    if url or Endpoints.read(data_dir):
        with control_of(data_dir, url) as control:
            told, ids = _find(order, order_id, partial(_ask, control), partial(_ids, control))
    else:
        history = History.open(data_dir)
        told, ids = _find(order, order_id, partial(story, history), history.order_ids)
    click.echo(json.dumps(told, indent=2) if as_json else "\n".join(lines(told)))
    if ids[:-1] and not as_json:
        click.echo(f"Earlier orders with that ClOrdID: {', '.join(map(str, ids[-2:-22:-1]))}")


def _find(
    name: str,
    order_id: int | None,
    tell: Callable[[int], Json | None],
    ids_of: Callable[[str], list[int]],
) -> tuple[Json, list[int]]:
    """The story, and if `name` had to be taken as a ClOrdID, its orders, oldest first."""
    failure = UsageError(f"no order has the OrderID or ClOrdID {quoted(name)}")
    try:
        if order_id is not None and (told := tell(order_id)):
            return told, []
    except StoryPruned as pruned:
        failure = pruned
    if (ids := ids_of(name)) and (told := tell(ids[-1])):
        return told, ids
    raise failure


def _ids(control: ControlClient, cl_ord_id: str) -> list[int]:
    found = control.request("GET", f"/api/orders?cl_ord_id={quote(cl_ord_id, errors='replace')}")
    return sorted(int(order["order_id"]) for order in found)


def _ask(control: ControlClient, order_id: int) -> Json | None:
    try:
        return control.order(order_id)
    except ControlError as error:
        if error.status == 410:
            raise StoryPruned(order_id) from None
        if error.status != 404:
            raise
    return None


def lines(told: Json) -> Iterator[str]:
    sender = told["session"] or told["mpid"]
    yield printable(f"Order {told['order_id']}, ClOrdID {told['cl_ord_id']}, from {sender}")
    steps = told["history"]
    for step in steps:
        offset = f"{step['time_ms'] - steps[0]['time_ms']:+9.1f} ms  "
        text = printable(step["text"]) + (f" (Rule\xa0{step['rule']})" if step["rule"] else "")
        wrapped = textwrap.wrap(
            text, _WIDTH, initial_indent=offset, subsequent_indent=" " * len(offset)
        )
        yield from (line.replace("\xa0", " ") for line in wrapped)
    average = f" at an average of {told['average_price']}" if told["filled"] else ""
    status = told["status"].replace("_", " ").capitalize()
    yield f"{status}: {told['filled']} of {told['size']} filled{average}, {told['leaves']} open."
