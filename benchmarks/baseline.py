"""The plain acceptor: QuickFIX on its own thread, a call for each tag, FileStore, and no book.

It sends as many reports as the exchange does: an ack for each order, and two fills for each sell.
"""

import sys
from itertools import count
from typing import Any

import quickfix as fix

_ECHOED = (11, 54, 38, 40, 44, 55, 167, 200, 205, 201, 202, 59, 204, 77, 60)


class Plain(fix.Application):
    ids = count(1)

    def onCreate(self, session: Any) -> None:
        pass

    onLogon = onLogout = onCreate

    def toAdmin(self, message: Any, session: Any) -> None:
        pass

    toApp = fromAdmin = toAdmin

    def fromApp(self, message: Any, session: Any) -> None:
        order = {tag: message.getField(tag) for tag in _ECHOED}
        order |= {37: str(next(self.ids)), 20: "0"}
        self.report(order | {150: "0", 39: "0", 14: "0", 151: order[38], 6: "0"}, session)
        if order[54] == "2":
            fill = {150: "2", 39: "2", 14: order[38], 151: "0", 6: order[44]}
            for _ in range(2):
                self.report(order | fill | {31: order[44], 32: order[38], 1003: order[37]}, session)

    def report(self, fields: dict[int, str], session: Any) -> None:
        message = fix.Message()
        message.getHeader().setField(35, "8")
        message.setField(17, str(next(self.ids)))
        for tag, value in fields.items():
            message.setField(tag, value)
        fix.Session.sendToTarget(message, session)


def main(port: str, folder: str) -> None:
    options = fix.Dictionary()
    for key, value in {
        "ConnectionType": "acceptor",
        "SocketAcceptPort": port,
        "AllowedRemoteAddresses": "127.0.0.1",
        "SocketNodelay": "Y",
        "NonStopSession": "Y",
        "UseDataDictionary": "N",
        "FileStorePath": folder,
    }.items():
        options.setString(key, value)
    settings, application = fix.SessionSettings(), Plain()
    settings.set(fix.SessionID("FIX.4.2", "MIAX", "BROKER1"), options)
    acceptor = fix.SocketAcceptor(application, fix.FileStoreFactory(settings), settings)
    acceptor.start()
    print("ready", flush=True)
    sys.stdin.read()


if __name__ == "__main__":
    main(*sys.argv[1:])
