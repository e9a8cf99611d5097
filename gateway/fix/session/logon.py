"""Why a Logon is refused, in words that say what to change."""

import secrets
import time
from datetime import UTC, datetime
from typing import Final

from rule515.gateway.common.errors import quoted
from rule515.gateway.fix.orders.parsing import Fields, whole
from rule515.gateway.fix.session.session import Session
from rule515.gateway.settings import FixSettings

_LONGEST_HEARTBEAT_S: Final = 86_400


def misaddressed(fields: Fields, settings: FixSettings) -> str:
    if fields.get("8") != "FIX.4.2":
        return f"BeginString is {quoted(fields.get('8', ''))}; use FIX.4.2"
    if fields.get("35") != "A":
        return f"the first message is 35={quoted(fields.get('35', ''))}; send a Logon (35=A) first"
    if fields.get("56") != settings.comp_id:
        return f"TargetCompID (56) is {quoted(fields.get('56', ''))}; use {settings.comp_id}"
    return ""


def unknown_sender(name: str) -> str:
    return (
        f"SenderCompID (49) {quoted(name)} is not a session; use one such as BROKER1, add it under"
        " [sessions], or set fix.accept_any_sender"
    )


def objection(fields: Fields, session: Session, settings: FixSettings) -> str:
    password, number = session.settings.password, whole(fields.get("34"))
    offered = fields.get("554", "").encode("latin-1")
    if password and not secrets.compare_digest(offered, password.encode()):
        return f"Password (554) is {'wrong' if offered else 'missing'} for {session.name}"
    if password and fields.get("553", session.name) != session.name:
        return f"Username (553) must be {session.name}, or be left out"
    if session.faults.fires("refuse_logon"):
        return "a test asked for this Logon to be refused; try again"
    if skew := _skew(fields.get("52", ""), settings.max_latency_s):
        return skew
    heartbeat_s = whole(fields.get("108"))
    if heartbeat_s is None or heartbeat_s > _LONGEST_HEARTBEAT_S:
        return f"HeartBtInt (108) must be a number of seconds from 0 to {_LONGEST_HEARTBEAT_S}"
    if fields.get("141", "N") not in ("Y", "N"):
        return "ResetSeqNumFlag (141) must be Y or N"
    expected = 1 if fields.get("141") == "Y" else session.next_in
    if number is None:
        return f"MsgSeqNum (34) must be a number; send {expected}"
    if number < expected:
        return (
            f"MsgSeqNum too low, expecting {expected} but received {number};"
            f" go on from {expected}, or log on with ResetSeqNumFlag (141=Y)"
        )
    return ""


def _skew(text: str, most_s: int) -> str:
    try:
        sent = datetime.strptime(text[:17], "%Y%m%d-%H:%M:%S").replace(tzinfo=UTC)
    except ValueError:
        return f"SendingTime (52) is {quoted(text)}; write it as YYYYMMDD-HH:MM:SS in UTC"
    ahead_s = int(sent.timestamp()) - int(time.time())
    if abs(ahead_s) <= most_s:
        return ""
    return (
        f"SendingTime (52) is {abs(ahead_s)} s {'ahead' if ahead_s > 0 else 'behind'}; send UTC,"
        f" set the clock, or raise fix.max_latency_s from {most_s}"
    )
