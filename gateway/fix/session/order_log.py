"""Log lines about orders: rejects at info level, and every report at debug level."""

import time

import structlog

from rule515.engine.model.events import CancelRejected, QuoteRejected, Report
from rule515.engine.model.reasons import text

MAX_REJECTS_PER_S = 20

log = structlog.get_logger()


class OrderLog:
    """A flood of rejects is counted, since writing each would slow other sessions."""

    def __init__(self, every_report: bool) -> None:
        self.every_report = every_report
        self._second = 0
        self._rejects = 0

    def report(self, event: Report) -> None:
        log.debug(f"order {event.kind}", **_about(event))

    def reject(self, event: Report | CancelRejected | QuoteRejected) -> None:
        session = event.terms.session if isinstance(event, Report) else event.request.session
        if not session:  # the control API has had its answer
            return
        if self._second != (second := int(time.monotonic())):
            self._second, self._rejects = second, 0
        self._rejects += 1
        if self._rejects <= MAX_REJECTS_PER_S or self.every_report:
            request = "order" if isinstance(event, Report) else type(event.request).__name__.lower()
            log.info(f"{request} rejected", **_about(event))
        elif self._rejects == MAX_REJECTS_PER_S + 1:
            log.warning("further rejects in this second are not logged", session=session)


def _about(event: Report | CancelRejected | QuoteRejected) -> dict[str, object]:
    if isinstance(event, QuoteRejected):
        quote = event.request
        return {"session": quote.session, "quote_id": quote.quote_id, "text": text(event.reason)}
    terms = event.terms if isinstance(event, Report) else event.request
    return {
        "session": terms.session,
        "order": event.order_id,
        "cl_ord_id": terms.cl_ord_id,
        "series": terms.series,
        "text": text(event.reason),
    }
