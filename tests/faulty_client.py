"""The example client with one bug planted: `python tests/faulty_client.py NAME`."""

import sys
from decimal import Decimal
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "examples/quickfix_client"))

import quickfix as fix
from client import Client
from orders import Blotter


class CountsARepeatTwice(Blotter):
    def is_repeat(self, report):
        return False

    def on_fill(self, order, report):
        super().on_fill(order, report | {17: report[34]})


class IgnoresAnUnsolicitedCancel(Blotter):
    def on_ending(self, order, report):
        if 41 in report:
            super().on_ending(order, report)


class LosesAFillThatCrossesACancel(Blotter):
    def on_fill(self, order, report):
        if not order.pending:
            super().on_fill(order, report)


class PricesFillsAtItsLimit(Blotter):
    def on_fill(self, order, report):
        order.fills[report[17]] = int(report[32]), Decimal(report[44])


class TakesTheNewSizeForLeaves(Blotter):
    def on_replaced(self, order, report):
        super().on_replaced(order, report | {38: int(report[38]) + int(report[14])})


class KeepsTheOldClOrdId(Blotter):
    def on_replaced(self, order, report):
        super().on_replaced(order, report | {11: order.cl_ord_id})


class IgnoresABust(Blotter):
    def on_amendment(self, order, report):
        pass


class NeverAsksForAResend(Client):
    """It passes over a gap: the request goes out as a Heartbeat, and the numbers move on."""

    def toAdmin(self, message, session):
        super().toAdmin(message, session)
        if message.getHeader().getField(35) == "2":
            fix.Session.lookupSession(session).setNextTargetMsgSeqNum(int(message.getField(7)) + 1)
            message.getHeader().setField(35, "0")


class LeavesOutATag(Client):
    def compose(self, told):
        message = super().compose(told)
        message.removeField(204)
        return message


class WritesMarkup(Client):
    def new_id(self):
        return "<img src=x onerror=alert(1)>"

    def compose(self, told):
        message = super().compose(told)
        message.setField(58, "</td><script>alert(2)</script>]]>\x02")
        return message


if __name__ == "__main__":
    bug = globals()[sys.argv[1]]
    if bug is WritesMarkup:  # with a wrong view, so that the ClOrdID is in the reason too
        bug(PricesFillsAtItsLimit()).run()
    else:
        (bug(Blotter()) if issubclass(bug, Client) else Client(bug())).run()
