"""A small FIX client on QuickFIX that follows the instructions of `rule515 certify`.

rule515 certify --client "python examples/quickfix_client/client.py"
"""

import json
import os
import secrets
import threading
import time
import urllib.request
from typing import Any

import quickfix as fix
from orders import Blotter, Order

Instruction = dict[str, Any]

URL = os.environ.get("RULE515_URL", "http://127.0.0.1:8515")
_HTTP = urllib.request.build_opener(urllib.request.ProxyHandler({}))
_SIDE_TAGS = (54, 11, 78, 0)
_ALLOCATION_TAGS = (80, 77, 204, 9946, 0)


def call(path: str, body: object = None) -> Any:
    data = None if body is None else json.dumps(body).encode()
    with _HTTP.open(f"{URL}/api/certification/{path}", data) as response:
        return json.load(response)


def fields_of(message: Any) -> dict[int, str]:
    pairs = (field.partition("=") for field in message.toString().split("\x01") if field)
    return {int(tag): value for tag, _, value in pairs}


class Client(fix.Application):
    def __init__(self, blotter: Blotter) -> None:
        super().__init__()
        self.blotter = blotter
        self.lock = threading.Lock()  # QuickFIX calls back on a thread of its own
        self.logon_fields: dict[int, str] = {}
        self.id = fix.SessionID("FIX.4.2", os.environ.get("RULE515_SESSION", "BROKER1"), "MIAX")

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
        initiator = fix.SocketInitiator(self, fix.MemoryStoreFactory(), self._settings())
        session, last = fix.Session.lookupSession(self.id), 0
        session.logout()  # until it is told to log on
        initiator.start()
        while True:
            told = call(f"instruction?after={last}&wait_ms=5000")
            if told["id"] == last:
                continue
            last, action = told["id"], told["action"]
            if action == "finish":
                break
            if action == "logon":
                self.logon_fields = {141: "Y"} if told["reset"] else {}
                self.logon_fields |= {95: "1", 96: "1"} if told["cancel_on_disconnect"] else {}
                session.logon()
            elif action == "logout":
                session.logout()
            elif action == "view":
                with self.lock:
                    order = self.blotter.orders.get(told["cl_ord_id"])
                    view = order.view() if order else {}
                call("answer", {"id": last, **view})
            elif "fix" in told:
                with self.lock:
                    message = self.compose(told)
                fix.Session.sendToTarget(message, self.id)
        initiator.stop(True)

    def compose(self, told: Instruction) -> Any:
        """A real client builds this from `side`, `size`, `price` and so on, with its own code."""
        message = fix.Message()
        message.getHeader().setField(35, told["fix"]["msg_type"])
        message.setField(60, time.strftime("%Y%m%d-%H:%M:%S", time.gmtime()))
        if told["action"] == "cross":
            return self._cross(message, told)
        for tag, value in told["fix"]["fields"]:
            message.setField(tag, value)
        orders, new_id = self.blotter.orders, told.get("reuse_cl_ord_id") or self.new_id()
        if told["action"] == "order":
            orders.setdefault(new_id, Order(new_id, told["size"]))
        elif told["action"] == "status":
            message.removeField(60)
            new_id = orders[told["cl_ord_id"]].cl_ord_id
        elif told["action"] != "mass_cancel":
            order = orders[new_id] = orders[told["cl_ord_id"]]
            message.setField(41, order.cl_ord_id)
        message.setField(11, new_id)
        return message

    def new_id(self) -> str:
        return secrets.token_hex(6)

    def _cross(self, message: Any, told: Instruction) -> Any:
        fields = told["fix"]["fields"]
        sides_start = fields.index([552, "2"])
        for tag, value in [*fields[:sides_start], (548, self.new_id())]:
            message.setField(tag, value)
        values = fields[sides_start + 1 :]
        for given in (dict(values[: len(values) // 2]), dict(values[len(values) // 2 :])):
            cl_ord_id = self.new_id()
            self.blotter.orders[cl_ord_id] = Order(cl_ord_id, told["size"])
            side, allocation = _group(552, _SIDE_TAGS), _group(78, _ALLOCATION_TAGS)
            side.setField(54, given[54])
            side.setField(11, cl_ord_id)
            for tag in (80, 77, 204):
                allocation.setField(tag, given[tag])
            allocation.setField(9946, self.id.getSenderCompID().getString())
            side.addGroup(allocation)
            message.addGroup(side)
        return message

    def _settings(self) -> Any:
        options = fix.Dictionary()
        for key, value in {
            "ConnectionType": "initiator",
            "SocketConnectHost": os.environ.get("RULE515_FIX_HOST", "127.0.0.1"),
            "SocketConnectPort": os.environ.get("RULE515_FIX_PORT", "9878"),
            "SocketNodelay": "Y",
            "NonStopSession": "Y",
            "HeartBtInt": "3",
            "ReconnectInterval": "1",
            "DataDictionary": os.environ["RULE515_DICTIONARY"],  # `rule515 dictionary --path`
        }.items():
            options.setString(key, value)
        settings = fix.SessionSettings()
        settings.set(options)
        settings.set(self.id, options)
        return settings


def _group(count_tag: int, tags: tuple[int, ...]) -> Any:
    order = fix.IntArray(len(tags))
    for place, tag in enumerate(tags):
        order[place] = tag
    return fix.Group(count_tag, tags[0], order)


if __name__ == "__main__":
    Client(Blotter()).run()
