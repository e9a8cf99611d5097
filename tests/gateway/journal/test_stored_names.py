"""The journal's names for commands and events are part of its format."""

from typing import get_args

from rule515.engine.model.commands import Command
from rule515.engine.model.events import Event
from rule515.gateway.journal.stored_names import STORED_TYPES

VERSION_1 = """
NewOrder NewCross Invalid Cancel Replace StatusRequest MassCancel Quote CancelQuotes
Disconnected AwayQuotes AwayBehavior ListSeries SetState Configure ReleaseHeld ForceCancel Amend
Tick Reset Report Booked Noted Routed Returned CancelRejected MassCancelled QuoteAccepted
QuoteRejected QuoteRemoved QuotesCancelled Trade Top EventStarted EventEnded StateChanged
Refused WasReset
"""
VERSION_2 = """
MassStatus ListClass ExpireSeries SetRisk ClearRisk Kill ResetRisk ForgetClOrdIds
MassStatusDone RiskNotice
"""


def test_every_name_of_a_released_version_is_still_read():
    assert {*VERSION_1.split(), *VERSION_2.split()} <= set(STORED_TYPES)


def test_every_command_and_event_has_one_stored_name():
    kinds = [*get_args(Command), *get_args(Event)]
    assert sorted(STORED_TYPES.values(), key=repr) == sorted(kinds, key=repr)
