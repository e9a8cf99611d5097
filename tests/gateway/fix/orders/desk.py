"""The decoder, the engine and the encoder with no socket. QuickFIX validates all that is sent."""

from functools import cache

import pytest
import quickfix

from rule515.engine.exchange import Exchange
from rule515.engine.model.events import Report
from rule515.engine.model.settings import ClassSettings, Limits
from rule515.gateway.fix import wire
from rule515.gateway.fix.client import Message
from rule515.gateway.fix.orders import Decoder, addressees, encode, execution_report
from rule515.gateway.fix.orders.requests import request
from rule515.gateway.fix.versions import FIX42, VERSIONS
from tests.initiator import dictionaries
from tests.support import IS_PREBUILT

NOW_NS = 1_894_026_600 * 10**9  # 2030-01-07, 14:30 UTC

every_version = pytest.mark.parametrize("version", VERSIONS.values(), ids=lambda each: each.name)
later_versions = pytest.mark.parametrize("version", [*VERSIONS.values()][1:], ids=repr)
both_dialects = pytest.mark.parametrize("plain", [False, True], ids=["full", "plain"])


@cache
def _loaded(begin_string, stock):
    return [quickfix.DataDictionary(str(path)) for path in dictionaries(begin_string, stock)]


def framed(version, msg_type, fields):
    header = f"49=A\x0156=B\x0134=2\x0152={wire.now()}\x01"
    return wire.frame(msg_type, header + fields, version.begin_string)


def validate(version, frame, stock=False):
    """Raises what a QuickFIX session would reject the frame for."""
    transport, application = _loaded(version.begin_string, stock and not IS_PREBUILT)
    if Message(frame).msg_type in wire.ADMIN_TYPES:
        application = transport
    message = quickfix.Message(frame, transport, application, True)
    quickfix.DataDictionary.validate(message, transport, application)


def pairs(text):
    """`11=A|54=1` as a list of pairs."""
    return wire.pairs(text.replace("|", wire.SOH))


class Desk:
    """One client's session, named ME. `apply` acts for anyone else."""

    def __init__(self, version=FIX42, plain=False, strict=False, **settings):
        self.version, self.plain = version, plain
        self.exchange = Exchange([ClassSettings("XYZ", **settings), ClassSettings("SPY")], Limits())
        self.now_ns = NOW_NS
        self.findings, self.events = [], []
        self.decoder = Decoder(
            "ME",
            strict,
            lambda *finding: self.findings.append(finding),
            version,
            lambda: self.exchange,
            lambda: self.now_ns,
        )

    def send(self, msg_type, fields, hold=False):
        given = fields.items() if isinstance(fields, dict) else fields
        self.frame = framed(self.version, msg_type, wire.join(given))
        decoded = self.decoder.decode(self.frame)
        if isinstance(decoded, wire.Outgoing):
            return [self.received(self.version.for_plain(decoded) if self.plain else decoded)]
        commands = [command._replace(hold=True) for command in decoded] if hold else decoded
        return [message for command in commands for message in self.apply(command)]

    def request(self, command):
        """As our own client spells it, which our dictionary must accept."""
        answers = self.send(*request(command, self.version))
        validate(self.version, self.frame)
        return answers

    def apply(self, command):
        events = self.exchange.apply(command, self.now_ns)
        self.events += events
        messages = []
        for event in events:
            if type(event) is Report and event.terms.session == "ME":
                messages.append(execution_report(event, self.version, self.plain, command))
            elif "ME" in addressees(event):
                messages.append(encode(event, self.version, self.plain))
        return [self.received(message) for message in messages if message]

    def received(self, message):
        frame = framed(self.version, message.msg_type, message.fields)
        validate(self.version, frame, self.plain)
        return Message(frame)

    def found(self, kind):
        return [text for each, text in self.findings if each == kind]
