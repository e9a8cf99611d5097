"""The example client with one bug planted: `python tests/faulty_client.py NAME`."""

import os
import sys
from decimal import Decimal
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "examples/quickfix_client"))

import quickfix as fix
from client import Client
from orders import Blotter, exec_type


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


class RejectsEachReport(Client):
    def fromApp(self, message, session):
        super().fromApp(message, session)
        reject = fix.Message()
        reject.getHeader().setField(35, "j")
        for tag, value in {45: message.getHeader().getField(34), 372: "8", 380: "3"}.items():
            reject.setField(tag, value)
        fix.Session.sendToTarget(reject, session)


class AsksForStatusAtEachLogon(Client):
    """No bug: many systems do."""

    def onLogon(self, session):
        super().onLogon(session)
        for order in list(self.blotter.orders.values()):
            request = fix.Message()
            request.getHeader().setField(35, "H")
            request.getHeader().setField(50, session.getSenderCompID().getString())
            for tag, value in {11: order.cl_ord_id, 54: "1", 55: "XYZ"}.items():
                request.setField(tag, value)
            fix.Session.sendToTarget(request, session)


# These pass the whole default plan. Only exploration finds them.


class CountsARepeatedBustTwice(Blotter):
    def is_repeat(self, report):
        return super().is_repeat(report) and exec_type(report) != "H"

    def on_amendment(self, order, report):
        if report[19] in order.fills:
            super().on_amendment(order, report)
        else:
            order.fills[report[34]] = -int(report[32]), Decimal(report[31])


class ForgetsTheExecIdOfACorrection(Blotter):
    """So it cannot find a corrected fill that is then busted or corrected again."""

    def on_amendment(self, order, report):
        if report[19] in order.fills and exec_type(report) == "G":
            order.fills[report[19]] = int(report[32]), Decimal(report[31])
        elif report[19] in order.fills:
            super().on_amendment(order, report)


class DropsResentReportsThatAreNotFills(Blotter):
    def on_report(self, report):
        if report.get(43) != "Y" or exec_type(report) == "F" or "DISCONN" in report.get(58, ""):
            super().on_report(report)


class KeepsOnlyTheFirstNewClOrdId(Blotter):
    def on_replaced(self, order, report):
        was_replaced = getattr(order, "was_replaced", False)
        super().on_replaced(order, report | {11: order.cl_ord_id} if was_replaced else report)
        order.was_replaced = True


class IgnoresABustOnceTheOrderHasEnded(Blotter):
    def on_amendment(self, order, report):
        if not order.ending:
            super().on_amendment(order, report)


class CrashesAtASecondBust(Blotter):
    def on_amendment(self, order, report):
        if order.busted and exec_type(report) == "H":
            os._exit(3)
        super().on_amendment(order, report)


if __name__ == "__main__":
    bug = globals()[sys.argv[1]]
    if bug is WritesMarkup:  # with a wrong view, so that the ClOrdID is in the reason too
        bug(PricesFillsAtItsLimit()).run()
    else:
        (bug(Blotter()) if issubclass(bug, Client) else Client(bug())).run()
