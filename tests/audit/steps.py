"""A step of a simulated run: a wait, then a command.

A step names orders by ClOrdID and timed events as "the one running", and gets the exchange's ids
only when it is played. So it keeps its meaning when the shrinker drops the steps before it.
"""

from typing import NamedTuple

from rule515.engine.model.commands import Amend, Command, ForceCancel, NewOrder, Tick

RUNNING_EVENT = -1


class Step(NamedTuple):
    wait_ms: int
    command: Command
    about: tuple[str, str] | None = None  # the MPID and ClOrdID of a ForceCancel or an Amend
    restart: str = ""  # first restore the twin exchange, from "journal" or from "snapshot"


def apply_whole(exchange, command, now_ns):
    """The command, and every step of any sweep that it starts."""
    events = exchange.apply(command, now_ns)
    while exchange.is_sweeping:
        events = events + exchange.apply(Tick(), now_ns)
    return events


def bind(step, ledger):
    command = step.command
    if type(command) is NewOrder and command.event_id == RUNNING_EVENT:
        event = ledger.event_for(command)
        return command._replace(event_id=event.event_id if event else 999_999)
    if step.about is None:
        return command
    order = ledger.by_name.get(step.about)
    if order is None:
        return Tick()
    if type(command) is ForceCancel:
        return ForceCancel(order.id)
    if not order.fills:
        return Tick()
    report = order.fills[-1]
    fill = report.fill
    return Amend(order.id, report.exec_id, fill.trade_id, fill.size, fill.price, command.new_price)
