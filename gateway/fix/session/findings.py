"""What a client did that the exchange put up with, but that its authors should know of."""

from dataclasses import dataclass
from typing import Final

import structlog

from rule515.engine import views
from rule515.engine.model.commands import Command
from rule515.engine.model.events import CancelRejected, Event, Noted, Report
from rule515.engine.model.reasons import sentence
from rule515.gateway.sequencer.task import EngineTask

KEPT: Final = 1000
LOGGED: Final = 100

_KINDS: Final = {
    "DUPLICATE_ID": "reused_cl_ord_id",
    "TOO_LATE": "cancel_of_finished_order",
    "STALE_ID": "stale_orig_cl_ord_id",
    "NOT_EXPOSED": "unexposed_agency_order",
}

log = structlog.get_logger()


@dataclass(slots=True)
class Finding:
    session: str
    kind: str
    text: str
    time_ns: int  # of the latest
    count: int = 0


class Findings:
    def __init__(self, task: EngineTask) -> None:
        self._task = task
        self._logged = 0
        self.latest: dict[tuple[str, str, str], Finding] = {}

    def add(self, session: str, kind: str, what: str) -> None:
        finding = self.latest.get((session, kind, what))
        if finding is None:
            finding = self.latest[session, kind, what] = Finding(session, kind, what, 0)
            if len(self.latest) > KEPT:
                del self.latest[next(iter(self.latest))]
            self._logged += 1
            if self._logged <= LOGGED:
                log.info("client finding", session=session, kind=kind, text=what)
        finding.time_ns = self._task.now_ns()
        finding.count += 1

    def clear(self) -> None:
        self.latest.clear()
        self._logged = 0

    def look_at(self, event: Event, command: Command) -> None:
        """A reject or a note may tell of a slip."""
        if type(event) is Report:
            if event.reason.code == "DUPLICATE_ID":
                self._of(event.terms.session, "DUPLICATE_ID", sentence(event.reason))
        elif type(event) is CancelRejected:
            # A request that was pending came in time, and merely lost a race.
            if event.request.cl_ord_id == getattr(command, "cl_ord_id", None):
                what = f"{event.request.orig_cl_ord_id}: {sentence(event.reason)}"
                self._of(event.request.session, event.reason.code, what)
        elif type(event) is Noted and event.reason.code == "NOT_EXPOSED":
            self._unexposed(event)

    def _unexposed(self, note: Noted) -> None:
        if terms := views.order_terms(self._task.exchange, note.order_id):
            what = f"{terms.cl_ord_id} {sentence(note.reason)} (Rule 520(b))"
            self._of(terms.session, "NOT_EXPOSED", what)

    def _of(self, session: str, code: str, what: str) -> None:
        if session and code in _KINDS:
            self.add(session, _KINDS[code], what)
