"""A real QuickFIX initiator that validates all that it is sent."""

import queue
import sysconfig
from functools import cache
from itertools import count
from pathlib import Path

import quickfix as fix

from rule515.gateway.common.resources import data_path
from rule515.gateway.fix import wire
from rule515.gateway.fix.client import Message
from tests.support import PATIENCE_S, eventually

STOCK = Path(sysconfig.get_path("data"), "share/quickfix/FIX42.xml")
OURS = data_path("fix_specs", "FIX42-rule515.xml")
_FILES = {  # of the transport, and of the application
    wire.FIX42: ("FIX42", "FIX42"),
    wire.FIX44: ("FIX44", "FIX44"),
    wire.FIXT: ("FIXT11", "FIX50SP2"),
}
_qualifiers = count()  # QuickFIX keeps one register of sessions for the whole process


@cache
def _loaded(path):
    return fix.DataDictionary(str(path))


def dictionaries(version, stock):
    if stock:
        return [STOCK.with_stem(name) for name in _FILES[version]]
    return [OURS.with_stem(f"{name}-rule515") for name in _FILES[version]]


class Initiator(fix.Application):
    def __init__(
        self,
        sandbox,
        session="BROKER1",
        dictionary=None,
        reset=True,
        *,
        version=wire.FIX42,
        stock=False,
        target="MIAX",
    ):
        """It validates against our dictionaries, or with `stock` against QuickFIX's own."""
        super().__init__()
        transport, application = [dictionary] * 2 if dictionary else dictionaries(version, stock)
        self.version = version
        self.received = queue.Queue()
        self.rejects = []  # session Rejects, whoever sent them
        self.id = fix.SessionID(version, session, target, str(next(_qualifiers)))
        options = fix.Dictionary()
        for key, value in {
            "ConnectionType": "initiator",
            "SocketConnectHost": sandbox.host,
            "SocketConnectPort": sandbox.fix_port,
            "NonStopSession": "Y",
            "HeartBtInt": 30,
            "ReconnectInterval": 1,
            "ResetOnLogon": "Y" if reset else "N",
            "DataDictionary": application,
            "TransportDataDictionary": transport,
            "AppDataDictionary": application,
            "DefaultApplVerID": "FIX.5.0SP2",
        }.items():
            options.setString(key, str(value))
        self._settings = fix.SessionSettings()
        self._settings.set(options)
        self._settings.set(self.id, options)
        self._dictionaries = [_loaded(transport), _loaded(application)]

    def __enter__(self):
        self._initiator = fix.SocketInitiator(self, fix.MemoryStoreFactory(), self._settings)
        self.session = fix.Session.lookupSession(self.id)
        self._initiator.start()
        eventually(self.session.isLoggedOn)
        return self

    def __exit__(self, *_):
        self._initiator.stop()

    def send(self, msg_type, fields):
        """`fields` is a dict, or for a message with groups, a list of pairs."""
        pairs = fields.items() if isinstance(fields, dict) else fields
        body = "".join(f"{tag}={value}\x01" for tag, value in pairs)
        text = f"8={self.version}\x019=0\x0135={msg_type}\x01{body}10=000\x01"
        message = fix.Message(text, *self._dictionaries, False)
        fix.Session.sendToTarget(message, self.id)

    def take(self, how_many=1):
        return [self.received.get(timeout=PATIENCE_S) for _ in range(how_many)]

    def onCreate(self, session):
        pass

    onLogon = onLogout = onCreate

    def toApp(self, message, session):
        pass

    def fromApp(self, message, session):
        self.received.put(Message(message.toString()))

    def fromAdmin(self, message, session):
        if message.getHeader().getField(35) == "3":
            self.rejects.append(Message(message.toString()))
            self.received.put(self.rejects[-1])

    toAdmin = fromAdmin
