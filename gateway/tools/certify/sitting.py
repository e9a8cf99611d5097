"""One sitting of a run: the time from a start or a resume until the run ends or is stopped.

A sitting reaches the sandbox only through the control API, so it is the same whether the command
line or the sandbox itself runs it. While it waits for the client, it tells the console what has
arrived and takes the tester's commands, which end the wait as an `Interrupt`.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from importlib.metadata import version
from typing import Final, NamedTuple
from urllib.parse import quote

import httpx

from rule515.control import ControlClient, ControlError
from rule515.engine.model.commands import SetRisk
from rule515.gateway.tools.certify.judge import ClientGone, Failure, Judge
from rule515.gateway.tools.certify.plan import Case
from rule515.gateway.tools.certify.record import Record, Result, utc_now
from rule515.gateway.tools.certify.series import PLAN_CLASS
from rule515.gateway.tools.certify.transcript import in_words, is_heartbeat
from rule515.gateway.tools.scenarios.script import Send
from rule515.gateway.tools.scenarios.wire.stage import WireStage
from rule515.gateway.tools.scenarios.wire.user_client import UserClient

_ACTIVITY_S: Final = 0.25
_ACTIVITY_LINES: Final = 30
_LONGEST_LINE: Final = 400
_SERVICE_PACKS = {"5.0": " SP2"}


class Interrupt(Exception):
    """The tester's `skip`, `retry` or `stop`. No `case` means the one in hand."""

    def __init__(self, kind: str, case: str = "", reason: str = "") -> None:
        super().__init__(reason)
        self.kind = kind
        self.case = case


class Hooks(NamedTuple):
    tell: Callable[[str], None] = lambda words: None  # hears each instruction
    show: Callable[[Result], None] = lambda result: None  # hears each verdict
    save: Callable[[], None] = lambda: None  # keeps the record
    check: Callable[[], None] = lambda: None  # may raise Interrupt or ClientGone


class Sitting:
    def __init__(
        self, control: ControlClient, record: Record, hooks: Hooks, reads_feed: bool = False
    ) -> None:
        options = record.options
        self.record = record
        self.hooks = hooks
        self.client = UserClient(
            control, options.session, options.timeout_s, hooks.tell, options.strict, options.by_hand
        )
        self.client.catches_up_before_changes = True
        self.client.while_waiting = self._while_waiting
        self._control = control
        self._stage = WireStage(control, self.client, reset=self._reset, reads_feed=reads_feed)
        self._judge = Judge(self._stage, self.client)
        self._activity_due = 0.0
        self._clock_may_move = True

    @contextmanager
    def opened(self) -> Iterator[None]:
        """Leaves the sandbox as it was found. Why it ended early goes into the record."""
        record = self.record
        with ExitStack() as setting_up:
            setting_up.enter_context(self._stage)
            setting_up.callback(self._control.reset)
            setting_up.enter_context(self._validating())
            set_up = setting_up.pop_all()
        record.stopped = ""
        record.sittings.append((utc_now(), utc_now()))
        _add(record.product_versions, version("rule515"))
        try:
            with set_up:
                self.client.instruct(
                    {"action": "wait", "text": f"Certifying {self.client.session}."}
                )
                self.publish()
                try:
                    yield
                except (Interrupt, ClientGone) as error:
                    record.stopped = str(error) or "stopped by the tester"
        except (httpx.HTTPError, ControlError, OSError) as error:
            record.stopped = record.stopped or self._why_it_broke_off(error)
        finally:
            self._close()

    def log_on(self) -> None:
        self._judge.log_on()
        self._note_version()

    def adapter_features(self) -> list[str]:
        offers: list[str] = self._control.request("GET", "/api/certification")["offers"]
        return offers

    def attempt(self, case: Case, result: Result, number: int = 1) -> list[Failure]:
        options = self.record.options
        scenario = case.scenario(options.session, number, options.choice)
        commands = (step.action.command for step in scenario.steps if isinstance(step.action, Send))
        # A risk limit counts over a period, which must not run out while a person types.
        self._clock_may_move = not any(isinstance(command, SetRisk) for command in commands)
        self.hooks.check()
        failures = self._judge.attempt(scenario, result)
        if failures:
            # Ctrl-C also reaches the client and the sandbox, and what then fails is no finding.
            verdict, result.verdict = result.verdict, "running"
            self.hooks.check()
            result.verdict = verdict
        self._note_version()
        return failures

    def publish(self, is_running: bool = True) -> None:
        self.record.sittings[-1] = self.record.sittings[-1][0], utc_now()
        try:
            self.hooks.save()
        finally:
            self._control.request("PUT", "/api/certification", self.record.progress(is_running))

    def _why_it_broke_off(self, error: Exception) -> str:
        """Ctrl-C also stops a sandbox that the command started."""
        try:
            self.hooks.check()
        except Interrupt as interrupt:
            return str(interrupt)
        except (ClientGone, httpx.HTTPError):
            pass
        return f"the sandbox failed or was stopped: {error}"

    def _close(self) -> None:
        for result in self.record.results:
            if result.verdict in ("running", "not run"):
                result.reopen()
                result.reason = self.record.stopped
        with suppress(httpx.HTTPError, ControlError):
            self.client.case = ""
            text = "The run is stopped." if self.record.stopped else "The plan is over."
            self.client.instruct({"action": "finish", "text": text})
        with suppress(httpx.HTTPError, ControlError):
            self.publish(is_running=False)

    @contextmanager
    def _validating(self) -> Iterator[None]:
        path = f"/api/sessions/{quote(self.client.session, safe='')}"
        before = self.client.session_state()["validate"]
        self._control.request("PATCH", path, {"validate": True})
        try:
            yield
        finally:
            # None goes back to the session's setting, which a test may have overridden too.
            if self._control.request("PATCH", path, {"validate": None})["validate"] != before:
                self._control.request("PATCH", path, {"validate": before})

    def _note_version(self) -> None:
        wanted, used = self.record.options.fix_version, self.client.version()
        _add(self.record.fix_versions, f"FIX {used.name}{_SERVICE_PACKS.get(used.name, '')}")
        if wanted and wanted != used.begin_string:
            raise ClientGone(f"the client speaks {used.begin_string}, not {wanted}")

    def _reset(self) -> None:
        """The plan's prices and times hold only under the default class settings."""
        symbol = self.record.options.choice.option_class
        body = {"default_class": symbol or (PLAN_CLASS if self.record.exploration else "")}
        self._control.request("POST", "/api/certification/reset", body)

    def _while_waiting(self) -> None:
        self.hooks.check()
        if time.monotonic() < self._activity_due:
            return
        self._activity_due = time.monotonic() + _ACTIVITY_S
        client = self.client
        client.poll()
        log = self._judge.before_slips + client.log
        shown = [each for each in log if not is_heartbeat(each.fix)][-_ACTIVITY_LINES:]
        activity = {
            "messages": [
                {"is_inbound": is_inbound, "text": in_words(fix)[:_LONGEST_LINE]}
                for is_inbound, fix in shown
            ],
            "notes": client.harmless.notes[-_ACTIVITY_LINES:],
            "awaited_of_engine": client.awaited_of_engine,
            "clock_may_move": self._clock_may_move,
        }
        command = self._control.request("PUT", "/api/certification/activity", activity)["command"]
        if command:
            raise Interrupt(command["kind"], command["case"], command["reason"])


def _add(known: list[str], value: str) -> None:
    if value not in known:
        known.append(value)
