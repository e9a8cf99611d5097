"""Why a Logon is refused, in words that say what to change."""

import secrets
from typing import Final

from rule515.gateway.common.errors import quoted
from rule515.gateway.fix import wire
from rule515.gateway.fix.orders.parsing import Fields, whole
from rule515.gateway.fix.session.registry import NoSession, Registry
from rule515.gateway.fix.session.rejects import clock_fault
from rule515.gateway.fix.session.session import LOCKED, Session

_LONGEST_HEARTBEAT_S: Final = 86_400
_RESET: Final = "log on with ResetSeqNumFlag (141=Y)"


def session_for(fields: Fields, registry: Registry) -> Session:
    """For a connection's first message. Raises NoSession."""
    if fields["8"] not in wire.BEGIN_STRINGS:
        raise NoSession(f"BeginString is {quoted(fields['8'])}; use FIX.4.2, FIX.4.4 or FIXT.1.1")
    if fields.get("35") != "A":
        msg_type = quoted(fields.get("35", ""))
        raise NoSession(f"the first message is 35={msg_type}; send a Logon (35=A) first")
    return registry.session_for(fields.get("49", ""), fields.get("56", ""))


def no_entry(fields: Fields, session: Session, registry: Registry) -> str:
    password, offered = registry.password_of(session), fields.get("554", "").encode("latin-1")
    if password == LOCKED:
        return (
            f"Password (554): {session.name} is locked, since a password that is given while the"
            " sandbox runs is not stored; give it again with POST /api/sessions"
        )
    if password and not secrets.compare_digest(offered, password.encode()):
        return f"Password (554) is {'wrong' if offered else 'missing'} for {session.name}"
    if password and fields.get("553", session.sender) != session.sender:
        return f"Username (553) must be {session.sender}, or be left out"
    if session.faults.fires("refuse_logon"):
        return "a test asked for this Logon to be refused; try again"
    return ""


def objection(fields: Fields, session: Session, max_latency_s: int) -> str:
    return (
        _wrong_version(fields, session)
        or clock_fault(fields.get("52", ""), max_latency_s)
        or _wrong_terms(fields)
        or _wrong_numbers(fields, session)
    )


def _wrong_version(fields: Fields, session: Session) -> str:
    asked, setting, in_use = fields["8"], session.settings.version, session.version.begin_string
    if setting not in ("any", asked):
        return f"BeginString is {asked}; use {setting}, or change the version of {session.name}"
    has_history = session.ever_logged_on and (session.next_in, session.next_out) != (1, 1)
    if asked != in_use and has_history and fields.get("141") != "Y":
        return f"BeginString is {asked}, but {session.name} speaks {in_use}; to change, {_RESET}"
    if asked == wire.FIXT and fields.get("1137") != wire.FIX50SP2:
        found = quoted(fields["1137"]) if "1137" in fields else "missing"
        return f"DefaultApplVerID (1137) is {found}; send 1137={wire.FIX50SP2}, for FIX 5.0 SP2"
    return ""


def _wrong_terms(fields: Fields) -> str:
    heartbeat_s = whole(fields.get("108"))
    if heartbeat_s is None or heartbeat_s > _LONGEST_HEARTBEAT_S:
        return f"HeartBtInt (108) must be a number of seconds from 0 to {_LONGEST_HEARTBEAT_S}"
    if whole(fields.get("98", "0")) != 0:
        return "EncryptMethod (98) must be 0; for encryption, set fix.tls_cert and use TLS"
    if fields.get("141", "N") not in ("Y", "N"):
        return "ResetSeqNumFlag (141) must be Y or N"
    return ""


def _wrong_numbers(fields: Fields, session: Session) -> str:
    is_reset = fields.get("141") == "Y"
    expected, next_out = (1, 1) if is_reset else (session.next_in, session.next_out)
    number, awaited = whole(fields.get("34")), whole(fields.get("789"))
    if number is None:
        return f"MsgSeqNum (34) must be a number; send {expected}"
    if number < expected:
        return (
            f"MsgSeqNum too low, expecting {expected} but received {number};"
            f" go on from {expected}, or {_RESET}"
        )
    if awaited and awaited > next_out:
        return (
            f"NextExpectedMsgSeqNum (789) too high, expecting at most {next_out} but received"
            f" {awaited}; lower it, or {_RESET} and 789=1"
        )
    return ""
