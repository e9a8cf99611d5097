"""Runs that are started from the console. Each is a file in the data directory.

A run has a thread of its own, and reaches the sandbox through the control API as the command line
does. Its record is saved after each case, so a run outlives the sandbox's process.
"""

import threading
import time
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Final

import structlog
from fastapi import HTTPException

from rule515.control import ControlClient
from rule515.endpoints import find_token
from rule515.gateway.common.errors import UsageError, quoted
from rule515.gateway.tools.certify import report
from rule515.gateway.tools.certify.plan import BUILT_IN, Plan, load_plan
from rule515.gateway.tools.certify.record import Options, Record
from rule515.gateway.tools.certify.run import check_resumable, run_plan
from rule515.gateway.tools.certify.selection import new_record
from rule515.gateway.tools.certify.series import SeriesChoice
from rule515.gateway.tools.certify.sitting import Hooks, Sitting
from rule515.gateway.tools.story import Json
from rule515.gateway.web.backend import Backend

FOLDER: Final = "certification"

log = structlog.get_logger()


class ConsoleRuns:
    def __init__(self, sandbox: Backend) -> None:
        self.problem = ""  # why the latest run could not be read, begun or kept
        self._sandbox = sandbox
        self._folder = sandbox.settings.data_dir / FOLDER
        self._thread: threading.Thread | None = None
        self._path = max(self._folder.glob("run-*.json"), default=None)
        self._progress: Json = {}
        if self._path:
            try:
                self._progress = Record.load(self._path).progress(is_running=False)
            except UsageError as error:
                self.problem = str(error)

    @property
    def is_busy(self) -> bool:
        return self._thread is not None and self._thread.is_alive()

    def progress(self) -> Json:
        """As last saved. Empty if there has been no run."""
        return self._progress

    def features(self) -> list[Json]:
        plan = self._plan
        return [
            {
                "name": feature,
                "optional": feature in plan.optional,
                "cases": [name for name, case in plan.cases.items() if feature in case.needs],
            }
            for feature in sorted(plan.features)
        ]

    def start(
        self,
        session: str,
        series: list[str],
        features: list[str],
        cases: list[str],
        strict: bool,
        tester: str,
    ) -> None:
        if session not in self._sandbox.fix.sessions:
            raise HTTPException(404, f"session: there is no {quoted(session)}; see /api/sessions")
        choice = SeriesChoice.checked(series, "")
        offered, names = ",".join(features) or "none", tuple(cases)
        options = Options(session, choice, offered, names, True, strict, tester=tester)
        record = new_record(self._plan, options)
        number = len([*self._folder.glob("run-*.json")]) + 1
        stamp = time.strftime("%Y%m%d-%H%M%S", time.gmtime())
        self._run(record, self._folder / f"run-{stamp}-{number:04d}.json")

    def resume(self, first: str = "") -> None:
        path = self._latest()
        record = Record.load(path)
        check_resumable(record, self._plan)
        if not (first or record.count("not run")):
            raise HTTPException(409, "no case is left to run; retry one, or start a new run")
        self._run(record, path, first)

    def report(self, kind: str) -> bytes:
        record = Record.load(self._latest())
        return report.html(record) if kind == "html" else report.junit(record)

    @cached_property
    def _plan(self) -> Plan:
        return load_plan(BUILT_IN)

    def _latest(self) -> Path:
        if self._path is None:
            raise HTTPException(404, "no run has been started from the console")
        return self._path

    def _run(self, record: Record, path: Path, first: str = "") -> None:
        settings, url, plan = self._sandbox.settings, self._sandbox.endpoints.http_url, self._plan
        token = settings.http.token or find_token(settings.data_dir)

        def save() -> None:
            record.save(path)
            self._path, self._progress = path, record.progress(is_running=False)

        def work() -> None:
            try:
                with ControlClient(url, token) as control:
                    sitting = Sitting(control, record, Hooks(save=save))
                    with sitting.opened():
                        run_plan(sitting, plan, first)
                with suppress(OSError):  # a copy only: the report can always be made again
                    path.with_suffix(".html").write_bytes(report.html(record))
            except Exception as error:
                self.problem = str(error)
                if not isinstance(error, UsageError):
                    log.exception("the certification run failed")

        self.problem = ""
        self._thread = threading.Thread(target=work, name="certification", daemon=True)
        self._thread.start()
