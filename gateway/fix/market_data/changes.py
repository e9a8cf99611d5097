"""Which books the engine's events may have changed. To name one too many costs only a look."""

from rule515.engine import views
from rule515.engine.model.commands import CancelQuotes
from rule515.engine.model.events import (
    Booked,
    EventStarted,
    QuoteAccepted,
    QuoteRemoved,
    Report,
    Returned,
    Routed,
    StateChanged,
    Top,
    Trade,
    WasReset,
)
from rule515.engine.model.vocabulary import Status
from rule515.gateway.sequencer.task import Applied


class Changes:
    def __init__(self) -> None:
        self.series: dict[str, None] = {}
        self.everything = False
        self.was_reset = False
        self.trades: list[Trade] = []

    def __bool__(self) -> bool:
        return bool(self.series or self.everything)

    def add(self, batch: list[Applied], exchange: views.Exchange) -> list[EventStarted]:
        """Returns the broadcasts, which cannot wait."""
        series, broadcasts = self.series, []
        for applied in batch:
            command, reported = applied.command, 0
            for event in applied.events:
                if type(event) is Report:
                    reported = event.order_id
                    if (
                        event.order_id
                        and event.terms.series
                        and event.status is not Status.REJECTED
                    ):
                        series[event.terms.series] = None
                elif type(event) is Booked or type(event) is Routed or type(event) is Returned:
                    if event.order_id != reported:
                        self._add_order(event.order_id, exchange)
                elif type(event) is Top:
                    series[event.series] = None
                elif type(event) is Trade:
                    series[event.series] = None
                    self.trades.append(event)
                elif type(event) is QuoteAccepted:
                    series[event.quote.series] = None
                elif type(event) is QuoteRemoved:
                    # The engine has forgotten that side of the quote, and so its series.
                    code = event.reason.code
                    if code == "QUOTE_CANCELLED" and type(command) is CancelQuotes:
                        self._add_cancel(command)
                    elif code != "QUOTE_REPLACED":
                        self.everything = True
                elif type(event) is EventStarted:
                    broadcasts.append(event)
                elif type(event) is StateChanged or type(event) is WasReset:
                    self.everything = True
                    self.was_reset |= type(event) is WasReset
        return broadcasts

    def _add_order(self, order_id: int, exchange: views.Exchange) -> None:
        """One that is forgotten has had a later event, which tells of its series."""
        if terms := views.order_terms(exchange, order_id):
            self.series[terms.series] = None

    def _add_cancel(self, command: CancelQuotes) -> None:
        if command.series:
            self.series[command.series] = None
        else:
            self.everything = True
