"""The name under which the journal stores each command and event.

A name here is part of the format. A class may be renamed, but its row keeps the old name.
"""

from typing import Final

from rule515.engine.model import commands, events

STORED_TYPES: Final[dict[str, type]] = {
    "NewOrder": commands.NewOrder,
    "NewCross": commands.NewCross,
    "Invalid": commands.Invalid,
    "Cancel": commands.Cancel,
    "Replace": commands.Replace,
    "StatusRequest": commands.StatusRequest,
    "MassCancel": commands.MassCancel,
    "Quote": commands.Quote,
    "CancelQuotes": commands.CancelQuotes,
    "Disconnected": commands.Disconnected,
    "AwayQuotes": commands.AwayQuotes,
    "AwayBehavior": commands.AwayBehavior,
    "ListSeries": commands.ListSeries,
    "SetState": commands.SetState,
    "Configure": commands.Configure,
    "ReleaseHeld": commands.ReleaseHeld,
    "ForceCancel": commands.ForceCancel,
    "Amend": commands.Amend,
    "Tick": commands.Tick,
    "Reset": commands.Reset,
    "MassStatus": commands.MassStatus,
    "ListClass": commands.ListClass,
    "ExpireSeries": commands.ExpireSeries,
    "SetRisk": commands.SetRisk,
    "ClearRisk": commands.ClearRisk,
    "Kill": commands.Kill,
    "ResetRisk": commands.ResetRisk,
    "ForgetClOrdIds": commands.ForgetClOrdIds,
    "Report": events.Report,
    "Booked": events.Booked,
    "Noted": events.Noted,
    "Routed": events.Routed,
    "Returned": events.Returned,
    "CancelRejected": events.CancelRejected,
    "MassCancelled": events.MassCancelled,
    "QuoteAccepted": events.QuoteAccepted,
    "QuoteRejected": events.QuoteRejected,
    "QuoteRemoved": events.QuoteRemoved,
    "QuotesCancelled": events.QuotesCancelled,
    "Trade": events.Trade,
    "Top": events.Top,
    "EventStarted": events.EventStarted,
    "EventEnded": events.EventEnded,
    "StateChanged": events.StateChanged,
    "Refused": events.Refused,
    "WasReset": events.WasReset,
    "MassStatusDone": events.MassStatusDone,
    "RiskNotice": events.RiskNotice,
}
