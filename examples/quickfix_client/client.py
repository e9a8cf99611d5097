"""A small FIX client on QuickFIX that follows the instructions of `rule515 certify`.

    rule515 certify --client "python examples/quickfix_client/client.py"

It speaks the version in RULE515_FIX_VERSION. With FIX_LOG_DIR set, QuickFIX writes its logs there.
"""

import http.client
import json
import os
import secrets
import threading
import time
from typing import Any
from urllib.parse import urlsplit

import quickfix as fix
from orders import Blotter, Order

Instruction = dict[str, Any]

URL = os.environ.get("RULE515_URL", "http://127.0.0.1:8515")
VERSION = os.environ.get("RULE515_FIX_VERSION", "FIX.4.2")
SESSION = os.environ.get("RULE515_SESSION", "BROKER1")
DICTIONARY = os.environ["RULE515_DICTIONARY"]  # `rule515 dictionary --path`
TRANSPORT_DICTIONARY = os.environ.get("RULE515_TRANSPORT_DICTIONARY", DICTIONARY)
OPTIONAL_FEATURES = "complex,legging,complex-auction,cprime,risk,trading-day"
_HTTP = http.client.HTTPConnection(urlsplit(URL).netloc)


def call(path: str, body: object = None) -> Any:
    method, data = ("GET", None) if body is None else ("POST", json.dumps(body).encode())
    _HTTP.request(method, f"/api/certification/{path}", data)
    response = _HTTP.getresponse()
    answer = json.load(response)
    if response.status not in (200, 409):  # 409: the tester has moved on
        raise RuntimeError(f"{path}: {answer}")
    return answer


def fields_of(message: Any) -> dict[int, str]:
    pairs = (field.partition("=") for field in message.toString().split("\x01") if field)
    return {int(tag): value for tag, _, value in pairs}


class Client(fix.Application):
    def __init__(self, blotter: Blotter) -> None:
        super().__init__()
        self.blotter = blotter
        self.lock = threading.Lock()  # QuickFIX calls back on a thread of its own
        self.logon_fields: dict[int, str] = {}
        self.id = fix.SessionID(VERSION, SESSION, "MIAX")
        self.dictionaries = fix.DataDictionary(TRANSPORT_DICTIONARY), fix.DataDictionary(DICTIONARY)

    def onCreate(self, session: Any) -> None:
        pass

    def onLogon(self, session: Any) -> None:
        self.logon_fields = {}

    def onLogout(self, session: Any) -> None:
        pass

    def toAdmin(self, message: Any, session: Any) -> None:
        if message.getHeader().getField(35) == "A":
            for tag, value in self.logon_fields.items():
                message.setField(tag, value)

    def toApp(self, message: Any, session: Any) -> None:
        pass

    def fromAdmin(self, message: Any, session: Any) -> None:
        pass

    def fromApp(self, message: Any, session: Any) -> None:
        report = fields_of(message)
        with self.lock:
            if report[35] == "8":
                self.blotter.on_report(report)
            elif report[35] == "9":
                self.blotter.on_cancel_reject(report)

    def run(self) -> None:
        settings, store = self._settings(), fix.MemoryStoreFactory()
        logs = [fix.FileLogFactory(settings)] if "FIX_LOG_DIR" in os.environ else []
        initiator = fix.SocketInitiator(self, store, settings, *logs)
        session, last = fix.Session.lookupSession(self.id), 0
        session.logout()  # until it is told to log on
        initiator.start()
        try:
            while True:
                told = call(f"instruction?after={last}&wait_ms=5000&offers={OPTIONAL_FEATURES}")
                if told["action"] == "finish":
                    break
                if told["id"] != last:
                    last = told["id"]
                    self.follow(told, session)
        finally:
            initiator.stop(True)

    def follow(self, told: Instruction, session: Any) -> None:
        if told["action"] == "logon":
            self.logon_fields = {141: "Y"} if told["reset"] else {}
            self.logon_fields |= {95: "1", 96: "1"} if told["cancel_on_disconnect"] else {}
            session.logon()
        elif told["action"] == "logout":
            session.logout()
        elif told["action"] == "view":
            with self.lock:
                order = self.blotter.orders.get(told["cl_ord_id"])
                view = order.view() if order else {}
            call("answer", {"id": told["id"], **view})
        elif "fix" in told:
            with self.lock:
                message = self.compose(told)
            fix.Session.sendToTarget(message, self.id)

    def compose(self, told: Instruction) -> Any:
        """A real client builds this from `side`, `size`, `price` and so on, with its own code."""
        text = f"8={VERSION}\x019=0\x0135={told['fix']['msg_type']}\x01"
        for tag, value in told["fix"]["template"]:
            text += f"{tag}={self.own_value(tag, told) if value is None else value}\x01"
        # The dictionaries tell QuickFIX where the repeating groups are.
        return fix.Message(f"{text}10=000\x01", *self.dictionaries, False)

    def own_value(self, tag: int, told: Instruction) -> str:
        """For a field that the instruction's template leaves to the client."""
        if tag == 60:
            return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime())
        if tag in (50, 9946):
            return SESSION
        orders, action = self.blotter.orders, told["action"]
        if tag == 41 or action == "status":
            return orders[told["cl_ord_id"]].cl_ord_id
        new_id: str = told.get("reuse_cl_ord_id") or self.new_id()
        if tag == 11 and action in ("order", "cross"):
            orders.setdefault(new_id, Order(new_id, told["size"]))
        elif tag == 11 and action in ("cancel", "replace"):
            orders[new_id] = orders[told["cl_ord_id"]]
        return new_id

    def new_id(self) -> str:
        return secrets.token_hex(6)

    def _settings(self) -> Any:
        values = {
            "ConnectionType": "initiator",
            "SocketConnectHost": os.environ.get("RULE515_FIX_HOST", "127.0.0.1"),
            "SocketConnectPort": os.environ.get("RULE515_FIX_PORT", "9878"),
            "SocketNodelay": "Y",
            "NonStopSession": "Y",
            "HeartBtInt": "3",
            "ReconnectInterval": "1",
            "FileLogPath": os.environ.get("FIX_LOG_DIR", "."),
        }
        if VERSION == "FIXT.1.1":
            values["DefaultApplVerID"] = "FIX.5.0SP2"
            values["TransportDataDictionary"] = TRANSPORT_DICTIONARY
            values["AppDataDictionary"] = DICTIONARY
        else:
            values["DataDictionary"] = DICTIONARY
        options, settings = fix.Dictionary(), fix.SessionSettings()
        for key, value in values.items():
            options.setString(key, value)
        settings.set(options)
        settings.set(self.id, options)
        return settings


if __name__ == "__main__":
    Client(Blotter()).run()
